"""Each open site's reach as a polygon, which holds exactly the areas that are counted in its reach."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsGeometry,
    QgsLineString,
    QgsMultiPolygon,
    QgsPoint,
    QgsPolygon,
    QgsWkbTypes,
)

from ...core.base.arrays import Floats, Ints
from ...core.base.errors import InputError
from ...core.base.monitor import Monitor
from ...core.base.notice import tr
from ...core.plans.study import Column, Outcome
from ...core.presenting.outlines import MapSheet, Mesh, signed_area
from ...core.travel.costs import CostMatrix, CostSource
from ...core.travel.roads.waiting import cancellable
from ..base import compat
from ..base.table import FeatureRows, Table, geometry_rows
from ..base.transform import wgs84
from ..pipeline import Result
from ..reading.raster import Projection
from .reach_survey import Reach, Survey, can_be_asked, fenced, first_radius_m, survey
from .results import sites_table
from .styles.catchments import style_catchments

_SHARED_FIELDS = ("site_id", "site_name", "change", "workload", "catchment")
_SHAPES_A_UNION = 100  # QGIS holds the GIL for each


def catchments_table(result: Result, source: CostSource | None, monitor: Monitor) -> Table | None:
    """None if the areas have no positions. Without a `source` to ask, the areas alone give the outline."""
    outcome, area_rows = result.of_mode().outcome, result.loaded.area_rows
    study, sites = outcome.study, outcome.plan.open_sites
    if not study.areas.located.any():
        return None
    pairs, every_limit = study.costs.area_site, np.where(outcome.plan.is_open, outcome.site_catchments, -1)
    in_reach = pairs.select(pairs.values <= every_limit[pairs.destinations]).transposed()
    limits, crs = every_limit[sites], area_rows.crs
    if not can_be_asked(source) and QgsWkbTypes.geometryType(area_rows.wkb_type) == compat.POLYGON_GEOMETRY:
        shapes = [dissolved(area_rows, _row(in_reach, site)[0], monitor) for site in sites]
    else:
        crs = crs if crs.isValid() else wgs84()
        shapes = _outlined(outcome, source, in_reach, limits, crs, monitor)
    columns = [column for column in sites_table(result).columns if column.name in _SHARED_FIELDS]
    columns.append(Column("limit", tr("Catchment ({unit})", unit=study.costs.unit), limits))
    style = partial(style_catchments, outcome=outcome)
    return Table(tr("Catchments"), columns, geometry_rows(shapes, QgsMultiPolygon().wkbType(), crs), style)


def _row(matrix: CostMatrix, row: int) -> tuple[Ints, Floats]:
    pairs = slice(*matrix.row_starts[row : row + 2])
    return matrix.destinations[pairs], matrix.values[pairs]


def dissolved(rows: FeatureRows, chosen: Ints, monitor: Monitor) -> QgsGeometry:
    shapes = [rows.features[row].geometry() for row in chosen]
    shapes = [each if each.isGeosValid() else each.makeValid() for each in shapes if not each.isEmpty()]
    shapes.sort(key=lambda each: each.boundingBox().xMinimum())
    while len(shapes) > 1:
        groups, shapes = (
            [shapes[at : at + _SHAPES_A_UNION] for at in range(0, len(shapes), _SHAPES_A_UNION)],
            [],
        )
        for group in groups:
            monitor.check()
            shapes.append(QgsGeometry.unaryUnion(group))
    if not shapes:
        return QgsGeometry()
    shape = QgsGeometry(shapes[0].constGet().segmentize())
    shape.convertToMultiType()
    shape.convertGeometryCollectionToSubclass(compat.POLYGON_GEOMETRY)
    shape.get().dropZValue()
    shape.get().dropMValue()
    return shape


def _outlined(
    outcome: Outcome,
    source: CostSource | None,
    in_reach: CostMatrix,
    limits: Floats,
    crs: QgsCoordinateReferenceSystem,
    monitor: Monitor,
) -> list[QgsGeometry]:
    study, sites = outcome.study, outcome.plan.open_sites
    areas = study.areas
    sheet = MapSheet.around(areas.lon[areas.located], areas.lat[areas.located])
    reach = _reach(outcome, in_reach, limits, sheet, past_areas=can_be_asked(source))
    shapes = [QgsGeometry() for _ in sites]
    if not len(reach.sites):
        return shapes
    found = None
    if source is not None and can_be_asked(source):
        try:
            found = survey(source, study, reach, sheet, monitor)
        except InputError as error:
            monitor.info(tr("The catchments are drawn from the areas alone. {why}", why=error.notice))
    found = found or fenced(study, reach, sheet)
    projection = Projection(crs, QgsCoordinateTransformContext(), monitor)
    for site, rings in zip(reach.sites, _rings(found, reach, in_reach, monitor)):
        if rings:
            shapes[int(np.searchsorted(sites, site))] = _polygon(rings, sheet, projection)
    return shapes


def _reach(
    outcome: Outcome, in_reach: CostMatrix, limits: Floats, sheet: MapSheet, *, past_areas: bool
) -> Reach:
    """A site without a position, as in a cost table, is taken to lie amid its areas."""
    areas, sites, rows = outcome.study.areas, outcome.study.sites, outcome.plan.open_sites
    homes, xy = sheet.xy(areas.lon, areas.lat), sheet.xy(sites.lon[rows], sites.lat[rows])
    located, radii = areas.located, np.zeros(len(rows))
    for number, site in enumerate(rows):
        members, costs = _row(in_reach, site)
        members, costs = members[located[members]], costs[located[members]]
        if np.isnan(xy[number]).any() and len(members):
            xy[number] = homes[members].mean(axis=0)
        metres = np.hypot(*(homes[members] - xy[number]).T)
        radii[number] = first_radius_m(metres, costs, limits[number] if past_areas else 0)
    placed = np.isfinite(xy).all(axis=1)
    return Reach(rows[placed], xy[placed], limits[placed], radii[placed])


def _rings(found: Survey, reach: Reach, in_reach: CostMatrix, monitor: Monitor) -> Iterator[list[Floats]]:
    """The plan decides for the areas, and the survey only for the ground between them."""
    mesh = cancellable(monitor, Mesh, found.xy, len(found.areas))
    for number, (site, limit) in enumerate(zip(reach.sites, reach.limits)):
        monitor.check()
        costs = np.full(len(found.xy), np.inf)
        points, known = _row(found.costs, number)
        costs[points] = known
        inside = costs <= limit
        inside[: len(found.areas)] = np.isin(found.areas, _row(in_reach, site)[0])
        yield mesh.rings(inside, costs, limit)


def _polygon(rings: list[Floats], sheet: MapSheet, projection: Projection) -> QgsGeometry:
    """Each hole belongs to the smallest outer ring around it."""
    lon, lat = sheet.lonlat(np.concatenate(rings))
    x, y = projection.xy(lon, lat)
    if projection.crs.isGeographic():
        x = x + 360 * np.round((lon - x) / 360)
    ends, areas = (
        np.cumsum([len(ring) for ring in rings])[:-1],
        np.array([signed_area(ring) for ring in rings]),
    )
    lines = [QgsLineString(xs.tolist(), ys.tolist()) for xs, ys in zip(np.split(x, ends), np.split(y, ends))]
    parts, shells = [], []
    for number in np.argsort(areas)[np.count_nonzero(areas <= 0) :]:
        parts.append(QgsPolygon())
        parts[-1].setExteriorRing(lines[number])
        shells.append(QgsGeometry(parts[-1].clone()))
    engines = [QgsGeometry.createGeometryEngine(shell.constGet()) for shell in shells]
    for engine in engines:
        engine.prepareGeometry()
    for number in np.flatnonzero(areas < 0):
        corner: QgsPoint = lines[number].startPoint()
        for part, engine in zip(parts, engines):
            if engine.contains(corner):
                part.addInteriorRing(lines[number])
                break
    whole = QgsMultiPolygon()
    for part in parts:
        whole.addGeometry(part)
    return QgsGeometry(whole)
