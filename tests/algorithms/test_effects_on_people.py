"""Trips, gains and losses, against Devon's published figures and lokigi's."""

import csv
import re

import pytest

from caresites.tests.support.cases import run_case, run_noting
from caresites.tests.support.data import real_data
from caresites.tests.support.devon import TODAY, devon
from caresites.tests.support.layers import Log, records, run

BARNSTAPLE = "name LIKE '%Barnstaple%'"


def test_adding_barnstaple_gives_devons_published_figures():
    log = Log()
    outputs = dict.fromkeys(("OUTPUT_AREAS", "OUTPUT_SITES"), "memory:")
    result = run("locate", log, **devon(FACILITIES=5, REQUIRED=f"{TODAY} OR {BARNSTAPLE}"), **outputs)
    assert (result["MEAN_COST_NOW"], result["MEAN_COST"]) == pytest.approx((23.39, 21.93), abs=0.005)
    assert (result["SHORTER_TRIP"], result["LONGER_TRIP"]) == (46_907, 0)
    assert result["MAX_COST_NOW"] == pytest.approx(61.533333)
    areas = records(result["OUTPUT_AREAS"])
    assert sum(area["trip"] < area["trip_now"] for area in areas) == 61
    assert max(area["trip_now"] - area["trip"] for area in areas) == pytest.approx(20.50, abs=0.005)
    assert (
        "46,907 clients (9.0%) have a shorter trip, by 16.1 minutes on average and 20.5 at most" in log.text
    )
    ordered = [site for site in records(result["OUTPUT_SITES"]) if site["order"] is not None]
    assert [(site["order"], round(site["trip_then"], 2)) for site in ordered] == [(1, 21.93)]
    assert f"Open 1 site: {ordered[0]['site_name']}." in log.lines


def test_moving_bideford_to_barnstaple_gives_lokigis_winners_and_losers():
    log, plan = Log(), f"({TODAY} AND name NOT LIKE '%Bideford%') OR {BARNSTAPLE}"
    result = run("locate", log, **devon(FACILITIES=4, REQUIRED=plan))
    assert result["MEAN_COST"] == pytest.approx(22.844653)
    assert (result["SHORTER_TRIP"], result["LONGER_TRIP"]) == (46_907, 38_717)
    assert "have a longer trip, by 12.2 minutes on average" in log.text
    assert any("not in the plan: 4,836 clients" in warning for warning in log.warnings)
    assert any(line.startswith("Close 1 site:") and "Bideford" in line for line in log.lines)


def test_the_results_by_deprivation_decile_are_lokigis():
    zones = records(run("evaluate", **devon(ZONE="imd_decile"), OUTPUT_ZONES="memory:")["OUTPUT_ZONES"])
    with real_data("devon/lokigi_today_by_decile.csv").open() as file:
        expected = [tuple(map(float, row)) for row in list(csv.reader(file))[1:]]
    found = [(float(zone["zone"]), zone["trip"], zone["coverage"], zone["trip_max"]) for zone in zones]
    assert found == [pytest.approx(row, abs=0.00501) for row in expected]


def test_a_group_is_scored_by_its_own_people():
    parameters = devon(POPULATION="total", GROUPS=["all_50_84", "women_50_84"])
    older, women = records(run("evaluate", **parameters, OUTPUT_GROUPS="memory:")["OUTPUT_GROUPS"])
    assert (older["group"], older["people"], women["people"]) == ("all_50_84", 519_493, 270_988)
    assert (older["trip"], older["coverage"]) == pytest.approx((23.392076, 0.713215), abs=1e-6)


def test_a_plan_that_stacks_its_sites_says_so_and_who_pays(tmp_path):
    case = run_case("stacked_sites", tmp_path)
    warnings = "\n".join(case.warnings)
    assert "5 of the 5 sites stand together" in warnings
    assert "closes 4 of today's 5 sites" in warnings
    assert "100,000 of 130,000 clients travel 1" in warnings
    assert case.results["MEAN_COST"] - case.results["MEAN_COST_NOW"] == pytest.approx(12 * 10 / 13, rel=0.03)


def test_the_rules_that_the_stacked_plan_is_told_of_do_prevent_it(tmp_path):
    warnings = "\n".join(run_case("stacked_sites", tmp_path).warnings)
    assert "close at most 1 site (MAX_CLOSURES)" in warnings
    assert "For a plan like that, aim for short trips (AIM)." in warnings
    spacing = float(re.search(r"keep new sites (\S+) minutes apart \(MIN_SPACING\)", warnings)[1])
    for remedy in ({"MIN_SPACING": spacing}, {"AIM": 1}):
        mended = run_case("stacked_sites", tmp_path, **remedy)
        assert (mended.warnings, mended.value[1:]) == ([], ["e", "n", "s", "w"])


@pytest.mark.parametrize("field", ["imd_decile", "imd_rank"])
def test_a_tool_warns_of_a_decile_or_a_rank_as_a_priority_and_as_a_group(field):
    given = devon(PRIORITY=field, GROUPS=[field, "women_50_84"], FACILITIES=4)
    _, notices = run_noting("locate", None, **given, OUTPUT_SITES="memory:", OUTPUT_AREAS="memory:")
    doubts = {each.kind: field in str(each) for each in notices if "looks like" in str(each)}
    assert doubts == {"priority_scale": True, "not_a_group": True}
