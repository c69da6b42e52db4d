"""What each of the dialog's commands does: read the settings, start the work, and file what comes back."""

from __future__ import annotations

import itertools
import math
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...algorithms.sources import choice
from ...core.base.errors import CareSitesError
from ...core.base.monitor import Monitor
from ...core.base.notice import Notice, tr
from ...core.plans.solution import Ending
from ...core.presenting.recipe import Recipe
from ...core.presenting.report.paper import Paper
from ...core.tools.locate import LocateModel
from ...core.travel.routing.source import Estimate
from ...gis.appraisal import Appraised
from ...gis.outputs.options import OptionsReport
from ...gis.outputs.report import Report
from ...gis.outputs.sample import SETTINGS
from ...gis.pipeline import LoadedStudy, Result
from ...gis.reading.snapshot import LayerSnapshot
from ..form.outline import NEW_PLAN
from ..scenarios import layouts, wording
from ..scenarios.comparison import entry_of
from ..scenarios.freshness import Freshness
from ..scenarios.layers import Staged
from ..scenarios.library import Library, new_id
from ..scenarios.scenario import Asked, FutureTest, Legend, Position, SavedPoint, SavedTradeoff, Scenario
from ..settings import Settings, TrialSite, toolbox_tool
from . import jobs
from .appraising import Appraising, can_join
from .prover import Prover
from .studies import RunRequest, Studies
from .task import BackgroundJob, JobRunner, TaskMonitor

TRADEOFF = "tradeoff"  # the `trial_of` of a plan from the trade-off
# A search from the earlier plan is quick, but its proof may take the whole time limit.
WHAT_IF_PATIENCE_S = 0.6
# The plan after this long is shown, and the search goes on behind it.
FIRST_PLAN_S = 1.0
_RESULTS_KEPT = 3
_SAMPLE_JOB = {"FACILITIES": SETTINGS["FACILITIES"] + 3, "MAX_CLOSURES": 0}


