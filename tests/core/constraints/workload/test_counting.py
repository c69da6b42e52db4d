"""The rules on workloads and machines under each way of counting, against enumeration."""

from collections import Counter
from dataclasses import replace

import numpy as np
import pytest

from caresites.core.analyses import answer
from caresites.core.base.errors import NoPlanError
from caresites.core.base.monitor import Monitor
from caresites.core.constraints.workload import counting
from caresites.core.constraints.workload.running_totals import WorkloadRule
from caresites.core.plans.problem import Counting
from caresites.core.search.clock import Clock
from caresites.core.search.model import Choices, moved
from caresites.core.solve import driver, enumeration
from caresites.core.solve.cutting_planes import CuttingPlanes
from caresites.core.travel.table.further import FurtherInTable
from caresites.tests.core.solve.test_aims_and_rules import PATIENT, check_against_enumeration
from caresites.tests.support.paper import planning_of
from caresites.tests.support.ruled_cases import RuledCase
from caresites.tests.support.small_cases import small_case


@pytest.fixture(autouse=True)
def _no_diagnosis(monkeypatch):
    refusal = answer.refusal
    monkeypatch.setattr(answer, "refusal", lambda *given, diagnose: refusal(*given, diagnose=False))


def cases(seeds):
    return (RuledCase.seeded(seed).counted(seed) for seed in seeds)


def nearest(case):
    return replace(case, parameters=replace(case.parameters, workload=Counting.NEAREST))


def test_mixes_with_the_other_aims_and_rules_equal_enumeration():
    kinds = Counter(
        (each.case.parameters.workload, check_against_enumeration(each)) for each in cases(range(130))
    )
    assert min(kinds[way, kind] for way in Counting for kind in ("counted", "impossible")) >= 5


@pytest.mark.parametrize("most_new_sites", [-1, 4], ids=["by cuts", "by enumeration"])
def test_the_proof_needs_no_help_from_the_search(monkeypatch, most_new_sites):
    monkeypatch.setattr(enumeration, "MOST_NEW_SITES", most_new_sites)
    monkeypatch.setattr(driver, "find_start", lambda *arguments, **options: None)
    monkeypatch.setattr(CuttingPlanes, "_improve_from", lambda loop, plan: None)
    monkeypatch.setattr(CuttingPlanes, "_search_further", lambda loop, shakes: None)
    assert Counter(map(check_against_enumeration, cases(range(500, 560))))["counted"] >= 15


def test_no_cut_at_a_fractional_answer_removes_a_valid_plan():
    made = 0
    for seed, ruled in enumerate(cases(range(700, 760))):
        case, draw = ruled.case, np.random.RandomState(seed)
        choices = Choices.of(case.required, case.excluded, case.facilities)
        for rule in ruled.planning(Monitor()).rules:
            cuts = rule.formulation(choices, Clock(600, Monitor()))
            if not hasattr(cuts, "_cut_by_tangents"):
                continue
            for _ in range(8):
                cuts.cut_fractional(
                    np.maximum(draw.rand(len(case.sizes)) ** 3 * ~case.excluded, case.required)
                )
            made += len(cuts)
            for sites in replace(case, parameters=replace(case.parameters, min_workload=0)).valid_plans(
                case.facilities
            ):
                plan = case.mask(sites)
                if hasattr(rule, "machines"):
                    bought = rule.machines.to_buy(rule.workloads.of(plan), plan)
                    assert (cuts.slack(plan) + bought[cuts.owners] >= -1e-7).all()
                elif rule.holds(plan):
                    assert (cuts.slack(plan) >= -1e-7).all()
    assert made > 200


def test_without_ties_the_estimates_for_nearest_sites_are_exact_along_a_walk():
    def cost(loads, sites):
        return (loads / 100) ** 2 + sites

    for seed in range(12):
        draw, case = np.random.RandomState(seed), nearest(small_case(seed, sites=9))
        case = replace(case, costs=case.costs + draw.rand(*case.costs.shape))
        workloads = planning_of(case.problem).workloads

        def total(plan, case=case):
            return cost(case.workloads(np.flatnonzero(plan)), np.flatnonzero(plan)).sum()

        for _ in range(5):
            plan = draw.rand(9) < draw.rand()
            leaving, entering, loads = np.flatnonzero(plan)[1:], np.flatnonzero(~plan), workloads.of(plan)
            swaps = [total(moved(plan, leaving=old, entering=new)) for old in leaving for new in entering]
            flips = [total(plan ^ (np.arange(9) == site)) for site in range(9)]
            assert workloads.estimates.swaps(plan, loads, leaving, entering, cost).ravel() + total(
                plan
            ) == pytest.approx(swaps)
            assert workloads.estimates.flips(plan, loads, np.arange(9), cost) + total(plan) == pytest.approx(
                flips
            )


def test_the_guard_for_nearest_sites_agrees_with_recomputation():
    verdicts = []
    for seed in range(25):
        case, draw = nearest(small_case(seed, sites=10)), np.random.RandomState(seed)
        rule, plan = WorkloadRule(planning_of(case.problem).workloads.market), case.required
        for _ in range(15):
            new = draw.choice(np.flatnonzero(~plan & ~case.excluded).tolist() or [-1])
            leaving = np.flatnonzero(plan & ~case.required)
            moves = [moved(plan, leaving=old, entering=new) for old in (None, *leaving)] if new >= 0 else []
            valid = [case.is_valid(np.flatnonzero(move)) for move in moves]
            if moves:
                assert (rule.first_opening(plan, np.array([new])) == 0) == valid[0]
                assert rule.first_swap(plan, leaving, new) == (
                    valid[1:].index(True) if any(valid[1:]) else None
                )
            plan, verdicts = next((move for move, ok in zip(moves, valid) if ok), plan), verdicts + valid
    assert min(verdicts.count(True), verdicts.count(False)) > 100


@pytest.mark.parametrize("is_complete", [True, False])
def test_nearest_sites_past_the_known_costs_count_and_no_claim_is_wrong(monkeypatch, is_complete):
    if not is_complete:
        monkeypatch.setattr(counting, "MOST_PAIRS", 0)
        monkeypatch.setattr(counting, "FEWEST_LISTED", 2)
    solved = 0
    for ruled in (replace(each, case=nearest(each.case)) for each in cases(range(900, 990, 3))):
        planning, whole = ruled.planning(Monitor()), ruled.case.problem.costs
        problem = replace(planning.problem, costs=whole.within(30), further=FurtherInTable(whole))
        planning = type(planning)(
            replace(planning.ground, problem=problem), planning.terms, planning.aiming, Monitor()
        )
        try:
            solution = planning.solve(ruled.facilities, PATIENT)
        except NoPlanError as refusal:
            assert not (ruled.plans and (refusal.proven or is_complete))  # noqa: PT017
            continue
        best = max(map(ruled.value, ruled.plans))
        assert ruled.is_valid(solution.open_sites)
        assert solution.proven or not is_complete
        assert solution.bound is None or solution.bound >= best * (1 - 1e-9)
        solved += 1
    assert solved >= 8
