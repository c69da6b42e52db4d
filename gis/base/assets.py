"""Icons, and `tr` for the QGIS side."""

from __future__ import annotations

from pathlib import Path

from qgis.PyQt.QtGui import QIcon

from ...core.base.notice import tr

__all__ = ["PLUGIN_FOLDER", "icon", "tr"]

PLUGIN_FOLDER = Path(__file__).resolve().parents[2]


def icon(name: str = "caresites") -> QIcon:
    """Loaded by path, because PyQt6 has no resource compiler."""
    return QIcon(str(PLUGIN_FOLDER / "icons" / f"{name}.svg"))
