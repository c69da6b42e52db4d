"""Scenarios side by side, as text: their figures beside today's, and the settings and sites that differ."""

from __future__ import annotations

import html
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from qgis.core import QgsProject

from ...core.presenting.summary import Comparison, Number
from ...gis.base.assets import tr
from .. import job
from ..form.questions import question_of
from ..numbers import localised
from ..settings import dialog_tool
from .scenario import Scenario

NONE = "–"
Rows = dict[str, list[str]]


@dataclass(frozen=True)
class Sheet:
    """A row without cells is a heading. With `has_today`, the first column is today's."""

    names: list[str]
    rows: list[tuple[str, list[str]]]
    has_today: bool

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


def sheet(scenarios: Sequence[Scenario], current: Scenario, outdated: Mapping[str, bool]) -> Sheet:
    """Today is as the `current` scenario measures it."""
    today = {line.key: localised(line.today) for line in _lines(current) if line.today is not None}
    open_today = [site.id for site in current.summary.sites if site.open_today]
    figures = [{line.key: localised(line.plan) for line in _lines(each)} for each in scenarios]
    sites = [dict.fromkeys(each.plan.site_ids, tr("Open")) for each in scenarios]
    first, blank = ([today], [""]) if today else ([], [])
    proofs = [(tr("Yes") if s.plan.proven else tr("No")) if s.summary.statement else NONE for s in scenarios]
    rows: list[tuple[str, list[str]]] = []
    if any(outdated.values()):
        rows.append(
            (
                tr("Its data"),
                blank + [tr("Out of date") if outdated[s.id] else tr("Current") for s in scenarios],
            )
        )
    labels = {line.key: localised(line.label) for each in (*scenarios, current) for line in _lines(each)}
    rows += [(labels[key], cells) for key, cells in _side_by_side(first + figures).items()]
    rows.append((tr("Proven for its aim and rules"), blank + proofs))
    settings = _differing(_side_by_side([_shown_settings(each) for each in scenarios]))
    if settings:
        rows += [
            (tr("Settings that differ"), []),
            *((label, blank + cells) for label, cells in settings.items()),
        ]
    moved = _differing(_side_by_side([dict.fromkeys(open_today, tr("Open"))] * len(first) + sites))
    if moved:
        rows += [(tr("Sites that differ"), []), *_by_name(moved, scenarios)]
    return Sheet([tr("Today")] * len(first) + [each.name for each in scenarios], rows, bool(today))


def _lines(scenario: Scenario) -> tuple[Comparison, ...]:
    return (*scenario.summary.trips, *scenario.summary.lines)


def _side_by_side(columns: Sequence[dict[str, str]]) -> Rows:
    labels = dict.fromkeys(label for column in columns for label in column)
    return {label: [column.get(label, NONE) for column in columns] for label in labels}


def _differing(rows: Rows) -> Rows:
    return {label: cells for label, cells in rows.items() if len(set(cells)) > 1}


def _by_name(rows: Rows, scenarios: Sequence[Scenario]) -> list[tuple[str, list[str]]]:
    names = {site.id: site.name for each in scenarios for site in each.summary.sites}
    listed = [names[site_id] for site_id in rows]
    labels = [
        name if listed.count(name) == 1 else f"{name} ({site_id})" for name, site_id in zip(listed, rows)
    ]
    return sorted(zip(labels, rows.values()))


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
            value = localised(Number(value, "digits6"))
        elif definition.type() in ("source", "raster"):
            layer = QgsProject.instance().mapLayer(value)
            value = tr("A removed layer") if layer is None else layer.name()
        shown[definition.description()] = ", ".join(value) if isinstance(value, list) else str(value)
    for label, ids in ((tr("Pinned open"), settings.pinned), (tr("Ruled out"), settings.ruled_out)):
        if ids:
            shown[label] = ", ".join(names.get(each, each) for each in ids)
    return shown
