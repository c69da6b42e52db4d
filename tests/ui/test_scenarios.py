"""Scenarios in saved projects, in reports and as copied commands."""

import json
import shlex
import shutil
from pathlib import Path

import pytest
from qgis.core import QgsProject, QgsVectorFileWriter, QgsVectorLayer, edit
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QApplication, QLabel

from caresites.core.base.notice import Language, speaking
from caresites.tests.support import pseudo
from caresites.tests.support.data import ROOT
from caresites.tests.support.dialogs import fill_example, line, open_dialog
from caresites.tests.support.driving import choose, click, tree, wait_until
from caresites.tests.support.layers import records, run
from caresites.tests.support.plans import example_parameters, example_sites
from caresites.ui.scenarios import store
from caresites.ui.scenarios.layers import layers_of

VERSION_1 = Path(__file__).with_name("scenario_version_1.json")


def example_files(folder):
    """The example's layers as files, which a reopened project finds again."""
    saved = {}
    for name, layer in example_parameters().items():
        if isinstance(layer, QgsVectorLayer):
            path = str(folder / f"{name}.gpkg")
            options = QgsVectorFileWriter.SaveVectorOptions()
            QgsVectorFileWriter.writeAsVectorFormatV3(layer, path, layer.transformContext(), options)
            saved[name] = QgsVectorLayer(path, layer.name())
    return saved


def reopen(path):
    project = QgsProject.instance()
    assert project.write(str(path))
    project.clear()
    assert project.read(str(path))


def contents(scenario):
    return {
        role: (layer.name(), records(layer), layer.renderer() and layer.renderer().dump())
        for role, layer in layers_of(QgsProject.instance(), scenario.id).items()
    }


@pytest.mark.parametrize("suffix", ["qgz", "qgs"])
def test_scenarios_open_whole_after_the_project_is_closed(driver, tmp_path, suffix):
    fill_example(driver, **example_files(tmp_path), ZONE="district")
    first = driver.run()
    driver.command("client flows")
    tradeoff = driver.trace()
    trial = driver.what_if("b", driver.dialog.what_if.rule_out)
    before = [contents(first), contents(trial)]
    assert set(before[0]) == {"sites", "access", "flows", "problems"}
    reopen(tmp_path / f"project.{suffix}")
    library = driver.dialog.library
    assert (list(library.scenarios.values()), library.tradeoff) == ([first, trial], tradeoff)
    assert [contents(first), contents(trial)] == before
    assert driver.dialog.form.settings() == driver.scenario.settings == trial.settings
    assert not QgsProject.instance().isDirty()
    choose(driver.dialog.result.views, "Trips today")
    assert tree(QgsProject.instance()) == {trial.name: ["Sites today", "Trips today"]}
    assert driver.what_if("a", driver.dialog.what_if.pin).plan.site_ids == ("a", "c")


def test_the_project_file_alone_carries_the_results(tmp_path):
    with open_dialog() as driver:
        fill_example(driver)
        scenario = driver.run()
        before = contents(scenario)
        QgsProject.instance().write(str(tmp_path / "made.qgz"))
    QgsProject.instance().clear()
    (tmp_path / "elsewhere").mkdir()
    QgsProject.instance().read(shutil.move(str(tmp_path / "made.qgz"), tmp_path / "elsewhere"))
    with open_dialog() as driver:
        assert (driver.scenario, contents(scenario)) == (scenario, before)


def test_a_reopened_scenario_gets_its_report_only_while_the_data_give_that_plan(driver, tmp_path):
    fill_example(driver, **example_files(tmp_path))
    driver.run()
    reopen(tmp_path / "project.qgz")
    report = tmp_path / "report.html"
    driver.dialog.planner.report(driver.scenario, report)
    driver.finish()
    written = report.read_text()
    assert "96.4% of clients" in written
    areas = QgsProject.instance().mapLayer(driver.scenario.settings.parameters["DEMAND"])
    with edit(areas):
        areas.changeAttributeValue(1, areas.fields().lookupField("people"), 101.0)
    driver.dialog.planner.report(driver.scenario, report)
    driver.finish()
    assert driver.message.startswith('Out of date: "areas" changed')
    assert report.read_text() == written


