"""Plans side by side, or a chart of what moves bring, what more or fewer sites bring, or what reach costs."""

from __future__ import annotations

import math
from dataclasses import dataclass

from qgis.PyQt.QtCore import QEvent, pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QWidget

from ...core.base.notice import Notice, Words, as_notice, say, sentences, spoken, tr, written
from .. import job, look
from ..form.editors import calm
from ..form.questions import question_of
from ..scenarios import wording
from ..scenarios.scenario import SavedPlan, SavedPoint, SavedTradeoff
from ..settings import in_form_words
from ..work.planner import Planner
from .chart import Axis, Chart, Point

_UNSEEN_FALL = 5e-5


@dataclass(frozen=True)
class _Curve:
    title: str
    options: tuple[SavedPoint, ...]
    axes: tuple[Axis, Axis]
    points: list[Point]
    today: Point | None
    note: Words = ""


def _curves(tradeoff: SavedTradeoff) -> list[_Curve]:
    """Each shows the measure that the aim is about. A curve without plans is left out."""
    in_trips, today = bool(tradeoff.settings.parameters.get("AIM")), tradeoff.today
    coverage = Axis(
        tr("Coverage: clients with a site in reach"),
        lambda share: written(100 * share) + spoken().percent_sign,
    )
    measure = Axis(tr("Mean trip ({unit})", unit=tradeoff.unit), written) if in_trips else coverage

    def value(plan: SavedPlan) -> float:
        return (plan.mean_trip or 0.0) if in_trips else plan.coverage

    curves = [
        _Curve(
            tr("What each move brings"),
            tradeoff.moves,
            (Axis(tr("Sites moved, at most"), written, 1.0), measure),
            [(each.moves or 0, value(each.plan)) for each in tradeoff.moves],
            None if today is None else (0, value(today)),
        ),
        _Curve(
            tr("More or fewer sites"),
            tradeoff.curve,
            (Axis(tr("Number of sites"), written, 1.0), measure),
            [(len(each.plan.site_ids), value(each.plan)) for each in tradeoff.curve],
            None if today is None else (len(today.site_ids), value(today)),
            sentences(tradeoff.match, "" if in_trips else tradeoff.coverage_falls or _fall(tradeoff)),
        ),
        _Curve(
            tr("Coverage against accessibility"),
            () if in_trips else tradeoff.frontier,
            (coverage, Axis(tr("Mean accessibility"), written)),
            [(each.plan.coverage, each.plan.mean_access) for each in tradeoff.frontier],
            None if today is None else (today.coverage, today.mean_access),
        ),
    ]
    # The planner's own job says which question comes first.
    if job.job_of(tradeoff.settings)[0] in (job.Job.ADD, job.Job.CLOSE):
        curves.insert(0, curves.pop(1))
    return [each for each in curves if each.options]


def _fall(tradeoff: SavedTradeoff) -> str:
    """A trade-off of the first release holds no explanation of its own."""
    shares = [each.plan.coverage for each in tradeoff.curve]
    if all(more >= fewer - _UNSEEN_FALL for fewer, more in zip(shares, shares[1:])):
        return ""
    return tr("Coverage can fall as sites are added, since a minimum workload may force sites to move.")


