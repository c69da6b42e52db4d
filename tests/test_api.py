"""Expected values are those of the worked example in docs/reference/model.md."""

import doctest

import numpy as np
import pytest
from scipy import sparse

import caresites
from caresites import InputError, NoPlanError, evaluate, locate
from caresites.tests.support.data import ROOT
from caresites.tests.support.example import CLIENTS, COSTS, SITE_COSTS

RULES = {"site_costs": SITE_COSTS, "min_workload": 700}
ROUTED = np.isfinite(COSTS)
PAIRS = sparse.coo_matrix((COSTS[ROUTED], np.nonzero(ROUTED)), shape=COSTS.shape)


@pytest.mark.parametrize(
    "costs",
    [
        COSTS,
        COSTS.tolist(),
        np.where(ROUTED, COSTS, np.nan),
        np.where(ROUTED, COSTS, None).tolist(),
        np.ma.array(np.where(ROUTED, COSTS, 0), mask=~ROUTED),
        PAIRS,
        PAIRS.tocsc(),
        getattr(sparse, "csr_array", sparse.csr_matrix)(PAIRS),
    ],
)
def test_every_form_of_costs_gives_the_best_plan(costs):
    plan = locate(costs, CLIENTS, 2, **RULES)
    assert plan.sites.tolist() == [1, 2]
    assert plan.objective == pytest.approx(30.614583)
    assert plan.workload == pytest.approx([1347.802, 1352.198])
    assert plan.access == pytest.approx([0, 0.25, 0.5, 0.645833, 6.45, 1, 0.625])
    assert (plan.status, plan.gap) == ("optimal", 0)


def test_a_stored_zero_is_a_cost_and_an_absent_entry_is_no_route():
    costs = sparse.csr_matrix(([0.0], ([0], [0])), shape=(2, 1))
    assert evaluate(costs, [30, 10], [0]).coverage == 0.75


def test_evaluate_scores_a_plan_that_breaks_the_rules_and_flags_the_site():
    plan = evaluate(COSTS, CLIENTS, [1, 0], **RULES)
    assert plan.objective == pytest.approx(23.202381)
    assert plan.meets_min.tolist() == [False, True]
    assert (plan.status, plan.bound) == ("given", None)


@pytest.mark.parametrize("required", [[0], {0}, [True, False, False]])
def test_required_sites_are_column_numbers_or_flags(required):
    assert locate(COSTS, CLIENTS, 2, required=required, **RULES).sites.tolist() == [0, 2]


def test_size_multiplies_supply():
    plan = evaluate(COSTS, CLIENTS, [1, 2], sizes=[1, 2, 2])
    assert plan.mean_access == pytest.approx(2 * 1.686012)


def test_an_impossible_request_says_how_many_sites_can_open():
    with pytest.raises(NoPlanError) as raised:
        locate(COSTS, CLIENTS, 3, **RULES)
    assert (raised.value.most_sites, raised.value.proven) == (2, True)


def test_estimated_site_costs_are_announced_when_the_workload_rule_needs_them():
    with pytest.warns(UserWarning, match="site_costs"):
        locate(COSTS, CLIENTS, 2, min_workload=700)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"costs": COSTS.T}, "rows are areas"),
        ({"costs": [1, 2, 3]}, "column for each site"),
        ({"costs": np.zeros((7, 0))}, "column for each site"),
        ({"costs": [[1, 2], [3]]}, "equal length"),
        ({"costs": -COSTS}, "negative"),
        ({"costs": PAIRS.tolil()}, "csr"),
        ({"clients": ["many"] * 7}, "clients must hold numbers"),
        ({"clients": np.ma.array(CLIENTS, mask=CLIENTS == 100)}, "finite"),
        ({"sizes": [1, 1]}, "sizes has the shape"),
        ({"site_costs": np.zeros((2, 2))}, "3 × 3"),
        ({"facilities": 1.5}, "whole number"),
        ({"facilities": 4}, "only 3 sites"),
        ({"required": [3]}, "0 to 2"),
        ({"required": [-1]}, "0 to 2"),
        ({"required": ["a"]}, "0 to 2"),
        ({"required": [0, 1, 0]}, "at most once"),
        ({"required": [True, False]}, "each of the 3 sites"),
        ({"catchmint": 20}, "no setting called catchmint"),
        ({"catchment": "20"}, "Give a number"),
    ],
)
def test_unusable_input_is_refused_with_the_remedy(change, words):
    with pytest.raises(InputError, match=words):
        locate(**{"costs": COSTS, "clients": CLIENTS, "facilities": 2, **change})


