"""The road network as a source of travel costs."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from pathlib import Path

import numpy as np
from qgis.core import QgsApplication, QgsCoordinateTransform

from ....core.base import nouns
from ....core.base.monitor import Monitor
from ....core.base.notice import say
from ....core.inputs.places import Places
from ....core.travel.costs import CostRequest, TravelCosts
from ....core.travel.roads import osm
from ....core.travel.roads.assumptions import method
from ....core.travel.roads.cache import CostCache, cache_key
from ....core.travel.roads.findings import Findings, RoadOutcome
from ....core.travel.roads.further import FurtherOnRoads, Router
from ....core.travel.roads.layer_notices import RoadLayer
from ....core.travel.roads.matrix import route
from ....core.travel.roads.network import Lines, Plane
from ....core.travel.roads.notices import Reporter
from ....core.travel.roads.prepare import Prepared, prepare
from ....core.travel.roads.road_map import Obstacles, RoadMap, map_roads
from ....core.travel.roads.search import AcceleratedSearcher, Searcher, most_metres_a_unit
from ....core.travel.roads.settings import Engine, RoadSettings
from ....core.travel.roads.waiting import cancellable
from ...base.assets import tr
from ...base.transform import wgs84
from ...reading.shapes import read_shapes
from ...reading.snapshot import LayerSnapshot
from .barriers import Barriers
from .engine import QgisSearcher, estimated_seconds
from .gates import gates_beside, read_gates
from .plane import planes_of
from .reading import read_roads

AUTOMATIC_QGIS_S = 2.0
# A map of more links, at some 200 bytes each, is kept only once a second request shows that it is wanted.
_KEPT_LINKS = 1_000_000
# The costs between more sites than this can take hundreds of megabytes.
_MANY_SITES = 3_000
_ENGINE_NAMES = {Engine.QGIS: say("QGIS network analysis"), Engine.ACCELERATED: say("accelerated")}


def cache_folder() -> Path:
    return Path(QgsApplication.qgisSettingsDirPath()) / "caresites" / "road_costs"


@dataclass(frozen=True, eq=False)
class NetworkCosts:
    roads: LayerSnapshot
    settings: RoadSettings
    barriers: LayerSnapshot | None = None
    water: LayerSnapshot | None = None
    gates: LayerSnapshot | None = None
    needs_positions = True
    # The snapshots are frozen, so a later request, as for a trial site, need not read or map them again.
    _read: list[tuple[RoadLayer, Obstacles, list[object]]] = field(
        default_factory=list, init=False, repr=False
    )
    _mapped: list[RoadMap | None] = field(default_factory=list, init=False, repr=False)

    def costs(self, areas: Places, sites: Places, request: CostRequest, monitor: Monitor) -> TravelCosts:
        return self.with_findings(areas, sites, request, monitor)[0]

    def with_findings(
        self, areas: Places, sites: Places, request: CostRequest, monitor: Monitor
    ) -> tuple[TravelCosts, Findings]:
        """The roads are read on every run, because only their content can show that they are unchanged."""
        self._hint_at_settings(monitor)
        with monitor.stage(0.0, 0.25, tr("Reading the roads")):
            if not self._read:
                roads = read_roads(self.roads, self.settings.rules, monitor)
                self._read.append((roads, *self._obstacles(roads, monitor)))
            roads, obstacles, obstacle_key = self._read[0]
        settings = replace(self.settings, engine=self._engine(roads.lines, areas, sites))
        job = _Job(
            roads.lines, planes_of(self.roads), areas, sites, settings, obstacles, obstacle_key, self._mapped
        )
        is_lean = request.near_cutoff is not None and len(sites) > _MANY_SITES
        if is_lean:
            request = replace(request, site_cutoff=request.near_cutoff)
        with monitor.stage(0.25, 1.0):
            outcome, findings, further = job.answer(request, monitor)

        engine = _ENGINE_NAMES[settings.engine]
        monitor.info(
            tr(
                "Routing engine: {engine}, on {segments}.",
                engine=engine,
                segments=nouns.segments(findings.segments),
            )
        )
        if self.barriers and not findings.segments_barred:
            monitor.warn(
                "idle_barriers",
                say(
                    'No barrier of layer "{layer}" touches a road. Check its CRS and filter.',
                    layer=self.barriers.name,
                ),
            )
        if self.gates and not findings.gates:
            monitor.warn(
                "idle_gates",
                say(
                    'No point of layer "{layer}" closes a road. Check its CRS, and that its points lie on '
                    "the roads.",
                    layer=self.gates.name,
                ),
            )
        Reporter(roads, areas, sites, findings, settings, monitor).report()
        costs = TravelCosts(
            outcome.area_site, outcome.site_site, settings.unit, method(roads, settings), further=further
        )
        return replace(costs, among=further.among if is_lean else None), findings

    def _obstacles(self, roads: RoadLayer, monitor: Monitor) -> tuple[Obstacles, list[object]]:
        """With all that the cache's key must have of them."""
        rules, crs = self.settings.rules, self.roads.crs
        closing, water = (
            read_shapes(layer, crs, noun, monitor) if layer else ()
            for layer, noun in ((self.barriers, "barrier"), (self.water, "shape"))
        )
        found = [gates_beside(self.roads, rules, monitor)]
        found += [read_gates(self.gates, rules, monitor)] if self.gates else []
        gates = tuple(each for each in found if each is not None)
        to_roads, plane = (
            QgsCoordinateTransform(wgs84(), crs, self.roads.transform_context),
            roads.lines.plane,
        )
        obstacles = Obstacles(
            roads.walls,
            gates,
            Barriers(closing, to_roads, plane).closed_links if closing else None,
            Barriers(closing + water, to_roads, plane).blocked_legs if closing or water else None,
        )
        key: list[object] = [len(closing), *(shape.asWkb().data() for shape in closing + water)]
        key += [part for each in gates for part in vars(each).values()]
        if roads.walls is not None:
            key += [roads.walls.vertices.lon, roads.walls.vertices.lat, roads.walls.starts]
        return obstacles, key

    def _engine(self, lines: Lines, areas: Places, sites: Places) -> Engine:
        """The choice rests on sizes alone, so that the same inputs give the same bits on any computer."""
        if self.settings.engine is not Engine.AUTOMATIC:
            return self.settings.engine
        seconds = estimated_seconds(len(lines.vertices) - len(lines.roads), len(areas), len(sites))
        return Engine.QGIS if seconds <= AUTOMATIC_QGIS_S else Engine.ACCELERATED

    def _hint_at_settings(self, monitor: Monitor) -> None:
        rules = self.settings.rules
        if rules.openstreetmap:
            return
        chose_fields = rules.direction_field or rules.speed_field or rules.class_field
        if not chose_fields and osm.looks_like_openstreetmap(self.roads.fields.names()):
            monitor.warn(
                "openstreetmap_hint",
                say(
                    'Layer "{layer}" looks like OpenStreetMap data, but every line is being used alike, '
                    'footpaths included. Set "Kind of road layer" (ROAD_PRESET) to OpenStreetMap to use its '
                    "one-way streets, speeds and road classes.",
                    layer=self.roads.name,
                ),
            )
        if not rules.direction_field and (rules.value_forward or rules.value_backward or rules.value_both):
            monitor.warn(
                "no_direction_field", say("The direction values have no effect until DIRECTION_FIELD is set.")
            )


