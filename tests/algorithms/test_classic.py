"""The worked example's costs, with a dash for no route:

area      1    2    3    4    5    6    7
clients 100  200  300  400  500  600  700
a        10    5   10   30    -    -    -
b         -   20   10   15   25    5    -
c         -    -    -   20  0.5    -   10
"""

import csv

import pytest
from qgis.core import QgsProcessingException

from caresites.tests.support.classic import san_francisco
from caresites.tests.support.data import real_data
from caresites.tests.support.layers import Log, make_layer, records, run
from caresites.tests.support.plans import example_areas, example_parameters, example_sites

MEDIAN, MAXIMAL_COVER, CENTER, SET_COVER = range(4)
LAYERS = {f"OUTPUT_{name}": "TEMPORARY_OUTPUT" for name in ("SITES", "AREAS", "PROBLEMS")}


def classic(model, log=None, **changes):
    return run("classic", log, **example_parameters(MODEL=model, **LAYERS, **changes))


def column(result, output, name):
    return [row[name] for row in records(result[f"OUTPUT_{output}"])]


def named(result, kind):
    return [row["item_id"] for row in records(result["OUTPUT_PROBLEMS"]) if row["kind"] == kind]


def published(model, measure):
    with real_data("san_francisco/expected.csv").open() as table:
        row = next(row for row in csv.DictReader(table) if (row["model"], row["measure"]) == (model, measure))
    return float(row["published_value"]), set(row["sites_by_enumeration"].split())


def test_san_francisco_has_its_published_p_median():
    result = run("classic", MODEL=MEDIAN, FACILITIES=4, **san_francisco())
    total, sites = published("p-median", "weighted_distance")
    assert (result["OBJECTIVE"], result["STATUS"]) == (pytest.approx(total, rel=1e-12), "optimal")
    assert result["MEAN_COST"] == pytest.approx(published("p-median", "mean_distance")[0], rel=1e-12)
    assert set(column(result, "SITES", "site_id")) == sites


def test_san_francisco_has_its_published_p_center():
    result = run("classic", MODEL=CENTER, FACILITIES=4, CATCHMENT=5000, **san_francisco())
    longest, sites = published("p-center", "max_distance")
    assert (result["OBJECTIVE"], result["STATUS"]) == (pytest.approx(longest, abs=0.005), "optimal")
    assert set(column(result, "SITES", "site_id")) == sites


def test_san_francisco_has_its_published_maximal_cover():
    result = run("classic", MODEL=MAXIMAL_COVER, FACILITIES=4, CATCHMENT=5000, **san_francisco())
    covered, sites = published("mclp", "covered_population")
    assert (result["OBJECTIVE"], result["STATUS"]) == (covered, "optimal")
    assert column(result, "AREAS", "covered").count(0) == published("mclp", "uncovered_tracts")[0]
    assert set(column(result, "SITES", "site_id")) == sites


def test_san_francisco_has_its_published_set_cover():
    result = run("classic", MODEL=SET_COVER, CATCHMENT=5000, **san_francisco())
    assert (result["OBJECTIVE"], result["STATUS"]) == (published("lscp", "sites_needed")[0], "optimal")
    assert result["COVERAGE"] == 1


def test_p_median_assigns_areas_beyond_the_catchment_too():
    result = classic(MEDIAN, FACILITIES=3, CATCHMENT=9)
    assert column(result, "AREAS", "assigned") == list("aaabcbc")
    assert column(result, "AREAS", "trip") == [10, 5, 10, 15, 0.5, 5, 10]
    assert column(result, "AREAS", "nearest") == [None, "a", None, None, "c", "b", None]
    assert column(result, "SITES", "served") == [600, 1000, 1200]
    assert (result["OBJECTIVE"], result["MAX_COST"], result["SERVED"]) == (21_250, 15, 2800)


def test_a_plan_is_scored_like_any_other_and_may_break_the_minimum_workload():
    result = classic(MAXIMAL_COVER, FACILITIES=2, EXCLUDED="code = 'c'")
    assert (result["MEAN_ACCESS"], result["COVERAGE"]) == pytest.approx((0.702381, 0.75), abs=1e-6)
    assert column(result, "SITES", "workload") == pytest.approx([543.333, 1556.667], abs=1e-3)
    assert named(result, "below_minimum") == ["a"]


def test_a_required_site_displaces_a_better_one():
    assert classic(MAXIMAL_COVER, FACILITIES=2)["OBJECTIVE"] == 2700
    result = classic(MAXIMAL_COVER, FACILITIES=2, REQUIRED="code = 'a'")
    assert (column(result, "SITES", "site_id"), result["OBJECTIVE"]) == (["a", "c"], 2200)


