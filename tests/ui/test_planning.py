"""Runs from the dialog, on the worked example. Its figures are in docs/reference/model.md."""

import pytest
from qgis.core import (
    QgsApplication,
    QgsExpressionContextUtils,
    QgsProject,
    QgsRenderContext,
    QgsTask,
    QgsVectorLayer,
    edit,
)
from qgis.gui import QgsRubberBand
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest

from caresites.core.plans.solution import Ending
from caresites.gis.base.compat import make_field
from caresites.tests.support.dialogs import fill_example, line
from caresites.tests.support.driving import Gate, click, tree, wait_until
from caresites.tests.support.layers import make_layer, records, run
from caresites.tests.support.plans import example_sites
from caresites.ui.form.questions import questions, scoring
from caresites.ui.look import Text
from caresites.ui.scenarios.layers import When, layers_of
from caresites.ui.work import jobs, studies
from caresites.ui.work.task import TaskMonitor


def layers(scenario):
    return layers_of(QgsProject.instance(), scenario.id)


def legend(layer):
    return [(item.label(), item.symbol().color().name()) for item in layer.renderer().legendSymbolItems()]


@pytest.fixture
def loads(monkeypatch):
    """Grows by one whenever layers are read and travel is computed."""
    calls, load_study = [], studies.load_study
    monkeypatch.setattr(studies, "load_study", lambda *given: calls.append(1) or load_study(*given))
    return calls


def test_the_worked_example_gives_its_best_plan_beside_today(driver):
    fill_example(driver)
    scenario = driver.run()
    assert (scenario.plan.site_ids, scenario.plan.proven) == (("b", "c"), True)
    assert line(scenario, "Coverage") == ("75.00%", "96.43%")
    assert line(scenario, "Mean accessibility") == ("0.7024", "1.686")
    assert driver.dialog.tabs.currentWidget() is driver.dialog.result
    access = [row["access"] for row in records(layers(scenario)["access"])]
    assert access == pytest.approx([0, 0.25, 0.5, 0.645833, 6.45, 1, 0.625], abs=1e-6)


def test_the_map_switches_between_the_plan_today_and_the_change(driver):
    fill_example(driver)
    scenario = driver.run()
    shown, result = [], driver.dialog.result
    for measure in (1, 0):
        result.measure.setCurrentIndex(measure)
        for when in (When.TODAY, When.CHANGE, When.PLAN):
            QTest.keyClick(result.views[when], Qt.Key.Key_Space)
            shown.append(tree(QgsProject.instance())["Plan 1"])
    assert shown == [
        ["Sites today", "Trips today"],
        ["Closed sites", "Chosen sites", "Change in trips"],
        ["Closed sites", "Chosen sites", "Trips"],
        ["Sites today", "Accessibility today"],
        ["Closed sites", "Chosen sites", "Change from today"],
        ["Closed sites", "Chosen sites", "Accessibility"],
    ]
    assert legend(layers(scenario)["trips_today"])[:3] == legend(layers(scenario)["trips"])[:3]
    styled = {
        role: layers(scenario)[role].renderer().usedAttributes(QgsRenderContext())
        for role in ("trips", "trips_today")
    }
    assert styled == {"trips": {"trip"}, "trips_today": {"trip_now"}}
    assert legend(layers(scenario)["today"]) == legend(layers(scenario)["access"])


def test_a_warning_zooms_to_its_features(driver):
    fill_example(driver)
    driver.run()
    driver.press("Zoom to")  # area 1 drops out of reach
    extent = driver.dialog.map_view.canvas.extent()
    assert (extent.center().x(), extent.center().y()) == pytest.approx((10, 50))
    assert extent.height() < 0.1


def test_existing_sites_may_be_a_second_layer_and_be_ruled_out(driver):
    today = make_layer("Point", [{"wkt": "POINT(10.03 50)", "name": "Old clinic"}], name="today")
    fill_example(driver, COST_SOURCE=2, EXISTING=None, EXISTING_SITES=today, MIN_WORKLOAD=0, FACILITIES=1)
    (old,) = (site for site in driver.run().summary.sites if site.open_today)
    assert old.name == "Old clinic"
    assert driver.what_if(old.id, driver.dialog.what_if.pin).plan.site_ids == (old.id,)
    assert old.id not in driver.what_if(old.id, driver.dialog.what_if.rule_out).plan.site_ids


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


