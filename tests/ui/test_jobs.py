"""The job, the aim and the rules, on the worked example: a and b are open today, and c is the candidate."""

import re

import pytest
from qgis.core import QgsProject, edit
from qgis.PyQt.QtWidgets import QAbstractButton, QComboBox, QLabel, QWidget

from caresites.core.base.notice import Remedy
from caresites.tests.support.dialogs import fill_example
from caresites.tests.support.driving import click
from caresites.tests.support.layers import make_layer
from caresites.tests.support.plans import example_sites
from caresites.ui.form.questions import main_aims, specialist_aims
from caresites.ui.job import Job, eased
from caresites.ui.settings import Settings


def parameters(driver):
    return driver.dialog.form.settings().parameters


def shown_texts(page):
    return [label.text() for label in page.findChildren(QLabel) if label.isVisible()]


def add_rule(driver, words):
    driver.turn_to(driver.dialog.form)
    fields = driver.dialog.form.fields
    fields.steps[-1].header.setChecked(True)
    next(each for each in fields.rules.menu.actions() if words in each.text() and each.isVisible()).trigger()


def test_a_new_plan_adds_sites_at_a_typical_pace_for_the_papers_aim_with_no_rule(driver):
    form = driver.dialog.form
    assert (form.jobs.job, parameters(driver)["AIM"], parameters(driver)["PACE"]) == (Job.ADD, 0, 1)
    assert form.fields.rules.added == set()


@pytest.mark.parametrize(
    ("job", "sites", "words"),
    [
        ("add", ("a", "b", "c"), ["Open 1 site", "Clinic C", "No site closes."]),
        ("close", ("b",), ["Close 1 site", "Clinic A"]),
        ("move", ("b", "c"), ["Open 1 site", "Clinic C", "Close 1 site", "Clinic A"]),
    ],
)
def test_a_job_needs_only_its_own_number_and_the_result_names_the_sites(driver, job, sites, words):
    fill_example(driver, MIN_WORKLOAD=0)
    driver.job(job, 1)
    scenario = driver.run()
    assert (scenario.name, scenario.plan.site_ids) == (f"Plan 1: {job} 1", sites)
    assert [text for text in shown_texts(driver.dialog.result) if text in words][: len(words)] == words
    driver.dialog.form.reset()
    driver.dialog.form.show_settings(scenario.settings)
    assert (driver.dialog.form.jobs.job.value, driver.dialog.form.settings()) == (job, scenario.settings)


def test_adding_closes_no_site_even_if_one_is_below_the_minimum_today(driver):
    fill_example(driver, MIN_WORKLOAD=700)
    driver.job("add", 1)
    assert driver.run().plan.site_ids == ("a", "b", "c")


def test_the_job_counts_todays_sites_in_both_layers_and_follows_another_sites_layer(driver):
    today = make_layer("Point", [{"wkt": "POINT(11 50)", "name": "Far"}], name="today")
    fill_example(driver, COST_SOURCE=2, EXISTING="code = 'a'", EXISTING_SITES=today, MIN_WORKLOAD=0)
    driver.job("add", 1)
    driver.set(SITES=QgsProject.instance().addMapLayer(example_sites()))
    assert (parameters(driver)["FACILITIES"], parameters(driver)["MAX_CLOSURES"]) == (3, 0)
    assert [site.name for site in driver.run().summary.sites if site.open_today and site.is_open] == [
        "Clinic A",
        "Far",
    ]


def test_a_rule_that_loses_its_sites_with_their_layer_stops_the_run(driver):
    fill_example(driver, SITES=example_sites(main=[1, 0, 0]), REQUIRED="main = 1")
    driver.set(SITES=QgsProject.instance().addMapLayer(example_sites()))
    driver.start()
    assert not driver.dialog.planner.runner.busy
    assert driver.remark("REQUIRED") == "Fill this in, or remove the rule."


@pytest.mark.parametrize(
    ("job", "number", "changes", "name", "words"),
    [
        ("add", 2, {}, "CHANGE", "Only 1 site can be added."),
        ("close", 2, {}, "CHANGE", "At least one of today's 2 sites must stay open."),
        ("move", "1.5", {}, "CHANGE", "Enter a whole number."),
        ("move", 1, {"EXISTING": "true"}, "CHANGE", "Every site is open today."),
        ("add", 1, {"EXISTING": None}, "EXISTING", "Say which sites are open today"),
        ("add", 1, {"EXISTING": "code = 'z'"}, "EXISTING", "Say which sites are open today"),
    ],
)
def test_a_job_that_cannot_be_done_says_why_before_any_run(driver, job, number, changes, name, words):
    fill_example(driver, **changes)
    driver.job(job, number)
    driver.start()
    assert not driver.dialog.planner.runner.busy
    assert driver.remark(name).startswith(words)


def test_a_model_that_chooses_its_own_number_of_sites_closes_none_under_another_job(driver):
    fill_example(driver)
    driver.job("add", 1)
    driver.ask("fewest sites")
    driver.start()
    assert "Plan from scratch" in driver.remark("CHANGE")


def test_a_rule_takes_room_and_effect_only_between_being_added_and_removed(driver):
    fill_example(driver, MIN_WORKLOAD=0)
    rules = driver.dialog.form.fields.rules
    add_rule(driver, "No one drops out")
    assert [name for name, row in rules.rows.items() if row.isVisible()] == ["KEEP_IN_REACH"]
    assert "a" in driver.run().plan.site_ids  # only a reaches area 1
    driver.editor("KEEP_IN_REACH")
    rules.offers["KEEP_IN_REACH"].trigger()
    assert not any(row.isVisible() for row in rules.rows.values())
    assert driver.run().plan.site_ids == ("b", "c")


