"""Trips to the nearest open site, as something to minimise."""
