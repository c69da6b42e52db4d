"""Small road networks drawn in metres, whose costs can be worked out by hand."""

from dataclasses import dataclass, fields

import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem

from caresites.core.base.monitor import Monitor
from caresites.core.inputs.places import Places
from caresites.core.travel.costs import CostRequest, TravelCosts
from caresites.core.travel.roads.settings import Engine, RoadRules, RoadSettings
from caresites.gis.reading.snapshot import LayerSnapshot
from caresites.gis.travel.network.plane import plane_of
from caresites.gis.travel.network.source import NetworkCosts
from caresites.tests.support.monitors import Listener

from .layers import make_layer

# True to scale at its origin, and within one part in a million for 9 km around.
LOCAL = "+proj=tmerc +lat_0=45 +lon_0=10 +k=1 +ellps=WGS84 +units=m"
ENGINES = [Engine.QGIS, Engine.ACCELERATED]
ONE_WAY = {"direction_field": "way", "value_forward": "f", "value_backward": "t", "value_both": "b"}


def line(*points, **attributes):
    return {"wkt": f"LineString({', '.join(f'{x} {y}' for x, y in points)})", **attributes}


def drawn(rows, crs=LOCAL, geometry="LineString", name="roads"):
    layer = make_layer(geometry, rows, name=name)
    layer.setCrs(QgsCoordinateReferenceSystem(f"PROJ:{crs}" if crs.startswith("+") else crs))
    return layer


def places(points, like, name="points", clients=0.0):
    """Places from coordinates in the CRS of the layer `like`."""
    x, y = np.array(points, dtype=float).reshape(-1, 2).T
    lon, lat = plane_of(LayerSnapshot.of(like), Monitor()).to_lonlat(x, y)
    rows = np.arange(len(x))
    return Places(name, tuple(f"{name[0]}{row}" for row in rows), rows, lon, lat, np.zeros(len(x)) + clients)


@dataclass
class Routed:
    costs: TravelCosts
    monitor: Listener

    @property
    def table(self):
        return self.costs.area_site.dense()

    @property
    def between_sites(self):
        return self.costs.site_site.dense()

    @property
    def notices(self):
        return {notice.kind: notice for notice in self.monitor.notices}

    @property
    def log(self):
        return "\n".join(self.monitor.lines)

    @property
    def reused(self):
        return "Reused" in self.log

    def culprits(self, kind):
        return [culprit.identifier for culprit in self.notices[kind].culprits]


def routed(
    roads, areas, sites, *, cutoff=np.inf, site_cutoff=np.inf, near_cutoff=None, monitor=None, **options
):
    """In km unless `fastest`. Points are `Places` or coordinates like the roads; an area has 100 clients."""
    roads = drawn(roads) if isinstance(roads, list) else roads
    areas = areas if isinstance(areas, Places) else places(areas, roads, "areas", 100.0)
    sites = sites if isinstance(sites, Places) else places(sites, roads, "sites")
    rules = RoadRules(**{f.name: options.pop(f.name) for f in fields(RoadRules) if f.name in options})
    layers = [options.pop(name, None) for name in ("barriers", "water", "gates")]
    source = NetworkCosts(
        LayerSnapshot.of(roads),
        RoadSettings(rules, **{"fastest": False, **options}),
        *(None if layer is None else LayerSnapshot.of(layer) for layer in layers),
    )
    monitor = monitor or Listener()
    return Routed(
        source.costs(areas, sites, CostRequest(cutoff, site_cutoff, near_cutoff=near_cutoff), monitor),
        monitor,
    )


def near(expected):
    """Equal to a table of costs to within 10 parts in a million, or a centimetre."""
    return pytest.approx(np.array(expected, dtype=float), rel=1e-5, abs=1e-5)


def random_town(seed, side=9, step_m=200):
    """A bent grid with missing, doubled and one-way streets of several speeds."""
    draw = np.random.default_rng(seed)
    corners = np.stack(np.meshgrid(np.arange(side), np.arange(side)), axis=-1) * step_m
    corners = corners + draw.uniform(-0.3, 0.3, corners.shape) * step_m
    rows = []
    for grid in (corners, corners.transpose(1, 0, 2)):
        for start, end in zip(grid[:, :-1].reshape(-1, 2), grid[:, 1:].reshape(-1, 2)):
            for _ in range(draw.choice(3, p=[0.15, 0.75, 0.1])):
                bend = [(start + end) / 2 + draw.normal(0, step_m / 10, 2)][: draw.integers(2)]
                way, kmh = draw.choice(["b", "b", "b", "f", "t"]), draw.choice([20, 50, 90])
                rows.append(line(start, *bend, end, way=str(way), kmh=int(kmh)))
    return rows