@pytest.mark.parametrize("command", ["report", "trade-off"])
def test_a_stored_proof_is_not_repeated_once_a_better_site_may_open(driver, tmp_path, command):
    """With b ruled out, a and c are best. Their figures stay the same when b comes back."""
    sites = example_sites(unfit=[0, 1, 0])
    fill_example(driver, SITES=sites, EXCLUDED="unfit = 1")
    scenario, planner = driver.run(), driver.dialog.planner
    assert (scenario.plan.site_ids, scenario.plan.proven) == (("a", "c"), True)
    tradeoff = driver.trace()
    planner.forget()
    with edit(sites):
        sites.changeAttributeValue(2, sites.fields().lookupField("unfit"), 0)
    if command == "report":
        planner.report(scenario, tmp_path / "report.html")
    else:
        planner.show_option(tradeoff, tradeoff.frontier[0])
    driver.finish()
    assert driver.message.startswith('Out of date: "sites" changed')
    assert driver.scenario is scenario
    assert not (tmp_path / "report.html").exists()


def test_a_scenario_whose_input_is_gone_still_shows_but_is_not_solved(driver):
    sites = fill_example(driver)["SITES"]
    first = driver.run()
    QgsProject.instance().removeMapLayer(sites.id())
    assert driver.what_if("b", driver.dialog.what_if.rule_out) is first
    assert "no longer in the project" in driver.message


def test_removed_result_layers_can_be_made_again(driver):
    fill_example(driver)
    scenario, project = driver.run(), QgsProject.instance()
    before, shown = contents(scenario), tree(project)
    project.removeMapLayers([layer.id() for layer in layers_of(project, scenario.id).values()])
    project.layerTreeRoot().removeChildNode(project.layerTreeRoot().findGroup("Plan 1"))
    driver.command("layers again")
    assert (contents(scenario), tree(project)) == (before, shown)


def test_deleting_a_scenario_spares_the_planners_own_layers(driver):
    fill_example(driver)
    scenario, project = driver.run(), QgsProject.instance()
    own = project.addMapLayer(example_sites(), False)
    project.layerTreeRoot().findGroup("Plan 1").addLayer(own)
    driver.dialog.library.remove(scenario)
    assert tree(project) == {"Plan 1": ["sites"]}
    assert not any(path.endswith(".gpkg") for path in project.attachedFiles())
    assert store.read(project).scenarios == []
    assert driver.dialog.tabs.currentWidget() is driver.dialog.form


def test_a_scenario_of_version_1_opens():
    QgsProject.instance().writeEntry("caresites", "scenarios/s1", VERSION_1.read_text())
    with open_dialog() as driver:
        assert (driver.scenario.name, driver.scenario.plan.site_ids) == (
            "Plan 1, without Clinic B",
            ("a", "c"),
        )
        assert line(driver.scenario, "Coverage") == ("75.00%", "78.57%")
        for page in (driver.dialog.what_if, driver.dialog.compare):
            driver.turn_to(page)
        settings = driver.dialog.form.settings()
        assert (settings.parameters["MIN_WORKLOAD"], settings.ruled_out) == (700, ("b",))


@pytest.mark.parametrize(
    ("entry", "words"),
    [('{"version": 4, "novel": [1]}', "newer CareSites"), ('{"version": 1}', "Damaged"), ("[", "Damaged")],
)
def test_a_scenario_that_cannot_be_read_is_refused_and_preserved(tmp_path, entry, words):
    QgsProject.instance().writeEntry("caresites", "scenarios/s1", entry)
    with open_dialog() as driver:
        assert words in driver.message
        fill_example(driver)
        driver.run()
        reopen(tmp_path / "project.qgz")
        assert driver.scenario.name == "Plan 1"
    assert QgsProject.instance().readEntry("caresites", "scenarios/s1") == (entry, True)


