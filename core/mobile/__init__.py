"""Fixed sites and mobile stops, chosen together. See docs/mobile-units.md."""
