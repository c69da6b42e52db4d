"""The first choice of the form: what is to be done."""

from __future__ import annotations

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QButtonGroup, QSizePolicy, QToolButton, QWidget

from ...core.presenting import palette
from ...gis.base.assets import tr
from .. import look
from ..job import Job
from ..look import Tone


class JobBar(QWidget):
    """`chosen` is sent for the planner's own choice, not for `set_job`."""

    chosen = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        texts = {
            Job.ADD: (tr("Add\nsites"), tr("Where should the next sites go? None of today's closes.")),
            Job.CLOSE: (tr("Close\nsites"), tr("Which of today's sites would be missed least?")),
            Job.MOVE: (tr("Move\nsome"), tr("Keep as many sites as today, and move a few.")),
            Job.SCRATCH: (tr("Plan from\nscratch"), tr("Choose every site anew. Any of today's may close.")),
            Job.SCORE: (tr("Score\ntoday"), tr("How well do today's sites serve people?")),
        }
        self.buttons, group = {job: QToolButton() for job in texts}, QButtonGroup(self)
        for job, button in self.buttons.items():
            button.setText(texts[job][0])
            button.setToolTip(look.tooltip(texts[job][1]))
            button.setCheckable(True)
            button.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
            button.clicked.connect(self.chosen)
            group.addButton(button)
        self.setStyleSheet(
            f"QToolButton {{ background: {Tone.MUTED.wash(34)}; color: {Tone.TEXT.colour.name()};"
            " padding: 2px; border: 2px solid transparent; border-radius: 5px; }"
            f"QToolButton:hover, QToolButton:focus {{ border-color: {Tone.ACCENT.wash(150)}; }}"
            f"QToolButton:checked {{ background: {palette.PLAN}; color: white; font-weight: bold; }}"
        )
        look.row(*self.buttons.values(), on=self).setSpacing(4)
        self.set_job(Job.ADD)

    @property
    def job(self) -> Job:
        return next(job for job, button in self.buttons.items() if button.isChecked())

    def set_job(self, job: Job) -> None:
        self.buttons[job].setChecked(True)
