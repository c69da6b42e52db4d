"""The congestion model against arithmetic, another solver of the equilibrium, and enumeration."""

from functools import cache, partial

import numpy as np
import pytest
from scipy import optimize

from caresites.core.base.errors import InputError, NoPlanError
from caresites.core.base.monitor import Monitor
from caresites.core.plans.problem import Parameters
from caresites.core.plans.solution import Solver, SolverSettings
from caresites.core.search.clock import Clock
from caresites.core.search.model import Choices
from caresites.core.search.state import Search
from caresites.core.solve import lagrangian
from caresites.core.tools.participation.aim import MinWithQueues, WithQueues
from caresites.core.tools.participation.bound import QueuePrices, find_prices
from caresites.core.tools.participation.congestion import QueueTurnout
from caresites.core.tools.participation.demand import Demand, Queue, Servers
from caresites.core.tools.participation.model import ParticipationModel
from caresites.tests.support.monitors import Recorder
from caresites.tests.support.small_studies import Case

CATCHMENT = 30.0
TOLERANCE_MINUTES = 1e-3


def run(case, facilities, queue, minimum=0.0, solver=Solver.BEST, monitor=None, unit="minutes"):
    model = ParticipationModel(Parameters(CATCHMENT, minimum), facilities, SolverSettings(solver), 1.0, queue)
    return model.run(case.study(unit), monitor or Monitor())


def turnout_of(case, queue, minimum=0.0):
    demand = Demand.of(case.study().problem(Parameters(CATCHMENT)), 1.0, queue.total_time)
    turnout = QueueTurnout(demand, Servers.of(queue, case.sizes), lambda: None)
    return MinWithQueues(WithQueues(turnout), minimum, case.required).guard(None)


def equilibrium_loads(case, queue, turnout, sites):
    """The loads of a plan, once the flows behind them have passed the conditions that make them unique."""
    attendance = turnout.attendance(np.isin(np.arange(len(case.sizes)), sites))
    flows = np.zeros(case.costs.shape)
    flows[attendance.trips.origins, attendance.trips.destinations] = attendance.participants
    assert_equilibrium(case, queue, sites, flows)
    return flows.sum(axis=0)


def assert_equilibrium(case, queue, sites, flows):
    assert (flows >= 0).all()
    assert not np.delete(flows, sites, axis=1).any()
    flows, costs = flows[:, sites], case.costs[:, sites]
    spare_per_hour = queue.service_rate * case.sizes[sites] - flows.sum(axis=0) / queue.open_hours
    assert (spare_per_hour > 0).all()
    times = np.where(costs <= CATCHMENT, costs + 60 / spare_per_hour, np.inf)
    least = times.min(axis=1, initial=queue.total_time)
    assert (times - least[:, None])[flows > 0].max(initial=0) <= TOLERANCE_MINUTES
    missed = flows.sum(axis=1) - case.clients * (1 - least / queue.total_time)
    assert (np.abs(missed) <= case.clients * TOLERANCE_MINUTES / queue.total_time).all()


def seeded(seed, areas=12, sites=6):
    random = np.random.default_rng(seed)
    case = Case.seeded(random, areas, sites)
    facilities = None if seed % 4 == 0 else int(random.integers(2, 5))
    each = case.clients.sum() / (facilities or 3)
    queue = Queue(12.0, each / 12 * random.choice([0.3, 0.8, 3]), random.choice([25.0, 30.0, 60.0]))
    return case, facilities, queue, each * random.choice([0, 0.1, 0.2, 0.3])


@cache
def valid_plans(seed):
    case, facilities, queue, minimum = seeded(seed)
    loads_of = partial(equilibrium_loads, case, queue, turnout_of(case, queue))
    exempt = case.required & (loads_of(np.flatnonzero(case.required)) < minimum)
    loads = {tuple(plan): loads_of(plan) for plan in case.plans(facilities) if plan}
    return {
        plan: load.sum() for plan, load in loads.items() if ((load >= minimum) | exempt)[list(plan)].all()
    }


@pytest.mark.parametrize("seed", range(36))
def test_the_tree_alone_finds_the_best_plan_and_the_prices_hold_for_every_plan(monkeypatch, seed):
    monkeypatch.setattr(QueuePrices, "improve", lambda *_: None)
    case, facilities, queue, minimum = seeded(seed)
    plans, turnout = valid_plans(seed), turnout_of(case, queue, minimum)
    choices = Choices.of(case.required, case.excluded, facilities)
    search = Search(choices, turnout, turnout, Clock(60, Monitor()), 0)
    prices = find_prices(turnout, search)
    assert all(prices.base + prices.values[list(plan)].sum() >= plans[plan] - 1e-3 for plan in plans)
    lagrangian.narrow(search, QueuePrices(turnout), choices)
    assert search.is_settled
    assert max(search.best_value, 0) == pytest.approx(max(plans.values(), default=0), rel=1e-6)


@pytest.mark.parametrize("seed", range(36))
def test_the_plan_equals_enumeration_or_is_proven_impossible(seed):
    case, facilities, queue, minimum = seeded(seed)
    plans = valid_plans(seed)
    if not plans:
        with pytest.raises(NoPlanError, match="CLIENTS_AN_HOUR") as refusal:
            run(case, facilities, queue, minimum)
        assert refusal.value.proven
        return
    recorder = Recorder()
    outcome = run(case, facilities, queue, minimum, monitor=recorder)
    solution, best = outcome.solution, max(plans.values())
    assert solution.proven
    assert [plans[tuple(solution.open_sites)], solution.objective] == pytest.approx([best, best], rel=1e-6)
    assert all(bound is None or bound >= best * (1 - 1e-6) for _, _, bound in recorder.reports)
    flows = np.zeros(case.costs.shape)
    flows[outcome.plan.flows.areas, outcome.plan.flows.sites] = outcome.plan.flows.clients
    assert_equilibrium(case, queue, solution.open_sites, flows)