def test_the_manual_names_the_whole_api_and_its_examples_run():
    page = ROOT / "docs" / "reference" / "python.md"
    assert all(f"`{name}" in page.read_text(encoding="utf-8") for name in caresites.__all__)
    failed, attempted = doctest.testfile(str(page), module_relative=False, encoding="utf-8")
    assert attempted > 0
    assert failed == 0


def test_the_aims_and_rules_have_the_names_of_the_tools():
    costs, clients = np.array([[1, 9, 4], [9, 1, 4], [9, 9, 4]]), [100, 100, 10]
    assert caresites.locate(costs, clients, 2, aim=1).sites.tolist() == [0, 1]
    plan = caresites.locate(costs, clients, 2, aim=1, existing=[2], max_closures=0, excluded=[1])
    assert (plan.sites.tolist(), plan.trip.tolist(), plan.max_cost) == ([0, 2], [1, 4, 4], 4)
    assert plan.objective == plan.mean_cost == pytest.approx(540 / 210)
    assert caresites.locate(costs, clients, aim=1, site_cost=[3, 5, 4], budget=4).sites.tolist() == [2]
    assert caresites.locate(costs, clients, 1, aim=1, priority=[0, 1, 1]).sites.tolist() == [1]
    with pytest.raises(caresites.NoPlanError, match="raise the budget to 3 "):
        caresites.locate(costs, clients, site_cost=[3, 5, 4], budget=2)


def test_evaluate_takes_the_aim_and_the_priorities_and_compares_with_today():
    """Areas 5 and 7 are neighbours. From a alone to b and c, area 1 loses its route and area 6 gains one."""
    shared = {"priority": [1, 2, 1, 1, 0, 1, 0], "existing": [0], "aim": 1, "trip_cap": 40}
    with pytest.warns(UserWarning, match="trip_cap of 40.*100 clients"):
        plan = evaluate(COSTS, CLIENTS, [1, 2], **shared)
    assert plan.objective == pytest.approx((100 * 40 + 400 * 20 + 3000 + 400 * 15 + 3000) / 1800)
    assert (plan.mean_cost, plan.no_trip) == (pytest.approx((4000 + 3000 + 6000 + 3000) / 1500), 100)
    assert (plan.today.mean_cost, plan.today.no_trip) == (pytest.approx(17), 600)
    assert (plan.shorter_trip, plan.longer_trip) == (1000, 300)
    assert locate(COSTS, CLIENTS, 2, **shared).today.objective == pytest.approx(plan.today.objective)


def test_a_refusal_gives_the_nearest_budget_beside_a_price_that_is_out_of_all_proportion():
    with pytest.raises(NoPlanError, match=r"1 site ruled out \(EXCLUDED\).*raise the budget to 14 "):
        locate(COSTS, CLIENTS, 2, site_cost=[5, 1e15, 9], excluded=[1], budget=0)


def test_a_warning_names_the_callers_own_line():
    with pytest.warns(UserWarning, match="site_costs|trip_cap") as caught:
        caresites.locate([[1, 200], [200, 1]], [5, 5], 1, aim=1, min_workload=1)
    assert [each.filename for each in caught] == [__file__] * 2
