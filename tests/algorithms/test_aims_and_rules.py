"""The aims and rules through the tools: Devon against other programs, and the worked example."""

import csv

import pytest
from qgis.core import QgsProcessingException

from caresites.tests.support.data import real_data
from caresites.tests.support.devon import devon
from caresites.tests.support.layers import Log, records, run
from caresites.tests.support.plans import example_areas, example_parameters, example_sites

SITES = {"OUTPUT_SITES": "TEMPORARY_OUTPUT"}


def table(name):
    with real_data(f"devon/{name}.csv").open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def in_devon(tool, row, **changes):
    """Every published plan either keeps today's sites or is free to close them all."""
    closures = 0 if row["keep_existing"] == "1" else None
    places = devon()["DEMAND"].replace("=areas", "=area_points")
    result = run(
        tool, **devon(DEMAND=places, FACILITIES=int(row["p"]), MAX_CLOSURES=closures, **SITES, **changes)
    )
    sites = records(result["OUTPUT_SITES"])
    assert result["STATUS"] == "optimal"
    return result, {each["site_id"] for each in sites if each["change"] == "opened" or closures is None}


def test_devon_has_the_optima_of_lokigi():
    for row in table("lokigi_optima"):
        if row["objective"] == "p_median":
            result, opened = in_devon("locate", row, AIM=1)
            assert [result["OBJECTIVE"], result["MEAN_COST"]] == pytest.approx(
                [float(row["mean_minutes"])] * 2
            )
            assert opened == set(row["sites"].split("; "))
            assert (result["SHORTER_TRIP"] > 0, result["MEAN_COST_NOW"]) == (
                True,
                pytest.approx(23.39, abs=0.005),
            )
        elif row["objective"] == "mclp":
            # One trip takes exactly 30 minutes, which lokigi counts as out of reach.
            assert in_devon("classic", row, MODEL=1, CATCHMENT=29.9999)[0]["COVERAGE"] == pytest.approx(
                float(row["coverage_30"])
            )
        else:
            assert in_devon("classic", row, MODEL=2)[0]["MAX_COST"] == pytest.approx(
                float(row["max_minutes"])
            )


def test_devon_has_the_fair_trips_of_inequalipy():
    for row in table("inequalipy_kolm_pollak"):
        result, opened = in_devon("locate", row, AIM=2, AVERSION=-float(row["epsilon"]))
        assert result["OBJECTIVE"] == pytest.approx(float(row["ede"]), rel=1e-9)
        assert opened == set(filter(None, row["sites"].split("; ")))


def test_the_curve_of_moves_names_what_opens_and_closes_and_has_lokigis_figure():
    outputs = {"OUTPUT_MOVES": "TEMPORARY_OUTPUT", "OUTPUT_PLANS": "TEMPORARY_OUTPUT"}
    result = run(
        "tradeoff",
        **devon(FACILITIES=5, AIM=1, MAX_CLOSURES=0, MIN_FACILITIES=3, MAX_FACILITIES=6, **outputs),
    )
    today, first, *further = records(result["OUTPUT_MOVES"])
    assert (today["trip"], first["trip"]) == pytest.approx((23.392076, 22.844653))
    assert (first["opens"][:10], first["closes"][:8], first["status"]) == (
        "Barnstaple",
        "Bideford",
        "optimal",
    )
    assert [row["moves"] for row in further] == [2, 3]
    trips = {row["sites"]: row["trip"] for row in records(result["OUTPUT_PLANS"]) if row["curve"]}
    assert trips == pytest.approx({4: 23.392076, 5: 21.933916, 6: 20.641178})
    assert result["FEWEST_SITES"] == 4


def chosen(log=None, **changes):
    result = run(
        "locate", log, **example_parameters(**{"FACILITIES": 2, "MIN_WORKLOAD": 0, **SITES, **changes})
    )
    return "".join(row["site_id"] for row in records(result["OUTPUT_SITES"])), result


