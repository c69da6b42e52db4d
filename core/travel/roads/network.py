"""Road lines as they were drawn, and the clean network of vertices and links that both engines search."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from ...base.arrays import Floats, Ints, Mask, run_starts, totals
from ...base.geodesy import SHORT_M, distance_m, geocentric_m, short_distance_m
from ...base.monitor import Culprit, Monitor
from ...base.notice import Words
from .levels import Levels, separated
from .waiting import cancellable

# Places this close are one vertex. It absorbs rounding in coordinates, and is no tolerance for gaps.
SAME_PLACE_M = 1e-4
STUB_M = 0.01
_STEPS_PER_DEGREE = 1e9


@dataclass(frozen=True)
class Plane:
    """The road layer's own CRS, in which a segment is straight.

    `to_lonlat` gives NaN for a place outside it. `period` is the width of the world in x for a CRS
    that is cut at the antimeridian. `to_lonlat` calls into the GIS, so keep it out of `cancellable` work.
    """

    to_lonlat: Callable[[Floats, Floats], tuple[Floats, Floats]]
    period: float = math.inf

    def short_way(self, dx: Floats) -> Floats:
        return dx if math.isinf(self.period) else dx - self.period * np.round(dx / self.period)


@dataclass(frozen=True, eq=False)
class Vertices:
    """Positions in the layer's CRS and in WGS 84."""

    x: Floats
    y: Floats
    lon: Floats
    lat: Floats

    def __len__(self) -> int:
        return len(self.x)

    def take(self, rows: Ints | Mask) -> Vertices:
        return Vertices(self.x[rows], self.y[rows], self.lon[rows], self.lat[rows])

    def extended(self, more: Vertices) -> Vertices:
        return Vertices(
            np.r_[self.x, more.x], np.r_[self.y, more.y], np.r_[self.lon, more.lon], np.r_[self.lat, more.lat]
        )

    @cached_property
    def xyz(self) -> Floats:
        return geocentric_m(self.lon, self.lat)


@dataclass(frozen=True, eq=False)
class Lines:
    """The open roads of a layer. A road is one feature, and a line is one part of it.

    Line i runs through vertices `starts[i]:starts[i + 1]` and belongs to road `roads[i]`, in rising
    order. `levels` is by vertex, and the other arrays are by road. A speed of zero forbids that direction.
    """

    layer: str
    plane: Plane
    vertices: Vertices
    starts: Ints
    roads: Ints
    feature_ids: Ints
    forward_kmh: Floats
    backward_kmh: Floats
    traits: Ints
    levels: Levels | None = None

    def only(self, roads: Mask) -> Lines:
        """The other roads keep their numbers, and lose their lines."""
        kept, counts = roads[self.roads], np.diff(self.starts)
        if kept.all():
            return self
        drawn = np.repeat(kept, counts)
        return replace(
            self,
            vertices=self.vertices.take(drawn),
            starts=np.r_[0, np.cumsum(counts[kept])],
            roads=self.roads[kept],
            levels=self.levels and replace(self.levels, height_m=self.levels.height_m[drawn]),
        )

    def length_m(self) -> Floats:
        """By road."""
        tails = np.delete(np.arange(len(self.vertices)), self.starts[1:] - 1)
        lengths = np.nan_to_num(_lengths_m(self.vertices, tails, tails + 1))
        return totals(np.repeat(self.roads, np.diff(self.starts) - 1), lengths, len(self.feature_ids))

    def culprit(self, road: int, reason: Words, clients: float = 0.0) -> Culprit:
        feature_id = int(self.feature_ids[road])
        line = int(np.searchsorted(self.roads, road))
        lon = lat = math.nan
        if line < len(self.roads) and self.roads[line] == road:
            middle = (self.starts[line] + self.starts[line + 1] - 1) // 2
            lon, lat = float(self.vertices.lon[middle]), float(self.vertices.lat[middle])
        return Culprit(self.layer, feature_id, str(feature_id), reason, clients, lon, lat)


