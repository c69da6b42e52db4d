"""What a scenario achieves: the finding, today against the plan, warnings and workloads."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

from qgis.PyQt.QtCore import QEvent, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QButtonGroup, QGridLayout, QRadioButton, QWidget

from ...core.base.words import count, figure
from ...gis.base.assets import tr
from .. import look
from ..form.questions import question_of
from ..look import Tone
from ..map_view import MapView
from ..scenarios import wording
from ..scenarios.layers import View
from ..scenarios.scenario import Alert, Scenario, Summary
from ..settings import in_form_words
from ..work.planner import Planner
from .workloads import workloads


class ResultPage(QWidget):
    run_asked = pyqtSignal(object)

    def __init__(self, planner: Planner, map_view: MapView) -> None:
        super().__init__()
        self._library, self._freshness, self._map = planner.library, planner.freshness, map_view
        self.outdated, self._outdated_card = look.Text(), look.Card(Tone.WARNING, 36)
        self.again = look.button(tr("Run it again"), self._run_again)
        look.row(self.outdated, self.again, on=self._outdated_card, margin=6).setStretch(0, 1)
        self._shown_id = ""
        self.views = {
            View.PLAN: QRadioButton(tr("The plan")),
            View.TODAY: QRadioButton(tr("Today")),
            View.CHANGE: QRadioButton(tr("The change")),
        }
        self._switch, group = QWidget(), QButtonGroup(self)
        for view, choice in self.views.items():
            group.addButton(choice)
            choice.clicked.connect(partial(self._show_view, view))
        look.row(look.label(tr("Map:"), bold=True), *self.views.values(), on=self._switch)
        self.warnings, self._first_warning = look.link_button("", self._scroll_to_warnings), QWidget()
        self.area = look.scrolling()
        look.column(
            look.row(self._switch, None, self.warnings, margin=6), self._outdated_card, self.area, on=self
        ).setSpacing(0)
        self._library.changed.connect(self._refresh)
        self._freshness.doubted.connect(self._check_inputs)

    def showEvent(self, event: QEvent) -> None:
        self._check_inputs()

    def _check_inputs(self) -> None:
        scenario = self._library.current
        if scenario is not None and self.isVisible():
            self.outdated.say(wording.outdated(self._freshness.changed_layers(scenario)))
            self._outdated_card.setVisible(bool(self.outdated.text()))

    def _run_again(self) -> None:
        if self._library.current is not None:
            self.run_asked.emit(self._library.current.settings)

    def _show_view(self, view: View) -> None:
        self._library.select(self._shown_id, view)

    def _scroll_to_warnings(self) -> None:
        self.area.verticalScrollBar().setValue(self._first_warning.y())

    def _refresh(self) -> None:
        scenario = self._library.current
        self.views[self._library.view].setChecked(True)
        self._check_inputs()
        if scenario is None:
            self._shown_id = ""
        elif scenario.id != self._shown_id:
            self._shown_id = scenario.id
            self._map.mark("alert")
            self._switch.setVisible(any(line.today is not None for line in scenario.summary.lines))
            self.warnings.setText(count(len(scenario.summary.alerts), "warning"))
            self.warnings.setVisible(bool(scenario.summary.alerts))
            look.replace_content(self.area, self._content(scenario))

    def _content(self, scenario: Scenario) -> QWidget:
        summary, content, finding = scenario.summary, QWidget(), look.Card(Tone.ACCENT)
        statement = look.Text(
            summary.statement, Tone.GOOD if scenario.plan.proven else Tone.WARNING, bold=True
        )
        question = question_of(scenario.settings)
        asked = look.hint("" if question is None else question.text)
        look.column(
            asked, look.Text(summary.headline, scale=1.3, bold=True), statement, on=finding, margin=10
        )
        lines = look.column(finding, _bullets(summary.findings), _figures(summary), on=content, margin=6)
        meaning = tr(
            "Accessibility is high where sites are near and few clients share them. Coverage is the share "
            "of clients with an open site in reach."
        )
        lines.addWidget(look.hint(meaning))
        if summary.alerts:
            self._first_warning = look.heading(tr("Needs attention"))
            lines.addWidget(self._first_warning)
        for alert in summary.alerts:
            lines.addWidget(self._alert(alert, scenario))
        minimums = sorted({site.minimum for site in summary.sites if site.is_open and site.minimum})
        key = tr("The line marks the minimum of {}.") if minimums else ""
        if any(site.remote and not site.meets_min for site in summary.sites):
            key += " " + tr("Remote sites are exempt.")
        lines.addWidget(look.heading(tr("Clients that each site can expect")))
        lines.addWidget(look.hint(key.format(tr(" and ").join(map(figure, minimums)))))
        lines.addLayout(workloads(summary.sites))
        lines.addStretch(1)
        for text in content.findChildren(look.Text):
            text.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        return content

    def _alert(self, alert: Alert, scenario: Scenario) -> QWidget:
        card = look.Card(Tone.WARNING)
        text = look.Text(in_form_words(alert.message, scenario.settings.tool), scale=0.92)
        parts = look.row(text, on=card, margin=6)
        if alert.positions:
            parts.addWidget(look.link_button(tr("Zoom to"), partial(self._zoom, alert)))
        return card

    def _zoom(self, alert: Alert) -> None:
        self._map.mark("alert", alert.positions)
        self._map.zoom_to(alert.positions)


def _bullets(sentences: Sequence[str]) -> QGridLayout:
    grid = QGridLayout()
    grid.setVerticalSpacing(2)
    grid.setColumnStretch(1, 1)
    for at, sentence in enumerate(sentences):
        grid.addWidget(look.label("•", Tone.ACCENT), at, 0, Qt.AlignmentFlag.AlignTop)
        grid.addWidget(look.Text(sentence), at, 1)
    return grid


def _figures(summary: Summary) -> QGridLayout:
    compared = any(line.today is not None for line in summary.lines)
    rows = [("", tr("Today"), tr("Plan"))] if compared else []
    rows += [(line.label, line.today or "", line.plan) for line in summary.lines]
    grid = QGridLayout()
    grid.setVerticalSpacing(2)
    grid.setHorizontalSpacing(18)
    grid.setColumnStretch(0, 1)
    for at, (label, today, plan) in enumerate(rows):
        grid.addWidget(look.Text(label), at, 0)
        for column, cell in enumerate([look.label(today, Tone.MUTED), look.label(plan, bold=True)], 1):
            grid.addWidget(cell, at, column, Qt.AlignmentFlag.AlignRight)
    return grid
