"""CareSites: where to put screening and other preventive care clinics."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from .plugin import CareSitesPlugin


def classFactory(iface: Any) -> CareSitesPlugin:
    """QGIS's entry point. The import is late so that the package loads without QGIS."""
    from .plugin import CareSitesPlugin

    return CareSitesPlugin(iface)
