"""QGIS names that only the dialog uses. They are read when needed, so a dropped one costs one feature."""

from __future__ import annotations

from functools import reduce
from typing import Any

from qgis import core, gui


def qgis_name(*spellings: str) -> Any:
    """The first of the dotted names that this QGIS has, or None."""
    for dotted in spellings:
        for module in (core, gui):
            found = reduce(lambda owner, name: getattr(owner, name, None), dotted.split("."), module)
            if found is not None:
                return found
    return None
