"""A clinic tried by a click on the map. The same place in the sites layer gives the right figures."""

import pytest
from qgis.core import QgsProject
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest

from caresites.core.travel import nearest
from caresites.core.travel.overland.further import FurtherOverland
from caresites.gis.travel.network.source import NetworkCosts
from caresites.gis.travel.overland import source as overland_source
from caresites.tests.support.dialogs import TODAY, fill_example
from caresites.tests.support.driving import click
from caresites.tests.support.layers import make_layer, records, run
from caresites.tests.support.plans import example_sites
from caresites.ui.scenarios.layers import layers_of

PLACE = (10.062, 50.0)


def on_roads(**changes):
    """A street along the areas, and a one-way loop that passes the sites westwards."""
    lines = {
        "LINESTRING(9.99 50, 10.07 50)": "no",
        "LINESTRING(10.07 50, 10.07 50.01, 9.99 50.01, 9.99 50)": "yes",
    }
    roads = make_layer(
        "LineString", [{"wkt": wkt, "oneway": way} for wkt, way in lines.items()], name="roads"
    )
    directions = {"DIRECTION_FIELD": "oneway", "VALUE_FORWARD": "yes", "VALUE_BOTH": "no"}
    return {"COST_SOURCE": 0, "NETWORK": roads, **directions, "CATCHMENT": 5, "MIN_WORKLOAD": 0, **changes}


def try_at(driver, position):
    page, view = driver.dialog.what_if, driver.dialog.map_view
    driver.turn_to(page)
    if not page.try_here.isChecked():
        click(page.try_here)
    QTest.mouseClick(view.canvas.viewport(), Qt.MouseButton.LeftButton, pos=view.pixel_of(position))
    driver.finish()
    return driver.scenario


def layer_of(scenario, role):
    rows = records(layers_of(QgsProject.instance(), scenario.id)[role])
    return [row for row in rows if row.get("change") != "closed"]


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"AIM": 1},
        {"COST_SOURCE": 2, "CATCHMENT": 1.5},
        {"MIN_WORKLOAD": 1, "REMOTE": 4},
        {"OFF_ROAD_SPEED": 3},
        {"OFF_ROAD_SPEED": 3, "CATCHMENT": 3},
    ],
    ids=["roads", "short trips", "straight lines", "remote", "off the road", "past the catchment"],
)
def test_a_trial_site_gives_what_the_same_site_gives_in_the_layer(driver, changes):
    given = fill_example(driver, **on_roads(**changes))
    first = driver.run()
    trial = try_at(driver, PLACE)
    (site,) = trial.settings.trial_sites
    assert (site.lon, site.lat) == pytest.approx(PLACE, abs=1e-3)
    assert trial.plan.site_ids == (*first.plan.site_ids, site.id)
    assert (trial.name, given["SITES"].featureCount()) == (f"{first.name}, with Trial site 1", 3)
    assert "mean trip" in driver.dialog.what_if.effect.text()

    rows = [{"wkt": each.geometry().asWkt(), "code": each["code"]} for each in example_sites().getFeatures()]
    sites = make_layer("Point", [*rows, {"wkt": f"POINT({site.lon} {site.lat})", "code": site.id}])
    chosen = " OR ".join(f"code = '{each}'" for each in trial.plan.site_ids)
    outputs = dict.fromkeys(("OUTPUT_SITES", "OUTPUT_AREAS"), "TEMPORARY_OUTPUT")
    expected = run("locate", **{**given, "SITES": sites, "REQUIRED": chosen, "FACILITIES": 3}, **outputs)
    for role, output, fields in (
        ("access", "OUTPUT_AREAS", ("access", "trip", "trip_now")),
        ("sites", "OUTPUT_SITES", ("workload", "remote")),
    ):
        for field in fields:
            assert [row[field] for row in layer_of(trial, role)] == pytest.approx(
                [row[field] for row in records(expected[output])]
            )


def test_travel_is_found_for_the_trial_site_alone_and_once(driver, monkeypatch):
    fill_example(driver, **on_roads())
    driver.run()
    asked, costs = [], NetworkCosts.costs
    monkeypatch.setattr(NetworkCosts, "costs", lambda *given: asked.append(given[2].ids) or costs(*given))
    try_at(driver, PLACE)
    driver.what_if("b", driver.dialog.what_if.rule_out)
    assert asked == [("trial-1",)]


def test_off_the_road_a_trial_site_needs_no_new_ground_and_no_search_from_each_site(driver, monkeypatch):
    fill_example(driver, **on_roads(OFF_ROAD_SPEED=3, CATCHMENT=3))
    driver.run()
    monkeypatch.delattr(overland_source, "lay_out")
    asked, wave = [], FurtherOverland._wave_from
    monkeypatch.setattr(FurtherOverland, "_wave_from", lambda *given: asked.append(1) or wave(*given))
    monkeypatch.setattr(
        nearest, "WIDENINGS", (0.0,)
    )  # so that only a wave finds the trips past the catchment
    trips = [row["trip"] for row in layer_of(try_at(driver, PLACE), "access")]
    assert max(trips) > 3
    assert not asked


@pytest.mark.parametrize("is_short", [False, True])
def test_a_trial_site_with_too_few_clients_says_so(driver, is_short):
    fill_example(driver, **on_roads(REQUIRED=TODAY))
    driver.run()
    expected = round(try_at(driver, PLACE).summary.sites[-1].workload) + (10 if is_short else -10)
    fill_example(driver, **on_roads(MIN_WORKLOAD=expected, REMOTE=1000, REQUIRED=TODAY))
    driver.run()
    try_at(driver, PLACE)
    page = driver.dialog.what_if
    assert (f"That is below its minimum of {expected:,}." in page.detail.text()) == is_short
    assert ('"Trial site 1"' in page.effect.text().partition("Now below the minimum")[2]) == is_short


def test_a_trial_site_moves_with_the_next_click_unless_it_is_kept(driver):
    fill_example(driver, **on_roads())
    driver.run()
    try_at(driver, PLACE)
    assert [round(each.lon, 2) for each in try_at(driver, (10.01, 50)).settings.trial_sites] == [10.01]
    click(driver.dialog.scenario_bar.keep)
    assert [round(each.lon, 2) for each in try_at(driver, PLACE).settings.trial_sites] == [10.01, 10.06]
    assert (len(driver.dialog.library.scenarios), len(driver.scenario.plan.site_ids)) == (3, 4)


def test_a_clinic_is_tried_beside_todays_and_is_saved_with_its_scenario(driver, tmp_path):
    fill_example(driver, **on_roads())
    driver.job("score")
    driver.run()
    trial = try_at(driver, PLACE)
    assert trial.plan.site_ids == ("a", "b", "trial-1")
    driver.dialog.library.load()
    assert driver.scenario == trial
    driver.dialog.planner.report(trial, tmp_path / "report.html")
    driver.finish()
    assert "Trial site 1" in (tmp_path / "report.html").read_text()


def test_a_click_far_from_any_road_says_so_and_changes_nothing(driver):
    fill_example(driver, **on_roads())
    first = driver.run()
    assert try_at(driver, (10.1, 49.92)) is first
    assert driver.message.startswith("No one can get to that place")


def test_no_clinic_can_be_tried_on_a_travel_table(driver):
    fill_example(driver)
    driver.run()
    driver.turn_to(driver.dialog.what_if)
    assert not driver.dialog.what_if.try_here.isVisible()
