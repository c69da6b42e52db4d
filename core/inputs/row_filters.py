"""Expressions that choose the rows of a table, as remedies for rows that should not count."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from ..base.notice import Remedy, say
from .tables.ids import id_text
from .tables.sheet import Sheet


def field_reference(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def narrowed(sheet: Sheet, condition: str) -> str:
    """The filter that the sheet was read with, and this condition too."""
    return f"({sheet.kept_by}) AND ({condition})" if sheet.kept_by else condition


def keeping(sheet: Sheet, column: int, label: str) -> Remedy:
    """Keep the areas that hold this label."""
    cells = _literals(cell for cell in sheet.cells(column) if id_text(cell) == label)
    condition = f"{field_reference(sheet.header[column])} IN ({cells})"
    return Remedy(
        say('Keep only the rows for "{value}"', value=label), {"DEMAND_FILTER": narrowed(sheet, condition)}
    )


def without(sheet: Sheet, column: int, rows: Iterable[int]) -> str:
    """The filter that leaves out these rows, and any others with their values."""
    cells, field = list(sheet.cells(column)), field_reference(sheet.header[column])
    return narrowed(sheet, f"{field} IS NULL OR {field} NOT IN ({_literals(cells[row] for row in rows)})")


def _literals(cells: Iterable[Any]) -> str:
    return ", ".join(
        dict.fromkeys(
            "'" + cell.replace("\\", "\\\\").replace("'", "''") + "'"
            if isinstance(cell, str)
            else id_text(cell)
            for cell in cells
        )
    )
