"""A scenario's group of layers. Their files are attached to the project, so they are saved inside it.

Each map has a role, and is a named style of the layer of sites or of areas. A scenario that a release
made has a layer for each map.
"""

from __future__ import annotations

import json
import shutil
import tempfile
import weakref
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from enum import Enum
from functools import partial
from pathlib import Path

from qgis.core import QgsFields, QgsLayerTreeGroup, QgsLayerTreeNode, QgsMapLayer, QgsProject, QgsVectorLayer

from ...core.base.errors import CareSitesError
from ...core.base.monitor import Monitor
from ...core.base.notice import say
from ...gis.base.table import Table
from ...gis.outputs.writing.formats import write_table
from ...gis.outputs.writing.memory import dress
from ...gis.outputs.writing.targets import Target
from .. import attachments

# These names are saved in projects.
_GROUP_KEY, _ROLE_KEY = "caresites/scenario", "caresites/role"
_TITLE_KEY, _STYLES_KEY = "caresites/title", "caresites/styles"
_ON_REQUEST = ("flows", "catchments")
_TOP_TO_BOTTOM = ("sites", "problems", *_ON_REQUEST, "access")


class View(Enum):
    """The roles that each map shows, that of the areas last: trips, the second way's, and accessibility."""

    TRIPS = ("closed", "sites", "trips")
    TRIPS_TODAY = ("sites_today", "trips_today")
    TRIP_CHANGE = ("closed", "sites", "trip_change")
    SECOND = ("closed", "sites", "trips_2")
    SECOND_TODAY = ("sites_today", "trips_today_2")
    SECOND_CHANGE = ("closed", "sites", "trip_change_2")
    ACCESS = ("closed", "sites", "access")
    ACCESS_TODAY = ("sites_today", "today")
    ACCESS_CHANGE = ("closed", "sites", "change")


@dataclass(frozen=True)
class _File:
    table: Table
    path: Path
    fields: QgsFields


class Staged:
    """Tables written to a scratch folder by a worker. The folder goes when this object does.

    `styles` has, for the role of a table, the maps that its layer can show. They lend only titles and styles.
    """

    def __init__(
        self, tables: Mapping[str, Table], monitor: Monitor, styles: Mapping[str, Mapping[str, Table]] = {}
    ) -> None:
        self._folder = tempfile.TemporaryDirectory(prefix=attachments.FILE_MARK)
        # Left to itself the folder would warn as it goes, and a warning crashes a QGIS that is closing.
        weakref.finalize(self, self._folder.cleanup)
        self._files: dict[str, _File] = {}
        self._styles = styles
        for step, (role, table) in enumerate(tables.items()):
            path = Path(self._folder.name, f"{attachments.FILE_MARK}{role}.gpkg")
            with monitor.stage(step / len(tables), (step + 1) / len(tables)):
                self._files[role] = _File(
                    table, path, write_table(table, Target(role, path, role), path, monitor)
                )

    def attach(self, project: QgsProject) -> dict[str, QgsVectorLayer]:
        """Styled layers on the attached files, not yet in the project."""
        layers = {}
        for role, file in self._files.items():
            attached = project.createAttachedFile(file.path.name)
            shutil.copyfile(file.path, attached)
            options = QgsVectorLayer.LayerOptions(project.transformContext(), False)
            options.skipCrsValidation = True
            layer = QgsVectorLayer(attachments.source_of(attached), file.table.title, "ogr", options)
            if not layer.isValid():
                raise CareSitesError(
                    say('"{table}" could not be opened after writing.', table=file.table.title)
                )
            dress(layer, file.table, file.fields)
            if role in self._styles:
                _add_styles(layer, role, self._styles[role])
            layers[role] = layer
        self._folder.cleanup()
        return layers


def _add_styles(layer: QgsVectorLayer, role: str, maps: Mapping[str, Table]) -> None:
    """A style holds the layer's properties too, so they are set first."""
    manager = layer.styleManager()
    layer.setCustomProperty(_STYLES_KEY, json.dumps({each: table.title for each, table in maps.items()}))
    layer.setCustomProperty(_ROLE_KEY, role)
    layer.setReadOnly(True)
    manager.renameStyle(manager.currentStyle(), maps[role].title)
    for table in reversed(list(maps.values())):
        if table.style is not None:
            table.style(layer)
        layer.setCustomProperty(_TITLE_KEY, table.title)
        manager.addStyleFromLayer(table.title)


def _maps(layer: QgsMapLayer) -> dict[str, str]:
    """By role, the title of each map that the layer can show."""
    styles = json.loads(layer.customProperty(_STYLES_KEY) or "{}")
    return styles or {layer.customProperty(_ROLE_KEY): _title(layer)}


def views(project: QgsProject, scenario_id: str) -> dict[View, str]:
    """The maps that the scenario has, with their titles."""
    maps = {
        role: title
        for each in layers_of(project, scenario_id).values()
        for role, title in _maps(each).items()
    }
    return {view: maps[view.value[-1]] for view in View if view.value[-1] in maps}


def is_result(layer: QgsMapLayer) -> bool:
    return bool(layer.customProperty(_ROLE_KEY))


