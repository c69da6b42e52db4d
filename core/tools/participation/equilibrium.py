"""The equilibrium of clients among queues.

The stays w (waiting and service) of the equilibrium minimise the strictly convex potential

    sum over areas of  willing * max(limit - t, 0)² / (2 * limit),  where t = min over sites of travel + w,
    + sum over sites of  capacity * w - open_minutes * log(w),

whose slope in w is the load that would cause that stay, less the clients who come. It has a kink wherever
an area divides between sites. So the minimum in t is softened, as in a logit choice, and Newton's method
follows the solution while the softness shrinks to a millionth of a minute.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.linalg import lapack

from ...base.arrays import Floats, Ints, Mask, run_starts, totals
from ...travel.costs import CostMatrix
from .demand import Demand, Servers

SOFTNESS_MINUTES = (1e-1, 1e-2, 1e-3, 1e-4, 1e-5, 1e-6)
# In units of the softness: a trip this much slower than the quickest has no clients, and the stays may
# drift this far before the contested areas are listed again.
CUT, DRIFT = 18.0, 15.0
# In units of the softness: the Newton step that ends a stage, and the one that ends the last.
STAGE_STEP, LAST_STEP = 1.0, 1e-4
# A step may be this many times the last, or this many times the softness. Longer ones jump past kinks.
GROWTH, STRIDE = 4.0, 5.0
MOST_STEPS, MOST_HALVINGS = 200, 50
# A dense product is the quicker with up to this many cells for each trip, or this many in all.
CELLS_FOR_EACH_TRIP, FEW_CELLS = 8, 20_000


@dataclass(frozen=True, eq=False)
class Equilibrium:
    """The stay and the load of every site. A closed site has no load, and the stay that it started with."""

    demand: Demand
    stays: Floats
    loads: Floats

    def participants(self, trips: CostMatrix) -> Floats:
        """The participants on each trip, given every trip to an open site."""
        demand, softness = self.demand, SOFTNESS_MINUTES[-1]
        contest = _Contest.of(trips.origins, trips.destinations, trips.values, demand.willing)
        shares, times = contest.choose(self.stays, softness)
        turnout = contest.willing * np.maximum(1 - times / demand.limit, 0.0)
        return np.where(shares > np.exp(-CUT), shares * turnout[contest.areas], 0.0)


def settle(
    demand: Demand, servers: Servers, plan: Mask, start: Floats, check: Callable[[], None]
) -> Equilibrium:
    """Solve from the `start` stays, which affect only the speed. `check` is called between steps."""
    sites = np.flatnonzero(plan)
    stays, loads = start.copy(), np.zeros(len(plan))
    if len(sites):
        solver = _Solver(demand, servers.select(sites), sites, check)
        stays[sites], loads[sites] = solver.solve(start[sites])
    return Equilibrium(demand, stays, loads)


@dataclass(frozen=True, eq=False)
class _Contest:
    """Trips in order of area. Areas are numbered afresh, and the trips of each begin at its `starts`."""

    areas: Ints
    sites: Ints
    minutes: Floats
    starts: Ints
    willing: Floats

    @classmethod
    def of(cls, areas: Ints, sites: Ints, minutes: Floats, willing: Floats) -> _Contest:
        first = run_starts(areas)
        starts = np.flatnonzero(first)
        return cls(np.cumsum(first) - 1, sites, minutes, starts, willing[areas[starts]])

    def delays(self, stays: Floats) -> tuple[Floats, Floats]:
        """How much longer each trip takes than its area's quickest, and that quickest time."""
        times = self.minutes + stays[self.sites]
        quickest = np.minimum.reduceat(times, self.starts) if len(times) else times
        return times - quickest[self.areas], quickest

    def choose(self, stays: Floats, softness: float) -> tuple[Floats, Floats]:
        """Each trip's share of its area's participants, and each area's softened least time."""
        delays, quickest = self.delays(stays)
        weights = np.exp(np.maximum(delays * (-1 / softness), -2 * CUT))
        sums = totals(self.areas, weights, len(quickest))
        return weights / sums[self.areas], quickest - softness * np.log(sums)


@dataclass(frozen=True, eq=False)
class _Band:
    """The demand while every stay is within `radius` of `centre`.

    Most areas then keep to one site, and only three sums of theirs matter: `moments[k]` holds, for each
    site, the sum of willing * (limit - travel) ** k / limit.
    """

    centre: Floats
    radius: float
    contest: _Contest
    moments: Floats

    def holds(self, stays: Floats, radius: float = 0.0) -> bool:
        return bool(np.abs(stays - self.centre).max() + radius <= self.radius)

    def narrowed(self, stays: Floats, softness: float, radius: float, limit: float) -> _Band:
        contest = self.contest
        delays, quickest = contest.delays(stays)
        kept = np.flatnonzero(delays <= 2 * radius + CUT * softness)
        areas = contest.areas[kept]
        loyal = (np.bincount(areas, minlength=len(quickest)) == 1) & (quickest + radius < limit)
        contested = ~loyal & (quickest - radius - CUT * softness < limit)
        sure, unsure = kept[loyal[areas]], kept[contested[areas]]
        sites, spare = contest.sites[sure], limit - contest.minutes[sure]
        weights = contest.willing[loyal] / limit
        moments = [totals(sites, each, len(stays)) for each in (weights, weights * spare, weights * spare**2)]
        rest = _Contest.of(
            contest.areas[unsure], contest.sites[unsure], contest.minutes[unsure], contest.willing
        )
        return _Band(stays, radius, rest, self.moments + moments)


