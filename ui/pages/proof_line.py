"""What is proven about a plan, and the search that may still be going on behind it."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QWidget

from ...core.base.notice import tr
from ...core.plans.solution import Ending
from .. import look
from ..look import Tone
from ..scenarios import wording
from ..scenarios.scenario import Scenario
from ..work.planner import Planner


class ProofLine(QWidget):
    def __init__(self, planner: Planner, scenario: Scenario) -> None:
        super().__init__()
        self._planner, self._prover, self._id = planner, planner.prover, scenario.id
        self.text, self.action = look.Text(scale=0.92), look.link_button("", self._act)
        look.row(self.text, self.action, on=self).setStretch(0, 1)
        self._prover.changed.connect(self._refresh)
        self._refresh()

    def _refresh(self) -> None:
        scenario, better = self._planner.library.scenarios.get(self._id), self._prover.better.get(self._id)
        if scenario is None:
            return
        text, action = scenario.summary.statement, ""
        tone = Tone.GOOD if scenario.plan.proven else Tone.WARNING
        if better is not None:
            text, action = wording.better(scenario.plan, better.plan, scenario.summary.unit), tr("Use it")
        elif self._prover.working_on == self._id:
            text = tr("This plan keeps the rules, and is ready to use. The search for a proof goes on.")
            action, tone = tr("Stop"), Tone.ACCENT
        elif scenario.plan.ending == Ending.STOPPED.value:
            action = tr("Search on")
        self.text.say(text, tone)
        self.action.setText(action)
        self.action.setVisible(bool(action))

    def _act(self) -> None:
        if self._id in self._prover.better:
            self._planner.use_better(self._id)
        elif self._prover.working_on == self._id:
            self._prover.runner.stop_and_keep()
        else:
            self._planner.search_on(self._planner.library.scenarios[self._id])
