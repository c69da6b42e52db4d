"""Ids as text, and the one way that ids from two tables are matched."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from typing import Any

import numpy as np

from ...base.arrays import Ints
from ...base.errors import InputError
from ...base.monitor import Monitor
from ...base.notice import quoted, say, tr

NO_MATCH = -1
NO_ZONE = "(no zone)"  # untranslated: it is a value in the outputs
_SEVERAL = -2
_INVISIBLE = str.maketrans("\u00a0\u202f", "  ", "\u200b\u200e\u200f\ufeff")
# A comma before three digits may mark thousands, and "12e5" without a sign may be a code.
_NUMERIC = re.compile(r"[+-]?\d+(?:\.\d*|,(?!\d{3}$)\d+)?(?:e\+\d\d?)?", re.ASCII)
_SPREADSHEET_GUARD = re.compile(r"""^'|^="(.*)"$""")


def id_text(value: Any) -> str:
    """A cell as an id or a name: trimmed, with a whole number as "12", and empty for no value."""
    if isinstance(value, str):
        if not value.isascii():
            value = unicodedata.normalize("NFC", value).translate(_INVISIBLE)
        return str(value.strip())
    if isinstance(value, float):
        return "" if value != value else str(int(value)) if value.is_integer() else repr(float(value))
    return "" if value is None else str(value)


@dataclass(frozen=True, eq=False)
class Labels:
    """A column of ids: row r holds `distinct[codes[r]]`."""

    distinct: tuple[str, ...]
    codes: Ints

    @classmethod
    def of(cls, blocks: Iterable[Sequence[Any]], monitor: Monitor) -> Labels:
        codes = _Codes()
        parts = [np.empty(0, dtype=np.int32)]
        for cells in blocks:
            monitor.check()
            parts.append(np.fromiter(map(codes.__getitem__, cells), np.int32, len(cells)))
        return cls(tuple(codes.by_text), np.concatenate(parts))


def zone_key(name: str) -> str:
    """Spellings that differ only in case and spacing are one zone."""
    return " ".join(name.casefold().split())


def zone_in_words(name: str) -> str:
    return tr("(no zone)") if name == NO_ZONE else name


def zone_names(labels: Labels) -> tuple[str, ...]:
    """Each zone goes by the first of its spellings."""
    spellings: dict[str, str] = {"": NO_ZONE}
    names = [spellings.setdefault(zone_key(name), name) for name in labels.distinct]
    return tuple(names[code] for code in labels.codes.tolist())


class _Codes(dict[Any, int]):
    """The code of each cell, so that a cell that repeats is turned into text only once."""

    def __init__(self) -> None:
        super().__init__()
        self.by_text: dict[str, int] = {}

    def __missing__(self, cell: Any) -> int:
        self[cell] = self.by_text.setdefault(id_text(cell), len(self.by_text))
        return self[cell]


class IdMatcher:
    """Finds ids among the `known` ids of a layer.

    An exact match wins. Failing that, case, spacing and the way a number is written ("007", 7,
    "7.0") are ignored, and failing that, accents.
    """

    def __init__(self, known: Sequence[str], layer: str) -> None:
        self._known = known
        self._layer = layer

    def rows(self, ids: Iterable[str]) -> Ints:
        """The row of each id among the known ones, or `NO_MATCH`. An id that fits several is an error."""
        return np.array([self._row(text) for text in ids], dtype=np.int64)

    def matches(self, ids: Iterable[str]) -> int:
        """How many of the ids fit at least one known id."""
        return sum(self._find(text) != NO_MATCH for text in ids)

    def _row(self, text: str) -> int:
        row = self._find(text)
        if row == _SEVERAL:
            alike = [known for known in self._known if _unaccented(known) == _unaccented(text)]
            raise InputError(
                say(
                    'The id "{id}" could mean any of {ids} in layer "{layer}". Write the ids the same way '
                    "in both tables, as text.",
                    id=text,
                    ids=quoted(alike),
                    layer=self._layer,
                )
            )
        return row

    def _find(self, text: str) -> int:
        if not text:
            return NO_MATCH
        row = self._exact.get(text)
        if row is None:
            row = self._loose.get(loose_key(text))
        return self._unaccented.get(_unaccented(text), NO_MATCH) if row is None else row

    @cached_property
    def _exact(self) -> dict[str, int]:
        return self._index(str)

    @cached_property
    def _loose(self) -> dict[str, int]:
        return self._index(loose_key)

    @cached_property
    def _unaccented(self) -> dict[str, int]:
        return self._loose if all(map(str.isascii, self._known)) else self._index(_unaccented)

    def _index(self, key: Callable[[str], str]) -> dict[str, int]:
        index: dict[str, int] = {}
        for row, text in enumerate(map(key, self._known)):
            index[text] = _SEVERAL if text in index else row
        return index


def loose_key(text: str) -> str:
    """Equal for texts that differ only in case, spacing, a final stop or the way a number is written."""
    if text.isascii() and text.isdigit():
        return text.lstrip("0") or "0"
    text = unicodedata.normalize("NFKC", text).casefold().replace("’", "'")
    text = " ".join(_SPREADSHEET_GUARD.sub(r"\1", text).split()).removesuffix(".")
    if not _NUMERIC.fullmatch(text):
        return text
    digits = f"{Decimal(text.replace(',', '.')):f}"
    return digits.rstrip("0").rstrip(".") if "." in digits else digits


def _unaccented(text: str) -> str:
    text = loose_key(text)
    # Only Latin, Greek and Cyrillic accents: in other scripts a combining mark makes another word.
    return text if text.isascii() else re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFD", text))
