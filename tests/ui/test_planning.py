"""What a run from the dialog shows for the worked example. Its figures are in docs/reference/model.md."""

import pytest
from qgis.core import (
    QgsProject,
    QgsRenderContext,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest

from caresites.tests.support.dialogs import fill_example, layers, legend, line
from caresites.tests.support.driving import tree
from caresites.tests.support.layers import records, run
from caresites.ui.form.questions import questions, scoring
from caresites.ui.look import Text


def test_the_worked_example_gives_its_best_plan_beside_today(driver):
    fill_example(driver)
    scenario = driver.run()
    assert (scenario.plan.site_ids, scenario.plan.proven) == (("b", "c"), True)
    assert line(scenario, "Coverage") == ("75.00%", "96.43%")
    assert line(scenario, "Mean accessibility") == ("0.7024", "1.686")
    assert driver.dialog.tabs.currentWidget() is driver.dialog.result
    access = [row["access"] for row in records(layers(scenario)["access"])]
    assert access == pytest.approx([0, 0.25, 0.5, 0.645833, 6.45, 1, 0.625], abs=1e-6)


def test_a_scenarios_few_layers_switch_between_the_plan_today_and_the_change(driver):
    fill_example(driver, ZONE="district")
    scenario, views, shown, legends = driver.run(), driver.dialog.result.views, {}, {}
    assert list(layers(scenario)) == ["sites", "problems", "access"]
    sites, _, areas = layers(scenario).values()
    for at in range(views.count()):
        views.setCurrentIndex(at)
        views.activated.emit(at)
        of_sites, of_areas = tree(QgsProject.instance())["Plan 1"]
        legends[of_areas] = legend(areas)
        fields = areas.renderer().usedAttributes(QgsRenderContext())
        shown[of_areas] = (of_sites, drawn(sites), min(fields, key=len))
    plan = ("Sites", {"a": ["Closed by the plan"], "b": ["Kept open"], "c": ["Newly opened"]})
    today = ("Sites today", {"a": ["Open site", "Below the minimum of 700"], "b": ["Open site"], "c": []})
    assert {title: each[:2] for title, each in shown.items()} == {
        **dict.fromkeys(("Trips", "Change in trips", "Accessibility", "Change from today"), plan),
        **dict.fromkeys(("Trips today", "Accessibility today"), today),
    }
    assert [shown[each][2] for each in ("Trips", "Trips today", "Accessibility")] == [
        "trip",
        "trip_now",
        "access",
    ]
    assert legends["Trips today"][:3] == legends["Trips"][:3]
    assert legends["Accessibility today"] == legends["Accessibility"]
    closed = records(sites)[-1]
    assert (closed["workload"], closed["trip_then"], round(closed["load_now"])) == (None, None, 543)
    areas.styleManager().setCurrentStyle("Trips today")  # as the Layers panel does
    assert (areas.name(), areas.readOnly()) == ("Trips today (Plan 1)", True)


def drawn(sites):
    """By site, the entries of the legend that draw it."""
    found = {each["site_id"]: [] for each in sites.getFeatures()}
    for rule in sites.renderer().rootRule().children():
        for each in sites.getFeatures(rule.filterExpression()):
            found[each["site_id"]].append(rule.label())
    return found


def test_a_warning_zooms_to_its_features(driver):
    fill_example(driver)
    driver.run()
    driver.press("Zoom to")  # area 1 drops out of reach
    extent = driver.dialog.map_view.canvas.extent()
    assert (extent.center().x(), extent.center().y()) == pytest.approx((10, 50))
    assert extent.height() < 0.1


@pytest.mark.parametrize("index", range(1, 11))
def test_each_question_gives_what_its_tool_gives(driver, index):
    question = questions()[index]
    given = fill_example(driver, MIN_WORKLOAD=0, COST_SOURCE=2, DEFAULT_SPEED=5)
    if question == scoring():
        driver.job("score")
    else:
        driver.ask(question.text)
    own = {"STOPS": 1, "CLIENTS_AN_HOUR": 4}
    own = {name: value for name, value in own.items() if name in driver.dialog.form.fields.shown()}
    driver.set(**own)
    scenario = driver.run()
    given = {name: value for name, value in given.items() if name not in question.ignored}
    expected = run(question.tool, **given, **own, **question.fixed, OUTPUT_SITES="TEMPORARY_OUTPUT")
    assert list(scenario.plan.site_ids) == [row["site_id"] for row in records(expected["OUTPUT_SITES"])]
    assert scenario.plan.mean_access == pytest.approx(expected["MEAN_ACCESS"])


def test_scenarios_are_compared_by_figures_settings_and_sites(driver):
    fill_example(driver)
    first = driver.run()
    driver.what_if("b", driver.dialog.what_if.rule_out)
    driver.turn_to(driver.dialog.compare)
    table = driver.dialog.compare.table
    rows = {
        table.verticalHeaderItem(row).text().replace("\n", " "): [
            table.item(row, column).text() for column in range(3)
        ]
        for row in range(table.rowCount())
        if table.item(row, 0)
    }
    assert rows["Clients within 30 cost units"] == ["75.0%", "96.4%", "78.6%"]
    assert (rows["Ruled out"], rows["Clinic A"]) == (["", "–", "Clinic B"], ["", "Closes", ""])
    assert not driver.dialog.compare.note.text()
    QTest.mouseClick(
        table.viewport(), Qt.MouseButton.LeftButton, pos=table.visualItemRect(table.item(0, 1)).center()
    )
    assert driver.scenario is first
    driver.type("CATCHMENT", 20)
    driver.run()
    driver.turn_to(driver.dialog.compare)
    assert "not on one scale" in driver.dialog.compare.note.text()
    names = [table.horizontalHeaderItem(at).text().replace("\n", " ") for at in range(table.columnCount())]
    assert (names[0], names[-2:]) == ("Today, for Plan 1", ["Today, for Plan 2", "Plan 2"])


@pytest.mark.parametrize(("minimum", "exempt"), [(700, False), (1400, True)])
def test_the_result_speaks_of_exempt_sites_only_if_there_are_some(driver, minimum, exempt):
    # Sites b and c are 24 apart, and have workloads of 1,348 and 1,352.
    fill_example(driver, MIN_WORKLOAD=minimum, REMOTE=20)
    driver.run()
    texts = [each.text() for each in driver.dialog.result.area.widget().findChildren(Text)]
    (key,) = [text for text in texts if "The line marks" in text]
    assert ("exempt" in key) is exempt
