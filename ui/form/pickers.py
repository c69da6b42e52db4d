"""The first choices of the form: what is to be done, and what the plan should be best at."""

from __future__ import annotations

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QComboBox, QWidget

from ...core.base.notice import tr
from .. import look
from ..job import Job
from .editors import calm
from .questions import Question, main_aims, specialist_aims


class _Picker(QWidget):
    def __init__(self, title: str) -> None:
        super().__init__()
        self.choice, label = calm(QComboBox()), look.Text(title, bold=True)
        self.choice.setAccessibleName(title)
        label.ensurePolished()  # which makes its font bold
        titles = (tr("Job"), tr("Aim"))  # so that both pickers line up, in any language
        label.setFixedWidth(max(label.fontMetrics().horizontalAdvance(f"{each} ") for each in titles))
        look.row(label, self.choice, on=self)

    def _add(self, text: str, meaning: str) -> None:
        self.choice.addItem(text)
        self.choice.setItemData(self.choice.count() - 1, meaning, Qt.ItemDataRole.ToolTipRole)


class JobPicker(_Picker):
    def __init__(self) -> None:
        super().__init__(tr("Job"))
        self._add(tr("Add sites"), tr("Where should the next sites go? None of today's closes."))
        self._add(tr("Close sites"), tr("Which of today's sites would be missed least?"))
        self._add(tr("Move some"), tr("Keep as many sites as today, and move a few."))
        self._add(tr("Plan from scratch"), tr("Choose every site anew. Any of today's may close."))
        self._add(tr("Score today"), tr("How well do today's sites serve people?"))

    @property
    def job(self) -> Job:
        return list(Job)[self.choice.currentIndex()]

    def set_job(self, job: Job) -> None:
        self.choice.setCurrentIndex(list(Job).index(job))


class AimPicker(_Picker):
    """An aim that is in neither list is shown only while it is in use."""

    def __init__(self) -> None:
        super().__init__(tr("Aim"))
        self.set_aim(main_aims()[0])

    @property
    def aim(self) -> Question:
        return self._listed[self.choice.currentText()]

    def set_aim(self, aim: Question) -> None:
        self._listed = {each.text: each for each in main_aims()}
        for each in [*specialist_aims(), *([] if aim in main_aims() else [aim])]:
            self._listed[tr("{aim} ({model})", aim=each.text, model=each.model)] = each
        self.choice.clear()
        for text, each in self._listed.items():
            self._add(text, each.meaning)
        self.choice.insertSeparator(len(main_aims()))
        self.choice.setCurrentText(next(text for text, each in self._listed.items() if each == aim))
