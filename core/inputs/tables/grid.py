"""Find the table among the rows of a file: its header, and not its titles, notes and totals."""

from __future__ import annotations

import re
import statistics
from collections.abc import Collection, Iterator
from itertools import chain, islice
from typing import Any

import numpy as np

from ...base.errors import InputError
from ...base.monitor import Monitor
from ...base.notice import say, tr
from .cells import Cells
from .ids import id_text
from .label_rows import Row, count_label_rows, report_label_rows
from .numbers import is_number
from .sheet import POSITIONAL_NAME, Sheet, name_key

HEAD_ROWS = 200
_HEAD_CELLS = 50_000
_TAIL_ROWS = 100
_BATCH_CELLS = 6_000
TOTAL_LABEL = re.compile(
    r"(grand )?(totals?|totale|totaal|sum|summe|gesamt|insgesamt|итого|合计|合計):?", re.IGNORECASE
)
_NOTE = re.compile(r"#|```|(sources?|notes?)\b", re.IGNORECASE)


def sheet_from_rows(
    name: str, rows: Iterator[Row], wanted: Collection[str], monitor: Monitor, usual_decimal: str = ""
) -> Sheet:
    """`rows` are all the file's rows from the first. `wanted` are column names that mark the header."""
    head = list(islice(rows, HEAD_ROWS))
    first = next((index for index, row in enumerate(head) if _filled(row)), None)
    if first is None:
        raise InputError(say('Layer "{layer}" is empty. Export the table again.', layer=name))
    top = _header_row(head[: first + max(_HEAD_CELLS // max(map(len, head)), 20)], wanted)
    titles = [id_text(cell) for cell in head[top]]
    start = top + 1
    if _is_data(head[top : top + 2], wanted):
        monitor.warn(
            "no_header",
            say(
                'Layer "{layer}" seems to have no header, so row {row} was read as data.',
                layer=name,
                row=start,
            ),
        )
        titles, start = [""] * len(titles), top
    elif any(map(_filled, head[:top])):
        monitor.info(
            tr(
                'Layer "{layer}": the header is in row {row}, and the rows above it were skipped.',
                layer=name,
                row=start,
            )
        )
    labels = count_label_rows(titles, head[start:])
    report_label_rows(name, say("row {number}", number=str(start + 1)), head[start : start + labels], monitor)
    start += labels
    body = _Body(name, titles, start + 1)
    rest = chain(head[start:], rows)
    pending: list[Row] = []
    while batch := list(islice(rest, max(_BATCH_CELLS // len(titles), 2 * _TAIL_ROWS))):
        monitor.check()
        pending += batch
        body.add(pending[:-_TAIL_ROWS])
        del pending[:-_TAIL_ROWS]
    end = _table_end(pending) if len(titles) > 1 else len(pending)
    body.add(pending[:end])
    skipped = [(body.next_number + n, cells) for n, cells in enumerate(map(_filled, pending[end:])) if cells]
    if skipped:
        monitor.warn(
            "footer_rows",
            say(
                'Layer "{layer}": {n} row of totals or notes below the table, from row {row} ("{text}"), '
                "left out.",
                'Layer "{layer}": {n} rows of totals or notes below the table, from row {row} ("{text}"), '
                "left out.",
                layer=name,
                n=len(skipped),
                row=str(skipped[0][0]),
                text=skipped[0][1][0][:40],
            ),
        )
    if body.headers:
        monitor.info(
            tr(
                'Layer "{layer}": the header comes again in {n} row, left out.',
                'Layer "{layer}": the header comes again in {n} rows, left out.',
                layer=name,
                n=body.headers,
            )
        )
    header = tuple(title or f"field_{n}" for n, title in enumerate(titles, 1))
    return Sheet(name, header, body.columns.__getitem__, np.concatenate(body.numbers), "row", usual_decimal)


def names_found(row: Row, wanted: Collection[str]) -> int:
    """How many of the wanted names a row holds. A lone cell is a title, whatever it says."""
    cells = _filled(row)
    return len({name_key(cell) for cell in cells} & {name_key(name) for name in wanted} - {""}) * (
        len(cells) > 1
    )


class _Body:
    """Collects rows into columns, without the blank rows and the headers of files that were joined."""

    def __init__(self, name: str, titles: list[str], first_number: int) -> None:
        self._name, self._titles = name, titles
        self.headers = 0
        self.columns = [Cells() for _ in titles]
        self.numbers = [np.empty(0, dtype=np.int64)]
        self.next_number = first_number

    def add(self, rows: list[Row]) -> None:
        numbers = np.arange(len(rows)) + self.next_number
        self.next_number += len(rows)
        if set(map(len, rows)) != {len(self.columns)}:
            rows = [self._fitted(row, number) for row, number in zip(rows, numbers.tolist())]
        width, flat = len(self.columns), list(chain.from_iterable(rows))
        firsts = flat[::width]
        if _any_blank(firsts) or self._titles[0] in firsts or f"\ufeff{self._titles[0]}" in firsts:
            texts = [list(map(id_text, row)) for row in rows]
            self.headers += texts.count(self._titles) * any(self._titles)
            kept = [index for index, row in enumerate(texts) if any(row) and row != self._titles]
            flat, numbers = [cell for index in kept for cell in rows[index]], numbers[kept]
        for index, cells in enumerate(self.columns):
            cells.extend(flat[index::width])
        self.numbers.append(numbers)

    def _fitted(self, row: Row, number: int) -> Row:
        width = len(self.columns)
        if len(row) > width and _filled(row[width:]):
            raise InputError(
                say(
                    'Layer "{layer}", row {row}: "{text}" lies beyond the {n} column of the header. Name '
                    'every column, and put a value that holds the separator in quotes, as in "1,234".',
                    'Layer "{layer}", row {row}: "{text}" lies beyond the {n} columns of the header. Name '
                    'every column, and put a value that holds the separator in quotes, as in "1,234".',
                    layer=self._name,
                    row=str(number),
                    text=_filled(row[width:])[0][:40],
                    n=width,
                )
            )
        return [*row[:width], *[None] * (width - len(row))]


def _any_blank(cells: list[Any]) -> bool:
    return not all(map(str.strip if set(map(type, cells)) == {str} else id_text, cells))


def _filled(row: Row) -> list[str]:
    return [text for text in map(id_text, row) if text]


def _header_row(head: list[Row], wanted: Collection[str]) -> int:
    sizes = [len(_filled(row)) for row in head]
    found = [names_found(row, wanted) if size < 1000 else 0 for row, size in zip(head, sizes)]
    usual = statistics.median_high(size for size in sizes if size)
    first = next(index for index, size in enumerate(sizes) if size)
    if len(head[first]) == 1 and usual == 1:
        return first
    # The corner of a wide matrix is often blank.
    full = (n for n, size in enumerate(sizes) if size > 1 and size + (not id_text(head[n][0])) >= usual)
    top = next(full, first)
    best = max(range(len(head)), key=lambda index: (found[index], sizes[index]))
    if found[best] == 1:
        # One known word may also be part of a title, or a value below the header.
        return best if 2 * sizes[best] > usual and not any(map(_has_number, head[top:best])) else top
    return best if found[best] else top


def _has_number(row: Row) -> bool:
    return len(_filled(row)) > 2 and any(map(is_number, row))


def _is_data(first_rows: list[Row], wanted: Collection[str]) -> bool:
    """Whether the first row is like the second, in a file whose columns were chosen by position."""
    if not any(map(POSITIONAL_NAME.fullmatch, wanted)) or names_found(first_rows[0], wanted):
        return False
    kinds = [[is_number(cell) for cell in row] for row in first_rows]
    return any(kinds[0]) and kinds[0] == kinds[-1]


def _table_end(rows: list[Row]) -> int:
    """Where the totals and notes begin. A lone cell is a note after a gap, or if it reads like one."""
    end = len(rows)
    for index in reversed(range(len(rows))):
        cells = _filled(rows[index])
        if not cells or (TOTAL_LABEL.fullmatch(cells[0]) and all(map(is_number, cells[1:]))):
            end = index
        elif len(cells) > 1:
            break
        elif _NOTE.match(cells[0]):
            end = index
    return end
