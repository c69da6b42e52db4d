import pytest
from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication

from caresites.algorithms.sources import service
from caresites.tests.support.data import real_layer
from caresites.tests.support.dialogs import fill_example
from caresites.tests.support.driving import click, pause
from caresites.tests.support.layers import make_layer
from caresites.tests.support.plans import example_areas, example_sites
from caresites.ui.form.questions import main_aims, questions, specialist_aims
from caresites.ui.settings import in_form_words, toolbox_tool


def parameters(driver):
    return driver.dialog.form.settings().parameters


def add_real(region, *names):
    QgsProject.instance().addMapLayers([QgsVectorLayer(real_layer(region, name), name) for name in names])


def test_blanks_are_pointed_out_only_once_a_plan_is_asked_for(driver):
    assert driver.remark("DEMAND") == ""
    driver.start()
    assert driver.remark("DEMAND") == "Choose a layer."
    assert QApplication.focusWidget() is driver.dialog.form.fields.rows["DEMAND"].editor.control
    assert not driver.dialog.planner.runner.busy


def test_ottawas_layers_and_fields_are_guessed(driver):
    add_real("ottawa", "roads", "population", "facilities")
    guessed = parameters(driver)
    names = [QgsProject.instance().mapLayer(guessed[each]).name() for each in ("DEMAND", "SITES", "NETWORK")]
    assert names == ["population", "facilities", "roads"]
    fields = [guessed[each] for each in ("POPULATION", "DEMAND_ID", "SITE_ID", "SITE_NAME", "CLASS_FIELD")]
    assert fields == ["dbpop2021", "DBUID", "odhf_id", "facility_name", "CLASS"]
    assert driver.remark("POPULATION") == "1,017,449 clients in 8,559 areas"
    assert driver.editor("CLASS_SPEEDS").control.rowCount() == 10


def test_openstreetmap_roads_get_their_preset(driver):
    add_real("andorra", "roads")
    assert parameters(driver)["ROAD_PRESET"] == 1


def test_no_layer_is_guessed_between_two_that_fit(driver):
    QgsProject.instance().addMapLayers([example_areas(), example_areas()])
    assert "DEMAND" not in parameters(driver)


def test_a_removed_layer_leaves_its_picker_empty(driver):
    given = fill_example(driver)
    QgsProject.instance().removeMapLayer(given["DEMAND"].id())
    assert {"DEMAND", "POPULATION"}.isdisjoint(parameters(driver))
    assert parameters(driver)["SITES"] == given["SITES"].id()


def test_adding_or_removing_another_layer_changes_nothing(driver):
    other = QgsProject.instance().addMapLayer(make_layer("Point", [{"n": 1}], name="aaa"))
    fill_example(driver, POPULATION="code")
    before = parameters(driver)
    QgsProject.instance().addMapLayer(make_layer("Point", [{"n": 1}], name="aab"))
    assert parameters(driver) == before
    QgsProject.instance().removeMapLayer(other.id())
    assert parameters(driver) == before


@pytest.mark.parametrize(
    ("name", "typed", "remark"),
    [
        ("FACILITIES", "4", "There are only 3 sites to choose from."),
        ("FACILITIES", "1.5", "Enter a whole number."),
        ("FACILITIES", "0", "Enter 1 or more."),
        ("MIN_WORKLOAD", "4,00", "Enter a number, written like 4,000 or 2.5."),
        ("CATCHMENT", "0", "The catchment is 0. Enter a finite number that is above zero."),
        ("DECAY", "nan", "Enter a number, written like 4,000 or 2.5."),
    ],
)
def test_a_bad_number_is_pointed_out_and_stops_the_run(driver, name, typed, remark):
    fill_example(driver)
    driver.type(name, typed)
    assert driver.remark(name) == remark
    driver.start()
    assert not driver.dialog.planner.runner.busy


def test_a_field_that_cannot_serve_is_pointed_out(driver):
    fill_example(driver, DEMAND=example_areas(debt=[1, 2, 3, -4, 5, 6, 7]))
    driver.set(DEMAND_ID="district", POPULATION="debt")
    assert "repeated" in driver.remark("DEMAND_ID")
    assert "negative" in driver.remark("POPULATION")


def test_ticked_values_pick_exactly_their_sites(driver):
    fill_example(driver, SITES=example_sites(kind=["01", "1", "it's"]), EXISTING=None)
    editor = driver.editor("EXISTING")
    editor.field.setField("kind")
    for value, remark in (("01", "1 of 3 sites"), ("it's", "2 of 3 sites")):
        editor.values.setItemCheckState(editor.values.findText(value), Qt.CheckState.Checked)
        assert driver.remark("EXISTING") == remark
    ticked = editor.value()
    editor.set_value(ticked)
    assert (editor.value(), editor.values.checkedItems()) == (ticked, ["01", "it's"])


def test_any_other_expression_is_kept_as_text(driver):
    fill_example(driver, EXISTING="\"code\" <> 'a'")
    assert parameters(driver)["EXISTING"] == "\"code\" <> 'a'"
    assert driver.remark("EXISTING") == "2 of 3 sites"
    driver.set(EXISTING="\"cod\" = 'a'")
    assert 'names the field "cod"' in driver.remark("EXISTING")


