from dataclasses import replace

import numpy as np
import pytest

from caresites.core.base.monitor import Monitor
from caresites.core.plans.concerns import concerns_of, with_advice
from caresites.core.plans.effects import effects_of
from caresites.tests.support.outcomes import outcome_of
from caresites.tests.support.small_studies import Case

RULES = ("AIM", "MAX_CLOSURES", "MIN_SPACING", "MAX_EXTRA_TRIP", "MAX_WORKLOAD", "MIN_WORKLOAD")
EVERY_RULE = dict.fromkeys(RULES)


def on_a_line(clients, homes, sites):
    homes, sites = np.array(homes, dtype=float), np.array(sites, dtype=float)
    return Case.of(clients, np.abs(homes[:, None] - sites), np.abs(sites[:, None] - sites))


def concerns(outcome, settings=EVERY_RULE):
    return {each.kind: each for each in concerns_of(effects_of(outcome, Monitor()), settings)}


def remedies(concern):
    return [each.parameters for each in concern.remedies]


# Three towns, each with a site 2 minutes away, and two more sites beside the middle one.
TOWNS = on_a_line([100, 120, 100], [0, 20, 40], [2, 22, 38, 22.2, 22.4])
SPREAD, STACKED = [0, 1, 2], [1, 3, 4]


def test_a_stacked_plan_is_told_with_values_that_would_prevent_each_fault():
    found = concerns(outcome_of(TOWNS, STACKED, SPREAD))
    assert {kind: remedies(each) for kind, each in found.items()} == {
        "most_sites_close": [{"MAX_CLOSURES": 1}],
        "sites_together": [{"MIN_SPACING": 10}, {"AIM": 1}],
        "trips_longer": [{"AIM": 1}, {"MAX_EXTRA_TRIP": 1}],
    }
    assert str(with_advice(found["most_sites_close"])) == (
        "The plan closes 2 of today's 3 sites. "
        "If the other rules allow it, close at most 1 site (MAX_CLOSURES)."
    )


def test_a_tool_is_told_only_of_rules_that_it_has_and_does_not_use_already():
    found = concerns(outcome_of(TOWNS, STACKED, SPREAD), {"AIM": 1, "MIN_SPACING": None})
    assert [remedies(each) for each in found.values()] == [[], [{"MIN_SPACING": 10}], []]
    assert with_advice(found["trips_longer"]) == found["trips_longer"]


@pytest.mark.parametrize("plan", [STACKED, [1]])
def test_a_plan_is_not_blamed_for_today_or_for_closures_that_were_asked_for(plan):
    assert concerns(outcome_of(TOWNS, plan, STACKED)) == {}


def test_a_spacing_is_offered_only_as_wide_as_the_sites_allow():
    case = on_a_line([100], [0], [25, 25.1, 28, 31])
    [spacing, _] = remedies(concerns(outcome_of(case, [0, 1, 2]))["sites_together"])
    assert 0.1 < spacing["MIN_SPACING"] <= 3


def test_an_overloaded_site_is_told_only_if_other_sites_could_relieve_it():
    clients, homes = [9000, *[100] * 7], np.arange(8) * 100
    found = concerns(outcome_of(on_a_line(clients, homes, [*homes, *[0] * 7]), range(8)))
    assert "9,000 clients, 7.4 times its share" in found["site_overloaded"].message
    assert remedies(found["site_overloaded"]) == [{"MAX_WORKLOAD": 2500}]
    assert concerns(outcome_of(on_a_line(clients, homes, homes), range(8))) == {}


def test_a_minimum_that_most_sites_escape_as_remote_is_told():
    case = on_a_line([500, 10, 10], [0, 100, 200], [0, 100, 200])
    found = concerns(outcome_of(case, SPREAD, min_workload=400))["mostly_remote"]
    assert remedies(found) == [{"MIN_WORKLOAD": 8}]


def test_a_second_opinion_is_told_only_if_much_shorter_at_about_the_same_coverage():
    def told(case, plan, second):
        outcome = replace(outcome_of(case, plan), second_opinion=outcome_of(case, second).plan)
        return concerns(outcome).get("second_opinion")

    assert (
        "mean trip of 2.0 minutes against this plan's 13.1, and 100% of"
        in told(TOWNS, STACKED, SPREAD).message
    )
    assert told(TOWNS, [0, 3, 2], SPREAD) is None
    assert told(on_a_line([90, 10], [0, 50], [25, 0]), [0], [1]) is None


def test_a_plan_that_lengthens_most_clients_trips_is_told_even_if_the_mean_falls():
    found = concerns(outcome_of(on_a_line([60, 40], [0, 50], [0, 2, 50, 100]), [1, 2], [0, 3]))
    assert found["trips_longer"].message.endswith("60 of 100 clients travel 2.0 minutes farther on average.")