def test_todays_sites_get_the_same_travel_figures():
    result = classic(MEDIAN, FACILITIES=3, EXISTING="code = 'a'")
    assert [result[f"{name}_NOW"] for name in ("SERVED", "MEAN_COST", "MAX_COST")] == [1000, 17, 30]


@pytest.mark.parametrize(
    ("model", "changes", "objective"),
    [
        (MEDIAN, {"FACILITIES": 3, "CUTOFF": 12}, 15_250),
        (CENTER, {"FACILITIES": 3, "CUTOFF": 12}, 10),
        (SET_COVER, {"CATCHMENT": 12}, 3),
    ],
)
def test_an_area_that_no_site_reaches_is_named_and_the_rest_are_planned_for(model, changes, objective):
    log = Log()
    result = classic(model, log, **changes)
    assert (result["OBJECTIVE"], named(result, "unreachable")) == (objective, ["4"])
    assert column(result, "AREAS", "assigned")[3] is None
    assert any('400 clients (14.29%) in 1 area: "4"' in warning for warning in log.warnings)


def test_p_center_names_the_area_that_decides_it():
    log = Log()
    assert classic(CENTER, log, FACILITIES=3)["OBJECTIVE"] == 15
    assert 'The longest trip is from area "4", with 400 clients. No candidate site is nearer' in log.text


def test_an_area_without_clients_has_no_say_but_shows_its_nearest_site():
    areas = example_areas(women=[0, 200, 300, 0, 500, 600, 700])
    result = classic(CENTER, FACILITIES=3, DEMAND=areas, POPULATION="women")
    assert (result["OBJECTIVE"], column(result, "AREAS", "trip")[3]) == (10, 15)
    assert classic(SET_COVER, DEMAND=areas, POPULATION="women")["OBJECTIVE"] == 2


@pytest.mark.parametrize("model", [MEDIAN, CENTER])
def test_too_few_sites_to_reach_everyone_names_who_is_left_out(model):
    with pytest.raises(
        QgsProcessingException, match=r'No plan with 2 sites gives.* in 1 area: "[167]".*FACILITIES'
    ):
        classic(model, FACILITIES=2)


def test_a_full_site_sends_the_clients_who_lose_least_elsewhere():
    result = classic(
        MEDIAN, FACILITIES=3, SITES=example_sites(places=[250, 2000, 1200]), SIZE="places", CAPACITY=1
    )
    assert result["OBJECTIVE"] == pytest.approx(21_250 + 50 * (20 - 5))
    assert column(result, "SITES", "served") == pytest.approx([250, 1350, 1200])
    split = records(result["OUTPUT_AREAS"])[1]
    assert (split["assigned"], split["at_site"], split["elsewhere"]) == ("a", 150, 50)


def test_maximal_covering_counts_only_the_clients_who_find_a_place():
    result = classic(MAXIMAL_COVER, FACILITIES=2, CAPACITY=1100)
    assert (result["OBJECTIVE"], result["COVERAGE"]) == pytest.approx((2200, 2700 / 2800))
    assert sum(column(result, "AREAS", "unserved")) == pytest.approx(600)
    assert named(result, "no_room")


def test_too_little_capacity_says_how_many_clients_are_left_out():
    with pytest.raises(
        QgsProcessingException, match=r"Opening all 3 sites leaves out 100 clients.*raise the capacity"
    ):
        classic(SET_COVER, CAPACITY=900)


@pytest.mark.parametrize(
    ("changes", "complaint"),
    [
        ({}, "Enter the number of sites"),
        ({"FACILITIES": 4}, "only 3 sites"),
        ({"FACILITIES": 1, "REQUIRED": "code <> 'a'"}, "2 sites are required"),
        ({"FACILITIES": 3, "CAPACITY": 0}, "CAPACITY"),
        ({"FACILITIES": 3, "CUTOFF": 0.1}, "CUTOFF"),
    ],
)
def test_an_impossible_request_names_what_to_change(changes, complaint):
    with pytest.raises(QgsProcessingException, match=complaint):
        classic(MEDIAN, **changes)


def test_only_the_best_solver_claims_a_bound():
    result = classic(MAXIMAL_COVER, FACILITIES=2, SOLVER=1)
    assert (result["STATUS"], result["BOUND"], result["GAP"]) == ("feasible", None, None)


