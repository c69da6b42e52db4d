"""The order in which to open a plan's new sites: at each step, the one that saves the most travel."""

from __future__ import annotations

import heapq
import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Floats, Ints
from ..base.monitor import Monitor
from ..travel.costs import CostMatrix, CostsUnknown, TravelCosts
from .equity import NOTICEABLE
from .study import Outcome
from .trips import Trips, mean_of

# With more pairs of areas and new sites than this, a sample of the areas decides the order.
MOST_PAIRS = 2_000_000

Column = tuple[Ints, Floats]


@dataclass(frozen=True)
class Step:
    """The figures once this site and those before it are open, while all of today's sites still are.

    `mean_trip` leaves out the clients `without_trip`. `nearer` are the clients whose trip the site shortens
    noticeably, by the same measure as in `trips.directions`.
    """

    site: int
    mean_trip: float
    coverage: float
    nearer: float
    without_trip: float


def opening_order(outcome: Outcome, today: Trips | None, monitor: Monitor) -> tuple[Step, ...]:
    """Closures come last, as they would in practice, so a site that only replaces another comes late."""
    if outcome.solution is None or not outcome.opened.any():
        return ()
    costs = outcome.study.costs
    trips = np.full(len(outcome.study.areas), np.inf) if today is None else today.cost
    try:
        return _steps(outcome, costs, trips, monitor)
    except CostsUnknown:
        return _steps(outcome, replace(costs, further=None), trips, monitor)


def _steps(outcome: Outcome, costs: TravelCosts, trips: Floats, monitor: Monitor) -> tuple[Step, ...]:
    clients, sites = outcome.study.counted, np.flatnonzero(outcome.opened)
    weights = _sampled(clients, MOST_PAIRS // len(sites))
    columns = _columns(costs, sites, np.where(weights > 0, trips, -1.0), monitor)
    order = list(_greedy(columns, weights, trips))
    trips, columns = trips.copy(), columns if weights is clients else {}
    covered = np.zeros(len(clients), dtype=bool) if outcome.today is None else outcome.today.covered.copy()
    catchments, at_once = outcome.site_catchments, max(MOST_PAIRS // len(clients), 1)
    near = costs.area_site.to_destinations(outcome.opened)
    by_row = outcome.study.row_catchments(outcome.parameters)
    limits = catchments[near.destinations] if by_row is None else by_row[near.origins]
    reach = _by_site(near.select(near.values <= limits), sites)
    steps = []
    for step, site in enumerate(order):
        monitor.progress(step / len(order))
        if site not in columns:
            # The first batches are small, since their trips are long and their pairs many.
            batch = np.sort(order[step : step + min(step + 1, at_once)])
            columns = _columns(costs, batch, np.where(clients > 0, trips, -1.0), monitor)
        areas, values = columns[site]
        nearer = float(clients[areas[values < trips[areas] * (1 - NOTICEABLE)]].sum())
        trips[areas] = np.minimum(trips[areas], values)
        covered[reach[site][0]] = True
        found = np.isfinite(trips)
        mean, coverage = mean_of(trips[found], clients[found]), float(clients[covered].sum() / clients.sum())
        steps.append(Step(site, mean, coverage, nearer, float(clients[~found].sum())))
    return tuple(steps)


def _sampled(clients: Floats, most_areas: int) -> Floats:
    """The clients themselves, or a systematic sample of them that lies in at most so many areas."""
    if np.count_nonzero(clients) <= most_areas:
        return clients
    running = np.cumsum(clients)
    picks = np.searchsorted(running, (np.arange(most_areas) + 0.5) * running[-1] / most_areas)
    return np.bincount(picks, minlength=len(clients)).astype(np.float64)


def _columns(costs: TravelCosts, sites: Ints, limits: Floats, monitor: Monitor) -> dict[int, Column]:
    """For each site, the areas that reach it within their limit, and at what cost."""
    far = limits > costs.in_hand
    known = costs.area_site.to_destinations(np.isin(np.arange(costs.area_site.shape[1]), sites))
    if costs.further is None or not far.any():
        return _by_site(known.select(known.values <= limits[known.origins]), sites)
    near = known.select((known.values <= limits[known.origins]) & ~far[known.origins])
    beyond = costs.further(np.flatnonzero(far), sites, limits[far], monitor)
    first, second = _by_site(near, sites), _by_site(beyond, sites)
    return {
        site: (np.r_[first[site][0], areas], np.r_[first[site][1], values])
        for site, (areas, values) in second.items()
    }


def _by_site(pairs: CostMatrix, sites: Ints) -> dict[int, Column]:
    wanted = np.zeros(pairs.shape[1], dtype=bool)
    wanted[sites] = True
    flipped = pairs.select(wanted[pairs.destinations]).transposed()
    spans = {site: slice(*flipped.row_starts[site : site + 2]) for site in sites.tolist()}
    return {site: (flipped.destinations[span], flipped.values[span]) for site, span in spans.items()}


def _greedy(columns: dict[int, Column], weights: Floats, trips: Floats) -> Iterator[int]:
    """A site saves no more once others have opened, so only the leader's saving is worked out again."""
    longest = max(
        float(values.max(initial=0.0))
        for values in (trips[np.isfinite(trips)], *(c[1] for c in columns.values()))
    )
    # Giving someone a route is worth more than any shortening of one.
    trips = np.minimum(trips, 2 * longest + 1)
    queue = [(-math.inf, site) for site in sorted(columns)]
    while queue:
        _, site = heapq.heappop(queue)
        areas, values = columns[site]
        entry = (-float((weights[areas] * np.maximum(trips[areas] - values, 0.0)).sum()), site)
        if queue and entry > queue[0]:
            heapq.heappush(queue, entry)
        else:
            trips[areas] = np.minimum(trips[areas], values)
            yield site
