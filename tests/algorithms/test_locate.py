import pytest
from qgis.core import QgsProcessingException

from caresites.tests.support.layers import Log, make_layer, records, run
from caresites.tests.support.plans import example_areas, example_parameters

TODAY = "code IN ('a', 'b')"
LAYERS = {
    f"OUTPUT_{name}": "TEMPORARY_OUTPUT"
    for name in ("SITES", "AREAS", "CLOSED", "FLOWS", "ZONES", "PROBLEMS")
}


def locate(log=None, **changes):
    return run("locate", log, **example_parameters(**{"FACILITIES": 2, **LAYERS, **changes}))


def column(layer, name):
    return [row[name] for row in records(layer)]


def test_the_worked_example_gives_its_best_plan():
    result = locate()
    assert column(result["OUTPUT_SITES"], "site_id") == ["b", "c"]
    assert column(result["OUTPUT_SITES"], "workload") == pytest.approx([1347.802, 1352.198], abs=1e-3)
    assert column(result["OUTPUT_SITES"], "catchment") == [2000, 1600]
    assert column(result["OUTPUT_AREAS"], "access") == pytest.approx(
        [0, 0.25, 0.5, 0.645833, 6.45, 1, 0.625], abs=1e-6
    )
    assert column(result["OUTPUT_AREAS"], "nearest") == [None, "b", "b", "b", "c", "b", "c"]
    assert column(result["OUTPUT_AREAS"], "cost") == [None, 20, 10, 15, 0.5, 5, 10]
    scores = [result[name] for name in ("OBJECTIVE", "MEAN_ACCESS", "MAX_ACCESS", "COVERAGE")]
    assert scores == pytest.approx([30.614583, 1.686012, 6.45, 0.964286], abs=1e-6)


def test_only_a_proof_makes_a_plan_optimal():
    proven, searched = locate(), locate(SOLVER=1)
    assert (proven["STATUS"], proven["GAP"]) == ("optimal", 0)
    assert proven["BOUND"] == pytest.approx(30.614583)
    assert (searched["STATUS"], searched["BOUND"], searched["GAP"]) == ("feasible", None, None)


def test_existing_sites_add_the_comparison_with_today():
    log = Log()
    result = locate(log, EXISTING=TODAY)
    assert column(result["OUTPUT_SITES"], "change") == ["kept", "opened"]
    (closed,) = records(result["OUTPUT_CLOSED"])
    assert (closed["site_id"], closed["meets_min"]) == ("a", 0)
    assert closed["workload"] == pytest.approx(543.333, abs=1e-3)
    first = records(result["OUTPUT_AREAS"])[0]
    assert (first["access_now"], first["access_chg"], first["cover_now"], first["covered"]) == (1, -1, 1, 0)
    for line in (
        "Mean accessibility: today 0.7024, plan 1.686",
        "Maximum accessibility: today 2.25, plan 6.45",
        "Coverage: today 75.00%, plan 96.43%",
        "Clients with accessibility 0: today 700, plan 100",
        "Clients with accessibility 1 or more: today 1,200, plan 1,100",
        "The plan keeps 1 site, opens 1 and closes 1.",
    ):
        assert line in log.lines


def test_clients_who_lose_their_only_site_are_listed():
    problems = records(locate(EXISTING=TODAY)["OUTPUT_PROBLEMS"])
    assert [(row["item_id"], row["clients"]) for row in problems if row["kind"] == "loses_reach"] == [
        ("1", 100)
    ]


def test_flows_carry_every_covered_client():
    flows = locate()["OUTPUT_FLOWS"]
    assert sum(column(flows, "clients")) == pytest.approx(2700)
    assert next(flows.getFeatures()).geometry().asWkt(3) == "LineString (10.01 50, 10.025 50.01)"


def test_zones_are_weighted_by_clients():
    east, west = records(locate(ZONE="district", EXISTING=TODAY)["OUTPUT_ZONES"])
    assert (east["zone"], east["clients"], east["coverage"]) == ("East", 2200, 1)
    assert [west["access"], west["coverage"], west["cover_now"]] == pytest.approx([200 / 600, 500 / 600, 1])


def test_an_output_that_does_not_apply_is_explained():
    log = Log()
    assert "OUTPUT_ZONES" not in locate(log)
    assert any("OUTPUT_ZONES" in line and "(ZONE)" in line for line in log.warnings)


def test_a_required_site_keeps_its_accreditation():
    assert column(locate(REQUIRED="code = 'a'")["OUTPUT_SITES"], "site_id") == ["a", "c"]


def test_a_required_site_that_already_fails_is_flagged():
    log = Log()
    assert column(locate(log, REQUIRED=TODAY)["OUTPUT_SITES"], "meets_min") == [0, 1]
    assert any("Clinic A" in line and "minimum workload of 700" in line for line in log.warnings)


def test_a_ruled_out_site_stays_closed():
    assert column(locate(EXCLUDED="code = 'b'")["OUTPUT_SITES"], "site_id") == ["a", "c"]


def test_ignoring_coverage_gives_a_warning():
    log = Log()
    locate(log, ALPHA=0)
    assert any("(ALPHA) of 0" in line for line in log.warnings)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"FACILITIES": 4}, "FACILITIES"),
        ({"FACILITIES": 3}, "MIN_WORKLOAD"),
        ({"CATCHMENT": 0.1}, "CATCHMENT"),
        ({"POPULATION": "women"}, 'no field "women"'),
        ({"MIN_COST": 0}, "MIN_COST"),
    ],
)
def test_an_impossible_request_says_what_to_change(changes, words):
    with pytest.raises(QgsProcessingException, match=words) as raised:
        locate(**changes)
    assert "Traceback" not in str(raised.value)


def test_an_input_field_with_an_output_name_is_kept_beside_it():
    areas = locate(DEMAND=example_areas(ACCESS=list("abcdefg"), access_1=list(range(7))))["OUTPUT_AREAS"]
    second = records(areas)[1]
    assert (second["access"], second["ACCESS_2"], second["access_1"]) == (0.25, "b", 1)
    assert areas.attributeAlias(areas.fields().indexOf("ACCESS_2")) == "ACCESS (input)"


def test_evaluate_scores_the_existing_sites_or_else_all():
    today = run("evaluate", **example_parameters(EXISTING=TODAY, OUTPUT_SITES="memory:"))
    assert today["OBJECTIVE"] == pytest.approx(23.202381)
    assert column(today["OUTPUT_SITES"], "meets_min") == [0, 1]
    assert run("evaluate", **example_parameters())["COVERAGE"] == 1


def test_straight_lines_join_layers_in_different_crss():
    # On the equator, Web Mercator's x is the distance along the ellipsoid.
    areas = make_layer(
        "Polygon", [{"wkt": "POLYGON((9000 -9,11000 -9,11000 9,9000 9,9000 -9))", "n": 5}], "EPSG:3857"
    )
    sites = make_layer("Point", [{"wkt": "POINT(0 0)"}])
    result = run("evaluate", DEMAND=areas, POPULATION="n", SITES=sites, COST_SOURCE=2, OUTPUT_AREAS="memory:")
    assert column(result["OUTPUT_AREAS"], "cost") == pytest.approx([12.0])
    assert result["OUTPUT_AREAS"].crs().authid() == "EPSG:3857"
