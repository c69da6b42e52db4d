"""Plans for two ways of travelling, against enumeration and arithmetic."""

from collections import Counter
from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest

from caresites import InputError, evaluate, locate
from caresites.core.base.monitor import Monitor
from caresites.core.plans.assessment import assess
from caresites.core.plans.problem import Counting
from caresites.tests.core.solve.test_aims_and_rules import (  # noqa: F401
    _no_diagnosis,
    check_against_enumeration,
)
from caresites.tests.support.ruled_cases import MixedCase

CAR, BUS = np.array([[10.0, 20], [40, 25]]), np.array([[50.0, 200], [55, np.inf]])
CLIENTS = [300, 100]


@pytest.mark.usefixtures("_no_diagnosis")
def test_mixed_plans_equal_enumeration_under_every_aim_and_rule():
    kinds = Counter(check_against_enumeration(MixedCase.seeded(seed)) for seed in range(120))
    assert kinds["impossible"] >= 10
    assert kinds["counted"] >= 40
    assert kinds["free"] >= 2


@pytest.mark.usefixtures("_no_diagnosis")
def test_mixed_plans_equal_enumeration_under_every_way_of_counting_and_machines():
    kinds = Counter(check_against_enumeration(MixedCase.seeded(seed).counted(seed)) for seed in range(30))
    assert kinds["impossible"] >= 3
    assert kinds["counted"] >= 6


@pytest.mark.parametrize("seed", range(6))
def test_nearest_workloads_find_the_far_trips_of_both_ways(seed):
    mixed = MixedCase.seeded(seed)
    case = mixed.case
    problem = mixed.study().problem(replace(case.parameters, workload=Counting.NEAREST), Monitor())
    for sites in map(list, combinations(range(4), 2)):
        costs = case.costs[:, sites]
        is_nearest = np.isfinite(costs) & (costs == costs.min(axis=1, keepdims=True))
        expected = case.clients @ (is_nearest / np.maximum(is_nearest.sum(axis=1, keepdims=True), 1))
        assert assess(problem, sites).workload[sites] == pytest.approx(expected)


def test_overall_figures_run_over_rows_and_the_second_way_counts_everybody():
    plan = evaluate(CAR, CLIENTS, [0], existing=[1], second_matrix=BUS, second_share=[0.1, 0.5])
    assert plan.mean_cost == pytest.approx((270 * 10 + 50 * 40 + 30 * 50 + 50 * 55) / 400)
    assert plan.coverage == 350 / 400
    assert plan.workload.tolist() == [350]
    assert (plan.trip.tolist(), plan.trip_2.tolist()) == ([10, 40], [50, 55])
    assert plan.access == pytest.approx(10_000 / 350 * np.array([0.9 / 10 + 0.1 / 50, 0.5 / 55]))
    assert (plan.mean_cost_2, plan.p90_cost_2, plan.coverage_2, plan.no_trip_2) == (51.25, 55, 1, 0)
    assert (plan.today.mean_cost_2, plan.today.coverage_2, plan.today.no_trip_2) == (200, 0, 100)


def test_without_a_share_the_first_way_chooses_and_the_second_is_still_told():
    plan = locate(CAR, CLIENTS, 1, second_matrix=BUS, second_catchment=50, alpha=1000)
    assert (plan.sites.tolist(), plan.mean_cost, plan.mean_cost_2) == ([1], 21.25, 200)
    assert locate(CAR, CLIENTS, 1, second_matrix=BUS, second_share=0.5, alpha=1000).sites.tolist() == [0]


def test_each_way_caps_trips_at_three_of_its_catchments_unless_a_cap_is_given():
    both = {"second_matrix": BUS, "second_share": 0.5, "aim": 1}
    with pytest.warns(UserWarning, match="90 or 180"):
        assert evaluate(CAR, CLIENTS, [1], **both).objective == pytest.approx((21.25 + 180) / 2)
    with pytest.warns(UserWarning, match="of 100,"):
        assert evaluate(CAR, CLIENTS, [1], trip_cap=100, **both).objective == pytest.approx((21.25 + 100) / 2)


@pytest.mark.parametrize(
    ("given", "told"),
    [
        ({"second_share": 0.2}, "Give second_matrix"),
        ({"second_matrix": BUS[:1]}, r"Give that of costs, \(2, 2\)"),
        ({"second_matrix": BUS, "second_share": 20}, "from 0 to 1"),
        ({"second_matrix": BUS, "second_share": [0.1, np.nan]}, "from 0 to 1"),
        ({"second_matrix": BUS, "second_share": [0.1]}, "Give 2 numbers"),
        ({"second_matrix": BUS, "second_catchment": 0}, "SECOND_CATCHMENT"),
    ],
)
def test_a_second_way_that_cannot_be_used_is_refused(given, told):
    with pytest.raises(InputError, match=told):
        evaluate(CAR, CLIENTS, [0], **given)
