"""Fixed sites and stops against arithmetic, enumeration and the model without stops."""

from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest

from caresites.core.base.errors import Cancelled, InputError, NoPlanError
from caresites.core.base.monitor import Monitor
from caresites.core.plans.problem import Parameters
from caresites.core.plans.solution import Ending, Solver, SolverSettings
from caresites.core.tools.locate import LocateModel
from caresites.core.tools.mobile.model import MobileModel
from caresites.core.tools.mobile.roles import StopRules
from caresites.tests.support.example import CLIENTS, COSTS, SITE_COSTS
from caresites.tests.support.monitors import Recorder
from caresites.tests.support.small_studies import Case

SITES = 7
ONE_STOP = StopRules(count=1, size=0.5, catchment=15, min_workload=0, base_range=60)


def score(case, model, fixed, stops):
    """The objective, and the open sites that miss their minimum."""
    rules, parameters, sites = model.stops, model.parameters, [*fixed, *stops]
    is_stop = np.arange(len(sites)) >= len(fixed)
    reach = case.costs[:, sites] <= np.where(is_stop, rules.catchment, parameters.catchment)
    supply = np.where(is_stop, rules.size, case.sizes[sites]) * reach / np.maximum(case.costs[:, sites], 1)
    access = 10_000 * (supply / np.maximum(case.clients @ reach, 1e-9)).sum(axis=1)
    workloads = case.clients @ (supply / np.maximum(supply.sum(axis=1, keepdims=True), 1e-300))
    failing = set()
    for site, workload in zip(sites, workloads + 1e-7):
        crowded = any(
            case.site_costs[site, other] <= parameters.remote_cost for other in fixed if other != site
        )
        if workload < (rules.min_workload if site in stops else parameters.min_workload * crowded):
            failing.add(site)
    return case.clients @ (access + parameters.alpha * reach.any(axis=1)) / case.clients.sum(), failing


def valid_plans(case, model, can_be_fixed, can_be_stop):
    pinned = [np.flatnonzero(case.required & role).tolist() for role in (can_be_fixed, ~can_be_fixed)]
    exempt = score(case, model, *pinned)[1]
    plans = {}
    for fixed in combinations(np.flatnonzero(can_be_fixed & ~case.excluded).tolist(), model.facilities):
        based = (case.site_costs[list(fixed)] <= model.stops.base_range).any(axis=0)
        places = [site for site in np.flatnonzero(based & can_be_stop & ~case.excluded) if site not in fixed]
        for stops in combinations(places, model.stops.count):
            if set(pinned[0]) <= set(fixed) and set(pinned[1]) <= set(stops):
                objective, failing = score(case, model, fixed, stops)
                if failing <= exempt:
                    plans[fixed, stops] = objective
    return plans


def seeded(seed):
    random = np.random.default_rng(seed)
    case = Case.seeded(random, 18, SITES)
    each = case.clients.sum() / 4
    parameters = Parameters(
        20, each * random.choice([0, 0.5, 0.9]), random.choice([15, 40]), random.choice([0, 1, 30])
    )
    minimum = each * random.choice([0, 0.1, 0.25])
    stops = StopRules(
        int(random.integers(1, 3)), 0.4, random.choice([10, 15, 25]), minimum, random.choice([15, 30])
    )
    roles = {name: random.random(SITES) < random.choice([0.7, 1]) for name in ("can_be_fixed", "can_be_stop")}
    return case, MobileModel(parameters, int(random.integers(2, 4)), stops, SolverSettings()), roles


def plan_of(outcome):
    is_stop = outcome.tier.members
    return tuple(np.flatnonzero(outcome.plan.is_open & ~is_stop)), tuple(np.flatnonzero(is_stop))


@pytest.mark.parametrize("seed", range(150))
def test_the_plan_equals_enumeration_or_is_shown_to_be_impossible(seed):
    case, model, roles = seeded(seed)
    plans, recorder = valid_plans(case, model, **roles), Recorder()
    if not plans:
        with pytest.raises((InputError, NoPlanError)) as refusal:
            model.run(case.study(**roles), recorder)
        assert isinstance(refusal.value, InputError) or refusal.value.proven
        return
    outcome, best = model.run(case.study(**roles), recorder), max(plans.values())
    assert outcome.solution.proven
    assert [plans[plan_of(outcome)], outcome.objective] == pytest.approx([best, best], rel=1e-9)
    assert recorder.reports[-1][0] == outcome.plan.open_sites.tolist()
    assert all(bound is None or bound >= best * (1 - 1e-7) for _, _, bound in recorder.reports)


