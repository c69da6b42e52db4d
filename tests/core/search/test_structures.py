"""The running totals of the accelerated interchange, held to full recomputation."""

import numpy as np
import pytest

from caresites.core.base.monitor import Monitor
from caresites.core.constraints.workload.running_totals import WorkloadRule
from caresites.core.search.model import moved
from caresites.tests.support.example import example_problem
from caresites.tests.support.paper import planning_of
from caresites.tests.support.small_cases import small_case


def test_groups_and_strings_are_those_of_the_papers_tables():
    model = planning_of(example_problem(), Monitor())
    assert model.groups.of_area.tolist() == [0, 1, 1, 2, 3, 4, 5]
    assert model.groups.clients.tolist() == [100, 500, 400, 500, 600, 700]
    assert [model.groups.string_of(site).tolist() for site in range(3)] == [
        [0, 1, 2],
        [1, 2, 3, 4],
        [2, 3, 5],
    ]


def test_a_swap_counts_only_clients_that_no_other_open_site_covers():
    problem = example_problem()
    with_coverage, without = (
        planning_of(problem, Monitor())
        .aim(alpha)
        .objective()
        .swap_gains(np.array([True, False, True]), np.array([0]), np.array([1]))
        for alpha in (problem.total_clients, 0)
    )
    assert (with_coverage - without).item() == pytest.approx(500)


@pytest.mark.parametrize("seed", range(25))
def test_fast_gains_equal_recomputation_as_the_plan_changes(seed):
    case, draw = small_case(seed), np.random.RandomState(seed)
    objective = planning_of(case.problem, Monitor()).aim().objective()

    def plain(plan):
        return case.value(np.flatnonzero(plan))

    for _ in range(5):
        plan = draw.rand(len(case.sizes)) < draw.rand()
        leaving, entering = draw.permutation(np.flatnonzero(plan)), draw.permutation(np.flatnonzero(~plan))
        now = plain(plan)
        swaps = [plain(moved(plan, leaving=old, entering=new)) - now for old in leaving for new in entering]
        openings = [plain(moved(plan, entering=new)) - now for new in entering]
        closings = [plain(moved(plan, leaving=old)) - now for old in leaving]
        assert objective.value(plan) == pytest.approx(now)
        assert objective.swap_gains(plan, leaving, entering).ravel() == pytest.approx(swaps, abs=1e-9)
        assert objective.opening_gains(plan, entering) == pytest.approx(openings, abs=1e-9)
        assert objective.closing_gains(plan, leaving) == pytest.approx(closings, abs=1e-9)


def test_the_fast_workload_check_agrees_with_recomputation_along_a_walk():
    verdicts = []
    for seed in range(50):
        case, draw = small_case(seed, sites=12), np.random.RandomState(seed)
        rule, plan = WorkloadRule(planning_of(case.problem).workloads.market), case.required
        for _ in range(12):
            options = [plan]
            leaving = np.flatnonzero(plan & ~case.required)
            for new in draw.permutation(np.flatnonzero(~plan & ~case.excluded))[:5]:
                moves = [moved(plan, leaving=old, entering=new) for old in (None, *leaving)]
                valid = [case.is_valid(np.flatnonzero(move)) for move in moves]
                assert (rule.first_opening(plan, np.array([new])) == 0) == valid[0]
                assert rule.first_swap(plan, leaving, new) == (
                    valid[1:].index(True) if any(valid[1:]) else None
                )
                options += [move for move, is_valid in zip(moves, valid) if is_valid]
                verdicts += valid
            plan = options[draw.randint(len(options))]
        anything = case.required | (draw.rand(12) < 0.6)
        assert (
            set(np.flatnonzero(rule.shortfall(anything)))
            == case.failing(np.flatnonzero(anything)) - case.exempt
        )
    assert min(verdicts.count(True), verdicts.count(False)) > 1000
