"""A scenario's group of layers. Their files are attached to the project, so they are saved inside it."""

from __future__ import annotations

import shutil
import tempfile
import weakref
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from enum import Enum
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
_TITLE_KEY = "caresites/title"
# These maps of the areas are all styles of one file, that of the role "access".
_TRIPS = ("trips", "trip_change", "trips_today", "trips_2", "trip_change_2", "trips_today_2")
STYLES_OF_THE_AREAS = (*_TRIPS, "change", "today")
_TOP_TO_BOTTOM = (
    *("closed", "sites", "sites_today", "problems", "flows", "catchments"),
    *_TRIPS,
    *("access", "change", "today", "zones", "groups"),
)


class When(Enum):
    PLAN, TODAY, CHANGE = range(3)


class View(Enum):
    """The layers that each map of a scenario shows: of accessibility, trips, and the second way's trips."""

    PLAN = ("closed", "sites", "access")
    TODAY = ("sites_today", "today")
    CHANGE = ("closed", "sites", "change")
    TRIPS = ("closed", "sites", "trips")
    TRIPS_TODAY = ("sites_today", "trips_today")
    TRIP_CHANGE = ("closed", "sites", "trip_change")
    SECOND = ("closed", "sites", "trips_2")
    SECOND_TODAY = ("sites_today", "trips_today_2")
    SECOND_CHANGE = ("closed", "sites", "trip_change_2")

    @classmethod
    def of(cls, when: When, measure: int) -> View:
        return list(cls)[when.value + len(When) * measure]

    @property
    def when(self) -> When:
        return When(list(View).index(self) % len(When))

    @property
    def measure(self) -> int:
        return list(View).index(self) // len(When)


@dataclass(frozen=True)
class _File:
    table: Table
    path: Path
    fields: QgsFields


class Staged:
    """Tables written to a scratch folder by a worker. The folder goes when this object does.

    The tables in `restyled` are not written. Their styles go on the file of the role "access".
    """

    def __init__(self, tables: Mapping[str, Table], monitor: Monitor, restyled: Collection[str] = ()) -> None:
        self._folder = tempfile.TemporaryDirectory(prefix=attachments.FILE_MARK)
        # Left to itself the folder would warn as it goes, and a warning crashes a QGIS that is closing.
        weakref.finalize(self, self._folder.cleanup)
        self._files: dict[str, _File] = {}
        for step, (role, table) in enumerate(tables.items()):
            if role in restyled:
                self._files[role] = _File(table, self._files["access"].path, self._files["access"].fields)
                continue
            path = Path(self._folder.name, f"{attachments.FILE_MARK}{role}.gpkg")
            with monitor.stage(step / len(tables), (step + 1) / len(tables)):
                self._files[role] = _File(
                    table, path, write_table(table, Target(role, path, role), path, monitor)
                )

    def attach(self, project: QgsProject) -> dict[str, QgsVectorLayer]:
        """Styled layers on the attached files, not yet in the project."""
        attached: dict[Path, str] = {}
        layers = {}
        for role, file in self._files.items():
            if file.path not in attached:
                attached[file.path] = project.createAttachedFile(file.path.name)
                shutil.copyfile(file.path, attached[file.path])
            options = QgsVectorLayer.LayerOptions(project.transformContext(), False)
            options.skipCrsValidation = True
            layer = QgsVectorLayer(
                attachments.source_of(attached[file.path]), file.table.title, "ogr", options
            )
            if not layer.isValid():
                raise CareSitesError(
                    say('"{table}" could not be opened after writing.', table=file.table.title)
                )
            dress(layer, file.table, file.fields)
            layers[role] = layer
        self._folder.cleanup()
        return layers


def is_result(layer: QgsMapLayer) -> bool:
    return bool(layer.customProperty(_ROLE_KEY))


def mark_as_result(layer: QgsVectorLayer, role: str, owner: str) -> None:
    layer.setCustomProperty(_ROLE_KEY, role)
    layer.setReadOnly(True)
    _name(layer, owner)


def last_measure(project: QgsProject, scenario_id: str) -> int:
    """That of a `View`. A scenario of the first release has no maps of trips."""
    found = layers_of(project, scenario_id)
    return 2 if "trips_2" in found else int("trips" in found)


def _groups(project: QgsProject) -> dict[str, QgsLayerTreeGroup]:
    found = project.layerTreeRoot().findGroups(True)
    return {group.customProperty(_GROUP_KEY): group for group in found if group.customProperty(_GROUP_KEY)}


def layers_of(project: QgsProject, scenario_id: str) -> dict[str, QgsVectorLayer]:
    """By role. The planner may have removed some, or put others in the group."""
    group = _groups(project).get(scenario_id)
    layers = [] if group is None else [node.layer() for node in group.findLayers()]
    return {each.customProperty(_ROLE_KEY): each for each in layers if each is not None and is_result(each)}


def add(project: QgsProject, scenario_id: str, name: str, layers: Mapping[str, QgsVectorLayer]) -> None:
    """Put layers into the scenario's group, in place of any in the same role."""
    group = _groups(project).get(scenario_id)
    if group is None:
        group = project.layerTreeRoot().insertGroup(0, name)
        group.setCustomProperty(_GROUP_KEY, scenario_id)
    project.removeMapLayers(
        [old.id() for role, old in layers_of(project, scenario_id).items() if role in layers]
    )
    for role, layer in layers.items():
        mark_as_result(layer, role, name)
    project.addMapLayers(list(layers.values()), False)
    for role in sorted(layers, key=_TOP_TO_BOTTOM.index):
        above = _TOP_TO_BOTTOM[: _TOP_TO_BOTTOM.index(role)]
        node = group.insertLayer(sum(each in above for each in layers_of(project, scenario_id)), layers[role])
        node.setItemVisibilityChecked(role in ("flows", "catchments"))
        node.setExpanded(False)
    attachments.drop_unused(project)


def show(project: QgsProject, scenario_id: str, view: View) -> None:
    """Show one map of one scenario, with its legend, and fold the other scenarios away."""
    groups, layers = _groups(project), layers_of(project, scenario_id)
    for each_id, group in groups.items():
        group.setItemVisibilityChecked(each_id == scenario_id)
        _expand(group, each_id == scenario_id)
    for role, layer in layers.items():
        if any(role in each.value for each in View):
            node = groups[scenario_id].findLayer(layer.id())
            node.setItemVisibilityChecked(role in view.value)
            _expand(node, role in view.value)


def _expand(node: QgsLayerTreeNode, expanded: bool) -> None:
    """The Layers panel follows only a change, and shows a new group folded whatever its state."""
    node.setExpanded(False)
    node.setExpanded(expanded)


def shown_view(project: QgsProject, scenario_id: str) -> View | None:
    """The map of the scenario that the layer tree shows, if any."""
    root, layers = project.layerTreeRoot(), layers_of(project, scenario_id)
    visible = {role for role, layer in layers.items() if root.findLayer(layer.id()).isVisible()}
    return next((view for view in View if view.value[-1] in visible), None)


def rename(project: QgsProject, scenario_id: str, name: str) -> None:
    if scenario_id in _groups(project):
        _groups(project)[scenario_id].setName(name)
    for layer in layers_of(project, scenario_id).values():
        _name(layer, name)


def _name(layer: QgsMapLayer, scenario_name: str) -> None:
    """Processing's lists show no groups, so each layer names its scenario."""
    title = layer.customProperty(_TITLE_KEY) or layer.name()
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
