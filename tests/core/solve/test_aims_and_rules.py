"""Every aim with every mix of rules, against enumeration."""

from collections import Counter
from dataclasses import replace
from functools import partial

import numpy as np
import pytest
from scipy import optimize

from caresites.core.analyses import answer as solve
from caresites.core.analyses.planning import AimChoice, Aiming
from caresites.core.base.errors import NoPlanError
from caresites.core.base.monitor import Monitor
from caresites.core.constraints.budget import Budget
from caresites.core.constraints.terms import Terms
from caresites.core.model.rule import round_numbers
from caresites.core.objectives.trips import capped
from caresites.core.plans.solution import Solver, SolverSettings
from caresites.core.solve import cutting_planes, driver
from caresites.core.solve.cutting_planes import CuttingPlanes
from caresites.tests.support.monitors import Recorder
from caresites.tests.support.ruled_cases import PlainRules, RuledCase
from caresites.tests.support.small_cases import crowded_case

PATIENT = SolverSettings(time_limit_s=600)


@pytest.fixture
def _no_diagnosis(monkeypatch):
    refusal = solve.refusal
    monkeypatch.setattr(solve, "refusal", lambda *given, diagnose: refusal(*given, diagnose=False))


def check_against_enumeration(ruled):
    monitor = Recorder()
    if not ruled.plans:
        with pytest.raises(NoPlanError) as refusal:
            ruled.planning(monitor).solve(ruled.facilities, PATIENT)
        assert refusal.value.proven
        return "impossible"
    best = max(ruled.sign * ruled.value(plan) for plan in ruled.plans)
    solution = ruled.planning(monitor).solve(ruled.facilities, PATIENT)
    assert solution.open_sites.tolist() in ruled.plans
    assert solution.status == "optimal"
    assert solution.objective == solution.bound == pytest.approx(ruled.sign * best, rel=1e-8)
    assert ruled.value(solution.open_sites) == pytest.approx(ruled.sign * best, rel=1e-8)
    for sites, _, bound in monitor.reports:
        assert sites in ruled.plans
        assert bound is None or ruled.sign * bound >= best - 1e-7 * abs(best)
    return "free" if ruled.facilities is None else "counted"


@pytest.mark.usefixtures("_no_diagnosis")
@pytest.mark.parametrize("first", range(0, 500, 100))
def test_the_result_equals_enumeration_and_no_bound_is_on_the_wrong_side(first):
    kinds = Counter(check_against_enumeration(RuledCase.seeded(seed)) for seed in range(first, first + 100))
    assert kinds["impossible"] >= 15
    assert kinds["counted"] >= 30
    assert kinds["free"] >= 3


@pytest.mark.usefixtures("_no_diagnosis")
def test_the_proof_needs_no_help_from_the_search(monkeypatch):
    monkeypatch.setattr(driver, "find_start", lambda *arguments, **options: None)
    monkeypatch.setattr(CuttingPlanes, "_improve_from", lambda proof, plan: None)
    monkeypatch.setattr(CuttingPlanes, "_search_further", lambda proof, shakes: None)
    kinds = Counter(check_against_enumeration(RuledCase.seeded(seed)) for seed in range(1000, 1075))
    assert kinds["counted"] >= 20


@pytest.mark.usefixtures("_no_diagnosis")
def test_the_search_alone_finds_a_valid_plan_and_usually_the_best(monkeypatch):
    monkeypatch.setattr(cutting_planes, "vns", partial(cutting_planes.vns, patience=15))
    monkeypatch.delattr(optimize, "milp", raising=False)
    found = []
    for ruled in (RuledCase.seeded(seed) for seed in range(2000, 2024)):
        if ruled.plans:
            solution = ruled.planning(Monitor()).solve(ruled.facilities, PATIENT)
            assert ruled.is_valid(solution.open_sites)
            best = max(ruled.sign * ruled.value(plan) for plan in ruled.plans)
            found.append(solution.objective == pytest.approx(ruled.sign * best))
    assert len(found) >= 10
    assert np.mean(found) >= 0.9


