"""Finish the proof of a least-cost plan with HiGHS, on the sites that the bound left undecided.

Only the head of each demand string enters a programme. A client who goes further is charged the cost
of the first site left out, so every programme is a relaxation. Strings are lengthened until none does.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

import numpy as np
from scipy import sparse

from ...base.arrays import Floats, Ints, Mask
from ...base.limits import usable_bytes
from ...model.programme import Outcome, Programme, Rows
from ...search.groups import PopulationGroups
from .incumbent import Effort, Record
from .lagrange import Branch
from .transport import members

# HiGHS's peak for each entry of a matrix, with room for its cuts and its tree.
BYTES_PER_ENTRY = 2000
# HiGHS accepts values within about this share of their limits, so its optimum is no more exact.
SOLVER_TOLERANCE = 1e-7


def prove(
    branch: Branch, prices: Floats, record: Record, effort: Effort, offer: Callable[[Mask], None]
) -> None:
    """`offer` works out the true cost of a plan, and gives it to the record."""
    strings, capacities = branch.strings, branch.problem.capacities
    stops = further(branch, strings.stops(prices))
    while not record.is_settled and not effort.clock.is_over():
        if _entries(branch, stops) * BYTES_PER_ENTRY > usable_bytes():
            effort.clock.monitor.info("The proof would not fit in memory, so the bound is left as it is.")
            return
        programme, constant = (
            _by_radius(branch, stops) if capacities is None else by_trip(branch, capacities, stops)
        )
        answer = effort.highs.solve(programme)
        if answer.outcome is Outcome.INFEASIBLE:
            # Such a claim can be checked only against the plan in hand.
            if (record.plan & ~branch.opened & ~branch.free).any() or (branch.opened & ~record.plan).any():
                record.raise_bound(np.inf)
            return
        if answer.bound is not None:
            record.raise_bound(constant + answer.bound)
        if answer.values is None:
            return
        plan = answer.values[: strings.site_count] > 0.5
        if plan.sum() != branch.problem.count:
            return
        offer(plan)
        if answer.outcome is not Outcome.SOLVED or answer.bound is None:
            return
        if capacities is None:
            needed = strings.next_open(plan, strings.firsts, strings.ends)
            short = strings.cost_at(needed, branch.ceiling) > strings.cost_at(stops, branch.ceiling)
        else:
            needed, short = stops, (answer.values[-len(strings) :] > 1e-9) & (stops < strings.ends)
        if not short.any():
            record.raise_bound((constant + answer.bound) * (1 + SOLVER_TOLERANCE))
            return
        stops = np.where(short, further(branch, needed), stops)


def linear_cover(branch: Branch, effort: Effort) -> tuple[Floats, Floats] | None:
    """For maximal covering with sites open in part: each area's price, and how far each site is open."""
    strings = branch.strings
    groups = PopulationGroups.build(strings.reach(strings.firsts, strings.ends), branch.problem.clients)
    programme = _covering(branch, groups)
    # With equal rows joined, HiGHS's presolve finds little more, and takes longer than the solve.
    answer = effort.highs.solve(
        replace(programme, integral=np.zeros_like(programme.integral), presolve=False)
    )
    if answer.values is None or answer.duals is None:
        return None
    prices = (answer.duals[1:] / groups.clients)[groups.of_area]
    return np.where(groups.of_area < 0, branch.ceiling, prices), answer.values[: strings.site_count]


def further(branch: Branch, stops: Ints) -> Ints:
    strings = branch.strings
    return np.minimum(stops + (stops - strings.firsts) // 2 + 2, strings.ends)


def _entries(branch: Branch, stops: Ints) -> float:
    if branch.problem.capacities is not None:
        return 4.0 * float((stops - branch.strings.firsts).sum())
    areas, positions, _ = _rings(branch, stops)
    return float((positions + 1 - branch.strings.firsts[areas]).sum())


def _rings(branch: Branch, stops: Ints) -> tuple[Ints, Ints, Floats]:
    """Each place where a string steps up in cost: its area, the position before the step, and the rise."""
    strings = branch.strings
    areas, positions = strings.heads(stops)
    last = positions + 1 == strings.ends[areas]
    following = np.where(last, branch.ceiling[areas], strings.costs.take(positions + 1, mode="clip"))
    rises = following - strings.costs[positions]
    return areas[rises > 0], positions[rises > 0], rises[rises > 0]


def _by_radius(branch: Branch, stops: Ints) -> tuple[Programme, float]:
    """An area pays each rise in its string unless a site before it is open: a covering programme.

    The variables are the sites, and then one for each distinct set of sites that may be all closed.
    """
    strings, clients = branch.strings, branch.problem.clients
    areas, positions, rises = _rings(branch, stops)
    rings = PopulationGroups.build(
        strings.reach(strings.firsts[areas], positions + 1), clients[areas] * rises
    )
    constant = float((clients * strings.cost_at(strings.firsts, branch.ceiling)).sum())
    return _covering(branch, rings), constant


def _covering(branch: Branch, groups: PopulationGroups) -> Programme:
    """A group costs its clients unless one of its sites is open."""
    covered = Rows(sparse.hstack([groups.sites, sparse.identity(len(groups))]), lower=1.0)
    return _programme(branch, groups.clients, np.ones(len(groups)), (covered,) if len(groups) else ())


def by_trip(branch: Branch, capacities: Floats, stops: Ints) -> tuple[Programme, float]:
    """The variables are the sites, the share of its area on each trip, and each area's share beyond."""
    problem, strings = branch.problem, branch.strings
    areas, positions = strings.heads(stops)
    sites, clients, site_count = strings.sites[positions], problem.clients[areas], strings.site_count
    no_sites = sparse.csr_matrix((len(strings), site_count))
    everyone = sparse.hstack([no_sites, members(np.r_[areas, np.arange(len(strings))], len(strings))])
    room = sparse.hstack(
        [-sparse.identity(site_count), members(sites, site_count, clients / capacities[sites])]
    )
    undecided = branch.free[sites]
    only_if_open = sparse.hstack([-members(sites, site_count).T, sparse.identity(len(sites))]).tocsr()[
        undecided
    ]
    may_stay_out = (stops < strings.ends) | (not problem.serve_all)
    beyond = problem.clients * strings.cost_at(stops, branch.ceiling) * may_stay_out
    rows = [Rows(everyone, 1.0, 1.0), Rows(room, upper=0.0), Rows(only_if_open, upper=0.0)]
    if problem.serve_all:
        rows.append(Rows(sparse.csr_matrix(capacities / problem.clients.sum()), lower=1.0))
    costs, upper = np.r_[clients * strings.costs[positions], beyond], np.r_[np.ones(len(sites)), may_stay_out]
    return _programme(branch, costs, upper, tuple(rows)), 0.0


def _programme(branch: Branch, costs: Floats, upper: Floats, rows: tuple[Rows, ...]) -> Programme:
    """Put the sites in front of the other variables, and open the right number of them."""
    site_count, count = len(branch.free), branch.problem.count
    return Programme(
        np.r_[np.zeros(site_count), costs],
        (Rows(sparse.csr_matrix(np.ones(site_count)), count, count), *rows),
        np.arange(site_count + len(costs)) < site_count,
        np.r_[branch.opened, np.zeros(len(costs))],
        np.r_[branch.opened | branch.free, upper],
    )