def test_a_neighbour_loads_the_sites_and_counts_for_nothing_else(tmp_path):
    """Without areas 5 and 7, which c serves, a and b cover everyone."""
    report, areas = tmp_path / "report.html", example_areas(rank=[1, 1, 1, 1, 0, 1, 0])
    sites, result = chosen(DEMAND=areas, PRIORITY="rank", OUTPUT_REPORT=str(report))
    assert "also count 1,200 clients of neighbouring areas" in report.read_text(encoding="utf-8")
    assert (sites, result["COVERAGE"]) == ("ab", 1)
    assert sum(row["workload"] for row in records(result["OUTPUT_SITES"])) == pytest.approx(2100)
    assert result["MEAN_ACCESS"] == pytest.approx((100 + 450 + 450 + 400 * 2 / 3 + 600) / 1600)


@pytest.mark.parametrize(("budget", "sites"), [(4, "a"), (5, "ab"), (9, "ac"), (14, "abc")])
def test_a_budget_buys_the_best_new_sites_and_todays_cost_nothing(budget, sites):
    today = example_sites(price=[99, 5, 9], today=[1, 0, 0])
    assert (
        chosen(SITES=today, SITE_COST="price", EXISTING="today", BUDGET=budget, FACILITIES=None)[0] == sites
    )


@pytest.mark.parametrize(("target", "sites"), [(0.7, "b"), (0.9, "bc"), (1, "abc")])
def test_a_target_of_coverage_gives_the_fewest_sites_that_reach_it(target, sites):
    log = Log()
    assert chosen(log, TARGET_COVERAGE=target, FACILITIES=None)[0] == sites
    # A larger plan would score better, so the proof holds only with the size among the rules.
    assert f"the plan must have {len(sites)} site" in log.text


def test_clients_beyond_the_trip_cap_are_named():
    log = Log()
    _, result = chosen(log, AIM=1, FACILITIES=1, TRIP_CAP=20, REQUIRED="@site_id = 'b'")
    assert result["OBJECTIVE"] == pytest.approx(
        (100 * 20 + 200 * 20 + 3000 + 6000 + 500 * 20 + 3000 + 700 * 20) / 2800
    )
    assert any("1,300 clients" in each and "TRIP_CAP" in each for each in log.warnings)


def test_a_refusal_says_how_many_must_close_or_be_exempt():
    request = {
        "SITES": example_sites(today=[1, 1, 0]),
        "EXISTING": "today",
        "MAX_CLOSURES": 0,
        "MIN_WORKLOAD": 700,
    }
    with pytest.raises(
        QgsProcessingException, match=r"proven.*at least 1 of today's sites close.*EXEMPT_TODAY.*to 543 "
    ):
        chosen(**request)
    log = Log()
    assert chosen(log, **request, EXEMPT_TODAY=True)[0] == "ab"
    assert any("Below the minimum workload of 700" in each for each in log.warnings)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"FACILITIES": None}, "FACILITIES.*BUDGET.*TARGET_COVERAGE"),
        ({"MAX_CLOSURES": 1, "EXISTING": None}, "MAX_CLOSURES.*EXISTING"),
        ({"BUDGET": 5}, "BUDGET.*SITE_COST"),
        ({"TARGET_COVERAGE": 90}, "0.9 for 90%"),
        ({"MAX_WORKLOAD": 0}, "MAX_WORKLOAD"),
        ({"AIM": 2, "AVERSION": 0}, "AVERSION"),
        ({"AIM": 1, "TRIP_CAP": 0.1}, "TRIP_CAP"),
    ],
)
def test_a_rule_that_cannot_be_used_names_its_remedy(changes, message):
    with pytest.raises(QgsProcessingException, match=message):
        chosen(**changes)


def test_a_maximum_that_is_kept_by_leaving_people_out_of_reach_is_warned_of():
    tight, loose = Log(), Log()
    assert chosen(tight, FACILITIES=1, MAX_WORKLOAD=1200)[0] == "a"
    assert "only 1,200 of the 2,800 clients" in tight.text
    assert chosen(loose, MAX_WORKLOAD=1400)[0] == "bc"
    assert "MAX_WORKLOAD" not in loose.text