class Planner(QObject):
    """A job that would ask a routing service waits, after `consent_needed`, until `consent` is called."""

    failed = pyqtSignal(object)
    consent_needed = pyqtSignal(object)
    sample_ready = pyqtSignal(object)
    planned = pyqtSignal()
    laid_out = pyqtSignal(object)
    reported = pyqtSignal(object)

    def __init__(self, library: Library, parent: QObject) -> None:
        super().__init__(parent)
        self.library, self.runner = library, JobRunner(self)
        self.freshness = Freshness(library, self)
        self.prover = Prover(library, self)
        self.asked: Settings | None = None
        self.first_plan_s = FIRST_PLAN_S
        self._studies = Studies()
        self._results: dict[str, tuple[Result, Recipe]] = {}
        self._waiting: BackgroundJob | None = None
        self._appraised: tuple[object, Appraised, Recipe] | None = None
        self.runner.failed.connect(self.failed)
        self.prover.runner.failed.connect(self.failed)
        self.prover.settled.connect(self._settle)
        library.loaded.connect(self.forget)

    def forget(self, wait: bool = False) -> None:
        self.runner.abandon(wait)
        self.prover.runner.abandon(wait)
        self._studies, self._results, self._waiting, self._appraised = Studies(), {}, None, None

    def consent(self, given: bool) -> None:
        job, self._waiting = self._waiting, None
        if given and job is not None:
            self.runner.start(job)

    def load_sample(self) -> None:
        self._start(BackgroundJob(tr("Generating the sample"), jobs.stage_sample, self._add_sample))

    def prepare(self, asked: Settings, use: Callable[[QgsVectorLayer, list[Notice]], None]) -> None:
        """Run a tool that prepares data, and keep its output in the project."""

        def done(answer: tuple[Staged, list[Notice]]) -> None:
            project = QgsProject.instance()
            layer = answer[0].attach(project)["OUTPUT"]
            project.addMapLayer(layer, False)
            project.layerTreeRoot().insertLayer(0, layer).setExpanded(False)
            use(layer, answer[1])

        with self._refusals():
            tool = toolbox_tool(asked.tool)
            self._start(
                BackgroundJob(
                    tool.displayName(), partial(jobs.stage_prepared, tool.plan_work(asked.values(tool))), done
                )
            )

    def find(self, settings: Settings) -> None:
        """A model that can go on from a plan shows its first good one, and proves it afterwards."""
        with self._refusals():
            request = self._studies.request(settings, afresh=True)
            if isinstance(request.model, LocateModel):
                request = replace(request, model=replace(request.model, previews=True))
            patience_s = self.first_plan_s if hasattr(request.model, "start") else math.inf
            solve = partial(jobs.solve, self._studies, request, None, patience_s=patience_s)
            self._make(
                request, solve, wording.plan_name(self.library.next_name(), settings), None, go_on=True
            )

    def search_on(self, scenario: Scenario) -> None:
        with self._refusals():
            request = self._studies.request(scenario.settings)

            def prove(loaded: LoadedStudy) -> None:
                self._prove(scenario, replace(request, study=loaded))

            load = partial(jobs.load_for, self._studies, request, scenario.plan)
            self._start(BackgroundJob(scenario.name, load, prove), request)

    def use_better(self, scenario_id: str) -> None:
        scenario, made = self.library.scenarios[scenario_id], self.prover.better.pop(scenario_id)
        self._settle(scenario_id, made)
        with self._refusals():
            better = replace(scenario, plan=made.plan, summary=made.summary, legend=made.legend, test=None)
            self.library.add(better, made.staged.attach(QgsProject.instance()))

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
            self._make(request, solve, wording.what_if_name(origin, settings), origin.id)

    def try_site(self, scenario: Scenario, position: Position) -> None:
        """Score the scenario's sites with one more. A trial that was not kept moves to the new place."""
        is_moved = scenario.trial_of is not None and bool(scenario.settings.kept_open)
        settings = scenario.settings if is_moved else _beside(scenario)
        *earlier, last = settings.trial_sites
        moved = replace(last, lon=position[0], lat=position[1])
        self.what_if(scenario, replace(settings, trial_sites=(*earlier, moved)))

    def explore(self, settings: Settings) -> None:
        with self._refusals():
            request = self._studies.request(settings, afresh=True)
            work = partial(jobs.explore, self._studies, request)
            inputs = self.freshness.inputs(settings)

            def done(traced: SavedTradeoff) -> None:
                self.library.set_tradeoff(replace(traced, inputs=inputs))

            self._start(BackgroundJob(tr("Tracing the trade-off"), work, done), request)

    def show_option(self, tradeoff: SavedTradeoff, option: SavedPoint) -> None:
        name = tr(
            "Trade-off: {size}, {coverage:share} in reach",
            size=wording.option_size(option),
            coverage=option.plan.coverage,
        )
        changes = {"ALPHA": option.alpha, "FACILITIES": len(option.plan.site_ids)}
        if option.moves is not None:
            changes["MAX_CLOSURES"] = option.moves
        with self._refusals():
            request = self._studies.request(tradeoff.settings.with_parameters(**changes))
            self._make(request, partial(jobs.restore, self._studies, request, option.plan), name, TRADEOFF)

    def add_flows(self, scenario: Scenario) -> None:
        done = partial(self._add_layers, scenario.id)
        self._with_result(scenario, lambda result, _, monitor: jobs.stage_flows(result, monitor), done)

    def add_catchments(self, scenario: Scenario) -> None:
        done = partial(self._add_layers, scenario.id)
        self._with_report(scenario, _about(scenario, None, None), (), jobs.stage_catchments, done)

    def redraw(self, scenario: Scenario) -> None:
        done = partial(self._add_layers, scenario.id)
        self._with_result(scenario, lambda result, _, m: jobs.stage_maps(result, scenario.legend, m), done)

    def test(self, scenario: Scenario, asked: Asked) -> None:
        """The ticked scenarios that are like it join in, and each new option becomes a scenario."""
        library, changed = self.library, self.freshness.changed_layers
        with self._refusals():
            beside = [each for each in library.ticked if can_join(each, scenario) and not changed(each)]
            job, inputs = self._appraising(scenario, beside, asked), self.freshness.inputs(scenario.settings)

            def done(answer: tuple[Appraised, dict[int, jobs.Made]]) -> None:
                test = job.file(library, *answer, inputs)
                self._appraised = (self._tested_with(test), answer[0], job.recipe)

            self.prover.runner.abandon()
            work = partial(job.run_and_draw, self._studies, self._legends())
            self._start(BackgroundJob(tr("Testing the plan"), work, done), job.request)

    def report(
        self,
        scenario: Scenario,
        path: Path,
        paper: Paper | None = None,
        compared: Sequence[Scenario] = (),
        places: LayerSnapshot | None = None,
    ) -> None:
        """The file's suffix says which kind of report it is."""
        self._with_report(
            scenario,
            _about(scenario, paper, places),
            compared,
            lambda report, monitor: jobs.write_report(report, path, monitor),
            lambda _: self.reported.emit(path),
        )

    def lay_out(
        self,
        scenario: Scenario,
        paper: Paper | None = None,
        compared: Sequence[Scenario] = (),
        places: LayerSnapshot | None = None,
    ) -> None:
        project = QgsProject.instance()

        def done(answer: tuple[Report, Staged]) -> None:
            self.laid_out.emit(layouts.add(project, answer[0], answer[1].attach(project)))

        self._with_report(scenario, _about(scenario, paper, places), compared, jobs.stage_paper, done)

    def _with_report(
        self,
        scenario: Scenario,
        about: dict[str, Any],
        compared: Sequence[Scenario],
        use: Callable[[Report, Monitor], Any],
        done: Callable[[Any], None],
    ) -> None:
        """With scenarios to compare, one that was tested gets an options paper. That may test it again."""
        test, entries = scenario.test, [entry_of(each, scenario.test) for each in compared]
        if test is None or not compared or not scenario.settings.is_main_model:
            report: Callable[..., Report] = partial(Report, compared=entries, **about)
            self._with_result(scenario, lambda result, recipe, m: use(report(result, recipe, m), m), done)
            return
        members, kept = self._tested_with(test), self._appraised
        is_all = all(each.id in members for each in compared)
        paper: Callable[..., Report] = partial(OptionsReport, compared=() if is_all else entries, **about)
        if kept is not None and kept[0] == members:
            self._start(BackgroundJob(scenario.name, lambda m: use(paper(kept[1], kept[2], m), m), done))
            return
        with self._refusals():
            beside = [self.library.scenarios[each] for each in members if each != scenario.id]
            job = self._appraising(scenario, beside, test.asked)
            self._start(
                BackgroundJob(
                    scenario.name, lambda m: use(paper(job.run(self._studies, m), job.recipe, m), m), done
                ),
                job.request,
            )

    def _appraising(self, scenario: Scenario, beside: Sequence[Scenario], asked: Asked) -> Appraising:
        if self.freshness.changed_layers(scenario):
            raise jobs.Outdated(scenario.plan)
        taken = [each.name for each in self.library.scenarios.values()]
        return Appraising.of(self._studies, scenario, beside, asked, taken)

    def _tested_with(self, test: FutureTest) -> dict[str, tuple[str, str]]:
        """By id, the name of each scenario of a test, and the test's id."""
        scenarios = self.library.scenarios.values()
        return {each.id: (each.name, test.id) for each in scenarios if each.test and each.test.id == test.id}

    def _make(
        self,
        request: RunRequest,
        get: Callable[[TaskMonitor], Result],
        name: str,
        trial_of: str | None,
        go_on: bool = False,
    ) -> None:
        inputs, legends = self.freshness.inputs(request.settings), self._legends()

        def work(monitor: TaskMonitor) -> tuple[jobs.Made, bool]:
            return jobs.present(get(monitor), request, legends, monitor), monitor.stop_asked

        def done(answer: tuple[jobs.Made, bool]) -> None:
            (made, was_stopped), number = answer, self.library.next_number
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
            self._settle(scenario.id, made)
            if go_on and made.plan.ending == Ending.STOPPED.value and not was_stopped:
                self._prove(scenario, replace(request, study=made.result.loaded))
            self.planned.emit()

        self.prover.runner.abandon()
        self._start(BackgroundJob(name, work, done), request)

    def _prove(self, scenario: Scenario, request: RunRequest) -> None:
        solve, legends = partial(jobs.solve, self._studies, request, scenario.plan), self._legends()
        self.prover.start(scenario, lambda monitor: jobs.present(solve(monitor), request, legends, monitor))

    def _legends(self) -> list[Legend]:
        return [each.legend for each in self.library.scenarios.values()]

    def _settle(self, scenario_id: str, made: jobs.Made | None) -> None:
        """Keep the latest results, so that their reports need no second reading."""
        self._results.pop(scenario_id, None)
        if made is not None:
            recent = [*self._results.items(), (scenario_id, (made.result, made.recipe))]
            self._results = dict(recent[-_RESULTS_KEPT:])

    def _with_result(
        self, scenario: Scenario, use: Callable[[Result, Recipe, Monitor], Any], done: Callable[[Any], None]
    ) -> None:
        if scenario.id in self._results:
            self._start(BackgroundJob(scenario.name, partial(use, *self._results[scenario.id]), done))
            return
        with self._refusals():
            request = self._studies.request(scenario.settings)
            restore = partial(jobs.restore_scenario, self._studies, request, scenario)
            self._start(
                BackgroundJob(
                    scenario.name, lambda monitor: use(restore(monitor), request.recipe, monitor), done
                ),
                request,
            )

    def _start(self, job: BackgroundJob, request: RunRequest | None = None) -> None:
        self._waiting, self.asked = None, None if request is None else request.settings
        if request is not None and request.asks_service:
            job = BackgroundJob(
                tr("Counting the requests; nothing is sent yet"), request.estimate, partial(self._ask, job)
            )
        self.runner.start(job)

    def _ask(self, job: BackgroundJob, estimate: Estimate) -> None:
        if estimate.may_send:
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
        parameters = {
            **SETTINGS,
            **NEW_PLAN,
            **_SAMPLE_JOB,
            **{name: each.id() for name, each in layers.items()},
        }
        self.sample_ready.emit(Settings("locate", parameters, sites_today=SETTINGS["FACILITIES"]))

    @contextmanager
    def _refusals(self) -> Iterator[None]:
        try:
            yield
        except CareSitesError as error:
            self.failed.emit(error)