@dataclass(frozen=True, eq=False)
class Links:
    """Straight pieces of road. Forward is from tail to head, and a speed of zero forbids that direction."""

    tails: Ints
    heads: Ints
    forward_kmh: Floats
    backward_kmh: Floats
    roads: Ints
    traits: Ints

    def __len__(self) -> int:
        return len(self.tails)

    def take(self, rows: Ints | Mask) -> Links:
        return Links(*(column[rows] for column in vars(self).values()))

    def extended(self, more: Links) -> Links:
        return Links(*map(np.concatenate, zip(vars(self).values(), vars(more).values())))


@dataclass(frozen=True, eq=False)
class Network:
    """`line_ends` are the vertices at which a line was begun or ended. `stacked` lie over each other."""

    plane: Plane
    vertices: Vertices
    links: Links
    length_m: Floats
    line_ends: Ints
    stacked: Ints = field(default_factory=lambda: np.zeros(0, dtype=np.int64))

    def a_link_at(self, vertices: Ints) -> Ints:
        """One of the links at each vertex, or -1."""
        links = np.full(len(self.vertices), -1)
        links[self.links.tails] = links[self.links.heads] = np.arange(len(self.links))
        return links[vertices]

    def with_stubs(self, vertices: Ints, monitor: Monitor) -> Network:
        """Each link at these vertices is cut next to them, so that its very end can be treated apart."""
        arms = np.flatnonzero(np.isin(np.r_[self.links.tails, self.links.heads], vertices))
        at_head, links = np.divmod(arms, len(self.links))
        shares = np.minimum(STUB_M / np.maximum(self.length_m[links], SAME_PLACE_M), 1 / 3)
        return self.split(links, np.where(at_head, 1 - shares, shares), monitor)[0]

    def along(self, links: Ints, shares: Floats) -> Vertices:
        """The places at `shares` of the way along `links`, on the lines as they were drawn."""
        tails, heads = self.links.tails[links], self.links.heads[links]
        x, y = self.vertices.x, self.vertices.y
        x = x[tails] + shares * self.plane.short_way(x[heads] - x[tails])
        y = y[tails] + shares * (y[heads] - y[tails])
        return Vertices(x, y, *self.plane.to_lonlat(x, y))

    def only(self, kept: Mask) -> Network:
        return replace(self, links=self.links.take(kept), length_m=self.length_m[kept])

    def joined(self, links: Links) -> Network:
        lengths = _lengths_m(self.vertices, links.tails, links.heads)
        return replace(self, links=self.links.extended(links), length_m=np.r_[self.length_m, lengths])

    def split(self, links: Ints, shares: Floats, monitor: Monitor) -> tuple[Network, Ints]:
        """The network with a vertex at each of these places, and those vertices."""
        from_tail_m = shares * self.length_m[links]
        at = np.where(shares < 0.5, self.links.tails[links], self.links.heads[links])
        inner = np.flatnonzero(np.minimum(from_tail_m, self.length_m[links] - from_tail_m) > SAME_PLACE_M)
        if not len(inner):
            return self, at
        inner = inner[np.lexsort((shares[inner], links[inner]))]
        distinct = run_starts(links[inner]) | np.r_[True, np.diff(from_tail_m[inner]) > SAME_PLACE_M]
        at[inner] = len(self.vertices) + np.cumsum(distinct) - 1
        cuts = inner[distinct]
        kept = np.ones(len(self.links), dtype=bool)
        kept[links[cuts]] = False
        added, parts = self.along(links[cuts], shares[cuts]), self._parts(links[cuts], at[cuts])
        return cancellable(
            monitor, lambda: replace(self.only(kept), vertices=self.vertices.extended(added)).joined(parts)
        ), at

    def _parts(self, links: Ints, cuts: Ints) -> Links:
        """One part that leads up to each cut, and one from each link's last cut to its head."""
        first = run_starts(links)
        last = np.roll(first, -1)
        whole = self.links.take(links)
        leading = replace(whole, tails=np.where(first, whole.tails, np.roll(cuts, 1)), heads=cuts)
        return leading.extended(replace(whole.take(last), tails=cuts[last]))


