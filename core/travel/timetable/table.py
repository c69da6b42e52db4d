"""One text file of a GTFS feed, with each column as numbers into its distinct texts.

A feed may have millions of rows but few different values, so each value is cleaned and parsed only once.
"""

from __future__ import annotations

import codecs
import csv
import io
import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import chain, count, islice
from operator import itemgetter
from typing import Any

import numpy as np

from ...base.arrays import Array, Ints, Mask
from ...base.errors import InputError
from ...base.limits import require_memory
from ...base.monitor import Monitor
from ...base.notice import Notice, quoted, say, sentences, tr
from .archive import FeedFiles

_HEAD_LINES = 20
_ROWS_A_BATCH = 20_000
_SEPARATORS = ",;\t|"
_FREE_TEXT = ("_name", "_desc", "_headsign", "_url")
_BLANKS = " \t\r\n\u00a0\u200b\ufeff\x1a"
# The peak of a whole run, for a file with short ids.
_MEMORY_A_FILE_BYTE = 4


@dataclass(frozen=True, eq=False)
class FeedColumn:
    """Row i holds `texts[codes[i]]`. No text is there twice."""

    codes: Ints
    texts: list[str]

    def values(self) -> list[str]:
        return [self.texts[code] for code in self.codes.tolist()]

    def filled(self) -> Mask:
        return np.array([bool(text) for text in self.texts], dtype=bool)[self.codes]

    def numbered(self, numbers: Mapping[str, int]) -> Ints:
        """The number of each row's text, or -1."""
        return np.array([numbers.get(text, -1) for text in self.texts], dtype=np.int32)[self.codes]

    def distinct(self, rows: Mask) -> list[str]:
        return [self.texts[code] for code in np.unique(self.codes[rows]).tolist()]


@dataclass(frozen=True, eq=False)
class FeedTable:
    """A column that the file lacks is blank. `lines` are the rows' numbers in the file."""

    feed: str
    file: str
    columns: dict[str, FeedColumn]
    lines: Ints

    def __len__(self) -> int:
        return len(self.lines)

    def __getitem__(self, name: str) -> FeedColumn:
        return self.columns.get(name) or FeedColumn(np.zeros(len(self), dtype=np.int32), [""])

    def only(self, rows: Mask | Ints) -> FeedTable:
        columns = {name: FeedColumn(each.codes[rows], each.texts) for name, each in self.columns.items()}
        return FeedTable(self.feed, self.file, columns, self.lines[rows])

    def parsed(self, name: str, parse: Callable[[str], float], example: str, dtype: Any = np.int32) -> Array:
        """`parse` raises `ValueError` for a text that it cannot read, and `example` is one that it can."""
        column = self[name]
        values, bad = np.zeros(len(column.texts), dtype=dtype), np.zeros(len(column.texts), dtype=bool)
        for code, text in enumerate(column.texts):
            try:
                values[code] = parse(text)
            except (ValueError, OverflowError):
                bad[code] = True
        rows = np.flatnonzero(bad[column.codes])
        if len(rows):
            raise InputError(
                say(
                    'Timetable "{feed}", {file}, row {row}: {field} is "{value}", where GTFS wants a value '
                    'such as "{example}". Correct it, or download the timetable again.',
                    feed=self.feed,
                    file=self.file,
                    row=str(self.lines[rows[0]]),
                    field=name,
                    value=column.texts[column.codes[rows[0]]][:60],
                    example=example,
                )
            )
        return np.asarray(values[column.codes])

    def references(
        self, name: str, known: Mapping[str, int], target: str, monitor: Monitor, *, vital: bool = True
    ) -> Ints:
        """The numbers of the ids in a column, and -1 for one that the file `target` lacks, which is reported.

        A `vital` column must not be blank, and when most of it is unknown the files do not belong together.
        """
        numbers = self[name].numbered(known)
        broken = (numbers < 0) & (vital | self[name].filled())
        if not broken.any():
            return numbers
        fault = say(
            'Timetable "{feed}": {n} row of {file}, row {row}, has a {field} that is not in {target}: {ids}.',
            'Timetable "{feed}": {n} rows of {file}, from row {row}, have a {field} that is not in {target}: '
            "{ids}.",
            feed=self.feed,
            n=int(broken.sum()),
            file=self.file,
            row=str(self.lines[broken][0]),
            field=name,
            target=target,
            ids=quoted(self[name].distinct(broken), 3),
        )
        remedy = say("Add what is missing to {target}, or download the timetable again.", target=target)
        if vital and broken.mean() > 0.5:
            raise InputError(sentences(fault, say("The two files do not belong together."), remedy))
        effect = say("Those rows are left out, so some trips may seem longer than they are.")
        monitor.warn("timetable_reference", sentences(fault, effect if vital else None, remedy))
        return numbers


