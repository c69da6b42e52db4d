"""Workloads, machines and real counts through the tools. Devon's figures come from enumeration."""

from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from caresites.api import evaluate, options
from caresites.tests.support.counts import counted_region, generated_counts, recovery
from caresites.tests.support.devon import devon
from caresites.tests.support.layers import Log, make_layer, records, run
from caresites.tests.support.plans import example_parameters, example_sites

SITES = {"OUTPUT_SITES": "TEMPORARY_OUTPUT"}
TOWNS = {"NHS Nightingale Exeter": "Exeter", "Colin Campbell Court, Plymouth": "Plymouth"}
WOMEN = 30_250 + 68_325 + 50_455 + 40_662


def women(**changes):
    return devon(CLIENTS_FORMULA='"women_50_84" * 0.7', **SITES, **changes)


def by_site(result, field="workload"):
    rows = records(result["OUTPUT_SITES"])
    return {TOWNS.get(each["site_name"], each["site_name"].split()[0]): each[field] for each in rows}


def warned(log, words):
    return [each for each in log.warnings if words in each]


def test_devons_sites_leave_out_29_percent_today_and_say_so_under_a_rule():
    quiet, log = Log(), Log()
    result = run("evaluate", quiet, **women())
    assert result["UNCOUNTED"] / WOMEN == pytest.approx(0.29, abs=0.005)
    assert sum(by_site(result).values()) + result["UNCOUNTED"] == pytest.approx(WOMEN, abs=2)
    run("evaluate", log, **women(MIN_WORKLOAD=4000))
    assert (warned(quiet, "leave out"), len(warned(log, "workloads leave out"))) == ([], 1)


def test_the_nearest_site_counts_everybody_in_devon_and_changes_no_accessibility():
    log = Log()
    result = run("evaluate", log, **women(WORKLOAD=1, MIN_WORKLOAD=4000, OUTPUT_FLOWS="TEMPORARY_OUTPUT"))
    expected = {"Bideford": 30_250, "Exeter": 68_325, "Plymouth": 50_455, "Torbay": 40_662}
    assert (by_site(result), result["UNCOUNTED"]) == (pytest.approx(expected, abs=0.6), 0)
    assert sum(each["clients"] for each in records(result["OUTPUT_FLOWS"])) == pytest.approx(WOMEN, abs=2)
    assert (result["OBJECTIVE"], warned(log, "leave out")) == (run("evaluate", **women())["OBJECTIVE"], [])


@pytest.mark.parametrize(("way", "exeter", "plymouth"), [(0, 50_523, 39_745), (1, 134_537, 55_154)])
def test_the_clients_of_closed_sites_go_to_those_that_stay(way, exeter, plymouth):
    result = run("locate", **women(FACILITIES=2, MAX_CLOSURES=2, AIM=1, TRIP_CAP=1000, WORKLOAD=way))
    assert by_site(result) == pytest.approx({"Exeter": exeter, "Plymouth": plymouth}, abs=0.6)


@pytest.mark.parametrize(
    ("most", "third", "minutes"), [(None, "Barnstaple", 19.5031), (45_000, "Honiton", 19.8172)]
)
def test_a_maximum_on_nearest_workloads_moves_the_third_new_site_to_relieve_exeter(most, third, minutes):
    asked = women(FACILITIES=7, MAX_CLOSURES=0, AIM=1, TRIP_CAP=1000, WORKLOAD=1, MAX_WORKLOAD=most)
    result = run("locate", **asked)
    new = {name for name, change in by_site(result, "change").items() if change == "opened"}
    assert (new, result["STATUS"]) == ({"Okehampton", "Newton", third}, "optimal")
    assert result["MEAN_COST"] == pytest.approx(minutes, abs=1e-4)


def test_closing_two_of_devons_sites_takes_three_more_machines_at_exeter(tmp_path):
    """At 20,000 a machine, Exeter has 4 today and needs 7, and Plymouth has the 3 that it needs."""
    asked = women(FACILITIES=2, MAX_CLOSURES=2, AIM=1, TRIP_CAP=1000, WORKLOAD=1)
    result = run(
        "locate", **asked, UNIT_CAPACITY=20_000, UNIT_COST=250, OUTPUT_REPORT=str(tmp_path / "r.html")
    )
    assert (result["UNITS"], result["SPENT"]) == (10, 750)
    assert by_site(result, "units_new") == {"Exeter": 3, "Plymouth": 0}
    assert by_site(result, "use")["Exeter"] == pytest.approx(134_537 / 140_000, abs=1e-5)
    page = Path(result["OUTPUT_REPORT"]).read_text(encoding="utf-8")
    assert all(words in page for words in ("3 new ones, for 750.", "To buy", "In no site"))