def test_the_report_gives_the_models_own_figures(tmp_path):
    classic(MEDIAN, FACILITIES=3, OUTPUT_REPORT=str(tmp_path / "report.html"))
    report = (tmp_path / "report.html").read_text()
    assert "Chosen for the least travel, the sites are 7.59 cost units" in report
    assert "Mean trip of those served" in report
    assert f"{21_250 / 2800:.3f}" in report


@pytest.mark.parametrize(
    ("model", "words"),
    [
        (
            MEDIAN,
            "7.59 cost units from clients on average, against 17 cost units today for the 1,000 clients",
        ),
        (MAXIMAL_COVER, "the sites serve 100%, against 35.71% today."),
        (CENTER, "leave it at 15 cost units, against 30 cost units today"),
        (SET_COVER, "serve 100% of clients within 30 cost units, against 35.71% today."),
    ],
)
def test_the_finding_states_the_models_own_result_beside_todays(model, words):
    log = Log()
    classic(model, log, FACILITIES=3, EXISTING="code = 'a'")
    assert words in log.text
    assert "This model does not enforce the minimum workload." in log.text


def test_with_a_capacity_the_finding_tells_clients_served_from_clients_in_reach():
    log = Log()
    result = classic(MAXIMAL_COVER, log, FACILITIES=2, CAPACITY=1000, EXISTING="code IN ('a', 'b')")
    assert column(result, "SITES", "served") == pytest.approx([1000, 1000])
    assert max(column(result, "SITES", "workload")) > 1000
    assert "the sites serve 71.43%, against 71.43% today." in log.text
    assert "Coverage and trips to the nearest site ignore capacity" in log.text


def table_case(clients, costs):
    """Areas 0, 1, ... and sites a, b, ..., with None for no route."""
    sites = "abcdef"[: len(costs[0])]
    rows = [
        {"origin_id": area, "destination_id": site, "total_cost": float(cost)}
        for area, trips in enumerate(costs)
        for site, cost in zip(sites, trips)
        if cost is not None
    ]
    return {
        "DEMAND": make_layer("None", [{"code": area, "people": n} for area, n in enumerate(clients)]),
        "SITES": make_layer("None", [{"code": site} for site in sites]),
        "MATRIX": make_layer("None", rows),
        "SITE_MATRIX": None,
    }


@pytest.mark.parametrize(("model", "objective"), [(MEDIAN, 360), (CENTER, 9)])
def test_sites_are_added_to_a_required_one_that_is_nearest_to_all_but_too_small(model, objective):
    # a takes 20 of the 60 clients, and the other two sites that open take 20 each.
    case = table_case([30, 30], [[1, 8, 20, 30], [1, 20, 9, 30]])
    result = classic(model, **case, FACILITIES=3, REQUIRED="code = 'a'", CAPACITY=20)
    assert (result["OBJECTIVE"], result["STATUS"]) == (pytest.approx(objective), "optimal")


@pytest.mark.parametrize("clients", [[10, 10], [10, 10, 5]])
def test_p_center_gives_todays_full_sites_their_shortest_longest_trip_too(clients):
    # The least travel sends area 0 to a and area 1 to b (1 + 10). Exchanged, neither travels over 6.
    costs = [[1, 6, None], [6, 10, None], [None, None, 1]][: len(clients)]
    facilities = len(clients)
    case = table_case(clients, costs)
    result = classic(CENTER, **case, FACILITIES=facilities, CAPACITY=10, EXISTING="code < 'c'")
    assert (result["MAX_COST"], result["MAX_COST_NOW"], result["SERVED_NOW"]) == (6, 6, 20)


@pytest.mark.parametrize("model", [MEDIAN, CENTER])
def test_the_finding_says_whose_trips_it_leaves_out(model, tmp_path):
    classic(model, FACILITIES=3, CUTOFF=12, OUTPUT_REPORT=str(tmp_path / "report.html"))
    assert "That leaves out 400 clients with no site to go to." in (tmp_path / "report.html").read_text()


def test_maximal_covering_names_the_areas_that_only_ruled_out_sites_reach():
    result = classic(MAXIMAL_COVER, FACILITIES=2, EXCLUDED="code = 'c'")
    assert named(result, "unreachable") == ["7"]


def test_a_covering_model_says_that_it_does_not_use_the_longest_trip():
    log = Log()
    assert classic(MAXIMAL_COVER, log, FACILITIES=2, CUTOFF=5)["MAX_COST"] > 5
    assert "CUTOFF is not used" in log.text