def read_table(
    files: FeedFiles, name: str, needed: Sequence[str], optional: Sequence[str], monitor: Monitor
) -> FeedTable:
    """A file that is absent or empty has no rows."""
    file, member = f"{name}.txt", files.members.get(name)
    nothing = FeedTable(files.name, file, {}, np.zeros(0, dtype=np.int32))
    if member is None:
        return nothing
    require_memory(
        member.size * _MEMORY_A_FILE_BYTE,
        tr('Reading {file} of timetable "{feed}"', file=file, feed=files.name),
        tr("Use the timetable of your region alone."),
    )
    with member.open() as raw:
        encoding = _encoding(raw.read(64))
    with member.open() as raw:
        errors = "surrogateescape" if encoding == "utf-8-sig" else "replace"
        text = io.TextIOWrapper(raw, encoding, errors, newline="")
        lines = chain.from_iterable(_batches(text, member.size, monitor))
        head = list(islice(lines, _HEAD_LINES))
        if not "".join(head).strip(_BLANKS):
            return nothing
        at, separator, header = _header(head, needed, optional)
        missing = [each for each in needed if each not in header]
        if missing:
            raise InputError(
                say(
                    'Timetable "{feed}": {file} lacks the column {names}. Add it, or download the timetable '
                    "again.",
                    'Timetable "{feed}": {file} lacks the columns {names}. Add them, or download the '
                    "timetable again.",
                    feed=files.name,
                    file=file,
                    names=quoted(missing),
                    n=len(missing),
                )
            )
        wanted = {each: header.index(each) for each in (*needed, *optional) if each in header}
        return _Body(files.name, file, header, wanted, separator).read(chain(head[at + 1 :], lines), at + 2)


