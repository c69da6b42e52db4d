"""A newcomer's first minutes, with the real widgets."""

import shutil

import pytest
from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QDialogButtonBox, QFileDialog, QLabel

from caresites.tests.support.data import real_data, real_layer
from caresites.tests.support.dialogs import fill_example
from caresites.tests.support.driving import Clicks, click, pick
from caresites.tests.support.layers import make_layer
from caresites.tests.support.plans import example_areas, example_sites
from caresites.ui.form import checks
from caresites.ui.form.guess import guess_ids


@pytest.fixture
def devon(driver, tmp_path):
    table = shutil.copy(real_data("devon/car_minutes.csv"), tmp_path)
    for name, source in (
        ("areas", real_layer("devon", "areas")),
        ("sites", real_layer("devon", "sites")),
        ("car_minutes", table),
    ):
        QgsProject.instance().addMapLayer(QgsVectorLayer(str(source), name))
    return driver.dialog.form.fields


def confirm(button, *answers):
    """Click a button, and then OK or Save in each window that follows."""

    def answer(first, *others):
        window = QApplication.activeModalWidget()
        first(window)
        if others:
            QTimer.singleShot(200, lambda: answer(*others))
        box = window.findChild(QDialogButtonBox)
        click(next(each for each in box.buttons() if box.buttonRole(each) == box.ButtonRole.AcceptRole))

    QTimer.singleShot(200, lambda: answer(*answers))
    click(button)


def texts(driver):
    return [each.text() for each in driver.dialog.result.findChildren(QLabel) if each.isVisible()]


def test_devon_takes_eight_clicks_to_a_plan_and_twelve_to_an_options_paper(driver, devon, tmp_path):
    dialog, clicks, paper = driver.dialog, Clicks(), tmp_path / "options.pdf"
    try:
        pick(devon.rows["POPULATION"].editor.control, "women_50_84")
        QTest.mouseClick(devon.rows["CHANGE"].editor.control, Qt.MouseButton.LeftButton)
        QTest.keyClicks(QApplication.focusWidget(), "3")
        pick(dialog.form.aims.choice, "Short trips")
        click(dialog.run)
        driver.finish()
        to_a_plan = clicks.count
        driver.turn_to(dialog.tradeoff)
        confirm(dialog.compare.test, lambda window: None)
        driver.finish()
        confirm(dialog.scenario_bar.report, lambda window: None, lambda window: name_the_file(window, paper))
        driver.finish()
    finally:
        to_a_paper = clicks.stop()
    assert (to_a_plan, to_a_paper) == (6, 12)
    assert driver.scenario.plan.mean_trip == pytest.approx(19.5031, abs=1e-4)  # by enumeration
    assert (len(dialog.library.scenarios), paper.read_bytes()[:4]) == (3, b"%PDF")
    assert QgsProject.instance().count() <= 3 + 3 * 3
    assert devon.rows["CATCHMENT"].editor.unit.text() == "minutes"


def name_the_file(window, path):
    assert isinstance(window, QFileDialog)
    QApplication.focusWidget().setText(str(path))


def test_a_decile_needs_its_deprived_end_and_groups_are_on_the_result_page(driver, devon):
    driver.set(CLIENTS_FORMULA='"women_50_84" * 0.7', GROUPS=["all_50_84"], PRIORITY="imd_decile")
    assert driver.remark("CLIENTS_FORMULA") == "189,692 clients in 729 areas"
    driver.ask("Short trips")
    driver.job("add", 1)
    driver.start()
    assert driver.remark("PRIORITY_SCALE") == "Say which end of the field is deprived."
    pick(devon.rows["PRIORITY_SCALE"].editor.control, "lowest")
    assert driver.run().settings.parameters["PRIORITY_SCALE"] == 1
    group = texts(driver)[texts(driver).index("all_50_84") :]
    assert (group[1][:6], group[2][:7]) == ("23.4 →", "71.3% →")  # today's, as lokigi gives them
    assert "Mean accessibility" not in texts(driver)
    driver.press("Accessibility")
    assert "Mean accessibility" in texts(driver)


def test_the_second_opinions_figures_are_those_of_the_plan_that_its_button_gives(driver, devon):
    driver.set(CLIENTS_FORMULA='"women_50_84" * 0.7', BUDGET=1500, SITE_COST="cost_kgbp")
    driver.job("add", 3)
    told = driver.run().summary.second_opinion.figures
    plan = driver.press("Second opinion").plan
    assert (told["trip"].figures["cost"], told["coverage"]) == pytest.approx((plan.mean_trip, plan.coverage))
    assert plan.mean_trip == pytest.approx(19.5031, abs=1e-4)


def test_ids_and_columns_are_guessed_from_their_values_in_a_long_or_a_wide_table():
    areas, sites = example_areas(key=list("tuvwxyz")), example_sites()
    long = make_layer("None", [{"p": site, "q": area, "t": 1} for area in "tuvwxyz" for site in "abc"])
    wide = make_layer("None", [{"q": area, "a": 1, "b": 2, "c": 3} for area in "tuvwxyz"])
    ids = {"DEMAND_ID": "key", "SITE_ID": "code"}
    assert guess_ids(long, areas, sites) == {**ids, "MATRIX_ORIGIN": "q", "MATRIX_DESTINATION": "p"}
    assert guess_ids(wide, areas, sites) == ids
    assert guess_ids(make_layer("None", [{"p": "other", "q": "things"}]), areas, sites) == {}


def test_the_clients_of_a_layer_that_is_too_large_to_check_are_still_added_up(driver, monkeypatch):
    monkeypatch.setattr(checks, "QUICK_FEATURES", 6)
    fill_example(driver)
    assert driver.remark("POPULATION") == "2,800 clients in 7 areas"


def test_a_setting_is_on_the_form_exactly_while_it_may_differ_from_the_usual(driver):
    fill_example(driver, DECAY=2)
    driver.editor("CATCHMENT")
    more = driver.dialog.form.fields.steps[-1].more
    assert [name for name, row in more.rows.items() if row.isVisible()] == ["WORKLOAD", "DECAY"]
    more.offers["DECAY"].trigger()
    assert (more.rows["DECAY"].isVisible(), driver.dialog.form.settings().parameters["DECAY"]) == (False, 1)


def test_todays_sites_take_one_row_whether_they_are_some_of_the_sites_or_a_layer(driver):
    fill_example(driver)
    today, rows = QgsProject.instance().addMapLayer(example_sites()), driver.dialog.form.fields.rows

    def shown():
        return [name for name in ("EXISTING", "EXISTING_SITES") if rows[name].isVisible()]

    driver.editor("EXISTING").menu.actions()[-1].trigger()
    driver.set(EXISTING_SITES=today)
    assert (shown(), driver.dialog.form.settings().sites_today) == (["EXISTING_SITES"], 3)
    driver.set(EXISTING_SITES=None)
    assert shown() == ["EXISTING"]
