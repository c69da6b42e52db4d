"""Scenarios side by side: their figures, and the settings and sites in which they differ."""

from __future__ import annotations

import textwrap
from collections.abc import Sequence

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QEvent, Qt
from qgis.PyQt.QtGui import QBrush
from qgis.PyQt.QtWidgets import QAbstractItemView, QHeaderView, QTableWidget, QTableWidgetItem, QWidget

from ...core.base.words import figure
from ...gis.base.assets import tr
from .. import look
from ..form.questions import question_of
from ..scenarios.library import Library
from ..scenarios.scenario import Scenario
from ..settings import dialog_tool

_NONE = "–"
_LABEL_LETTERS, _NAME_LETTERS = 22, 11
Rows = dict[str, list[str]]


class ComparePage(QWidget):
    def __init__(self, library: Library) -> None:
        super().__init__()
        self._library = library
        self.note, self.table = look.hint(), QTableWidget()
        self.table.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.table.setSelectionMode(QAbstractItemView.SelectionMode.NoSelection)
        self.table.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerItem)
        self.table.setTabKeyNavigation(False)
        labels, names = self.table.verticalHeader(), self.table.horizontalHeader()
        labels.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        labels.setMinimumSectionSize(self.fontMetrics().height() + 4)
        self.table.viewport().installEventFilter(self)
        names.sectionClicked.connect(lambda column: self._show_column(0, column))
        names.setDefaultAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignBottom)
        for header in (labels, names):
            header.setHighlightSections(False)
        self.table.cellClicked.connect(self._show_column)
        self.table.cellActivated.connect(self._show_column)
        self._shown: list[Scenario] = []
        look.column(self.note, self.table, on=self, margin=6)
        library.changed.connect(self._refresh)

    def showEvent(self, event: QEvent) -> None:
        self._refresh()

    def eventFilter(self, watched: QWidget, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Resize:
            self._fit_columns()
        return False

    def _fit_columns(self) -> None:
        """Only whole columns are shown: a number that lost its last digits would be misread."""
        room, least = self.table.viewport().width(), self.fontMetrics().horizontalAdvance("0" * _NAME_LETTERS)
        shown = max(min(room // least, self.table.columnCount()), 1)
        self.table.horizontalHeader().setDefaultSectionSize(room // shown)

    def _show_column(self, row: int, column: int) -> None:
        if 0 <= column < len(self._shown):
            self._library.select(self._shown[column].id)

    def _refresh(self) -> None:
        scenarios, current = list(self._library.scenarios.values()), self._library.current
        if current is None or not self.isVisible():
            return
        if scenarios != self._shown:
            self._shown = scenarios
            self._fill(scenarios)
        self._highlight(scenarios.index(current))
        if len(scenarios) == 1:
            self.note.say(tr("Change a setting and run again, or try a what-if, to have plans to compare."))
        elif len({each.legend.scale for each in scenarios}) == 1:
            self.note.say(tr("Click a column to see its map. All of these maps use the same classes."))
        else:
            self.note.say(
                tr(
                    "Click a column to see its map. Take care: these scenarios differ in their clients, "
                    "catchment or measure, so their accessibility and coverage are not on one scale."
                )
            )

    def _highlight(self, shown: int) -> None:
        table, wash = self.table, look.Tone.ACCENT.colour
        wash.setAlpha(40)
        for column in range(table.columnCount()):
            colour = (look.Tone.ACCENT if column == shown else look.Tone.TEXT).colour
            table.horizontalHeaderItem(column).setForeground(colour)
            for item in (table.item(row, column) for row in range(table.rowCount())):
                if item is not None:
                    item.setBackground(QBrush(wash) if column == shown else QBrush())
                    item.setForeground(colour)
        table.scrollTo(table.model().index(max(table.rowAt(0), 0), shown))

    def _fill(self, scenarios: list[Scenario]) -> None:
        table = self.table
        table.clear()
        table.setRowCount(0)
        table.setColumnCount(len(scenarios))
        for column, each in enumerate(scenarios):
            table.setHorizontalHeaderItem(column, _item(each.name, _NAME_LETTERS))
        for title, rows in (
            ("", _figures(scenarios)),
            (tr("Settings that differ"), _settings(scenarios)),
            (tr("Sites that differ"), _sites(scenarios)),
        ):
            if title and rows:
                self._add_row(title, [], bold=True)
            for label, cells in rows.items():
                self._add_row(label, cells)
        self._fit_columns()

    def _add_row(self, label: str, cells: list[str], bold: bool = False) -> None:
        at, header = self.table.rowCount(), _item(label, _LABEL_LETTERS)
        font = header.font()
        font.setBold(bold)
        header.setFont(font)
        self.table.insertRow(at)
        self.table.setVerticalHeaderItem(at, header)
        for column, text in enumerate(cells):
            item = _item(text, _NAME_LETTERS)
            item.setTextAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
            self.table.setItem(at, column, item)
        items = [header, *(self.table.item(at, column) for column in range(len(cells)))]
        lines = 1 + max(item.text().count("\n") for item in items)
        self.table.setRowHeight(at, lines * self.fontMetrics().lineSpacing() + 6)


def _item(text: str, letters: int) -> QTableWidgetItem:
    """Qt does not wrap the text of a header."""
    item = QTableWidgetItem(textwrap.fill(text, letters, max_lines=3, placeholder="…"))
    item.setToolTip(look.tooltip(text))
    return item


def _side_by_side(columns: Sequence[dict[str, str]]) -> Rows:
    labels = dict.fromkeys(label for column in columns for label in column)
    return {label: [column.get(label, _NONE) for column in columns] for label in labels}


def _differing(rows: Rows) -> Rows:
    return {label: cells for label, cells in rows.items() if len(set(cells)) > 1}


def _figures(scenarios: Sequence[Scenario]) -> Rows:
    rows = _side_by_side([{line.label: line.plan for line in each.summary.lines} for each in scenarios])
    proofs = [(tr("Yes") if s.plan.proven else tr("No")) if s.summary.statement else _NONE for s in scenarios]
    return {**rows, tr("Proven best for its settings"): proofs}


def _sites(scenarios: Sequence[Scenario]) -> Rows:
    names = {site.id: site.name for each in scenarios for site in each.summary.sites}
    rows = _differing(_side_by_side([dict.fromkeys(each.plan.site_ids, tr("Open")) for each in scenarios]))
    listed = [names[site_id] for site_id in rows]
    labels = [
        name if listed.count(name) == 1 else f"{name} ({site_id})" for name, site_id in zip(listed, rows)
    ]
    return dict(sorted(zip(labels, rows.values())))


def _settings(scenarios: Sequence[Scenario]) -> Rows:
    return _differing(_side_by_side([_shown_settings(each) for each in scenarios]))


def _shown_settings(scenario: Scenario) -> dict[str, str]:
    settings, question = scenario.settings, question_of(scenario.settings)
    if question is None:
        return {}
    shown, names = {tr("Model"): question.model}, {site.id: site.name for site in scenario.summary.sites}
    tool = dialog_tool(settings.tool)
    for definition in tool.parameterDefinitions():
        value = settings.parameters.get(definition.name())
        if value is None or definition.name() in question.fixed:
            continue
        if definition.type() == "enum":
            value = definition.options()[value]
        elif definition.type() == "number":
            value = figure(value, 6)
        elif definition.type() == "source":
            layer = QgsProject.instance().mapLayer(value)
            value = tr("A removed layer") if layer is None else layer.name()
        shown[definition.description()] = ", ".join(value) if isinstance(value, list) else str(value)
    for label, ids in ((tr("Pinned open"), settings.pinned), (tr("Ruled out"), settings.ruled_out)):
        if ids:
            shown[label] = ", ".join(names.get(each, each) for each in ids)
    return shown
