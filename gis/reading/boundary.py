"""The polygons that bound a raster of people, as one region or as zones with their census counts."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
from qgis.core import QgsGeometry, QgsSpatialIndex

from ...core.base.arrays import Floats
from ...core.base.errors import InputError
from ...core.base.monitor import Monitor
from ...core.base.notice import quoted, say
from ...core.inputs.frame import Frame
from ...core.inputs.quantities import people_in
from ...core.inputs.tables.ids import zone_names
from ...core.travel.roads.wkb import parse_lines
from .raster import Projection
from .shapes import shapes_by_feature
from .sheets import read_sheet
from .snapshot import LayerSnapshot

_SLIVER = 0.01


@dataclass(frozen=True)
class BoundaryInput:
    layer: LayerSnapshot
    zone_field: str = ""
    total_field: str = ""

    @property
    def has_zones(self) -> bool:
        return bool(self.zone_field or self.total_field)


@dataclass(frozen=True, eq=False)
class Zone:
    """Without a `shape` it is the whole raster. `census` is NaN if there is no count."""

    name: str = ""
    shape: QgsGeometry | None = None
    census: float = math.nan


def read_zones(spec: BoundaryInput, frame: Frame, projection: Projection, monitor: Monitor) -> list[Zone]:
    """They never overlap. The parts of a zone add up their counts, unless all repeat the same one."""
    layer = spec.layer
    shapes = shapes_by_feature(layer, projection.crs, "polygon", monitor)
    shapes = {key: [each for each in parts if each.area() > 0] for key, parts in shapes.items()}
    if not any(shapes.values()):
        raise (
            InputError(
                say('Layer "{layer}" has no polygons. Choose another boundary (BOUNDARY).', layer=layer.name)
            )
            if shapes
            else layer.no_rows_error()
        )
    projection.bring_round(frame, (each for parts in shapes.values() for each in parts))
    if not spec.has_zones:
        return [Zone("", QgsGeometry.unaryUnion([each for parts in shapes.values() for each in parts]))]
    sheet = read_sheet(layer, (spec.zone_field, spec.total_field), monitor)
    names, counts = tuple(map(str, sheet.row_numbers.tolist())), np.full(len(sheet), np.nan)
    if spec.zone_field:
        names = zone_names(sheet.labels(sheet.column(spec.zone_field, "ZONE"), monitor))
    if spec.total_field:
        counts = people_in(sheet, sheet.column(spec.total_field, "ZONE_TOTAL"), monitor)
    members = defaultdict(list)
    for row, name in enumerate(names):
        members[name].append(row)
    zones = []
    for name, rows in members.items():
        parts = [each for row in rows for each in shapes.get(int(sheet.row_numbers[row]), ())]
        census = counts[rows][~np.isnan(counts[rows])].tolist() or [math.nan]
        if parts:
            zones.append(
                Zone(name, QgsGeometry.unaryUnion(parts), sum(census[: 1 if len(set(census)) == 1 else None]))
            )
    return _apart(zones, layer.name, monitor)


def _apart(zones: Sequence[Zone], layer: str, monitor: Monitor) -> list[Zone]:
    """Ground that two zones share goes to the smaller."""
    shapes = [QgsGeometry(zone.shape) for zone in zones]
    index, overlapping = QgsSpatialIndex(), []
    for row in sorted(range(len(zones)), key=lambda row: shapes[row].area()):
        monitor.check()
        whole = shapes[row].area()
        for other in index.intersects(shapes[row].boundingBox()):
            shapes[row] = shapes[row].difference(shapes[other])
        index.addFeature(row, shapes[row].boundingBox())
        if shapes[row].area() < (1 - _SLIVER) * whole:
            overlapping.append(zones[row].name)
    if overlapping:
        monitor.warn(
            "overlapping_zones",
            say(
                'Layer "{layer}" has zones that overlap smaller ones ({zones}). The ground that they share '
                "goes to the smaller, but a census count may include its people again. Filter the layer to "
                "one level.",
                layer=layer,
                zones=quoted(overlapping, 3),
            ),
        )
    return [Zone(zone.name, shape, zone.census) for zone, shape in zip(zones, shapes) if shape.area() > 0]


def edges_of(
    shapes: Sequence[QgsGeometry], place: Callable[[Floats, Floats], tuple[Floats, Floats]]
) -> Floats:
    """The columns and rows of the segments of lines or of polygons' rings, each with starts and then ends."""
    parts = [
        part for shape in shapes for part in shape.asGeometryCollection() if part.area() or not shape.area()
    ]
    parts = [part.forceRHR() if part.area() else part for part in parts]
    lines = [QgsGeometry(part.constGet().boundary()) if part.area() else part for part in parts]
    parsed = parse_lines([line.asWkb().data() for line in lines])
    starts = np.setdiff1d(np.arange(len(parsed.x)), np.cumsum(parsed.counts) - 1)
    return np.array([each[np.array([starts, starts + 1])] for each in place(parsed.x, parsed.y)])
