"""Every model against enumeration and published optima."""

import math
from dataclasses import replace

import numpy as np
import pytest

from caresites.benchmarks.orlib_data import Instance
from caresites.core.base.errors import Cancelled
from caresites.core.base.monitor import Monitor
from caresites.core.objectives.trips import aims, capacitated, lagrange
from caresites.core.plans.solution import Ending, Solver, SolverSettings
from caresites.core.solve import cutting_planes, driver, lagrangian
from caresites.core.tools.classic.question import ClassicQuestion, Goal
from caresites.core.tools.classic.solve import StrandedError, solve_classic
from caresites.core.travel.costs import CostMatrix
from caresites.tests.support.classic import objective_of, optimum, plans, random_question
from caresites.tests.support.data import real_data
from caresites.tests.support.monitors import Recorder

every_model = pytest.mark.parametrize("goal", Goal, ids=lambda goal: goal.name)
either_capacity = pytest.mark.parametrize("capacities", [False, True], ids=["unlimited", "capacities"])


class Impatient(Monitor):
    """Asks the solver to stop from the given look at the button."""

    def __init__(self, stop_at):
        super().__init__()
        self.looks, self.stop_at = 0, stop_at

    def stop_requested(self):
        self.looks += 1
        return self.looks > self.stop_at


def solve(question, monitor=None, start=None, **settings):
    # The limit is out of reach, so that no result depends on the speed of the machine.
    settings = SolverSettings(**{"time_limit_s": 3600, **settings})
    return solve_classic(question, settings, monitor or Monitor(), start).solution


def without_search(monkeypatch):
    for dual in (lagrange.TripPrices, capacitated._PricesWithRoom):
        monkeypatch.setattr(dual, "improve", lambda *_: None)
    for module in (driver, cutting_planes):
        monkeypatch.setattr(module, "interchange", lambda search, plan: plan)
    for module in (lagrangian, cutting_planes):
        monkeypatch.setattr(module, "vns", lambda *_, **options: None)


def unobvious(goal, capacities=False):
    """A case whose first plan does not meet its first bound."""
    question = random_question(goal, 7, capacities=capacities, areas=40, sites=8)
    return replace(question, facilities=3) if goal is Goal.CENTER else question


def assert_valid(question, solution):
    sites = solution.open_sites.tolist()
    assert sites in plans(question)
    assert solution.objective == pytest.approx(objective_of(question, sites))


def assert_brackets(question, best, objective, bound):
    bound = best if bound is None else bound
    low, high = (objective, bound) if question.goal is Goal.MAXIMAL_COVER else (bound, objective)
    assert low - 1e-6 <= best <= high + 1e-6


def assert_equals_enumeration(question):
    best, recorder = optimum(question), Recorder()
    if best is None:
        with pytest.raises(StrandedError) as caught:
            solve(question)
        assert caught.value.proven
        assert caught.value.allocation.unserved[question.counted].any()
        return
    solution = solve(question, recorder)
    assert_valid(question, solution)
    assert (solution.objective, solution.status) == (pytest.approx(best), "optimal")
    assert recorder.reports[-1][0] == solution.open_sites.tolist()
    for _, objective, bound in recorder.reports:
        assert_brackets(question, best, objective, bound)


@every_model
@either_capacity
def test_the_best_solver_equals_enumeration_and_never_announces_a_wrong_bound(goal, capacities):
    for seed in range(24 if capacities else 60):
        assert_equals_enumeration(random_question(goal, seed, capacities=capacities))


@pytest.mark.parametrize(
    ("goal", "capacities", "few_sites"),
    [
        (Goal.MEDIAN, False, 20),
        (Goal.MEDIAN, False, 0),
        (Goal.MEDIAN, True, 0),
        (Goal.MAXIMAL_COVER, False, 0),
        (Goal.MAXIMAL_COVER, True, 0),
    ],
)
def test_the_proof_alone_finds_the_optimum_from_a_poor_plan(monkeypatch, goal, capacities, few_sites):
    """The search would otherwise hand the proof the optimum, and hide a branch that it wrongly cuts."""
    monkeypatch.setattr(lagrange, "FEW_SITES", few_sites)
    monkeypatch.setattr(lagrange, "ROOT_STALL", math.inf)
    monkeypatch.setattr(lagrange, "STEPS_PER_ROUND", 2)
    monkeypatch.setattr(aims, "MANY_TRIPS", 0)
    without_search(monkeypatch)
    for seed in range(100, 112 if capacities else 124):
        sites = 7 if capacities else 11
        assert_equals_enumeration(random_question(goal, seed, capacities=capacities, areas=30, sites=sites))


@every_model
@either_capacity
@pytest.mark.parametrize("solver", [Solver.INTERCHANGE, Solver.VNS, Solver.TABU])
def test_a_search_without_proof_gives_a_valid_plan_and_claims_nothing(goal, capacities, solver):
    question = random_question(goal, 5, capacities=capacities)
    solution = solve(question, solver=solver)
    assert_valid(question, solution)
    assert (solution.status, solution.bound) == ("feasible", None)


