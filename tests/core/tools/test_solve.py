from dataclasses import replace

import numpy as np
import pytest
from scipy import optimize

from caresites.core.base.errors import Cancelled, InputError, NoPlanError
from caresites.core.base.monitor import Monitor
from caresites.core.plans.solution import Ending, Solver, SolverSettings
from caresites.core.solve import cutting_planes as exact
from caresites.core.solve import driver
from caresites.tests.support.example import example_problem
from caresites.tests.support.monitors import Recorder
from caresites.tests.support.paper import solve
from caresites.tests.support.small_cases import crowded_case, small_case
from caresites.tests.support.wrong_highs import err_once

PATIENT = SolverSettings(time_limit_s=600)


def check_against_enumeration(case):
    """Solve, compare with every plan, and say what kind of case it was."""
    plans, monitor = case.valid_plans(case.facilities), Recorder()
    if not plans:
        with pytest.raises(NoPlanError) as refusal:
            solve(case.problem, case.facilities, PATIENT, monitor)
        most = next(size for size in range(case.facilities - 1, -1, -1) if case.valid_plans(size))
        assert (refusal.value.proven, refusal.value.most_sites) == (True, most)
        return "impossible"
    optimum = max(map(case.value, plans))
    solution = solve(case.problem, case.facilities, PATIENT, monitor)
    assert solution.open_sites.tolist() in plans
    assert solution.status == "optimal"
    assert solution.objective == solution.bound == pytest.approx(optimum, rel=1e-9, abs=0)
    assert case.value(solution.open_sites) == pytest.approx(optimum, rel=1e-9, abs=0)
    for sites, objective, bound in monitor.reports:
        assert sites in plans
        assert objective == pytest.approx(case.value(sites))
        assert bound is None or bound >= optimum * (1 - 1e-9)
    free = replace(case, parameters=replace(case.parameters, min_workload=0))
    return "binding" if max(map(free.value, free.valid_plans(case.facilities))) > optimum else "slack"


def test_the_result_equals_enumeration_and_no_bound_is_below_it():
    kinds = [check_against_enumeration(small_case(seed)) for seed in range(360)]
    assert min(map(kinds.count, ["impossible", "binding", "slack"])) >= 30


def test_the_result_equals_enumeration_when_every_round_counts_as_hard(monkeypatch):
    monkeypatch.setattr(exact, "QUICK_ROUNDS", 0)
    kinds = [check_against_enumeration(small_case(seed)) for seed in range(2000, 2150)]
    assert kinds.count("binding") >= 10


@pytest.fixture
def no_search(monkeypatch):
    monkeypatch.setattr(driver, "enumerator", lambda *request: None)
    monkeypatch.setattr(driver, "find_start", lambda *arguments, **options: None)
    monkeypatch.setattr(exact, "repair", lambda search, plan: search.choices.required)
    monkeypatch.setattr(exact, "make_room", lambda search, plan, kicks: plan)
    monkeypatch.setattr(exact.CuttingPlanes, "_search_further", lambda proof, shakes: None)
    monkeypatch.setattr(driver, "ROUNDS_FOR_EACH_SIZE", np.inf)


@pytest.mark.parametrize("many_sites", [0, exact.MANY_SITES])
def test_the_exact_solver_needs_no_help_from_the_search(monkeypatch, no_search, many_sites):
    monkeypatch.setattr(exact, "MANY_SITES", many_sites)
    kinds = [check_against_enumeration(small_case(seed)) for seed in range(1000, 1060)]
    assert kinds.count("binding") >= 5


@pytest.mark.parametrize("fault", ["overlooks", "infeasible"])
@pytest.mark.parametrize("call", [0, 1, 2])
def test_one_wrong_answer_from_highs_changes_nothing(no_search, call, fault):
    faults = 0
    for seed in range(1000, 1040):
        with pytest.MonkeyPatch.context() as patch:
            erred = err_once(patch, call, fault)
            check_against_enumeration(small_case(seed))
        faults += len(erred)
    assert faults >= 3


@pytest.mark.parametrize("solver", Solver)
def test_every_solver_finds_the_worked_examples_plan(solver):
    solution = solve(example_problem(), 2, SolverSettings(solver), Monitor())
    assert solution.open_sites.tolist() == [1, 2]
    assert solution.objective == pytest.approx(30.614583)
    assert solution.proven == (solver is Solver.BEST)


def test_a_search_that_finds_no_start_gets_one_from_the_exact_solver(monkeypatch):
    monkeypatch.setattr(driver, "find_start", lambda *arguments, **options: None)
    solution = solve(example_problem(), 2, SolverSettings(Solver.INTERCHANGE), Monitor())
    assert (solution.open_sites.tolist(), solution.status) == ([1, 2], "feasible")


