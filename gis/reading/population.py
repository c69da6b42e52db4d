"""Rasters of people to areas, a zone and a strip at a time."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np
from qgis.core import QgsGeometry, QgsPoint

from ...core.base.arrays import Floats, Ints
from ...core.base.errors import InputError
from ...core.base.limits import require_memory
from ...core.base.monitor import Monitor
from ...core.base.notice import Remedy, quoted, say, tr
from ...core.inputs.cell_shares import shares_inside
from ...core.inputs.census import census_factors
from ...core.inputs.population import Gatherer, cells_across
from ...core.inputs.raster_reach import RasterReach
from ..base import compat
from ..base.table import FeatureRows, geometry_rows
from .boundary import BoundaryInput, Zone, edges_of, read_zones
from .mosaic import Mosaic, Tiles
from .people_bands import PeopleBand, people_bands
from .raster import Raster, RasterSnapshot

MANY_AREAS = 200_000
BYTES_AN_AREA = 700
_CELLS_A_STRIP = 1_000_000


@dataclass(frozen=True)
class PopulationInput:
    """`tiles` join up side by side. Their `bands` and the `added` rasters add up to the clients.

    Without `bands` the tiles' own descriptions decide, and with none at all the tiles give only the grid.
    """

    tiles: tuple[RasterSnapshot, ...]
    size_m: float
    boundary: BoundaryInput | None = None
    is_density: bool = False
    bands: tuple[int, ...] | None = None
    added: tuple[RasterSnapshot, ...] = ()
    groups: tuple[RasterSnapshot, ...] = ()
    no_data: tuple[float, ...] | None = None


@dataclass(frozen=True, eq=False)
class PopulatedAreas:
    """Points in the first raster's CRS. `zone_rows` index the `zones`, which have `in_raster` unscaled."""

    rows: FeatureRows
    clients: Floats
    groups: list[tuple[str, Floats]]
    zone_rows: Ints
    zones: Sequence[Zone]
    in_raster: Floats


def read_population(spec: PopulationInput, monitor: Monitor) -> PopulatedAreas:
    name = spec.tiles[0].name
    layers, group_names = _layers(spec, monitor)
    bands = [band for field in layers for tiles in field for band in tiles]
    mosaic = Mosaic(bands, monitor)
    zones = (
        [Zone()]
        if spec.boundary is None
        else read_zones(spec.boundary, mosaic.frame, mosaic.projection, monitor)
    )
    while True:
        reach = RasterReach(
            mosaic.frame, sum(zone.shape.area() for zone in zones if zone.shape) / mosaic.frame.cell_area
        )
        found = []
        for number, zone in enumerate(zones):
            with monitor.stage(0.8 * number / len(zones), 0.8 * (number + 1) / len(zones)):
                found.append(_gathered(mosaic, layers, zone, spec.size_m, reach, monitor))
        if not sum(band.finds_code() for band in bands):
            break
        for band in bands:
            band.forget()
    in_raster = np.array([each[2].sum() for each in found])
    _check_reach(spec, reach, in_raster, zones, monitor)
    census = np.array([zone.census for zone in zones])
    if spec.boundary is not None and spec.boundary.total_field:
        factors = census_factors([zone.name for zone in zones], in_raster, census, monitor)
        found = [_scaled(*each) for each in zip(found, zones, factors)]
    x, y, clients, *groups = np.hstack(found)
    for band in bands:
        band.report(monitor)
    mosaic.report()
    _report(name, spec.size_m, mosaic, clients, monitor)
    return PopulatedAreas(
        geometry_rows(_points(x, y, monitor), compat.WKB_POINT, spec.tiles[0].crs),
        clients,
        list(zip(group_names, groups)),
        np.repeat(np.arange(len(zones)), [each.shape[1] for each in found]),
        zones,
        in_raster,
    )


def _layers(spec: PopulationInput, monitor: Monitor) -> tuple[list[list[Tiles]], list[str]]:
    """What adds up to the clients, and then to each group; and the groups' names."""

    def opened(snapshots: Sequence[RasterSnapshot]) -> Tiles:
        return [PeopleBand(Raster(each, monitor), spec.is_density, spec.no_data) for each in snapshots]

    numbers = (
        [each.band for each in people_bands(spec.tiles[0], monitor)] if spec.bands is None else spec.bands
    )
    clients = [opened([replace(tile, band=number) for tile in spec.tiles]) for number in numbers]
    clients += [opened([band]) for each in spec.added for band in people_bands(each, monitor)]
    groups, names = [], []
    for snapshot in spec.groups:
        descriptions = Raster(snapshot, monitor).descriptions
        for number, description in descriptions.items():
            groups.append([opened([replace(snapshot, band=number)])])
            name = snapshot.name if len(descriptions) == 1 else description or f"{snapshot.name}_{number}"
            names.append(re.sub(r"\W+", "_", name).strip("_"))
    return [clients, *groups], names


