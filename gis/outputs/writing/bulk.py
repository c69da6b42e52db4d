"""Append a table without geometry to the empty file that QGIS made for it.

A cost table has millions of rows, and making a QGIS feature of each takes far longer than finding the costs.
"""

from __future__ import annotations

import os
import sqlite3
from collections.abc import Iterator
from contextlib import closing
from functools import cache
from itertools import chain
from pathlib import Path
from typing import Any

from ....core.base.errors import CareSitesError
from ....core.base.monitor import Monitor
from ....core.base.notice import say
from ...base.table import Table

# In one statement, for SQLite before 3.32.
_MOST_PARAMETERS = 999


def append_to_geopackage(table: Table, path: Path, layer: str, monitor: Monitor) -> None:
    """The layer's columns are its key, which SQLite numbers, and then the table's."""
    row, width = f"(NULL{', ?' * len(table.columns)})", len(table.columns)
    step = max(_MOST_PARAMETERS // width, 1) * width
    try:
        with closing(sqlite3.connect(path)) as database, database:
            for columns in _chunks(table, monitor):
                cells = list(chain.from_iterable(zip(*columns)))
                for some in (cells[at : at + step] for at in range(0, len(cells), step)):
                    # A table's name cannot be a bound parameter, so it is quoted.
                    words = ["INSERT INTO", _quoted(layer), "VALUES", ",".join([row] * (len(some) // width))]
                    database.execute(" ".join(words), some)
    except sqlite3.Error as error:
        raise CareSitesError(
            say(
                '"{table}" could not be written: {error}. Check the free disk space.',
                table=table.title,
                error=error,
            )
        ) from error


def append_to_csv(table: Table, path: Path, monitor: Monitor) -> None:
    """Text is quoted, so that 007 stays text. Numbers have 15 digits, as GDAL writes them."""
    quoted = cache(_quoted)

    def cells(values: list[Any]) -> list[str]:
        return [
            f"{value:.15g}" if type(value) is float else "" if value is None else quoted(value)
            for value in values
        ]

    with path.open("a", encoding="utf-8", newline="") as file:
        for columns in _chunks(table, monitor):
            file.write(os.linesep.join(map(",".join, zip(*map(cells, columns)))) + os.linesep)


def _chunks(table: Table, monitor: Monitor) -> Iterator[list[list[Any]]]:
    for part, columns in table.chunks():
        monitor.progress(part.start / len(table))
        yield columns


def _quoted(value: str | int) -> str:
    return '"' + value.replace('"', '""') + '"' if isinstance(value, str) else str(value)
