import pytest
from qgis.core import QgsProcessingException
from qgis.PyQt.QtGui import QImage

from caresites.algorithms import define
from caresites.tests.support.layers import Log, make_layer, records, run
from caresites.tests.support.plans import example_parameters
from caresites.ui.settings import toolbox_tool

OUTPUTS = {f"OUTPUT_{name}": "TEMPORARY_OUTPUT" for name in ("PLANS", "SITES", "FREQUENCY")}


def explore(log=None, **changes):
    return run("tradeoff", log, **example_parameters(**{"FACILITIES": 1, **OUTPUTS, **changes}))


def test_the_frontier_changes_plan_where_arithmetic_says():
    # Alone, c gives a mean accessibility of 590 × 6.25 / 2800 and covers 1,600. b gives 206.67 × 5 / 2800
    # and covers 2,000. They tie at α = (3687.5 − 1033.33) / 400.
    first, second = records(explore(MIN_FACILITIES=1, MAX_FACILITIES=1)["OUTPUT_PLANS"])
    assert (first["access"], first["coverage"]) == pytest.approx((3687.5 / 2800, 1600 / 2800))
    assert (first["alpha_from"], first["alpha_to"]) == pytest.approx((0, 6.635417))
    assert (second["alpha_from"], second["alpha_to"], second["asked"]) == (first["alpha_to"], None, 1)


def test_the_tables_agree_on_the_plans_and_the_safe_bets():
    result = explore(FACILITIES=2, MIN_FACILITIES=1, MAX_FACILITIES=2)
    sites = [(row["plan"], row["site_id"]) for row in records(result["OUTPUT_SITES"])]
    assert sites == [(1, "b"), (1, "c"), (2, "b")]
    assert [(row["chosen"], row["safe_bet"]) for row in records(result["OUTPUT_FREQUENCY"])] == [
        (0, 0),
        (2, 1),
        (1, 0),
    ]
    assert [rule.active() for rule in result["OUTPUT_SITES"].renderer().rootRule().children()] == [
        True,
        False,
    ]


def test_today_is_plan_zero_and_the_fewest_sites_that_match_it_are_found():
    log = Log()
    result = explore(log, EXISTING="code < 'c'", OUTPUT_CHART="TEMPORARY_OUTPUT")
    plans = records(result["OUTPUT_PLANS"])
    assert (plans[0]["plan"], plans[0]["coverage"]) == (0, 0.75)
    assert result["FEWEST_SITES"] == 2  # no single site covers 75%
    assert [row["sites"] for row in plans if row["matches"]] == [2]
    assert "and no fewer can while keeping the rules" in log.text
    assert QImage(result["OUTPUT_CHART"]).width() > 1000


def test_a_range_in_the_wrong_order_is_refused():
    with pytest.raises(QgsProcessingException, match="Swap them"):
        explore(MIN_FACILITIES=2, MAX_FACILITIES=1)


def test_a_range_beyond_the_sites_names_its_own_parameter():
    with pytest.raises(QgsProcessingException, match=r"can have 1 to 3\. Change MIN_FACILITIES or MAX"):
        explore(MAX_FACILITIES=9)


@pytest.mark.parametrize("tool", ["tradeoff", "calibrate"])
@pytest.mark.parametrize("has_matplotlib", [True, False])
def test_a_chart_is_made_by_default_only_where_it_can_be(monkeypatch, tool, has_matplotlib):
    monkeypatch.setattr(define, "charts_available", lambda: has_matplotlib)
    made = toolbox_tool(tool)
    assert made.parameterDefinition("OUTPUT_CHART").createByDefault() is has_matplotlib


def test_a_required_site_that_misses_the_minimum_in_every_plan_is_flagged():
    log = Log()
    result = explore(log, FACILITIES=2, REQUIRED="code < 'c'", OUTPUT_PROBLEMS="TEMPORARY_OUTPUT")
    rows = records(result["OUTPUT_PROBLEMS"])
    assert [(row["kind"], row["item_id"]) for row in rows] == [
        ("required_below_min", "a"),
        ("many_uncounted", None),
    ]
    assert '"Clinic A"' in log.warnings[0]


def test_a_complete_frontier_claims_no_more_than_its_largest_alpha_proves():
    # b covers 50 more clients than a, and wins above α = 193. The frontier is solved up to α = 100.
    costs = [(1, "a", 1.0), (1, "b", 29.0), (2, "b", 29.0)]
    log = Log()
    result = explore(
        log,
        DEMAND=make_layer("None", [{"code": 1, "people": 1_000_000}, {"code": 2, "people": 50}]),
        MATRIX=make_layer(
            "None", [dict(zip(("origin_id", "destination_id", "total_cost"), c)) for c in costs]
        ),
    )
    assert [row["coverage"] < 1 for row in records(result["OUTPUT_PLANS"]) if row["frontier"]] == [True]
    assert "or one whose coverage is at most 0.01 percentage points lower" in log.text