def _gathered(
    mosaic: Mosaic, layers: list[list[Tiles]], zone: Zone, size_m: float, reach: RasterReach, monitor: Monitor
) -> Floats:
    """The x, the y, the clients and the groups of a zone's areas. Only the cells around the zone are read."""
    edges = None if zone.shape is None else edges_of([zone.shape], mosaic.frame.place)
    window = mosaic.frame.whole if edges is None else mosaic.frame.around(edges[0], edges[1], 1)
    if not window.rows or not window.columns:
        return np.zeros((2 + len(layers), 0))
    frame = mosaic.frame.part(window)
    wide_m, km2 = mosaic.projection.cell_sizes(frame)
    tall = float(cells_across(size_m, np.array(np.median(1e6 * km2 / wide_m))))
    gatherer = Gatherer(tall, cells_across(size_m, wide_m), len(layers))
    for strip in window.strips(_CELLS_A_STRIP):
        monitor.progress((strip.top - window.top) / window.rows)
        inside = (
            np.ones((strip.rows, strip.columns))
            if edges is None
            else shares_inside(edges[0], edges[1], strip)
        )
        people = np.array([mosaic.people(each, strip, inside) for each in layers])
        if edges is not None:
            reach.see(strip, inside, people[0])
            people *= inside
        gatherer.add(np.fmax(people, 0, out=people), strip.top - window.top)
        require_memory(
            gatherer.count * BYTES_AN_AREA,
            say("At least {areas} areas", areas=gatherer.count),
            say("Raise the size of an area (CELL_SIZE), or give a boundary (BOUNDARY)."),
        )
    squares = gatherer.squares()
    squares[:2] = frame.xy(squares[0], squares[1])
    if zone.shape is not None:
        _move_inside(squares, zone.shape, mosaic.frame.cell_area**0.5, monitor)
    return squares


def _move_inside(squares: Floats, shape: QgsGeometry, cell: float, monitor: Monitor) -> None:
    """The centre of a cell that the boundary cuts may lie outside it."""
    engine = QgsGeometry.createGeometryEngine(shape.constGet())
    engine.prepareGeometry()
    for row, xy in enumerate(squares[:2].T.tolist()):
        if not engine.contains(point := QgsPoint(*xy)):
            monitor.check()
            part = QgsGeometry(shape).clipped(point.boundingBox().buffered(cell / 2)).pointOnSurface()
            squares[:2, row] = xy if part.isEmpty() else tuple(part.asPoint())


def _scaled(squares: Floats, zone: Zone, factor: float) -> Floats:
    """A zone with a count and with nobody in the raster becomes one area."""
    if np.isinf(factor) and zone.shape is not None:
        return np.c_[[*zone.shape.pointOnSurface().asPoint(), zone.census, *squares[3:].sum(axis=1)]]
    return np.r_[squares[:2], squares[2:] * factor][:, : None if factor else 0]


def _points(x: Floats, y: Floats, monitor: Monitor) -> Iterator[QgsGeometry]:
    for row, xy in enumerate(zip(x.tolist(), y.tolist())):
        if not row % 2000:
            monitor.progress(0.8 + 0.2 * row / len(x))
        yield QgsGeometry(QgsPoint(*xy))


def _check_reach(
    spec: PopulationInput, reach: RasterReach, people: Floats, zones: Sequence[Zone], monitor: Monitor
) -> None:
    name = spec.tiles[0].name
    if spec.boundary is None:
        if not people.any():
            raise InputError(
                say(
                    'Raster "{raster}" has no cell with people. Check that it is a raster of people, and '
                    "the band (BAND).",
                    raster=name,
                )
            )
        return
    figures = {"raster": name, "layer": spec.boundary.layer.name, "share": reach.share_without_data}
    if not people.any():
        raise InputError(
            say(
                'Layer "{layer}" lies outside raster "{raster}", or on cells without data. Check that they '
                "cover the same region, and the CRS of both.",
                **figures,
            )
            if reach.share_without_data == 1
            else say(
                'Raster "{raster}" has no cell with people inside layer "{layer}". Check that people live '
                "there, and the band (BAND).",
                **figures,
            )
        )
    if reach.people_past_the_edge >= 0.5:
        monitor.info(
            tr(
                "Left out: {people:count} people in the outer parts of the cells on the boundary's edge. "
                "Along a coast, a slightly wider boundary keeps them.",
                people=reach.people_past_the_edge,
            )
        )
    empty = [zone.name for zone, found in zip(zones, people) if not found and not zone.census >= 0]
    if reach.ends_inside:
        monitor.warn(
            "raster_ends",
            say(
                'Raster "{raster}" ends inside the boundary "{layer}", and has no data for {share:.0%} of '
                "it. Whoever lives in that part is left out. Add the missing tiles (MORE_INPUTS).",
                **figures,
            ),
        )
    elif empty:
        monitor.warn(
            "empty_zones",
            say(
                'Raster "{raster}" has nobody in these zones of layer "{layer}": {zones}. If people live '
                "there, add the missing tiles (MORE_INPUTS).",
                zones=quoted(empty),
                **figures,
            ),
        )
    elif reach.share_without_data > 0.01:
        monitor.info(
            tr(
                'Raster "{raster}" has no data for {share:.0%} of layer "{layer}". That may be water, land '
                "without houses or another country.",
                **figures,
            )
        )


def _report(name: str, size_m: float, mosaic: Mosaic, clients: Floats, monitor: Monitor) -> None:
    cell_m = float(np.sqrt(np.prod(mosaic.projection.cell_m(mosaic.frame))))
    figures = {"raster": name, "cell": round(cell_m), "areas": len(clients)}
    side_m = round(cell_m * float(cells_across(size_m, np.array(cell_m))))
    monitor.info(
        tr(
            'Raster "{raster}": {people:count} people in cells of about {cell} m, gathered into {areas} '
            "areas about {side} m across.",
            people=clients.sum(),
            side=side_m,
            **figures,
        )
    )
    if cell_m > 1.2 * size_m:
        monitor.warn(
            "coarse_raster",
            say(
                'Raster "{raster}" has cells of about {cell} m, so the areas are that large, and not {size} '
                "m. Use a finer raster if you need smaller areas.",
                size=size_m,
                **figures,
            ),
        )
    if len(clients) > MANY_AREAS:
        monitor.warn(
            "many_areas",
            say(
                "Plans for {areas} areas will be slow. Doubling the size of an area (CELL_SIZE) leaves "
                "about a third as many.",
                **figures,
            ).offering(Remedy(say("Make areas of {size} m", size=2 * size_m), {"CELL_SIZE": 2 * size_m})),
        )
