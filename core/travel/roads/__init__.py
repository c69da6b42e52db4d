"""Road networks as arrays: cleaning, snapping and the accelerated search."""
