from dataclasses import replace

import numpy as np
import pytest

from caresites.core.plans.assessment import assess, exempt_sites
from caresites.core.travel.costs import CostMatrix
from caresites.tests.support.example import CLIENTS, example_problem
from caresites.tests.support.paper import planning_of

A, B, C = range(3)


def keeps_rules(problem, sites):
    planning = planning_of(problem)
    return planning.request(planning.aim(), len(sites)).allows(planning.mask(sites))


def test_ratios_match_the_worked_example():
    assert example_problem().ratio == pytest.approx([10, 5, 6.25])


@pytest.mark.parametrize(
    ("plan", "access", "workloads", "scores", "valid"),
    [
        (
            [A, B],
            [1, 2.25, 1.5, 0.666667, 0.2, 1, 0],
            [543.333, 1556.667],
            [0.702381, 0.75, 23.202381],
            False,
        ),
        ([A, C], [1, 2, 1, 0.645833, 6.25, 0, 0.625], [760, 1440], [1.650298, 0.785714, 25.221726], True),
        (
            [B, C],
            [0, 0.25, 0.5, 0.645833, 6.45, 1, 0.625],
            [1347.802, 1352.198],
            [1.686012, 0.964286, 30.614583],
            True,
        ),
    ],
)
def test_plans_match_the_worked_example(plan, access, workloads, scores, valid):
    problem = example_problem()
    result = assess(problem, plan)
    assert result.access == pytest.approx(access, abs=1e-6)
    assert result.workload[plan] == pytest.approx(workloads, abs=1e-3)
    assert [result.mean_access, result.coverage, result.objective] == pytest.approx(scores, abs=1e-6)
    assert problem.site_access[plan].sum() == pytest.approx(scores[0], abs=1e-6)
    assert keeps_rules(problem, plan) is valid


def test_a_workload_equal_to_the_minimum_passes():
    assert assess(example_problem(min_workload=760), [A, C]).meets_min[A]
    assert not assess(example_problem(min_workload=760.001), [A, C]).meets_min[A]


def test_a_site_is_remote_only_beyond_the_threshold():
    assert not assess(example_problem(remote=18), [A, B]).remote.any()
    assert assess(example_problem(remote=17.9), [A, B]).remote.tolist() == [True, True, False]


def test_remoteness_follows_the_cost_from_the_site():
    one_way = CostMatrix.from_pairs((3, 3), [A, B], [B, A], [100, 10])
    result = assess(replace(example_problem(), site_costs=one_way), [A, B])
    assert result.remote.tolist() == [True, False, False]


def test_only_a_required_site_that_fails_among_the_required_is_exempt():
    alone, together = example_problem(required=[A]), example_problem(required=[A, B])
    assert not keeps_rules(alone, [A, B])
    assert exempt_sites(together).tolist() == [True, False, False]
    assert keeps_rules(together, [A, B])


def test_size_scales_the_ratio_and_the_huff_share():
    result = assess(replace(example_problem(), sizes=np.array([2.0, 1, 1])), [A, C])
    assert result.access[0] == pytest.approx(2)
    assert result.workload[A] == pytest.approx(600 + 400 * (2 / 30) / (2 / 30 + 1 / 20))


def test_bands_include_their_lower_edge():
    assert assess(example_problem(), [B, C]).clients_by_band(CLIENTS).tolist() == [100, 200, 1400, 1100]


def test_nearest_site_is_the_cheapest_open_one_in_reach():
    result = assess(example_problem(), [B, C])
    assert result.nearest.tolist() == [-1, B, B, B, C, B, C]
    assert result.nearest_cost.tolist() == [np.inf, 20, 10, 15, 0.5, 5, 10]


def test_an_empty_plan_scores_zero():
    assert assess(example_problem(), []).objective == 0
