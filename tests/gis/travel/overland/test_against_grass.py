"""Travel over Comoros's friction rasters, beside GRASS 8.2.1's r.cost on the same files."""

import numpy as np
import pytest
from qgis.core import QgsCoordinateTransformContext, QgsRasterLayer, QgsVectorLayer

from caresites.core.base.monitor import Monitor
from caresites.core.inputs.places import Places
from caresites.core.travel.costs import CostRequest
from caresites.core.travel.nearest import nearest_sites
from caresites.core.travel.roads.settings import RoadSettings
from caresites.gis.reading.areas_and_sites import read_sites
from caresites.gis.reading.inputs import SiteInput
from caresites.gis.reading.raster import Raster, RasterSnapshot
from caresites.gis.reading.snapshot import LayerSnapshot
from caresites.gis.travel.overland.landscape import Layers
from caresites.gis.travel.overland.source import OverlandCosts
from caresites.tests.support.data import real_data, real_layer


def snapshot(name):
    return RasterSnapshot.of(
        QgsRasterLayer(str(real_data(f"comoros/{name}.tif"))), QgsCoordinateTransformContext()
    )


@pytest.mark.parametrize(
    ("mode", "mean", "coverage"),
    [
        ("walk", 77.404009, [0.207370, 0.483692, 0.805896]),
        ("motor", 27.128338, [0.677784, 0.892520, 0.975266]),
    ],
)
def test_coverage_and_every_cells_time_equal_those_of_grass(mode, mean, coverage):
    monitor = Monitor()
    people, grass = (Raster(snapshot(name), monitor) for name in ("pop_100m", f"grass_minutes_{mode}"))
    rows, columns = np.nonzero(people.read(people.frame.whole) > 0)
    clients, expected = (each.read(each.frame.whole)[rows, columns] for each in (people, grass))
    lon, lat = people.projection.lonlat(*people.frame.xy(columns + 0.5, rows + 0.5))
    areas = Places("cells", ("",) * len(rows), np.arange(len(rows)), lon, lat, clients)
    facilities = LayerSnapshot.of(QgsVectorLayer(real_layer("comoros", "facilities")))
    sites = read_sites(SiteInput(facilities), monitor, need_positions=True).places

    source = OverlandCosts(Layers(snapshot(f"friction_{mode}")), RoadSettings())
    costs = source.costs(areas, sites, CostRequest(30), monitor)
    trips = nearest_sites(costs, np.ones(len(sites), dtype=bool), monitor)[1]

    assert [np.average(trips <= limit, weights=clients) for limit in (30, 60, 120)] == pytest.approx(
        coverage, abs=0.005
    )
    reached = trips < np.inf
    assert np.average(trips[reached], weights=clients[reached]) == pytest.approx(mean, rel=0.001)
    # GRASS measures in the map's metres, which differ from true ones by up to 0.04% here.
    np.testing.assert_allclose(trips, np.nan_to_num(expected, nan=np.inf), rtol=5e-4)
    [stranded] = [notice for notice in monitor.notices if notice.kind == "no_route"]
    assert sum(each.clients for each in stranded.culprits) == pytest.approx(10_842.07, abs=0.01)
