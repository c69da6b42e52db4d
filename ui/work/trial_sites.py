"""Add a site that is in no layer to a loaded study, finding the travel for that site alone."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateTransformContext

from ...core.base.arrays import Floats, Ints
from ...core.base.errors import InputError
from ...core.base.monitor import Monitor, Notice
from ...core.base.notice import tr
from ...core.constraints.catalogue import site_fields
from ...core.inputs.places import Places
from ...core.plans.study import Study
from ...core.travel.costs import CostMatrix, CostRequest, CostSource, FurtherCosts, TravelCosts, Unseen
from ...core.travel.nearest import FindsNearest
from ...gis.base.table import point_rows
from ...gis.pipeline import LoadedStudy
from ...gis.reading.merging import NO_FEATURE, merged, with_one_type
from ..settings import TrialSite


@dataclass(frozen=True)
class TrialTravel:
    """`both_ways` also finds the travel from the site to the others. Otherwise it equals that towards it."""

    source: CostSource
    request: CostRequest
    both_ways: bool
    transform_context: QgsCoordinateTransformContext


def with_trial_site(
    loaded: LoadedStudy, site: TrialSite, travel: TrialTravel, monitor: Monitor
) -> LoadedStudy:
    """The site is of the middle size, and costs nothing to open."""
    study, context = loaded.study, travel.transform_context
    place = Places(
        site.name, (site.id,), np.array([NO_FEATURE]), np.array([site.lon]), np.array([site.lat]), np.zeros(1)
    )
    with monitor.stage(0.0, 1.0, tr("Working out the travel to the trial site")):
        costs, notices = _costs(study, place, travel, monitor)
        if (second := study.second) and (given := loaded.second):
            other = TrialTravel(given.source, given.request(travel.request, second.shares), False, context)
            second = replace(
                second, costs=_costs(replace(study, costs=second.costs), place, other, monitor)[0]
            )
    sites = _joined(study.sites, place)
    rows = merged(loaded.site_rows, point_rows(place.lon, place.lat), context)
    larger = replace(
        study,
        sites=sites,
        sizes=np.append(study.sizes, np.median(study.sizes)),
        site_names=(*study.site_names, site.name),
        costs=costs,
        second=second,
        existing=None if study.existing is None else np.append(study.existing, False),
        required=np.append(study.required, False),
        excluded=np.append(study.excluded, False),
        marks={name: np.append(marked, True) for name, marked in study.marks.items()},
        site_fields={
            each.name: np.append(study.site_fields[each.name], each.blanks(1))
            for each in site_fields()
            if each.name in study.site_fields
        },
    )
    return replace(
        loaded,
        study=larger,
        site_rows=with_one_type(rows, sites, context, monitor),
        notices=(*loaded.notices, *notices),
    )


def _costs(
    study: Study, place: Places, travel: TrialTravel, monitor: Monitor
) -> tuple[TravelCosts, list[Notice]]:
    """The other sites go as areas without clients, so that one search serves both."""
    old, areas, quiet = study.costs, len(study.areas), Unseen(monitor)
    unreached = InputError(
        tr("No one can get to that place. Click nearer to a road, and to where people live.")
    )
    try:
        towards = travel.source.costs(
            _joined(study.areas, study.sites), place, CostRequest(), quiet
        ).area_site
        towards_cost = towards.cheapest()[1]
        away = towards_cost[areas:]
        if travel.both_ways:
            start = replace(place, clients=np.ones(1))
            away = travel.source.costs(start, study.sites, CostRequest(), Unseen(monitor)).area_site.dense()[
                0
            ]
    except InputError:
        raise unreached from None
    from_areas, from_sites = towards_cost[:areas], towards_cost[areas:]
    if not np.isfinite(from_areas).any():
        raise unreached
    site_site, site_cutoff = old.site_site, travel.request.site_cutoff
    if site_site is not None:
        cutoff = math.inf if site_cutoff is None else site_cutoff
        taller = _with_column(site_site.transposed(), away, cutoff).transposed()
        site_site = _with_column(taller, np.append(from_sites, 0.0), cutoff)
    costs = replace(
        old,
        area_site=_with_column(old.area_site, from_areas, travel.request.cutoff),
        site_site=site_site,
        further=None if old.further is None else _further(old.further, len(study.sites), from_areas),
    )
    return costs, [each for each in quiet.notices if {c.layer for c in each.culprits} == {place.layer}]


def _with_column(matrix: CostMatrix, column: Floats, limits: float | Floats) -> CostMatrix:
    """Each origin's pairs stay sorted, since the new destination is the last."""
    (height, width), rows = matrix.shape, np.flatnonzero(np.isfinite(column) & (column <= limits))
    at = matrix.row_starts[rows + 1]
    return CostMatrix(
        (height, width + 1),
        np.insert(matrix.origins, at, rows),
        np.insert(matrix.destinations, at, width),
        np.insert(matrix.values, at, column[rows]),
    )


def _further(earlier: FurtherCosts, trial: int, column: Floats) -> FurtherCosts:
    return (_FurtherAndNearest if isinstance(earlier, FindsNearest) else _Further)(earlier, trial, column)


@dataclass(frozen=True, eq=False)
class _Further:
    """The `earlier` sites' further costs, with the whole `column` of the site numbered `trial`."""

    earlier: Any
    trial: int
    column: Floats

    def __call__(self, areas: Ints, sites: Ints, limits: Floats, monitor: Monitor) -> CostMatrix:
        return self._pairs(areas, sites, limits, lambda others: self.earlier(areas, others, limits, monitor))

    def _pairs(
        self, areas: Ints, sites: Ints, limits: float | Floats, find: Callable[[Ints], CostMatrix]
    ) -> CostMatrix:
        others, allowed = sites[sites != self.trial], np.full(len(self.column), -np.inf)
        if len(others) < len(sites):
            allowed[areas] = limits
        nothing = CostMatrix.from_pairs((len(self.column), self.trial), [], [], [])
        return _with_column(find(others) if len(others) else nothing, self.column, allowed)


class _FurtherAndNearest(_Further):
    def nearest(self, areas: Ints, sites: Ints, monitor: Monitor) -> CostMatrix:
        both = self._pairs(areas, sites, np.inf, lambda others: self.earlier.nearest(areas, others, monitor))
        return both.select(both.destinations == both.cheapest()[0][both.origins])


def _joined(first: Places, second: Places) -> Places:
    arrays = ("feature_ids", "lon", "lat", "clients")
    longer = {name: np.r_[getattr(first, name), getattr(second, name)] for name in arrays}
    return replace(first, ids=first.ids + second.ids, **longer)
