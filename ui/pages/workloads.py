"""A bar for each open site, against the minimum workload."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtGui import QPainter, QPaintEvent, QPen
from qgis.PyQt.QtWidgets import QWidget

from ...gis.base.assets import tr
from ..look import Tone
from ..scenarios.scenario import Site


class Workloads(QWidget):
    """A site below its minimum says so in words, as well as by its colour."""

    def __init__(self, sites: Sequence[Site]) -> None:
        super().__init__()
        self.sites = sorted((site for site in sites if site.is_open), key=lambda site: -site.workload)
        self._most = max((max(site.workload, site.minimum) for site in self.sites), default=0.0) or 1.0
        self._line = self.fontMetrics().height() + 3
        self.setFixedHeight(self._line * len(self.sites))
        self.setAccessibleName(tr("Workloads"))

    def paintEvent(self, event: QPaintEvent) -> None:
        painter = QPainter(self)
        for at in range(event.rect().top() // self._line, event.rect().bottom() // self._line + 1):
            if at < len(self.sites):
                self._paint(painter, self.sites[at], QRectF(0, at * self._line, self.width(), self._line))
        painter.end()

    def _paint(self, painter: QPainter, site: Site, box: QRectF) -> None:
        names, numbers = 0.38 * box.width(), self.fontMetrics().horizontalAdvance(f"{self._most:,.0f}") + 8
        track = box.adjusted(names + 6, 3, -numbers, -3)
        tone = Tone.ACCENT if site.meets_min else Tone.MUTED if site.remote else Tone.ERROR
        length = track.width() * site.workload / self._most
        painter.fillRect(QRectF(track.left(), track.top(), max(length, 1), track.height()), tone.colour)
        painter.setPen(QPen(Tone.TEXT.colour, 1))
        name = self.fontMetrics().elidedText(site.name, Qt.TextElideMode.ElideRight, int(names))
        painter.drawText(box, Qt.AlignmentFlag.AlignVCenter, name)
        painter.drawText(
            box, Qt.AlignmentFlag.AlignVCenter | Qt.AlignmentFlag.AlignRight, f"{site.workload:,.0f}"
        )
        mark = track.left() + track.width() * site.minimum / self._most
        if site.minimum:
            painter.fillRect(QRectF(mark, box.top(), 1.5, box.height()), Tone.TEXT.colour)
        if not site.meets_min:
            note = tr("remote") if site.remote else tr("too few")
            room = self.fontMetrics().horizontalAdvance(note) + 6
            left = mark + 6 if mark + room < track.right() else mark - room
            painter.setPen((tone if left > track.left() + length else Tone.TEXT).colour)
            painter.drawText(QRectF(left, box.top(), room, box.height()), Qt.AlignmentFlag.AlignVCenter, note)
