"""The head of the result: minutes, the sites that open and close by name, and what the figures assume."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.PyQt.QtWidgets import QLayout, QWidget

from ...core.base.notice import Words, say, sentences, tr
from .. import job, look
from ..form.questions import question_of
from ..look import Tone
from ..numbers import Shown
from ..scenarios.scenario import Scenario, Summary

_NAMES_AT_FIRST = 4


def verdict(scenario: Scenario, proof: QWidget) -> QWidget:
    summary, card, question = scenario.summary, look.Card(Tone.ACCENT), question_of(scenario.settings)
    aim = "" if question is None or not summary.statement else question.text
    asked = look.hint(" · ".join(filter(None, [job.in_words(scenario.settings), aim])))
    head = look.Text(summary.headline, scale=1.2, bold=True), look.Text(sentences(*summary.beside))
    changes = _changes(summary) if summary.statement else []
    look.column(asked, *head, *changes, proof, look.hint(summary.assumption), on=card, margin=8).setSpacing(3)
    return card


def _changes(summary: Summary) -> list[QWidget | QLayout]:
    """A scenario of the first release has no order of opening."""
    opened: list[Sequence[Shown]] = [(s.name,) for s in summary.sites if s.is_open and not s.open_today]
    closed = [(site.name,) for site in summary.sites if site.open_today and not site.is_open]
    title: tuple[Words, ...] = (say("Open {n} site", "Open {n} sites", n=len(opened)),)
    if summary.openings:
        opened = [(each.name, each.mean_trip, each.coverage) for each in summary.openings]
        in_order = say("Open {n} site", "Open {n} sites, in this order", n=len(opened))
        title = (in_order, say("Mean trip"), say("In reach"))
    parts = _listed(title, opened)
    if closed and summary.openings:
        parts.append(look.hint(tr("The figures are for after each opening, before any site closes.")))
    parts += _listed((say("Close {n} site", "Close {n} sites", n=len(closed)),), closed)
    if not closed and any(site.open_today for site in summary.sites):
        kept = tr("No site closes.") if opened else tr("Keep today's sites as they are.")
        parts.append(look.Text(kept, bold=True))
    return parts


def _listed(title: Sequence[Words], rows: Sequence[Sequence[Shown]]) -> list[QWidget | QLayout]:
    if len(rows) <= _NAMES_AT_FIRST + 1:
        return [look.table([title, *rows], headed=True)] if rows else []
    first, rest = rows[:_NAMES_AT_FIRST], rows[_NAMES_AT_FIRST:]
    more = look.folded(tr("The other {n}", n=len(rest)), look.table([("", *title[1:]), *rest], headed=True))
    return [look.table([title, *first], headed=True), more]