def _about(scenario: Scenario, paper: Paper | None, places: LayerSnapshot | None) -> dict[str, Any]:
    """For a report. If the roads have left the project, the maps do without them."""
    source = None
    if not scenario.settings.uses_service:
        with suppress(CareSitesError):
            source = choice.read(scenario.settings.values())
    return {"paper": paper, "source": source, "places": places}


def _beside(scenario: Scenario) -> Settings:
    """The settings that keep a scenario's sites open and add a trial site, which has yet to be placed."""
    settings, open_ids = scenario.settings, scenario.plan.site_ids
    taken = {site.id for site in scenario.summary.sites}
    number = next(each for each in itertools.count(1) if f"trial-{each}" not in taken)
    site = TrialSite(f"trial-{number}", tr("Trial site {number:d}", number=number), math.nan, math.nan)
    parameters = {**settings.parameters, "FACILITIES": len(open_ids) + 1}
    if settings.tool == "evaluate":
        tool = toolbox_tool("locate")
        parameters = {name: value for name, value in parameters.items() if tool.parameterDefinition(name)}
        parameters.update({"MAX_CLOSURES": 0, "EXEMPT_TODAY": True} if settings.sites_today else {})
    trial = replace(settings, tool="locate", parameters=parameters, trial_sites=(*settings.trial_sites, site))
    return replace(trial.with_pin(site.id, True), kept_open=open_ids)
