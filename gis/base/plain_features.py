"""Features without geometry, for tables of millions of rows."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Any

from qgis.core import QgsFeature
from qgis.PyQt.QtCore import QVariant

# Few enough to stay in the processor's cache.
_BATCH = 50


def plain_batches(chunks: Iterable[list[list[Any]]]) -> Iterator[list[QgsFeature]]:
    """The rows of each chunk of columns. Use a batch before asking for the next, which fills it anew.

    Making a Python feature for each row takes twice as long as all the rest of writing it.
    """
    features = [QgsFeature() for _ in range(_BATCH)]
    setters = [feature.setAttributes for feature in features]
    for columns in chunks:
        size = len(columns[0])
        rows = map(list, zip(*map(_converted, columns)))
        for start in range(0, size, _BATCH):
            for fill, row in zip(setters, rows):
                fill(row)
            yield features[: size - start]


def _converted(values: list[Any]) -> Iterable[Any]:
    """A text that repeats is converted for Qt once, and its rows then share it."""
    if not isinstance(values[0], str):
        return values
    variants = {text: None if text is None else QVariant(text) for text in set(values)}
    return map(variants.__getitem__, values)
