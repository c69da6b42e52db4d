"""The parameters of each source of travel costs."""
