"""CSV and other delimited text, in whatever encoding and with whatever separator."""

from __future__ import annotations

import codecs
import csv
import re
from collections import Counter
from collections.abc import Collection, Iterator
from itertools import chain, islice
from pathlib import Path
from typing import TextIO

from ...base.errors import InputError
from ...base.limits import require_memory
from ...base.monitor import Monitor
from ...base.notice import say
from .code_pages import is_code_page, likeliest_code_page, system_code_page
from .grid import HEAD_ROWS, names_found, sheet_from_rows
from .sheet import Sheet

USUAL_DECIMAL = {",": ".", ";": ","}
_SEPARATORS = "\t;|,"
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_UTF8 = "utf-8-sig"
_STRAY_BYTES = "caresites.stray_bytes"
_BEYOND_ASCII = re.compile(rb"[\x80-\xff]+")
_READ_BYTES = 1 << 20
_MEMORY_PER_FILE_BYTE = 6
_LONGEST_CELL = 1 << 30


def read_delimited(
    path: Path, name: str, wanted: Collection[str], monitor: Monitor, encoding: str = ""
) -> Sheet:
    """`encoding` is the one that the user named. It counts when the file is not Unicode."""
    size = path.stat().st_size
    require_memory(
        size * _MEMORY_PER_FILE_BYTE,
        say('Reading layer "{layer}" ({size:,.1f} GB)', layer=name, size=size / 1e9),
        say("Leave out the rows and columns that are not needed, such as pairs far beyond the catchment."),
    )
    codecs.register_error(_STRAY_BYTES, _as_western)
    # A polygon as text is longer than the module's default limit.
    csv.field_size_limit(max(csv.field_size_limit(), _LONGEST_CELL))
    encoding = _encoding(path, name, encoding, monitor)
    with path.open(encoding=encoding, errors=_STRAY_BYTES, newline="") as file:
        lines = chain.from_iterable(_line_batches(file, size, monitor))
        head = list(islice(lines, HEAD_ROWS))
        declared = re.fullmatch(r'"?sep=(.)"?\s*', head[0]) if head else None
        if declared:
            head[0] = "\n"
        separator = declared[1] if declared else _separator(head, wanted)
        reader = csv.reader(chain(head, lines), delimiter=separator, skipinitialspace=True, strict=True)
        try:
            # Unlike lists, tuples of text cost the garbage collector nothing.
            return sheet_from_rows(
                name, map(tuple, reader), wanted, monitor, USUAL_DECIMAL.get(separator, "")
            )
        except csv.Error:
            raise InputError(
                say(
                    'Layer "{layer}": a quotation mark at or above line {line} is not closed properly. '
                    "Correct it, or save the table again from a spreadsheet.",
                    layer=name,
                    line=str(reader.line_num),
                )
            ) from None


def _line_batches(file: TextIO, size: int, monitor: Monitor) -> Iterator[list[str]]:
    while lines := file.readlines(_READ_BYTES):
        monitor.progress(file.buffer.tell() / size)
        yield [line.replace("\0", "") for line in lines] if "\0" in "".join(lines) else lines


def _separator(lines: list[str], wanted: Collection[str]) -> str:
    """The one that shows the wanted names, and failing that gives the most rows of one width."""
    names, regular = {}, {}
    lines = lines[: max(_READ_BYTES // max(map(len, lines), default=1), 20)]
    for separator in _SEPARATORS:
        rows = list(csv.reader(lines, delimiter=separator, skipinitialspace=True))
        names[separator] = max((names_found(row[:50], wanted) for row in rows), default=0)
        regular[separator] = max(Counter(len(row) for row in rows if len(row) > 1).values(), default=0)
    best = [separator for separator in _SEPARATORS if names[separator] == max(names.values())]
    most = max(regular[separator] for separator in best)
    # The comma comes last, because decimal commas can be as regular as the separator.
    return next((separator for separator in best if regular[separator] >= 0.8 * most > 0), ",")


def _encoding(path: Path, name: str, chosen: str, monitor: Monitor) -> str:
    with path.open("rb") as file:
        start = file.read(4096)
    if start.startswith((b"PK\3\4", b"\xd0\xcf\x11\xe0")):
        raise InputError(
            say('Layer "{layer}" is a workbook, not text. Save it as .xlsx or as "CSV UTF-8".', layer=name)
        )
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    even, odd = start[::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) / 4 > 4 * min(even, odd):
        return "utf-16-le" if odd > even else "utf-16-be"
    line_number, rest, mostly_utf8 = _first_line_not_utf8(path, monitor)
    if not rest:
        return _UTF8
    if is_code_page(chosen):
        return chosen
    encoding = _UTF8 if mostly_utf8 else likeliest_code_page(rest, system_code_page())
    line = rest.splitlines()[0].decode(encoding, _STRAY_BYTES).strip()[:80]
    monitor.warn(
        "encoding",
        say(
            'Layer "{layer}" is not in the UTF-8 encoding, so the code page was guessed to be {encoding}: '
            'line {number} was read as "{line}". If that looks wrong, save the file as "CSV UTF-8", or name '
            "its encoding in ENCODING or in its properties.",
            layer=name,
            encoding="cp1252" if mostly_utf8 else encoding,
            number=str(line_number),
            line=line,
        ),
    )
    return encoding


def _first_line_not_utf8(path: Path, monitor: Monitor) -> tuple[int, bytes, bool]:
    """Its number, the bytes from there on (none without it), and whether most letters around it are UTF-8."""
    lines_before = 0
    with path.open("rb") as file:
        while block := file.read(_READ_BYTES) + file.readline():
            monitor.check()
            try:
                block.decode()
            except UnicodeDecodeError as error:
                # Two-byte scripts hold sound UTF-8 by chance, but seldom for a whole word.
                words = [word.decode(errors="replace") for word in _BEYOND_ASCII.findall(block)]
                stray = sum("\ufffd" in word for word in words)
                index = len(block[: error.start + 1].splitlines()) - 1
                rest = b"\n".join(block.splitlines()[index:])
                return lines_before + index + 1, rest, 2 * stray <= len(words)
            lines_before += block.count(b"\n")
    return 0, b"", True


def _as_western(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeDecodeError):
        raise error
    return error.object[error.start : error.end].decode("cp1252", "replace"), error.end
