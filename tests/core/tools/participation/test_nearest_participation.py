"""Verter and Lapierre's model against arithmetic and enumeration."""

import numpy as np
import pytest

from caresites.core.base.errors import Cancelled, InputError, NoPlanError
from caresites.core.base.monitor import Monitor
from caresites.core.plans.problem import Parameters
from caresites.core.plans.solution import Ending, Solver, SolverSettings
from caresites.core.search.model import Choices, moved
from caresites.core.solve import cutting_planes, driver
from caresites.core.tools.participation.aim import AtNearest, MinAtNearest
from caresites.core.tools.participation.demand import Demand
from caresites.core.tools.participation.model import ParticipationModel
from caresites.tests.support.example import CLIENTS, COSTS
from caresites.tests.support.monitors import Recorder
from caresites.tests.support.small_studies import Case

CATCHMENT = 30.0


def run(case, facilities, minimum=0.0, solver=Solver.BEST, monitor=None, **options):
    model = ParticipationModel(Parameters(CATCHMENT, minimum), facilities, SolverSettings(solver), **options)
    return model.run(case.study(), monitor or Monitor())


def loads(case, plan):
    result = dict.fromkeys(plan, 0.0)
    for clients, costs in zip(case.clients, case.costs):
        least = min((costs[site] for site in plan), default=np.inf)
        nearest = [site for site in plan if costs[site] == least < CATCHMENT]
        for site in nearest:
            result[site] += clients * (1 - least / CATCHMENT) / len(nearest)
    return result


def valid_plans(case, facilities, minimum):
    exempt = [site for site, load in loads(case, np.flatnonzero(case.required)).items() if load < minimum]
    scored = {tuple(plan): loads(case, plan) for plan in case.plans(facilities) if plan}
    return {
        plan: sum(load.values())
        for plan, load in scored.items()
        if all(load[site] >= minimum - 1e-9 or site in exempt for site in plan)
    }


def seeded(seed):
    random = np.random.default_rng(seed)
    case = Case.seeded(random, 16, 8)
    facilities = None if seed % 4 == 0 else int(random.integers(2, 6))
    return case, facilities, case.clients.sum() / (facilities or 4) * random.choice([0, 0.3, 0.45, 0.55])


@pytest.mark.parametrize("seed", range(100))
def test_the_plan_equals_enumeration_or_is_proven_impossible(seed):
    case, facilities, minimum = seeded(seed)
    plans = valid_plans(case, facilities, minimum)
    if not plans:
        with pytest.raises(NoPlanError, match="MIN_WORKLOAD") as refusal:
            run(case, facilities, minimum)
        assert refusal.value.proven
        return
    recorder = Recorder()
    solution = run(case, facilities, minimum, monitor=recorder).solution
    best = max(plans.values())
    assert solution.proven
    assert [plans[tuple(solution.open_sites)], solution.objective] == pytest.approx([best, best], rel=1e-9)
    for plan, objective, bound in recorder.reports:
        assert plans.get(tuple(plan), 0.0) == pytest.approx(objective)
        assert bound is None or bound >= best * (1 - 1e-9)


@pytest.mark.parametrize("seed", range(100, 140))
def test_the_proof_alone_finds_the_best_plan(seed, monkeypatch):
    monkeypatch.setattr(driver, "find_start", lambda *arguments, **options: None)
    monkeypatch.setattr(cutting_planes.CuttingPlanes, "_improve_from", lambda loop, plan: None)
    monkeypatch.setattr(cutting_planes.CuttingPlanes, "_search_further", lambda loop, shakes: None)
    test_the_plan_equals_enumeration_or_is_proven_impossible(seed)


@pytest.mark.parametrize(
    ("seed", "solver"),
    [(1, Solver.VNS), (2, Solver.TABU), *((seed, Solver.INTERCHANGE) for seed in (3, 5, 6, 7))],
)
def test_a_search_ends_where_no_valid_swap_helps_and_claims_no_proof(seed, solver):
    case, _, minimum = seeded(seed)
    plans = valid_plans(case, 3, minimum / 2)
    solution = run(case, 3, minimum / 2, solver).solution
    found = set(solution.open_sites.tolist())
    assert (solution.status, solution.bound) == ("feasible", None)
    assert max(value for plan, value in plans.items() if len(found - set(plan)) <= 1) == pytest.approx(
        plans[tuple(sorted(found))]
    )