def test_a_rule_that_is_still_blank_outlives_a_change_of_aim(driver):
    fill_example(driver)
    add_rule(driver, "stand apart")
    driver.ask("within capacities")
    assert driver.dialog.form.check()["MIN_SPACING"].blocks


def test_a_warning_about_the_plan_has_a_button_that_solves_again_with_its_remedy(driver):
    fill_example(driver, MIN_WORKLOAD=0)
    first = driver.run()
    assert "loses_reach" in [each.kind for each in first.summary.alerts if each.about_plan]
    mended = driver.press("Let no one drop")
    assert "a" in mended.plan.site_ids
    assert "loses_reach" not in [each.kind for each in mended.summary.alerts]
    assert driver.dialog.form.fields.rules.added == {"KEEP_IN_REACH"}
    assert list(driver.dialog.library.scenarios) == [first.id, mended.id]


def test_rules_that_conflict_are_named_with_a_button_for_the_nearest_that_works(driver):
    """Each site alone reaches some area, so none of today's can close while all stay in reach."""
    fill_example(driver, MIN_WORKLOAD=0, KEEP_IN_REACH=True)
    driver.job("close", 1)
    driver.start()
    driver.finish()
    assert (driver.scenario, re.search("[A-Z]+_[A-Z]+", driver.message)) == (None, None)
    click(driver.dialog.status.remedies[0])
    driver.finish()
    assert driver.scenario is not None, driver.message


def test_a_remedy_that_keeps_more_sites_leaves_a_job_of_closing_one_of_closing():
    asked = Settings("locate", {"FACILITIES": 7, "MAX_CLOSURES": 15}, sites_today=22)
    label, settings = eased(asked, Remedy("ask for 15 sites", {"FACILITIES": 15}))
    assert (str(label), settings.parameters) == ("Try closing 7 sites", {"FACILITIES": 15, "MAX_CLOSURES": 7})


def test_the_second_opinion_is_one_click_away_and_keeps_the_job_and_the_rules(driver):
    fill_example(driver, MIN_WORKLOAD=100, COST_SOURCE=2, DEFAULT_SPEED=5)
    driver.job("move", 1)
    first = driver.run()
    second = driver.press("Second opinion")
    assert second.name == "Plan 2: move 1, short trips"
    kept = ("FACILITIES", "MAX_CLOSURES", "MIN_WORKLOAD")
    assert [second.settings.parameters[name] for name in ("AIM", *kept)] == [1, 2, 1, 100]
    assert second.plan.mean_trip <= first.plan.mean_trip


def test_the_workloads_of_a_plan_with_capacities_keep_to_them(driver):
    fill_example(driver, COST_SOURCE=2, MIN_WORKLOAD=0)
    driver.ask("within capacities")
    driver.type("CAPACITY", 1400)
    assert [site.workload for site in driver.run().summary.sites if site.is_open] == pytest.approx(
        [1400, 1400]
    )


def test_no_word_of_the_form_is_a_symbol_a_parameters_name_or_a_cost_of_travel(driver):
    texts, names = set(), set()
    for aim in (main_aims()[0], *specialist_aims()[::2], None):
        driver.job("score") if aim is None else driver.ask(aim.text)
        names.update(driver.dialog.form.fields.rows)
        for widget in driver.dialog.form.findChildren(QWidget):
            if type(widget).__module__.startswith(("caresites", "PyQt")):
                texts.add(widget.toolTip())
                texts.add(widget.text() if isinstance(widget, (QLabel, QAbstractButton)) else "")
            if type(widget) is QComboBox:
                texts.update(map(widget.itemText, range(widget.count())))
    assert len(texts) > 150
    jargon = re.compile(rf"[α-ω]|\b({'|'.join(names)}|[Cc]osts?)\b")
    about_money = re.compile("currency|budget|to spend|opening each|machine|size or cost")
    assert sorted(text for text in texts if jargon.search(text) and not about_money.search(text)) == []


def test_help_opens_the_guide_and_its_tutorial(driver):
    click(driver.dialog.help)
    window = driver.dialog.help_window
    assert window.pages.toPlainText().startswith("The dialog")
    window.open("tutorial.md")
    assert "Try with sample data" in window.pages.toPlainText()
    window.close()


def test_the_rules_on_zones_share_one_field_and_ask_for_zones_before_any_run(driver):
    fill_example(driver, SITES=example_sites(trust=["West", "East", "East"]), MIN_WORKLOAD=0)
    rules = driver.dialog.form.fields.rules
    add_rule(driver, "in every zone")
    add_rule(driver, "last site")
    rules.offers["MIN_PER_ZONE"].trigger()
    assert [name for name, row in rules.rows.items() if row.isVisible()] == ["KEEP_ZONES", "SITE_ZONE"]
    assert driver.dialog.form.check()["SITE_ZONE"].blocks
    driver.set(SITE_ZONE="trust")
    assert "a" in driver.run().plan.site_ids
    driver.job("add", 1)
    assert parameters(driver).keys().isdisjoint({"KEEP_ZONES", "SITE_ZONE"})


def test_a_plan_under_a_rule_on_zones_rests_on_the_zones_and_another_does_not(driver):
    areas, bases = fill_example(driver, MIN_WORKLOAD=0, ZONE="district")["DEMAND"], []
    for district in ("West", "North"):
        with edit(areas):
            areas.changeAttributeValue(1, areas.fields().indexOf("district"), district)
        free = driver.run().plan.basis
        add_rule(driver, "last site")
        bases.append((free, driver.run().plan.basis))
        driver.editor("KEEP_ZONES")
        driver.dialog.form.fields.rules.offers["KEEP_ZONES"].trigger()
    assert [before == after for before, after in zip(*bases)] == [True, False]