@dataclass(frozen=True)
class _Body:
    """The rows below a header. `wanted` has the place of each column that is kept."""

    feed: str
    file: str
    header: list[str]
    wanted: dict[str, int]
    separator: str

    def read(self, lines: Iterator[str], first_line: int) -> FeedTable:
        reader = csv.reader(lines, delimiter=self.separator, skipinitialspace=True)
        numbers: dict[str, dict[str, int]] = {name: defaultdict(count().__next__) for name in self.wanted}
        parts = {name: [np.zeros(0, dtype=np.int32)] for name in self.wanted}
        done = lines_done = 0
        while True:
            try:
                # Unlike lists, tuples of text cost the garbage collector nothing.
                rows = list(map(tuple, islice(reader, _ROWS_A_BATCH)))
            except csv.Error:
                raise InputError(self._open_quote(first_line + reader.line_num - 1)) from None
            if not rows:
                break
            if reader.line_num - lines_done > len(rows):
                self._require_closed_quotes(rows, first_line + done)
            if set(map(len, rows)) != {len(self.header)}:
                rows = [self._evened(row, line) for line, row in enumerate(rows, first_line + done)]
            for name, place in self.wanted.items():
                cells = map(itemgetter(place), rows)
                parts[name].append(np.fromiter(map(numbers[name].__getitem__, cells), np.int32, len(rows)))
            done, lines_done = done + len(rows), reader.line_num
        columns = {name: _cleaned(np.concatenate(parts.pop(name)), list(numbers[name])) for name in numbers}
        filled, heading = np.zeros(done, dtype=bool), np.ones(done, dtype=bool)
        for name, column in columns.items():
            filled |= column.filled()
            heading &= column.numbered({name: 0}) == 0  # as where two files were joined
        table = FeedTable(
            self.feed, self.file, columns, np.arange(first_line, first_line + done, dtype=np.int32)
        )
        kept = filled & ~heading
        return table if kept.all() else table.only(kept)

    def _evened(self, row: tuple[str, ...], line: int) -> tuple[str, ...]:
        """A comma in a name without quotation marks shifts the cells after it."""
        width = len(self.header)
        shifts = any(name.endswith(_FREE_TEXT) for name in self.header[: max(self.wanted.values())])
        if shifts and "".join(row[width:]).strip(_BLANKS):
            raise InputError(
                say(
                    'Timetable "{feed}", {file}, row {row}: there are more values than columns. Put '
                    "quotation marks around any name that holds a comma.",
                    feed=self.feed,
                    file=self.file,
                    row=str(line),
                )
            )
        return row + ("",) * (width - len(row))

    def _require_closed_quotes(self, rows: list[tuple[str, ...]], first_line: int) -> None:
        """A description may have several lines. One that holds a whole row has swallowed it."""
        for line, row in enumerate(rows, first_line):
            later_lines = (part for cell in row for part in cell.splitlines()[1:])
            if any(part.count(self.separator) >= len(self.header) - 1 for part in later_lines):
                raise InputError(self._open_quote(line))

    def _open_quote(self, line: int) -> Notice:
        return say(
            'Timetable "{feed}", {file}: a quotation mark at or above row {row} is never closed. Correct '
            "it, or download the timetable again.",
            feed=self.feed,
            file=self.file,
            row=str(line),
        )


def _batches(text: io.TextIOWrapper, size: int, monitor: Monitor) -> Iterator[list[str]]:
    done = 0
    while lines := text.readlines(1 << 19):
        whole = "".join(lines)
        done += len(whole)
        monitor.progress(done / max(size, 1))
        yield [line.replace("\0", "") for line in lines] if "\0" in whole else lines


def _encoding(start: bytes) -> str:
    if start.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "utf-32"
    if start.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    if start.count(0) > len(start) / 4:
        return "utf-16-le" if start[0] else "utf-16-be"
    return "utf-8-sig"


def _header(head: list[str], needed: Sequence[str], optional: Sequence[str]) -> tuple[int, str, list[str]]:
    """The first line, and the separator, that show most of the names."""
    tries = [
        (at, separator, [re.sub(r"[\s-]+", "_", _clean(cell).strip("\"'").lower()) for cell in cells])
        for at, line in enumerate(head)
        for separator in _SEPARATORS
        for cells in [line.split(separator)]
    ]
    return max(tries, key=lambda each: len({*needed, *optional}.intersection(each[2])))


def _cleaned(codes: Ints, texts: list[str]) -> FeedColumn:
    numbers: dict[str, int] = defaultdict(count().__next__)
    merged = np.fromiter((numbers[_clean(text)] for text in texts), np.int32, len(texts))
    return FeedColumn(merged[codes], list(numbers))


def _clean(text: str) -> str:
    """Bytes that are not UTF-8 are read as Western. Only ids are used, and in any code page they match."""
    if not text.isascii():
        raw = text.encode(errors="surrogateescape")
        for encoding in ("utf-8", "cp1252", "latin-1"):
            try:
                return raw.decode(encoding).strip(_BLANKS)
            except UnicodeDecodeError:
                continue
    return text.strip(_BLANKS)
