"""Fixed sites and mobile stops, chosen together. See docs/reference/mobile-units.md."""