def test_each_site_shows_what_is_lost_without_it_and_its_replacement(driver):
    fill_example(driver)
    driver.run()
    page = driver.dialog.what_if
    driver.turn_to(page)
    rows = [[page.sites.topLevelItem(row).text(column) for column in range(3)] for row in range(3)]
    # Only b reaches areas 2, 3 and 6. Only c reaches area 7, and a beside b would fail the minimum.
    assert rows == [
        ["Clinic B", "Stays open", "1,100"],
        ["Clinic C", "Opens", "700"],
        ["Clinic A", "Closes", ""],
    ]
    page.select("c")
    assert "No other site can take its place" in page.detail.text()
    page.select("b")
    assert (
        "Clinic A, 500 fewer clients would be in reach, and accessibility lower by 0.036"
        in page.detail.text()
    )


def test_a_what_if_reuses_the_travel_costs_and_the_map_classes(driver, loads):
    fill_example(driver)
    first = driver.run()
    trial = driver.what_if("b", driver.dialog.what_if.rule_out)
    assert (trial.name, trial.plan.site_ids) == ("Plan 1, without Clinic B", ("a", "c"))
    assert "coverage 96.43% → 78.57%" in driver.dialog.what_if.effect.text()
    assert legend(layers(trial)["access"]) == legend(layers(first)["access"])
    assert list(tree(QgsProject.instance())) == [trial.name]
    driver.type("MIN_WORKLOAD", 100)
    assert driver.run().settings.ruled_out == ("b",)
    assert len(loads) == 1


def test_a_trial_gives_way_to_the_next_unless_it_is_kept(driver):
    fill_example(driver)
    first, page, library = driver.run(), driver.dialog.what_if, driver.dialog.library
    files = len(QgsProject.instance().attachedFiles())
    driver.what_if("b", page.rule_out)
    assert driver.what_if("a", page.pin).name == "Plan 1, with 2 changes"
    assert len(library.scenarios) == len(QgsProject.instance().layerTreeRoot().findGroups()) == 2
    driver.what_if("a", page.release)
    assert driver.what_if("b", page.release) == first
    assert (len(library.scenarios), len(QgsProject.instance().attachedFiles())) == (1, files)
    driver.what_if("b", page.rule_out)
    click(driver.dialog.scenario_bar.keep)
    driver.what_if("a", page.pin)
    assert len(library.scenarios) == 3


def test_a_what_if_on_edited_data_is_not_compared_with_the_old_plan(driver):
    areas = fill_example(driver)["DEMAND"]
    driver.run()
    with edit(areas):
        areas.changeAttributeValue(1, 1, 150.0)
    driver.what_if("b", driver.dialog.what_if.rule_out)
    assert "data have changed since Plan 1" in driver.dialog.what_if.effect.text()


def test_a_what_if_settles_for_its_best_so_far_and_can_search_longer(driver):
    fill_example(driver, SOLVER=2, COST_SOURCE=2, MIN_WORKLOAD=0, FACILITIES=1)
    first = driver.run()
    driver.dialog.planner.what_if(first, first.settings.with_pin(first.plan.site_ids[0], False), patience_s=0)
    driver.finish()
    assert driver.scenario.plan.ending == Ending.STOPPED.value
    driver.turn_to(driver.dialog.what_if)
    click(driver.dialog.what_if.longer)
    driver.finish()
    assert (driver.scenario.plan.ending, len(driver.dialog.library.scenarios)) == (Ending.FINISHED.value, 2)


def test_a_site_is_pinned_by_a_click_on_the_map(driver):
    fill_example(driver)
    driver.run()
    page, map_view = driver.dialog.what_if, driver.dialog.map_view
    driver.turn_to(page)
    click(page.pick)
    QTest.mouseClick(
        map_view.canvas.viewport(), Qt.MouseButton.LeftButton, pos=map_view.pixel_of((10, 50.01))
    )
    QTest.mouseClick(
        page.menu, Qt.MouseButton.LeftButton, pos=page.menu.actionGeometry(page.menu.actions()[0]).center()
    )
    driver.finish()
    assert (driver.scenario.settings.pinned, driver.scenario.plan.site_ids) == (("a",), ("a", "c"))
    driver.turn_to(driver.dialog.result)
    assert map_view.canvas.mapTool() is None


