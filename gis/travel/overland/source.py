"""A friction raster, or open land with roads on it, as a source of travel costs."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field, replace

import numpy as np

from ....core.base.errors import InputError
from ....core.base.monitor import Monitor
from ....core.base.notice import Notice, Remedy, say, tr
from ....core.inputs.places import Places
from ....core.travel.costs import CostMatrix, CostRequest, TravelCosts
from ....core.travel.overland.further import FurtherOverland
from ....core.travel.overland.ground import FrictionSurface
from ....core.travel.overland.search import GroundSearcher
from ....core.travel.overland.ties import Ties, joined, tie_points
from ....core.travel.roads.cache import CostCache, cache_key
from ....core.travel.roads.findings import RoadOutcome, nearly_none
from ....core.travel.roads.layer_notices import LayerReporter
from ....core.travel.roads.matrix import Access, route
from ....core.travel.roads.notices import PointWarner
from ....core.travel.roads.settings import RoadSettings
from ....core.travel.roads.ties import TiedRows
from ....core.travel.roads.waiting import cancellable
from ....core.travel.time_factor import with_factor
from ..network.reading import read_roads
from ..network.source import cache_folder
from .landscape import Landscape, Layers, lay_out

# Raise it with any change to how a time is worked out.
_METHOD_VERSION = 1
# Times are rough when crossing one cell takes more than this share of the cut-off.
_COARSE_SHARE = 0.2


@dataclass(frozen=True, eq=False)
class OverlandCosts:
    """`ignored` names the parameters that were set, and that only a road network can follow.

    The ground is laid out once, around the places of the first request. Trial sites and catchments then lie
    on the same ground.
    """

    layers: Layers
    settings: RoadSettings
    ignored: tuple[str, ...] = ()
    needs_positions = True
    _laid: list[Landscape] = field(default_factory=list, init=False, repr=False)

    def costs(self, areas: Places, sites: Places, request: CostRequest, monitor: Monitor) -> TravelCosts:
        if self.ignored:
            monitor.warn(
                "network_only",
                say(
                    "These have no effect when people may leave the road: {parameters}. To close a place to "
                    "all travel, give it as a barrier (BARRIERS).",
                    parameters=self.ignored,
                ).offering(Remedy(say("Clear them"), dict.fromkeys(self.ignored))),
            )
        with monitor.stage(0.0, 0.4, tr("Laying out the ground")):
            scene = self._landscape(areas, sites, monitor)
            ties = _ties(scene, areas, sites, self.settings.max_snap_m, monitor)
            self._report(scene, ties, areas, sites, request, monitor)
        access = _access(scene.ground, ties, TiedRows(len(areas), len(sites)))
        with monitor.stage(0.4, 1.0, tr("Finding routes")):
            outcome = _outcome(GroundSearcher(scene.ground, ties.cells), access, request, monitor)
        further = FurtherOverland(scene.ground, ties.cells, access)
        return TravelCosts(
            outcome.area_site, outcome.site_site, "minutes", self._method(scene), further=further
        )

    @property
    def knows_sea(self) -> bool:
        """A coastline is known only once the ground is laid out."""
        return self.layers.friction is not None or any(scene.has_sea for scene in self._laid)

    def prober(
        self, areas: Places, sites: Places, monitor: Monitor
    ) -> Callable[[Places, Places, float], CostMatrix]:
        """Costs within a cut-off from any points, on the ground of this study. The sea has none."""
        scene = self._landscape(areas, sites, monitor)

        def costs(points: Places, ends: Places, cutoff: float) -> CostMatrix:
            ties = _ties(scene, points, ends, self.settings.max_snap_m, monitor, still=len(points))
            afloat = np.isin(ties.cells, scene.afloat) & (np.arange(len(ties.cells)) < len(points))
            ties = Ties(np.where(afloat, -1, ties.cells), ties.moved_m)
            access = _access(scene.ground, ties, TiedRows(len(points), len(ends)))
            return route(GroundSearcher(scene.ground, ties.cells), access, CostRequest(cutoff), monitor)[0]

        return costs

    def _landscape(self, areas: Places, sites: Places, monitor: Monitor) -> Landscape:
        if not self._laid:
            self._laid.append(self._lay_out(areas, sites, monitor))
        scene = self._laid[0]
        return replace(
            scene, grid=replace(scene.grid, projection=scene.grid.projection.answering_to(monitor))
        )

    def _lay_out(self, areas: Places, sites: Places, monitor: Monitor) -> Landscape:
        lines = None
        if self.layers.roads is not None:
            with monitor.stage(0.0, 0.5):
                roads = read_roads(self.layers.roads, self.settings.rules, monitor)
            LayerReporter(roads, self.settings, monitor).report()
            lines = roads.lines
        with monitor.stage(0.5, 1.0):
            return lay_out(self.layers, lines, self.settings, areas, sites, monitor)

    def _report(
        self,
        scene: Landscape,
        ties: Ties,
        areas: Places,
        sites: Places,
        request: CostRequest,
        monitor: Monitor,
    ) -> None:
        tied, routed = ties.cells >= 0, cancellable(monitor, joined, scene.ground, ties.cells, len(areas))
        friction = self.layers.friction
        closed = (
            say("Off the map, or in water or a barrier")
            if friction is None
            else say('Off the map, or on no data in "{raster}" or in a barrier', raster=friction.name)
        )
        if nearly_none(routed[: len(areas)], areas):
            raise InputError(
                say(
                    "Nearly no area has a route to any site. Of {areas} areas {lost_areas}, and of {sites} "
                    "sites {lost_sites}, lie off the map, on no data, in water or in a barrier, and ground "
                    "that cannot be crossed parts the others. Check the layers' CRS, the no-data value and "
                    "the barriers.",
                    areas=len(areas),
                    sites=len(sites),
                    lost_areas=(~tied[: len(areas)]).sum(),
                    lost_sites=(~tied[len(areas) :]).sum(),
                )
            )
        warner = PointWarner(areas, sites, monitor)
        warner.warn(
            "off_ground",
            ~tied & np.r_[areas.located, sites.located],
            say("{place}, and so without a route", place=closed),
            say("Check their positions."),
            lambda _: closed,
        )
        warner.warn(
            "moved_to_ground",
            ties.moved_m > 0,
            say("On a cell that cannot be crossed, beside one that can"),
            say("Each starts from that cell instead, with the walk to it added."),
            lambda row: say("Moved {metres:count} m to a cell that can be crossed", metres=ties.moved_m[row]),
        )
        warner.warn(
            "no_route",
            tied & ~routed,
            say("Cut off, with no route between any area and any site"),
            say("Unless they are on islands, look for barriers, missing bridges and gaps in the raster."),
            lambda row: say("No route to any site") if row < len(areas) else say("No route from any area"),
        )
        step = scene.ground.usual_step
        if step > _COARSE_SHARE * request.cutoff > 0:
            size_m = round(scene.grid.cell_m / np.ceil(step / (_COARSE_SHARE * request.cutoff))) or 1
            monitor.warn(
                "coarse_grid",
                say(
                    "A travel cell of {cell:count} m takes about {minutes:count} minutes to cross, so short "
                    "trips are rough, and those within one cell take no time. Use smaller cells (GRID_SIZE).",
                    cell=scene.grid.cell_m,
                    minutes=step,
                ).offering(Remedy(say("Use cells of {cell} m", cell=size_m), {"GRID_SIZE": size_m})),
            )

    def _method(self, scene: Landscape) -> Notice:
        layers, rules, parts = self.layers, self.settings.rules, []
        if layers.friction is None:
            parts.append(say("on foot across open land at {speed} km/h", speed=layers.off_road_kmh))
        else:
            parts.append(say('over the friction raster "{raster}"', raster=layers.friction.name))
        if layers.roads is not None and rules.walking:
            parts.append(
                say(
                    'walking at {speed} km/h along "{roads}"',
                    speed=rules.walking_kmh,
                    roads=layers.roads.name,
                )
            )
        elif layers.roads is not None and rules.typical:
            parts.append(
                say('driving a little below the speed limit along "{roads}"', roads=layers.roads.name)
            )
        elif layers.roads is not None:
            parts.append(say('driving at the speed limit along "{roads}"', roads=layers.roads.name))
        if scene.has_rivers:
            parts.append(say("crossing water only on roads and paths"))
        if layers.friction is None and not scene.has_sea:
            parts.append(say("with no coastline known"))
        if layers.barriers is not None:
            parts.append(say('around "{barriers}"', barriers=layers.barriers.name))
        parts.append(
            say("with no allowance for slopes")
            if layers.elevation is None
            else say("slower on foot up and down slopes")
        )
        method = say("the fastest routes {ways}, in {cell:count} m cells", ways=parts, cell=scene.grid.cell_m)
        return with_factor(method, self.settings.time_factor)


def _ties(
    scene: Landscape, areas: Places, sites: Places, most_m: float, monitor: Monitor, still: int = 0
) -> Ties:
    """For the areas and then the sites. The first `still` of them are not moved off a closed cell."""
    columns, rows = scene.grid.place(np.r_[areas.lon, sites.lon], np.r_[areas.lat, sites.lat])
    parts = [
        tie_points(scene.ground, columns[part], rows[part], metres, scene.crosses, monitor)
        for part, metres in ((slice(still), 0.0), (slice(still, None), most_m))
    ]
    return Ties(
        np.concatenate([each.cells for each in parts]), np.concatenate([each.moved_m for each in parts])
    )


def _access(ground: FrictionSurface, ties: Ties, roles: TiedRows) -> Access:
    """Each area and site is a vertex of its own. A moved one walks to its cell at that cell's pace."""
    rows, tied = np.r_[roles.areas, roles.arrivals, roles.arrivals], ties.cells >= 0
    legs = ties.moved_m * np.where(tied, ground.friction.take(ties.cells), 0)
    return Access(roles, np.where(tied[rows], rows, -1), legs[rows])


def _outcome(searcher: GroundSearcher, access: Access, request: CostRequest, monitor: Monitor) -> RoadOutcome:
    ground = searcher.ground
    parts = [
        ("overland", _METHOD_VERSION, access.roles, ground.on_foot),
        *(ground.friction, ground.steps_m, ground.heights, ground.pinched, searcher.cells, access.leg_costs),
    ]
    cache, key = CostCache.at(cache_folder()), cancellable(monitor, cache_key, parts)
    outcome = cancellable(monitor, cache.load, key, request)
    if outcome is not None:
        monitor.info(tr("Reused the cached trips of an earlier run: ground and places are unchanged."))
        return outcome
    outcome = RoadOutcome(*route(searcher, access, request, monitor))
    try:
        cancellable(monitor, cache.store, key, request, outcome)
    except OSError as error:
        monitor.info(tr("The trips could not be kept for the next run: {error}", error=error))
    return outcome
