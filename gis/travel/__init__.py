"""The sources of travel costs that need QGIS."""
