"""The rows of a worksheet's XML.

An XML parser calls Python some ten times for each cell. So stretches of plain cells, which is nearly all
of a large table, are matched in bulk, and the parser reads whatever else there is.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from functools import cache
from typing import Any
from xml.parsers import expat

import numpy as np

from ...base.notice import tr
from .grid import Row

_ROW_END = b"</row>"
_PLAIN_CELL = re.compile(
    r'<c r="([A-Z]{1,3})([0-9]{1,7})"([^>/]*)'
    r"(?:>\s*<v>([^<&\r]*)</v>\s*</c>|><is><t>([^<&\r]*)</t></is></c>|/>)"
)
_PLAIN_ATTRIBUTES = re.compile(r'(?: s="(?P<s>\d+)")?(?: t="(?P<t>\w+)")? ?')
_SPARSEST = 20
_LONGEST_DURATION_DAYS = 10


@dataclass(frozen=True)
class Lookups:
    """What a workbook says about the content of its cells."""

    epoch: datetime
    date_styles: set[str]
    strings: list[str] = field(default_factory=list)

    def reader(self, attributes: dict[str, str]) -> Callable[[str], Any]:
        """From the text of a cell with these attributes to its value."""
        kind = attributes.get("t") or "n"
        if kind == "s":
            return lambda text: self.strings[int(text)]
        if kind == "b":
            return lambda text: "TRUE" if text == "1" else "FALSE"
        if kind != "n":
            return _unescaped
        return self._moment if (attributes.get("s") or "0") in self.date_styles else _number

    def _moment(self, text: str) -> str:
        """As text, so that 0:12:30 is a duration and not 0.0087."""
        moment = self.epoch + timedelta(seconds=round(float(text) * 86_400))
        if 1 <= float(text) < _LONGEST_DURATION_DAYS:
            return f"{(moment - self.epoch).days} days {moment.time()}"  # untranslated: it is parsed
        return str(moment.time()) if 0 <= float(text) < 1 else str(moment).removesuffix(" 00:00:00")


def read_rows(blocks: Iterable[bytes], lookups: Lookups) -> Iterator[Row]:
    """A row that the file leaves out comes empty. A shared string comes as a row of one cell."""
    reader = _RowReader(lookups)
    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler = reader.start, reader.end
    parser.CharacterDataHandler = reader.pieces.append
    rest = b""
    for block in blocks:
        first, end, others = (rest + block).partition(_ROW_END)
        parser.Parse(first + end)
        yield from reader.take()
        whole, end, rest = others.rpartition(_ROW_END)
        plain = None if reader.in_row else _plain_rows(whole, reader.row_number, lookups)
        if plain is None:
            parser.Parse(whole + end)
        else:
            reader.row_number += len(plain)
            yield from plain
    parser.Parse(rest, True)
    yield from reader.take()


def _plain_rows(xml: bytes, after: int, lookups: Lookups) -> list[Row] | None:
    """The whole rows that follow row number `after`, or None unless each cell is plain and in its place."""
    text = xml.decode()  # the format allows only UTF-8, and UTF-16, in which no row's end is found
    parts = _PLAIN_CELL.split(text)  # unlike findall, it makes no tuple for each cell
    letters, numbers, attributes, values, inline = (parts[group::6] for group in range(1, 6))
    cells, between = len(letters), "".join(parts[::6])
    if not cells or "<c" in between or "<!" in between:
        return None
    kinds = {each: _PLAIN_ATTRIBUTES.fullmatch(each) for each in set(attributes)}
    readers = {each: lookups.reader(kind.groupdict()) for each, kind in kinds.items() if kind}
    rows = np.fromiter(map(int, numbers), np.int64, cells) - after - 1
    columns = np.fromiter(map(column_index, letters), np.int64, cells)
    height, width = rows[-1] + 1, columns.max() + 1
    places = rows * width + columns
    is_in_order = rows[0] == 0 and (places[1:] > places[:-1]).all() and height == between.count("<row")
    if len(readers) < len(kinds) or not is_in_order or height * width > _SPARSEST * cells:
        return None
    texts = [v or i for v, i in zip(values, inline)] if any(inline) else values
    grid = np.full(height * width, None)
    grid[places] = np.array([readers[a](t) if t else None for a, t in zip(attributes, texts)], dtype=object)
    found: list[Any] = grid.reshape(height, width).tolist()
    for row in found:
        while row and row[-1] is None:
            row.pop()
    return found


class _RowReader:
    """Turns the parser's events into rows."""

    def __init__(self, lookups: Lookups) -> None:
        self._lookups = lookups
        self.pieces: list[str] = []
        self.row_number, self.in_row = 0, False
        self._rows: list[Row] = []
        self._row: list[Any] = []
        self._cell: dict[str, str] = {}
        self._text = ""
        self._phonetic = self._formula = False

    def take(self) -> list[Row]:
        rows, self._rows = self._rows, []
        return rows

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        self.pieces.clear()
        tag = local_name(tag)
        if tag in ("c", "si"):
            self._cell, self._text, self._formula = attributes, "", False
        elif tag == "row":
            number = int(attributes.get("r", self.row_number + 1))
            self._rows += [()] * (number - self.row_number - 1)
            self._row, self.row_number, self.in_row = [], number, True
        elif tag == "rPh":
            self._phonetic = True
        elif tag == "f":
            self._formula = True

    def end(self, tag: str) -> None:
        tag = local_name(tag)
        if tag in ("v", "t"):
            if not self._phonetic:
                self._text += "".join(self.pieces)
        elif tag == "c":
            if self._text or self._formula:
                letters = self._cell.get("r", "").rstrip("0123456789")
                self._row += [None] * (column_index(letters) - len(self._row))
                self._row.append(self._value())
        elif tag == "row":
            self._rows.append(self._row)
            self.in_row = False
        elif tag == "si":
            self._rows.append((_unescaped(self._text),))
        elif tag == "rPh":
            self._phonetic = False

    def _value(self) -> Any:
        if not self._text and self._cell.get("t", "n") == "n":
            return "#" + tr("formula without a saved result")
        return self._lookups.reader(self._cell)(self._text)


def _number(text: str) -> float:
    return int(text) if text.isdigit() else float(text)


def _unescaped(text: str) -> str:
    """Excel writes a control character as _x000D_."""
    if "_x" not in text:
        return text
    return re.sub(r"_x(00[0-9A-F]{2})_", lambda found: chr(int(found[1], 16)), text)


@cache
def local_name(name: str) -> str:
    return name.rpartition(":")[2]


@cache
def column_index(letters: str) -> int:
    return sum((ord(letter) - 64) * 26**power for power, letter in enumerate(reversed(letters))) - 1
