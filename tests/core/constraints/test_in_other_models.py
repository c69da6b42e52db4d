"""The rules that are plain rows, in the models that have their own aims, against enumeration."""

from collections import Counter
from dataclasses import replace

import numpy as np
import pytest

from caresites.core.analyses import answer as solve
from caresites.core.base.errors import InputError, NoPlanError
from caresites.core.base.monitor import Monitor
from caresites.core.constraints.terms import Terms
from caresites.core.plans.problem import Parameters
from caresites.core.plans.solution import Solver, SolverSettings
from caresites.core.tools.classic.model import ClassicModel
from caresites.core.tools.classic.question import ClassicQuestion, Goal
from caresites.core.tools.participation.model import ParticipationModel
from caresites.core.travel.costs import CostMatrix
from caresites.tests.core.tools.mobile import test_mobile_stops as mobile
from caresites.tests.core.tools.participation import test_congestion as congestion
from caresites.tests.core.tools.participation import test_nearest_participation as nearest
from caresites.tests.support import classic
from caresites.tests.support.ruled_cases import PlainRules
from caresites.tests.support.small_studies import Case

PATIENT = SolverSettings(time_limit_s=600)
# The seeds from here on have rules on zones too.
ZONED = 100


@pytest.fixture
def _no_diagnosis(monkeypatch):
    refusal = solve.refusal
    monkeypatch.setattr(solve, "refusal", lambda *given, diagnose: refusal(*given, diagnose=False))


def seeds(number):
    return [*range(number), *range(ZONED, ZONED + number // 3)]


def rules_for(case, seed):
    draw = np.random.RandomState(seed)
    if seed >= ZONED:
        return PlainRules.seeded(draw, len(case.sizes), 0.1).zoned(seed)
    while (rules := PlainRules.seeded(draw, len(case.sizes), 0.2)).terms == Terms():
        pass
    return rules


def check(model, case, rules, every_plan, kept, *, best=max, key=None, **extra):
    """`every_plan` has the value of each plan of the model, and `kept` are those that keep the rules."""
    model, study = (
        replace(model, terms=rules.terms),
        case.study(existing=rules.today, site_fields=rules.site_fields, **extra),
    )
    if not kept:
        with pytest.raises((NoPlanError, InputError)) as refusal:
            model.run(study, Monitor())
        assert getattr(refusal.value, "proven", True)
        return "impossible"
    outcome, optimum = model.run(study, Monitor()), best(every_plan[plan] for plan in kept)
    plan = key(outcome) if key else tuple(outcome.plan.open_sites)
    assert plan in kept
    assert outcome.solution.proven
    assert [every_plan[plan], outcome.objective] == pytest.approx([optimum, optimum], rel=1e-6)
    return "slack" if best(every_plan.values()) == pytest.approx(optimum) else "binding"


@pytest.mark.usefixtures("_no_diagnosis")
@pytest.mark.parametrize("goal", Goal, ids=lambda goal: goal.name)
@pytest.mark.parametrize("has_capacity", [False, True])
def test_a_classic_model_equals_enumeration(goal, has_capacity):
    kinds = Counter()
    for seed in seeds(14):
        case = Case.seeded(np.random.default_rng(seed), 12, 6)
        rules, facilities = rules_for(case, seed), None if goal is Goal.SET_COVER else 2 + seed % 2
        capacity = case.clients.sum() * 0.5 if has_capacity else None
        costs = CostMatrix.from_dense(case.costs).within(22 if goal.is_covering else np.inf)
        question = ClassicQuestion(
            goal,
            case.clients,
            costs,
            case.required,
            case.excluded,
            facilities,
            capacity and capacity * case.sizes,
        )
        values = {tuple(plan): classic.objective_of(question, plan) for plan in classic.plans(question)}
        values = {plan: value for plan, value in values.items() if value is not None}
        kept = [plan for plan in values if rules.hold(case, plan, 22)]
        model = ClassicModel(goal, Parameters(22), facilities, PATIENT, capacity)
        kinds[check(model, case, rules, values, kept, best=max if goal is Goal.MAXIMAL_COVER else min)] += 1
    assert len(kinds) >= 2
    assert sum(kinds.values()) - kinds["impossible"] > 2


@pytest.mark.usefixtures("_no_diagnosis")
def test_participation_at_the_nearest_site_equals_enumeration():
    kinds = Counter()
    for seed in seeds(30):
        case, facilities, minimum = nearest.seeded(seed)
        rules, values = rules_for(case, seed), nearest.valid_plans(case, facilities, minimum)
        model = ParticipationModel(Parameters(nearest.CATCHMENT, minimum), facilities, PATIENT)
        kinds[
            check(model, case, rules, values, [p for p in values if rules.hold(case, p, nearest.CATCHMENT)])
        ] += 1
    assert min(kinds["binding"], kinds["impossible"]) >= 3


@pytest.mark.usefixtures("_no_diagnosis")
def test_participation_with_waits_equals_enumeration():
    kinds = Counter()
    for seed in range(1, 8):
        case, facilities, queue, minimum = congestion.seeded(seed)
        rules, values = rules_for(case, seed), congestion.valid_plans(seed)
        model = ParticipationModel(Parameters(congestion.CATCHMENT, minimum), facilities, PATIENT, 1.0, queue)
        kinds[
            check(
                model, case, rules, values, [p for p in values if rules.hold(case, p, congestion.CATCHMENT)]
            )
        ] += 1
    assert kinds["binding"]


@pytest.mark.usefixtures("_no_diagnosis")
def test_fixed_sites_and_stops_equal_enumeration_and_a_site_reduced_to_a_stop_counts_as_closed():
    kinds = Counter()
    for seed in seeds(40):
        case, model, roles = mobile.seeded(seed)
        rules, values, reach = (
            rules_for(case, seed),
            mobile.valid_plans(case, model, **roles),
            model.parameters.catchment,
        )
        kept, eligible = [], roles["can_be_fixed"] | roles["can_be_stop"]
        for fixed, stops in values:
            covered = (case.costs[:, fixed] <= reach).any(axis=1) | (
                case.costs[:, stops] <= model.stops.catchment
            ).any(axis=1)
            if rules.hold(case, (*fixed, *stops), reach, kept=fixed, covered=covered, eligible=eligible):
                kept.append((fixed, stops))
        kinds[check(model, case, rules, values, kept, key=mobile.plan_of, **roles)] += 1
    assert min(kinds["binding"], kinds["impossible"]) >= 3


@pytest.mark.parametrize("solver", [Solver.BEST, Solver.INTERCHANGE])
@pytest.mark.parametrize(
    "model",
    [
        ClassicModel(Goal.CENTER, Parameters(), 1, PATIENT),
        ParticipationModel(Parameters(min_workload=1), 1, PATIENT),
    ],
    ids=["classic", "participation"],
)
def test_a_refusal_gives_the_nearest_values_that_work(model, solver):
    case = Case.of([10, 10], [[1, 9, 5], [9, 1, 5]])
    model = replace(model, terms=Terms(max_closures=0), settings=replace(PATIENT, solver=solver))
    with pytest.raises(NoPlanError) as refusal:
        model.run(case.study(existing=np.ones(3, dtype=bool) & [True, True, False]), Monitor())
    assert [remedy for _, remedy in refusal.value.remedies] == [{"MAX_CLOSURES": 1}, {"FACILITIES": 2}]
