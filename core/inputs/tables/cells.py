"""The cells of one column, kept in blocks so that millions of them take little memory."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import Any, Union

import numpy as np

from ...base.arrays import Array

BLOCK_CELLS = 30_000
SEPARATOR = "\0"

# Texts joined by the separator, numbers of one type, or any mixture.
Block = Union[str, Array, list[Any]]


class Cells:
    """Text, numbers and None, as a file or a layer holds them. Work on one block is short."""

    def __init__(self, values: Sequence[Any] = ()) -> None:
        self.blocks: list[Block] = []
        self.extend(values)

    @classmethod
    def chained(cls, columns: Iterable[Cells]) -> Cells:
        """Several columns, one below the other."""
        cells = cls()
        cells.blocks = [block for column in columns for block in column.blocks]
        return cells

    def extend(self, values: Sequence[Any] | Array) -> None:
        for start in range(0, len(values), BLOCK_CELLS):
            self.blocks.append(_packed(values[start : start + BLOCK_CELLS]))

    def lists(self) -> Iterator[list[Any]]:
        for block in self.blocks:
            if isinstance(block, str):
                yield block.split(SEPARATOR)
            else:
                yield block if isinstance(block, list) else block.tolist()

    def __iter__(self) -> Iterator[Any]:
        return (value for values in self.lists() for value in values)

    def at(self, row: int) -> Any:
        """One cell, for a message. It reads every block up to that row."""
        for values in self.lists():
            if row < len(values):
                return values[row]
            row -= len(values)
        raise IndexError(row)


def _packed(values: Sequence[Any] | Array) -> Block:
    if isinstance(values, np.ndarray):
        return values.copy()
    kinds = set(map(type, values))
    if kinds <= {str, type(None)}:
        texts = values if kinds == {str} else [value or "" for value in values]
        joined = SEPARATOR.join(texts)
        if joined.count(SEPARATOR) >= len(texts):
            joined = SEPARATOR.join(text.replace(SEPARATOR, "") for text in texts)
        return joined
    if kinds <= {float, type(None)}:
        return np.array(values, dtype=np.float64)
    if kinds == {int} and -(2**63) <= min(values) <= max(values) < 2**63:
        return np.array(values, dtype=np.int64)
    return list(values)
