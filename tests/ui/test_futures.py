"""Test this plan, on the paper's worked example: b and c are best, and then a and c."""

import zipfile

import pytest
from qgis.core import QgsProject
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QApplication

from caresites.tests.support.dialogs import fill_example
from caresites.tests.ui.test_scenarios import compared, example_files, reopen
from caresites.ui.pages.futures_choice import with_field


def put_to_the_test(driver, answer=lambda choice: None):
    def accept():
        choice = QApplication.activeModalWidget()
        answer(choice)
        choice.accept()

    driver.turn_to(driver.dialog.compare)
    QTimer.singleShot(0, accept)
    driver.dialog.compare.test.click()
    driver.finish()
    assert driver.scenario.test is not None, driver.message
    return compared(driver)


def test_a_test_adds_the_options_with_their_worst_cases_and_gives_the_paper_after_reopening(driver, tmp_path):
    fill_example(driver, **example_files(tmp_path), MIN_WORKLOAD=0)
    tested, library = driver.run(), driver.dialog.library
    table = put_to_the_test(driver)
    assert (table[""], driver.scenario.id) == (["Today", "Plan 1", "Option 2", "Option 3"], tested.id)
    assert [each.plan.site_ids for each in library.scenarios.values()] == [("b", "c"), ("a", "c"), ("a", "b")]
    assert [each.plan.proven for each in library.scenarios.values()] == [True, False, False]
    busiest = [float(each.replace(",", "")) for each in table["Clients at the busiest site"]]
    worst = [float(each.replace(",", "")) for each in table["Worst case: clients at the busiest site"]]
    assert worst == pytest.approx([1.2 * each for each in busiest], abs=1.1)
    findings = driver.dialog.compare.findings.toPlainText()
    assert findings.startswith("• Plan 1 scores best on the aim, both as expected and in every other future.")

    reopen(tmp_path / "project.qgz")
    assert (compared(driver), driver.dialog.compare.findings.toPlainText()) == (table, findings)
    driver.dialog.planner.report(driver.scenario, tmp_path / "options.xlsx", None, library.ticked)
    driver.finish()
    with zipfile.ZipFile(tmp_path / "options.xlsx") as book:
        text = "".join(book.read(name).decode() for name in book.namelist())
    assert all(each in text for each in ("Options for clinic sites", "Option 3", "Uptake a fifth higher"))
    assert put_to_the_test(driver) == table, "a second test finds the same options, and adds none"


def test_a_ticked_plan_joins_the_test_with_the_rule_that_it_breaks_and_an_unticked_one_does_not(driver):
    fill_example(driver, MIN_WORKLOAD=0)
    library = driver.dialog.library
    for name, sites in (("All three", 3), ("Just one", 1), ("Two", 2)):
        driver.set(FACILITIES=sites)
        library.keep(driver.run(), name)
    driver.turn_to(driver.dialog.compare)
    driver.dialog.compare.ticks.aboutToShow.emit()
    driver.dialog.compare.ticks.actions()[1].trigger()
    table = put_to_the_test(driver, lambda choice: choice.count.setValue(1))
    assert table[""] == ["Today", "All three", "Two"]
    assert table["Futures in which it keeps the rules, of 4"] == ["", "0", "4"]
    findings = driver.dialog.compare.findings.toPlainText()
    assert "All three breaks a rule in every future: the plan must have 2 sites." in findings

    def as_a_layout():
        choice = QApplication.activeModalWidget()
        choice.kinds["layout"].click()
        choice.accept()

    QTimer.singleShot(0, as_a_layout)
    driver.dialog.scenario_bar.report.click()
    driver.finish()
    assert QgsProject.instance().layoutManager().layoutByName("Options for clinic sites")


@pytest.mark.parametrize("is_special", [False, True])
def test_other_plans_get_no_options_and_a_specialist_model_none_of_the_main_ones_workloads(
    driver, is_special
):
    fill_example(driver, MIN_WORKLOAD=0)
    driver.ask("participa") if is_special else driver.job("score")
    driver.run()
    table = put_to_the_test(driver)
    assert len(driver.dialog.library.scenarios) == 1
    assert ("Worst case: clients at the busiest site" in table) is not is_special
    mean, worst = (
        float(table[each][-1]) for each in ("Mean trip (cost units)", "Worst case: mean trip (cost units)")
    )
    assert worst == pytest.approx(1.2 * mean, abs=0.11)


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("women * 0.7 / 2", '"in 2035" * 0.7 / 2'),
        ("\"all women\" * length('all women')", "\"in 2035\" * length('all women')"),
        ("(young + old) * 0.7", '"in 2035"'),
    ],
)
def test_a_projected_population_keeps_the_uptake_of_a_formula_with_one_field(formula, expected):
    assert with_field(formula, "in 2035") == expected
