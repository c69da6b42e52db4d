"""The options tool and its paper. Devon's values are by enumeration of its 364 ways to add three sites."""

import csv
import re
import zipfile
from itertools import combinations

import numpy as np
import pytest
from qgis.core import QgsProcessingContext, QgsProcessingException, QgsProject

from caresites.algorithms.inputs import read_study_input
from caresites.algorithms.options import OptionsTool, read_brief
from caresites.algorithms.recipe import record
from caresites.algorithms.values import Values
from caresites.core.base.monitor import Monitor
from caresites.core.presenting.report.paper import PageSize, Paper
from caresites.gis.appraisal import run_options
from caresites.gis.outputs.options import OptionsReport
from caresites.gis.outputs.writing.memory import memory_layer
from caresites.gis.pipeline import load_study
from caresites.tests.algorithms.test_board_paper import words_by_page
from caresites.tests.support.data import real_data, real_layer
from caresites.tests.support.devon import devon
from caresites.tests.support.layers import Log, make_layer, records, run

WOMEN = '"women_50_84" * 0.7'
ADD_THREE = {"CLIENTS_FORMULA": WOMEN, "FACILITIES": 7, "MAX_CLOSURES": 0, "AIM": 1, "TRIP_CAP": 1000}
FUTURES = [
    ["lower", f"{WOMEN} * 0.8", ""],
    ["higher", f"{WOMEN} * 1.2", None],
    ["slower", "", 1.2],
    ["east", f"{WOMEN} * if(district IN ('East Devon', 'Mid Devon'), 1.6, 1)", ""],
]
OUTPUTS = {"OUTPUT_OPTIONS": "memory:", "OUTPUT_SITES": "memory:"}


def enumerated(most):
    """For each plan, by its new sites: its mean trip and whether its workloads fit, in each future."""
    areas, sites = (records(real_layer("devon", each)) for each in ("areas", "sites"))
    with real_data("devon/car_minutes.csv").open(encoding="utf-8") as table:
        minutes = {(row["area"], row["site"]): float(row["minutes"]) for row in csv.DictReader(table)}
    costs = np.array([[minutes[area["name"], site["name"]] for site in sites] for area in areas])
    women = 0.7 * np.array([each["women_50_84"] for each in areas])
    east = np.array([1.6 if each["district"] in ("East Devon", "Mid Devon") else 1 for each in areas])
    clients, factors = np.outer([1, 0.8, 1.2, 1, 1], women), np.array([1, 1, 1, 1.2, 1])
    clients[-1] *= east
    today, new = ([at for at, e in enumerate(sites) if e["existing"] == flag] for flag in (1, 0))
    found = {}
    for some in combinations(new, 3):
        own = costs[:, [*today, *some]]
        nearest = own == own.min(axis=1, keepdims=True)
        loads = clients @ (nearest / nearest.sum(axis=1, keepdims=True))
        trips = factors * (clients @ own.min(axis=1)) / clients.sum(axis=1)
        found[frozenset(sites[at]["name"] for at in some)] = trips, loads.max(axis=1) <= most
    return found


@pytest.mark.parametrize("most", [None, 56_000])
def test_devons_options_regrets_and_safest_plan_equal_enumeration(most):
    log, plans = Log(), enumerated(most or np.inf)
    found = run(
        "options", log, **devon(**ADD_THREE), FUTURES=FUTURES, WORKLOAD=1, MAX_WORKLOAD=most, **OUTPUTS
    )
    rows, sites = records(found["OUTPUT_OPTIONS"]), records(found["OUTPUT_SITES"])
    opened = [
        frozenset(each["site_name"] for each in sites if (each["option"], each["change"]) == (n, "opened"))
        for n in range(1, rows[-1]["option"] + 1)
    ]
    bests = np.min([np.where(fits, trips, np.inf) for trips, fits in plans.values()], axis=0)
    ranked = sorted((each for each in plans if plans[each][1][0]), key=lambda each: plans[each][0][0])
    safest = min((e for e in plans if plans[e][1].all()), key=lambda e: (plans[e][0] - bests).max())
    assert opened == list(dict.fromkeys([*ranked[:3], safest]))
    assert (found["SAFEST"], found["STATUS"]) == (opened.index(safest) + 1, "optimal")
    for number, plan in enumerate(opened, 1):
        own, (trips, fits) = [each for each in rows if each["option"] == number], plans[plan]
        assert [each["future"] for each in own] == ["as expected", "lower", "higher", "slower", "east"]
        assert [each["trip"] for each in own] == pytest.approx(trips)
        assert [each["regret"] for each in own] == pytest.approx(trips - bests, abs=1e-9)
        assert [not each["breaks"] for each in own] == fits.tolist()
        assert {(each["safest"], each["status"]) for each in own} == {(plan == safest, "optimal")}
    assert (rows[0]["option"], round(rows[0]["most_load"]), round(rows[0]["least_load"])) == (
        0,
        68_325,
        30_250,
    )
    if most is None:
        assert [round(each["objective"], 4) for each in rows[5:20:5]] == [19.5031, 19.6036, 19.6163]
        assert "Option 2 is 6 seconds a trip behind Option 1." in log.text
        assert "so close that something else should decide" in log.text
        assert re.search("Option 1 could open Paignton.*Kingsbridge.* in place of Newton Abbott", log.text)
        assert "Every option, and the best plan for every future, opens Barnstaple" in log.text
    else:
        assert re.search(
            'Option 1.* breaks? a rule in the futures "higher" and "east": no site may', log.text
        )