def build_network(lines: Lines) -> Network:
    """Join lines where they share a vertex on the same level.

    Segments between the same two vertices become one link with the best speed each way. So a duplicate
    is harmless, and a two-way road stored as two one-way lines can be left in either direction.
    """
    vertices, number = _distinct(lines.vertices)
    stacked = np.zeros(0, dtype=np.int64)
    if lines.levels is not None:
        number, below = separated(lines.levels, number, lines.starts, lines.vertices.lon, lines.vertices.lat)
        stacked = np.r_[below, len(vertices) + np.arange(len(below))]
        vertices = vertices.extended(vertices.take(below))
    road_at = np.repeat(lines.roads.astype(np.int32), np.diff(lines.starts))
    usable = (number[:-1] != number[1:]) & (number[:-1] >= 0) & (number[1:] >= 0)
    usable[lines.starts[1:-1] - 1] = False
    tails, heads, roads = number[:-1][usable], number[1:][usable], road_at[:-1][usable]
    forward, backward = lines.forward_kmh[roads], lines.backward_kmh[roads]
    flip = tails > heads
    links = Links(
        np.minimum(tails, heads),
        np.maximum(tails, heads),
        np.where(flip, backward, forward),
        np.where(flip, forward, backward),
        roads,
        lines.traits[roads],
    )
    links = _without_repeats(links, len(vertices))
    is_end = np.zeros(len(vertices) + 1, dtype=bool)  # the spare place takes the -1 of a lost vertex
    is_end[number[lines.starts[:-1]]] = is_end[number[lines.starts[1:] - 1]] = True
    length_m = _lengths_m(vertices, links.tails, links.heads)
    return Network(lines.plane, vertices, links, length_m, np.flatnonzero(is_end[:-1]), stacked)


def _distinct(vertices: Vertices) -> tuple[Vertices, Ints]:
    """The distinct vertices from west to east, and the number of each given one; -1 without a position."""
    east = np.round(vertices.lon * _STEPS_PER_DEGREE) % (360 * _STEPS_PER_DEGREE)
    order = np.argsort(east)[: np.count_nonzero(np.isfinite(east))]
    # Complex numbers sort by both parts, and these are nearly in order already: twice as fast as lexsort.
    places = east[order] + 1j * np.round(vertices.lat[order] * _STEPS_PER_DEGREE)
    fine_order = np.argsort(places, kind="stable")
    order, first = order[fine_order], run_starts(places[fine_order])
    number = np.full(len(vertices), -1, dtype=np.int32)
    number[order] = np.cumsum(first) - 1
    return vertices.take(np.minimum.reduceat(order, np.flatnonzero(first))), number


def _without_repeats(links: Links, vertex_count: int) -> Links:
    keys = links.tails.astype(np.int64) * vertex_count + links.heads
    order = np.argsort(keys, kind="stable")
    firsts = np.flatnonzero(run_starts(keys[order]))
    return replace(
        links.take(order[firsts]),
        forward_kmh=np.maximum.reduceat(links.forward_kmh[order], firsts),
        backward_kmh=np.maximum.reduceat(links.backward_kmh[order], firsts),
        traits=np.bitwise_and.reduceat(links.traits[order], firsts),
    )


def _lengths_m(vertices: Vertices, tails: Ints, heads: Ints) -> Floats:
    x, y, z = vertices.xyz.T
    chord = np.sqrt(sum((axis[tails] - axis[heads]) ** 2 for axis in (x, y, z)))
    lengths = short_distance_m(chord, z[tails], z[heads])
    long = np.flatnonzero(chord > SHORT_M)
    starts, ends = vertices.take(tails[long]), vertices.take(heads[long])
    lengths[long] = distance_m(starts.lon, starts.lat, ends.lon, ends.lat)
    return lengths