def test_an_impossible_what_if_says_why_and_changes_nothing(driver):
    fill_example(driver)
    first = driver.run()
    assert driver.what_if("c", driver.dialog.what_if.rule_out) is first
    assert "workload" in driver.message
    assert driver.dialog.form.settings() == first.settings


@pytest.mark.parametrize("change", ["buffer", "commit", "script", "filter", "catchment"])
def test_a_change_to_the_inputs_is_noticed(driver, change):
    areas = fill_example(driver, MIN_WORKLOAD=0)["DEMAND"]
    driver.run()
    if change == "filter":
        areas.setSubsetString("code <> 1")
    elif change == "catchment":
        driver.type("CATCHMENT", 4)
    elif change == "script":
        areas.dataProvider().changeAttributeValues({1: {1: 0.0}})
        areas.dataChanged.emit()
    elif change == "commit":
        with edit(areas):
            areas.changeAttributeValue(1, 1, 0.0)
    else:
        areas.startEditing()
        areas.changeAttributeValue(1, 1, 0.0)
    assert driver.run().plan.coverage == pytest.approx(500 / 2800 if change == "catchment" else 1)


@pytest.mark.parametrize("change", ["formula", "variable"])
def test_a_virtual_field_is_worked_out_again(driver, change):
    project, areas = QgsProject.instance(), fill_example(driver, MIN_WORKLOAD=0)["DEMAND"]
    QgsExpressionContextUtils.setProjectVariable(project, "share", 1)
    index = areas.addExpressionField("people * @share", make_field("eligible", float))
    driver.set(POPULATION="eligible")
    before = driver.run().plan.mean_access
    if change == "formula":
        areas.updateExpressionField(index, "people / 2")
    else:
        QgsExpressionContextUtils.setProjectVariable(project, "share", 0.5)
    assert driver.run().plan.mean_access == pytest.approx(2 * before)
    driver.dialog.form.check()
    assert "1,400 clients" in driver.remark("POPULATION")


@pytest.mark.parametrize("expression", ["is_selected()", "$id = @kept"])
def test_an_expression_that_looks_beyond_its_row_is_worked_out_again(driver, expression):
    sites = fill_example(driver, MIN_WORKLOAD=0, FACILITIES=1, REQUIRED=expression)["SITES"]
    for feature_id, code in ((1, "a"), (2, "b")):
        sites.selectByIds([feature_id])
        QgsExpressionContextUtils.setProjectVariable(QgsProject.instance(), "kept", feature_id)
        assert driver.run().plan.site_ids == (code,)


def test_a_file_that_only_points_to_its_data_is_read_again(driver, tmp_path):
    data, pointer = tmp_path / "counts.csv", tmp_path / "areas.vrt"
    pointer.write_text(
        '<OGRVRTDataSource><OGRVRTLayer name="counts"><SrcDataSource relativeToVRT="1">counts.csv'
        "</SrcDataSource></OGRVRTLayer></OGRVRTDataSource>"
    )
    data.write_text("code,people\n" + "".join(f"{code},100\n" for code in range(1, 8)))
    fill_example(driver, MIN_WORKLOAD=0, DEMAND=QgsVectorLayer(str(pointer), "areas"))
    before = driver.run().plan.mean_access
    data.write_text(data.read_text().replace("100", "200"))
    assert driver.run().plan.mean_access == pytest.approx(before / 2)


def test_cancel_leaves_the_project_as_it_was_and_keeps_the_travel_costs(driver, loads):
    fill_example(driver)
    before = set(QgsProject.instance().mapLayers())
    with Gate(TaskMonitor) as gate:
        driver.start()
        gate.wait()
        click(driver.dialog.status.cancel)
        driver.finish()
    assert (driver.message, driver.scenario) == ("Cancelled. Nothing was changed.", None)
    assert set(QgsProject.instance().mapLayers()) == before
    driver.run()
    assert len(loads) == 1


