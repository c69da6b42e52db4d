"""The scenarios of the open project, and which of them is shown."""

from __future__ import annotations

import itertools
import re
import uuid
from collections.abc import Mapping
from dataclasses import replace

from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...core.base.notice import tr
from . import layers, layouts, store
from .layers import View
from .scenario import SavedTradeoff, Scenario


def new_id() -> str:
    """It becomes the name of an XML element, so it starts with a letter."""
    return f"s{uuid.uuid4().hex}"


class Library(QObject):
    """Every change is written to the project at once. `loaded` says that the project is another."""

    changed = pyqtSignal()
    loaded = pyqtSignal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._project = QgsProject.instance()
        self.scenarios: dict[str, Scenario] = {}
        self.tradeoff: SavedTradeoff | None = None
        self.unreadable = ""
        self.view = self._wanted = View.TRIPS
        self._current_id = ""
        self._unticked: set[str] = set()
        self._project.cleared.connect(self.load)
        self._project.readProject.connect(self.load)

    @property
    def current(self) -> Scenario | None:
        return self.scenarios.get(self._current_id)

    @property
    def ticked(self) -> list[Scenario]:
        """Those to compare. The current one always is."""
        return [e for e in self.scenarios.values() if e.id not in self._unticked or e is self.current]

    def tick(self, scenario_id: str, is_ticked: bool) -> None:
        (self._unticked.discard if is_ticked else self._unticked.add)(scenario_id)
        self.changed.emit()

    @property
    def next_number(self) -> int:
        return 1 + max((each.number for each in self.scenarios.values()), default=0)

    def next_name(self) -> str:
        """The first numbered name that no scenario's name starts with."""
        names = (tr("Plan {number:d}", number=number) for number in itertools.count(1))
        taken = [each.name for each in self.scenarios.values()]
        return next(
            name for name in names if not any(re.match(rf"{re.escape(name)}\b", each) for each in taken)
        )

    def load(self) -> None:
        stored = store.read(self._project)
        self.scenarios, self.tradeoff = {each.id: each for each in stored.scenarios}, stored.tradeoff
        layers.name_by_style(self._project.mapLayers().values())
        shown = {each: layers.shown_view(self._project, each) for each in self.scenarios}
        self._current_id = max(reversed(shown), key=lambda each: shown[each] is not None, default="")
        self.view = self._wanted = shown.get(self._current_id) or View.TRIPS
        self.unreadable = _unreadable(stored)
        self.loaded.emit()
        self.changed.emit()

    def add(self, scenario: Scenario, its_layers: Mapping[str, QgsVectorLayer]) -> None:
        """A scenario with a known id takes that one's place."""
        earlier = layers.layers_of(self._project, scenario.id)
        self._project.removeMapLayers([layer.id() for layer in earlier.values()])
        layers.add(self._project, scenario.id, scenario.name, its_layers)
        for other in list(self.scenarios.values()):
            if (
                scenario.trial_of is not None
                and other.trial_of == scenario.trial_of
                and other.id != scenario.id
            ):
                self._drop(other)
        self._put(scenario)
        self.select(scenario.id)

    def add_layers(self, scenario_id: str, more: Mapping[str, QgsVectorLayer]) -> None:
        if scenario_id in self.scenarios:
            layers.add(self._project, scenario_id, self.scenarios[scenario_id].name, more)
            self.select(scenario_id)

    def select(self, scenario_id: str, view: View | None = None) -> None:
        self._current_id = scenario_id
        self.view = self._wanted = view or self._wanted
        known = layers.views(self._project, scenario_id)
        self.view = self.view if self.view in known else next(iter(known), View.TRIPS)
        layers.show(self._project, scenario_id, self.view)
        self.changed.emit()

    def keep(self, scenario: Scenario, name: str) -> None:
        """Name a scenario. It is then no trial, so nothing replaces it."""
        self._put(replace(scenario, name=name, trial_of=None))
        layers.rename(self._project, scenario.id, name)
        self.changed.emit()

    def update(self, scenario: Scenario) -> None:
        self._put(scenario)
        self.changed.emit()

    def remove(self, scenario: Scenario) -> None:
        self._drop(scenario)
        fallback = (
            scenario.trial_of if scenario.trial_of in self.scenarios else next(reversed(self.scenarios), "")
        )
        self.select(self._current_id if self.current is not None else fallback or "")

    def set_tradeoff(self, tradeoff: SavedTradeoff) -> None:
        self.tradeoff = tradeoff
        store.write(self._project, tradeoff)
        self.changed.emit()

    def _put(self, scenario: Scenario) -> None:
        self.scenarios[scenario.id] = scenario
        store.write(self._project, scenario)

    def _drop(self, scenario: Scenario) -> None:
        self.scenarios.pop(scenario.id, None)
        store.remove(self._project, scenario)
        layers.remove(self._project, scenario.id)
        layouts.drop_unused_layers(self._project)


def _unreadable(stored: store.Stored) -> str:
    found = []
    if stored.newer:
        found.append(
            tr(
                "{n} scenario is from a newer CareSites. Update the plugin to open it.",
                "{n} scenarios are from a newer CareSites. Update the plugin to open them.",
                n=stored.newer,
            )
        )
    if stored.damaged:
        found.append(tr("Damaged scenarios, which were not opened: {n}.", n=stored.damaged))
    return " ".join([*found, tr("Nothing was removed from the project.")]) if found else ""
