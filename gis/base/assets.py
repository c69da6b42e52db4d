"""Icons and translations."""

from __future__ import annotations

from pathlib import Path

from qgis.PyQt.QtCore import QCoreApplication
from qgis.PyQt.QtGui import QIcon

PLUGIN_FOLDER = Path(__file__).resolve().parents[2]


def icon(name: str = "caresites") -> QIcon:
    """Loaded by path, because PyQt6 has no resource compiler."""
    return QIcon(str(PLUGIN_FOLDER / "icons" / f"{name}.svg"))


def tr(text: str) -> str:
    return str(QCoreApplication.translate("@default", text))