def test_a_plan_that_closes_plymouth_for_a_maximum_says_so_and_machines_keep_it_open():
    log, asked = Log(), women(FACILITIES=7, MAX_CLOSURES=1, AIM=1, TRIP_CAP=1000)
    assert "Plymouth" not in by_site(run("locate", log, **asked, MAX_WORKLOAD=35_000))
    (warning,) = warned(log, "in order to meet the maximum")
    assert all(words in warning for words in ("Plymouth", "UNIT_CAPACITY"))
    assert by_site(run("locate", **asked, UNIT_CAPACITY=35_000), "units")["Plymouth"] == 2


def test_a_closure_that_the_job_asks_for_is_not_blamed_on_the_maximum():
    log = Log()
    run("locate", log, **women(FACILITIES=3, MAX_CLOSURES=1, AIM=1, MAX_WORKLOAD=60_000))
    assert warned(log, "in order to meet") == []


@pytest.mark.parametrize(
    ("tool", "own"),
    [
        ("classic", {"MODEL": 1, "FACILITIES": 5}),
        ("mobile", {"FACILITIES": 4, "STOPS": 2, "STOP_CATCHMENT": 10}),
    ],
)
@pytest.mark.parametrize("way", [1, 2])
def test_the_other_models_count_everybody_too(tool, own, way):
    result = run(tool, **women(WORKLOAD=way), **own)
    assert (sum(by_site(result).values()), result["UNCOUNTED"]) == (pytest.approx(WOMEN, abs=2), 0)


def test_the_trade_off_gives_each_plans_uncounted_clients_and_machines():
    asked = example_parameters(
        FACILITIES=2, MIN_FACILITIES=2, UNIT_CAPACITY=1000, OUTPUT_PLANS="TEMPORARY_OUTPUT"
    )
    plans = records(run("tradeoff", **asked)["OUTPUT_PLANS"])
    # The worked example's best plan gives b and c about 1,350 clients each, and misses an area of 100.
    assert (100, 4) in {(each["uncounted"], each["units"]) for each in plans}


def test_scoring_counts_machines_against_those_of_a_separate_layer_of_todays_sites():
    today = make_layer("Point", [{"wkt": "POINT(10.02 50)", "name": "Old", "vans": 2}], name="today")
    asked = example_parameters(COST_SOURCE=2, MATRIX=None, SITE_MATRIX=None, EXISTING_SITES=today, WORKLOAD=1)
    result = run("evaluate", **asked, UNIT_CAPACITY=600, UNITS_NOW="vans", UNIT_COST=7)
    assert (result["UNITS"], result["SPENT"]) == (5, 21)


def test_more_clients_in_a_future_bring_no_machines_for_free():
    futures = [("double", [200], None)]
    found = options([[5]], [100], 1, existing=[0], options=1, futures=futures, unit_capacity=50, unit_cost=7)
    assert {(row.future, row.units, row.spent) for row in found.rows} == {
        ("as expected", 2, 0),
        ("double", 4, 14),
    }


@pytest.mark.parametrize("way", range(3))
def test_the_fit_recovers_what_generated_counts_with_a_tenth_of_noise_came_from(way):
    rng = np.random.default_rng(way)
    runs = [recovery(rng, 25, way) for _ in range(20)]
    for name in runs[0].keys() - {"ruled out", "decay not told"}:
        assert sum(each[name] for each in runs) >= 15, name


def test_scoring_gives_the_fit_and_its_table():
    parameters, uptake, decay = counted_region(2)
    result = run("evaluate", **parameters, **SITES, OUTPUT_REPORT="TEMPORARY_OUTPUT")
    assert (result["FIT_WORKLOAD"], result["FIT_UPTAKE"]) == (2, pytest.approx(uptake, rel=0.06))
    assert (result["FIT_DECAY"], result["FIT_MISS"]) == (
        pytest.approx(decay, abs=0.3),
        pytest.approx(0.1, abs=0.04),
    )
    assert sum(by_site(result, "fit_near").values()) == pytest.approx(
        sum(by_site(result, "observed").values())
    )
    assert "Fitted uptake" in Path(result["OUTPUT_REPORT"]).read_text(encoding="utf-8")


def test_too_few_counts_tell_no_way_of_counting():
    log, sites = Log(), example_sites(seen=[500, None, 900])
    result = run("evaluate", log, **example_parameters(SITES=sites, OBSERVED="seen"))
    assert result.get("FIT_WORKLOAD") is None
    assert any(
        "2 sites are too few to tell" in line and "1 site without a count" in line for line in log.lines
    )
    with pytest.raises(QgsProcessingException, match="No open site has a real count"):
        run("evaluate", **example_parameters(SITES=example_sites(seen=[0, 0, 0]), OBSERVED="seen"))


def test_ways_that_predict_the_same_are_not_told_apart():
    """With a catchment that holds every trip, counting those in reach is sharing everybody."""
    minutes, clients, counts, _, _ = generated_counts(np.random.default_rng(0), 25, 2)
    observed = evaluate(minutes, clients, range(25), observed=counts, catchment=1000).observed
    assert {fit.counting for fit in observed.likely} == {0, 2}
