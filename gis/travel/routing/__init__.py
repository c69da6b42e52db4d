"""The parts of a routing service that need QGIS: its key and its network stack."""