def test_a_scenario_is_stored_as_keys_and_numbers_and_is_read_in_another_language(driver):
    fill_example(driver)
    made, project = driver.run(), QgsProject.instance()
    document = json.loads(project.readEntry("caresites", f"scenarios/{made.id}")[0])
    (coverage,) = (each for each in document["summary"]["lines"] if each["label"]["key"] == "Coverage")
    assert (document["version"], coverage["today"]) == (3, {"value": 0.75, "form": "percent"})
    assert "75.0" not in json.dumps([document["summary"][name] for name in ("headline", "beside", "trips")])
    (opened,) = store.read(project).scenarios
    assert opened == made
    with speaking(Language(lambda template, plural, n: f"<{template}>", ",", ".")):
        told = [opened.summary.headline, opened.summary.statement, *opened.summary.findings]
        assert {str(each)[0] for each in told} == {"<"}
        assert "75,0%" in str(opened.summary.beside[0])
        assert opened.summary.lines[0].key == "Open sites"


def test_a_stored_sentence_that_lacks_a_figure_counts_as_damage(driver):
    fill_example(driver)
    key, project = f"scenarios/{driver.run().id}", QgsProject.instance()
    document = json.loads(project.readEntry("caresites", key)[0])
    document["summary"]["headline"]["figures"] = {}
    project.writeEntry("caresites", key, json.dumps(document))
    assert store.read(project) == store.Stored(damaged=1)


def test_a_copied_call_and_a_copied_command_repeat_a_what_if(driver, tmp_path, monkeypatch):
    import processing

    # The pin overrules the expression that rules a out, and the ruling the one that requires b.
    fill_example(
        driver, **example_files(tmp_path), REQUIRED="code = 'b' -- the hospital", EXCLUDED="code = 'a'"
    )
    driver.run()
    driver.dialog.planner.what_if(
        driver.scenario, driver.scenario.settings.with_pin("b", False).with_pin("a", True)
    )
    driver.finish()
    driver.command("processing.run")
    called = eval(QApplication.clipboard().text(), {"processing": processing})
    driver.command("qgis_process")
    words = shlex.split(QApplication.clipboard().text())
    monkeypatch.chdir(tmp_path)
    commanded = run("locate", **dict(word.split("=", 1) for word in words[4:]))
    assert words[:4] == ["qgis_process", "run", "caresites:locate", "--"]
    for result in (called, commanded):
        assert [row["site_id"] for row in records(result["OUTPUT_SITES"])] == ["a", "c"]


def test_names_from_the_data_stay_text(driver):
    name = "<img src=x> & 'Co' {0}\x01"
    fill_example(driver, SITES=example_sites(label=["A", name, "C"]), SITE_NAME="label")
    driver.run()
    trial = driver.what_if("b", driver.dialog.what_if.rule_out)
    showing = [label for label in driver.dialog.findChildren(QLabel) if name in label.text()]
    assert showing
    assert {label.textFormat() for label in showing} == {Qt.TextFormat.PlainText}
    stored = QgsProject.instance().readEntry("caresites", f"scenarios/{trial.id}")[0]
    assert json.loads(stored)["name"] == f"Plan 1, without {name}"


def test_the_sample_gives_the_tutorials_plan_and_its_cached_costs_count_as_the_same_data(driver, tmp_path):
    driver.dialog.load_sample()
    driver.finish()
    scenario = driver.run()
    tutorial = " ".join((ROOT / "docs/guide/tutorial.md").read_text(encoding="utf-8").split())
    told = [each.name for each in scenario.summary.openings]
    told += [f"from {scenario.summary.trips[0].today} to {scenario.summary.trips[0].plan} minutes"]
    assert [each for each in told if each not in tutorial] == []
    driver.dialog.planner.forget()
    driver.dialog.planner.report(scenario, tmp_path / "report.html")
    driver.finish()
    assert "no plan scores better" in (tmp_path / "report.html").read_text()


