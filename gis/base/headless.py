"""Start QGIS and Processing in a plain Python process."""

from __future__ import annotations

import atexit
import os
import sys
from functools import cache
from pathlib import Path

from qgis.core import QgsApplication, QgsCoordinateTransform


@cache
def start_application(gui: bool = False) -> QgsApplication:
    """The running QGIS application, started if there is none."""
    application = QgsApplication.instance()
    if application is None:
        if sys.platform == "linux" and not (os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY")):
            os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
        application = QgsApplication([], gui)
        application.initQgis()
        # QGIS's cached transforms crash the process at exit if they outlive PROJ.
        atexit.register(QgsCoordinateTransform.invalidateCache)
    return application


@cache
def start_qgis(gui: bool = False) -> QgsApplication:
    """The same, with Processing's own tools loaded."""
    application = start_application(gui)
    sys.path.append(str(Path(QgsApplication.pkgDataPath()) / "python" / "plugins"))
    from processing.core.Processing import Processing

    Processing.initialize()
    return application
