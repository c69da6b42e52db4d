"""The page where the planner says what to plan: the job, the aim, the data and the rules."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from qgis.core import QgsProject, QgsRasterLayer, QgsVectorLayer
from qgis.PyQt.QtCore import QTimer, pyqtSignal
from qgis.PyQt.QtGui import QShowEvent
from qgis.PyQt.QtWidgets import QWidget

from ...algorithms.sources.choice import OFF_THE_ROAD, ROADS, TABLE
from ...core.base.notice import tr
from ...core.travel.forecast import MANY_SITES
from .. import look
from ..job import Job, job_of
from ..settings import Settings
from .checks import Checker, Remark, job_remarks, rule_remarks
from .fields import Fields
from .guess import guess_layer, guess_table
from .offers import Offer, areas_offer, sites_offer
from .outline import CHANGE, NEW_PLAN
from .pickers import AimPicker, JobPicker
from .questions import main_aims, question_of, scoring, within_capacities

_TYPING_PAUSE_MS = 150
_JOBS_WITH_NEW_SITES = (Job.ADD, Job.MOVE, Job.SCRATCH)
_SUGGESTED_KEY = "caresites/suggested"  # saved in projects
_NO_WHAT_IFS = Settings("", {})


class FormPage(QWidget):
    sample_asked = pyqtSignal()
    edited = pyqtSignal()
    question_changed = pyqtSignal()
    noted = pyqtSignal(str)

    def __init__(self) -> None:
        super().__init__()
        self._checker, self._insist = Checker(), False
        self._offers_fewer = False
        self._what_ifs = _NO_WHAT_IFS
        self._remembered: dict[str, Any] = {}
        self._pause, self._settle = self._timer(_TYPING_PAUSE_MS), self._timer(0)
        self._pause.timeout.connect(self.check)
        self._settle.timeout.connect(self._scroll)

        self.sample = look.button(tr("Try with sample data"), self.sample_asked.emit)
        self._welcome = look.Card(look.Tone.ACCENT)
        welcome = look.hint(tr("New here? Plan the sites of a generated island first."))
        look.row(welcome, self.sample, on=self._welcome, margin=6).setStretch(0, 1)
        self.jobs, self.aims = JobPicker(), AimPicker()
        self.make_areas, self.suggest_sites = areas_offer(), sites_offer()
        self._pins_text, self._pins_card = look.hint(), look.Card(look.Tone.ACCENT)
        self.release = look.link_button(tr("Release"), self._release_what_ifs)
        look.row(self._pins_text, self.release, on=self._pins_card, margin=6).setStretch(0, 1)

        self.fields = self._new_fields()
        self._target: QWidget = self.fields
        content = QWidget()
        parts = (self._welcome, self.jobs, self.fields.head, self.aims, self._pins_card, self.fields, None)
        self._lines = look.column(*parts, on=content, margin=6)
        self._area = look.scrolling(content)
        look.column(self._area, on=self)
        self.jobs.choice.activated.connect(self._begin_job)
        self.aims.choice.activated.connect(self._change_question)
        QgsProject.instance().layersAdded.connect(self._notice_layers)
        self.reset()

    def settings(self) -> Settings:
        """The job's numbers follow from how many sites are open today."""
        fields = self.fields
        parameters = fields.parameters()
        change = parameters.pop(CHANGE, None)
        asked = Settings(fields.question.tool, parameters)
        today = self._checker.sites_today(asked, fields.tool)
        if isinstance(change, int) and today:
            parameters.update(fields.job.parameters(change, today))
        what_ifs = self._what_ifs if fields.tool.chooses_sites else _NO_WHAT_IFS
        return replace(what_ifs, tool=asked.tool, parameters=parameters, sites_today=today, kept_open=())

    def show_settings(self, settings: Settings) -> None:
        question, (job, change) = question_of(settings), job_of(settings)
        if question is None or (settings == self.settings() and job is self.jobs.job):
            return
        self.jobs.set_job(job)
        if job is not Job.SCORE:
            self.aims.set_aim(question)
        self._change_question()
        entries = {**settings.parameters, **({CHANGE: change, "MAX_CLOSURES": None} if change else {})}
        if job.changes_today and not entries.get("MIN_WORKLOAD"):
            entries["EXEMPT_TODAY"] = True
        self.fields.fill(entries)
        self._what_ifs = settings
        self.check()

    def reset(self) -> None:
        self.jobs.set_job(Job.ADD)
        self.aims.set_aim(main_aims()[0])
        self._change_question()
        self._remembered, self._insist, self._what_ifs = {}, False, _NO_WHAT_IFS
        self.fields.fill(NEW_PLAN)
        self.fields.steps[0].header.setChecked(True)
        self.check()

    def check(self) -> dict[str, Remark]:
        fields, settings = self.fields, self.settings()
        remarks = self._checker.remarks(settings, fields.tool, [n for n in fields.shown() if n != CHANGE])
        remarks.update(rule_remarks(settings, [n for n in fields.rules.offers if n in fields.shown()]))
        remarks.update(
            job_remarks(settings, fields.tool, fields.question, fields.job, fields.entries()[CHANGE])
        )
        fields.show_remarks(remarks, settings.sites_today, self._insist)
        self._welcome.setVisible("DEMAND" not in settings.parameters)
        self._show_offers(settings)
        self._show_what_ifs(settings)
        return remarks

    def ready(self) -> bool:
        """Whether a run can start. If not, the first field that needs attention gets the focus."""
        self._insist = True
        faults = self._faults()
        self._insist = bool(faults)
        if faults:
            self.fields.reveal(faults[0])
        return not faults

    def request_for(self, offer: Offer) -> Settings | None:
        """What an offer asks of its tool, or None if something must be mended first."""
        given, own = self.settings().parameters, offer.parameters()
        if own is None:
            self.fields.reveal("DEMAND" if offer is self.make_areas else "SITES")
            return None
        if offer is self.make_areas:
            return Settings(offer.tool.name(), {**own, "INPUT": given["DEMAND"]})
        if any(name in self.fields.steps[0].rows for name in self._faults()):
            self.ready()
            return None
        shared = {n: v for n, v in given.items() if offer.tool.parameterDefinition(n) is not None}
        today = given.get("EXISTING_SITES") or (None if self._offers_fewer else given.get("SITES"))
        return Settings(offer.tool.name(), {**shared, **own, "EXISTING_SITES": today})

    def take(self, offer: Offer, asked: Settings, layer: QgsVectorLayer) -> None:
        """Use the layer that an offer has made."""
        rows = self.fields.rows
        if offer is self.make_areas:
            rows["DEMAND"].editor.set_value(layer.id())
        else:
            layer.setCustomProperty(_SUGGESTED_KEY, True)
            rows["SITES"].editor.set_value(layer.id())
            rows["EXISTING"].editor.set_value(None)
            rows["EXISTING_SITES"].editor.set_value(asked.parameters["EXISTING_SITES"])
        self.check()

    @property
    def has_raster_of_people(self) -> bool:
        return isinstance(self.fields.layer("DEMAND"), QgsRasterLayer)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._notice_layers()

    def _faults(self) -> list[str]:
        """Those of the data come first, since the job's number depends on them."""
        remarks, names = self.check(), sorted(self.fields.shown(), key=lambda n: n in (CHANGE, "FACILITIES"))
        return [name for name in names if name in remarks and remarks[name].blocks]

    def _show_offers(self, settings: Settings) -> None:
        self.make_areas.setVisible(self.has_raster_of_people)
        sites, given = self.fields.layer("SITES"), settings.parameters
        size, job = 0 if sites is None else sites.featureCount(), self.fields.job
        is_possible = "DEMAND" in given and given["COST_SOURCE"] != TABLE and job in _JOBS_WITH_NEW_SITES
        all_open = "EXISTING_SITES" not in given and settings.sites_today in (None, size)
        all_open &= sites is not None and not sites.customProperty(_SUGGESTED_KEY)
        # The suggestions replace the layer, so it must hold nothing but candidates.
        only_candidates = "EXISTING" not in given and ("EXISTING_SITES" in given or job is Job.SCRATCH)
        self._offers_fewer = is_possible and only_candidates and size > MANY_SITES
        text = tr("No candidates? Have some suggested where people live.")
        if self._offers_fewer:
            text = tr(
                "{n} candidates may take minutes. A few hundred in their place, suggested where people live, "
                "usually allow nearly as good a plan.",
                n=size,
            )
        elif sites is not None:
            text = tr(
                'Is every site of "{layer}" open today? Then have new ones suggested.', layer=sites.name()
            )
        self.suggest_sites.text.say(text)
        self.suggest_sites.setVisible(is_possible and (sites is None or all_open or self._offers_fewer))

    def _show_what_ifs(self, settings: Settings) -> None:
        held = len({*settings.pinned, *settings.ruled_out, *(each.id for each in settings.trial_sites)})
        self._pins_card.setVisible(bool(held))
        self._pins_text.say(
            tr("Your what-ifs pin or rule out {n} site.", "Your what-ifs pin or rule out {n} sites.", n=held)
        )

    def _notice_layers(self) -> None:
        if not self.isVisible():
            return
        was_empty = self.fields.layer("DEMAND") is None
        for name in ("DEMAND", "SITES", "NETWORK"):
            entries = self.fields.entries()
            if entries[name] is None:
                taken = {value for value in entries.values() if isinstance(value, str)}
                self.fields.rows[name].editor.set_value(guess_layer(name, taken))
        fields = self.fields
        is_undecided = fields.entries()["COST_SOURCE"] == ROADS and fields.parameters().keys().isdisjoint(
            ("NETWORK", *OFF_THE_ROAD)
        )
        if is_undecided and (table := guess_table(fields.layer("DEMAND"), fields.layer("SITES"))):
            fields.rows["COST_SOURCE"].editor.set_value(TABLE)
            fields.rows["MATRIX"].editor.set_value(table)
        if was_empty and self.fields.layer("DEMAND") is not None:
            self._open_what_is_left()
        self._pause.start()

    def _open_what_is_left(self) -> None:
        """The first step that needs the planner, or else the rules."""
        faults = ["DEMAND"] if self.has_raster_of_people else self._faults()
        steps = [step for step in self.fields.steps if not step.rows.keys().isdisjoint(faults)]
        (steps[0] if steps else self.fields.steps[-1]).header.setChecked(True)

    def _new_fields(self) -> Fields:
        job = self.jobs.job
        fields = Fields(scoring() if job is Job.SCORE else self.aims.aim, job)
        fields.changed.connect(self._pause.start)
        fields.changed.connect(self.edited)
        fields.sites_changed.connect(self._lose_what_ifs)
        fields.opened.connect(self._scroll_soon)
        fields.steps[0].put_last(self.make_areas)
        fields.steps[1].put_last(self.suggest_sites)
        self.capacity = fields.rules.menu.addAction(tr("A capacity"), self._add_capacity)
        return fields

    def _add_capacity(self) -> None:
        """Only the p-median sends clients on from a site that is full."""
        self.aims.set_aim(within_capacities())
        self._change_question()
        self.fields.reveal("CAPACITY")

    def _begin_job(self) -> None:
        """A site that is open today and has too few clients closes only where the job lets any site close."""
        self._change_question()
        rows, job = self.fields.rows, self.jobs.job
        if "EXEMPT_TODAY" in rows:
            rows["EXEMPT_TODAY"].editor.set_value(job.changes_today)
        self._open_what_is_left()
        for name in {CHANGE, "FACILITIES"}.intersection(self.fields.shown()):
            rows[name].editor.control.setFocus()
            rows[name].editor.control.selectAll()

    def _change_question(self) -> None:
        job = self.jobs.job
        question = scoring() if job is Job.SCORE else self.aims.aim
        self.aims.setVisible(job is not Job.SCORE)
        if question.tool == self.fields.question.tool:
            self.fields.ask(question, job)
        else:
            self._change_tool()
        self.capacity.setVisible(question == main_aims()[1])
        self.check()
        self.question_changed.emit()

    def _change_tool(self) -> None:
        """Answers carry over, unless they were only the other tool's defaults."""
        old, self.fields = self.fields, self._new_fields()
        for name, value in old.entries().items():
            self._remembered[name] = value
            if value is None or value == old.rows[name].editor.definition.defaultValue():
                del self._remembered[name]
        self._target = self.fields
        for before, after in ((old, self.fields), (old.head, self.fields.head)):
            self._lines.replaceWidget(before, after)
            before.hide()
            before.deleteLater()
            after.show()
        self.fields.fill(self._remembered)
        for name in old.rules.added.intersection(self.fields.rules.offers):
            self.fields.rules.add(name)
        for before, step in zip(old.steps, self.fields.steps):
            step.header.setChecked(before.header.isChecked())

    def _lose_what_ifs(self) -> None:
        if not self._pins_card.isHidden():
            self.noted.emit(
                tr("The choices from your what-ifs are released, because the sites have changed.")
            )
        self._release_what_ifs()

    def _release_what_ifs(self) -> None:
        self._what_ifs = _NO_WHAT_IFS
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
