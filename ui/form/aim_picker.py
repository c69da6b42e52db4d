"""What the plan should be best at. The specialist models are listed only once they are asked for."""

from __future__ import annotations

from qgis.PyQt.QtCore import QTimer, pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QWidget

from ...gis.base.assets import tr
from .. import look
from .editors import calm
from .questions import Question, main_aims, specialist_aims


class AimPicker(QWidget):
    """`chosen` is sent for the planner's own choice, not for `set_aim`."""

    chosen = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self._listed = main_aims()
        self.aim = self._listed[0]
        self.choice, self._meaning = calm(QComboBox()), look.hint()
        self.choice.setAccessibleName(tr("Aim"))
        self.choice.addItems([*(each.text for each in self._listed), tr("Specialist models…")])
        self.choice.activated.connect(self._choose)
        self._reopen = QTimer(self)
        self._reopen.setSingleShot(True)
        self._reopen.timeout.connect(self.choice.showPopup)
        asking = look.row(look.label(tr("Aim for"), bold=True), self.choice)
        look.column(asking, self._meaning, on=self).setSpacing(2)
        self.set_aim(self.aim)

    def set_aim(self, aim: Question) -> None:
        if aim not in self._listed:
            self._unfold()
        self.aim = aim
        self.choice.setCurrentIndex(self._listed.index(aim))
        self._meaning.say(aim.meaning)

    def _choose(self, index: int) -> None:
        if index < len(self._listed):
            self.set_aim(self._listed[index])
            self.chosen.emit()
        else:
            self._unfold()
            self.set_aim(self.aim)
            self._reopen.start()

    def _unfold(self) -> None:
        self.choice.removeItem(len(self._listed))
        self.choice.addItems([f"{each.text} ({each.model})" for each in specialist_aims()])
        self._listed += specialist_aims()
