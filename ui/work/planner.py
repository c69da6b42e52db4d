"""What each of the dialog's commands does: read the settings, start the work, and file what comes back."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...core.base.errors import CareSitesError
from ...core.base.monitor import Monitor
from ...core.base.words import count, figure
from ...core.presenting.recipe import Recipe
from ...core.travel.routing.source import Estimate
from ...gis.base.assets import tr
from ...gis.outputs.sample import SETTINGS
from ...gis.pipeline import Result
from ..form.questions import question_of
from ..scenarios.freshness import Freshness
from ..scenarios.layers import Staged
from ..scenarios.library import Library, new_id
from ..scenarios.scenario import Option, Scenario, Tradeoff
from ..settings import Settings
from . import jobs
from .recipes import recipe_of
from .studies import Request, Studies
from .task import Job, Runner, TaskMonitor

TRADEOFF = "tradeoff"  # the `trial_of` of a plan from the trade-off
# A search from the earlier plan is quick, but its proof may take the whole time limit.
WHAT_IF_PATIENCE_S = 0.6
_RESULTS_KEPT = 3


class Planner(QObject):
    """A job that would ask a routing service waits, after `consent_needed`, until `consent` is called."""

    failed = pyqtSignal(object)
    consent_needed = pyqtSignal(object)
    sample_ready = pyqtSignal(object)
    planned = pyqtSignal()
    reported = pyqtSignal(object)

    def __init__(self, library: Library, parent: QObject) -> None:
        super().__init__(parent)
        self.library, self.runner = library, Runner(self)
        self.freshness = Freshness(library, self)
        self._studies = Studies()
        self._results: dict[str, tuple[Result, Recipe]] = {}
        self._waiting: Job | None = None
        self.runner.failed.connect(self.failed)
        library.loaded.connect(self.forget)

    def forget(self, wait: bool = False) -> None:
        self.runner.abandon(wait)
        self._studies, self._results, self._waiting = Studies(), {}, None

    def consent(self, given: bool) -> None:
        job, self._waiting = self._waiting, None
        if given and job is not None:
            self.runner.start(job)

    def load_sample(self) -> None:
        self._start(Job(tr("Generating the sample"), jobs.stage_sample, self._add_sample))

    def find(self, settings: Settings) -> None:
        question, name = question_of(settings), self.library.next_name()
        if question is not None and settings.tool != "locate":
            name = f"{name} ({question.model})"
        with self._refusals():
            request = self._studies.request(settings, afresh=True)
            self._make(request, partial(jobs.solve, self._studies, request, None), name, None)

    def what_if(self, scenario: Scenario, settings: Settings, patience_s: float = WHAT_IF_PATIENCE_S) -> None:
        """Solve `scenario` again with other pins."""
        origin = self.library.scenarios.get(scenario.trial_of or "")
        if origin is not None and origin.settings == settings:
            self.library.remove(scenario)
            return
        if origin is None and scenario.trial_of is not None:
            self.library.keep(scenario, scenario.name)
        origin = origin or scenario
        with self._refusals():
            request = self._studies.request(settings)
            solve = partial(jobs.solve, self._studies, request, scenario.plan, patience_s=patience_s)
            self._make(request, solve, _what_if_name(origin, settings), origin.id)

    def explore(self, settings: Settings) -> None:
        with self._refusals():
            request = self._studies.request(settings, afresh=True)
            work = partial(jobs.explore, self._studies, request)
            inputs = self.freshness.inputs(settings)

            def done(traced: Tradeoff) -> None:
                self.library.set_tradeoff(replace(traced, inputs=inputs))

            self._start(Job(tr("Tracing the trade-off"), work, done), request)

    def show_option(self, tradeoff: Tradeoff, option: Option) -> None:
        sites = len(option.plan.site_ids)
        name = tr("Trade-off: {}, α = {}").format(count(sites, "site"), figure(option.alpha, 3))
        with self._refusals():
            request = self._studies.request(
                tradeoff.settings.with_parameters(ALPHA=option.alpha, FACILITIES=sites)
            )
            self._make(request, partial(jobs.restore, self._studies, request, option.plan), name, TRADEOFF)

    def add_flows(self, scenario: Scenario) -> None:
        done = partial(self._add_layers, scenario.id)
        self._with_result(scenario, lambda result, _, monitor: jobs.stage_flows(result, monitor), done)

    def redraw(self, scenario: Scenario) -> None:
        done = partial(self._add_layers, scenario.id)
        self._with_result(scenario, lambda result, _, m: jobs.stage_maps(result, scenario.legend, m), done)

    def report(self, scenario: Scenario, path: Path) -> None:
        self._with_result(
            scenario,
            lambda result, recipe, monitor: jobs.write_report(result, recipe, path, monitor),
            lambda _: self.reported.emit(path),
        )

    def _make(
        self, request: Request, get: Callable[[TaskMonitor], Result], name: str, trial_of: str | None
    ) -> None:
        recipe, inputs = recipe_of(request.settings), self.freshness.inputs(request.settings)
        legends = [each.legend for each in self.library.scenarios.values()]

        def done(made: jobs.Made) -> None:
            number = self.library.next_number
            scenario = Scenario(
                new_id(),
                number,
                name,
                request.settings,
                made.plan,
                made.summary,
                made.legend,
                trial_of,
                inputs,
            )
            self.library.add(scenario, made.staged.attach(QgsProject.instance()))
            recent = [*self._results.items(), (scenario.id, (made.result, recipe))]
            self._results = dict(recent[-_RESULTS_KEPT:])
            self.planned.emit()

        self._start(
            Job(name, lambda monitor: jobs.present(get(monitor), request, legends, monitor), done), request
        )

    def _with_result(
        self, scenario: Scenario, use: Callable[[Result, Recipe, Monitor], Any], done: Callable[[Any], None]
    ) -> None:
        if scenario.id in self._results:
            self._start(Job(scenario.name, partial(use, *self._results[scenario.id]), done))
            return
        with self._refusals():
            request, recipe = self._studies.request(scenario.settings), recipe_of(scenario.settings)
            restore = partial(jobs.restore_scenario, self._studies, request, scenario)
            self._start(
                Job(scenario.name, lambda monitor: use(restore(monitor), recipe, monitor), done), request
            )

    def _start(self, job: Job, request: Request | None = None) -> None:
        self._waiting = None
        if request is not None and request.asks_service:
            job = Job(
                tr("Counting the requests; nothing is sent yet"), request.estimate, partial(self._ask, job)
            )
        self.runner.start(job)

    def _ask(self, job: Job, estimate: Estimate) -> None:
        if estimate.requests:
            self._waiting = job
            self.consent_needed.emit(estimate)
        else:
            self.runner.start(job)

    def _add_layers(self, scenario_id: str, staged: Staged) -> None:
        self.library.add_layers(scenario_id, staged.attach(QgsProject.instance()))

    def _add_sample(self, staged: Staged) -> None:
        project = QgsProject.instance()
        layers = staged.attach(project)
        if not project.count():
            project.setCrs(layers["DEMAND"].crs())
        group = project.layerTreeRoot().insertGroup(0, tr("Sample (generated data)"))
        for layer in layers.values():
            project.addMapLayer(layer, False)
            group.addLayer(layer).setExpanded(layer is layers["SITES"])
        self.sample_ready.emit(
            Settings("locate", {**SETTINGS, **{n: each.id() for n, each in layers.items()}})
        )

    @contextmanager
    def _refusals(self) -> Iterator[None]:
        try:
            yield
        except CareSitesError as error:
            self.failed.emit(error)


def _what_if_name(origin: Scenario, settings: Settings) -> str:
    before = origin.settings
    moved = {*set(settings.pinned) ^ set(before.pinned), *set(settings.ruled_out) ^ set(before.ruled_out)}
    sites = [site for site in origin.summary.sites if site.id in moved]
    if len(sites) != 1:
        return tr("{}, with {}").format(origin.name, count(len(moved), "change"))
    if sites[0].id in settings.ruled_out:
        return tr("{}, without {}").format(origin.name, sites[0].name)
    text = tr("{}, with {}") if sites[0].id in settings.pinned else tr("{}, with {} released")
    return text.format(origin.name, sites[0].name)
