"""A bar for each open site, against the minimum workload."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtGui import QPainter, QPaintEvent
from qgis.PyQt.QtWidgets import QGridLayout, QWidget

from ...core.presenting.summary import number
from ...gis.base.assets import tr
from .. import look
from ..look import Tone
from ..scenarios.scenario import Site


def workloads(sites: Sequence[Site]) -> QGridLayout:
    """A site below its minimum says so in words, as well as by its colour."""
    ranked = sorted((site for site in sites if site.is_open), key=lambda site: -site.workload)
    most = max((max(site.workload, site.minimum) for site in ranked), default=0.0) or 1.0
    grid = QGridLayout()
    grid.setVerticalSpacing(2)
    grid.setColumnStretch(0, 3)
    grid.setColumnStretch(1, 2)
    for at, site in enumerate(ranked):
        note = "" if site.meets_min else tr("remote") if site.remote else tr("too few")
        grid.addWidget(look.Text(site.name, verbatim=True), at, 0)
        grid.addWidget(_Bar(site, most), at, 1)
        grid.addWidget(look.label(number(site.workload)), at, 2, Qt.AlignmentFlag.AlignRight)
        if note:
            grid.addWidget(look.label(note, _tone(site)), at, 3)
    return grid


def _tone(site: Site) -> Tone:
    return Tone.ACCENT if site.meets_min else Tone.MUTED if site.remote else Tone.ERROR


class _Bar(QWidget):
    def __init__(self, site: Site, most: float) -> None:
        super().__init__()
        self._site, self._most = site, most
        self.setFixedHeight(self.fontMetrics().height())

    def paintEvent(self, event: QPaintEvent) -> None:
        painter, site, scale = QPainter(self), self._site, (self.width() - 2) / self._most
        painter.fillRect(QRectF(0, 2, max(scale * site.workload, 1), self.height() - 4), _tone(site).colour)
        if site.minimum:
            painter.fillRect(QRectF(scale * site.minimum, 0, 1.5, self.height()), Tone.TEXT.colour)
        painter.end()
