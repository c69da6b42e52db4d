"""Features without geometry, for tables of millions of rows."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from qgis.core import QgsFeature
from qgis.PyQt.QtCore import QVariant

from ...core.travel.costs import CostMatrix

# QGIS takes half as long again over a row in batches of some hundreds.
_BATCH = 60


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


def pair_batches(
    origin_ids: Sequence[str], destination_ids: Sequence[str], pairs: CostMatrix
) -> Iterator[list[QgsFeature]]:
    """As `plain_batches`, for rows of two ids and a cost. Each destination has a feature of its own."""
    features = [QgsFeature() for _ in destination_ids]
    for feature, destination in zip(features, destination_ids):
        feature.setAttributes([None, destination, None])
    starts = pairs.row_starts.tolist()
    for origin, first, end in zip(map(QVariant, origin_ids), starts, starts[1:]):
        reached = list(map(features.__getitem__, pairs.destinations[first:end].tolist()))
        for feature, cost in zip(reached, pairs.values[first:end].tolist()):
            feature[0] = origin
            feature[2] = cost
        for start in range(0, len(reached), _BATCH):
            yield reached[start : start + _BATCH]


def _converted(values: list[Any]) -> Iterable[Any]:
    """A text that repeats is converted for Qt once, and its rows then share it."""
    if not isinstance(values[0], str):
        return values
    variants = {text: None if text is None else QVariant(text) for text in set(values)}
    return map(variants.__getitem__, values)
