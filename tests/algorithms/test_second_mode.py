"""A second way of travelling in the tools: from a table and from timetables."""

import csv

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from caresites.tests.support.data import real_data
from caresites.tests.support.devon import TODAY, devon
from caresites.tests.support.example import CLIENTS, COSTS
from caresites.tests.support.layers import Log, records, run
from caresites.tests.support.plans import BUS, bus_table, by_timetable, example_areas, example_parameters

LAYERS = dict.fromkeys(("OUTPUT_SITES", "OUTPUT_AREAS"), "memory:")
SHARES = np.array([0, 0.5, 0.1, 1, 0.2, 0, 0.25])
# To a and b, which are open today. The last area has no route by car.
BY_CAR, BY_BUS = COSTS[:, :2].min(axis=1), BUS[:, :2].min(axis=1)


def example(**changes):
    given = {"DEMAND": example_areas(no_car=SHARES.tolist()), "SECOND_MATRIX": bus_table(), "MIN_WORKLOAD": 0}
    return example_parameters(**{**given, "EXISTING": "code < 'c'", **LAYERS, **changes})


def in_devon(**changes):
    given = {"CLIENTS_FORMULA": '"women_50_84" * 0.7', "REQUIRED": TODAY, "FACILITIES": 6, "AIM": 1}
    bus = str(real_data("devon/transit_minutes.csv"))
    return run("locate", **devon(**given, SECOND_MATRIX=bus, **LAYERS, **changes))


def opened(made):
    return sorted(each["site_name"] for each in records(made["OUTPUT_SITES"]) if each["change"] == "opened")


def test_in_devon_counting_those_who_go_by_bus_changes_the_plan():
    made = in_devon(SECOND_SHARE='if("imd_decile" <= 3, 0.35, 0.12)', TRIP_CAP=180)
    assert [name.split()[0] for name in opened(made)] == ["Barnstaple", "Newton"]
    assert (made["OBJECTIVE"], made["STATUS"]) == (pytest.approx(28.3536, abs=5e-5), "optimal")


def test_in_devon_without_a_share_the_car_chooses_and_the_bus_is_told():
    made = in_devon(TRIP_CAP=1000)
    assert [name.split()[0] for name in opened(made)] == ["Barnstaple", "Okehampton"]
    assert made["OBJECTIVE"] == pytest.approx(20.7394, abs=5e-5)
    sites, trips = {each["site_id"] for each in records(made["OUTPUT_SITES"])}, {}
    with real_data("devon/transit_minutes.csv").open(encoding="utf-8") as file:
        for row in (each for each in csv.DictReader(file) if each["site"] in sites):
            trips[row["area"]] = min(float(row["minutes"]), trips.get(row["area"], np.inf))
    areas = records(made["OUTPUT_AREAS"])
    assert {each["area_id"]: each["trip_2"] for each in areas if each["trip_2"] is not None} == trips
    women = {each["area_id"]: each["women_50_84"] for each in areas if each["area_id"] in trips}
    mean = np.average(list(map(trips.get, women)), weights=list(women.values()))
    assert made["MEAN_COST_2"] == pytest.approx(mean)


def test_layers_stay_by_area_while_the_figures_run_over_both_ways(tmp_path):
    tables = dict.fromkeys(("OUTPUT_ZONES", "OUTPUT_GROUPS", "OUTPUT_FLOWS", "OUTPUT_CATCHMENTS"), "memory:")
    named = {"SECOND_NAME": "bus", "OUTPUT_REPORT": str(tmp_path / "report.html")}
    made = run(
        "evaluate", **example(SECOND_SHARE="no_car", ZONE="district", GROUPS="people", **tables, **named)
    )
    people, trips = np.r_[CLIENTS * (1 - SHARES), CLIENTS * SHARES], np.r_[BY_CAR, BY_BUS]
    found, in_reach = np.isfinite(trips), trips <= np.repeat([30, 60], 7)
    assert made["MEAN_COST"] == pytest.approx(np.average(trips[found], weights=people[found]))
    assert (made["NO_TRIP"], made["COVERAGE"]) == pytest.approx((525, people @ in_reach / 2800))
    assert made["MEAN_COST_2"] == pytest.approx(CLIENTS @ BY_BUS / 2800)
    assert made["COVERAGE_2"] == pytest.approx(CLIENTS @ (BY_BUS <= 60) / 2800)

    areas = records(made["OUTPUT_AREAS"])
    assert [each["trip"] for each in areas] == [*BY_CAR[:6], None]
    assert [each["trip_2"] for each in areas] == BY_BUS.tolist()
    assert CLIENTS @ [each["access"] for each in areas] / 2800 == pytest.approx(made["MEAN_ACCESS"])
    east, west = records(made["OUTPUT_ZONES"])
    assert (west["areas"], west["clients"], east["no_trip_1"], east["no_trip_2"]) == (3, 600, 700, 0)
    assert west["trip_2"] == pytest.approx(CLIENTS[:3] @ BY_BUS[:3] / 600)
    (group,) = records(made["OUTPUT_GROUPS"])
    assert (group["trip"], group["trip_2"]) == pytest.approx((made["MEAN_COST"], made["MEAN_COST_2"]))
    by_bus = sum(each["clients"] for each in records(made["OUTPUT_FLOWS"]) if each["mode"] == "bus")
    assert by_bus == pytest.approx(people[7:] @ in_reach[7:])
    text = (tmp_path / "report.html").read_text(encoding="utf-8")
    for words in (
        "2,800 clients in 7 areas",
        "30 minutes by car or 60 by bus",
        "Map: Trips by bus",
        "by car: the figures of trips leave out 700",
    ):
        assert words in text.replace("cost units", "minutes")