def test_the_selection_on_the_map_can_be_required(driver):
    sites = fill_example(driver)["SITES"]
    sites.selectByExpression("code = 'a'")
    driver.editor("REQUIRED").from_selection.trigger()
    sites.removeSelection()
    assert driver.run().plan.site_ids == ("a", "c")


def test_units_follow_the_measure_of_travel(driver):
    assert driver.editor("CATCHMENT").unit.text() == "minutes"
    driver.set(STRATEGY=0)
    assert [driver.editor(name).unit.text() for name in ("CATCHMENT", "MIN_WORKLOAD")] == ["km", "clients"]


def test_what_is_hidden_is_not_used_but_comes_back(driver):
    driver.type("DEFAULT_SPEED", 80)
    driver.set(TRAVEL_MODE=1)
    assert "DEFAULT_SPEED" not in parameters(driver)
    driver.set(TRAVEL_MODE=0)
    assert parameters(driver)["DEFAULT_SPEED"] == 80


def test_walkers_see_no_driving_pace_and_keep_the_usual_wait_for_a_ferry(driver):
    assert "PACE" in driver.dialog.form.fields.shown()
    driver.set(TRAVEL_MODE=1)
    assert "PACE" not in driver.dialog.form.fields.shown()
    assert parameters(driver)["PACE"] == 1


def test_answers_carry_over_between_questions(driver):
    fill_example(driver, ALPHA=2)
    before = parameters(driver)
    driver.job("score")
    driver.job("scratch")
    for question in (*specialist_aims(), *main_aims()[::-1]):
        driver.ask(question.text)
        assert parameters(driver)["EXISTING"] == before["EXISTING"]
    assert parameters(driver) == before


def test_the_tab_key_follows_the_reading_order(driver):
    fill_example(driver)
    driver.ask("within capacities")
    form, visited = driver.dialog.form, []
    click(form.fields.steps[1].header)
    click(form.fields.steps[0].header)
    first, *others = form.fields.steps
    pickers = [first.rows[name].editor.control for name in ("DEMAND", "POPULATION")]
    expected = [form.aims.choice, first.header, *pickers]
    last = [first.more.button, *(each.header for each in others), driver.dialog.run]
    form.fields.rows["FACILITIES"].editor.control.setFocus()
    while driver.dialog.run not in visited and len(visited) < 30:
        QTest.keyClick(QApplication.focusWidget(), Qt.Key.Key_Tab)
        visited.append(QApplication.focusWidget())
    assert (visited[: len(expected)], visited[-len(last) :]) == (expected, last)


def test_no_field_of_any_question_is_wider_than_the_dialog(driver):
    fill_example(driver, COST_SOURCE=3)
    form = driver.dialog.form
    for question in (main_aims()[0], *specialist_aims()[::2], specialist_aims()[-1]):
        driver.ask(question.text)
        for step in form.fields.steps:
            for name in step.rows.keys() & form.fields.shown():
                step.reveal(name)
            pause(0)
            assert form.fields.minimumSizeHint().width() < form.width() - 20, (
                question.text,
                step.header.text(),
            )


def test_no_models_parameter_has_the_name_of_a_routing_services():
    of_services = {each.name() for each in service.definitions()}
    for question in questions():
        tool = toolbox_tool(question.tool)
        assert of_services.isdisjoint(each.name() for each in tool.parameterDefinitions())


def test_messages_name_labels_and_leave_the_planners_own_names_alone():
    message = (
        'Layer "SITES" has no field "ZONE". Set POPULATION, or raise the catchment (CATCHMENT) in WGS 84.'
    )
    assert in_form_words(message, "locate") == (
        'Layer "SITES" has no field "ZONE". Set “Number of clients”, or raise the catchment in WGS 84.'
    )


@pytest.mark.parametrize(
    ("strategy", "mode", "shown"),
    [(1, 0, {"TRAVEL_MODE", "DEFAULT_SPEED"}), (1, 1, {"TRAVEL_MODE", "WALKING_SPEED"}), (0, 1, set())],
)
def test_straight_lines_show_only_the_speed_that_they_use(driver, strategy, mode, shown):
    driver.set(COST_SOURCE=2, TRAVEL_MODE=mode, STRATEGY=strategy)
    assert parameters(driver).keys() & {"TRAVEL_MODE", "DEFAULT_SPEED", "WALKING_SPEED"} == shown


def test_a_unit_stands_beside_its_number_and_once_in_its_help(driver):
    fill_example(driver, COST_SOURCE=2, STRATEGY=0, MIN_SPACING=1)
    for question in ("Short trips", "most people taking part"):
        driver.ask(question)
        rows = driver.dialog.form.fields.rows
        units = [
            rows[name].editor.unit.text() for name in ("CATCHMENT", "MIN_SPACING", "MIN_WORKLOAD", "DECAY")
        ]
        assert units == ["km", "km", "clients", ""]
        assert rows["CATCHMENT"].editor.definition.help().count("In minutes or km.") == 1
