"""Verter and Lapierre's model as a mixed-integer programme, for HiGHS's branch and bound.

An area runs through its sites from the nearest. A variable for each set of nearest sites says that all
of them are closed, and serves every area that starts with that set. An area's participants go to the
step at which this variable drops from 1 to 0.

Each area's list is cut off at a depth, past which the programme assumes the best. Its optimum is thus a
bound, and is exact when no area has to go past its depth.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from itertools import groupby

import numpy as np
from scipy import sparse

from ...base.arrays import Floats, totals
from ...base.monitor import Monitor
from ...model.cuts import Cuts, covering_cliques
from ...model.programme import Outcome, Programme, Rows, closes_gap
from ...model.relaxation import Constraints, all_but, rows_of
from ...search.clock import Clock
from ...search.groups import row_entries
from ...search.model import Choices
from ...search.start import repair
from ...search.state import Search
from ...solve.highs import Highs
from ...solve.rounds import BOUND_TOLERANCE
from .demand import Demand
from .nearest import NearestTurnout

# Lists longer than this in all would take more time and memory than they could repay.
MOST_TRIPS = 400_000
# Up to this many are listed in full if there is a minimum, which lets plans differ too much for a cut-off.
FEW_TRIPS = 100_000


def is_small(turnout: NearestTurnout, choices: Choices) -> bool:
    return len(turnout.demand.among(~choices.excluded).trips) <= FEW_TRIPS


def _first_depths(turnout: NearestTurnout, demand: Demand, search: Search) -> Floats:
    """As shares. Few areas do worse in a good plan than at their second site in another."""
    if turnout.floors.any() and len(demand.trips) <= FEW_TRIPS:
        return np.zeros(len(demand.willing))
    return turnout.standing(search.largest if search.best is None else search.best).second


def _listed(demand: Demand, depths: Floats) -> int:
    return int((demand.shares >= depths[demand.trips.origins]).sum())


def prove(
    turnout: NearestTurnout, choices: Choices, search: Search, constraints: Sequence[Constraints] = ()
) -> float:
    """A bound on the plans within `choices`, which hold the search's best: minus infinity if there is none.

    Better plans are offered to the search.
    """
    demand = turnout.demand.among(~choices.excluded)
    bound, depths = np.inf, _first_depths(turnout, demand, search)
    cuts = [_conflict_rows(turnout, demand, search.clock)]
    with Highs(search.clock) as highs:
        while not search.is_over() and _listed(demand, depths) <= MOST_TRIPS:
            programme = _Builder(turnout, choices).build(demand, depths, search.clock.monitor)
            answer = highs.solve(programme.with_rows((*cuts, *rows_of(constraints))))
            if answer.outcome is Outcome.INFEASIBLE and search.best is None:
                return -np.inf
            # HiGHS has gone wrong if it denies a plan that is in hand.
            if answer.bound is not None and answer.bound < search.best_value * (1 - BOUND_TOLERANCE):
                return np.inf
            bound = min(bound, np.inf if answer.bound is None else answer.bound)
            if answer.values is None:
                break
            plan = answer.values[: demand.site_count] > 0.5
            is_valid, standing = turnout.allows(plan) and not search.excess(plan), turnout.standing(plan)
            search.offer(plan if is_valid else repair(search, plan))
            too_shallow = standing.first < depths
            if answer.outcome is not Outcome.SOLVED or closes_gap(search.best_value, bound):
                break
            if too_shallow.any():
                depths = np.where(too_shallow, standing.second, depths)
            elif is_valid:
                return search.best_value
            elif not sum(each.watch(plan) for each in constraints):
                cuts.append(all_but(plan))
    return bound


def _conflict_rows(turnout: NearestTurnout, demand: Demand, clock: Clock) -> Rows:
    """At most one site opens from each set in which any two would leave one of them short."""
    conflicts: list[set[int]] = [set() for _ in turnout.floors]
    for site in np.flatnonzero(turnout.floors).tolist():
        if clock.is_over():
            break
        areas, shares = demand.rows[site]
        clients = demand.willing[areas] * shares
        positions, entries = row_entries(demand.by_area, areas)
        lost = clients[positions] * (1 + np.sign(demand.shares[entries] - shares[positions])) / 2
        left = clients.sum() - totals(demand.trips.destinations[entries], lost, len(conflicts))
        for rival in np.flatnonzero(
            (left < turnout.floors[site] * (1 - 1e-9)) & (left < clients.sum())
        ).tolist():
            if rival != site:
                conflicts[site].add(rival)
                conflicts[rival].add(site)
    cuts = Cuts(len(conflicts))
    cuts.add_cliques(covering_cliques(conflicts, clock))
    return cuts.as_rows()


class _Builder:
    """The variables are the sites, then a constant 1, then those made on the way."""

    def __init__(self, turnout: NearestTurnout, choices: Choices) -> None:
        self._floors, self._choices = turnout.floors, choices
        self._one = len(self._floors)
        self._costs = [0.0] * (self._one + 1)
        self._all_closed = {0: self._one}
        self._steps: dict[tuple[int, int, tuple[int, ...]], float] = defaultdict(float)
        self._loads: list[dict[int, float]] = [defaultdict(float) for _ in self._floors]
        self._entries: list[tuple[int, int, float]] = []
        self._row_count = 0

    def build(self, demand: Demand, depths: Floats, monitor: Monitor) -> Programme:
        trips, starts = demand.trips, demand.trips.row_starts.tolist()
        order = np.lexsort((-demand.shares, trips.origins))
        for area in np.flatnonzero(np.diff(starts)).tolist():
            monitor.check()
            own = order[starts[area] : starts[area + 1]]
            listed = list(zip(demand.shares[own].tolist(), trips.destinations[own].tolist()))
            self._add_area(listed, float(demand.willing[area]), float(depths[area]))
        for (before, after, sites), clients in self._steps.items():
            monitor.check()
            self._add_step(before, after, sites, clients)
        for site in np.flatnonzero((self._floors > 0) & ~self._choices.excluded).tolist():
            floor = self._floors[site]
            self._at_most_zero({site: 1.0, **{key: -load / floor for key, load in self._loads[site].items()}})
        return self._programme()

    def _add_area(self, listed: list[tuple[float, int]], willing: float, depth: float) -> None:
        closed, before, passed = 0, self._one, 0
        for share, tied in groupby(listed, key=lambda trip: trip[0]):
            if share < depth:
                self._costs[before] += willing * share
                for further, site in listed[passed:] if self._floors.any() else ():
                    self._loads[site][before] += willing * further
                return
            sites = tuple(site for _, site in tied)
            closed += sum(1 << site for site in sites)
            if closed not in self._all_closed:
                self._all_closed[closed] = self._variable()
            self._steps[before, self._all_closed[closed], sites] += willing * share
            before, passed = self._all_closed[closed], passed + len(sites)

    def _add_step(self, before: int, after: int, sites: tuple[int, ...], clients: float) -> None:
        self._costs[before] += clients
        self._costs[after] -= clients
        self._at_most_zero({before: 1.0, after: -1.0, **dict.fromkeys(sites, -1.0)})
        if not self._floors.any():
            return
        self._at_most_zero({after: 1.0, before: -1.0})
        for site in sites:
            self._at_most_zero({after: 1.0, site: 1.0, self._one: -1.0})
        if len(sites) == 1:
            self._loads[sites[0]][before] += clients
            self._loads[sites[0]][after] -= clients
            return
        # Tied sites that are open have equal parts.
        equal, parts = self._variable(), [self._variable() for _ in sites]
        self._at_most_zero({**dict.fromkeys(parts, 1.0), before: -1.0, after: 1.0})
        for site, part in zip(sites, parts):
            self._at_most_zero({part: 1.0, site: -1.0})
            self._at_most_zero({part: 1.0, equal: -1.0})
            self._at_most_zero({equal: 1.0, part: -1.0, site: 1.0, self._one: -1.0})
            self._loads[site][part] += clients

    def _variable(self) -> int:
        self._costs.append(0.0)
        return len(self._costs) - 1

    def _at_most_zero(self, weights: dict[int, float]) -> None:
        self._entries += [(self._row_count, column, weight) for column, weight in weights.items()]
        self._row_count += 1

    def _programme(self) -> Programme:
        choices, width = self._choices, len(self._costs)
        rows, columns, weights = np.array(self._entries).reshape(-1, 3).T
        matrix = sparse.coo_matrix(
            (weights, (rows.astype(int), columns.astype(int))), (self._row_count, width)
        ).tocsr()
        fewest, most = (0, np.inf) if choices.counts is None else (choices.counts[0], choices.counts[0])
        others = width - self._one - 1
        return Programme(
            costs=np.array(self._costs),
            rows=(Rows(matrix, upper=0.0), Rows(sparse.csr_matrix(np.ones(self._one)), fewest, most)),
            integral=np.arange(width) < self._one,
            lower=np.r_[choices.required, 1.0, np.zeros(others)],
            upper=np.r_[~choices.excluded, 1.0, np.ones(others)],
            maximise=True,
        )