def test_the_paper_has_one_table_first_and_then_a_page_for_each_option(tmp_path):
    parameters = devon(
        **ADD_THREE,
        OPTIONS=2,
        FUTURES=FUTURES[1:3],
        OWN_OPTIONS=["The coast", "(existing = 1 AND name NOT LIKE 'Bideford%') OR name LIKE 'Barnstaple%'"],
        WORKLOAD=1,
        SITE_COST="cost_kgbp",
        CURRENCY="£ thousand",
        UNIT_CAPACITY=20_000,
        SECOND_MATRIX=str(real_data("devon/transit_minutes.csv")),
    )
    tool = OptionsTool().create()
    values, monitor = Values(tool, parameters, QgsProcessingContext()), Monitor()
    model = tool.read_model(values)
    loaded = load_study(read_study_input(values), model.cost_request, monitor)
    found = run_options(loaded, model, read_brief(values), monitor, {})
    report = OptionsReport(found, record(values), monitor, paper=Paper(page_size=PageSize.LETTER))
    layers = {name: memory_layer(table) for name, table in report.layout_tables().items()}
    layout = report.print_layout(QgsProject.instance(), layers)
    pages = words_by_page(layout)
    for expected in (
        "|Today|Option 1|Option 2|The coast",
        "Paignton - Hyde Road|||Opens|\n",
        "Bideford Community Hospital||||Closes",
        "Cost (£ thousand)||1,390|",
        "Machines needed|12|",  # 30,250, 40,662, 50,455 and 68,325 clients, in twenty thousands
        "Mean trip (minutes)|23.5|19.5|19.6|",
        "If all went by public transport: mean trip",
        "Clients with a longer trip||0|0|",
        "Worst case: clients at the busiest site|81,990|",
        "Futures in which it keeps the rules, of 3||3|3|0",
        "The coast breaks a rule in every future: all of today's sites must stay open.",
        "For the author to write.",
        "Author: ___",
    ):
        assert expected in pages[0]
    for page, name in zip(pages[1:], ("Option 1, the safest", "Option 2", "The coast", "The futures")):
        assert name in page.splitlines()
    assert "have a longer trip" in pages[3]
    assert not re.search(r"\b[A-Z_]{4,}\b(?<!_)|\.gpkg|\.csv|women_50", "\n".join(pages))
    assert layout.pageCollection().page(0).pageSize().width() == pytest.approx(215.9)
    (tmp_path / "tables.xlsx").write_bytes(report.workbook())
    with zipfile.ZipFile(tmp_path / "tables.xlsx") as book:
        sheets = re.findall('sheet name="([^"]*)"', book.read("xl/workbook.xml").decode())
    assert {"Options", "Futures", "Workloads", "Workloads 1", "Workloads 3", "Closures 3"} <= set(sheets)
    assert len(set(sheets)) == len(sheets)
    assert max(map(len, sheets)) <= 31


def on_the_equator(**changes):
    """Three places 10 km apart, at a minute for each km."""
    places = [
        {"name": name, "people": people, "later": later, "wkt": f"POINT({east * 10 / 111.319491} 0)"}
        for east, (name, people, later) in enumerate(
            [("West", 65, "25"), ("Mid", 10, None), ("East", 25, "65")]
        )
    ]
    layers = {name: make_layer("Point", places, name=name.lower()) for name in ("DEMAND", "SITES")}
    travel = {"COST_SOURCE": 2, "DEFAULT_SPEED": 60, "DETOUR": 1}
    return {**layers, **travel, "POPULATION": "people", "FACILITIES": 1, **OUTPUTS, **changes}


