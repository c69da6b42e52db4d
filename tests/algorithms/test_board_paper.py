"""The board paper and the workbook."""

import csv
import re
import shutil
import subprocess
import threading
import zipfile

import pytest
from osgeo import ogr
from qgis.core import (
    QgsGeometry,
    QgsLayoutItemLabel,
    QgsLayoutItemManualTable,
    QgsLayoutItemMap,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsProcessingContext,
    QgsProject,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QCoreApplication, QSize
from qgis.PyQt.QtGui import QColor, qGray

from caresites.algorithms.inputs import read_study_input
from caresites.algorithms.locate import Locate
from caresites.algorithms.recipe import record
from caresites.algorithms.values import Values
from caresites.core.base.errors import InputError
from caresites.core.base.monitor import Monitor, Notice
from caresites.core.plans.vocabulary import Vocabulary
from caresites.core.presenting.report import content
from caresites.core.presenting.report.blocks import Map, Theme
from caresites.core.presenting.report.paper import PageSize, Paper
from caresites.core.presenting.side_by_side import Contender, entry_of
from caresites.core.presenting.summary import Comparison, number
from caresites.gis import pipeline
from caresites.gis.outputs.paper.atlas import MapMaker
from caresites.gis.outputs.paper.backdrop import roads_table
from caresites.gis.outputs.report import Report
from caresites.gis.outputs.writing.memory import memory_layer
from caresites.tests.support.data import real_data, real_layer
from caresites.tests.support.devon import TODAY, devon
from caresites.tests.support.layers import run
from caresites.tests.support.plans import example_areas, example_parameters, example_sites

CODE = "=1+1 [% 6*7 %] $CURRENT_DATE <b>&</b>"


def solved(parameters):
    tool = Locate().create()
    values = Values(tool, parameters, QgsProcessingContext())
    return pipeline.run(read_study_input(values), tool.read_model(values), Monitor()), record(values)


def example(**changes):
    return solved(example_parameters(**{"EXISTING": "code < 'c'", "FACILITIES": 2, **changes}))


def layout_of(report):
    layers = {name: memory_layer(table) for name, table in report.layout_tables().items()}
    QgsProject.instance().addMapLayers(list(layers.values()), False)
    return report.print_layout(QgsProject.instance(), layers)


def words_by_page(layout):
    pages = [[] for _ in range(layout.pageCollection().pageCount())]
    for item in layout.items():
        if isinstance(item, QgsLayoutItemLabel):
            pages[item.page()].append(item.currentText())
    for table in layout.multiFrames():
        assert isinstance(table, QgsLayoutItemManualTable)
        rows = ("|".join(cell.content().replace("\n", " ") for cell in row) for row in table.tableContents())
        pages[table.frame(0).page()] += rows
    return ["\n".join(page) for page in pages]


def test_the_first_page_for_devon_has_all_that_a_board_asks_and_no_page_has_code():
    plan = f"({TODAY} AND name NOT LIKE '%Bideford%') OR name LIKE '%Barnstaple%'"
    result, recipe = solved(devon(FACILITIES=4, REQUIRED=plan, ZONE="district"))
    trip = Comparison("Mean trip (minutes)", number(23.4, "amount"), number(21.9, "amount"))
    slower = Comparison("Mean trip (minutes)", number(28.1, "amount"), number(26.3, "amount"))
    compared = [
        entry_of("This", result.effects),
        Contender("Slower", (), (), (slower,)),
        Contender("Add one", (), (), (trip,)),
    ]
    layout = layout_of(Report(result, recipe, Monitor(), paper=Paper("Devon's centres"), compared=compared))
    pages = words_by_page(layout)
    for expected in (
        "Devon's centres",
        "Open 1 site: Barnstaple",
        "Close 1 site: Bideford",
        "Mean trip (minutes)|23.4|22.8",
        "38,717 clients (7.5%) have a longer trip, by 12.2 minutes",
        "takes 4,836 clients out of reach",
        'from the travel table "car_minutes"',
        f"Page 1 of {len(pages)}",
    ):
        assert expected in pages[0]
    assert "Mean trip (minutes)|23.4|22.8|21.9|28.1|26.3" in "\n".join(pages[1:])
    assert "Slower rests on other clients, travel or settings than This" in "\n".join(pages[1:])
    assert not re.search(r"[A-Z]{4,}|\.gpkg|\.csv|processing", "\n".join(pages))
    maps = [each for each in layout.items() if isinstance(each, QgsLayoutItemMap) and each.page() == 0]
    today, planned = sorted(maps, key=lambda each: each.x())
    assert [layer.name() for layer in today.layers()] == ["Sites today", "Zones", "Trips today"]
    assert [layer.name() for layer in planned.layers()] == ["Closed sites", "Chosen sites", "Zones", "Trips"]
    assert today.extent() == planned.extent()


def test_with_two_ways_of_travelling_and_machines_all_the_words_stay_on_the_first_page():
    second = {"SECOND_MATRIX": str(real_data("devon/transit_minutes.csv")), "SECOND_SHARE": "0.2"}
    machines = {"UNIT_CAPACITY": 40_000, "UNIT_COST": 300, "SITE_COST": "cost_kgbp", "WORKLOAD": 1}
    result, recipe = solved(devon(FACILITIES=5, MAX_CLOSURES=1, AIM=1, ZONE="district", **second, **machines))
    layout = layout_of(Report(result, recipe, Monitor(), paper=Paper(page_size=list(PageSize)[1])))
    first, *others = words_by_page(layout)
    assert "A trip is to the nearest open site." in first
    assert "Trips by car" in first + others[0]


def test_a_long_table_runs_over_pages_and_loses_no_row():
    result, recipe = solved(devon(FACILITIES=4, ZONE="imd_rank"))
    layout = layout_of(Report(result, recipe, Monitor()))
    tables = [each for each in layout.multiFrames() if each.tableContents()[0][0].content() == "Zone"]
    assert len(tables) > 1
    assert sum(len(each.tableContents()) - 1 for each in tables) == 200
    assert all(each.totalSize().height() <= each.frame(0).rect().height() for each in tables)
    assert "the first 200 of 730 rows. The workbook has them all." in "\n".join(words_by_page(layout))


def test_users_text_stays_text_on_the_layout():
    result, recipe = example(SITES=example_sites(title=[CODE] * 3), SITE_NAME="title")
    words = words_by_page(layout_of(Report(result, recipe, Monitor(), paper=Paper(CODE))))
    assert f"Open 1 site: {CODE}." in words[0]
    assert CODE in words[0].splitlines()
    assert f"1|{CODE}|" in words[1]


def test_the_pdf_can_be_made_from_a_worker_and_leaves_the_project_alone(tmp_path):
    report, made = Report(*example(), Monitor(), paper=Paper("Two clinics")), []
    worker = threading.Thread(target=lambda: made.append(report.pdf()))
    worker.start()
    while worker.is_alive():
        QCoreApplication.processEvents()
        worker.join(0.01)
    assert made[0].startswith(b"%PDF")
    assert not QgsProject.instance().mapLayers()
    if shutil.which("pdftotext"):
        text = subprocess.run(["pdftotext", "-", "-"], input=made[0], capture_output=True, check=True).stdout
        assert b"Close 1 site: Clinic A." in text


def test_the_workbook_holds_numbers_as_numbers_and_names_as_text(tmp_path):
    path, areas = tmp_path / "tables.xlsx", example_areas(zone=[CODE] * 3 + ["007"] * 4)
    parameters = example_parameters(DEMAND=areas, ZONE="zone", EXISTING="code < 'c'", FACILITIES=2)
    result = run("locate", **parameters, OUTPUT_WORKBOOK=str(path), OUTPUT_PDF=str(tmp_path / "paper.pdf"))
    book = ogr.Open(result["OUTPUT_WORKBOOK"])
    zones = [[row.GetField(at) for at in range(5)] for row in book.GetLayerByName("Zones")]
    assert zones[0][0] == "007"
    assert zones[1] == [CODE, 600, pytest.approx(5000 / 600), 14, 1]
    with zipfile.ZipFile(path) as archive:
        assert not any(b"<f>" in archive.read(name) for name in archive.namelist())


def test_the_notes_on_the_data_keep_the_finding_and_drop_the_parameters():
    notices = [
        Notice("a", 'No speed (SPEED_FIELD) on 3 roads of "ST. MARY. Roads". Set DEFAULT_SPEED.'),
        Notice("b", "TOLERANCE closed 2 gaps."),
    ]
    notes = content.body(example()[0].effects, notices, ())[-2]
    assert [each.text for each in notes.blocks] == [
        'No speed on 3 roads of "ST. MARY. Roads".',
        "The technical appendix of the web report has 1 further warning.",
    ]


def test_with_a_capacity_no_site_is_shown_above_it(tmp_path):
    parameters = devon(FACILITIES=5, CAPACITY=110_000, REQUIRED=f"{TODAY} OR name LIKE '%Barnstaple%'")
    book = ogr.Open(run("classic", **parameters, OUTPUT_WORKBOOK=str(tmp_path / "a.xlsx"))["OUTPUT_WORKBOOK"])
    loads = [row["Clients"] for row in book.GetLayerByName("Workloads") if row["Clients"] is not None]
    assert (max(loads), sum(loads)) == pytest.approx((110_000, 519_493))


def test_the_paper_speaks_of_the_clients_and_the_money_in_the_planners_words():
    words = {"CLIENT_WORDS": "women aged 50 to 84", "CURRENCY": "£ thousand", "GROUPS": ["men_50_84"]}
    rules = {"FACILITIES": 5, "REQUIRED": f"{TODAY} OR name LIKE '%Tiverton%'", "BUDGET": 1500}
    parameters = devon(CLIENTS_FORMULA="0.7 * women_50_84", SITE_COST="cost_kgbp", ZONE="district")
    pages = words_by_page(layout_of(Report(*solved({**parameters, **words, **rules}), Monitor())))
    # 70% of the 270,988 women, and Tiverton's cost in the layer.
    for expected in (
        "189,692 women aged 50 to 84 in",
        "the 70% of",
        "costs £450 thousand",
        "£1,500 thousand",
    ):
        assert expected in pages[0]
    assert "Men 50 to 84|" in "".join(pages)
    assert "_50_84" not in "".join(pages)


@pytest.mark.parametrize(
    ("currency", "expected"), [("", "1,290"), ("US$", "US$1,290"), ("million KMF", "1,290 million KMF")]
)
def test_a_sign_of_money_comes_before_the_amount_and_a_word_after_it(currency, expected):
    assert str(Vocabulary(currency=currency).money(1290)) == expected


@pytest.mark.parametrize(
    ("formula", "uptake"),
    [("(men_50_84 + women_50_84) * 0.7 / 2", 0.35), ("total * 1.1", None), ("total * imd_decile / 10", None)],
)
def test_an_uptake_is_stated_only_where_the_formula_is_one_share_of_the_people(formula, uptake):
    values = Values(Locate().create(), devon(CLIENTS_FORMULA=formula), QgsProcessingContext())
    assert read_study_input(values).words.uptake == uptake


def test_those_out_of_reach_the_worst_zone_and_every_area_agree_with_the_table(tmp_path):
    areas = {each["name"]: each for each in QgsVectorLayer(real_layer("devon", "areas")).getFeatures()}
    sites = {
        each["name"]
        for each in QgsVectorLayer(real_layer("devon", "sites")).getFeatures()
        if each["existing"]
    }
    trips = dict.fromkeys(areas, 1e9)
    with real_data("devon/car_minutes.csv").open(encoding="utf-8") as file:
        for row in (row for row in csv.DictReader(file) if row["site"] in sites):
            trips[row["area"]] = min(trips[row["area"]], float(row["minutes"]))
    outside = sum(areas[name]["all_50_84"] for name, trip in trips.items() if trip > 30)

    def mean_trip(zone):
        own = {name: each["all_50_84"] for name, each in areas.items() if each["district"] == zone}
        return sum(trips[name] * people for name, people in own.items()) / sum(own.values())

    worst = max({each["district"] for each in areas.values()}, key=mean_trip)
    path = str(tmp_path / "a.xlsx")
    book = ogr.Open(run("evaluate", **devon(ZONE="district"), OUTPUT_WORKBOOK=path)["OUTPUT_WORKBOOK"])
    told = " ".join(row.GetField(1) for row in book.GetLayerByName("Summary"))
    assert f"{outside:,} clients (28.7%) have no site within 30 minutes" in told
    assert f"zone is {worst}, with a mean trip of {mean_trip(worst):.1f} minutes" in told
    listed = {row["Area"]: row["Given sites: trip (minutes)"] for row in book.GetLayerByName("All areas")}
    assert listed == pytest.approx(trips)


def test_one_new_site_brings_nearer_exactly_those_with_a_shorter_trip():
    for town in ("Newton Abbott", "Okehampton", "Paignton"):
        effects = solved(devon(FACILITIES=5, REQUIRED=f"{TODAY} OR name LIKE '%{town}%'"))[0].effects
        assert effects.order[0].nearer == effects.everyone.change.shorter.people


@pytest.mark.parametrize(
    ("changes", "unit"),
    [
        ({"MATRIX_SCALE": 1.2}, "minutes"),
        ({"MATRIX_SCALE": 60, "CATCHMENT": 1800}, "cost units"),
        ({"MATRIX_SCALE": 60, "CATCHMENT": 1800, "COST_UNIT": "seconds"}, "seconds"),
    ],
)
def test_slower_travel_keeps_its_unit_and_the_planner_may_name_another(changes, unit):
    assert solved(devon(FACILITIES=4, REQUIRED=TODAY, **changes))[0].outcome.study.costs.unit == unit


def test_minutes_cannot_be_called_km():
    with pytest.raises(InputError, match="is in minutes"):
        solved(devon(FACILITIES=4, COST_UNIT="km"))


def test_the_appendix_lists_no_setting_that_had_no_say():
    def listed(parameters):
        recipe = record(Values(Locate().create(), parameters, QgsProcessingContext()))
        return {each.name for each in recipe.settings if each.shown}

    by_table = listed(devon(CLIENTS_FORMULA="total", MATRIX_COST="minutes"))
    assert {"MATRIX_COST", "CLIENTS_FORMULA"} <= by_table
    assert not {"MATRIX_ORIGIN", "MATRIX_DESTINATION", "POPULATION"} & by_table
    by_road = devon(COST_SOURCE=0, NETWORK=real_layer("comoros", "roads"))
    assert "PACE" in listed(by_road) - listed({**by_road, "TRAVEL_MODE": 1})


def test_the_call_in_the_appendix_names_no_field_that_its_layers_lack():
    recipe = record(Values(Locate().create(), devon(), QgsProcessingContext()))
    assert "'POPULATION': 'all_50_84'" in recipe.python()
    assert not re.search("origin_id|destination_id|total_cost", recipe.python() + recipe.command())


def test_the_row_of_totals_under_the_zones_and_the_groups_has_a_name(tmp_path):
    given = devon(ZONE="district", GROUPS=["women_50_84"], OUTPUT_WORKBOOK=str(tmp_path / "a.xlsx"))
    book = ogr.Open(run("evaluate", **given)["OUTPUT_WORKBOOK"])
    for sheet in ("Zones", "Groups"):
        people = {row.GetField(0): row.GetField(1) for row in book.GetLayerByName(sheet)}
        assert people.get("All clients") == 519_493


def test_in_straight_lines_the_papers_catchment_keeps_to_the_areas_polygons():
    tool = Locate().create()
    values = Values(tool, devon(FACILITIES=4, COST_SOURCE=2), QgsProcessingContext())
    inputs = read_study_input(values)
    maps = MapMaker([pipeline.run(inputs, tool.read_model(values), Monitor())], Monitor(), inputs.source)
    (reach,) = maps.atlas([Map(Theme.TRIPS, "")]).tables["reach"].rows.features
    areas = QgsVectorLayer(real_layer("devon", "areas"))
    land = QgsGeometry.unaryUnion([each.geometry().makeValid() for each in areas.getFeatures()])
    assert reach.geometry().area() > 0.5 * land.area()
    assert reach.geometry().difference(land.removeInteriorRings()).area() < 1e-4 * land.area()


def test_close_up_a_catchment_has_a_dark_edge_with_a_light_halo_and_hardly_tints_the_ground():
    layer = memory_layer(MapMaker([solved(devon(FACILITIES=4, REQUIRED=TODAY))[0]], Monitor()).catchments())
    view = QgsMapSettings()
    view.setLayers([layer])
    view.setBackgroundColor(QColor(128, 128, 128))
    view.setOutputSize(QSize(400, 400))
    view.setOutputDpi(96)
    view.setExtent(QgsRectangle(270_000, 85_000, 300_000, 115_000))  # north-west of Exeter
    job = QgsMapRendererSequentialJob(view)
    job.start()
    job.waitForFinished()
    image = job.renderedImage()
    greys = [qGray(image.pixel(x, y)) for x in range(400) for y in range(400)]
    assert sum(grey < 80 for grey in greys) > 400 < sum(grey > 176 for grey in greys)
    assert sum(abs(grey - 128) < 13 for grey in greys) > 0.9 * len(greys)


def test_the_author_and_the_recommendation_are_the_planners_or_blank_on_either_size_of_page():
    solution = example()
    blank = layout_of(Report(*solution, Monitor()))
    assert re.search("Author: _+$", words_by_page(blank)[0], re.MULTILINE)
    assert "For the author to write." in words_by_page(blank)[0]
    paper = Paper("", "The planning team", "Wait a year.", "The census", PageSize.LETTER)
    signed = layout_of(Report(*solution, Monitor(), paper=paper))
    for expected in ("Author: The planning team", "Wait a year.", "Data: The census"):
        assert expected in words_by_page(signed)[0]
    heights = [each.pageCollection().page(0).pageSize().height() for each in (blank, signed)]
    assert heights == pytest.approx([297, 11 * 25.4])


def test_each_plan_of_a_report_has_its_own_sites_on_the_same_ground():
    plans = [example(FACILITIES=count)[0] for count in (1, 2)]
    maps = [Map(Theme.BESIDE_TODAY, "Option", plan) for plan in (0, 1)]
    atlas = MapMaker(plans, Monitor()).atlas(maps)
    first, second = (atlas.views[each] for each in maps)
    assert (first.panels[0], first.extent) == (second.panels[0], second.extent)
    shown = [
        {atlas.tables[key].title: len(atlas.tables[key]) for key in e.panels[1].layers}
        for e in (first, second)
    ]
    assert [each["Chosen sites"] for each in shown] == [1, 2]


def test_the_maps_of_comoros_have_no_road_and_no_catchment_out_at_sea():
    towns, lines = real_layer("comoros", "places"), f"{real_data('comoros/comores.osm.pbf')}|layername=lines"
    parameters = {"DEMAND": towns, "CLIENTS_FORMULA": "1", "SITES": real_layer("comoros", "facilities")}
    parameters |= {
        "NETWORK": lines,
        "ROAD_PRESET": 1,
        "TRAVEL_MODE": 1,
        "OFF_ROAD_SPEED": 3,
        "GRID_SIZE": 200,
    }
    tool = Locate().create()
    values = Values(tool, {**parameters, "FACILITIES": 39, "CATCHMENT": 60}, QgsProcessingContext())
    inputs = read_study_input(values)
    result = pipeline.run(inputs, tool.read_model(values), Monitor())
    maps = MapMaker([result], Monitor(), inputs.source)
    # Open water north of Mohéli, which ferries and a border cross.
    sea = QgsRectangle(43.55, -12.235, 44.1, -11.9)
    for table in (roads_table(inputs.source, Monitor()), maps.catchments()):
        assert len(table)
        assert not any(each.geometry().intersects(sea) for each in table.rows.features)
    atlas = maps.atlas([Map(Theme.TRIPS, "")])
    assert atlas.credit == "Data: © OpenStreetMap contributors"
    assert set(atlas.tables["towns"].columns[0].values) & {
        each["name"] for each in QgsVectorLayer(towns).getFeatures()
    }
