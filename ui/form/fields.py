"""The four steps for one question, and how their fields depend on each other."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QWidget

from ...algorithms.sources.choice import ROADS, SERVICE, STRAIGHT, TABLE
from ...core.base.words import figure
from ...gis.base.assets import tr
from ...gis.base.compat import plain
from ...gis.reading.merging import NO_FEATURE
from .. import look
from ..look import Tone
from ..settings import Settings, bracketed, dialog_tool
from .checks import Remark
from .class_speeds import ClassSpeeds
from .editors import NumberEditor
from .guess import guess_fields
from .outline import irrelevant, outline, unit_of
from .questions import Question
from .site_filter import field_values
from .steps import Step

_MOST_CLASSES = 100


class Fields(QWidget):
    """What is hidden is not used. `sites_changed` says that site ids may now mean other sites."""

    changed = pyqtSignal()
    sites_changed = pyqtSignal()
    opened = pyqtSignal(QWidget)

    def __init__(self, question: Question) -> None:
        super().__init__()
        self.question, self.tool = question, dialog_tool(question.tool)
        self.steps = [
            Step(number, section, question.tool) for number, section in enumerate(outline(self.tool), 1)
        ]
        self.rows = {name: each for step in self.steps for name, each in step.rows.items()}
        self._hidden: set[str] = set()
        self._filling = False
        look.column(*self.steps, on=self).setSpacing(4)
        for step, following in zip(self.steps, self.steps[1:]):
            step.next_asked.connect(partial(self._go_on, following))
        self.steps[-1].next.hide()
        self.keep_today = look.link_button(tr("Keep all of today's sites open"), self._require_today)
        if "REQUIRED" in self.rows:
            self.rows["REQUIRED"].layout().addLayout(look.row(None, self.keep_today))
        for step in self.steps:
            step.header.toggled.connect(partial(self._close_others, step))
        for name, each in self.rows.items():
            each.editor.changed.connect(partial(self._edited, name))

    def entries(self) -> dict[str, Any]:
        """Every field's value, hidden or not."""
        return {name: each.editor.value() for name, each in self.rows.items()}

    def shown(self) -> list[str]:
        return [name for name in self.rows if name not in self._hidden]

    def parameters(self) -> dict[str, Any]:
        used = {n: v for n, v in self.entries().items() if v is not None and n not in self._hidden}
        return {**used, **self.question.fixed}

    def fill(self, entries: dict[str, Any]) -> None:
        """A parameter that is not among the entries gets its default. Nothing is guessed."""
        self._filling = True
        for name in sorted(self.rows, key=lambda name: self.rows[name].editor.definition.type() != "source"):
            editor = self.rows[name].editor
            editor.set_value(entries.get(name, plain(editor.definition.defaultValue())))
            self._update_dependants(name)
        self._filling = False
        self._arrange()

    def reveal(self, name: str) -> None:
        next(step for step in self.steps if name in step.rows).reveal(name)
        self.rows[name].editor.control.setFocus()
        self.opened.emit(self.rows[name])

    def show_remarks(self, remarks: dict[str, Remark], insist: bool) -> None:
        """Blanks are pointed out only with `insist`."""
        for name, each in self.rows.items():
            remark = remarks.get(name)
            each.show_remark(None if remark is not None and remark.missing and not insist else remark)
        for step, summary in zip(self.steps, self._summaries(remarks)):
            faults = [(name, remarks[name]) for name in step.rows if name in remarks and remarks[name].blocks]
            if not faults:
                step.header.sum_up(" · ".join(filter(None, summary)), Tone.GOOD)
            elif all(remark.missing for _, remark in faults) and not insist:
                step.header.sum_up(tr("To do: {}").format(self._label(faults[0][0])), Tone.MUTED)
            else:
                step.header.sum_up(f"{self._label(faults[0][0])}: {faults[0][1].text}", Tone.ERROR)

    def _summaries(self, remarks: dict[str, Remark]) -> list[list[str]]:
        given = self.parameters()
        today = remarks["EXISTING"].matches if "EXISTING" in remarks else None
        source = given["COST_SOURCE"]
        travel = {
            ROADS: ("NETWORK", "TRAVEL_MODE", "STRATEGY"),
            TABLE: ("COST_SOURCE", "MATRIX"),
            STRAIGHT: ("COST_SOURCE", "STRATEGY"),
            SERVICE: ("SERVICE", "TRAVEL_MODE", "STRATEGY"),
        }
        rules = {"FACILITIES": tr("{} sites"), "CATCHMENT": tr("within {}"), "MIN_WORKLOAD": tr("minimum {}")}
        if "ALPHA" in given and given["ALPHA"] != self.rows["ALPHA"].editor.definition.defaultValue():
            rules["ALPHA"] = "α = {}"
        return [
            [self._shown_value("DEMAND"), remarks["POPULATION"].text if "POPULATION" in remarks else ""],
            [
                self._shown_value("SITES"),
                "" if today is None else tr("{} open today").format(remarks["EXISTING"].text),
                self._shown_value("EXISTING_SITES"),
            ],
            [self._shown_value(name) for name in travel[source]],
            [text.format(self._shown_value(name)) for name, text in rules.items() if name in given],
        ]

    def _shown_value(self, name: str) -> str:
        editor = self.rows[name].editor
        if isinstance(editor, NumberEditor):
            return f"{figure(editor.value() or 0)} {editor.unit.text()}".strip()
        layer = self._layer(name)
        if layer is not None:
            return str(layer.name())
        return "" if editor.value() is None else str(editor.control.currentText())

    def _label(self, name: str) -> str:
        return str(self.rows[name].editor.definition.description())

    def _layer(self, name: str) -> QgsVectorLayer | None:
        editor = self.rows[name].editor
        is_layer = editor.definition.type() == "source"
        return QgsProject.instance().mapLayer(editor.value() or "") if is_layer else None

    def _edited(self, name: str) -> None:
        if self._filling:
            return
        self._filling = True
        self._update_dependants(name)
        layer = self._layer(name)
        for guessed, value in ({} if layer is None else guess_fields(name, layer)).items():
            self.rows[guessed].editor.set_value(value)
            self._update_dependants(guessed)
        self._filling = False
        self._arrange()
        if name in ("SITES", "SITE_ID", "EXISTING_SITES"):
            self.sites_changed.emit()
        self.changed.emit()

    def _update_dependants(self, name: str) -> None:
        for each in self.rows.values():
            if name in each.editor.definition.dependsOnOtherParameters():
                each.editor.set_layer(self._layer(name))
        speeds = self.rows["CLASS_SPEEDS"].editor
        if name in ("NETWORK", "CLASS_FIELD") and isinstance(speeds, ClassSpeeds):
            roads, field = self._layer("NETWORK"), self.rows["CLASS_FIELD"].editor.value()
            classes = field_values(roads, field, _MOST_CLASSES) if roads is not None and field else []
            speeds.set_classes([str(each) for each in classes])

    def _arrange(self) -> None:
        values = Settings(self.question.tool, self.entries()).values(self.tool)
        self._hidden = {*irrelevant(values), *self.question.fixed, *self.question.ignored}
        for step in self.steps:
            step.hide_rows(self._hidden)
        for each in self.rows.values():
            if isinstance(each.editor, NumberEditor):
                each.editor.unit.say(unit_of(each.editor.definition, values))

        if "REQUIRED" in self.rows:
            self.keep_today.setVisible(bool(self._today()) and not values.given("REQUIRED"))

    def _today(self) -> str:
        """An expression for the sites open today, from either layer."""
        text = self.rows["EXISTING"].editor.value() or ""
        if self._layer("EXISTING_SITES") is None:
            return text
        added = f"/* {tr('the layer of sites open today')} */ $id = {NO_FEATURE}"
        return f"{added} OR {bracketed(text)}" if text else added

    def _require_today(self) -> None:
        self.rows["REQUIRED"].editor.set_value(self._today())
        self.rows["REQUIRED"].editor.control.setFocus()

    def _go_on(self, step: Step) -> None:
        self.reveal(next(name for name in step.rows if name not in self._hidden))

    def _close_others(self, opened: Step, is_open: bool) -> None:
        if is_open:
            for step in self.steps:
                step.header.setChecked(step is opened)
            self.opened.emit(opened)