@dataclass(frozen=True, eq=False)
class _Job:
    """All that the costs depend on, apart from the cut-offs. `mapped` is shared by the jobs of one source."""

    lines: Lines
    planes: Callable[[Monitor], Plane]
    areas: Places
    sites: Places
    settings: RoadSettings
    obstacles: Obstacles
    obstacle_key: list[object]
    mapped: list[RoadMap | None]

    def answer(self, request: CostRequest, monitor: Monitor) -> tuple[RoadOutcome, Findings, FurtherOnRoads]:
        cache, key = CostCache.at(cache_folder()), cancellable(monitor, self._key)
        outcome = cancellable(monitor, cache.load, key, request)
        # The key leaves out the clients, who have a say in whether too little routes.
        if outcome and outcome.findings and not outcome.findings.nearly_nothing_routes(self.areas):
            monitor.info(
                tr("Reused the cached trips of an earlier run: roads, places and settings are unchanged.")
            )
            return outcome, outcome.findings, FurtherOnRoads(lambda later: self._router(later)[0])
        with monitor.stage(0.0, 0.35, tr("Tying areas and sites to the roads")):
            router, findings = self._router(monitor)
        with monitor.stage(0.35, 1.0, tr("Finding routes")):
            outcome = RoadOutcome(*route(router.searcher, router.access, request, monitor), findings)
        try:
            cancellable(monitor, cache.store, key, request, outcome)
        except OSError as error:
            monitor.info(tr("The trips could not be kept for the next run: {error}", error=error))
        return outcome, findings, FurtherOnRoads(router)

    def _router(self, monitor: Monitor) -> tuple[Router, Findings]:
        settings, ready = self.settings, self._prepared(monitor)
        network, access, fastest = ready.network, ready.access, settings.fastest
        sources, targets = access.search_ends()
        searcher: Searcher
        if settings.engine is Engine.QGIS:
            searcher = QgisSearcher(network, np.r_[sources, targets], fastest, monitor)
        else:
            searcher = cancellable(monitor, AcceleratedSearcher, network, sources, targets, fastest)
        xyz = network.vertices.take(access.vertices).xyz
        router = Router(searcher, access, ready.connectivity, xyz, most_metres_a_unit(network, fastest))
        return router, ready.findings

    def _prepared(self, monitor: Monitor) -> Prepared:
        lines = replace(self.lines, plane=self.planes(monitor))
        road_map = self.mapped[0] if self.mapped else None
        if road_map is None:
            with monitor.stage(0.0, 0.35):
                road_map = map_roads(lines, self.settings, self.obstacles, monitor)
            self.mapped[:] = [road_map if self.mapped or len(road_map.network.links) <= _KEPT_LINKS else None]
        with monitor.stage(0.35, 0.7):
            road_map = road_map.on(lines.plane)
            return prepare(lines, road_map, self.areas, self.sites, self.settings, self.obstacles, monitor)

    def _key(self) -> str:
        lines, vertices = self.lines, self.lines.vertices
        return cache_key(
            [
                self.settings,
                *(vertices.x, vertices.y, vertices.lon, vertices.lat),
                *(lines.starts, lines.roads, lines.forward_kmh, lines.backward_kmh, lines.traits),
                *(self.areas.lon, self.areas.lat, self.sites.lon, self.sites.lat),
                *(vars(lines.levels).values() if lines.levels else ()),
                *self.obstacle_key,
            ]
        )
