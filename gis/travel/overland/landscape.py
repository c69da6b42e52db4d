"""Lay the roads, the water, the barriers and the hills on one grid."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from qgis.core import QgsCoordinateTransformContext, QgsGeometry, QgsLineString

from ....core.base.arrays import Floats, Ints, Mask
from ....core.base.errors import InputError
from ....core.base.monitor import Monitor
from ....core.base.notice import Remedy, say
from ....core.inputs.band_labels import BandUnit
from ....core.inputs.places import Places
from ....core.travel.overland import open_land
from ....core.travel.overland.ground import MINUTES_A_METRE, FrictionSurface, Segments, draw_roads
from ....core.travel.overland.leaks import draw_beside_water, filled_rivers, pinches
from ....core.travel.overland.ties import Crosses
from ....core.travel.roads import traits
from ....core.travel.roads.network import Lines
from ....core.travel.roads.settings import RoadSettings
from ....core.travel.roads.waiting import cancellable
from ...base.transform import wgs84
from ...reading.boundary import edges_of
from ...reading.raster import Projection, Raster, RasterSnapshot
from ...reading.shapes import PreparedShapes, Stencil, read_shapes
from ...reading.snapshot import LayerSnapshot
from .grids import RasterGrid, open_grid, read_friction
from .values import read_heights
from .water import Water, read_water

USUAL_OFF_ROAD_KMH = 3.0
# Where people may also ride, a cell that is crossed no faster than this is crossed on foot.
FASTEST_WALK_KMH = 7.0
_LONGEST_SEGMENT_M = 2e6


@dataclass(frozen=True, eq=False)
class Layers:
    """What the ground is made from. Without `friction` it is open land, crossed at `off_road_kmh`."""

    friction: RasterSnapshot | None = None
    elevation: RasterSnapshot | None = None
    roads: LayerSnapshot | None = None
    barriers: LayerSnapshot | None = None
    water: LayerSnapshot | None = None
    off_road_kmh: float = USUAL_OFF_ROAD_KMH
    grid_m: float | None = None
    friction_unit: BandUnit | None = None
    height_unit: BandUnit | None = None


@dataclass(frozen=True, eq=False)
class Landscape:
    """`has_sea` and `has_rivers` say what the road layer showed of them. Only ferries cross `afloat`."""

    grid: RasterGrid
    ground: FrictionSurface
    crosses: Crosses | None
    has_sea: bool
    has_rivers: bool
    afloat: Ints


def lay_out(
    layers: Layers,
    lines: Lines | None,
    settings: RoadSettings,
    areas: Places,
    sites: Places,
    monitor: Monitor,
) -> Landscape:
    """Water closes the ground, and roads bridge it. Barriers come last, so they close roads too."""
    if layers.friction is not None:
        with monitor.stage(0.0, 0.5):
            grid, friction = read_friction(
                Raster(layers.friction, monitor), layers.friction_unit, areas, sites, layers.grid_m, monitor
            )
        roads, water, has_sea = _roads(grid, lines, settings), Water(), False
    else:
        lon, lat = np.r_[areas.lon, sites.lon], np.r_[areas.lat, sites.lat]
        projection = Projection(wgs84(), QgsCoordinateTransformContext(), monitor)
        grid = open_grid(*_main_body(lon, lat, lines), settings.max_snap_m, layers.grid_m, projection)
        roads = _roads(grid, lines, settings)
        water = Water() if layers.roads is None else read_water(layers.roads, projection.crs, monitor)
        projection.bring_round(grid.frame, (*water.coastlines, *water.rivers))
        homes = open_land.marked(grid.frame.shape, *grid.place(lon, lat))
        land, has_sea = _land(grid, homes, roads, water, settings.max_snap_m, monitor)
        friction = np.where(land, np.float32(MINUTES_A_METRE / layers.off_road_kmh), np.float32(np.inf))
    monitor.progress(0.6)
    waters = (*water.rivers, *_obstacles(friction, grid, layers.water, "waterway", monitor))
    ashore = friction < np.inf
    paces = _bridged(friction, grid, roads, waters, monitor)
    afloat = np.zeros(0, dtype=np.int64)
    if len(roads) > 1:
        ferries = np.full_like(friction, np.inf)
        draw_roads(ferries, roads[-1], monitor)
        afloat = np.flatnonzero((ferries < np.inf) & ~ashore)
    barriers = _obstacles(friction, grid, layers.barriers, "barrier", monitor)
    if barriers:
        friction[Stencil(barriers).wall(grid.frame)] = np.inf
    if not (friction < np.inf).any():
        raise InputError(say("Barriers and water cover all the ground. Check the filters of their layers."))
    pinched = None if layers.friction is None else pinches(friction, paces < np.inf, grid.span, monitor)
    heights = None
    if layers.elevation is not None:
        raster = Raster(layers.elevation, monitor)
        heights = read_heights(
            raster, layers.height_unit, grid.frame, grid.projection, friction < np.inf, monitor
        )
    on_foot = 0.0 if settings.rules.walking else MINUTES_A_METRE / FASTEST_WALK_KMH
    friction *= settings.time_factor
    ground = FrictionSurface(
        friction, grid.steps_m(monitor), heights, on_foot * settings.time_factor, pinched
    )
    crosses = _crossing(grid, (*barriers, *waters))
    return Landscape(grid, ground, crosses, has_sea, bool(waters), afloat)


def _bridged(
    friction: Floats,
    grid: RasterGrid,
    roads: tuple[Segments, ...],
    waters: tuple[QgsGeometry, ...],
    monitor: Monitor,
) -> Floats:
    """Close the water and draw the roads on the `friction`. Returns the friction of the roads alone."""
    paces, crosses = np.full_like(friction, np.inf), _crossing(grid, waters)
    if crosses is not None:
        wet = Stencil(waters).wall(grid.frame)
        friction[wet] = np.inf
        leaks = draw_beside_water(paces, roads[0], wet, friction < np.inf, crosses, monitor) if roads else 0
        roads = roads[1:]
        if leaks:
            monitor.warn(
                "river_leaks",
                say(
                    "In {n} cell a road has no room on its own bank, so the water can be crossed there "
                    "without a bridge. Use smaller travel cells (GRID_SIZE).",
                    "In {n} cells a road has no room on its own bank, so the water can be crossed there "
                    "without a bridge. Use smaller travel cells (GRID_SIZE).",
                    n=leaks,
                ).offering(Remedy(say("Halve the cells"), {"GRID_SIZE": round(grid.cell_m / 2)})),
            )
    for segments in roads:
        draw_roads(paces, segments, monitor)
    if roads and crosses is None and (filled := filled_rivers(friction, paces < np.inf)):
        monitor.warn(
            "river_leaks",
            say(
                "Roads run along {cells} cells of a narrow strip of no data, such as a river, and let "
                "people cross it there. Give the river as a layer of its own too (WATER), so that only "
                "bridges cross it.",
                cells=filled,
            ),
        )
    np.minimum(friction, paces, out=friction)
    return paces


def _land(
    grid: RasterGrid, homes: Mask, roads: tuple[Segments, ...], water: Water, reach_m: float, monitor: Monitor
) -> tuple[Mask, bool]:
    """The cells that can be crossed on foot, and whether a coastline showed any sea."""
    known = np.where(homes, np.float32(0), np.float32(np.inf))
    if roads:
        draw_roads(known, roads[0], monitor)
    land, has_sea = cancellable(monitor, open_land.within, known < np.inf, reach_m / grid.cell_m), False
    if water.coastlines:
        at_sea = _sea(grid, water.coastlines, homes, monitor)
        land, has_sea = land & ~at_sea, bool(at_sea.any())
    land[[0, -1]] = land[:, [0, -1]] = False
    return land, has_sea


def _main_body(lon: Floats, lat: Floats, lines: Lines | None) -> tuple[Floats, Floats]:
    """The points that the grid must hold. One that strayed a degree beyond all roads would make it coarse."""
    kept = np.isfinite(lon + lat)
    if lines is not None:
        middle = lines.vertices.lon[np.isfinite(lines.vertices.lon)][0]
        east, roads_east = ((each - middle + 180) % 360 for each in (lon, lines.vertices.lon))
        for axis, of_roads in ((east, roads_east), (lat, lines.vertices.lat)):
            kept &= (axis >= np.nanmin(of_roads) - 1) & (axis <= np.nanmax(of_roads) + 1)
        if not kept.any():
            raise _roads_elsewhere(lines)
    return lon[kept], lat[kept]


def _roads(grid: RasterGrid, lines: Lines | None, settings: RoadSettings) -> tuple[Segments, ...]:
    """The segments on land, and then those of ferries. A ferry's wait is spread over its crossing."""
    if lines is None:
        return ()
    kmh, is_ferry = (
        np.maximum(lines.forward_kmh, lines.backward_kmh),
        traits.having(lines.traits, traits.FERRY),
    )
    pace = MINUTES_A_METRE / np.where(kmh > 0, kmh, np.nan)
    if is_ferry.any():
        pace[is_ferry] += settings.usual_ferry_wait / np.maximum(lines.only(is_ferry).length_m()[is_ferry], 1)
    starts = np.delete(np.arange(len(lines.vertices)), lines.starts[1:] - 1)
    owners = np.repeat(lines.roads, np.diff(lines.starts) - 1)
    columns, rows = (
        each[np.array([starts, starts + 1])] for each in grid.place(lines.vertices.lon, lines.vertices.lat)
    )
    every = Segments(columns, rows, pace[owners])
    # Far from a grid, a projection may fold the world, and a segment on the fold would span the grid.
    whole = np.abs(columns[1] - columns[0]) * grid.cell_m < _LONGEST_SEGMENT_M
    usable = whole & (kmh[owners] > 0) & every.on(grid.frame.shape)
    if not usable.any():
        raise _roads_elsewhere(lines)
    return every.take(usable & ~is_ferry[owners]), every.take(usable & is_ferry[owners])


