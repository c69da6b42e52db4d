"""The roads as they are travelled, before any point is tied: cleaning, gaps, delays, gates and faults."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from ...base.arrays import Mask
from ...base.errors import InputError
from ...base.monitor import Monitor
from ...base.notice import say
from . import traits
from .approach import Blocked
from .chains import degrees
from .connectivity import Soundness, assess_links, with_traps_opened
from .crossings import unsplit_crossings
from .delays import delayed
from .gaps import close_gaps
from .gates import Gates, with_gates
from .index import RoadIndex, Spots
from .near_misses import CROSSING_M, Misses, close_vertices, near_misses
from .network import Lines, Network, Plane, Vertices, build_network
from .residents import secluded_links, with_quays_open
from .settings import RoadSettings
from .waiting import cancellable, meanwhile
from .walls import Walls


@dataclass(frozen=True, eq=False)
class Obstacles:
    """`barred` tells which links a barrier closes, and `blocked` which legs one stops."""

    walls: Lines | None = None
    gates: tuple[Gates, ...] = ()
    barred: Callable[[Network, Monitor], Mask] | None = None
    blocked: Blocked | None = None


@dataclass(frozen=True, eq=False)
class Faults:
    """`misses` and `crossings` are on the links as `drawn`. The crossings lie at `crossed`."""

    drawn: Network
    misses: Misses
    crossings: Spots
    crossed: Vertices
    gaps_closed: int


@dataclass(frozen=True, eq=False)
class RoadMap:
    """It serves any areas and sites. `secluded` is by link."""

    network: Network
    index: RoadIndex
    soundness: Soundness
    secluded: Mask
    walls: Walls | None
    gates: int
    faults: Faults

    def on(self, plane: Plane) -> RoadMap:
        """For a later job, since a plane answers to one job's Cancel."""
        return replace(self, network=replace(self.network, plane=plane), index=self.index.on(plane))


def map_roads(lines: Lines, settings: RoadSettings, obstacles: Obstacles, monitor: Monitor) -> RoadMap:
    drawn, gaps_closed = _cleaned(lines, settings, monitor)
    close = meanwhile(monitor, close_vertices, drawn, CROSSING_M)
    index = RoadIndex(drawn, monitor)
    states_junctions = settings.rules.openstreetmap or lines.levels is not None
    crossings = Spots.none(0) if states_junctions else unsplit_crossings(drawn, index, monitor)
    network, gates = _as_travelled(drawn, index, settings, obstacles, monitor)
    soundness = cancellable(monitor, assess_links, network)
    secluded = cancellable(monitor, secluded_links, network, soundness.pieces)
    misses = near_misses(drawn, index, close(), settings.rules, monitor)
    if network.vertices is not drawn.vertices:
        index = RoadIndex(network, monitor)
    faults = Faults(drawn, misses, crossings, drawn.along(crossings.links, crossings.shares), gaps_closed)
    return RoadMap(
        network, index, soundness, secluded, _walls(obstacles, drawn.plane, monitor), gates, faults
    )


def _walls(obstacles: Obstacles, plane: Plane, monitor: Monitor) -> Walls | None:
    if obstacles.walls is None:
        return None
    courses = cancellable(monitor, build_network, replace(obstacles.walls, plane=plane))
    return Walls(courses, monitor) if len(courses.links) else None


def _cleaned(lines: Lines, settings: RoadSettings, monitor: Monitor) -> tuple[Network, int]:
    network = cancellable(monitor, build_network, lines)
    if not len(network.links):
        raise InputError(
            say('Every line of layer "{layer}" has zero length. Choose a layer of roads.', layer=lines.layer)
        )
    monitor.progress(0.6)
    return close_gaps(network, settings.tolerance_m, monitor) if settings.tolerance_m else (network, 0)


def _as_travelled(
    network: Network, index: RoadIndex, settings: RoadSettings, obstacles: Obstacles, monitor: Monitor
) -> tuple[Network, int]:
    """With its delays, its gates and its loose ends; and the number of gates."""
    if settings.fastest:
        network = cancellable(monitor, delayed, network, settings)
    network, gates = with_gates(network, index, obstacles.gates, monitor)
    network = cancellable(monitor, with_quays_open, network)
    if settings.open_traps:
        network = cancellable(monitor, with_traps_opened, network)
    return _with_loose_ends_open(network, monitor), gates


def _with_loose_ends_open(network: Network, monitor: Monitor) -> Network:
    """People get on where a ferry, tunnel or motorway ends at no other road: the layer lacks that road."""
    links = network.links
    shut = links.take(traits.having(links.traits, traits.NO_ENTRY))
    ends = np.r_[shut.tails, shut.heads]
    ends = ends[degrees(links.tails, links.heads, len(network.vertices))[ends] == 1]
    if not len(ends):
        return network
    network = network.with_stubs(ends, monitor)
    marks = network.links.traits.copy()
    marks[network.a_link_at(ends)] &= traits.ENDS_ONLY
    return replace(network, links=replace(network.links, traits=marks))
