"""The head of the result: minutes, the sites that open and close by name, and what the figures assume."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QGridLayout, QWidget

from ...core.base.notice import Words, say, sentences
from ...gis.base.assets import tr
from .. import job, look
from ..form.questions import question_of
from ..look import Tone
from ..scenarios.scenario import Opening, Scenario, Summary

_NAMES_AT_FIRST = 4
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignTop


def verdict(scenario: Scenario, proof: QWidget) -> QWidget:
    summary, card, question = scenario.summary, look.Card(Tone.ACCENT), question_of(scenario.settings)
    aim = "" if question is None or not summary.statement else question.text
    asked = look.hint(" · ".join(filter(None, [job.in_words(scenario.settings), aim])))
    lines = look.column(asked, look.Text(summary.headline, scale=1.2, bold=True), on=card, margin=8)
    lines.setSpacing(3)
    lines.addWidget(look.Text(sentences(*summary.beside)))
    if summary.statement:
        for part in _changes(summary):
            lines.addWidget(part)
    lines.addWidget(proof)
    lines.addWidget(look.hint(summary.assumption))
    return card


def _changes(summary: Summary) -> list[QWidget]:
    """A scenario of the first release has no order of opening."""
    new = [Opening(site.name, "", "") for site in summary.sites if site.is_open and not site.open_today]
    closed = [Opening(site.name, "", "") for site in summary.sites if site.open_today and not site.is_open]
    opened, parts = summary.openings or new, []
    if opened:
        title = say("Open {n} site", "Open {n} sites", n=len(opened))
        if len(summary.openings) > 1:
            title = say("Open {sites:count} sites, in this order", sites=len(opened))
        note = tr("The figures are for after each opening, before any site closes.")
        parts.append(
            _Names(title, opened, bool(summary.openings), note if closed and summary.openings else "")
        )
    if closed:
        parts.append(_Names(say("Close {n} site", "Close {n} sites", n=len(closed)), closed, False))
    elif any(site.open_today for site in summary.sites):
        parts.append(
            look.Text(tr("No site closes.") if opened else tr("Keep today's sites as they are."), bold=True)
        )
    return parts


class _Names(QWidget):
    def __init__(self, title: Words, sites: Sequence[Opening], in_order: bool, note: str = "") -> None:
        super().__init__()
        self._sites, self._in_order, self._grid = sites, in_order, QGridLayout()
        grid = self._grid
        grid.setVerticalSpacing(1)
        grid.setHorizontalSpacing(8)
        grid.setColumnStretch(1, 1)
        grid.addWidget(look.Text(title, bold=True), 0, 0, 1, 2)
        for column, text in enumerate([tr("Mean trip"), tr("In reach")] if in_order else [], 2):
            grid.addWidget(look.label(text, Tone.MUTED), 0, column, _RIGHT)
        self._listed = 0
        self._more = look.link_button(
            tr("Show all {sites:count}", sites=len(sites)), lambda: self._list(len(sites))
        )
        foot = look.row(self._more, look.hint(note), None)
        foot.setStretch(1, 100)
        look.column(grid, foot, on=self).setSpacing(0)
        self._list(len(sites) if len(sites) <= _NAMES_AT_FIRST + 1 else _NAMES_AT_FIRST)

    def _list(self, most: int) -> None:
        for at, site in enumerate(self._sites[self._listed : most], self._listed + 1):
            self._grid.addWidget(look.label(f"{at}." if self._in_order else "•", Tone.ACCENT), at, 0, _RIGHT)
            self._grid.addWidget(look.Text(site.name, verbatim=True), at, 1)
            for column, text in enumerate([site.mean_trip, site.coverage] if self._in_order else [], 2):
                self._grid.addWidget(look.label(text), at, column, _RIGHT)
        self._listed = most
        self._more.setVisible(most < len(self._sites))
