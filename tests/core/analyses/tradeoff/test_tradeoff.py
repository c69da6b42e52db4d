from dataclasses import replace

import numpy as np
import pytest

from caresites.core.analyses.tradeoff import explore as tradeoff
from caresites.core.analyses.tradeoff.explore import spread_counts
from caresites.core.base.errors import InputError
from caresites.core.base.monitor import Monitor
from caresites.core.constraints.terms import Terms
from caresites.core.plans.solution import Solver, SolverSettings
from caresites.tests.support.example import example_problem
from caresites.tests.support.monitors import Recorder
from caresites.tests.support.paper import planning_of
from caresites.tests.support.ruled_cases import RuledCase
from caresites.tests.support.small_cases import crowded_case, small_case

PATIENT = SolverSettings(time_limit_s=6000)


def explore(problem, facilities, settings, monitor, existing=None, **options):
    return tradeoff.explore(planning_of(problem, monitor, existing), facilities, settings, **options)


@pytest.mark.parametrize("seed", range(3))
def test_the_frontier_holds_the_best_plan_for_every_alpha_and_the_curve_for_every_count(seed):
    case = crowded_case(seed, facilities=4)
    found = explore(case.problem, 4, PATIENT, Monitor(), counts=[2, 3], frontier_plans=50)
    measures = np.array([case.measures(plan) for plan in case.valid_plans(4)])
    assert found.complete
    assert len(found.frontier) >= 3
    assert found.frontier[-1].coverage == pytest.approx(measures[:, 1].max())
    for plan, (low, high) in zip(found.frontier, found.alpha_ranges):
        assert low < high
        for alpha in (low, min(high, 1e6)):
            assert case.value(plan.open_sites, alpha) == pytest.approx((measures @ [1, alpha]).max())
    best = [max(map(case.value, case.valid_plans(size))) for size in (2, 3, 4)]
    assert [case.value(plan.open_sites) for plan in found.curve] == pytest.approx(best)


def test_a_frontier_that_is_limited_keeps_its_ends_and_is_not_called_complete():
    problem = crowded_case(facilities=4).problem
    whole, part = (
        explore(problem, 4, PATIENT, Monitor(), counts=[], frontier_plans=most) for most in (50, 2)
    )
    assert not part.complete
    assert [part.frontier[end].coverage for end in (0, -1)] == [
        whole.frontier[end].coverage for end in (0, -1)
    ]


def test_the_fewest_sites_that_match_today_equal_enumeration():
    kinds = []
    for seed in range(60):
        case = small_case(seed, sites=8)
        today = np.random.RandomState(seed).permutation(8)[:4]
        goal = np.array(case.measures(today)) * (1 - 1e-9)
        plans = [plan for size in range(1, 9) for plan in case.valid_plans(size)]
        matching = [plan for plan in plans if (case.measures(plan) >= goal).all()]
        found = explore(case.problem, len(plans[0]), PATIENT, Monitor(), existing=case.mask(today), counts=[])
        match = found.match
        assert match.proven
        if matching:
            assert match.plan.open_sites.tolist() in matching
            assert match.plan.facilities == match.at_least == len(matching[0])
        else:
            assert match.plan is None
        kinds.append(len(matching[0]) if matching else None)
    assert {None, 2, 3, 4} <= set(kinds)


def test_a_search_without_the_proof_claims_nothing():
    case = crowded_case()
    today = case.mask(case.valid_plans(3)[0])
    found = explore(case.problem, 4, replace(PATIENT, solver=Solver.INTERCHANGE), Monitor(), existing=today)
    assert (found.complete, found.match.proven) == (False, False)
    assert "Fewer may do" in str(found.match.statement)


def test_the_curve_ends_with_a_warning_where_no_plan_exists_and_sites_are_counted_once_a_plan():
    monitor = Monitor()
    found = explore(example_problem(), 2, PATIENT, monitor, counts=[1, 2, 3])
    assert [plan.open_sites.tolist() for plan in found.plans] == [[1, 2], [1]]
    assert found.times_chosen(found.plans).tolist() == [0, 2, 1]
    assert [notice.kind for notice in monitor.notices] == ["curve_ends"]


@pytest.mark.parametrize(
    ("limit_s", "stop_after", "kind"), [(600, 1, "tradeoff_stopped"), (1e-9, np.inf, "tradeoff_time_limit")]
)
def test_a_run_that_ends_early_keeps_its_plans_and_says_so(limit_s, stop_after, kind):
    case, monitor = crowded_case(facilities=4), Recorder(stop_after)
    found = explore(
        case.problem, 4, SolverSettings(time_limit_s=limit_s), monitor, existing=case.mask([0, 1])
    )
    assert case.is_valid(found.asked.open_sites)
    assert not found.complete
    assert [notice.kind for notice in monitor.notices] == [kind]


def test_a_count_above_the_sites_is_refused_before_any_solving():
    with pytest.raises(InputError, match="only 3 sites"):
        explore(example_problem(), 2, PATIENT, Recorder(cancel_after=0), counts=[4])


def test_counts_are_spread_evenly_without_repeats():
    assert (spread_counts(10, 50, 5), spread_counts(2, 4)) == ((10, 20, 30, 40, 50), (2, 3, 4))


@pytest.mark.filterwarnings("error::RuntimeWarning")
def test_a_match_in_trips_is_with_all_of_todays_sites_even_those_that_are_ruled_out():
    kinds = set()
    for seed in (seed for seed in range(45) if seed % 3):
        ruled = RuledCase.seeded(seed, sites=7)
        today = ruled.plain.today
        barred = (np.arange(7) == today.argmax()) & ~ruled.case.required
        case = replace(ruled.case, excluded=barred, parameters=replace(ruled.case.parameters, min_workload=0))
        ruled = replace(ruled, case=case, plain=replace(ruled.plain, terms=Terms()), facilities=None)
        planning, goal = ruled.planning(Monitor()), ruled.value(np.flatnonzero(today)) * (1 + 1e-12)
        found = tradeoff.explore(planning, 5, PATIENT, counts=[], moves=0)
        fewest = next((len(plan) for plan in ruled.plans if ruled.value(plan) <= goal), None)
        assert (found.match.plan and found.match.plan.facilities, found.match.proven) == (fewest, True)
        kinds.add(fewest is None)
    assert kinds == {True, False}
