"""A source maps its roads once for all its requests. A new source gives the right costs."""

import numpy as np
import pytest

from caresites.core.base.monitor import Monitor
from caresites.core.travel.costs import CostRequest
from caresites.core.travel.roads.settings import RoadRules, RoadSettings
from caresites.gis.reading.snapshot import LayerSnapshot
from caresites.gis.travel.network import source
from caresites.tests.support.roads import ONE_WAY, drawn, places, random_town


@pytest.mark.parametrize(("kept_links", "maps"), [(10**6, 1), (0, 2)])
def test_later_requests_use_the_same_map_although_its_job_was_cancelled(monkeypatch, kept_links, maps):
    monkeypatch.setenv("CARESITES_CACHE_MB", "0")
    monkeypatch.setattr(source, "_KEPT_LINKS", kept_links)
    roads, draw = drawn(random_town(4, side=7)), np.random.default_rng(0)
    settings = RoadSettings(RoadRules(speed_field="kmh", **ONE_WAY), fastest=True)
    requests = [[places(draw.uniform(0, 1200, (count, 2)), roads) for count in (20, 3)] for _ in range(4)]

    def costs(network, points):
        monitor = Monitor()
        found = network.costs(*points, CostRequest(), monitor).area_site.dense().tolist()
        monitor.cancelled = lambda: True
        return found

    expected = [costs(source.NetworkCosts(LayerSnapshot.of(roads), settings), each) for each in requests]
    map_roads, calls = source.map_roads, []
    monkeypatch.setattr(source, "map_roads", lambda *given: calls.append(1) or map_roads(*given))
    network = source.NetworkCosts(LayerSnapshot.of(roads), settings)
    assert [costs(network, each) for each in requests] == expected
    assert len(calls) == maps
