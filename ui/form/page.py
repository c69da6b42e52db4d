"""The page where the planner says what to plan."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QTimer, pyqtSignal
from qgis.PyQt.QtGui import QShowEvent
from qgis.PyQt.QtWidgets import QComboBox, QWidget

from ...core.base.words import count
from ...gis.base.assets import tr
from .. import look
from ..settings import Settings
from .checks import Checker, Remark
from .editors import calm
from .fields import Fields
from .guess import guess_layer
from .questions import question_of, questions

_TYPING_PAUSE_MS = 150


class FormPage(QWidget):
    sample_asked = pyqtSignal()
    edited = pyqtSignal()
    question_changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self._checker, self._insist = Checker(), False
        self._pins = Settings("", {})
        self._remembered: dict[str, Any] = {}
        self._pause, self._settle = self._timer(_TYPING_PAUSE_MS), self._timer(0)
        self._pause.timeout.connect(self.check)
        self._settle.timeout.connect(self._scroll)

        self.sample = look.button(tr("Try with sample data"), self.sample_asked.emit)
        self._welcome = look.Card(look.Tone.ACCENT)
        welcome = look.hint(tr("New here? Plan the clinics of a generated island first."))
        look.row(welcome, self.sample, on=self._welcome, margin=8).setStretch(0, 1)
        self.question = calm(QComboBox())
        self.question.setAccessibleName(tr("Your question"))
        for each in questions():
            self.question.addItem(each.text)
        self._pins_text, self._pins_card = look.hint(), look.Card(look.Tone.ACCENT)
        self.release = look.link_button(tr("Release"), self._release_pins)
        look.row(self._pins_text, self.release, on=self._pins_card, margin=6).setStretch(0, 1)

        self.fields = self._new_fields()
        self._target: QWidget = self.fields
        asking = look.row(look.label(tr("Question"), bold=True), self.question)
        content = QWidget()
        self._lines = look.column(
            self._welcome, asking, self._pins_card, self.fields, None, on=content, margin=6
        )
        self._area = look.scrolling(content)
        look.column(self._area, on=self)
        self.question.currentIndexChanged.connect(self._change_question)
        QgsProject.instance().layersAdded.connect(self._notice_layers)
        self.reset()

    def settings(self) -> Settings:
        pins = self._pins if self.fields.tool.chooses_sites else Settings("", {})
        return Settings(self.fields.question.tool, self.fields.parameters(), pins.pinned, pins.ruled_out)

    def show_settings(self, settings: Settings) -> None:
        question = question_of(settings)
        if question is None or settings == self.settings():
            return
        self.question.setCurrentIndex(questions().index(question))
        self.fields.fill(settings.parameters)
        self._pins = settings
        self.check()

    def reset(self) -> None:
        self.question.setCurrentIndex(0)
        self._remembered, self._insist, self._pins = {}, False, Settings("", {})
        self.fields.fill({})
        self.fields.steps[0].header.setChecked(True)
        self.check()

    def check(self) -> dict[str, Remark]:
        settings = self.settings()
        remarks = self._checker.remarks(settings, self.fields.tool, self.fields.shown())
        self.fields.show_remarks(remarks, self._insist)
        self._welcome.setVisible("DEMAND" not in settings.parameters)
        self._pins_card.setVisible(bool(settings.pinned or settings.ruled_out))
        self._pins_text.say(
            tr("From your what-ifs: {} pinned open, {:,} ruled out.").format(
                count(len(settings.pinned), "site"), len(settings.ruled_out)
            )
        )
        return remarks

    def ready(self) -> bool:
        """Whether a run can start. If not, the first field that needs attention gets the focus."""
        self._insist = True
        remarks = self.check()
        faults = [name for name in self.fields.shown() if name in remarks and remarks[name].blocks]
        self._insist = bool(faults)
        if faults:
            self.fields.reveal(faults[0])
        return not faults

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._notice_layers()

    def _notice_layers(self) -> None:
        if not self.isVisible():
            return
        for name in ("DEMAND", "SITES", "NETWORK"):
            entries = self.fields.entries()
            if entries[name] is None:
                taken = {value for value in entries.values() if isinstance(value, str)}
                self.fields.rows[name].editor.set_value(guess_layer(name, taken))
        self._pause.start()

    def _new_fields(self) -> Fields:
        fields = Fields(questions()[self.question.currentIndex()])
        fields.changed.connect(self._pause.start)
        fields.changed.connect(self.edited)
        fields.sites_changed.connect(self._release_pins)
        fields.opened.connect(self._scroll_soon)
        return fields

    def _change_question(self) -> None:
        """Answers carry over, unless they were only the other tool's defaults."""
        old, self.fields = self.fields, self._new_fields()
        for name, value in old.entries().items():
            self._remembered[name] = value
            if value is None or value == old.rows[name].editor.definition.defaultValue():
                del self._remembered[name]
        self._lines.replaceWidget(old, self.fields)
        self._target = self.fields
        old.hide()
        old.deleteLater()
        self.fields.fill(self._remembered)
        for before, step in zip(old.steps, self.fields.steps):
            step.header.setChecked(before.header.isChecked())
        self.fields.show()
        self.check()
        self.question_changed.emit()

    def _release_pins(self) -> None:
        self._pins = Settings("", {})
        self._pins_card.hide()

    def _scroll_soon(self, target: QWidget) -> None:
        """The layout has yet to make room for what was opened."""
        self._target = target
        self._settle.start()

    def _scroll(self) -> None:
        self._area.ensureWidgetVisible(self._target, 0, 30)

    def _timer(self, wait_ms: int) -> QTimer:
        timer = QTimer(self)
        timer.setSingleShot(True)
        timer.setInterval(wait_ms)
        return timer
