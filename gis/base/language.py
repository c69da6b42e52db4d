"""On every thread, CareSites speaks the language of QGIS and writes numbers as its locale does."""

from __future__ import annotations

from dataclasses import replace
from functools import cache

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QLocale

from ...core.base import notice
from ...core.base.languages import language


def follow_qgis() -> None:
    """QGIS changes its language only by a restart."""
    application = QgsApplication.instance()
    spoken = language((application and application.translation()) or QgsApplication.locale())

    @cache
    def with_marks(point: str, group: str) -> notice.Language:
        return replace(spoken, decimal_mark=point, group_mark=group)

    notice.speak_usually(lambda: with_marks(QLocale().decimalPoint(), QLocale().groupSeparator()))