@dataclass(frozen=True, eq=False)
class _Point:
    """The potential at some stays, with what its slope and curvature are made from."""

    stays: Floats
    potential: float
    loads: Floats
    band: _Band
    shares: Floats
    turnout: Floats


class _Solver:
    def __init__(self, demand: Demand, servers: Servers, sites: Ints, check: Callable[[], None]) -> None:
        self._limit, self._servers, self._check = demand.limit, servers, check
        self._stride = np.inf
        positions, areas, shares = demand.trips_to(sites)
        order = np.argsort(areas, kind="stable")
        minutes = demand.limit * (1 - shares[order])
        contest = _Contest.of(areas[order], positions[order], minutes, demand.willing)
        self._bands = [_Band(np.zeros(len(sites)), np.inf, contest, np.zeros((3, len(sites))))]

    def solve(self, stays: Floats) -> tuple[Floats, Floats]:
        before = None
        for softness in SOFTNESS_MINUTES:
            # Near the end the stays move in proportion to the softness, which shrinks tenfold.
            guess = stays if before is None else np.maximum(stays + (stays - before) / 10, stays / 2)
            before = None if softness == SOFTNESS_MINUTES[0] else stays
            self._narrow(guess, softness, DRIFT * softness)
            stays = self._minimise(guess, softness)
            self._stride = STRIDE * softness / 10
        return stays, self._at(stays, SOFTNESS_MINUTES[-1]).loads

    def _narrow(self, stays: Floats, softness: float, radius: float) -> None:
        while not self._bands[-1].holds(stays, radius):
            self._bands.pop()
        self._bands.append(self._bands[-1].narrowed(stays, softness, radius, self._limit))

    def _minimise(self, stays: Floats, softness: float) -> Floats:
        enough = softness * (LAST_STEP if softness == SOFTNESS_MINUTES[-1] else STAGE_STEP)
        point = self._at(stays, softness)
        for _ in range(MOST_STEPS):
            self._check()
            slope = self._servers.load(point.stays) - point.loads
            step = -lapack.dposv(self._curvature(point, softness), slope)[1]
            # The second test matters where service is so quick that a whole stay is below the softness.
            if (np.abs(step) <= np.minimum(enough, point.stays / 100)).all():
                return point.stays + step
            point = self._descend(point, step, float(slope @ step), softness)
        return point.stays

    def _descend(self, point: _Point, step: Floats, slope: float, softness: float) -> _Point:
        length = 1 / max(1.0, float((-2 * step / point.stays).max()))
        longest = float(np.abs(step).max())
        length = min(length, self._stride / longest)
        if not self._bands[-1].holds(point.stays, length * longest):
            self._narrow(point.stays, softness, max(2 * length * longest, DRIFT * softness))
        rounding = 1e-13 * float(point.band.moments[2].sum() + abs(point.potential))
        for _ in range(MOST_HALVINGS):
            trial = self._at(point.stays + length * step, softness)
            excess = trial.potential - point.potential - length * slope
            if excess <= -0.9 * length * slope + rounding:
                break
            length *= min(max(-length * slope / (2 * excess), 0.1), 0.5)
        self._stride = max(GROWTH * length * longest, STRIDE * softness)
        return trial

    def _at(self, stays: Floats, softness: float) -> _Point:
        if not self._bands[-1].holds(stays):
            self._narrow(stays, softness, DRIFT * softness)
        band, servers = self._bands[-1], self._servers
        contest, (weight, first, second) = band.contest, band.moments
        shares, times = contest.choose(stays, softness)
        spare = np.maximum(self._limit - times, 0.0)
        turnout = contest.willing * spare / self._limit
        loyal = first - weight * stays
        loads = loyal + totals(contest.sites, shares * turnout[contest.areas], len(stays))
        of_sites = (second - (first + loyal) * stays) / 2 + servers.capacity * stays
        of_sites -= servers.open_minutes * np.log(stays / servers.service_minutes)
        return _Point(
            stays, float(of_sites.sum() + (turnout * spare).sum() / 2), loads, band, shares, turnout
        )

    def _curvature(self, point: _Point, softness: float) -> Floats:
        contest, count = point.band.contest, len(point.stays)
        switching = point.turnout / softness
        joint = np.where(point.turnout > 0, contest.willing / self._limit, 0.0) - switching
        if len(joint) * count <= max(CELLS_FOR_EACH_TRIP * len(point.shares), FEW_CELLS):
            table = np.zeros((len(joint), count))
            table[contest.areas, contest.sites] = point.shares
            matrix = table.T @ (table * joint[:, None])
        else:
            layout = (contest.sites, np.r_[contest.starts, len(contest.sites)])
            left = sparse.csc_matrix((point.shares, *layout), (count, len(joint)))
            right = sparse.csr_matrix((point.shares * joint[contest.areas], *layout), (len(joint), count))
            matrix = (left.tocsr() @ right).toarray()
        own = totals(contest.sites, point.shares * switching[contest.areas], count)
        matrix.flat[:: count + 1] += own + point.band.moments[0] + self._servers.open_minutes / point.stays**2
        return matrix
