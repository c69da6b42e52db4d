"""Charts, drawn with Matplotlib where it is installed."""
