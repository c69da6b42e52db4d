"""Read a road layer into arrays. The loop over features does as little as it can; NumPy does the rest."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache
from itertools import accumulate, repeat
from typing import Any

import numpy as np
from qgis.core import QgsGeometry
from qgis.PyQt.QtCore import QTime

from ....core.base.arrays import Floats, Ints
from ....core.base.errors import InputError
from ....core.base.limits import require_memory
from ....core.base.monitor import Monitor
from ....core.base.notice import quoted, say, sentences
from ....core.travel.roads import osm, traits
from ....core.travel.roads.attributes import LEVEL_TAGS, MERGED_TAG, Interpreter, Treatment
from ....core.travel.roads.ferries import timed
from ....core.travel.roads.layer_notices import RoadLayer
from ....core.travel.roads.levels import levels_of
from ....core.travel.roads.network import Lines, Plane, Vertices
from ....core.travel.roads.settings import RoadRules
from ....core.travel.roads.wkb import Parsed, parse_lines
from ...base import compat
from ...reading.geopackage_columns import NotByColumns, geopackage_batches
from ...reading.snapshot import LayerSnapshot
from .fields import road_columns
from .plane import plane_of

# The peak while the network is cleaned and contracted.
BYTES_A_VERTEX = 450
_FEATURES_A_BATCH = 4000


@dataclass(frozen=True, eq=False)
class _Batch:
    feature_ids: Ints
    kinds: Ints
    shapes: Parsed


def read_roads(layer: LayerSnapshot, rules: RoadRules, monitor: Monitor) -> RoadLayer:
    plane, kinds = plane_of(layer, monitor), _Kinds(layer, rules)
    _require_room(layer, 2 * layer.feature_count)
    with monitor.stage(0.0, 0.85):
        try:
            batches = _gathered(layer, _batches_by_column(layer, kinds), monitor)
        except NotByColumns:
            kinds = _Kinds(layer, rules)
            batches = _gathered(layer, _batches(layer, kinds), monitor)
    if not any(len(batch.shapes.x) for batch in batches) or all(kind.closed for kind in kinds.treatments):
        raise _no_roads(layer, kinds.treatments)

    x, y, z = (np.concatenate([getattr(batch.shapes, axis) for batch in batches]) for axis in "xyz")
    starts = np.r_[0, np.cumsum(np.concatenate([batch.shapes.counts for batch in batches]))]
    kind_of_road = np.concatenate([batch.kinds for batch in batches])
    firsts = accumulate((len(batch.kinds) for batch in batches), initial=0)
    roads = np.concatenate([batch.shapes.owners + first for batch, first in zip(batches, firsts)])
    ends = np.array([kind.levels for kind in kinds.treatments])[kind_of_road]
    lines = Lines(
        layer=layer.name,
        plane=plane,
        vertices=_placed(layer, plane, x, y, starts),
        starts=starts,
        roads=roads,
        feature_ids=np.concatenate([batch.feature_ids for batch in batches]),
        forward_kmh=np.array([kind.forward_kmh for kind in kinds.treatments])[kind_of_road],
        backward_kmh=np.array([kind.backward_kmh for kind in kinds.treatments])[kind_of_road],
        traits=np.array([kind.traits for kind in kinds.treatments], dtype=np.uint8)[kind_of_road],
        levels=levels_of(ends, kinds.has_both_levels, starts, roads, z),
    )
    is_wall = traits.having(lines.traits, traits.WALL)
    walls = replace(lines, levels=None).only(is_wall) if is_wall[roads].any() else None
    lines = lines.only((lines.forward_kmh > 0) | (lines.backward_kmh > 0))
    if not len(lines.roads):
        raise _no_roads(layer, [])
    return timed(RoadLayer(lines, tuple(kinds.treatments), kind_of_road, walls))


class _Kinds:
    """Numbers the different combinations of attributes, so that each is interpreted only once."""

    def __init__(self, layer: LayerSnapshot, rules: RoadRules) -> None:
        self._interpreter = Interpreter(rules)
        columns = road_columns(layer, rules)
        self.has_both_levels = all(tag in columns for tag in LEVEL_TAGS)
        packed = layer.fields.lookupField(osm.PACKED_FIELD) if rules.openstreetmap else -1
        self._tags, self._packed = list(columns), packed >= 0
        self.columns = [*columns.values(), *([packed] if self._packed else [])]
        self._merged = self._tags.index(MERGED_TAG) if MERGED_TAG in columns else None
        self._numbers: dict[tuple[Any, ...], int] = {}
        self.treatments: list[Treatment] = []
        self.drawn: list[bool] = []

    def number(self, attributes: Iterable[Any]) -> int:
        """For the values of `columns`."""
        values = list(map(compat.plain, attributes))
        if self._merged is not None:  # OSMnx lists the ids of the ways that it merged
            values[self._merged] = "," in str(values[self._merged])
        if self._packed:
            values[-1] = osm.unpacked(str(values[-1] or ""))
        key = tuple(str(value) if isinstance(value, (list, dict)) else value for value in values)
        if key not in self._numbers:
            tags: dict[str, Any] = dict(values[-1]) if self._packed else {}
            tags.update(
                (tag, value) for tag, value in zip(self._tags, key) if value is not None or tag not in tags
            )
            self._numbers[key] = len(self.treatments)
            if isinstance(tags.get("duration"), QTime):  # GDAL takes GeoJSON's "00:15" for a time of day
                tags["duration"] = tags["duration"].toString("H:mm:ss")
            kind = self._interpreter.treat(tags)
            self.treatments.append(kind)
            self.drawn.append(not kind.closed or bool(kind.traits & traits.WALL))
        return self._numbers[key]


def _gathered(layer: LayerSnapshot, batches: Iterator[_Batch], monitor: Monitor) -> list[_Batch]:
    gathered, features, vertices = [], 0, 0
    for batch in batches:
        gathered.append(batch)
        features, vertices = features + len(batch.kinds), vertices + len(batch.shapes.x)
        _require_room(layer, vertices)
        monitor.progress(features / max(layer.feature_count, 1))
    return gathered


def _batches_by_column(layer: LayerSnapshot, kinds: _Kinds) -> Iterator[_Batch]:
    """As `_batches`, for a GeoPackage, in a third of the time."""
    fields = [layer.fields[column] for column in kinds.columns]
    if not all(map(compat.is_plain, fields)):
        raise NotByColumns
    names = [field.name() for field in fields]
    for batch in geopackage_batches(layer, names, _FEATURES_A_BATCH, with_shapes=True):
        columns = [values if isinstance(values, list) else values.tolist() for values in batch.values]
        numbers = list(map(cache(kinds.number), zip(*columns) if columns else repeat((), len(batch.shapes))))
        shapes = [shape if kinds.drawn[number] else b"" for shape, number in zip(batch.shapes, numbers)]
        yield _Batch(batch.feature_ids, np.array(numbers), _parsed(shapes))


def _batches(layer: LayerSnapshot, kinds: _Kinds) -> Iterator[_Batch]:
    """Closed roads are counted, and have no geometry unless they are walls."""
    ids: list[int] = []
    numbers: list[int] = []
    shapes: list[bytes] = []
    only_kind = None if kinds.columns else kinds.number(())
    for feature in layer.features(kinds.columns):
        number = (
            kinds.number(map(feature.attributes().__getitem__, kinds.columns))
            if only_kind is None
            else only_kind
        )
        ids.append(feature.id())
        numbers.append(number)
        shapes.append(feature.geometry().asWkb().data() if kinds.drawn[number] else b"")
        if len(ids) == _FEATURES_A_BATCH:
            yield _Batch(np.array(ids), np.array(numbers), _parsed(shapes))
            ids, numbers, shapes = [], [], []
    if ids:
        yield _Batch(np.array(ids), np.array(numbers), _parsed(shapes))


def _parsed(shapes: list[bytes]) -> Parsed:
    parsed = parse_lines(shapes)
    for row in parsed.others:
        geometry = QgsGeometry()
        geometry.fromWkb(shapes[row])
        # `convertToStraightSegment` would skip a curve that has only straight parts.
        geometry = QgsGeometry(geometry.constGet().segmentize())
        if geometry.isMultipart():  # a collection may hold other things beside lines
            geometry.convertGeometryCollectionToSubclass(compat.LINE_GEOMETRY)
        shapes[row] = geometry.asWkb().data()
    return parse_lines(shapes) if len(parsed.others) else parsed


def _placed(layer: LayerSnapshot, plane: Plane, x: Floats, y: Floats, starts: Ints) -> Vertices:
    """The vertices with their longitude and latitude, unless the layer's CRS is plainly not theirs."""
    firsts = starts[:-1][:: len(starts) // 1000 + 1]
    crs = layer.crs.authid() or layer.crs.description() or "a custom CRS"
    remedy = say('Give it its true CRS with "Assign projection".')
    if np.isnan(plane.to_lonlat(x[firsts], y[firsts])[0]).mean() > 0.5:
        swapped = np.isfinite(plane.to_lonlat(y[firsts], x[firsts])[0]).all()
        fault = say(
            'Layer "{layer}" has coordinates such as ({x}, {y}), which do not fit its CRS ({crs}).',
            layer=layer.name,
            x=f"{x[0]:.7g}",
            y=f"{y[0]:.7g}",
            crs=crs,
        )
        swap = say('Its axes seem to be swapped: mend them with "Swap X and Y coordinates".')
        raise InputError(sentences(fault, swap if swapped else remedy))
    step = np.median(np.hypot(x[firsts + 1] - x[firsts], y[firsts + 1] - y[firsts]))
    if not layer.crs.isGeographic() and 0 < step < 0.5 and not (np.hypot(x, y) > 360).any():
        raise InputError(
            sentences(
                say(
                    'Layer "{layer}" seems to be in degrees, but its CRS ({crs}) is not.',
                    layer=layer.name,
                    crs=crs,
                ),
                remedy,
            )
        )
    return Vertices(x, y, *plane.to_lonlat(x, y))


def _require_room(layer: LayerSnapshot, vertices: int) -> None:
    require_memory(
        vertices * BYTES_A_VERTEX,
        say(
            'The roads of layer "{layer}", with at least {vertices:count} vertices,',
            layer=layer.name,
            vertices=vertices,
        ),
        say("Clip the layer to the study region, or filter out its smallest roads."),
    )


def _no_roads(layer: LayerSnapshot, treatments: Sequence[Treatment]) -> InputError:
    if treatments and all(kind.closed for kind in treatments):
        classes = quoted(sorted({kind.road_class for kind in treatments}))
        return InputError(
            say(
                'Every line of layer "{layer}" is closed or not for this way of travelling; its classes are '
                "{classes}. Check ROAD_PRESET, TRAVEL_MODE and CLASS_SPEEDS.",
                layer=layer.name,
                classes=classes,
            )
        )
    return InputError(
        say(
            'Layer "{layer}" has no lines. Choose a layer of roads, and check its filter and selection.',
            layer=layer.name,
        )
    )
