"""The planner's dialog. It docks beside the map, because what-ifs need both in view."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from pathlib import Path

import qgis.utils
from qgis.core import QgsPrintLayout, QgsProject, QgsVectorLayer
from qgis.gui import QgsDockWidget, QgsMapCanvas
from qgis.PyQt.QtCore import QEvent, QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QTabWidget, QWidget

from ..core.base.errors import Cancelled, CareSitesError
from ..core.base.notice import Notice, say, sentences, tr
from . import look
from .form.offers import Offer
from .form.page import FormPage
from .help import HelpWindow
from .job import eased
from .look import Tone
from .map_view import MapView
from .pages.compare import ComparePage
from .pages.result import ResultPage
from .pages.scenario_bar import ScenarioBar
from .pages.tradeoff import TradeoffPage
from .pages.what_if import WhatIfPage
from .scenarios import wording
from .scenarios.library import Library
from .settings import Settings, for_the_form, named_parameters
from .status_bar import StatusBar
from .work.jobs import Outdated
from .work.planner import TRADEOFF, Planner


class PlannerDialog(QgsDockWidget):
    """Closing it only hides it: a run goes on, and its result still reaches the map."""

    def __init__(self, canvas: QgsMapCanvas, parent: QWidget | None = None) -> None:
        super().__init__("CareSites", parent)
        self.setObjectName("CareSitesDialog")
        self.library = Library(self)
        self.planner = Planner(self.library, self)
        self.map_view = MapView(canvas, self)
        self._form_shows = ""
        self._asked: Settings | None = None
        self.help_window: HelpWindow | None = None
        self.form, self.result = FormPage(), ResultPage(self.planner, self.map_view)
        self.what_if, self.compare = WhatIfPage(self.planner, self.map_view), ComparePage(self.planner)
        self.tradeoff = TradeoffPage(self.planner, self.compare)
        self.scenario_bar, self.status = ScenarioBar(self.planner), StatusBar(self.planner, self.map_view)
        self.run = look.main_button("", self._find)
        self._lay_out()
        self._connect()
        self.library.load()
        self._turn_page()

    def _lay_out(self) -> None:
        self.tabs = QTabWidget()
        self.tabs.setDocumentMode(True)
        self.tabs.addTab(self.form, tr("Set up"))
        self.tabs.addTab(self.result, tr("Result"))
        self.tabs.addTab(self.what_if, tr("What if"))
        self.tabs.addTab(self.tradeoff, tr("Compare"))
        self.help = look.link_button(tr("Help"), self._show_help)
        self.tabs.setCornerWidget(self.help)
        body, foot = QWidget(), look.column(self.status, self.scenario_bar, self.run)
        foot.setContentsMargins(6, 0, 6, 4)
        look.column(self.tabs, foot, on=body).setStretch(0, 1)
        body.setMinimumWidth(self.fontMetrics().horizontalAdvance("n" * 56))
        self.setWidget(body)

    def _connect(self) -> None:
        planner = self.planner
        self.library.loaded.connect(self._open_project)
        self.library.changed.connect(self._follow_scenario)
        for signal in (self.library.changed, planner.runner.started, planner.runner.ended):
            signal.connect(self._arrange)
        for signal in (self.tabs.currentChanged, self.form.question_changed):
            signal.connect(self._turn_page)
        for signal in (self.form.edited, self.form.question_changed, self.library.changed):
            signal.connect(self.status.withdraw)
        self.form.sample_asked.connect(self.load_sample)
        for offer in (self.form.make_areas, self.form.suggest_sites):
            offer.taken.connect(partial(self._take_offer, offer))
        self.form.noted.connect(self._warn)
        self.result.run_asked.connect(self._run_with)
        self.tradeoff.asked.connect(self._explore)
        self.scenario_bar.copied.connect(self._confirm)
        self.compare.copied.connect(self._confirm)
        planner.failed.connect(self._show_error)
        planner.sample_ready.connect(self._show_sample)
        planner.planned.connect(self._show_plan)
        planner.laid_out.connect(self._open_layout)
        planner.reported.connect(self._offer_report)

    @property
    def preferred_width(self) -> int:
        return int(self.fontMetrics().horizontalAdvance("n" * 61))

    def load_sample(self) -> None:
        if not self.planner.runner.busy:
            self.planner.load_sample()

    def shut_down(self) -> None:
        """For unloading the plugin: afterwards nothing of the dialog runs or is left on the map."""
        self.planner.forget(wait=True)
        self.hide()
        if self.help_window is not None:
            self.help_window.close()
        self.map_view.shut_down()

    def hideEvent(self, event: QEvent) -> None:
        super().hideEvent(event)
        self.map_view.mark("alert")

    def _find(self) -> None:
        if self.form.has_raster_of_people:
            self._take_offer(self.form.make_areas, self._find)
        elif self.form.ready():
            self._asked = self.form.settings()
            self.planner.find(self._asked)

    def _take_offer(self, offer: Offer, then: Callable[[], None] | None = None) -> None:
        """Whatever is asked of a raster of people, its areas are made first."""
        if self.planner.runner.busy:
            return
        if offer is not self.form.make_areas and self.form.has_raster_of_people:
            self._take_offer(self.form.make_areas, partial(self._take_offer, offer))
            return

        asked = self.form.request_for(offer)
        if asked is not None:
            self._prepare(offer, asked, then, "")

    def _prepare(self, offer: Offer, asked: Settings, then: Callable[[], None] | None, replaced: str) -> None:
        """A doubt that one setting mends is put to the planner before anything is planned on the layer."""

        def use(layer: QgsVectorLayer, notices: list[Notice]) -> None:
            self.form.take(offer, asked, layer)
            QgsProject.instance().removeMapLayer(replaced)
            buttons = [
                (
                    way.label,
                    partial(self._prepare, offer, asked.with_parameters(**way.parameters), then, layer.id()),
                )
                for notice in notices
                for way in notice.remedies
            ]
            is_in_doubt = buttons or any(notice.kind == "picture" for notice in notices)
            if then is not None and not is_in_doubt and not self.form.has_raster_of_people:
                then()
            if notices:
                self.status.say(for_the_form(sentences(*notices), asked.tool), Tone.WARNING, *buttons)

        if not self.planner.runner.busy:
            self.planner.prepare(asked, use)

    def _show_help(self) -> None:
        self.help_window = self.help_window or HelpWindow(self)
        self.help_window.open("dialog.md")

    def _run_with(self, settings: Settings) -> None:
        if self.planner.runner.busy:
            return
        self.form.show_settings(settings)
        if not self.form.ready():
            self.tabs.setCurrentWidget(self.form)
        self._find()

    def _explore(self) -> None:
        if self.planner.runner.busy:
            return
        settings = self.form.settings()
        if settings.tool != "locate":
            self._warn(tr("The trade-off needs a job that chooses sites, and one of the first three aims."))
        elif self.form.ready():
            self.planner.explore(settings)
        else:
            self.tabs.setCurrentWidget(self.form)

    def _open_project(self) -> None:
        self._form_shows = ""
        self.map_view.clear()
        self.status.clear()
        self.form.reset()
        self._arrange()
        self.tabs.setCurrentWidget(self.form if self.library.current is None else self.result)
        if self.library.unreadable:
            self.status.say(self.library.unreadable, Tone.WARNING)

    def _follow_scenario(self) -> None:
        """The form shows the settings of a scenario when that is chosen, ready to be varied."""
        current = self.library.current
        # A glance at a point of the trade-off must not leave its odd weight in the form.
        if current is not None and current.id != self._form_shows and current.trial_of != TRADEOFF:
            self._form_shows = current.id
            if current.settings is not self._asked:  # the planner may have typed on during the run
                self.form.show_settings(current.settings)
            self._asked = None

    def _turn_page(self) -> None:
        self.map_view.mark("alert")
        self._arrange()
        look.order_tabs(self.widget())

    def _arrange(self) -> None:
        current, busy = self.library.current, self.planner.runner.busy
        for page in (self.result, self.what_if, self.tradeoff):
            usable = current is not None or (page is self.tradeoff and self.library.tradeoff is not None)
            if not usable and self.tabs.currentWidget() is page:
                self.tabs.setCurrentWidget(self.form)
            self.tabs.tabBar().setTabEnabled(self.tabs.indexOf(page), usable)
        on_form = self.tabs.currentWidget() is self.form
        self.run.setText(
            tr("Find the best sites") if self.form.fields.tool.chooses_sites else tr("Score the sites")
        )
        self.run.setVisible(on_form and not busy)
        self.scenario_bar.setVisible(current is not None and not on_form and not busy)
        self.form.sample.setEnabled(not busy)
        self.tradeoff.trace.setEnabled(not busy)

    def _show_sample(self, settings: Settings) -> None:
        self.tabs.setCurrentWidget(self.form)
        self.form.show_settings(settings)
        self.form.fields.steps[-1].header.setChecked(True)
        areas = QgsProject.instance().mapLayer(settings.parameters["DEMAND"])
        self.map_view.show_extent(
            self.map_view.canvas.mapSettings().layerExtentToOutputExtent(areas, areas.extent())
        )
        self.run.setFocus()

    def _show_plan(self) -> None:
        if self.tabs.currentWidget() is self.form:
            self.tabs.setCurrentWidget(self.result)
            self.result.area.setFocus()
        if self.library.current is not None:
            self.map_view.show_any_of([site.position for site in self.library.current.summary.sites])

    def _warn(self, text: str) -> None:
        self.status.say(text, Tone.WARNING)

    def _confirm(self, text: str) -> None:
        self.status.say(text, Tone.GOOD)

    def _offer_report(self, path: Path) -> None:
        open_it = partial(QDesktopServices.openUrl, QUrl.fromLocalFile(str(path)))
        self.status.say(
            say("The report is saved as “{file}”.", file=path), Tone.GOOD, (tr("Open it"), open_it)
        )

    def _open_layout(self, layout: QgsPrintLayout) -> None:
        self._confirm(tr("The paper is now the project's layout “{layout}”.", layout=layout.name()))
        if qgis.utils.iface is not None:
            qgis.utils.iface.openLayoutDesigner(layout)

    def _show_error(self, error: CareSitesError) -> None:
        if isinstance(error, Cancelled):
            self.status.say(tr("Cancelled. Nothing was changed."), Tone.MUTED)
            return
        if isinstance(error, Outdated):
            self._offer_again(error)
            return
        tool = self.form.fields.question.tool
        names = [name for name in named_parameters(error.notice, tool) if name in self.form.fields.shown()]
        remedies = [(say("Go to the setting"), partial(self._reveal, name)) for name in names[:1]]
        asked = self.planner.asked
        if error.notice.remedies and asked is not None:
            ways = [eased(asked, each) for each in error.notice.remedies]
            remedies[:0] = [(for_the_form(words, tool), partial(self._run_with, way)) for words, way in ways]
        message = error.notice
        for each in (tool, self.form.make_areas.tool.name(), self.form.suggest_sites.tool.name()):
            message = for_the_form(message, each)
        self.status.say(message, Tone.ERROR, *remedies)
        self.setUserVisible(True)

    def _offer_again(self, error: Outdated) -> None:
        scenarios = (each for each in self.library.scenarios.values() if each.plan == error.plan)
        made = next(scenarios, self.library.tradeoff)
        if made is None:
            self.status.say(str(error), Tone.ERROR)
            return
        changed = self.planner.freshness.changed_layers(made)
        text = wording.no_longer_holds(made.settings, error.plan, changed) or str(error)
        again = self._trace_with if made is self.library.tradeoff else self._run_with
        self.status.say(text, Tone.ERROR, (tr("Run it again"), partial(again, made.settings)))

    def _trace_with(self, settings: Settings) -> None:
        self.form.show_settings(settings)
        self._explore()

    def _reveal(self, name: str) -> None:
        self.tabs.setCurrentWidget(self.form)
        if name in self.form.fields.shown():
            self.form.fields.reveal(name)