def test_stop_keeps_the_best_plan_so_far_and_says_so(driver):
    fill_example(driver, SOLVER=2)
    with Gate(TaskMonitor):
        driver.start()
        wait_until(driver.dialog.status.stop.isEnabled)
        assert "Best so far" in driver.dialog.status.best.text()
        click(driver.dialog.status.stop)
        driver.finish()
    assert driver.scenario.plan.ending == Ending.STOPPED.value
    assert "stopped early" in driver.scenario.summary.statement


@pytest.mark.parametrize("event", ["dialog closed", "layers removed"])
def test_a_run_outlives_the_dialog_and_its_layers(driver, event):
    fill_example(driver)
    driver.start()
    if event == "dialog closed":
        driver.dialog.close()
    else:
        QgsProject.instance().removeAllMapLayers()
    driver.finish()
    assert [row["site_id"] for row in records(layers(driver.scenario)["sites"])] == ["b", "c"]


def test_what_is_typed_during_a_run_is_kept_and_not_used_by_it(driver):
    fill_example(driver)
    with Gate(TaskMonitor):
        driver.start()
        driver.type("FACILITIES", 1)
    driver.finish()
    assert (len(driver.scenario.plan.site_ids), driver.dialog.form.settings().parameters["FACILITIES"]) == (
        2,
        1,
    )


def test_a_run_never_reaches_another_project(driver):
    fill_example(driver)
    with Gate(TaskMonitor) as gate:
        driver.start()
        gate.wait()
        QgsProject.instance().clear()
    wait_until(lambda: not QgsApplication.taskManager().countActiveTasks())
    assert (driver.scenario, driver.message, QgsProject.instance().count()) == (None, "", 0)
    assert driver.dialog.run.isVisible()


def test_a_refusal_leads_to_its_setting(driver):
    fill_example(driver, CATCHMENT=0.1)
    driver.start()
    driver.finish()
    assert "catchment" in driver.message
    assert "CATCHMENT" not in driver.message
    click(driver.dialog.status.remedies[0])
    assert driver.dialog.form.fields.rows["CATCHMENT"].editor.control.hasFocus()


def test_an_error_of_the_plugins_own_leaves_the_dialog_usable(driver, monkeypatch):
    fill_example(driver)
    with monkeypatch.context() as broken:
        broken.setattr(jobs, "stage_maps", lambda *given: 1 / 0)
        driver.start()
        driver.finish()
    assert "ZeroDivisionError" in driver.message
    assert driver.run().name == "Plan 1"


def test_clicking_a_point_of_the_tradeoff_shows_its_plan(driver, loads):
    # Alone, c gives the most accessibility and reaches 1,600 clients, and b reaches the most: 2,000.
    fill_example(driver, FACILITIES=1)
    driver.trace()
    chart, kind = driver.dialog.tradeoff.chart, driver.dialog.tradeoff.kind
    kind.setCurrentText("Coverage against accessibility")
    assert [coverage * 2800 for coverage, _ in chart.points] == pytest.approx([1600, 2000])
    assert driver.click_point(0).plan.site_ids == ("c",)
    QTest.keyClick(chart, Qt.Key.Key_Right)
    QTest.keyClick(chart, Qt.Key.Key_Return)
    driver.finish()
    assert [row["site_id"] for row in records(layers(driver.scenario)["sites"])] == ["b"]
    assert (chart.selected, len(driver.dialog.library.scenarios), len(loads)) == (1, 1, 1)
    assert driver.dialog.form.settings().parameters["ALPHA"] == 30
    kind.setCurrentText("More or fewer sites")
    assert driver.click_point(1).plan.site_ids == ("b", "c")


def test_the_tradeoff_leads_with_what_a_move_brings_and_its_points_become_plans(driver):
    fill_example(driver, MIN_WORKLOAD=0)
    driver.trace()
    assert driver.dialog.tradeoff.chart.points[0] == pytest.approx((1, 2700 / 2800))
    moved = driver.click_point(0)
    assert (moved.plan.site_ids, moved.settings.parameters["MAX_CLOSURES"]) == (("b", "c"), 1)


