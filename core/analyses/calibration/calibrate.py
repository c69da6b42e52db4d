"""From attendance to a catchment, and to the decay that fits within that same catchment."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...base import nouns
from ...base.arrays import Floats, Ints, Mask, totals
from ...base.checks import require_number
from ...base.errors import InputError
from ...base.monitor import Monitor
from ...base.notice import quoted, say, sentences, tr
from ...plans.study import Study
from ...travel.costs import CostMatrix
from .huff import CONFIDENCE, FEWEST_AREAS, ChoiceSets, HuffFit, fit_decay, predicted_visits
from .records import VisitRecords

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
                say(
                    "The share of visits (TRIP_SHARE) is {trip_percent:g}. Enter a percentage above 1 and "
                    "up to 100, such as 95.",
                    trip_percent=self.trip_percent,
                )
            )
        require_number(say("The shortest trip counted (MIN_COST)"), self.min_cost, zero_allowed=False)
        if self.catchment is not None:
            require_number(say("The catchment (CATCHMENT)"), self.catchment, zero_allowed=False)
            if self.catchment > self.cutoff:
                raise InputError(
                    say("The catchment (CATCHMENT) is beyond the cut-off (CUTOFF). Raise CUTOFF.")
                )


@dataclass(frozen=True, eq=False)
class VisitCosts:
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
    trips: VisitCosts
    choices: ChoiceSets
    costs: Floats
    predicted: Floats


def calibrate(
    study: Study, attendance: VisitRecords, settings: CalibrationSettings, monitor: Monitor
) -> Calibration:
    is_open = _open_sites(study, attendance, monitor)
    attendance = attendance.select(is_open[attendance.sites])
    matrix = study.costs.area_site.within(settings.cutoff)
    matrix = matrix.select(is_open[matrix.destinations])
    pair = _find_pairs(matrix, attendance)
    if not (pair >= 0).any():
        raise InputError(
            say(
                "No recorded visit to an open site has a known trip. Check the ids, the sites open today "
                "(EXISTING) and the cut-off (CUTOFF)."
            )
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
    choices = ChoiceSets(
        near.origins, near.destinations, floored, study.sizes[near.destinations], visits[reach]
    )
    decay, low, high = _interval(fit_decay(choices, monitor), choices, monitor)
    return Calibration(
        decay, low, high, catchment, trips, choices, near.values, predicted_visits(choices, decay)
    )


def _open_sites(study: Study, attendance: VisitRecords, monitor: Monitor) -> Mask:
    """A candidate that was never open would look like a site that clients shun."""
    sites = study.sites
    visits = totals(attendance.sites, attendance.visits, len(sites))
    is_open = visits > 0 if study.existing is None else study.existing
    unvisited = np.flatnonzero((visits == 0) & (True if study.existing is None else is_open))
    if len(unvisited):
        listed = say(
            "{places} ({names})",
            places=nouns.sites(len(unvisited)),
            names=quoted([sites.ids[row] for row in unvisited]),
        )
        outcome = (
            say("They were taken as not open. If some were, say which sites were open with EXISTING.")
            if study.existing is None
            else say(
                "They count as open and never chosen. If their records are missing, the decay is distorted."
            )
        )
        monitor.warn(
            "no_visits",
            sentences(say("No visits are recorded at {listed}.", listed=listed), outcome),
            sites.culprits(unvisited, say("No visits")),
        )
    closed = np.flatnonzero((visits > 0) & ~is_open)
    if len(closed):
        monitor.warn(
            "visits_to_closed",
            say(
                "Left out: {visits} to {sites} that EXISTING does not count as open ({names}).",
                visits=nouns.visits(visits[closed].sum()),
                sites=nouns.sites(len(closed)),
                names=quoted([sites.ids[row] for row in closed]),
            ),
            sites.culprits(closed, say("Visited, but not among the open sites")),
        )
    return is_open


def _find_pairs(matrix: CostMatrix, attendance: VisitRecords) -> Ints:
    """Where each visited pair is among the costs, or -1."""
    if not len(attendance.visits):
        return attendance.areas
    numbers = matrix.csr(np.arange(1, len(matrix) + 1))[attendance.areas, attendance.sites]
    return np.asarray(numbers).ravel() - 1


def _notice_trips_only(areas: Ints, visits: Floats, open_sites: int, monitor: Monitor) -> None:
    if visits.all() and len(visits) < open_sites * len(np.unique(areas)):
        monitor.warn(
            "costs_of_trips_only",
            say(
                "Only pairs with visits have a known trip. The fit also needs the trips to the sites that "
                "clients passed over; if those are missing, the decay comes out too low."
            ),
        )


def _visits_without_cost(
    study: Study, lost: VisitRecords, settings: CalibrationSettings, monitor: Monitor
) -> float:
    """Report them, and return how many were longer than the known costs rather than off the map."""
    if not len(lost.visits):
        return 0.0
    matrix = study.costs.area_site
    on_map = np.isin(lost.areas, matrix.origins) & np.isin(lost.sites, matrix.destinations)
    is_longer = on_map | (settings.cutoff < math.inf)
    longer = float(lost.visits[is_longer].sum())
    told = [
        say(
            "{n} visit had no route, or lay beyond the cut-off or the travel table, and was left out of the "
            "fit.",
            "{n} visits had no route, or lay beyond the cut-off or the travel table, and were left out of "
            "the fit.",
            n=lost.visits.sum(),
        )
    ]
    if longer:
        told.append(say("For the catchment, {n} of them count as longer than every other.", n=longer))
    if not is_longer.all():
        told.append(
            say(
                "The catchment ignores {n} of them, whose area or site has no known trip at all. If that is "
                "because a travel table is cut off, the catchment comes out too small: use a fuller table, "
                "or enter its cut-off as CUTOFF.",
                n=lost.visits[~is_longer].sum(),
            )
        )
    monitor.warn(
        "visits_without_cost",
        sentences(*told),
        tuple(
            study.areas.culprit(
                area,
                say(
                    'No known trip for {visits} to site "{id}"',
                    visits=nouns.visits(visits),
                    id=study.sites.ids[site],
                ),
            )
            for area, site, visits in zip(lost.areas.tolist(), lost.sites.tolist(), lost.visits.tolist())
        ),
    )
    return longer


def _trips(costs: Floats, visits: Floats, longer: float) -> VisitCosts:
    costs, visits = np.r_[costs, math.inf], np.r_[visits, longer]
    made = np.flatnonzero(visits)
    made = made[np.argsort(costs[made])]
    return VisitCosts(costs[made], visits[made])


def _catchment(trips: VisitCosts, settings: CalibrationSettings, unit: str, monitor: Monitor) -> float:
    marks = [(mark, trips.cost_holding(mark)) for mark in (50, 80, 90, 95, 99, 100)]
    known = [
        say("{part:.0%} within {trip:,.1f}", part=mark / 100, trip=cost)
        for mark, cost in marks
        if cost < math.inf
    ]
    if known:
        monitor.info(tr("Trips made, in {unit}: {known}.", unit=unit, known=known))
    catchment = settings.catchment
    if catchment is None:
        cost = trips.cost_holding(settings.trip_percent)
        if cost == math.inf:
            raise InputError(
                say(
                    "Only {share_within:.1%} of the visits have a known trip, so no catchment is known to "
                    "hold {trip_percent:g}%. Add longer trips (CUTOFF, or a fuller travel table), lower "
                    "TRIP_SHARE, or set CATCHMENT.",
                    share_within=trips.share_within(np.finfo(float).max),
                    trip_percent=settings.trip_percent,
                )
            )
        catchment = min(_rounded_up(max(cost, settings.min_cost)), settings.cutoff)
    beyond = trips.visits[trips.costs > catchment].sum()
    held = {"limit": catchment, "unit": unit}
    chosen = (
        say("Suggested catchment: {limit:g} {unit}.", **held)
        if settings.catchment is None
        else say("Given catchment: {limit:g} {unit}.", **held)
    )
    holds = say(
        "It holds {part:percent} of the {visits} that count towards it; {others} beyond it or without a "
        "known trip had no part in the fit.",
        part=trips.share_within(catchment),
        visits=nouns.visits(trips.visits.sum()),
        others=nouns.visits(beyond),
    )
    monitor.info(str(sentences(chosen, holds)))
    return catchment


def _rounded_up(cost: float) -> float:
    """To three significant digits."""
    digits = 2 - math.floor(math.log10(cost))
    nearest = round(cost, digits)
    return nearest if nearest >= cost else round(nearest + 10.0**-digits, digits)


def _interval(fit: HuffFit, choices: ChoiceSets, monitor: Monitor) -> tuple[float, float, float]:
    decay, low, high = max(fit.decay, 0.0), max(fit.decay - fit.margin, 0.0), fit.decay + fit.margin
    if high <= 0:
        raise InputError(
            say(
                "These clients prefer farther sites (the decay would be {decay:.2f}), which the model "
                "cannot express. Check the ids, and give sizes (SIZE) if large sites draw clients from afar.",
                decay=fit.decay,
            )
        )
    monitor.info(
        tr(
            "Decay: {decay:.2f} ({confidence:.0%} confidence interval {low:.2f} to {high:.2f}), from "
            "{visits}; {areas} had a choice of sites.",
            decay=decay,
            confidence=CONFIDENCE,
            low=low,
            high=high,
            visits=nouns.visits(choices.visits.sum()),
            areas=nouns.areas(fit.areas),
        )
    )
    if fit.margin > 1.5 * fit.plain_margin:
        monitor.info(
            tr(
                "The interval is {margin:.1f} times as wide as for independent visits, to allow for areas "
                "and sites that differ in more than distance and size.",
                margin=fit.margin / fit.plain_margin,
            )
        )
    if low == 0:
        monitor.warn(
            "decay_unclear",
            say(
                "The interval reaches zero: these records do not show that clients prefer nearer sites. Use "
                "more records, or plan with both ends of the interval."
            ),
        )
    if fit.areas < FEWEST_AREAS:
        monitor.warn(
            "few_choices",
            say(
                "The decay rests on {areas}. That is too few to measure how alike the visits from one area "
                "are, so the interval may be too narrow.",
                areas=nouns.areas(fit.areas),
            ),
        )
    if fit.appeal_spread > _UNEVEN_APPEAL:
        monitor.warn(
            "uneven_appeal",
            say(
                "The sites draw about {appeal_spread:.0%} more or fewer visits than their distances and "
                "sizes explain, which tends to make the decay too low. Give their sizes (SIZE), and check "
                "that all were open for the whole period.",
                appeal_spread=fit.appeal_spread,
            ),
        )
    return decay, low, high