def _roads_elsewhere(lines: Lines) -> InputError:
    return InputError(
        say(
            'No road of layer "{layer}" is near the areas and sites. Check that they cover the same region, '
            "and its CRS.",
            layer=lines.layer,
        )
    )


def _sea(grid: RasterGrid, coastlines: tuple[QgsGeometry, ...], homes: Mask, monitor: Monitor) -> Mask:
    columns, rows = edges_of(coastlines, grid.frame.place)
    coast = Stencil(coastlines).wall(grid.frame)
    return cancellable(monitor, open_land.sea, coast, columns, rows, homes)


def _obstacles(
    friction: Floats, grid: RasterGrid, layer: LayerSnapshot | None, noun: str, monitor: Monitor
) -> tuple[QgsGeometry, ...]:
    if layer is None:
        return ()
    shapes = read_shapes(layer, grid.projection.crs, noun, monitor)
    grid.projection.bring_round(grid.frame, shapes)
    if not (Stencil(shapes).cells(grid.frame, touched=True) & (friction < np.inf)).any():
        monitor.warn(
            "idle_barriers",
            say('Nothing in layer "{layer}" closes any ground. Check its CRS and filter.', layer=layer.name),
        )
    return shapes


def _crossing(grid: RasterGrid, shapes: tuple[QgsGeometry, ...]) -> Crosses | None:
    if not shapes:
        return None
    obstacles = PreparedShapes(shapes)

    def crosses(column: float, row: float, to_column: float, to_row: float) -> bool:
        x, y = grid.frame.xy([column, to_column], [row, to_row])
        return obstacles.meet(QgsGeometry(QgsLineString(x.tolist(), y.tolist())))

    return crosses
