"""The problems of the solver benchmarks, and the paper's parameters."""

from __future__ import annotations

import os
from dataclasses import astuple, replace
from pathlib import Path

import numpy as np
from qgis.core import QgsVectorLayer

from ..core.base.arrays import Mask
from ..core.base.monitor import Monitor
from ..core.inputs.places import Places
from ..core.plans.problem import Parameters, Problem
from ..core.sample.region import Size, generate_region
from ..core.travel.costs import CostSource
from ..core.travel.roads.settings import RoadSettings
from ..core.travel.straight import StraightLines
from ..gis.base.headless import start_qgis
from ..gis.reading.areas_and_sites import read_areas, read_sites
from ..gis.reading.inputs import AreaInput, SiteInput
from ..gis.reading.snapshot import LayerSnapshot
from ..gis.travel.network.source import NetworkCosts

DATA = Path(os.environ.get("CARESITES_DATA") or Path(__file__).resolve().parents[2] / "shared" / "data")
PAPER = Parameters(catchment=30, min_workload=4_000, alpha=30)
PAPER_SIZE = Size()
STRAIGHT = StraightLines(speed_kmh=60)


def generated(areas: int = PAPER_SIZE.areas, sites: int = PAPER_SIZE.sites, seed: int = 0) -> Problem:
    """A generated region with as many clients in an area as the paper has."""
    clients = round(PAPER_SIZE.clients * areas / PAPER_SIZE.areas)
    region = generate_region(Size(areas, sites, 0, clients), seed)
    return _problem(region.areas, region.sites, STRAIGHT, PAPER)


def tenfold_with_today(cutoff: float) -> tuple[Problem, Mask]:
    region = generate_region(Size(*(10 * each for each in astuple(PAPER_SIZE)[:4])), 0)
    return _problem(region.areas, region.sites, STRAIGHT, PAPER, cutoff), region.existing


def alberta(cutoff: float | None = None) -> Problem:
    """The census population, scaled to the paper's number of clients."""
    areas, sites = _places("alberta", "pop2016")
    areas = replace(areas, clients=areas.clients * PAPER_SIZE.clients / areas.clients.sum())
    return _problem(areas, sites, STRAIGHT, PAPER, cutoff)


def ottawa(parameters: Parameters) -> Problem:
    """Along the roads, at the default 50 km/h."""
    areas, sites = _places("ottawa", "dbpop2021")
    return _problem(areas, sites, NetworkCosts(_layer("ottawa", "roads"), RoadSettings()), parameters)


def _problem(
    areas: Places, sites: Places, source: CostSource, parameters: Parameters, cutoff: float | None = None
) -> Problem:
    request = replace(parameters.cost_request, cutoff=cutoff or parameters.catchment)
    costs = source.costs(areas, sites, request, Monitor())
    assert costs.site_site is not None
    none = np.zeros(len(sites), dtype=bool)
    return Problem(
        areas.clients,
        np.ones(len(sites)),
        costs.area_site,
        costs.site_site,
        none,
        none,
        parameters,
        further=costs.further,
    )


def _places(region: str, population: str) -> tuple[Places, Places]:
    areas = read_areas(AreaInput(_layer(region, "population"), population), Monitor(), need_positions=True)
    sites = read_sites(SiteInput(_layer(region, "facilities")), Monitor(), need_positions=True)
    return areas.places, sites.places


def _layer(region: str, name: str) -> LayerSnapshot:
    start_qgis()
    path = DATA / region / f"{region}.gpkg"
    if not path.exists():
        raise SystemExit(f"{path} is missing. Set CARESITES_DATA to the folder of real data.")
    return LayerSnapshot.of(QgsVectorLayer(f"{path}|layername={name}", name))
