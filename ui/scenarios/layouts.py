"""Board papers as print layouts of the project. The layers of their maps are kept out of the layer tree."""

from __future__ import annotations

import itertools
from collections.abc import Mapping

from qgis.core import QgsPrintLayout, QgsProject, QgsVectorLayer

from ...gis.outputs.report import Report
from .. import attachments
from .layers import mark_as_result

# Saved in projects, on a layout and on each of its layers.
_PAPER_KEY = "caresites/paper"


def add(project: QgsProject, report: Report, layers: Mapping[str, QgsVectorLayer]) -> QgsPrintLayout:
    project.addMapLayers(list(layers.values()), False)
    layout, manager = report.print_layout(project, layers), project.layoutManager()
    names = itertools.chain([layout.name()], (f"{layout.name()} ({each})" for each in itertools.count(2)))
    layout.setName(next(name for name in names if manager.layoutByName(name) is None))
    layout.setCustomProperty(_PAPER_KEY, [layer.id() for layer in layers.values()])
    for role, layer in layers.items():
        mark_as_result(layer, role, layout.name())
        layer.setCustomProperty(_PAPER_KEY, True)
    manager.addLayout(layout)
    drop_unused_layers(project)
    return layout


def drop_unused_layers(project: QgsProject) -> None:
    """Nobody could see or remove the layers of a paper that was deleted."""
    listed = [each.customProperty(_PAPER_KEY) or [] for each in project.layoutManager().printLayouts()]
    used = {layer_id for ids in listed for layer_id in ([ids] if isinstance(ids, str) else ids)}
    layers = project.mapLayers().items()
    project.removeMapLayers(
        [key for key, layer in layers if layer.customProperty(_PAPER_KEY) and key not in used]
    )
    attachments.drop_unused(project)
