"""Tell which scenarios rest on layers that have changed since, also in a project that was reopened."""

from __future__ import annotations

import hashlib
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from qgis.core import QgsExpression, QgsMapLayer, QgsProject, QgsVectorLayer, QgsVectorLayerUtils
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ...algorithms.sources.choice import ROADS
from ...core.travel.roads.settings import ROAD_RULES_VERSION
from ...gis.base.compat import plain
from ..settings import Settings
from ..stamps import QUICK_FEATURES, file_stamp, stamp, timetable_files
from .layers import layers_of
from .library import Library
from .scenario import SavedPlan, SavedTradeoff, Scenario

_EDITING_PAUSE_MS = 400
_MOST_REMEMBERED = 64
# Of other layers the tools read fields that no parameter names.
_READ_BY_NAME = ("DEMAND", "SITES")


class Freshness(QObject):
    """`doubted` says that a layer was edited, so that what was said of the scenarios may not hold."""

    doubted = pyqtSignal()

    def __init__(self, library: Library, parent: QObject) -> None:
        super().__init__(parent)
        self._library = library
        self._known: dict[tuple[object, ...], str] = {}
        self._when_opened: dict[int, dict[str, str]] = {}
        self._watched: set[str] = set()
        self._pause = QTimer(self)
        self._pause.setSingleShot(True)
        self._pause.setInterval(_EDITING_PAUSE_MS)
        self._pause.timeout.connect(self.doubted)
        library.loaded.connect(self._open_project)

    def inputs(self, settings: Settings) -> dict[str, str]:
        """A digest of each input layer's content, by the layer's id, and of each timetable by its path."""
        found: dict[str, str] = {}
        for name, layer in _layers(settings):
            if layer.id() not in found or name not in _READ_BY_NAME:
                found[layer.id()] = self._digest(layer, settings if name in _READ_BY_NAME else None)
        for path in map(Path, settings.parameters.get("TIMETABLE") or ()):
            if state := file_stamp(path):
                if (path, state) not in self._known:
                    self._known[path, state] = _timetable_content(path)
                found[str(path)] = self._known[path, state]
        return found

    def changed_layers(self, made: Scenario | SavedTradeoff) -> list[str]:
        """The names of the layers that no longer hold what the plan was made from."""
        then = made.inputs or self._when_opened.get(id(made.settings), {})
        changed = [key for key, now in self.inputs(made.settings).items() if then.get(key, now) != now]
        layers = QgsProject.instance().mapLayers()
        return [layers[key].name() if key in layers else Path(key).name for key in changed]

    def _open_project(self) -> None:
        """Version 1 stored no digests. Only edits from now on can be seen, and those of the clients."""
        self._watched.clear()
        stored: list[Scenario | SavedTradeoff] = [*self._library.scenarios.values()]
        stored += [] if self._library.tradeoff is None else [self._library.tradeoff]
        self._when_opened = {
            id(each.settings): self.inputs(each.settings) for each in stored if not each.inputs
        }
        for each in self._library.scenarios.values():
            if not each.inputs and _has_other_clients(each):
                self._when_opened[id(each.settings)][each.settings.parameters["DEMAND"]] = ""

    def _doubt(self) -> None:
        self._pause.start()

    def _digest(self, layer: QgsMapLayer, settings: Settings | None) -> str:
        if not isinstance(layer, QgsVectorLayer):
            return f"{layer.extent().toString(6)} {layer.crs().authid()}"
        if layer.id() not in self._watched:
            self._watched.add(layer.id())
            for signal in (layer.dataChanged, layer.layerModified, layer.afterRollBack, layer.crsChanged):
                signal.connect(self._doubt)
        fields = tuple(layer.fields().names() if settings is None else _named_fields(layer, settings))
        key = (stamp(layer), fields)
        if key not in self._known:
            if len(self._known) > _MOST_REMEMBERED:
                self._known.clear()
            self._known[key] = _content(layer, fields)
        return self._known[key]


def predates_road_rules(settings: Settings, plan: SavedPlan) -> bool:
    return settings.parameters.get("COST_SOURCE", ROADS) == ROADS and plan.road_rules < ROAD_RULES_VERSION


def _has_other_clients(scenario: Scenario) -> bool:
    """Its map holds a copy of the areas."""
    project, given = QgsProject.instance(), scenario.settings.parameters
    layers = (project.mapLayer(given.get("DEMAND", "")), layers_of(project, scenario.id).get("access"))
    field = given.get("POPULATION", "")
    if any(
        each is None or each.fields().lookupField(field) < 0 or each.featureCount() > QUICK_FEATURES
        for each in layers
    ):
        return False
    now, then = (
        QgsVectorLayerUtils.getDoubleValues(each, QgsExpression.quotedColumnRef(field))[0] for each in layers
    )
    return sorted(now) != sorted(then)


def _layers(settings: Settings) -> Iterator[tuple[str, QgsMapLayer]]:
    for name, value in sorted(settings.parameters.items()):
        layer = QgsProject.instance().mapLayer(value) if isinstance(value, str) else None
        if layer is not None and layer.isValid():
            yield name, layer


def _named_fields(layer: QgsVectorLayer, settings: Settings) -> list[str]:
    values = [
        each
        for value in settings.parameters.values()
        for each in (value if isinstance(value, list) else [value])
    ]
    texts = [each for each in values if isinstance(each, str)]
    named = {*texts, *(name for text in texts for name in QgsExpression(text).referencedColumns())}
    return [name for name in layer.fields().names() if name in named]


def _timetable_content(path: Path) -> str:
    """Its date would not do, as a copy has another."""
    digest = hashlib.sha256()
    for file in timetable_files(path):
        with suppress(OSError), file.open("rb") as stream:
            while block := stream.read(1 << 20):
                digest.update(block)
    return digest.hexdigest()[:16]


def _content(layer: QgsVectorLayer, fields: tuple[str, ...]) -> str:
    """A layer too large to read between two clicks is known by its size and extent alone."""
    digest = hashlib.sha256(f"{layer.crs().authid()} {layer.featureCount()}".encode())
    if not 0 <= layer.featureCount() <= QUICK_FEATURES:
        digest.update(layer.extent().toString(4).encode())
        return digest.hexdigest()[:16]
    columns = [layer.fields().lookupField(name) for name in fields]
    for feature in layer.getFeatures():
        values = feature.attributes()
        cells = (plain(values[column]) for column in columns)
        digest.update(
            repr([cell for cell in cells if isinstance(cell, (str, int, float, type(None)))]).encode()
        )
        digest.update(bytes(feature.geometry().asWkb()))
    return digest.hexdigest()[:16]
