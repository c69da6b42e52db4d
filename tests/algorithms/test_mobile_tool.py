"""caresites:mobile through processing.run."""

import pytest

from caresites.tests.support.layers import records, run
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
