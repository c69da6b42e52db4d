"""The board paper and the workbook."""

import re
import shutil
import subprocess
import threading
import zipfile

import pytest
from osgeo import ogr
from qgis.core import (
    QgsLayoutItemLabel,
    QgsLayoutItemManualTable,
    QgsLayoutItemMap,
    QgsProcessingContext,
    QgsProject,
)
from qgis.PyQt.QtCore import QCoreApplication

from caresites.algorithms.inputs import read_study_input
from caresites.algorithms.locate import Locate
from caresites.algorithms.recipe import record
from caresites.algorithms.values import Values
from caresites.core.base.monitor import Monitor, Notice
from caresites.core.presenting.report import content
from caresites.core.presenting.report.paper import Paper
from caresites.core.presenting.summary import Comparison, number
from caresites.gis import pipeline
from caresites.gis.outputs.report import Report
from caresites.gis.outputs.writing.memory import memory_layer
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
    other = ("Add one", [Comparison("Mean trip (minutes)", number(23.4, "amount"), number(21.9, "amount"))])
    layout = layout_of(Report(result, recipe, Monitor(), paper=Paper("Devon's centres"), others=[other]))
    pages = words_by_page(layout)
    for expected in (
        "Devon's centres",
        "Open 1 site: Barnstaple",
        "Close 1 site: Bideford",
        "Mean trip (minutes)|23.4|22.8",
        "38,717 clients (7.5%) have a longer trip, by 12.2 minutes",
        "takes 4,836 clients out of reach",
        'from the cost table "car_minutes"',
        f"Page 1 of {len(pages)}",
    ):
        assert expected in pages[0]
    assert "Mean trip (minutes)|23.4|22.8|21.9" in "\n".join(pages[1:])
    assert not re.search(r"[A-Z]{4,}|\.gpkg|\.csv|processing", "\n".join(pages))
    maps = [each for each in layout.items() if isinstance(each, QgsLayoutItemMap) and each.page() == 0]
    today, planned = sorted(maps, key=lambda each: each.x())
    assert [layer.name() for layer in today.layers()] == ["Sites today", "Zones", "Trips today"]
    assert [layer.name() for layer in planned.layers()] == ["Closed sites", "Chosen sites", "Zones", "Trips"]
    assert today.extent() == planned.extent()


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
    notes = content.body(example()[0].effects, notices, ())[-1]
    assert [each.text for each in notes.blocks] == [
        'No speed on 3 roads of "ST. MARY. Roads".',
        "The technical appendix of the web report has 1 further warning.",
    ]


def test_with_a_capacity_no_site_is_shown_above_it(tmp_path):
    parameters = devon(FACILITIES=5, CAPACITY=110_000, REQUIRED=f"{TODAY} OR name LIKE '%Barnstaple%'")
    book = ogr.Open(run("classic", **parameters, OUTPUT_WORKBOOK=str(tmp_path / "a.xlsx"))["OUTPUT_WORKBOOK"])
    loads = [row["Clients"] for row in book.GetLayerByName("Workloads") if row["Clients"] is not None]
    assert (max(loads), sum(loads)) == pytest.approx((110_000, 519_493))
