"""From attendance to a catchment, and to the decay that fits within that same catchment."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...base.arrays import Floats, Ints, Mask, totals
from ...base.checks import require_number
from ...base.errors import InputError
from ...base.monitor import Monitor
from ...base.words import count, percent, some
from ...plans.study import Study
from ...travel.costs import CostMatrix
from .huff import CONFIDENCE, FEWEST_AREAS, Choices, Fit, fit_decay, predicted_visits
from .records import Attendance

# Up to here, the interval still covers the true decay in simulations.
_UNEVEN_APPEAL = 0.3


@dataclass(frozen=True)
class CalibrationSettings:
    """Without a `catchment`, the one that holds `trip_percent` of the visits is taken.

    `cutoff` is the largest cost that was computed.
    """

    trip_percent: float = 95.0
    catchment: float | None = None
    min_cost: float = 1.0
    cutoff: float = math.inf

    def __post_init__(self) -> None:
        if not 1 < self.trip_percent <= 100:
            raise InputError(
                f"The share of visits (TRIP_SHARE) is {self.trip_percent:g}. Enter a percentage above 1 and "
                "up to 100, such as 95."
            )
        require_number("The smallest travel cost (MIN_COST)", self.min_cost, zero_allowed=False)
        if self.catchment is not None:
            require_number("The catchment (CATCHMENT)", self.catchment, zero_allowed=False)
            if self.catchment > self.cutoff:
                raise InputError("The catchment (CATCHMENT) is beyond the cut-off (CUTOFF). Raise CUTOFF.")


@dataclass(frozen=True, eq=False)
class Trips:
    """The visits by their cost, cheapest first. A trip that is longer than any known cost is infinite."""

    costs: Floats
    visits: Floats

    def cost_holding(self, percent: float) -> float:
        """The least cost within which this share of the visits lies."""
        running = np.cumsum(self.visits)
        return float(self.costs[np.searchsorted(running, running[-1] * percent / 100 * (1 - 1e-12))])

    def share_within(self, cost: float) -> float:
        return float(self.visits[self.costs <= cost].sum() / self.visits.sum())


@dataclass(frozen=True, eq=False)
class Calibration:
    """The decay and its interval are never below zero. `costs` and `predicted` follow `choices`."""

    decay: float
    low: float
    high: float
    catchment: float
    trips: Trips
    choices: Choices
    costs: Floats
    predicted: Floats


def calibrate(
    study: Study, attendance: Attendance, settings: CalibrationSettings, monitor: Monitor
) -> Calibration:
    is_open = _open_sites(study, attendance, monitor)
    attendance = attendance.select(is_open[attendance.sites])
    matrix = study.costs.area_site.within(settings.cutoff)
    matrix = matrix.select(is_open[matrix.destinations])
    pair = _find_pairs(matrix, attendance)
    if not (pair >= 0).any():
        raise InputError(
            "No recorded visit to an open site has a travel cost. Check the ids, the sites open today "
            "(EXISTING) and the cut-off (CUTOFF)."
        )
    visits = totals(pair[pair >= 0], attendance.visits[pair >= 0], len(matrix))
    _notice_trips_only(matrix.origins, visits, int(is_open.sum()), monitor)
    longer = _visits_without_cost(study, attendance.select(pair < 0), settings, monitor)
    trips = _trips(matrix.values, visits, longer)
    catchment = _catchment(trips, settings, study.costs.unit, monitor)

    reach = matrix.values <= catchment
    reach &= totals(matrix.origins, visits * reach, matrix.shape[0])[matrix.origins] > 0
    near = matrix.select(reach)
    floored = np.maximum(near.values, settings.min_cost)
    choices = Choices(near.origins, near.destinations, floored, study.sizes[near.destinations], visits[reach])
    decay, low, high = _interval(fit_decay(choices, monitor), choices, monitor)
    return Calibration(
        decay, low, high, catchment, trips, choices, near.values, predicted_visits(choices, decay)
    )


def _open_sites(study: Study, attendance: Attendance, monitor: Monitor) -> Mask:
    """A candidate that was never open would look like a site that clients shun."""
    sites = study.sites
    visits = totals(attendance.sites, attendance.visits, len(sites))
    is_open = visits > 0 if study.existing is None else study.existing
    unvisited = np.flatnonzero((visits == 0) & (True if study.existing is None else is_open))
    if len(unvisited):
        listed = f"{count(len(unvisited), 'site')} ({some([sites.ids[row] for row in unvisited])})"
        outcome = (
            "They were taken as not open. If some were, say which sites were open with EXISTING."
            if study.existing is None
            else "They count as open and never chosen. If their records are missing, the decay is distorted."
        )
        monitor.warn(
            "no_visits",
            f"No visits are recorded at {listed}. {outcome}",
            sites.culprits(unvisited, "No visits"),
        )
    closed = np.flatnonzero((visits > 0) & ~is_open)
    if len(closed):
        monitor.warn(
            "visits_to_closed",
            f"{count(visits[closed].sum(), 'visit')} went to {count(len(closed), 'site')} that EXISTING does "
            f"not count as open ({some([sites.ids[row] for row in closed])}), and were left out.",
            sites.culprits(closed, "Visited, but not among the open sites"),
        )
    return is_open


def _find_pairs(matrix: CostMatrix, attendance: Attendance) -> Ints:
    """Where each visited pair is among the costs, or -1."""
    if not len(attendance.visits):
        return attendance.areas
    numbers = matrix.csr(np.arange(1, len(matrix) + 1))[attendance.areas, attendance.sites]
    return np.asarray(numbers).ravel() - 1


def _notice_trips_only(areas: Ints, visits: Floats, open_sites: int, monitor: Monitor) -> None:
    if visits.all() and len(visits) < open_sites * len(np.unique(areas)):
        monitor.warn(
            "costs_of_trips_only",
            "Only pairs with visits have a travel cost. The fit also needs the costs to the sites that "
            "clients passed over; if those are missing, the decay comes out too low.",
        )


def _visits_without_cost(
    study: Study, lost: Attendance, settings: CalibrationSettings, monitor: Monitor
) -> float:
    """Report them, and return how many were longer than the known costs rather than off the map."""
    if not len(lost.visits):
        return 0.0
    matrix = study.costs.area_site
    on_map = np.isin(lost.areas, matrix.origins) & np.isin(lost.sites, matrix.destinations)
    is_longer = on_map | (settings.cutoff < math.inf)
    longer = float(lost.visits[is_longer].sum())
    counted = f" For the catchment, {longer:,.0f} of them count as longer than every other." if longer else ""
    if not is_longer.all():
        counted += (
            f" The catchment ignores {lost.visits[~is_longer].sum():,.0f} of them, whose area or site has no "
            "cost at all. If that is because a cost table is cut off, the catchment comes out too small: "
            "use a fuller table, or enter its cut-off as CUTOFF."
        )
    monitor.warn(
        "visits_without_cost",
        f"{count(lost.visits.sum(), 'visit')} had no route, or lay beyond the cut-off or the cost table, and "
        f"were left out of the fit.{counted}",
        tuple(
            study.areas.culprit(
                area, f'No travel cost for {count(visits, "visit")} to site "{study.sites.ids[site]}"'
            )
            for area, site, visits in zip(lost.areas.tolist(), lost.sites.tolist(), lost.visits.tolist())
        ),
    )
    return longer


def _trips(costs: Floats, visits: Floats, longer: float) -> Trips:
    costs, visits = np.r_[costs, math.inf], np.r_[visits, longer]
    made = np.flatnonzero(visits)
    made = made[np.argsort(costs[made])]
    return Trips(costs[made], visits[made])


def _catchment(trips: Trips, settings: CalibrationSettings, unit: str, monitor: Monitor) -> float:
    marks = [(mark, trips.cost_holding(mark)) for mark in (50, 80, 90, 95, 99, 100)]
    known = ", ".join(f"{mark}% within {cost:,.1f}" for mark, cost in marks if cost < math.inf)
    if known:
        monitor.info(f"Trips made, in {unit}: {known}.")
    catchment = settings.catchment
    if catchment is None:
        cost = trips.cost_holding(settings.trip_percent)
        if cost == math.inf:
            raise InputError(
                f"Only {trips.share_within(np.finfo(float).max):.1%} of the visits have a travel cost, so no "
                f"catchment is known to hold {settings.trip_percent:g}%. Add costs for longer trips (CUTOFF, "
                "or a fuller cost table), lower TRIP_SHARE, or set CATCHMENT."
            )
        catchment = min(_rounded_up(max(cost, settings.min_cost)), settings.cutoff)
    beyond = trips.visits[trips.costs > catchment].sum()
    monitor.info(
        f"{'Suggested' if settings.catchment is None else 'Given'} catchment: {catchment:g} {unit}. It holds "
        f"{percent(trips.share_within(catchment))} of the {count(trips.visits.sum(), 'visit')} that count "
        f"towards it; {count(beyond, 'visit')} beyond it or without a cost had no part in the fit."
    )
    return catchment


def _rounded_up(cost: float) -> float:
    """To three significant digits."""
    digits = 2 - math.floor(math.log10(cost))
    nearest = round(cost, digits)
    return nearest if nearest >= cost else round(nearest + 10.0**-digits, digits)


def _interval(fit: Fit, choices: Choices, monitor: Monitor) -> tuple[float, float, float]:
    decay, low, high = max(fit.decay, 0.0), max(fit.decay - fit.margin, 0.0), fit.decay + fit.margin
    if high <= 0:
        raise InputError(
            f"These clients prefer farther sites (the decay would be {fit.decay:.2f}), which the model "
            "cannot express. Check the ids, and give sizes (SIZE) if large sites draw clients from afar."
        )
    monitor.info(
        f"Decay: {decay:.2f} ({CONFIDENCE:.0%} confidence interval {low:.2f} to {high:.2f}), from "
        f"{count(choices.visits.sum(), 'visit')}; {count(fit.areas, 'area')} had a choice of sites."
    )
    if fit.margin > 1.5 * fit.plain_margin:
        monitor.info(
            f"The interval is {fit.margin / fit.plain_margin:.1f} times as wide as for independent visits, "
            "to allow for areas and sites that differ in more than travel cost and size."
        )
    if low == 0:
        monitor.warn(
            "decay_unclear",
            "The interval reaches zero: these records do not show that clients prefer nearer sites. Use more "
            "records, or plan with both ends of the interval.",
        )
    if fit.areas < FEWEST_AREAS:
        monitor.warn(
            "few_choices",
            f"The decay rests on {count(fit.areas, 'area')}. That is too few to measure how alike the "
            "visits from one area are, so the interval may be too narrow.",
        )
    if fit.appeal_spread > _UNEVEN_APPEAL:
        monitor.warn(
            "uneven_appeal",
            f"The sites draw about {fit.appeal_spread:.0%} more or fewer visits than their travel costs and "
            "sizes explain, which tends to make the decay too low. Give their sizes (SIZE), and check that "
            "all were open for the whole period.",
        )
    return decay, low, high