@pytest.mark.parametrize("service_rate", [0.5, 3, 60, 1e6])
@pytest.mark.parametrize("open_hours", [1, 100, 1e6])
def test_the_equilibrium_holds_from_idle_to_swamped_sites(service_rate, open_hours):
    for seed in range(3):
        case, queue = (
            Case.seeded(np.random.default_rng(seed), 300, 25),
            Queue(service_rate, open_hours, 150.0),
        )
        assert equilibrium_loads(case, queue, turnout_of(case, queue), np.arange(25)).sum() > 0


@pytest.mark.parametrize("seed", range(4))
def test_the_loads_equal_those_of_a_general_solver_on_the_flows(seed):
    case, _, queue, _ = seeded(seed, areas=6, sites=3)
    areas, sites = np.nonzero((case.costs <= CATCHMENT) & (case.clients[:, None] > 0))
    capacity, limit = queue.service_rate * queue.open_hours * case.sizes, queue.total_time

    def beckmann(flows):
        spare = np.maximum(capacity - np.bincount(sites, flows, 3), 1e-9)
        taking_part = np.bincount(areas, flows, 6) / np.maximum(case.clients, 1)
        value = flows @ (case.costs[areas, sites] - limit + limit * taking_part[areas] / 2)
        slope = (
            case.costs[areas, sites] + 60 * queue.open_hours / spare[sites] - limit * (1 - taking_part[areas])
        )
        return value - 60 * queue.open_hours * np.log(spare).sum(), slope

    found = optimize.minimize(
        beckmann, np.zeros(len(areas)), jac=True, method="SLSQP", bounds=[(0, None)] * len(areas), tol=1e-11
    )
    loads = equilibrium_loads(case, queue, turnout_of(case, queue), np.arange(3))
    assert loads == pytest.approx(np.bincount(sites, found.x, 3), abs=0.02)


def test_one_queue_matches_the_textbook_formulas():
    # 3 arrivals an hour at a rate of 6 stay 20 minutes, 10 of them waiting. With 10 of travel, half come.
    outcome = run(Case.of([600], [[10]]), 1, Queue(6, 100, 60))
    figures = {each.name: each.value for each in outcome.figures}
    assert figures == pytest.approx({"PARTICIPANTS": 300, "PARTICIPATION": 0.5, "MEAN_WAIT": 10})
    assert (
        str(outcome.headline) == "Expected to take part: 300 clients (50.00%). The mean wait is 10.0 minutes."
    )
    columns = {each.name: each.values[0] for each in outcome.site_columns}
    assert columns == pytest.approx({"huff_load": 600, "wait_min": 10, "stay_min": 20, "busy": 0.5})


def test_an_area_divides_between_sites_of_equal_total_time():
    # Loads of 300 and 200 stay 20 and 15 minutes, so both visits take 30.
    outcome = run(Case.of([1000], [[10, 15]]), 2, Queue(6, 100, 60))
    assert outcome.plan.workload == pytest.approx([300, 200], abs=1e-3)


def test_instant_service_gives_the_model_without_waits():
    case = Case.seeded(np.random.default_rng(8), 30, 7)
    plain = run(case, 3, None)
    assert run(case, 3, Queue(1e8, 2000)).objective == pytest.approx(plain.objective, rel=1e-6)


@pytest.mark.parametrize("solver", [Solver.INTERCHANGE, Solver.VNS, Solver.TABU])
def test_a_search_keeps_the_minimum_and_claims_no_proof(solver):
    case, queue = Case.seeded(np.random.default_rng(5), 20, 6), Queue(12, 100, 60)
    solution = run(case, 3, queue, 400, solver).solution
    loads = equilibrium_loads(case, queue, turnout_of(case, queue), solution.open_sites)
    assert loads[solution.open_sites].min() >= 400
    assert (solution.status, solution.objective) == ("feasible", pytest.approx(loads.sum()))


def test_distances_are_refused_and_an_unknown_unit_is_queried():
    case, monitor = Case.of([600], [[10]]), Monitor()
    with pytest.raises(InputError, match=r"minutes.*km"):
        run(case, 1, Queue(6, 100), unit="km")
    run(case, 1, Queue(6, 100), unit="cost units", monitor=monitor)
    assert [notice.kind for notice in monitor.notices] == ["unit_assumed"]


def test_service_that_outlasts_the_total_time_is_explained():
    with pytest.raises(InputError, match=r"takes 40 minutes.*TOTAL_TIME"):
        run(Case.of([600], [[10]]), 1, Queue(2, 100))


@pytest.mark.parametrize("solver", Solver)
def test_a_site_whose_only_visit_takes_exactly_the_longest_total_time_stays_closed(solver):
    # 20 minutes of travel and 10 of service, which rounding makes a hair less than 30.
    case = Case.of([500, 400], [[5, np.inf], [np.inf, 20]])
    assert run(case, None, Queue(6, 1500, 30), solver=solver).plan.open_sites.tolist() == [0]
