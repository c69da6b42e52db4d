"""CareSites: where to put screening and other preventive care clinics.

This is a QGIS plugin. The names in `__all__` also work without QGIS: see docs/reference/python.md.
"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from .api import InputError, NoPlanError, Options, Plan, evaluate, locate, options
    from .plugin import CareSitesPlugin

__all__ = ["InputError", "NoPlanError", "Options", "Plan", "evaluate", "locate", "options"]


def classFactory(iface: Any) -> CareSitesPlugin:
    """QGIS's entry point. The import is late so that the package loads without QGIS."""
    from .plugin import CareSitesPlugin

    return CareSitesPlugin(iface)


def __getattr__(name: str) -> Any:
    """The API loads on first use, so that QGIS can read this file where SciPy is missing."""
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from . import api

    return getattr(api, name)


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
