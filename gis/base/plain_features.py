"""Features without geometry, for tables of millions of rows."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from contextlib import suppress
from typing import Any

from qgis.core import QgsFeature
from qgis.PyQt.QtCore import QVariant

# Few enough to stay in the processor's cache.
_BATCH = 50


def plain_batches(chunks: Iterable[list[list[Any]]]) -> Iterator[list[QgsFeature]]:
    """The rows of each chunk of columns. Use a batch, unchanged, before asking for the next.

    Making a Python feature for each row takes twice as long as all the rest of writing it. Next comes handing
    over the values, so a column that is the same as in the batch before is left as it is.
    """
    features: list[QgsFeature] = []
    texts = _Texts()
    for columns in chunks:
        step = _batch_rows(columns)
        features += [_blank(len(columns)) for _ in range(step - len(features))]
        held: list[list[Any]] = [[] for _ in columns]
        for start in range(0, len(columns[0]), step):
            for index, column in enumerate(columns):
                if (values := column[start : start + step]) != held[index]:
                    held[index] = values
                    cells = map(texts.__getitem__, values) if isinstance(values[0], str) else values
                    for feature, cell in zip(features, cells):
                        feature[index] = cell
            yield features[: len(values)]
        texts.clear()


class _Texts(dict[Any, Any]):
    """A text that repeats is converted for Qt once, and its rows then share it."""

    def __missing__(self, text: str | None) -> QVariant | None:
        self[text] = variant = None if text is None else QVariant(text)
        return variant


def _batch_rows(columns: list[list[Any]]) -> int:
    """Whole turns of a column that goes round, as the sites do in a cost table."""
    for column in columns:
        with suppress(ValueError):
            if isinstance(column[0], str) and (period := column.index(column[0], 1)) > 1:
                return period * math.ceil(_BATCH / period)
    return _BATCH


def _blank(width: int) -> QgsFeature:
    feature = QgsFeature()
    feature.initAttributes(width)
    return feature
