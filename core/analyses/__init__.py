"""Questions that ask the driver for solves, and hold no solver of their own."""
