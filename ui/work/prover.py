"""Go on with the search behind a plan that the planner is already using."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import replace

from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...core.base.notice import tr
from ..scenarios.library import Library
from ..scenarios.scenario import SavedPlan, Scenario
from .jobs import Made
from .task import BackgroundJob, JobRunner, TaskMonitor


class Prover(QObject):
    """A plan never changes under the planner's hands: a better one waits in `better`, by scenario id.

    `settled` gives a scenario's id and what was made, if that holds the same sites, or else None.
    """

    changed = pyqtSignal()
    settled = pyqtSignal(str, object)

    def __init__(self, library: Library, parent: QObject) -> None:
        super().__init__(parent)
        self._library, self.runner = library, JobRunner(self, behind=True)
        self.better: dict[str, Made] = {}
        self._id = ""
        self.runner.started.connect(self.changed)
        self.runner.ended.connect(self.changed)
        library.changed.connect(self._drop_orphans)

    @property
    def working_on(self) -> str:
        return self._id if self.runner.busy else ""

    def start(self, scenario: Scenario, work: Callable[[TaskMonitor], Made]) -> None:
        self.runner.abandon()
        self._id = scenario.id
        self.runner.start(BackgroundJob(tr("Proving {scenario}", scenario=scenario.name), work, self._file))

    def _file(self, made: Made) -> None:
        scenario = self._library.scenarios[self._id]
        old, new = scenario.plan, made.plan
        if new.site_ids == old.site_ids:
            self._library.update(replace(scenario, plan=new, summary=made.summary))
            self.settled.emit(scenario.id, made)
        elif scenario.settings.tool == "locate" and _is_tie(old, new):
            plan = replace(old, bound=new.bound, proven=new.proven, ending=new.ending)
            summary = replace(scenario.summary, statement=made.summary.statement)
            self._library.update(replace(scenario, plan=plan, summary=summary))
            self.settled.emit(scenario.id, None)
        else:
            self.better[scenario.id] = made
        self.changed.emit()

    def _drop_orphans(self) -> None:
        self.better = {key: made for key, made in self.better.items() if key in self._library.scenarios}
        if self.working_on not in ("", *self._library.scenarios):
            self.runner.abandon()


def _is_tie(old: SavedPlan, new: SavedPlan) -> bool:
    """Then the proof holds for both. The specialist models break their ties, so theirs are not alike."""
    return len(new.site_ids) == len(old.site_ids) and math.isclose(
        new.objective, old.objective, rel_tol=1e-12
    )
