"""caresites:mobile through processing.run."""

import pytest

from caresites.tests.support.layers import make_layer, records, run
from caresites.tests.support.plans import example_parameters

OUTPUTS = dict.fromkeys(("OUTPUT_SITES", "OUTPUT_AREAS"), "TEMPORARY_OUTPUT")


def roles(result):
    return {site["site_id"]: site["base"] for site in records(result["OUTPUT_SITES"])}


def test_the_outputs_show_each_base_and_the_clients_whom_only_stops_reach(tmp_path):
    report = tmp_path / "report.html"
    result = run("mobile", **example_parameters(FACILITIES=1, STOPS=1), **OUTPUTS, OUTPUT_REPORT=str(report))
    assert roles(result) == {"b": None, "c": "b"}
    stop = records(result["OUTPUT_SITES"])[1]
    assert [stop[name] for name in ("stop", "base_name", "base_cost", "minimum")] == [1, "Clinic B", 24, 0]
    assert [area["stop_only"] for area in records(result["OUTPUT_AREAS"])] == [0, 0, 0, 0, 0, 0, 1]
    assert (result["STOP_ONLY_CLIENTS"], result["STATUS"]) == (700, "optimal")
    assert "1 mobile stop" in report.read_text(encoding="utf-8")


def test_expressions_say_which_sites_can_be_fixed_and_which_can_be_stops():
    parameters = example_parameters(FACILITIES=1, STOPS=1, FIXED_SITES="code = 'c'", STOP_SITES="code <> 'b'")
    assert roles(run("mobile", **parameters, **OUTPUTS)) == {"a": "c", "c": None}


def test_without_stops_every_output_of_locate_is_the_same():
    parameters = example_parameters(FACILITIES=2, EXISTING="code = 'a'")
    plain, mobile = run("locate", **parameters, **OUTPUTS), run("mobile", **parameters, STOPS=0, **OUTPUTS)
    assert mobile["OBJECTIVE"] == plain["OBJECTIVE"] == pytest.approx(30.614583)
    for output in OUTPUTS:
        expected = records(plain[output])
        assert [{name: row[name] for name in expected[0]} for row in records(mobile[output])] == expected


def problems(**changes):
    parameters = example_parameters(**{"FACILITIES": 1, "STOPS": 1, **changes})
    rows = records(run("mobile", **parameters, OUTPUT_PROBLEMS="TEMPORARY_OUTPUT")["OUTPUT_PROBLEMS"])
    return [(row["kind"], row["item_id"]) for row in rows]


def test_todays_sites_that_the_expression_bars_from_being_fixed_are_named():
    # Today's layer has no field "kind", so the expression is true for none of its sites.
    candidates = make_layer("None", [{"code": "a", "kind": "hospital"}, {"code": "c", "kind": "hall"}])
    today = make_layer("None", [{"code": "b"}])
    found = problems(SITES=candidates, EXISTING_SITES=today, FIXED_SITES="kind = 'hospital'", MIN_WORKLOAD=0)
    assert ("cannot_stay_fixed", "b") in found


def test_bases_that_rest_on_estimated_costs_are_warned_of():
    assert ("base_costs_estimated", None) in problems(SITE_MATRIX=None)
    assert ("base_costs_estimated", None) not in problems() + problems(SITE_MATRIX=None, STOPS=0)


def test_an_area_that_a_stop_could_reach_is_not_called_beyond_every_site():
    # Area 1 is 10 from a, which may not open, and no nearer to any other site.
    rules = {"CATCHMENT": 6, "MIN_WORKLOAD": 0, "EXCLUDED": "code = 'a'", "BASE_RANGE": 30}
    assert ("beyond_every_site", "1") in problems(**rules, STOP_CATCHMENT=6)
    assert ("beyond_every_site", "1") not in problems(**rules, STOP_CATCHMENT=12)


def test_a_plan_that_ignores_coverage_is_warned_of_as_in_locate():
    assert ("coverage_ignored", None) in problems(ALPHA=0)