def test_each_remedy_of_a_refusal_gives_a_plan_and_no_nearer_value_does():
    named = Counter()
    for ruled in (RuledCase.seeded(seed, sites=7) for seed in range(3000, 3060)):
        if ruled.plans:
            continue
        with pytest.raises(NoPlanError) as refusal:
            ruled.planning(Monitor()).solve(ruled.facilities, PATIENT)
        for words, parameters in getattr(refusal.value, "remedies", ()):
            ((name, value),) = parameters.items()
            assert words in str(refusal.value)
            assert ruled.changed(parameters).plans
            nearer = {
                "MAX_CLOSURES": value - 1,
                "TARGET_COVERAGE": value + 0.001,
                "MIN_SPACING": value * 1.011,
            }
            nearer |= dict.fromkeys(("BUDGET", "MAX_WORKLOAD", "MAX_EXTRA_TRIP"), value * 0.989)
            if name in nearer and nearer[name] != value and value > 0.5:
                assert not ruled.changed({name: nearer[name]}).plans
            named[name] += 1
    assert len(named) >= 7


@pytest.mark.parametrize(
    ("beyond", "last", "ends"),
    [(1234, 1261, [1240, 1270]), (5, 0, [4.99, 0]), (0, 1000, [0.01, 1000]), (0, 0, [])],
)
def test_a_dial_turns_through_numbers_of_three_digits(beyond, last, ends):
    numbers = round_numbers(beyond, last)
    assert numbers[:1] + numbers[-1:] == ends


@pytest.mark.parametrize("solver", [Solver.INTERCHANGE, Solver.VNS, Solver.TABU])
def test_a_search_without_proof_keeps_rules_that_subsets_break_and_claims_nothing(solver):
    ruled = next(
        each
        for each in map(RuledCase.seeded, range(1, 99, 3))
        if each.plain.terms.max_closures and each.facilities and len(each.plans) > 3
    )
    solution = ruled.planning(Monitor()).solve(ruled.facilities, SolverSettings(solver, 600))
    assert solution.open_sites.tolist() in ruled.plans
    assert (solution.status, solution.bound) == ("feasible", None)


def test_a_tree_finds_the_best_plan_from_a_poor_one_where_the_minimum_binds(monkeypatch):
    monkeypatch.setattr(driver, "enumerator", lambda *request: None)
    monkeypatch.setattr(CuttingPlanes, "_improve_from", lambda proof, plan: None)
    monkeypatch.setattr(cutting_planes, "interchange", lambda search, plan: plan)
    monkeypatch.setattr(driver, "interchange", lambda search, plan: plan)
    grow, branches = CuttingPlanes._examine, []
    monkeypatch.setattr(
        CuttingPlanes, "_examine", lambda loop, node: branches.append(node) or grow(loop, node)
    )
    for seed in range(14):
        case, none = crowded_case(seed, 5), np.zeros(15, dtype=bool)
        case = replace(case, parameters=replace(case.parameters, min_workload=900))
        plain = PlainRules(Terms(), ~none, np.zeros(15))
        check_against_enumeration(RuledCase(case, plain, Aiming(AimChoice(1 + seed % 2)), 5, np.ones(80)))
    assert len(branches) > 30


@pytest.mark.usefixtures("_no_diagnosis")
def test_strings_that_are_abridged_as_for_a_big_request_give_the_same_optimum(monkeypatch):
    monkeypatch.setattr(capped, "MANY_PAIRS", 0)
    monkeypatch.setattr(capped, "SAMPLED_PAIRS", 20)
    monkeypatch.setattr(capped, "DEPTH", 1.0)
    lengthened, near = [], capped.CappedTrips.near

    def noting(trips, plan, **how):
        lengthened.append(trips.depths is not None)
        return near(trips, plan, **how)

    monkeypatch.setattr(capped.CappedTrips, "near", noting)
    for ruled in (RuledCase.seeded(seed) for seed in range(4000, 4090) if seed % 3):
        if ruled.plans:
            solution = ruled.planning(Monitor()).solve(ruled.facilities, PATIENT)
            assert solution.proven
            assert solution.objective == pytest.approx(min(map(ruled.value, ruled.plans)), rel=1e-8)
    assert any(lengthened)


def test_a_rule_that_the_best_plan_keeps_anyway_never_enters_a_programme(monkeypatch):
    monkeypatch.setattr(Budget, "formulation", None)
    case, none = crowded_case(), np.zeros(15, dtype=bool)
    case = replace(case, parameters=replace(case.parameters, min_workload=0))
    free = RuledCase(
        case, PlainRules(Terms(), none, np.arange(15.0)), Aiming(AimChoice.SHORT), 4, np.ones(80)
    )
    tight = free.changed({"BUDGET": float(sum(min(free.plans, key=free.value)))})
    assert len(tight.plans) < len(free.plans)
    assert check_against_enumeration(tight) == "counted"