def mark_as_result(layer: QgsVectorLayer, role: str, owner: str) -> None:
    layer.setCustomProperty(_ROLE_KEY, role)
    layer.setReadOnly(True)
    _name(layer, owner)


def _groups(project: QgsProject) -> dict[str, QgsLayerTreeGroup]:
    found = project.layerTreeRoot().findGroups(True)
    return {group.customProperty(_GROUP_KEY): group for group in found if group.customProperty(_GROUP_KEY)}


def layers_of(project: QgsProject, scenario_id: str) -> dict[str, QgsVectorLayer]:
    """By role. The planner may have removed some, or put others in the group."""
    group = _groups(project).get(scenario_id)
    layers = [] if group is None else [node.layer() for node in group.findLayers()]
    return {each.customProperty(_ROLE_KEY): each for each in layers if each is not None and is_result(each)}


def add(project: QgsProject, scenario_id: str, name: str, layers: Mapping[str, QgsVectorLayer]) -> None:
    """Put layers into the scenario's group, in place of any in the same role. New areas replace every map."""
    group = _groups(project).get(scenario_id)
    if group is None:
        group = project.layerTreeRoot().insertGroup(0, name)
        group.setCustomProperty(_GROUP_KEY, scenario_id)
    earlier = layers_of(project, scenario_id)
    stale = earlier.keys() - _ON_REQUEST if "access" in layers else earlier.keys() & layers.keys()
    project.removeMapLayers([earlier[role].id() for role in stale])
    for role, layer in layers.items():
        mark_as_result(layer, role, name)
    name_by_style(layers.values())
    project.addMapLayers(list(layers.values()), False)
    for role in sorted(layers, key=_TOP_TO_BOTTOM.index):
        above = ("closed", "sites_today", *_TOP_TO_BOTTOM[: _TOP_TO_BOTTOM.index(role)])
        node = group.insertLayer(sum(each in above for each in layers_of(project, scenario_id)), layers[role])
        node.setItemVisibilityChecked(role in _ON_REQUEST)
        node.setExpanded(False)
    attachments.drop_unused(project)


def show(project: QgsProject, scenario_id: str, view: View) -> None:
    """Show one map of one scenario, with its legend, and fold the other scenarios away."""
    groups, layers = _groups(project), layers_of(project, scenario_id)
    for each_id, group in groups.items():
        group.setItemVisibilityChecked(each_id == scenario_id)
        _expand(group, each_id == scenario_id)
    for layer in layers.values():
        maps = _maps(layer)
        if any(role in each.value for each in View for role in maps):
            wanted = [maps[role] for role in view.value if role in maps]
            if wanted:
                layer.styleManager().setCurrentStyle(wanted[0])
            node = groups[scenario_id].findLayer(layer.id())
            node.setItemVisibilityChecked(bool(wanted))
            _expand(node, bool(wanted))


def _expand(node: QgsLayerTreeNode, expanded: bool) -> None:
    """The Layers panel follows only a change, and shows a new group folded whatever its state."""
    node.setExpanded(False)
    node.setExpanded(expanded)


def shown_view(project: QgsProject, scenario_id: str) -> View | None:
    """The map of the scenario that the layer tree shows, if any."""
    root, layers = project.layerTreeRoot(), layers_of(project, scenario_id)
    visible = {
        role
        for layer in layers.values()
        for role, title in _maps(layer).items()
        if root.findLayer(layer.id()).isVisible() and (len(_maps(layer)) == 1 or title == _title(layer))
    }
    return next((view for view in View if view.value[-1] in visible), None)


def rename(project: QgsProject, scenario_id: str, name: str) -> None:
    if scenario_id in _groups(project):
        _groups(project)[scenario_id].setName(name)
    for layer in layers_of(project, scenario_id).values():
        _name(layer, name)


def _title(layer: QgsMapLayer) -> str:
    return str(layer.customProperty(_TITLE_KEY) or layer.name())


def name_by_style(layers: Iterable[QgsMapLayer]) -> None:
    """The Layers panel can switch a style too, and the name must then say what is shown."""

    def follow(layer_id: str, style: str) -> None:
        node = QgsProject.instance().layerTreeRoot().findLayer(layer_id)
        if node is not None and node.parent().customProperty(_GROUP_KEY):
            _name(node.layer(), node.parent().name())

    for layer in layers:
        if layer.customProperty(_STYLES_KEY):
            layer.styleManager().currentStyleChanged.connect(partial(follow, layer.id()))


def _name(layer: QgsMapLayer, scenario_name: str) -> None:
    """Processing's lists show no groups, so each layer names its scenario."""
    title = _title(layer)
    layer.setCustomProperty(_TITLE_KEY, title)
    layer.setName(f"{title} ({scenario_name})")


def remove(project: QgsProject, scenario_id: str) -> None:
    """Layers that the planner put in the group stay, and the group with them."""
    project.removeMapLayers([layer.id() for layer in layers_of(project, scenario_id).values()])
    group = _groups(project).get(scenario_id)
    if group is not None:
        group.removeCustomProperty(_GROUP_KEY)
        if all(node.layer() is None for node in group.findLayers()):
            group.parent().removeChildNode(group)
    attachments.drop_unused(project)