@pytest.mark.parametrize(("measure", "highest"), [(0, 1.5), (1, 10_000 / 1000 + 10_000 / 2000)])
def test_scoring_given_sites_leaves_neighbours_out_of_every_figure(measure, highest):
    """Area 2, which has the highest accessibility by the paper's measure, is a neighbour, as is area 7."""
    areas = example_areas(rank=[1, 0, 1, 1, 1, 1, 0])
    given = example_parameters(DEMAND=areas, PRIORITY="rank", EXISTING="code < 'c'", MEASURE=measure)
    result = run("evaluate", **given, OUTPUT_AREAS="TEMPORARY_OUTPUT")
    inside = [row for row in records(result["OUTPUT_AREAS"]) if row["rank"]]
    assert (result["COVERAGE"], result["MAX_ACCESS"]) == (1, pytest.approx(highest))
    assert result["MEAN_ACCESS"] == pytest.approx(sum(row["people"] * row["access"] for row in inside) / 1900)


PRICED = {"SITE_COST": "price", "EXISTING": "code = 'a'", "BUDGET": 20, "MIN_WORKLOAD": 0}


@pytest.mark.parametrize(
    ("tool", "own"),
    [("locate", {}), ("classic", {}), ("participation", {}), ("mobile", {"FACILITIES": 2, "STOPS": 1})],
)
def test_every_tool_that_takes_costs_says_what_the_new_sites_cost(tool, own, tmp_path):
    report, sites = tmp_path / "report.html", example_sites(price=[99.0, 5.25, 9])
    parameters = example_parameters(**{"SITES": sites, "FACILITIES": 3, **PRICED, **own})
    result = run(tool, **parameters, **SITES, OUTPUT_REPORT=str(report))
    assert [row["open_cost"] for row in records(result["OUTPUT_SITES"])] == [0, 5.25, 9]
    assert result["SPENT"] == 14.25
    text = report.read_text(encoding="utf-8")
    assert "The new sites cost 14.25. The budget is 20." in text
    assert ">5.25<" in text
    assert tool != "mobile" or "a base within 60 cost units" in text


def test_the_tradeoff_says_what_each_plan_costs_and_whom_its_mean_trip_leaves_out():
    log, sites = Log(), example_sites(price=[99, 5, 9])
    parameters = example_parameters(SITES=sites, FACILITIES=2, AIM=1, **PRICED)
    result = run("tradeoff", log, **parameters, OUTPUT_PLANS="TEMPORARY_OUTPUT")
    today, asked = records(result["OUTPUT_PLANS"])[:2]
    assert [(row["spent"], row["no_trip"]) for row in (today, asked)] == [(0, 1800), (14, 100)]
    assert "(leaving out 100 clients with no known trip), at a cost of 14" in log.text
    assert "match today's mean trip (with no trip counting as over 90 cost units)" in log.text
    assert any("100 clients" in each and "TRIP_CAP" in each for each in log.warnings)


def test_without_a_site_today_no_trip_is_stated_or_said_to_be_unjudged():
    log = Log()
    run("tradeoff", log, **example_parameters(FACILITIES=2, EXISTING="false", AIM=1, MAX_EXTRA_TRIP=0))
    assert "Today: 0 sites, mean accessibility 0, coverage 0%" in log.lines
    assert "MAX_EXTRA_TRIP" not in log.text


def test_nobody_is_said_to_keep_a_trip_that_is_not_known():
    """Neither a nor a with b has a cost for area 7, in a table that seems cut off."""
    log = Log()
    chosen(log, AIM=1, EXISTING="code = 'a'", EXCLUDED="code = 'c'")
    assert "No one whose trip is known has a longer trip." in log.lines


def test_a_handful_of_clients_is_not_rounded_up_to_a_tenth_of_a_percent():
    log, areas = Log(), example_areas(few=[1, 0, 0, 0, 0, 0, 99_999])
    chosen(log, DEMAND=areas, POPULATION="few", EXISTING="code = 'a'", FACILITIES=1)
    assert "1 client (under 0.1%) has a longer trip." in log.lines