@every_model
@either_capacity
def test_stopping_at_any_moment_keeps_a_valid_plan_and_a_valid_bound(goal, capacities):
    question = unobvious(goal, capacities)
    best, endings = optimum(question), set()
    for stop_at in (0, 1, 2, 4, 8, 16, 32, 64, 128):
        solution = solve(question, Impatient(stop_at))
        assert solution.open_sites.tolist() in plans(question)
        # A stopped p-center with capacities may not have found the best way to share out its clients.
        assert_brackets(
            question, objective_of(question, solution.open_sites), solution.objective, solution.bound
        )
        assert_brackets(question, best, solution.objective, solution.bound)
        assert not solution.proven or solution.objective == pytest.approx(best)
        endings.add(solution.ending)
    assert Ending.STOPPED in endings


@every_model
def test_a_time_limit_that_is_over_at_once_still_gives_a_plan_and_says_so(goal):
    question = unobvious(goal)
    solution = solve(question, time_limit_s=1e-9)
    assert_valid(question, solution)
    assert (solution.status, solution.ending) == ("feasible", Ending.TIME_LIMIT)


@every_model
def test_cancel_abandons_a_run_that_has_a_plan(goal):
    with pytest.raises(Cancelled):
        solve(unobvious(goal), Recorder(cancel_after=1))


@every_model
def test_the_same_seed_gives_the_same_plan(goal):
    question = random_question(goal, 1, areas=60, sites=20)
    first, second = (solve(question, solver=Solver.VNS, seed=3).open_sites for _ in range(2))
    assert first.tolist() == second.tolist()


def test_a_start_that_breaks_the_rules_is_repaired():
    question = random_question(Goal.MEDIAN, 2)
    question = replace(question, excluded=np.arange(7) < 2, required=np.arange(7) == 6, facilities=3)
    assert solve(question, start=np.arange(5)).objective == pytest.approx(optimum(question))


def test_a_small_island_gets_its_site_however_much_the_mainland_would_gain():
    costs = CostMatrix.from_dense([[0, 900, np.inf], [900, 0, np.inf], [np.inf, np.inf, 1]])
    none = np.zeros(3, dtype=bool)
    solution = solve(ClassicQuestion(Goal.MEDIAN, np.array([2e6, 1e6, 0.01]), costs, none, none, 2))
    assert (solution.open_sites.tolist(), solution.proven) == ([0, 2], True)
    assert solution.objective == pytest.approx(900e6 + 0.01, abs=1e-4)


@pytest.mark.parametrize("goal", [Goal.MEDIAN, Goal.CENTER], ids=lambda goal: goal.name)
@pytest.mark.parametrize("number", [1, 2, 5, 6, 9])
def test_or_library_instances_reach_and_prove_their_published_optima(goal, number):
    instance = Instance.read(real_data("orlib_pmed"), number)
    solution = solve(instance.question(goal))
    assert (solution.objective, solution.status) == (instance.optima[goal], "optimal")


@pytest.mark.parametrize(
    "goal", [Goal.MAXIMAL_COVER, Goal.CENTER, Goal.SET_COVER], ids=lambda goal: goal.name
)
def test_among_equally_good_plans_the_one_with_less_travel_is_chosen(goal):
    """A far area needs site 3, and any of the others will do for the town."""
    costs = CostMatrix.from_dense([[1, 9, 3, np.inf], [9, 1, 3, np.inf], [np.inf, np.inf, np.inf, 20]])
    none, facilities = np.zeros(4, dtype=bool), None if goal is Goal.SET_COVER else 2
    solution = solve(ClassicQuestion(goal, np.array([100.0, 100, 5]), costs, none, none, facilities))
    assert (solution.open_sites.tolist(), solution.proven) == ([2, 3], True)


def test_a_plan_is_proven_when_the_sites_left_to_choose_help_nobody():
    costs, required = CostMatrix.from_dense([[1, 5, 6], [2, 7, 4]]), np.array([True, False, False])
    solution = solve(ClassicQuestion(Goal.MEDIAN, np.ones(2), costs, required, np.zeros(3, dtype=bool), 2))
    assert (solution.objective, len(solution.open_sites), solution.proven) == (3, 2, True)


def test_of_sites_that_cover_the_same_areas_one_stays_in_the_proof(monkeypatch):
    without_search(monkeypatch)
    # The greedy plan takes the first site and covers 8. The best has one each of two pairs of twins.
    reach = [[1, 1, 0, 0], [1, 0, 1, 0], [1, 0, 1, 0], [0, 1, 0, 1], [0, 1, 0, 1]]
    costs, none = CostMatrix.from_dense(np.where(np.transpose(reach), 1.0, np.inf)), np.zeros(5, dtype=bool)
    solution = solve(ClassicQuestion(Goal.MAXIMAL_COVER, np.array([3.0, 3, 2, 2]), costs, none, none, 2))
    assert (solution.objective, solution.status) == (10, "optimal")
