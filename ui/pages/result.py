"""What a scenario achieves: the verdict and its warnings, trips, who loses, groups and workloads."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QEvent, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QGridLayout, QLayout, QWidget

from ...core.base.notice import Notice, Words, as_notice, say, sentences, tr
from ...core.plans.concerns import SHORT_TRIPS
from ...core.presenting.summary import Comparison
from .. import look
from ..form.editors import calm
from ..form.questions import question_of
from ..look import Tone
from ..map_view import MapView
from ..numbers import Shown
from ..scenarios import wording
from ..scenarios.freshness import predates_road_rules
from ..scenarios.layers import View, views
from ..scenarios.scenario import Alert, Scenario, Summary
from ..settings import for_the_form
from ..work.planner import Planner
from .proof_line import ProofLine
from .verdict import verdict
from .workloads import real_counts, workloads


class ResultPage(QWidget):
    run_asked = pyqtSignal(object)

    def __init__(self, planner: Planner, map_view: MapView) -> None:
        super().__init__()
        self._library, self._freshness, self._map = planner.library, planner.freshness, map_view
        self.outdated, self._outdated_card = look.Text(), look.Card(Tone.WARNING, 36)
        self.again = look.button(tr("Run it again"), partial(self._apply, {}))
        look.row(self.outdated, self.again, on=self._outdated_card, margin=6).setStretch(0, 1)
        self._shown: Scenario | None = None
        self._planner = planner
        self.views = calm(QComboBox())
        self.views.setAccessibleName(tr("What the map shows"))
        self.views.activated.connect(self._show_view)
        self.warnings, self._first_warning = look.link_button("", self._scroll_to_warnings), QWidget()
        self.area = look.scrolling()
        look.column(
            look.row(look.label(tr("Map"), bold=True), self.views, self.warnings, margin=6),
            self._outdated_card,
            self.area,
            on=self,
        ).setSpacing(0)
        self._library.changed.connect(self._refresh)
        self._freshness.doubted.connect(self._check_inputs)

    def showEvent(self, event: QEvent) -> None:
        self._check_inputs()

    def _check_inputs(self) -> None:
        scenario = self._library.current
        if scenario is not None and self.isVisible():
            text = wording.outdated(self._freshness.changed_layers(scenario))
            if not text and predates_road_rules(scenario.settings, scenario.plan):
                text = wording.corrected_roads(is_sure=False)
            self.outdated.say(text)
            self._outdated_card.setVisible(bool(self.outdated.text()))

    def _show_view(self) -> None:
        if self._shown is not None:
            self._library.select(self._shown.id, View[self.views.currentData()])

    def _scroll_to_warnings(self) -> None:
        self.area.verticalScrollBar().setValue(self._first_warning.y())

    def _refresh(self) -> None:
        scenario = self._library.current
        self.views.clear()
        for view, title in views(QgsProject.instance(), scenario.id if scenario else "").items():
            self.views.addItem(title, view.name)
        self.views.setCurrentIndex(self.views.findData(self._library.view.name))
        self._check_inputs()
        if scenario is None:
            self._shown = None
        elif self._shown is None or (scenario.id, scenario.summary) != (self._shown.id, self._shown.summary):
            scrolled = (
                self.area.verticalScrollBar().value() if self._shown and self._shown.id == scenario.id else 0
            )
            self._shown = scenario
            self._map.mark("alert")
            self.warnings.setText(tr("{n} warning", "{n} warnings", n=len(scenario.summary.alerts)))
            self.warnings.setVisible(bool(scenario.summary.alerts))
            look.replace_content(self.area, self._content(scenario))
            self.area.verticalScrollBar().setValue(scrolled)

    def _content(self, scenario: Scenario) -> QWidget:
        summary, content = scenario.summary, QWidget()
        self.proof = ProofLine(self._planner, scenario)
        of_plan = [self._alert(each, scenario) for each in summary.alerts if each.about_plan]
        of_data = [self._alert(each, scenario) for each in summary.alerts if not each.about_plan]
        self._first_warning = next(iter(of_plan + of_data), content)
        meaning = tr(
            "Accessibility is high where sites are near and few clients share them. Coverage is the share "
            "of clients with an open site in reach."
        )
        index = [
            look.heading(tr("Accessibility")),
            look.hint(meaning),
            _figures((*summary.lines, *summary.bands)),
        ]
        question = question_of(scenario.settings)
        is_the_aim = not summary.trips or (question is not None and question.is_about_access)
        parts = [
            verdict(scenario, self.proof),
            *of_plan,
            _figures(summary.trips),
            _bullets(summary.findings),
            *_by_name(tr("Results by group"), summary.groups),
            *self._second_opinion(scenario),
            *real_counts(summary),
            *([look.heading(tr("Also needs attention")), *of_data] if of_data else []),
            look.heading(tr("Clients that each site can expect")),
            look.hint(sentences(summary.counting, _workload_key(summary))),
            workloads(summary),
            *([_zones(summary)] if summary.zones else []),
            *(index if is_the_aim else [look.folded(tr("Accessibility"), *index)]),
        ]
        look.column(*parts, None, on=content, margin=6)
        for text in content.findChildren(look.Text):
            text.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        return content

    def _second_opinion(self, scenario: Scenario) -> list[QLayout]:
        """Where it differs much, it stands among the warnings instead."""
        settings, summary = scenario.settings, scenario.summary
        is_told = any(each.kind == "second_opinion" for each in summary.alerts)
        if settings.tool != "locate" or settings.parameters.get("AIM") or is_told:
            return []
        # What a release stored, as plain text, came from a rougher search than the button's.
        preview = summary.second_opinion if isinstance(summary.second_opinion, Notice) else None
        text = preview or tr("Would a plan for short trips, under the same rules, differ?")
        line = look.row(
            look.hint(text), look.button(tr("Second opinion"), partial(self._apply, {"AIM": SHORT_TRIPS}))
        )
        line.setStretch(0, 1)
        return [line]

    def _alert(self, alert: Alert, scenario: Scenario) -> QWidget:
        card = look.Card(Tone.WARNING)
        text = look.row(look.Text(for_the_form(alert.message, scenario.settings.tool), scale=0.92))
        if alert.positions:
            text.addWidget(look.link_button(tr("Zoom to"), partial(self._zoom, alert)))
        lines = look.column(text, on=card, margin=6)
        lines.setSpacing(3)
        given = scenario.settings.parameters.items()
        for remedy in [each for each in alert.remedies if not each.parameters.items() <= given]:
            tip = tr("Change the settings in this way, and solve again. This plan is kept.")
            button = look.button(
                for_the_form(remedy.label, scenario.settings.tool),
                partial(self._apply, remedy.parameters),
                tip,
            )
            button.setMinimumWidth(1)
            lines.addLayout(look.row(button, None))
        return card

    def _apply(self, parameters: Mapping[str, Any]) -> None:
        if self._shown is not None:
            self.run_asked.emit(self._shown.settings.with_parameters(**parameters))

    def _zoom(self, alert: Alert) -> None:
        self._map.mark("alert", alert.positions)
        self._map.zoom_to(alert.positions)


def _workload_key(summary: Summary) -> Words:
    minimums = sorted({site.minimum for site in summary.sites if site.is_open and site.minimum})
    if not minimums:
        return ""
    is_waived = any(site.remote and not site.meets_min for site in summary.sites)
    key = say("The line marks the minimum of {minimums:and}.", minimums=minimums)
    return sentences(key, say("Remote sites are exempt.")) if is_waived else key


def _bullets(findings: Sequence[Words]) -> QGridLayout:
    grid = QGridLayout()
    grid.setVerticalSpacing(2)
    grid.setColumnStretch(1, 1)
    for at, sentence in enumerate(findings):
        grid.addWidget(look.label("•", Tone.ACCENT), at, 0, Qt.AlignmentFlag.AlignTop)
        grid.addWidget(look.Text(sentence), at, 1)
    return grid


def _figures(lines: Sequence[Comparison]) -> QGridLayout:
    has_today = any(line.today is not None for line in lines)
    rows = [(as_notice(line.label), line.today or "", line.plan) for line in lines]
    return look.table([("", tr("Today"), tr("Plan")), *rows] if has_today else rows, has_today, strong=2)


def _zones(summary: Summary) -> QLayout:
    return look.folded(tr("Results by zone"), *_by_name(tr("Results by zone"), summary.zones))


def _by_name(title: str, rows: Sequence[Sequence[Shown]]) -> list[QWidget | QLayout]:
    return [look.heading(title), look.table(rows, headed=True)] if rows else []
