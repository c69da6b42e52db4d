"""The foot of the dialog: a run's progress, a request for consent, or a message."""

from __future__ import annotations

from collections.abc import Callable

from qgis.PyQt.QtCore import Qt, QTimer, pyqtSignal
from qgis.PyQt.QtWidgets import QProgressBar, QPushButton, QWidget

from ..core.base.notice import Words
from ..core.base.words import count
from ..core.plans.solution import Solution
from ..core.travel.routing.source import Estimate
from ..gis.base.assets import tr
from . import look
from .look import Tone
from .map_view import MapView
from .work.planner import Planner

_REFRESH_MS = 100


class StatusBar(QWidget):
    """While `can_have_fewer` is set, a big request comes with an offer of fewer candidates."""

    fewer_asked = pyqtSignal()

    def __init__(self, planner: Planner, map_view: MapView) -> None:
        super().__init__()
        self._planner, self._runner, self._map = planner, planner.runner, map_view
        self._tone, self.can_have_fewer = Tone.MUTED, False
        self._marked: Solution | None = None
        self.remedies: list[QPushButton] = []
        look.column(self._progress_card(), self._consent_card(), self._message_card(), on=self).setSpacing(0)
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
        self.fewer = look.link_button(tr("Cancel, and use fewer candidates"), self.fewer_asked.emit)
        buttons, offer = look.row(None, self.stop, self.cancel), look.row(self.fewer, None)
        look.column(
            self.stage, self.bar, self.forecast, offer, self.best, buttons, on=self._progress, margin=8
        )
        return self._progress

    def _consent_card(self) -> QWidget:
        self._consent = look.Card(Tone.WARNING, 36)
        self.estimate = look.Text()
        self.send = look.button(tr("Send the requests"), lambda: self._answer(True))
        self.decline = look.button(tr("Do not send"), lambda: self._answer(False))
        title = look.Text(tr("Nothing has been sent yet"), bold=True)
        look.column(title, self.estimate, look.row(None, self.decline, self.send), on=self._consent, margin=8)
        return self._consent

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
        self._tone = tone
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
        if not self._consent.isHidden():
            self._answer(False)

    def clear(self) -> None:
        self._consent.hide()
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
        forecast = tr("This is a big request: {}, and then the search for a plan.").format(monitor.forecast)
        self.forecast.say(forecast if monitor.forecast else "")
        self.fewer.setVisible(bool(monitor.forecast) and self.can_have_fewer)
        self.cancel.setEnabled(not monitor.cancel_asked)
        self.stop.setEnabled(best is not None and not monitor.stop_asked and not monitor.cancel_asked)
        self.best.say("" if best is None or monitor.sites is None else _best_so_far(best))
        if best is not None and best is not self._marked and monitor.sites is not None:
            self._marked, sites = best, monitor.sites
            rows = best.open_sites[sites.located[best.open_sites]]
            self._map.mark("best", zip(sites.lon[rows].tolist(), sites.lat[rows].tolist()))

    def _ask(self, estimate: Estimate) -> None:
        parts = [estimate.text, tr("The service will receive the positions of your areas and sites.")]
        if estimate.over_cap:
            parts[1] = tr("That is over your cap. Raise it, or shorten the reach.")
        self.estimate.say("\n".join(filter(None, [*parts, estimate.settings.service.terms])))
        self.send.setEnabled(not estimate.over_cap)
        self._consent.show()
        self.decline.setFocus()

    def _answer(self, given: bool) -> None:
        self.clear()
        self._planner.consent(given)


def _best_so_far(best: Solution) -> str:
    text = tr("Best so far, marked on the map: {}.").format(count(len(best.open_sites), "site"))
    return text if best.bound is None else f"{text} {best.statement}"
