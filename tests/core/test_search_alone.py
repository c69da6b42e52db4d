"""The main job on a SciPy without `milp`, as in the old macOS bundle. There these run on the real thing."""

import pytest
from scipy import optimize

from caresites import locate
from caresites.core.base.errors import NoPlanError
from caresites.core.base.monitor import Monitor
from caresites.core.plans.solution import SolverSettings
from caresites.tests.support.example import CLIENTS, COSTS, SITE_COSTS
from caresites.tests.support.paper import solve
from caresites.tests.support.small_cases import small_case

pytestmark = pytest.mark.search_alone


@pytest.fixture(autouse=True)
def _no_milp(monkeypatch):
    monkeypatch.delattr(optimize, "milp", raising=False)


def test_the_worked_example_is_small_enough_to_be_proven_by_enumeration():
    plan = locate(COSTS, CLIENTS, 2, site_costs=SITE_COSTS, min_workload=700)
    assert (plan.sites.tolist(), plan.status) == ([1, 2], "optimal")
    assert plan.objective == pytest.approx(30.614583)


def test_plans_are_valid_and_nearly_always_the_best_and_any_that_is_unproven_says_why():
    missed, unproven = 0, 0
    for case in map(small_case, range(80)):
        plans, monitor = case.valid_plans(case.facilities), Monitor()
        if not plans:
            with pytest.raises(NoPlanError):
                solve(case.problem, case.facilities, SolverSettings(), monitor)
            continue
        solution = solve(case.problem, case.facilities, SolverSettings(), monitor)
        is_best = solution.objective == pytest.approx(max(map(case.value, plans)))
        assert solution.open_sites.tolist() in plans
        assert is_best if solution.status == "optimal" else monitor.has_warned("no_milp")
        missed, unproven = missed + (not is_best), unproven + (solution.status != "optimal")
    assert unproven >= 5
    assert missed <= 1
