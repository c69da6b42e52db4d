"""caresites:participation through processing.run."""

import pytest
from qgis.core import QgsProcessingException

from caresites.tests.support.layers import Log, records, run
from caresites.tests.support.plans import example_parameters

OUTPUTS = dict.fromkeys(("OUTPUT_SITES", "OUTPUT_AREAS", "OUTPUT_FLOWS"), "TEMPORARY_OUTPUT")


def test_workloads_are_participants_and_the_plan_is_also_scored_on_accessibility():
    log = Log()
    result = run("participation", log, **example_parameters(FACILITIES=2, EXISTING="code = 'a'"), **OUTPUTS)
    b = 200 * 10 / 30 + 300 * 20 / 30 + 400 * 15 / 30 + 600 * 25 / 30
    c = 500 * 29.5 / 30 + 700 * 20 / 30
    sites = records(result["OUTPUT_SITES"])
    assert {site["site_id"]: site["workload"] for site in sites} == pytest.approx({"b": b, "c": c})
    assert [site["huff_load"] for site in sites] == pytest.approx([1347.802, 1352.198], abs=1e-3)
    assert [result[name] for name in ("OBJECTIVE", "PARTICIPANTS", "BOUND")] == pytest.approx([b + c] * 3)
    assert result["PARTICIPANTS_NOW"] == pytest.approx(100 * 20 / 30 + 200 * 25 / 30 + 300 * 20 / 30)
    assert (result["STATUS"], result["MEAN_ACCESS"]) == ("optimal", pytest.approx(1.686012, abs=1e-6))
    rates = [area["part_rate"] for area in records(result["OUTPUT_AREAS"])]
    assert rates == pytest.approx([0, 10 / 30, 20 / 30, 15 / 30, 29.5 / 30, 25 / 30, 20 / 30])
    assert sum(flow["clients"] for flow in records(result["OUTPUT_FLOWS"])) == pytest.approx(b + c)
    assert not any("Below the minimum" in warning for warning in log.warnings)


@pytest.mark.parametrize(("minimum", "sites"), [(300, "abc"), (700, "bc"), (1000, "c")])
def test_without_a_number_of_sites_the_minimum_decides_how_many_open(minimum, sites):
    result = run(
        "participation", **example_parameters(MIN_WORKLOAD=minimum, REQUIRED="code = 'c'"), **OUTPUTS
    )
    assert "".join(site["site_id"] for site in records(result["OUTPUT_SITES"])) == sites


def test_waits_follow_from_the_loads_and_reach_the_report(tmp_path):
    parameters = example_parameters(MODEL=1, FACILITIES=2, CLIENTS_AN_HOUR=6, OPEN_HOURS=200, TOTAL_TIME=60)
    result = run(
        "participation",
        **{**parameters, "MIN_WORKLOAD": 0},
        **OUTPUTS,
        OUTPUT_REPORT=str(tmp_path / "r.html"),
    )
    sites = records(result["OUTPUT_SITES"])
    for site in sites:
        assert site["wait_min"] == pytest.approx(60 / (6 - site["workload"] / 200) - 10)
    waited = sum(site["wait_min"] * site["workload"] for site in sites)
    assert result["MEAN_WAIT"] == pytest.approx(waited / result["PARTICIPANTS"])
    for area in records(result["OUTPUT_AREAS"]):
        assert area["part_rate"] == pytest.approx(1 - (area["total_min"] or 60) / 60, abs=1e-5)
    assert "Mean wait" in (tmp_path / "r.html").read_text(encoding="utf-8")


def test_the_model_with_waits_needs_a_service_rate_and_minutes():
    parameters = example_parameters(MODEL=1, FACILITIES=2)
    with pytest.raises(QgsProcessingException, match="CLIENTS_AN_HOUR"):
        run("participation", **parameters)
    with pytest.raises(QgsProcessingException, match="needs travel in minutes"):
        run("participation", **{**parameters, "COST_SOURCE": 2}, STRATEGY=0, CLIENTS_AN_HOUR=6)


def test_the_nearest_site_model_says_that_it_does_not_use_the_queue():
    log = Log()
    run("participation", log, **example_parameters(FACILITIES=2, CLIENTS_AN_HOUR=6))
    assert "CLIENTS_AN_HOUR, OPEN_HOURS and TOTAL_TIME are not used" in log.text
