"""Layers to areas and sites."""
