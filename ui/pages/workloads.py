"""A bar for each open site, against the minimum workload, and the table of real counts."""

from __future__ import annotations

from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtGui import QPainter, QPaintEvent
from qgis.PyQt.QtWidgets import QGridLayout, QWidget

from ...core.base.notice import tr
from ...core.presenting.summary import number
from ...core.presenting.workloads import UNCOUNTED, WAYS_IN_BRIEF
from .. import look
from ..look import Tone
from ..scenarios.scenario import Site, Summary

_RIGHT = Qt.AlignmentFlag.AlignRight


def workloads(summary: Summary) -> QGridLayout:
    """A site below its minimum says so in words, as well as by its colour."""
    ranked = sorted((site for site in summary.sites if site.is_open), key=lambda site: -site.workload)
    most = max((max(site.workload, site.minimum) for site in ranked), default=0.0) or 1.0
    grid = QGridLayout()
    grid.setVerticalSpacing(2)
    grid.setHorizontalSpacing(10)
    grid.setColumnStretch(0, 3)
    grid.setColumnStretch(1, 2)
    has_machines = any(site.units is not None for site in ranked)
    for column, heading in enumerate(
        [tr("Clients"), tr("Machines"), tr("To buy"), tr("Use")] * has_machines, 2
    ):
        grid.addWidget(look.label(heading, Tone.MUTED), 0, column, _RIGHT)
    for at, site in enumerate(ranked, has_machines):
        note = "" if site.meets_min else tr("remote") if site.remote else tr("too few")
        grid.addWidget(look.Text(site.name), at, 0)
        grid.addWidget(_Bar(site, most), at, 1)
        figures = [number(site.workload)]
        if site.units is not None:
            figures += [number(site.units), number(site.units_new), number(site.use, ".0%")]
        for column, figure in enumerate(figures, 2):
            grid.addWidget(look.label(figure), at, column, _RIGHT)
        if note:
            grid.addWidget(look.label(note, _tone(site)), at, 2 + len(figures))
    if summary.uncounted is not None:
        at = len(ranked) + has_machines
        grid.addWidget(look.label(UNCOUNTED, Tone.MUTED), at, 0, 1, 2)
        grid.addWidget(look.label(number(summary.uncounted), Tone.MUTED), at, 2, _RIGHT)
    return grid


def real_counts(summary: Summary) -> list[QWidget | QGridLayout]:
    if not summary.counts:
        return []
    return [
        look.heading(tr("Do these workloads match ours?")),
        look.Text(summary.match),
        look.table(summary.counts, headed=True, strong=1),
        look.hint(WAYS_IN_BRIEF),
    ]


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
