"""A table of the report as tables on a layout, one for each page that it takes."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsLayoutFrame, QgsLayoutItemManualTable, QgsTableCell
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor

from ....core.presenting import palette
from ....core.presenting.report.blocks import Bar, Cell, Grid
from .lettering import Lettering, words_of
from .pages import WIDTH_MM, Pages

_CELL, _HEADING = Lettering(8), Lettering(7.5, bold=True)
_MARGIN_MM, _RULE_MM, _BAR_MM = 0.7, 0.1, 36.0
_GAP_MM = 2.0
# Where each column is a plan: the least for one, and the most for all.
_FIGURES_MM, _PLANS_MM = 16.0, 108.0
_HEADING_FILL, _RULE = "#e8eef3", "#c8c8c8"


class TableWriter:
    def __init__(self, grid: Grid) -> None:
        self._grid, self._widths = grid, _widths(grid)
        self._heading = self._wrapped(grid.headings, _HEADING)
        self._rows = [self._wrapped(row, _CELL) for row in grid.rows]

    def height(self, rows: int | None = None) -> float:
        """Of the heading and so many rows, or all."""
        return sum(map(_pitch, (self._heading, *self._rows[:rows]))) + _RULE_MM

    def write(self, pages: Pages) -> None:
        first = 0
        while first < len(self._rows):
            last, height = first + 1, self.height(0) + _pitch(self._rows[first])
            pages.make_room(height)
            while last < len(self._rows) and height + _pitch(self._rows[last]) <= pages.room:
                last, height = last + 1, height + _pitch(self._rows[last])
            self._table(pages, self._rows[first:last], height)
            pages.y += _pitch(self._heading)
            for cells, wrapped in zip(self._grid.rows[first:last], self._rows[first:last]):
                if isinstance(cells[-1], Bar):
                    _bar(pages, cells[-1], _pitch(wrapped))
                pages.y += _pitch(wrapped)
            first = last

    def _wrapped(self, cells: Sequence[Cell], lettering: Lettering) -> list[list[str]]:
        return [
            lettering.wrapped(_text(cell), width - _GAP_MM + 0.01) for cell, width in zip(cells, self._widths)
        ]

    def _table(self, pages: Pages, rows: list[list[list[str]]], height: float) -> None:
        table = QgsLayoutItemManualTable.create(pages.layout)
        pages.layout.addMultiFrame(table)
        table.setCellMargin(_MARGIN_MM)
        table.setGridStrokeWidth(_RULE_MM)
        table.setGridColor(QColor(_RULE))
        table.setVerticalGrid(False)
        table.setContentTextFormat(_CELL.format())
        table.setTableContents([self._cells(self._heading, heading=True), *map(self._cells, rows)])
        table.setColumnWidths([width - 2 * _MARGIN_MM for width in self._widths])
        table.setRowHeights([_pitch(row) - 2 * _MARGIN_MM - _RULE_MM for row in (self._heading, *rows)])
        frame = QgsLayoutFrame(pages.layout, table)
        table.addFrame(frame)
        pages.put(frame, 0, pages.y, (WIDTH_MM, height + 1))

    def _cells(self, row: list[list[str]], heading: bool = False) -> list[QgsTableCell]:
        cells = [QgsTableCell("\n".join(lines)) for lines in row]
        for cell in cells[self._grid.text_columns :]:
            cell.setHorizontalAlignment(Qt.AlignmentFlag.AlignRight)
        for cell in cells if heading else ():
            cell.setTextFormat(_HEADING.format())
            cell.setBackgroundColor(QColor(_HEADING_FILL))
        return cells


def _text(cell: Cell) -> str:
    return "" if isinstance(cell, Bar) else str(cell)


def _pitch(row: list[list[str]]) -> float:
    return max(map(len, row)) * _CELL.line_mm + 2 * _MARGIN_MM + _RULE_MM


def _widths(grid: Grid) -> list[float]:
    """Numbers get the width that they need, and the widest columns of words share what is left."""
    if grid.is_even:
        plans = len(grid.headings) - 1
        own = min(max(_FIGURES_MM, *map(_HEADING.width_mm, grid.headings[1:])) + _GAP_MM, _PLANS_MM / plans)
        return [WIDTH_MM - plans * own, *[own] * plans]
    widths, least = [], min(20.0, 0.55 * WIDTH_MM / len(grid.headings))
    for at, (heading, *cells) in enumerate(zip(grid.headings, *grid.rows)):
        words = [_HEADING.width_mm(word) for word in words_of(str(heading))]
        in_lines = min(_HEADING.width_mm(str(heading)) / (1 if len(words) < 3 else 1.8), 22.0)
        needed = max(
            in_lines, *(min(word, 22.0) for word in words), *(_CELL.width_mm(_text(c)) for c in cells)
        )
        widths.append(
            _BAR_MM if isinstance(cells[0], Bar) else max(needed, least * (at >= grid.text_columns)) + _GAP_MM
        )
    left, texts = (
        WIDTH_MM - sum(widths[grid.text_columns :]),
        sorted(range(grid.text_columns), key=widths.__getitem__),
    )
    for place, at in enumerate(texts):
        fair = max(left / (len(texts) - place), 15.0)
        widths[at] = fair if at == texts[-1] else min(widths[at], fair)
        left -= widths[at]
    return widths


def _bar(pages: Pages, bar: Bar, pitch: float) -> None:
    start, length = WIDTH_MM - _BAR_MM + _GAP_MM, _BAR_MM - _GAP_MM
    if bar.length:
        pages.box(bar.colour, start, pages.y + pitch / 2 - 1.2, (length * bar.length, 2.4))
    for mark in bar.marks:
        pages.box(palette.INK, start + length * mark - 0.15, pages.y, (0.3, pitch))