def test_the_tradeoff_of_adding_sites_for_short_trips_shows_the_mean_trip_from_today_on(driver):
    fill_example(driver, MIN_WORKLOAD=0, COST_SOURCE=2, DEFAULT_SPEED=5, AIM=1)
    driver.job("add", 1)
    tradeoff, added = driver.trace(), driver.run()
    assert driver.dialog.tradeoff.chart.points == [(2, tradeoff.today.mean_trip), (3, added.plan.mean_trip)]
    assert driver.dialog.tradeoff.kind.findText("Coverage against accessibility") == -1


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
    assert rows["Coverage"] == ["75.00%", "96.43%", "78.57%"]
    assert (rows["Ruled out"], rows["Clinic A"]) == (["", "–", "Clinic B"], ["Open", "–", "Open"])
    assert "Sites in the plan" not in rows
    QTest.mouseClick(
        table.viewport(), Qt.MouseButton.LeftButton, pos=table.visualItemRect(table.item(0, 1)).center()
    )
    assert driver.scenario is first
    driver.type("CATCHMENT", 20)
    driver.run()
    driver.turn_to(driver.dialog.compare)
    assert "not on one scale" in driver.dialog.compare.note.text()


@pytest.mark.parametrize(("minimum", "exempt"), [(700, False), (1400, True)])
def test_the_result_speaks_of_exempt_sites_only_if_there_are_some(driver, minimum, exempt):
    # Sites b and c are 24 apart, and have workloads of 1,348 and 1,352.
    fill_example(driver, MIN_WORKLOAD=minimum, REMOTE=20)
    driver.run()
    texts = [each.text() for each in driver.dialog.result.area.widget().findChildren(Text)]
    (key,) = [text for text in texts if text.startswith("The line marks")]
    assert ("exempt" in key) is exempt


@pytest.mark.parametrize("change", ["question", "setting"])
def test_an_error_goes_with_the_settings_that_it_was_about(driver, change):
    fill_example(driver, CATCHMENT=0.1)
    driver.start()
    driver.finish()
    assert driver.message
    if change == "question":
        driver.ask("least travel")
    else:
        driver.type("CATCHMENT", 30)
    assert driver.message == ""


def test_qgis_is_not_told_that_a_cancelled_run_is_complete(driver):
    fill_example(driver)
    manager, states = QgsApplication.taskManager(), []
    connection = manager.statusChanged.connect(lambda _, state: states.append(state))
    with Gate(TaskMonitor) as gate:
        driver.start()
        gate.wait()
        click(driver.dialog.status.cancel)
        driver.finish()
    manager.statusChanged.disconnect(connection)
    assert states[-1] == QgsTask.TaskStatus.Terminated


def test_only_the_sites_ruled_out_by_hand_are_crossed_out(driver):
    fill_example(driver, MIN_WORKLOAD=0, FACILITIES=1, EXCLUDED="code = 'a'")
    driver.run()
    driver.what_if("b", driver.dialog.what_if.rule_out)
    bands = [
        each for each in driver.dialog.map_view.canvas.scene().items() if isinstance(each, QgsRubberBand)
    ]
    assert {(band.getPoint(0).x(), band.numberOfVertices()) for band in bands} == {(10.025, 1)}


def test_a_long_name_is_shown_whole_in_the_lists(driver):
    name = "The General Hospital of the Eastern District and its Outlying Villages, Riverside Campus"
    fill_example(driver, SITES=example_sites(label=["A", name, "C"]), SITE_NAME="label")
    driver.run()
    driver.turn_to(driver.dialog.what_if)
    sites = driver.dialog.what_if.sites
    needed = sites.fontMetrics().horizontalAdvance(name) // sites.columnWidth(0) + 1
    assert needed > 1
    assert sites.visualItemRect(sites.topLevelItem(0)).height() >= needed * sites.fontMetrics().height()
    driver.what_if("b", driver.dialog.what_if.rule_out)
    choice = driver.dialog.scenario_bar.choice
    choice.showPopup()
    width = choice.view().window().width()
    choice.hidePopup()
    assert width >= choice.fontMetrics().horizontalAdvance(name) > choice.width()
