"""The fast structures against plain recomputation."""

import numpy as np
import pytest

from caresites.core.base.monitor import Monitor
from caresites.core.objectives.trips import strings as strings_module
from caresites.core.objectives.trips.allocation_table import MedianObjective
from caresites.core.objectives.trips.capacity import CapacityObjective
from caresites.core.objectives.trips.prices import estimate_prices
from caresites.core.objectives.trips.strings import DemandStrings
from caresites.core.objectives.trips.travel import TravelProblem
from caresites.core.search.model import Objective
from caresites.core.solve.highs import Highs
from caresites.core.tools.classic.allocation import allocate
from caresites.core.tools.classic.question import ClassicQuestion, Goal
from caresites.core.travel.costs import CostMatrix
from caresites.tests.support.classic import least_travel
from caresites.tests.support.example import COSTS

FALLBACK = 50.0


class PlainMedian(Objective):
    def __init__(self, costs, clients):
        self.costs, self.clients = costs, clients

    def value(self, plan):
        return -self.clients @ self.costs[:, plan].min(axis=1, initial=FALLBACK)


def test_a_demand_string_lists_an_areas_sites_from_the_nearest():
    strings = DemandStrings.build(CostMatrix.from_dense(COSTS), Monitor())
    fourth = slice(strings.firsts[3], strings.ends[3])
    assert (strings.sites[fourth].tolist(), strings.costs[fourth].tolist()) == ([1, 2, 0], [15, 20, 30])
    assert (strings.stops(10) - strings.firsts).tolist() == (COSTS <= 10).sum(axis=1).tolist()
    assert (strings.stops(10, inclusive=False) - strings.firsts).tolist() == (COSTS < 10).sum(axis=1).tolist()


@pytest.mark.parametrize("seed", range(6))
def test_the_allocation_table_and_its_gains_equal_full_recomputation_along_a_walk(monkeypatch, seed):
    monkeypatch.setattr(strings_module, "ENTRIES_PER_STEP", 64)
    random = np.random.default_rng(seed)
    costs, clients = random.integers(0, 30, (40, 24)).astype(float), random.uniform(1, 9, 40)
    costs[:, 1:][random.random((40, 23)) < seed / 6] = np.inf
    strings = DemandStrings.build(CostMatrix.from_dense(costs), Monitor())
    fast, plain = (
        MedianObjective(clients, strings, np.full(40, FALLBACK), Monitor()),
        PlainMedian(costs, clients),
    )
    plan = np.zeros(24, dtype=bool)
    for _ in range(30):
        leaving, entering = np.flatnonzero(plan), np.flatnonzero(~plan)
        assert fast.value(plan) == pytest.approx(plain.value(plan))
        two_nearest = np.sort(np.c_[costs[:, plan], np.full((40, 2), FALLBACK)], axis=1)[:, :2]
        assert np.c_[fast.table.nearest_cost, fast.table.second_cost].tolist() == two_nearest.tolist()
        assert strings.nearest_costs(plan, FALLBACK).tolist() == two_nearest[:, 0].tolist()
        for gains, sites in (("opening", [entering]), ("closing", [leaving]), ("swap", [leaving, entering])):
            found, expected = (getattr(each, f"{gains}_gains")(plan, *sites) for each in (fast, plain))
            assert found == pytest.approx(expected, abs=1e-8)
        plan = plan ^ np.isin(np.arange(24), random.choice(24, random.integers(1, 4)))


def scattered(seed, areas, sites, room):
    """A p-median on the plane. The sites together hold `room` times the clients."""
    random = np.random.default_rng(seed)
    costs = np.linalg.norm(random.normal(0, 9, (areas, 1, 2)) - random.uniform(-20, 20, (sites, 2)), axis=2)
    clients, shares = random.lognormal(3, 1, areas), random.uniform(1, 2, sites)
    none, capacities = np.zeros(sites, dtype=bool), shares / shares.sum() * room * clients.sum()
    return ClassicQuestion(Goal.MEDIAN, clients, CostMatrix.from_dense(costs), none, none, sites, capacities)


@pytest.mark.parametrize(("sites", "room"), [(5, 1.0), (8, 1.3), (22, 1.02)])
def test_sharing_many_areas_by_prices_equals_the_whole_linear_programme(sites, room):
    question = scattered(sites, 400, sites, room)
    with Highs.patient(Monitor()) as highs:
        allocation = allocate(question, np.ones(sites, dtype=bool), highs)
    assert allocation.total_cost == pytest.approx(
        least_travel(question.costs.dense(), question.clients, question.capacities), rel=1e-9
    )
    assert (allocation.loads(sites) <= question.capacities * (1 + 1e-9)).all()
    assert not allocation.unserved.any()


def test_sites_that_cannot_hold_everyone_are_all_filled():
    question = scattered(0, 400, 6, 0.7)
    with Highs.patient(Monitor()) as highs:
        allocation = allocate(question, np.ones(6, dtype=bool), highs)
    assert allocation.loads(6) == pytest.approx(question.capacities)
    assert allocation.unserved.sum() == pytest.approx(0.3 * question.clients.sum())


def test_with_capacities_no_swap_gains_more_than_its_estimate():
    question = scattered(1, 30, 8, 2.4)
    strings, plan = DemandStrings.build(question.costs, Monitor()), np.arange(8) < 4
    problem = TravelProblem.serving_all(question.clients, strings, question.capacities, 4)
    with Highs.patient(Monitor()) as highs:
        objective = CapacityObjective(problem, question.capacities, highs)
        estimates = objective.swap_gains(plan, np.arange(4), np.arange(4, 8))
        gains = Objective.swap_gains(objective, plan, np.arange(4), np.arange(4, 8))
    assert (gains <= estimates + 1e-6).all()
    assert (estimates < 0).any()


def test_prices_are_estimated_for_a_city_that_overflows_past_its_nearest_sites():
    # Sites lie at 10, 20, ... 300, and the city fills 23 and a half. The last is 230 beyond the first.
    clients, capacities = np.full(470, 5.0), np.full(30, 100.0)
    costs = np.linspace(0, 1, 470)[:, None] + 10 * np.arange(1, 31)
    strings = DemandStrings.build(CostMatrix.from_dense(costs), Monitor())
    problem = TravelProblem.serving_all(clients, strings, capacities, 30)
    prices, error = estimate_prices(problem, strings, capacities, None, Monitor())
    assert prices == pytest.approx(np.maximum(230 - 10 * np.arange(30), 0), abs=2 * error)