@pytest.mark.parametrize(
    ("tool", "own"),
    [("classic", {"FACILITIES": 3}), ("mobile", {"STOPS": 0}), ("participation", {}), ("locate", {})],
)
def test_every_plan_tool_tells_the_second_way_and_keeps_its_plan(tool, own):
    given = example(**{"FACILITIES": 2, **own})
    plain, both = run(tool, **{**given, "SECOND_MATRIX": None}), run(tool, **given)
    assert (both["OBJECTIVE"], both["MEAN_COST"]) == (plain["OBJECTIVE"], plain["MEAN_COST"])
    sites = ["abc".index(each["site_id"]) for each in records(both["OUTPUT_SITES"])]
    assert both["MEAN_COST_2"] == pytest.approx(CLIENTS @ BUS[:, sites].min(axis=1) / 2800)
    assert both["MEAN_COST_2_NOW"] == pytest.approx(CLIENTS @ BY_BUS / 2800)
    assert plain.get("MEAN_COST_2") is None


def test_the_trade_off_is_traced_for_both_ways():
    given = example(FACILITIES=2, SECOND_SHARE="no_car", AIM=1)
    sinks = dict.fromkeys(("OUTPUT_PLANS", "OUTPUT_FREQUENCY"), "memory:")
    plans = records(run("tradeoff", **given, **sinks)["OUTPUT_PLANS"])
    assert pytest.approx(run("locate", **given)["MEAN_COST"]) in [each["trip"] for each in plans]


def test_timetables_take_the_place_of_the_second_table(tmp_path):
    """The one bus leaves the first area 10 minutes after people set out, and takes 30 to the site."""
    made = run("evaluate", **by_timetable(tmp_path), SECOND_SHARE=0.5, SECOND_CATCHMENT=35, **LAYERS)
    assert [each["trip_2"] for each in records(made["OUTPUT_AREAS"])] == pytest.approx([40, 0], abs=0.1)
    assert (made["COVERAGE_2"], made["COVERAGE"]) == pytest.approx((0.25, 0.625))


def test_a_blank_share_and_a_fault_of_the_second_table_are_warned_of():
    log, areas = Log(), example_areas(no_car=[0.5, None, 0, 0, 0, 0, 0])
    given = example(DEMAND=areas, SECOND_SHARE="no_car", SECOND_MATRIX=bus_table(BUS * 60))
    made = run("evaluate", log, **given, OUTPUT_PROBLEMS="memory:")
    problems = {each["kind"]: each for each in records(made["OUTPUT_PROBLEMS"])}
    assert problems["blank_share"]["item_id"] == "2"
    assert problems["catchment_unit_2"]["reason"].startswith("By public transport: ")


@pytest.mark.parametrize(
    ("changes", "told"),
    [
        ({"SECOND_SHARE": "no_car * 100"}, r'gives 50 for area "2".*divide a percentage by 100'),
        ({"SECOND_SHARE": "no_bus"}, r"\(SECOND_SHARE\).*no_bus"),
        ({"SECOND_SHARE": "0.2", "SECOND_MATRIX": None}, "its trips are not given"),
        ({"TIMETABLE": "buses.zip"}, "Clear one of them"),
        ({"SECOND_MATRIX": None, "TIMETABLE": "absent.zip"}, "absent.zip.*travel by public transport"),
        ({"SECOND_CATCHMENT": 0}, "SECOND_CATCHMENT"),
    ],
)
def test_a_second_way_that_cannot_be_used_is_refused_with_the_remedy(changes, told):
    with pytest.raises(QgsProcessingException, match=told):
        run("evaluate", **example(**changes))


def test_a_table_of_no_known_unit_beside_minutes_is_warned_of_until_it_is_named():
    for unit, warned in (("", True), ("minutes", False)):
        log = Log()
        run("evaluate", log, **example(COST_SOURCE=2, COST_UNIT=unit))
        assert any("taken to be the same" in each for each in log.warnings) is warned


def test_kilometres_are_not_mixed_with_minutes(tmp_path):
    with pytest.raises(
        QgsProcessingException, match="by car is in km, but by public transport it is in minutes"
    ):
        run("evaluate", **by_timetable(tmp_path), STRATEGY=0, **LAYERS)
