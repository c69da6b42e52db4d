"""Scenarios side by side, as text: the table of an options paper, and the settings that differ."""

from __future__ import annotations

import html
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from qgis.core import QgsProject

from ...core.base.notice import Words, tr
from ...core.base.words import NOTHING
from ...core.presenting.side_by_side import Contender, distinct_names, side_by_side
from ...core.presenting.summary import Number
from .. import job
from ..form.questions import question_of
from ..settings import dialog_tool
from .scenario import FutureTest, Scenario


@dataclass(frozen=True)
class ComparisonSheet:
    """A row without cells is a heading. `owners` are the columns' scenarios by id, and blank for today."""

    names: list[str]
    rows: list[tuple[str, list[str]]]
    owners: list[str]
    caution: Words = ""

    def as_text(self) -> str:
        """Separated by tabs. A spreadsheet would run a name that starts like a formula."""
        return "".join(
            "\t".join(_inert(" ".join(cell.split())) for cell in line) + "\n" for line in self._lines()
        )

    def as_html(self) -> str:
        rows = ("".join(f"<td>{html.escape(_inert(cell))}</td>" for cell in line) for line in self._lines())
        return f'<meta charset="utf-8"><table>{"".join(f"<tr>{row}</tr>" for row in rows)}</table>'

    def _lines(self) -> list[list[str]]:
        return [
            ["", *self.names],
            *([label, *(cells or [""] * len(self.names))] for label, cells in self.rows),
        ]


def _inert(cell: str) -> str:
    return f"'{cell}" if re.match(r"[=+@]|-(?![\d\s.,]*%?$)", cell) else cell


def entry_of(scenario: Scenario, test: FutureTest | None = None) -> Contender:
    """With its worst case if it was in this `test`, since that of another rests on other futures."""
    summary, sites, own = scenario.summary, scenario.summary.sites, scenario.test
    named = list(zip(distinct_names([each.name for each in sites], [each.id for each in sites]), sites))
    lines = summary.key_figures or (*summary.trips, *summary.lines)
    # Other travel shows in today's figures, if there are any.
    has_today = any(each.today is not None for each in lines)
    return Contender(
        scenario.name,
        tuple(name for name, site in named if site.is_open and not site.open_today),
        tuple(name for name, site in named if site.open_today and not site.is_open),
        (*lines, *(own.worst_case if own and test and own.id == test.id else ())),
        scenario.legend.scale + ("" if has_today else str(summary.assumption)),
    )


def sheet(scenarios: Sequence[Scenario], current: Scenario, outdated: Mapping[str, bool]) -> ComparisonSheet:
    table = side_by_side([entry_of(each, current.test) for each in scenarios])

    def across(cells: Sequence[str]) -> list[str]:
        return ["" if at is None else cells[at] for at in table.owners]

    rows = [(str(label), list(map(str, cells))) for label, *cells in table.rows]
    if any(outdated.get(each.id) for each in scenarios):
        states = [tr("Out of date") if outdated[each.id] else tr("Current") for each in scenarios]
        rows.insert(0, (tr("Its data"), across(states)))
    shown = [_shown_settings(each) for each in scenarios]
    settings = {label: [each.get(label, NOTHING) for each in shown] for one in shown for label in one}
    if differing := [(label, across(cells)) for label, cells in settings.items() if len(set(cells)) > 1]:
        rows += [(tr("Settings that differ"), []), *differing]
    return ComparisonSheet(list(table.names), rows, across([each.id for each in scenarios]), table.caution)


def _shown_settings(scenario: Scenario) -> dict[str, str]:
    settings, question = scenario.settings, question_of(scenario.settings)
    if question is None:
        return {}
    shown, names = (
        {tr("Job"): job.in_words(settings), tr("Aim"): question.model},
        {site.id: site.name for site in scenario.summary.sites},
    )
    tool = dialog_tool(settings.tool)
    for definition in tool.parameterDefinitions():
        value = settings.parameters.get(definition.name())
        if value is None or definition.name() in question.fixed:
            continue
        if definition.type() == "enum":
            value = definition.options()[value]
        elif definition.type() == "boolean":
            value = tr("Yes") if value else tr("No")
        elif definition.type() == "number":
            value = str(Number(value, "digits6"))
        elif definition.type() in ("source", "raster"):
            layer = QgsProject.instance().mapLayer(value)
            value = tr("A removed layer") if layer is None else layer.name()
        shown[definition.description()] = ", ".join(value) if isinstance(value, list) else str(value)
    for label, ids in ((tr("Pinned open"), settings.pinned), (tr("Ruled out"), settings.ruled_out)):
        if ids:
            shown[label] = ", ".join(names.get(each, each) for each in ids)
    return shown
