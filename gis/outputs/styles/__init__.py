"""Renderers, legends and labels for the output layers."""
