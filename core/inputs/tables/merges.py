"""Merged cells, of which a workbook stores only the first."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from .label_rows import Row
from .numbers import is_figure, is_number

_HEADER_ROWS = 20


class Merge(NamedTuple):
    """Rows and columns count from 0, and the last ones are included."""

    top: int
    left: int
    bottom: int
    right: int


def unmerged(rows: Iterator[Row], merges: Sequence[Merge]) -> Iterator[Row]:
    """Words are repeated down their rows. A number is not, since it may count the people of them all."""
    starting: dict[int, list[Merge]] = defaultdict(list)
    for merge in merges:
        starting[merge.top].append(merge)
    running: dict[int, tuple[int, Any]] = {}
    held: list[Any] | None = None
    is_head = True
    for number, given in enumerate(rows):
        row = list(given)
        for column, (bottom, words) in running.items():
            if number <= bottom:
                row += [None] * (column + 1 - len(row))
                row[column] = words
        for merge in starting.get(number, ()):
            if merge.left < len(row) and not is_figure(row[merge.left]):
                running[merge.left] = merge.bottom, row[merge.left]
        if held is not None:
            spans = [each for each in starting.get(number - 1, ()) if each.top == each.bottom]
            if is_head and number < _HEADER_ROWS and _joins_header(held, row, spans):
                held, is_head = [], False
            is_head &= sum(map(is_number, held)) == 0 or len(held) < 2
            yield held
        held = row
    if held is not None:
        yield held


def _joins_header(upper: list[Any], lower: list[Any], spans: Iterable[Merge]) -> bool:
    """If titles span the names below them, make the `lower` row the whole header."""
    under = {
        column: upper[each.left]
        for each in spans
        if each.left < len(upper) and upper[each.left] is not None
        for column in range(each.left, each.right + 1)
    }
    names = [lower[column] if column < len(lower) else None for column in under]
    if not under or None in names or sum(each is not None for each in upper) < 2:
        return False
    if any(is_number(cell) for column, cell in enumerate(lower) if column not in under):
        return False
    times = Counter(names)
    for (column, title), name in zip(under.items(), names):
        lower[column] = name if times[name] == 1 else f"{title} {name}"
    lower += [None] * (len(upper) - len(lower))
    lower[: len(upper)] = [above if cell is None else cell for above, cell in zip(upper, lower)]
    return True
