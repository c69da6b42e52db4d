"""The plans between the best accessibility and the best coverage, or across the number of sites."""

from __future__ import annotations

import math

from qgis.PyQt.QtCore import QEvent, pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QWidget

from ...core.base.words import count, figure, percent
from ...gis.base.assets import tr
from .. import look
from ..form.editors import calm
from ..scenarios import wording
from ..scenarios.scenario import Option, Plan, Tradeoff
from ..settings import in_form_words
from ..work.planner import Planner
from .chart import Axis, Chart, Point


class TradeoffPage(QWidget):
    asked = pyqtSignal()

    def __init__(self, planner: Planner) -> None:
        super().__init__()
        self._planner, self._library = planner, planner.library
        self._options: tuple[Option, ...] = ()
        self.kind = calm(QComboBox())
        self.kind.setAccessibleName(tr("What to vary"))
        self.kind.addItems([tr("Coverage against accessibility"), tr("More or fewer sites")])
        self.kind.currentIndexChanged.connect(self._refresh)
        self.trace = look.main_button(tr("Trace the trade-off"), self.asked.emit)
        self.chart, self.caption, self.notes = Chart(), look.Text(), look.hint()
        self.intro = look.Text(_invitation())
        self.warnings, self.outdated = look.hint(), look.Text(tone=look.Tone.WARNING)
        self._unfold = look.link_button("", lambda: self.warnings.setVisible(self.warnings.isHidden()))
        self.caption.setMinimumHeight(2 * self.fontMetrics().lineSpacing() + 2)
        self.chart.pointed.connect(self._describe)
        self.chart.chosen.connect(self._choose)
        look.column(
            look.row(self.kind, self.trace),
            self.outdated,
            self.intro,
            self.chart,
            self.caption,
            look.row(self.notes, self._unfold),
            self.warnings,
            on=self,
            margin=6,
        )
        self._library.changed.connect(self._refresh)
        planner.freshness.doubted.connect(self._check_inputs)

    def _refresh(self) -> None:
        tradeoff, current = self._library.tradeoff, self._library.current
        across_sites = self.kind.currentIndex() == 1
        self._options = () if tradeoff is None else tradeoff.curve if across_sites else tradeoff.frontier
        plans = [option.plan for option in self._options]
        shown = [at for at, plan in enumerate(plans) if current is not None and _same(plan, current.plan)]
        coverage = Axis(tr("Coverage: clients with a site in reach"), lambda share: f"{figure(100 * share)}%")
        axes = [coverage, Axis(tr("Mean accessibility"), figure)]
        if across_sites:
            axes = [Axis(tr("Number of sites"), figure, 1.0), coverage]
        today = None if tradeoff is None or tradeoff.today is None else _point(tradeoff.today, across_sites)
        self.chart.plot(
            [_point(plan, across_sites) for plan in plans], today, axes, shown[0] if shown else -1
        )
        self.intro.setVisible(tradeoff is None)
        self.notes.say("" if tradeoff is None else _notes(tradeoff, across_sites))
        self._check_inputs()
        warnings = () if tradeoff is None else tradeoff.warnings
        self.warnings.setText("\n".join(in_form_words(each, "locate") for each in warnings))
        self.warnings.hide()
        self._unfold.setText(count(len(warnings), "warning"))
        self._unfold.setVisible(bool(warnings))
        self._describe(-1)

    def showEvent(self, event: QEvent) -> None:
        self._check_inputs()

    def _check_inputs(self) -> None:
        tradeoff = self._library.tradeoff if self.isVisible() else None
        self.outdated.say(
            wording.outdated([] if tradeoff is None else self._planner.freshness.changed_layers(tradeoff))
        )

    def _describe(self, index: int) -> None:
        index = self.chart.selected if index < 0 else index
        if index < 0:
            self.caption.say(
                tr("Each point is a plan. Click one to see it on the map.") if self._options else ""
            )
            return
        plan = self._options[index].plan
        self.caption.say(
            tr("{}: coverage {}, mean accessibility {}. Weight of coverage: {}. {}").format(
                count(len(plan.site_ids), "site"),
                percent(plan.coverage),
                figure(plan.mean_access),
                figure(self._options[index].alpha, 3),
                tr("No plan scores better at that weight.") if plan.proven else tr("It is not proven."),
            )
        )

    def _choose(self, index: int) -> None:
        if self._library.tradeoff is not None and self.trace.isEnabled():
            self._planner.show_option(self._library.tradeoff, self._options[index])


def _invitation() -> str:
    return tr(
        "No plan is best at everything. Sites in towns tend to give the most accessibility, and sites spread "
        "out reach the most people. Trace the trade-off to see the best plans in between, and what more or "
        "fewer sites would bring. It uses the settings on the first page."
    )


def _notes(tradeoff: Tradeoff, across_sites: bool) -> str:
    """The form may have moved on, so the chart says what it was traced for."""
    given = tradeoff.settings.parameters
    traced = tr("Traced for {}").format(count(given["FACILITIES"], "site"))
    labels = {"CATCHMENT": tr("catchment {}"), "MIN_WORKLOAD": tr("minimum workload {}")}
    rules = [text.format(figure(given[name])) for name, text in labels.items() if given.get(name)]
    if pins := len(tradeoff.settings.pinned) + len(tradeoff.settings.ruled_out):
        rules.append(tr("{:,} pinned or ruled out").format(pins))
    return (
        f"{', '.join([traced, *rules])}. {tradeoff.match} {_fall(tradeoff) if across_sites else ''}".strip()
    )


def _fall(tradeoff: Tradeoff) -> str:
    """Why coverage falls along the curve, if it does."""
    plans = [option.plan for option in tradeoff.curve]
    falls = [(fewer, more) for fewer, more in zip(plans, plans[1:]) if more.coverage < fewer.coverage - 1e-9]
    if not falls:
        return ""
    fewer, more = falls[0]
    text = tr("Coverage falls from {} to {} sites").format(len(fewer.site_ids), len(more.site_ids))
    if tradeoff.settings.parameters.get("MIN_WORKLOAD"):
        text += tr(
            ": every site needs the minimum workload, so further sites may have to crowd into the towns."
        )
    else:
        text += tr(": the aim gives up some coverage there for better access.")
    return text if more.proven else f"{text} " + tr("A longer time limit may also find a better plan.")


def _same(first: Plan, second: Plan) -> bool:
    return first.site_ids == second.site_ids and math.isclose(first.mean_access, second.mean_access)


def _point(plan: Plan, across_sites: bool) -> Point:
    return (len(plan.site_ids), plan.coverage) if across_sites else (plan.coverage, plan.mean_access)