def test_faster_travel_brings_in_the_trips_past_the_catchment_and_all_three_papers_are_written(tmp_path):
    files = {"OUTPUT_PDF": "a.pdf", "OUTPUT_REPORT": "a.html", "OUTPUT_WORKBOOK": "a.xlsx"}
    files = {name: str(tmp_path / each) for name, each in files.items()}
    found = run("options", **on_the_equator(CATCHMENT=8, OPTIONS=1, FUTURES="faster,,0.5"), **files)
    rows = records(found["OUTPUT_OPTIONS"])
    assert [each["coverage"] for each in rows[:2]] == pytest.approx([0.65, 0.75])
    assert rows[1]["trip"] == pytest.approx(3, rel=0.01)
    assert "The workloads of each option" in (tmp_path / "a.html").read_text(encoding="utf-8")
    assert (tmp_path / "a.pdf").read_bytes().startswith(b"%PDF")
    assert zipfile.is_zipfile(tmp_path / "a.xlsx")


def test_a_future_reads_numbers_that_are_text_and_names_its_blanks_and_too_few_options_are_told():
    log = Log()
    found = run(
        "options", log, **on_the_equator(AIM=1, OPTIONS=4, FUTURES=["later", "later", "", "", "", ""])
    )
    assert records(found["OUTPUT_OPTIONS"])[1]["trip"] == pytest.approx(20 * 65 / 90, rel=0.01)
    assert any(each.startswith('In the future "later"') and "blank" in each for each in log.warnings)
    assert "The options end at 3, since no other plan keeps the rules." in log.warnings


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({"FUTURES": ["slow", "", "1,2"]}, 'future "slow" .* is "1,2". Enter a number'),
        ({"FUTURES": ["slow", "1.2"]}, "FUTURES has 2 cells"),
        ({"FUTURES": ["", "people", ""]}, "A row of FUTURES has no name"),
        ({"FUTURES": ["more", "folk * 2", ""]}, 'The future "more" .* names the field "folk"'),
        ({"OWN_OPTIONS": ["A", "true", "A", "true"]}, 'The name "A" is taken'),
        ({"OWN_OPTIONS": ["A", "name = 'North'"]}, 'The plan "A" .* has no site'),
    ],
)
def test_a_bad_row_is_refused_by_name(given, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("options", **on_the_equator(**given))


def test_without_a_proof_the_paper_speaks_only_of_the_plans_that_were_found():
    log = Log()
    found = run("options", log, **on_the_equator(AIM=1, SOLVER=1, FUTURES=["later", "later", ""]))
    assert found["STATUS"] == "feasible"
    assert "Of the plans that were found, Option 1 scores best as expected." in log.text
    assert "It is proven" not in log.text


def test_of_close_options_the_one_with_shorter_trips_is_named_though_the_aim_is_another():
    log = Log()
    run("options", log, **devon(**{**ADD_THREE, "AIM": 0, "MIN_WORKLOAD": 0}), **OUTPUTS)
    trips = {some: each[0][0] for some, each in enumerated(np.inf).items()}
    first, second = (
        next(trip for some, trip in trips.items() if {e.split()[0] for e in some} == towns)
        for towns in ({"Barnstaple", "Kingsbridge", third} for third in ("Tiverton", "Okehampton"))
    )
    told = re.search(r"Option 2 has the shortest mean trip, by ([\d.]+) minutes", log.text)
    assert float(told[1]) == pytest.approx(first - second, abs=0.05)


@pytest.mark.parametrize(("sites", "is_ahead"), [("true", True), ("name = 'East'", False)])
def test_the_paper_explains_a_plan_that_is_ahead_of_the_best_by_breaking_a_rule(tmp_path, sites, is_ahead):
    asked = on_the_equator(AIM=1, OPTIONS=1, FUTURES="slower,,1.5", OWN_OPTIONS=["Ours", sites])
    run("options", **asked, OUTPUT_REPORT=str(tmp_path / "a.html"))
    assert ("A figure below zero" in (tmp_path / "a.html").read_text(encoding="utf-8")) == is_ahead