class TradeoffPage(QWidget):
    """The first entry of `kind` shows the `table`, and the others a curve."""

    asked = pyqtSignal()

    def __init__(self, planner: Planner, table: QWidget) -> None:
        super().__init__()
        self._planner, self._library = planner, planner.library
        self._options: tuple[SavedPoint, ...] = ()
        self._shown: SavedTradeoff | None = None
        self._curves: list[_Curve] = []
        self.kind = calm(QComboBox())
        self.kind.setAccessibleName(tr("What to compare"))
        self.kind.currentIndexChanged.connect(self._plot)
        self.kind.activated.connect(lambda at: at and not self._curves and self.asked.emit())
        tip = tr("For the aim and the rules that are now in the form.")
        self.trace = look.button(tr("Trace again"), self.asked.emit, tip)
        self.chart, self.caption, self.notes = Chart(), look.Text(), look.hint()
        self.warnings, self.outdated = look.hint(), look.Text(tone=look.Tone.WARNING)
        self._unfold = look.link_button("", lambda: self.warnings.setVisible(self.warnings.isHidden()))
        self.caption.setMinimumHeight(2 * self.fontMetrics().lineSpacing() + 2)
        self.chart.pointed.connect(self._describe)
        self.chart.chosen.connect(self._choose)
        self._table, self._charted, notes = table, QWidget(), look.row(self.notes, self._unfold)
        look.column(self.outdated, self.chart, self.caption, notes, self.warnings, on=self._charted)
        look.column(look.row(self.kind, self.trace), table, self._charted, on=self, margin=6)
        self._list_curves(0)
        self._library.changed.connect(self._refresh)
        planner.freshness.doubted.connect(self._check_inputs)

    def _list_curves(self, shown: int) -> None:
        titles = [each.title for each in self._curves] or [tr("The trade-off: what each site or move brings")]
        self.kind.blockSignals(True)
        self.kind.clear()
        self.kind.addItems([tr("Plans side by side"), *titles])
        self.kind.setCurrentIndex(shown)
        self.kind.blockSignals(False)

    def _refresh(self) -> None:
        tradeoff = self._library.tradeoff
        if tradeoff is not self._shown:
            self._shown, self._curves = tradeoff, [] if tradeoff is None else _curves(tradeoff)
            self._list_curves(int(tradeoff is not None and (self.isVisible() or not self._library.current)))
        self._check_inputs()
        warnings = () if tradeoff is None else tradeoff.warnings
        self.warnings.setText("\n".join(in_form_words(each, "locate") for each in warnings))
        self.warnings.hide()
        self._unfold.setText(tr("{n} warning", "{n} warnings", n=len(warnings)))
        self._unfold.setVisible(bool(warnings))
        self._plot()

    def _plot(self) -> None:
        at = self.kind.currentIndex() - 1
        self._table.setVisible(at < 0)
        for each in (self._charted, self.trace):
            each.setVisible(at >= 0)
        if self._shown is None or not self._curves or at < 0:
            self._options = ()
            self.chart.plot([], None, (), -1)
            self.notes.say("")
        else:
            curve, current = self._curves[at], self._library.current
            self._options = curve.options
            shown = [
                at for at, each in enumerate(curve.options) if current and _same(each.plan, current.plan)
            ]
            self.chart.plot(curve.points, curve.today, curve.axes, shown[0] if shown else -1)
            self.notes.say(sentences(_traced_for(self._shown), curve.note))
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
        option, unit = self._options[index], "" if self._shown is None else self._shown.unit
        plan = option.plan
        told = [say("{size:upper}.", size=wording.option_size(option)), wording.in_figures(plan, unit)]
        if self._shown is not None and not self._shown.settings.parameters.get("AIM"):
            told.append(say("Its mean accessibility is {access}.", access=plan.mean_access))
        self.caption.say(sentences(*told, "" if plan.proven else say("It is not proven.")))

    def _choose(self, index: int) -> None:
        if self._library.tradeoff is not None and self.trace.isEnabled():
            self._planner.show_option(self._library.tradeoff, self._options[index])


def _traced_for(tradeoff: SavedTradeoff) -> Notice:
    """The form may have moved on, so the chart says what it was traced for."""
    settings, question = tradeoff.settings, question_of(tradeoff.settings)
    names = [job.in_words(settings), *([] if question is None else [question.model])]
    terms = [say("{name:lower}", name=as_notice(each)) for each in names]
    if catchment := settings.parameters.get("CATCHMENT"):
        reach = say("{cost} {unit}", cost=catchment, unit=tradeoff.unit) if tradeoff.unit else catchment
        terms.append(say("in reach within {reach}", reach=reach))
    if minimum := settings.parameters.get("MIN_WORKLOAD"):
        terms.append(say("minimum workload {minimum}", minimum=minimum))
    if pins := len(settings.pinned) + len(settings.ruled_out):
        terms.append(say("{n} pinned or ruled out", n=pins))
    return say("Traced for: {terms}.", terms=terms)


def _same(first: SavedPlan, second: SavedPlan) -> bool:
    return first.site_ids == second.site_ids and math.isclose(first.mean_access, second.mean_access)
