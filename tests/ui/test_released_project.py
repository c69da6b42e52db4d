"""The projects that the releases saved: the generated sample, with its scenarios and a trade-off."""

import json
import shutil
from dataclasses import asdict

import pytest
from qgis.core import QgsProject, edit

from caresites.core.presenting.summary import Number
from caresites.tests.support.data import real_data
from caresites.tests.support.dialogs import open_dialog
from caresites.tests.support.driving import choose, click, tree
from caresites.ui.scenarios import store
from caresites.ui.scenarios.comparison import sheet
from caresites.ui.scenarios.layers import layers_of
from caresites.ui.work import studies


@pytest.fixture
def release():
    return "40d50ea"


@pytest.fixture
def project(tmp_path, release):
    copy = shutil.copy(real_data(f"../released/sample-{release}.qgz"), tmp_path)
    assert QgsProject.instance().read(str(copy))
    return QgsProject.instance()


def saved(project, key, version=1):
    document = json.loads(project.readEntry("caresites", key)[0])
    assert document.pop("version") == version
    return document


def assert_holds(opened, document, where=""):
    """Every saved value is there. A newer format may hold more."""
    if isinstance(document, dict):
        for key, value in document.items():
            assert_holds(opened[key], value, f"{where}/{key}")
    elif isinstance(document, list):
        assert len(opened) == len(document), where
        for part, value in zip(opened, document):
            assert_holds(part, value, where)
    elif isinstance(opened, dict):  # a figure, which was saved as its text
        assert str(Number(**opened)) == document, where
    else:
        assert opened == document, where


def test_its_nine_scenarios_and_its_tradeoff_open_whole(project):
    documents = [saved(project, f"scenarios/{key}") for key in project.entryList("caresites", "scenarios")]
    with open_dialog() as driver:
        dialog, library = driver.dialog, driver.dialog.library
        assert (len(documents), len(library.scenarios), library.unreadable) == (9, 9, "")
        assert_holds(asdict(library.tradeoff), saved(project, "tradeoff_1"))
        assert not project.isDirty()
        assert not any(map(dialog.planner.freshness.changed_layers, library.scenarios.values()))
        for document in documents:
            library.select(document["id"])
            assert_holds(asdict(driver.scenario), document)
            layers = layers_of(project, document["id"])
            assert {each["site_id"] for each in layers["sites"].getFeatures()} == set(
                document["plan"]["site_ids"]
            )
            assert layers["access"].featureCount() == 2000
            for page in (dialog.result, dialog.what_if, dialog.compare):
                driver.turn_to(page)
            if document["trial_of"] is None:
                in_form, asked = dialog.form.settings(), document["settings"]
                assert (in_form.tool, list(in_form.ruled_out)) == (asked["tool"], asked["ruled_out"])
                assert_holds(in_form.parameters, asked["parameters"])
        dialog.tradeoff.kind.setCurrentIndex(1)
        assert len(dialog.tradeoff.chart.points) == 9
        assert "Coverage can fall" in dialog.tradeoff.notes.text()
        dialog.tradeoff.kind.setCurrentIndex(2)
        assert len(dialog.tradeoff.chart.points) == 8


@pytest.mark.parametrize("release", ["28fae92"])
def test_the_second_releases_project_opens_whole_and_is_compared_with_a_new_plan_row_by_row(project):
    keys = project.entryList("caresites", "scenarios")
    documents = [saved(project, f"scenarios/{key}", 2) for key in keys]
    with open_dialog() as driver:
        dialog, library = driver.dialog, driver.dialog.library
        assert (len(documents), len(library.scenarios), library.unreadable) == (4, 4, "")
        assert_holds(asdict(library.tradeoff), saved(project, "tradeoff_2", 2))
        for document in documents:
            library.select(document["id"])
            assert_holds(asdict(driver.scenario), document)
            for page in (dialog.result, dialog.compare, dialog.tradeoff):
                driver.turn_to(page)
        assert not project.isDirty()
        (old,) = (each for each in library.scenarios.values() if str(each.summary.trips[0].plan) == "20.7")
        assert (old.summary.trips[3].today.value, old.summary.lines[4].today.value) == (0.703, 47_583)
        library.select(old.id)
        choose(dialog.result.views, "Trips today")
        assert tree(project)[old.name] == ["Sites today", "Trips today"]
        library.keep(old, old.name)
        assert saved(project, f"scenarios/{old.id}", 3)
        assert library.scenarios[old.id] in store.read(project).scenarios
        dialog.form.show_settings(old.settings)
        new = driver.run()
        rows = dict(sheet([old, new], new, {}).rows)
        assert [line.key for line in old.summary.trips if rows[line.key].count("–")] == []
        assert rows["Mean trip (minutes)"][1:] == ["20.7", "20.7"]


def test_other_travel_times_are_put_down_to_the_corrected_roads_and_not_to_the_data(
    project, tmp_path, monkeypatch
):
    """The sample's roads have none of the faults that were corrected, so a slower pace stands in for one."""
    with open_dialog() as driver:
        dialog = driver.dialog
        first = next(iter(dialog.library.scenarios.values()))
        dialog.library.select(first.id)
        assert dialog.result.outdated.text().startswith("The road rules of CareSites have been corrected")
        dialog.planner.report(first, tmp_path / "tables.xlsx")
        driver.finish()
        assert driver.message.startswith("The report is saved")

        read = studies.read_study_input
        monkeypatch.setattr(
            studies, "read_study_input", lambda _: read(first.settings.with_parameters(PACE=1).values())
        )
        dialog.planner.forget()
        dialog.planner.report(first, tmp_path / "tables.xlsx")
        driver.finish()
        assert driver.message.endswith("corrected since this was made, and now give other travel times.")
        click(dialog.status.remedies[0])
        assert dialog.planner.asked.parameters.items() >= first.settings.parameters.items()


def test_a_population_that_was_edited_before_the_project_was_opened_is_noticed(project):
    (areas,) = project.mapLayersByName("Generated areas")
    with edit(areas):
        areas.changeAttributeValue(1, areas.fields().lookupField("clients"), 12_345)
    with open_dialog() as driver:
        assert driver.dialog.result.outdated.text().startswith('Out of date: "Generated areas"')
