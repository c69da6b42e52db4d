"""The engine that defines a cost: QGIS network analysis measures, builds and searches the graph."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from qgis.analysis import (
    QgsGraph,
    QgsGraphAnalyzer,
    QgsGraphBuilder,
    QgsNetworkDistanceStrategy,
    QgsNetworkSpeedStrategy,
    QgsVectorLayerDirector,
)
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsFeedback,
    QgsGeometry,
    QgsLineString,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import Qt

from ....core.base.arrays import Floats, Ints, run_starts
from ....core.base.errors import CareSitesError
from ....core.base.limits import require_memory
from ....core.base.monitor import Monitor
from ....core.base.notice import say
from ....core.travel.roads.network import Network
from ....core.travel.roads.search import Block
from ...base.transform import transformed, wgs84

# It covers the world, and is in metres: in degrees QGIS drops any link under a millimetre, and so cuts the
# road. Lengths are still measured on the ellipsoid.
_GRAPH_CRS = "EPSG:4087"
_NUDGE_M = 2e-7
_BYTES_A_LINK = 2000
_BUILD_S_A_LINK = 100e-6
_SEARCH_S_A_LINK = 0.8e-6
_METRES_A_MINUTE = 1000 / 60  # at 1 km/h
_FEATURES_A_BATCH = 2000
_ONE_WAY, _BOTH_WAYS = "one", "both"


def estimated_seconds(links: int, area_count: int, site_count: int) -> float:
    """The most that this engine should take for any request, site-to-site costs included."""
    graphs, searches = (1, site_count) if site_count <= area_count else (2, area_count + site_count)
    return (links + area_count + site_count) * (graphs * _BUILD_S_A_LINK + searches * _SEARCH_S_A_LINK)


def _distinct(xy: Floats) -> Floats:
    """QGIS knows a vertex only by its place, so those that share one, as at an overpass, are nudged apart."""
    cells = np.round(xy / _NUDGE_M / 100) @ np.array([1, 1j])
    order = np.argsort(cells, kind="stable")
    first = run_starts(cells[order])
    leaders = np.flatnonzero(first)[np.cumsum(first) - 1]
    xy[order] = xy[order[leaders]]
    xy[order, 0] += _NUDGE_M * (np.arange(len(xy)) - leaders)
    return xy


class QgisSearcher:
    """It is given the cleaned network, already split at the ties, and so has no points to snap."""

    def __init__(self, network: Network, ends: Ints, fastest: bool, monitor: Monitor) -> None:
        """Every later search must be between some of the vertices `ends`."""
        require_memory(
            len(network.links) * _BYTES_A_LINK,
            say("QGIS network analysis of {number:count} road segments", number=len(network.links)),
            'Set ENGINE to "Automatic".',
        )
        self._links, self._fastest = network.links, fastest
        self._ends = np.unique(ends)
        self._graphs: dict[bool, tuple[QgsGraph, Ints]] = {}
        self._crs = QgsCoordinateReferenceSystem(_GRAPH_CRS)
        transform = QgsCoordinateTransform(wgs84(), self._crs, QgsCoordinateTransformContext())
        self._xy = _distinct(transformed(network.vertices.lon, network.vertices.lat, transform, monitor))

    def search(
        self, sources: Ints, targets: Ints, limit: float, backwards: bool, monitor: Monitor
    ) -> Iterator[Block]:
        """`QgsGraphAnalyzer` takes no limit, so this gives the costs beyond it too."""
        graph, numbers = self._graph(backwards, monitor)
        starts, ends = (numbers[np.searchsorted(self._ends, each)] for each in (sources, targets))
        for row, start in enumerate(starts.tolist()):
            monitor.check()
            costs = np.full(len(targets), np.inf)
            if start >= 0:
                found = np.array(QgsGraphAnalyzer.dijkstra(graph, start, 0)[1])
                costs[ends >= 0] = found[ends[ends >= 0]] * (1 if self._fastest else 0.001)
            costs[targets == sources[row]] = 0  # even where barriers left the vertex without a road
            yield Block(np.array([row]), np.arange(len(targets)), costs[None, :])

    def _graph(self, backwards: bool, monitor: Monitor) -> tuple[QgsGraph, Ints]:
        if backwards not in self._graphs:
            builder = QgsGraphBuilder(self._crs, False, 0.0, "WGS84")
            self._build(builder, backwards, monitor)
            # QGIS 3.22 hands the graph over in `graph`; later versions do so in `takeGraph`.
            graph = builder.takeGraph() if hasattr(builder, "takeGraph") else builder.graph()
            self._graphs[backwards] = graph, self._numbers(graph, self._ends, monitor)
        return self._graphs[backwards]

    def _build(self, builder: QgsGraphBuilder, backwards: bool, monitor: Monitor) -> None:
        layer = self._layer(monitor)
        forward, backward = ("", _ONE_WAY) if backwards else (_ONE_WAY, "")
        director = QgsVectorLayerDirector(
            layer, 0, forward, backward, _BOTH_WAYS, QgsVectorLayerDirector.Direction.DirectionBoth
        )
        director.addStrategy(
            QgsNetworkSpeedStrategy(1, 1.0, _METRES_A_MINUTE)
            if self._fastest
            else QgsNetworkDistanceStrategy()
        )
        # `makeGraph` holds the GIL. Each call back into Python lets the main thread have a turn.
        feedback = QgsFeedback()
        feedback.progressChanged.connect(
            lambda _: feedback.cancel() if monitor.cancelled() else None, Qt.ConnectionType.DirectConnection
        )
        try:
            director.makeGraph(builder, [], feedback)
        finally:
            feedback.progressChanged.disconnect()
        monitor.check()

    def _layer(self, monitor: Monitor) -> QgsVectorLayer:
        """A line for each link, or one each way where the two speeds differ."""
        layer = QgsVectorLayer(
            f"LineString?crs={_GRAPH_CRS}&field=way:string&field=kmh:double", "roads", "memory"
        )
        links = self._links
        for first in range(0, len(links), _FEATURES_A_BATCH):
            monitor.check()
            features = []
            for link in range(first, min(first + _FEATURES_A_BATCH, len(links))):
                tail, head = links.tails[link], links.heads[link]
                there, back = float(links.forward_kmh[link]), float(links.backward_kmh[link])
                ways = [(tail, head, there)] if there == back else [(tail, head, there), (head, tail, back)]
                for start, end, kmh in (way for way in ways if way[2] > 0):
                    feature = QgsFeature()
                    feature.setGeometry(QgsGeometry(QgsLineString(*self._xy[[start, end]].T.tolist())))
                    feature.setAttributes([_BOTH_WAYS if there == back else _ONE_WAY, kmh])
                    features.append(feature)
            if not layer.dataProvider().addFeatures(features)[0]:
                raise CareSitesError(say('QGIS could not copy the roads. Set ENGINE to "Accelerated".'))
        return layer

    def _numbers(self, graph: QgsGraph, vertices: Ints, monitor: Monitor) -> Ints:
        """The graph's number for each vertex, or -1. `findVertex` would scan the whole graph for each."""
        wanted = list(map(tuple, self._xy[vertices].tolist()))
        numbers = dict.fromkeys(wanted, -1)
        for number in range(graph.vertexCount()):
            monitor.check()
            point = graph.vertex(number).point()
            if (point.x(), point.y()) in numbers:
                numbers[point.x(), point.y()] = number
        return np.array([numbers[place] for place in wanted])
