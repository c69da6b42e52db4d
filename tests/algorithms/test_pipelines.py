"""The tools inside models, batches and background tasks."""

import time

import pytest
from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingModelAlgorithm,
    QgsProject,
)

from caresites.gis.outputs.sample import Sample
from caresites.tests.support.data import ROOT
from caresites.tests.support.layers import Log, records, run
from caresites.tests.support.plans import example_parameters


def test_the_example_model_gives_the_plan_of_the_tool_and_passes_numbers_on():
    import processing

    sample = Sample().layers()
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(ROOT / "docs" / "examples" / "clinic-sites.model3"))
    # The model builder rejects a saved model that lacks a parameter, so later ones must be optional.
    assert model.validate() == (True, [])
    inputs = {"areas": sample.demand, "sites": sample.sites, "roads": sample.network}
    outputs = {each.description(): each.name() for each in model.destinationParameterDefinitions()}
    modelled = processing.run(
        model,
        {**inputs, "clients": "clients", "speed": "speed_kmh", "facilities": 8}
        | dict.fromkeys(outputs.values(), "TEMPORARY_OUTPUT"),
        feedback=Log(),
    )
    direct = run(
        "locate",
        DEMAND=sample.demand,
        POPULATION="clients",
        SITES=sample.sites,
        NETWORK=sample.network,
        SPEED_FIELD="speed_kmh",
        FACILITIES=8,
        MIN_WORKLOAD=4000,
        OUTPUT_SITES="memory:",
    )
    sites = records(modelled[outputs["Sites"]])
    assert [row["code"] for row in sites] == [row["code"] for row in records(direct["OUTPUT_SITES"])]
    assert [row["plan_cover"] for row in sites] == pytest.approx([direct["COVERAGE"]] * 8, abs=1e-6)
    assert modelled[outputs["Accessibility"]].renderer().legendSymbolItems()[0].label() == "Out of reach"


def test_selected_features_only_uses_the_selection():
    parameters = example_parameters(FACILITIES=2, OUTPUT_SITES="memory:")
    sites = QgsProject.instance().addMapLayer(parameters["SITES"])
    sites.selectByExpression("code != 'b'")
    parameters["SITES"] = QgsProcessingFeatureSourceDefinition(sites.id(), selectedFeaturesOnly=True)
    result = run("locate", **parameters)
    assert [row["site_id"] for row in records(result["OUTPUT_SITES"])] == ["a", "c"]
    assert result["OBJECTIVE"] == pytest.approx(25.221726)


def test_one_tool_object_runs_a_batch_of_rows(tmp_path):
    """As QGIS's batch dialog does it: one algorithm, and a fresh context and file for each row."""
    from processing.gui.AlgorithmExecutor import execute

    tool = QgsApplication.processingRegistry().createAlgorithmById("caresites:locate")
    chosen = []
    for row, facilities in enumerate([1, 4, 2]):
        parameters = example_parameters(FACILITIES=facilities, OUTPUT_SITES=str(tmp_path / f"{row}.gpkg"))
        succeeded, results = execute(tool, parameters, QgsProcessingContext(), Log())
        chosen.append([site["site_id"] for site in records(results["OUTPUT_SITES"])] if succeeded else None)
    assert chosen == [["b"], None, ["b", "c"]]


def test_a_background_task_survives_the_removal_of_its_layers():
    project = QgsProject.instance()
    parameters = example_parameters(FACILITIES=2, OUTPUT_AREAS="memory:")
    for name in ("DEMAND", "SITES", "MATRIX", "SITE_MATRIX"):
        parameters[name] = project.addMapLayer(parameters[name]).id()
    context, log, finished = QgsProcessingContext(), Log(), []
    context.setProject(project)
    tool = QgsApplication.processingRegistry().algorithmById("caresites:locate")
    task = QgsProcessingAlgRunnerTask(tool, parameters, context, log)
    task.executed.connect(lambda succeeded, results: finished.append((succeeded, results)))
    project.removeAllMapLayers()
    QgsApplication.taskManager().addTask(task)
    give_up = time.monotonic() + 120
    while not finished and time.monotonic() < give_up:
        QgsApplication.processEvents()
        time.sleep(0.01)
    ((succeeded, results),) = finished
    assert succeeded, log.text
    assert results["OBJECTIVE"] == pytest.approx(30.614583)
    assert len(records(context.getMapLayer(results["OUTPUT_AREAS"]))) == 7
