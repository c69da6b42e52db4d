"""Scenarios: plans with their settings and layers, kept in the project."""
