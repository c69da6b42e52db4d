"""Roads for a generated region: highways between towns, and local roads to every area and site."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph
from scipy.spatial import Delaunay, cKDTree

from ..base.arrays import Floats, Ints, Mask
from .land import lengths, to_degrees
from .region import Region, Towns

_JUNCTION_SPACING_KM = 2.5
_LONGEST_STREET_KM = 2.2
_VERTICES_PER_LINE = 5


class RoadClass(IntEnum):
    MOTORWAY = 0
    HIGHWAY = 1
    COUNTRY_ROAD = 2
    STREET = 3

    @property
    def label(self) -> str:
        return self.name.lower().replace("_", " ")


SPEEDS_KMH = np.array([110, 90, 60, 35])


@dataclass(frozen=True, eq=False)
class Roads:
    """`lines` is lines × vertices × (lon, lat). Lines join at their ends; one-way ones run as drawn."""

    lines: Floats
    classes: Ints
    one_way: Mask

    @property
    def speeds_kmh(self) -> Ints:
        return SPEEDS_KMH[self.classes]


def generate_roads(region: Region) -> Roads:
    """A network in which every place can be reached from every other."""
    draw = np.random.RandomState([region.seed, 1])
    trunk_km, trunk_classes = _highways(region, draw)
    junctions = np.unique(trunk_km[:, [0, -1]].reshape(-1, 2), axis=0)
    nodes = np.r_[junctions, region.areas_km, region.sites_km]

    links = _neighbour_links(nodes)
    links = links[(links >= len(junctions)).any(axis=1)]
    link_km = lengths(nodes[links[:, 0]] - nodes[links[:, 1]])
    is_street = link_km < _LONGEST_STREET_KM
    # The spanning tree stays, and stays two-way, so no place is cut off.
    needed = _in_spanning_tree(np.maximum(links - len(junctions) + 1, 0), link_km)
    to_highway = links[:, 0] < len(junctions)
    kept = needed | (
        draw.uniform(size=len(links)) < np.where(to_highway, 0.35, np.where(is_street, 0.8, 0.45))
    )
    one_way = is_street & ~needed & (draw.uniform(size=len(links)) < 0.15)
    links = np.where(draw.uniform(size=(len(links), 1)) < 0.5, links, links[:, ::-1])[kept]

    along = np.tile(np.linspace(0, 1, _VERTICES_PER_LINE), (len(links), 1))
    bends = draw.normal(0, 1, (len(links), 2)) * np.where(is_street[kept, None], 0.02, 0.06)
    local_km = _curves(nodes[links[:, 0]], nodes[links[:, 1]], bends, along)
    local_classes = np.where(is_street[kept], RoadClass.STREET, RoadClass.COUNTRY_ROAD)
    lines_km = np.r_[trunk_km, local_km]
    return Roads(
        to_degrees(region.land.ashore(lines_km.reshape(-1, 2))).reshape(lines_km.shape),
        np.r_[trunk_classes, local_classes],
        np.r_[np.zeros(len(trunk_km), dtype=bool), one_way[kept]],
    )


def _highways(region: Region, draw: np.random.RandomState) -> tuple[Floats, Ints]:
    """Winding lines between neighbouring towns, cut into pieces at their junctions."""
    centres = region.towns.centres_km
    links = _neighbour_links(centres)
    link_km = lengths(centres[links[:, 0]] - centres[links[:, 1]])
    is_motorway = _between_cities(region.towns, links, link_km)
    kept = is_motorway | _in_spanning_tree(links, link_km) | (draw.uniform(size=len(links)) < 0.45)

    pieces = np.ceil(link_km / _JUNCTION_SPACING_KM).astype(np.int64) * kept
    link = np.repeat(np.arange(len(links)), pieces)
    piece = np.arange(len(link)) - (np.cumsum(pieces) - pieces)[link]
    along = (piece[:, None] + np.linspace(0, 1, _VERTICES_PER_LINE)) / pieces[link, None]
    bends = draw.normal(0, 1, (len(links), 5)) * np.where(is_motorway[:, None], 0.035, 0.06)
    lines = _curves(centres[links[link, 0]], centres[links[link, 1]], bends[link], along)
    return lines, np.where(is_motorway[link], RoadClass.MOTORWAY, RoadClass.HIGHWAY)


def _between_cities(towns: Towns, links: Ints, link_km: Floats) -> Mask:
    """The links on the shortest ways that join the cities into one tree."""
    graph = _graph(links, link_km)
    distance, previous = csgraph.dijkstra(graph, False, np.arange(towns.cities), return_predecessors=True)
    steps = set()
    for city, town in zip(*csgraph.minimum_spanning_tree(distance[:, : towns.cities]).nonzero()):
        while town != city:
            steps.add(frozenset((int(town), int(previous[city, town]))))
            town = previous[city, town]  # noqa: PLW2901
    return np.array([frozenset(link) in steps for link in links.tolist()])


def _neighbour_links(points: Floats) -> Ints:
    """The Gabriel graph: pairs (low index first) with no other point in the circle between them."""
    triangles = np.sort(Delaunay(points).simplices, axis=1).astype(np.int64)
    keys = np.unique(triangles[:, [0, 0, 1]] * len(points) + triangles[:, [1, 2, 2]])
    first, second = np.divmod(keys, len(points))
    nearest_km, _ = cKDTree(points).query((points[first] + points[second]) / 2)
    return np.column_stack([first, second])[nearest_km > 0.499999 * lengths(points[first] - points[second])]


def _in_spanning_tree(links: Ints, link_km: Floats) -> Mask:
    """Which links form the shortest tree. Of several between the same two nodes, only the shortest can."""
    by_length = np.argsort(link_km, kind="stable")
    _, ranks = np.unique(links[by_length], axis=0, return_index=True)
    tree = csgraph.minimum_spanning_tree(_graph(links[by_length[ranks]], ranks + 1.0))
    return np.isin(np.arange(len(links)), by_length[tree.data.astype(np.int64) - 1])


def _graph(links: Ints, weights: Floats) -> sparse.csr_matrix:
    nodes = int(links.max()) + 1
    return sparse.coo_matrix((weights, (links[:, 0], links[:, 1])), shape=(nodes, nodes)).tocsr()


def _curves(starts: Floats, ends: Floats, bends: Floats, along: Floats) -> Floats:
    """Points at the shares `along` of each line, swayed sideways by one sine wave for each bend."""
    waves = np.arange(1, bends.shape[1] + 1)
    sway = (bends[:, None] / waves**1.3 * np.sin(np.pi * along[..., None] * waves)).sum(axis=2)
    sway[along == 1] = 0  # sin(π) is not quite zero, and ends must meet exactly
    sideways = (ends - starts)[:, ::-1] * np.array([-1, 1])
    share = along[..., None]
    return starts[:, None] * (1 - share) + ends[:, None] * share + sideways[:, None] * sway[..., None]