@pytest.mark.parametrize("seed", range(30))
def test_the_quick_gains_and_rule_equal_recomputation(seed):
    case, _, minimum = seeded(seed)
    plans, choices = valid_plans(case, None, minimum), Choices.of(case.required, case.excluded, None)
    problem = case.study().problem(Parameters(CATCHMENT, minimum))
    aim = AtNearest(Demand.of(problem, 1.0, CATCHMENT), case.excluded, Monitor())
    rule = MinAtNearest(aim, problem.parameters.workload_floor, case.required, Monitor()).guard(choices)
    for sites in list(plans)[::9]:
        plan = np.isin(np.arange(8), sites)
        leaving = choices.leaving(plan)
        for entering in choices.entering(plan):
            swapped = [tuple(np.flatnonzero(moved(plan, leaving=old, entering=entering))) for old in leaving]
            gains = [sum(loads(case, each).values()) - plans[sites] for each in swapped]
            assert aim.objective().swap_gains(plan, leaving, np.array([entering]))[
                :, 0
            ] / CATCHMENT == pytest.approx(gains, abs=1e-8)
            first = next((at for at, each in enumerate(swapped) if each in plans), None)
            assert rule.first_swap(plan, leaving, entering) == first
            may_open = tuple(sorted([*sites, entering])) in plans
            assert (rule.first_opening(plan, np.array([entering])) == 0) == may_open


def test_participation_falls_linearly_and_the_nearest_site_takes_all():
    outcome = run(Case.of(CLIENTS, COSTS), 2, max_share=0.5)
    b = 200 * 10 / 30 + 300 * 20 / 30 + 400 * 15 / 30 + 600 * 25 / 30
    c = 500 * 29.5 / 30 + 700 * 20 / 30
    assert outcome.plan.workload == pytest.approx([0, b / 2, c / 2])
    assert outcome.objective == pytest.approx((b + c) / 2)
    assert outcome.plan.mean_access == pytest.approx(1.686012, abs=1e-6)


def test_equally_near_sites_share_an_area_equally():
    assert run(Case.of([300], [[10, 10]]), 2, minimum=100).plan.workload == pytest.approx([100, 100])


def test_a_free_number_of_sites_opens_none_that_adds_nothing():
    monitor = Monitor()
    outcome = run(Case.of([300, 100], [[10, 10, 20, 40], [40, 40, 40, 5]]), None, monitor=monitor)
    assert outcome.plan.open_sites.tolist() in ([0, 3], [1, 3])
    assert [notice.kind for notice in monitor.notices] == ["nothing_limits_sites"]


def test_a_minimum_that_no_site_can_meet_names_the_most_that_one_draws():
    with pytest.raises(NoPlanError, match=r"more than 200 participants.*Lower the minimum"):
        run(Case.of([300], [[10, 20]]), None, minimum=250)


def test_clients_on_the_edge_of_the_catchment_do_not_take_part():
    with pytest.raises(InputError, match="Nobody would take part"):
        run(Case.of([300], [[30]]), 1)


def test_a_share_given_as_a_percentage_is_refused():
    with pytest.raises(InputError, match="MAX_SHARE"):
        run(Case.of([300], [[10]]), 1, max_share=80)


def test_stop_keeps_the_plan_so_far_and_cancel_does_not():
    case = Case.seeded(np.random.default_rng(3), 200, 30)
    recorder = Recorder(stop_after=1)
    solution = run(case, 8, monitor=recorder).solution
    assert (solution.ending, solution.status) == (Ending.STOPPED, "feasible")
    assert solution.open_sites.tolist() == recorder.reports[-1][0]
    with pytest.raises(Cancelled):
        run(case, 8, monitor=Recorder(cancel_after=1))
