"""The foot of the dialog: a run's progress, a request for consent, or a message."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtWidgets import QProgressBar, QPushButton, QWidget

from ..core.base.notice import Words, say, sentences, sites, tr
from ..core.plans.solution import Solution
from ..core.travel.routing.source import Estimate
from . import look
from .look import Tone
from .map_view import MapView
from .work.planner import Planner

_REFRESH_MS = 100


class StatusBar(QWidget):
    def __init__(self, planner: Planner, map_view: MapView) -> None:
        super().__init__()
        self._planner, self._runner, self._map = planner, planner.runner, map_view
        self._tone, self._is_asking = Tone.MUTED, False
        self._marked: Solution | None = None
        self.remedies: list[QPushButton] = []
        look.column(self._progress_card(), self._message_card(), on=self).setSpacing(0)
        self._timer = QTimer(self)
        self._timer.setInterval(_REFRESH_MS)
        self._timer.timeout.connect(self._refresh)
        self._runner.started.connect(self._begin)
        self._runner.ended.connect(self.clear)
        planner.consent_needed.connect(self._ask)
        self.clear()

    def _progress_card(self) -> QWidget:
        self._progress = look.Card(Tone.ACCENT)
        self.stage, self.best, self.bar = look.Text(bold=True), look.hint(), QProgressBar()
        self.bar.setTextVisible(False)
        self.bar.setFixedHeight(8)
        self.stop = look.button(tr("Stop and keep the best"), self._runner.stop_and_keep)
        self.cancel = look.button(tr("Cancel"), self._runner.cancel)
        self.forecast = look.Text()
        buttons = look.row(None, self.stop, self.cancel)
        look.column(self.stage, self.bar, self.forecast, self.best, buttons, on=self._progress, margin=8)
        return self._progress

    def _message_card(self) -> QWidget:
        self._message = look.Card()
        self.message = look.Text()
        self.message.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self._buttons = look.column()
        foot = look.row(self._buttons, None)
        foot.addWidget(look.link_button(tr("Dismiss"), self.clear), 0, Qt.AlignmentFlag.AlignBottom)
        look.column(self.message, foot, on=self._message, margin=8).setSpacing(3)
        return self._message

    def say(self, text: Words, tone: Tone, *remedies: tuple[Words, Callable[[], object]]) -> None:
        """A remedy is the label and the action of a button."""
        self._tone, self._is_asking = tone, False
        self._message.set_tone(tone, 36)
        self.message.say(text)
        for old in self.remedies:
            old.hide()
            old.deleteLater()
        self.remedies = [look.button(*each) for each in remedies]
        for each in self.remedies:
            each.setMinimumWidth(1)
            self._buttons.addWidget(each)
        self._message.show()

    def withdraw(self) -> None:
        """An estimate or an error was about settings, or a scenario, that have since changed."""
        if self._tone is Tone.ERROR:
            self._message.hide()
        if self._is_asking:
            self._answer(False)

    def clear(self) -> None:
        self._is_asking = False
        self._message.hide()
        self._progress.setVisible(self._runner.busy)
        if not self._runner.busy:
            self._timer.stop()
            self._marked = None
            self._map.mark("best")

    def _begin(self) -> None:
        self.clear()
        self._refresh()
        self._timer.start()

    def _refresh(self) -> None:
        monitor = self._runner.monitor
        if monitor is None:
            return
        best = monitor.best if monitor.may_stop else None
        self.stage.say(tr("Cancelling…") if monitor.cancel_asked else f"{monitor.stage_title}…")
        self.bar.setValue(round(100 * monitor.fraction))
        forecast = tr("This is a big request: {size}, and then the search for a plan.", size=monitor.forecast)
        self.forecast.say(forecast if monitor.forecast else "")
        self.cancel.setEnabled(not monitor.cancel_asked)
        self.stop.setEnabled(best is not None and not monitor.stop_asked and not monitor.cancel_asked)
        self.best.say("" if best is None or monitor.sites is None else _best_so_far(best))
        if best is not None and best is not self._marked and monitor.sites is not None:
            self._marked, sites = best, monitor.sites
            rows = best.open_sites[sites.located[best.open_sites]]
            self._map.mark("best", zip(sites.lon[rows].tolist(), sites.lat[rows].tolist()))

    def _ask(self, estimate: Estimate) -> None:
        told = say("The service will receive the positions of your areas and sites.")
        answers = [(say("Do not send"), partial(self._answer, False))]
        if estimate.over_cap:
            told = say("That is over your cap. Raise it, or shorten the catchment.")
        else:
            answers.append((say("Send the requests"), partial(self._answer, True)))
        parts = say("Nothing has been sent yet."), estimate.text, told, estimate.settings.service.terms
        self.say(sentences(*parts), Tone.WARNING, *answers)
        self._is_asking = True
        self.remedies[0].setFocus()

    def _answer(self, given: bool) -> None:
        self.clear()
        self._planner.consent(given)


def _best_so_far(best: Solution) -> Words:
    text = say("Best so far, marked on the map: {sites}.", sites=sites(len(best.open_sites)))
    return text if best.bound is None else sentences(text, best.statement)