def compared(driver):
    """The Compare page as its Copy button gives it."""
    driver.turn_to(driver.dialog.compare)
    click(driver.dialog.compare.copy)
    rows = [row.split("\t") for row in QApplication.clipboard().text().splitlines()]
    return {row[0]: row[1:] for row in rows}


@pytest.mark.parametrize("reopened", [False, True])
def test_a_plan_is_marked_once_its_population_is_edited_and_can_be_run_again(driver, tmp_path, reopened):
    fill_example(driver, **example_files(tmp_path))
    result, scenario = driver.dialog.result, driver.run()
    areas = QgsProject.instance().mapLayer(scenario.settings.parameters["DEMAND"])
    with edit(areas):
        areas.changeAttributeValue(1, areas.fields().lookupField("district"), "unused")
    assert "Its data" not in compared(driver)
    driver.turn_to(result)
    assert not result.again.isVisible()
    with edit(areas):
        areas.changeAttributeValue(1, areas.fields().lookupField("people"), 101.0)
    if reopened:
        reopen(tmp_path / "project.qgz")
    wait_until(result.again.isVisible, 5)
    assert result.outdated.text().startswith('Out of date: "areas" changed')
    click(result.again)
    driver.finish()
    assert not result.again.isVisible()
    assert compared(driver)["Its data"] == ["", "Out of date", "", "Current"]


def test_an_unchanged_project_is_not_marked_after_it_is_reopened(driver, tmp_path):
    fill_example(driver, **example_files(tmp_path))
    driver.run()
    reopen(tmp_path / "project.qgz")
    assert "Its data" not in compared(driver)


def test_the_comparison_copies_as_a_table_in_which_names_stay_text(driver):
    fill_example(driver, SITES=example_sites(label=["=1+1", "B", "<b>C\tD"]), SITE_NAME="label")
    driver.run()
    table = compared(driver)
    assert (table[""], table["Clients within 30 cost units"]) == (["Today", "Plan 1"], ["75.0%", "96.4%"])
    assert (table["'=1+1"], table["<b>C D"]) == (["", "Closes"], ["", "Opens"])
    assert "<td>&lt;b&gt;C" in QApplication.clipboard().mimeData().html()


def test_no_two_layers_of_the_scenarios_share_a_name(driver):
    fill_example(driver)
    first, second = driver.run(), driver.run()
    driver.dialog.library.keep(second, "North")
    names = [layer.name() for layer in QgsProject.instance().mapLayers().values()]
    assert len(set(names)) == len(names)
    sites = [layers_of(QgsProject.instance(), each.id)["sites"].name() for each in (first, second)]
    assert sites == ["Sites (Plan 1)", "Sites (North)"]


@pytest.mark.parametrize("saved_in_english", [True, False])
def test_a_project_saved_in_one_language_opens_in_another(tmp_path, saved_in_english):
    project, path = QgsProject.instance(), tmp_path / "project.qgs"
    with pseudo.as_french(in_qgis=not saved_in_english), open_dialog() as driver:
        fill_example(driver, MIN_WORKLOAD=250)
        made = driver.run()
        stored = json.loads(project.readEntry("caresites", f"scenarios/{made.id}")[0])
        assert project.write(str(path))
    # Its name is the planner's own.
    assert pseudo.LETTER not in json.dumps({**stored, "name": ""}, ensure_ascii=False)
    with pseudo.as_french(in_qgis=saved_in_english), open_dialog() as driver:
        reopen(path)
        assert (driver.scenario.plan, driver.scenario.settings) == (made.plan, made.settings)
        assert (pseudo.LETTER in str(driver.scenario.summary.headline)) is saved_in_english
