"""A tool inside a model, a batch row or a selection, beside the same tool run from the toolbox.

Method: `caresites:locate` on the generated sample with straight-line costs, so that no cost cache
is involved. The four ways take turns for nine rounds, and each is judged by its fastest round.
"No slower" allows 10% for timing noise.
"""

from __future__ import annotations

import sys
from collections.abc import Callable
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProject,
)

from .. import classFactory
from ..gis.base.headless import start_qgis
from ..gis.outputs.sample import SETTINGS, Sample
from .harness import Targets, timed

TOOL = "caresites:locate"
OUTPUTS = ("OUTPUT_SITES", "OUTPUT_AREAS")
ROUNDS = 9


def one_step_model(inputs: dict[str, Any]) -> QgsProcessingModelAlgorithm:
    step = QgsProcessingModelChildAlgorithm(TOOL)
    step.setChildId("step")
    for name, value in inputs.items():
        step.addParameterSources(name, [QgsProcessingModelChildParameterSource.fromStaticValue(value)])
    outputs = {name: QgsProcessingModelOutput(name) for name in OUTPUTS}
    for name, output in outputs.items():
        output.setChildId("step")
        output.setChildOutputName(name)
    step.setModelOutputs(outputs)
    model = QgsProcessingModelAlgorithm("one step")
    model.addChildAlgorithm(step)
    model.updateDestinationParameters()
    return model


def runner(tool: Any, parameters: dict[str, Any]) -> Callable[[], None]:
    """Both the toolbox and a batch row come down to this call."""
    outputs = [
        each.name() for each in tool.destinationParameterDefinitions() if each.name().endswith(OUTPUTS)
    ]

    def run() -> None:
        context = QgsProcessingContext()
        context.setProject(QgsProject.instance())
        asked = {**parameters, **dict.fromkeys(outputs, "TEMPORARY_OUTPUT")}
        results, succeeded = tool.run(asked, context, QgsProcessingFeedback())
        if not (succeeded and all(results.get(name) for name in outputs)):
            raise RuntimeError(f"{tool.name()} failed")

    return run


def main() -> int:
    start_qgis()
    plugin = classFactory(None)
    plugin.initProcessing()
    sample = Sample().layers()
    QgsProject.instance().addMapLayers([sample.demand, sample.sites])
    sample.demand.selectAll()
    inputs = {**SETTINGS, "DEMAND": sample.demand.id(), "SITES": sample.sites.id(), "COST_SOURCE": 2}
    selected = QgsProcessingFeatureSourceDefinition(sample.demand.id(), selectedFeaturesOnly=True)
    registry = QgsApplication.processingRegistry()
    ways = {
        "toolbox": lambda: runner(registry.createAlgorithmById(TOOL), inputs)(),
        "model": runner(one_step_model(inputs), {}),
        "batch row": runner(registry.createAlgorithmById(TOOL), inputs),
        "selected features": runner(registry.createAlgorithmById(TOOL), {**inputs, "DEMAND": selected}),
    }
    rounds = [{name: timed(way)[1] for name, way in ways.items()} for _ in range(ROUNDS)]
    fastest = {name: min(each[name] for each in rounds) for name in ways}
    toolbox = fastest.pop("toolbox")
    targets = Targets()
    for name, seconds in fastest.items():
        measured = f"{seconds:.2f} s against {toolbox:.2f} s, {seconds / toolbox:.2f} times"
        targets.check(f"{name} no slower than the toolbox", seconds <= 1.1 * toolbox, measured)
    return targets.exit_code


if __name__ == "__main__":
    sys.exit(main())
