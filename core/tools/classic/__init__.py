"""The classic location models: p-median, maximal covering, p-center and set covering."""