def test_no_valid_swap_improves_a_plan_from_interchange():
    checked = 0
    for seed in range(60):
        case = small_case(seed, areas=60, sites=14)
        facilities = next(
            size for size in range(min(case.facilities, 4), -1, -1) if size < 2 or case.valid_plans(size)
        )
        if facilities < max(case.required.sum(), 2):
            continue
        found = solve(case.problem, facilities, SolverSettings(Solver.INTERCHANGE), Monitor())
        plan = set(found.open_sites.tolist())
        assert case.is_valid(sorted(plan))
        for swapped in (sorted(plan - {old} | {new}) for old in plan for new in set(range(14)) - plan):
            if case.is_valid(swapped):
                assert case.value(swapped) <= found.objective * (1 + 1e-9)
                checked += 1
    assert checked > 500


@pytest.mark.parametrize("solver", Solver)
def test_the_same_seed_gives_the_same_plans_in_the_same_order(solver):
    case, runs = crowded_case(), [Recorder(), Recorder()]
    for monitor in runs:
        assert (
            solve(case.problem, case.facilities, SolverSettings(solver, 600, 7), monitor).ending
            is Ending.FINISHED
        )
    first, second = (monitor.reports for monitor in runs)
    assert first == second


@pytest.mark.parametrize("start", [[], [0], [0, 1], [0, 1, 2]])
def test_a_warm_start_may_be_invalid_or_of_any_size(start):
    solution = solve(
        example_problem(), 2, SolverSettings(Solver.INTERCHANGE), Monitor(), np.array(start, int)
    )
    assert solution.open_sites.tolist() == [1, 2]


@pytest.mark.parametrize("pins", [{"required": [0]}, {"excluded": [1]}])
def test_pinned_and_ruled_out_sites_override_a_warm_start(pins):
    solution = solve(example_problem(**pins), 2, PATIENT, Monitor(), np.array([1, 2]))
    assert solution.open_sites.tolist() == [0, 2]


@pytest.mark.parametrize("solver", Solver)
def test_stop_keeps_a_valid_plan_and_says_so(solver):
    case = crowded_case()
    solution = solve(case.problem, case.facilities, SolverSettings(solver), Recorder(stop_after=1))
    assert case.is_valid(solution.open_sites)
    assert (solution.ending, solution.proven) == (Ending.STOPPED, False)
    assert "stopped early" in solution.statement


def test_a_run_cut_by_the_time_limit_has_a_valid_plan_and_a_valid_bound_and_says_so():
    case = crowded_case()
    optimum = solve(case.problem, case.facilities, PATIENT, Monitor()).objective
    solution = solve(case.problem, case.facilities, SolverSettings(time_limit_s=1e-9), Monitor())
    assert case.is_valid(solution.open_sites)
    assert solution.objective <= optimum <= solution.bound
    assert solution.ending is Ending.TIME_LIMIT
    assert "time limit" in solution.statement


@pytest.mark.parametrize("solver", Solver)
def test_cancel_abandons_the_run(solver):
    case = crowded_case()
    with pytest.raises(Cancelled):
        solve(case.problem, case.facilities, SolverSettings(solver), Recorder(cancel_after=1))


def test_without_milp_the_search_answers_and_the_planner_is_told_how_to_get_the_proof(monkeypatch):
    monkeypatch.setattr(driver, "enumerator", lambda *request: None)
    monkeypatch.delattr(optimize, "milp", raising=False)
    monitor = Monitor()
    solution = solve(example_problem(), 2, PATIENT, monitor)
    assert (solution.open_sites.tolist(), solution.status) == ([1, 2], "feasible")
    assert [notice.kind for notice in monitor.notices] == ["no_milp"]
    with pytest.raises(NoPlanError, match="not proven that none exists") as refusal:
        solve(example_problem(), 3, PATIENT, monitor)
    assert (refusal.value.proven, refusal.value.most_sites) == (False, 2)


def test_a_refusal_gives_the_most_sites_and_what_to_relax():
    with pytest.raises(NoPlanError, match=r"proven\. The most sites that can be opened is 2\..*MIN_WORKLOAD"):
        solve(example_problem(), 3, PATIENT, Monitor())


@pytest.mark.parametrize(
    ("changes", "facilities", "message"),
    [
        ({}, 0, "Enter 1 or more"),
        ({}, 4, "only 3 sites"),
        ({"excluded": [0]}, 3, "only 2 sites to choose from. 1 more is ruled out"),
        ({"excluded": [0, 1, 2]}, 1, "Every site is ruled out"),
        ({"required": [0, 2]}, 1, "2 sites are required"),
        ({"catchment": 0.1}, 1, "No client is within the catchment"),
    ],
)
def test_a_request_that_no_plan_could_meet_is_refused_with_the_reason(changes, facilities, message):
    with pytest.raises(InputError, match=message):
        solve(example_problem(**changes), facilities, PATIENT, Monitor())