@pytest.mark.parametrize("seed", range(45))
def test_a_search_alone_ends_where_no_valid_swap_helps(seed):
    case, model, roles = seeded(seed)
    model = replace(model, settings=SolverSettings(Solver(1 if seed % 5 else 2 + seed % 2)))
    plans = valid_plans(case, model, **roles)
    if not plans:
        with pytest.raises((InputError, NoPlanError)):
            model.run(case.study(**roles), Monitor())
        return
    outcome = model.run(case.study(**roles), Monitor())
    found = plan_of(outcome)
    near = [plan for plan in plans if sum(len(set(old) - set(new)) for old, new in zip(found, plan)) <= 1]
    assert plans[found] == pytest.approx(max(plans[plan] for plan in near))
    assert not outcome.solution.proven


@pytest.mark.parametrize("solver", list(Solver))
def test_without_stops_the_plan_is_that_of_locate(solver):
    case = Case.seeded(np.random.default_rng(4), 60, 14)
    parameters, settings = Parameters(15, 900, 20, 1), SolverSettings(solver)
    plain = LocateModel(parameters, 5, settings).run(case.study(), Monitor())
    mobile = MobileModel(parameters, 5, replace(ONE_STOP, count=0), settings).run(case.study(), Monitor())
    assert mobile.plan.open_sites.tolist() == plain.plan.open_sites.tolist()
    assert (mobile.objective, mobile.solution.status) == (plain.objective, plain.solution.status)
    assert mobile.plan.workload.tolist() == plain.plan.workload.tolist()
    assert mobile.plan.remote.tolist() == plain.plan.remote.tolist()


def example(stops=ONE_STOP, facilities=1, minimum=0, monitor=None, required=(), **extra):
    case = Case.of(CLIENTS, COSTS, SITE_COSTS)
    case.required[list(required)] = True
    model = MobileModel(Parameters(min_workload=minimum), facilities, stops, SolverSettings())
    return model.run(case.study(**extra), monitor or Monitor())


def test_a_stop_has_its_own_size_and_catchment_and_names_its_base():
    outcome = example()
    columns = {each.name: each.values[2] for each in outcome.site_columns}
    assert plan_of(outcome) == ((1,), (2,))
    assert columns == {"base": "1", "base_name": "1", "base_cost": 24, "minimum": 0, "stop_only": 700}
    assert outcome.catchment_clients[2] == 500 + 700
    assert outcome.plan.access[6] == pytest.approx(10_000 * 0.5 / 1200 / 10)
    assert outcome.plan.workload[2] == pytest.approx(700 + 500 * 0.5 / (0.5 + 1 / 25))
    assert outcome.area_columns[0].values.tolist() == [False] * 6 + [True]
    assert (outcome.figures[0].value, *map(str, outcome.remarks)) == (
        700,
        "Only mobile stops reach 700 clients.",
    )


def test_the_range_runs_from_the_base_to_the_stop_and_includes_its_limit():
    case = Case.of([100, 100], [[5, 99], [99, 5]], [[0, 70], [60, 0]])
    outcome = MobileModel(Parameters(), 1, ONE_STOP, SolverSettings()).run(case.study(), Monitor())
    assert plan_of(outcome) == ((1,), (0,))


def test_a_stop_does_not_cost_its_base_the_remote_exemption():
    outcome = example(minimum=5000)
    assert outcome.plan.remote.tolist() == [False, True, False]
    assert not outcome.plan.failing.any()


def test_a_site_of_today_that_becomes_a_stop_is_pointed_out():
    monitor = Monitor()
    example(monitor=monitor, existing=np.array([False, False, True]))
    assert [(each.kind, each.culprits[0].identifier) for each in monitor.notices] == [("becomes_stop", "2")]


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"stops": replace(ONE_STOP, base_range=10)}, "only 0 of the places.*BASE_RANGE"),
        ({"stops": replace(ONE_STOP, min_workload=2000)}, "2,000 clients. This is proven.*STOP_MIN_WORKLOAD"),
        ({"facilities": 3}, "needs 4 places, and only 3"),
        ({"can_be_stop": np.zeros(3, bool)}, "needs 1 mobile stop.*STOP_SITES"),
        ({"can_be_fixed": np.zeros(3, bool)}, "needs 1 fixed site.*FIXED_SITES"),
        (
            {"stops": replace(ONE_STOP, base_range=20), "required": [2], "can_be_fixed": np.arange(3) < 2},
            'required stop "2"',
        ),
    ],
)
def test_an_impossible_request_says_what_to_relax(changes, message):
    with pytest.raises((InputError, NoPlanError), match=message):
        example(**changes)


def test_stop_keeps_the_plan_so_far_and_cancel_does_not():
    study = Case.seeded(np.random.default_rng(3), 200, 30).study()
    model = MobileModel(Parameters(10, 1000), 5, StopRules(4, 0.25, 6, 100, 15), SolverSettings())
    recorder = Recorder(stop_after=1)
    solution = model.run(study, recorder).solution
    assert (solution.ending, solution.open_sites.tolist()) == (Ending.STOPPED, recorder.reports[-1][0])
    with pytest.raises(Cancelled):
        model.run(study, Recorder(cancel_after=1))
