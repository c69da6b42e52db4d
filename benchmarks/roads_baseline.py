"""A plain director-and-analyzer script, as the PyQGIS network analysis classes are usually used."""

from __future__ import annotations

import numpy as np
from qgis.analysis import QgsGraphAnalyzer, QgsGraphBuilder, QgsNetworkSpeedStrategy, QgsVectorLayerDirector
from qgis.core import QgsCoordinateTransform, QgsGeometry, QgsPointXY, QgsVectorLayer

from ..core.base.arrays import Floats

KMH = 50.0
_METRES_A_MINUTE = 1000 / 60  # at 1 km/h


def plain_minutes(roads: QgsVectorLayer, areas: QgsVectorLayer, sites: QgsVectorLayer) -> Floats:
    """Minutes from each area to each site on two-way roads in metres, searching from the sites."""
    origins, destinations = _points(areas, roads), _points(sites, roads)
    points = origins + destinations
    director = QgsVectorLayerDirector(roads, -1, "", "", "", QgsVectorLayerDirector.Direction.DirectionBoth)
    director.addStrategy(QgsNetworkSpeedStrategy(-1, KMH, _METRES_A_MINUTE))
    builder = QgsGraphBuilder(roads.crs(), True, 0.0, "WGS84")
    tied = director.makeGraph(builder, points)
    graph = builder.graph()
    vertices = [graph.findVertex(point) for point in tied]
    legs = [
        builder.distanceArea().measureLine(*pair) / (KMH * _METRES_A_MINUTE) for pair in zip(points, tied)
    ]

    minutes = np.empty((len(origins), len(destinations)))
    for column in range(len(destinations)):
        site = len(origins) + column
        _, costs = QgsGraphAnalyzer.dijkstra(graph, vertices[site], 0)
        minutes[:, column] = [legs[area] + costs[vertices[area]] + legs[site] for area in range(len(origins))]
    return minutes


def _points(layer: QgsVectorLayer, roads: QgsVectorLayer) -> list[QgsPointXY]:
    transform = QgsCoordinateTransform(layer.crs(), roads.crs(), layer.transformContext())
    return [transform.transform(_inside(feature.geometry())) for feature in layer.getFeatures()]


def _inside(shape: QgsGeometry) -> QgsPointXY:
    """The point that CareSites uses too, so that the two matrices can be compared."""
    centre = shape.centroid()
    return (centre if shape.intersects(centre) else shape.pointOnSurface()).asPoint()
