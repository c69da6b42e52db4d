"""QGIS adapters: layers to arrays, and results to styled layers."""
