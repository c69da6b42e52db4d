"""What tells a reader where they are on a map: roads, zones and towns, and whom to credit for them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np
from qgis.core import QgsGeometry, QgsLineString, QgsMultiPolygon, QgsWkbTypes
from scipy.spatial import cKDTree

from ....core.base.geodesy import geocentric_m
from ....core.base.monitor import Monitor
from ....core.base.notice import tr
from ....core.inputs.site_names import one_direction
from ....core.inputs.tables.ids import NO_ZONE
from ....core.plans.study import Column, Study
from ....core.travel.costs import CostSource, Unseen
from ....core.travel.roads import traits
from ....core.travel.roads.osm import looks_like_openstreetmap
from ...base import compat
from ...base.main_thread import on_main_thread
from ...base.table import Table, geometry_rows, point_rows
from ...base.transform import wgs84
from ...pipeline import LoadedStudy
from ...reading.place_names import places_beside, read_places
from ...reading.snapshot import LayerSnapshot
from ...travel.network.reading import read_roads
from ...travel.network.source import NetworkCosts
from ...travel.overland.source import OverlandCosts
from ..catchments import dissolved
from ..styles.marks import style_roads, style_towns, style_zones

# More zones than this would hide the colours.
_MOST_ZONES = 60
_MOST_TOWNS, _TOWN_RADIUS_M = 12, 1500.0
# Named towns lie at least this share of the region's width apart.
_TOWNS_APART = 0.07


def road_layer(source: CostSource | None) -> LayerSnapshot | None:
    if isinstance(source, OverlandCosts):
        return source.layers.roads
    return source.roads if isinstance(source, NetworkCosts) else None


def roads_table(source: CostSource | None, monitor: Monitor) -> Table | None:
    """The roads that people may use. Their layer may also hold rivers, borders and ferries."""
    if not isinstance(source, (NetworkCosts, OverlandCosts)) or (layer := road_layer(source)) is None:
        return None
    lines = read_roads(layer, source.settings.rules, Unseen(monitor)).lines
    lines = lines.only(~traits.having(lines.traits, traits.FERRY))
    lon, lat, starts = lines.vertices.lon.tolist(), lines.vertices.lat.tolist(), lines.starts.tolist()
    shapes = (QgsGeometry(QgsLineString(lon[a:b], lat[a:b])) for a, b in zip(starts, starts[1:]))
    return Table(tr("Roads"), [], geometry_rows(shapes, compat.WKB_LINE, wgs84()), style_roads)


def zones_table(loaded: LoadedStudy, monitor: Monitor) -> Table | None:
    rows, names = loaded.area_rows, sorted(set(loaded.study.zones or ()) - {NO_ZONE})
    if QgsWkbTypes.geometryType(rows.wkb_type) != compat.POLYGON_GEOMETRY or len(names) > _MOST_ZONES:
        return None
    zones = np.array(loaded.study.zones)
    shapes = [dissolved(rows, np.flatnonzero(zones == name), monitor) for name in names]
    outlines = geometry_rows(shapes, QgsMultiPolygon().wkbType(), rows.crs)
    return Table(tr("Zones"), [Column("name", tr("Zone"), names)], outlines, style_zones)


def towns_table(
    study: Study, places: LayerSnapshot | None, source: CostSource | None, monitor: Monitor
) -> Table | None:
    """The places with the most clients around them. Without a layer, those of the roads' own file."""
    if places is None and (roads := road_layer(source)) is not None:
        places = on_main_thread(lambda: places_beside(roads), monitor)
    if places is None or not (towns := read_places(places, "", Unseen(monitor))).names:
        return None
    areas, spots = study.areas, geocentric_m(towns.lon, towns.lat)
    homes, clients = geocentric_m(areas.lon, areas.lat)[areas.located], areas.clients[areas.located]
    tree, apart_m = cKDTree(homes), _TOWNS_APART * np.ptp(homes, axis=0).max()
    around = np.array([clients[near].sum() for near in tree.query_ball_point(spots, _TOWN_RADIUS_M)])
    # Of two like towns, the one farther from those already named tells the reader more.
    room_m = np.where(
        tree.query(spots)[0] <= max(apart_m, _TOWN_RADIUS_M), np.ptp(homes, axis=0).max() + 1, 0
    )
    chosen: list[int] = []
    while (room_m > apart_m).any() and len(chosen) < _MOST_TOWNS:
        chosen.append(int((np.sqrt(around + 1) * room_m * (room_m > apart_m)).argmax()))
        room_m = np.minimum(room_m, np.linalg.norm(spots - spots[chosen[-1]], axis=1))
    names = Column("name", tr("Name"), [one_direction(towns.names[row]) for row in chosen])
    return Table(tr("Towns"), [names], point_rows(towns.lon[chosen], towns.lat[chosen]), style_towns)


def credits_of(layers: Sequence[LayerSnapshot | None]) -> Iterator[str]:
    """What the layers' metadata ask for, and OpenStreetMap's credit where its data is recognised."""
    for layer in filter(None, layers):
        yield from layer.rights
        if looks_like_openstreetmap(layer.fields.names()) or layer.fields.lookupField("osm_id") >= 0:
            yield tr("© OpenStreetMap contributors")
