"""The four steps for one tool, and how their fields depend on each other and on the job."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import QgsMapLayer, QgsProject, QgsRasterLayer, QgsVectorLayer
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QWidget

from ...algorithms.sources.choice import STRAIGHT, irrelevant
from ...core.base.notice import tr
from ...gis.base.compat import plain
from .. import look
from ..job import Job
from ..settings import Settings, dialog_tool
from .checks import Remark
from .class_speeds import ClassSpeedsEditor
from .editors import NumberEditor
from .guess import guess_fields, guess_ids
from .outline import CHANGE, OF_TODAY, change_definition, change_label, outline, unit_of, unused_by_job
from .questions import Question
from .row import Row
from .site_filter import SiteFilter, field_values
from .steps import StepCard
from .summaries import sum_up

_MOST_CLASSES = 100


class Fields(QWidget):
    """What does not apply is not used. `sites_changed` says that site ids may now mean other sites.

    `head` holds the number that the job asks for. The page puts it beside the job.
    """

    changed = pyqtSignal()
    sites_changed = pyqtSignal()
    opened = pyqtSignal(QWidget)

    def __init__(self, question: Question, job: Job) -> None:
        super().__init__()
        self.question, self.job, self.tool = question, job, dialog_tool(question.tool)
        sections = outline(self.tool)
        self.steps = [StepCard(number, section, question.tool) for number, section in enumerate(sections, 1)]
        self.rules = self.steps[-1].extras[0]
        self.head, numbers = QWidget(), (change_definition(), self.tool.parameterDefinition("FACILITIES"))
        self._head_rows = {each.name(): Row(each, question.tool) for each in numbers if each is not None}
        look.column(*self._head_rows.values(), on=self.head)
        self.rows = {**self._head_rows, **{n: each for step in self.steps for n, each in step.rows.items()}}
        self._hidden: set[str] = set()
        self._filling = False
        look.column(*self.steps, on=self).setSpacing(4)
        for step in self.steps:
            step.header.toggled.connect(partial(self._close_others, step))
            for extras in step.extras:
                extras.changed.connect(partial(self._edited, ""))
        for name, each in self.rows.items():
            each.editor.changed.connect(partial(self._edited, name))
        if isinstance(today := self.rows["EXISTING"].editor, SiteFilter):
            today.menu.addAction(tr("From another layer"), self._ask_for_todays_layer)

    def ask(self, question: Question, job: Job) -> None:
        """The question must be one of this tool's."""
        self.question, self.job = question, job
        self._arrange()

    def entries(self) -> dict[str, Any]:
        """Every field's value, hidden or not."""
        return {name: each.editor.value() for name, each in self.rows.items()}

    def shown(self) -> list[str]:
        return [name for name in self.rows if name not in self._hidden]

    def parameters(self) -> dict[str, Any]:
        # Walkers see no driving pace, but it still gives the usual wait for a ferry.
        unused = set(self._hidden) - (set() if "FERRY_WAIT" in self._hidden else {"PACE"})
        used = {n: v for n, v in self.entries().items() if v is not None and n not in unused}
        return {**used, **self.question.fixed}

    def layer(self, name: str) -> QgsMapLayer | None:
        editor = self.rows[name].editor if name in self.rows else None
        is_layer = editor is not None and editor.definition.type() in ("source", "raster")
        return QgsProject.instance().mapLayer(editor.value() or "") if editor and is_layer else None

    def fill(self, entries: dict[str, Any]) -> None:
        """A parameter that is not among the entries gets its default. Nothing is guessed."""
        self._filling = True
        for name in sorted(self.rows, key=lambda name: self.rows[name].editor.definition.type() != "source"):
            editor = self.rows[name].editor
            editor.set_value(entries.get(name, plain(editor.definition.defaultValue())))
            self._update_dependants(name)
        for extras in (each for step in self.steps for each in step.extras):
            extras.follow_values(afresh=True)
        self._filling = False
        self._arrange()

    def reveal(self, name: str) -> None:
        for step in self.steps:
            if name in step.rows:
                step.reveal(name)
        self.rows[name].editor.control.setFocus()
        self.opened.emit(self.rows[name])

    def show_remarks(self, remarks: dict[str, Remark], sites_today: int | None, insist: bool) -> None:
        """Blanks are pointed out only with `insist`."""
        for name, each in self.rows.items():
            remark = remarks.get(name)
            each.show_remark(None if remark is not None and remark.missing and not insist else remark)
        label, beside = change_label(self.job, sites_today)
        self.rows[CHANGE].label.setText(label)
        self.rows[CHANGE].editor.unit.say(beside)
        sum_up(self, remarks, sites_today, insist)

    def _edited(self, name: str) -> None:
        if self._filling:
            return
        self._filling, site_ids = True, self.rows["SITE_ID"].editor.value()
        self._update_dependants(name)
        if isinstance(layer := self.layer(name), QgsVectorLayer):
            self._guess(guess_fields(name, layer))
        if name in ("DEMAND", "SITES", "MATRIX"):
            self._guess(guess_ids(*map(self.layer, ("MATRIX", "DEMAND", "SITES"))))
        if name == "PRIORITY":  # nothing in a field tells which end of it is deprived
            self.rows["PRIORITY_SCALE"].editor.control.setCurrentIndex(-1)
        if name == "EXISTING_SITES" and layer is None:
            self.steps[1].more.added.discard(name)
        if name == "COST_SOURCE" and self.rows[name].editor.value() == STRAIGHT:
            self.steps[2].more.added |= {"DEFAULT_SPEED", "DETOUR"}
        for step in self.steps:
            step.more.follow_values(afresh=False)
        self._filling = False
        self._arrange()
        if name in ("SITES", "SITE_ID", "EXISTING_SITES") or site_ids != self.rows["SITE_ID"].editor.value():
            self.sites_changed.emit()
        self.changed.emit()

    def _guess(self, guesses: dict[str, Any]) -> None:
        for name, value in guesses.items():
            self.rows[name].editor.set_value(value)
            self._update_dependants(name)

    def _ask_for_todays_layer(self) -> None:
        self.rows["EXISTING"].editor.set_value(None)
        self.reveal("EXISTING_SITES")

    def _update_dependants(self, name: str) -> None:
        layer = self.layer(name)
        for each in self.rows.values():
            if name in each.editor.definition.dependsOnOtherParameters():
                each.editor.set_layer(layer if isinstance(layer, QgsVectorLayer) else None)
        if name in ("SITES", "EXISTING_SITES"):
            today = self.layer("EXISTING_SITES") or self.layer("SITES")
            for field in self.rows.keys() & OF_TODAY:
                self.rows[field].editor.set_layer(today)
        speeds = self.rows["CLASS_SPEEDS"].editor
        if name in ("NETWORK", "CLASS_FIELD") and isinstance(speeds, ClassSpeedsEditor):
            roads, field = self.layer("NETWORK"), self.rows["CLASS_FIELD"].editor.value()
            classes = field_values(roads, field, _MOST_CLASSES) if roads is not None and field else []
            speeds.set_classes([str(each) for each in classes])

    def _arrange(self) -> None:
        values = Settings(self.question.tool, self.entries()).values(self.tool)
        moot = {
            *irrelevant(values),
            *self.question.fixed,
            *self.question.ignored,
            *unused_by_job(self.job, values),
        }
        if isinstance(self.layer("DEMAND"), QgsRasterLayer):
            moot |= set(self.steps[0].rows) - {"DEMAND"}
        self._hidden = moot | self.rules.unused(moot)
        # Today's sites take one row, which picks either some of the sites or a layer.
        by_layer = "EXISTING_SITES" in self.steps[1].more.added and not values.given("EXISTING")
        for step in self.steps:
            step.hide_rows(moot | {"EXISTING"} if by_layer else moot)
        for name, each in self._head_rows.items():
            each.setVisible(name not in self._hidden)
        for name, each in self.rows.items():
            if isinstance(each.editor, NumberEditor) and name != CHANGE:
                each.editor.unit.say(unit_of(each.editor.definition, values, self.layer("MATRIX")))

    def _close_others(self, opened: StepCard, is_open: bool) -> None:
        if is_open:
            for step in self.steps:
                step.header.setChecked(step is opened)
            self.opened.emit(opened)
