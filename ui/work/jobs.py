"""The work that the dialog gives its task. Nothing here touches the project or a widget."""

from __future__ import annotations

import math
import time
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np

from ...algorithms.tool import Work
from ...core.analyses.tradeoff import explore as tradeoff
from ...core.analyses.what_if import Stake
from ...core.base.arrays import Ints
from ...core.base.errors import InputError
from ...core.base.monitor import Monitor
from ...core.base.notice import Notice, as_notice, say, sentences, tr
from ...core.plans.study import Outcome, Study
from ...core.presenting.recipe import Recipe
from ...core.tools import locate
from ...core.travel.costs import CostRequest
from ...gis.outputs import results
from ...gis.outputs.report import Report
from ...gis.outputs.sample import Sample
from ...gis.outputs.scenario import area_maps, site_maps
from ...gis.outputs.writing.files import staged_files
from ...gis.outputs.writing.targets import Target
from ...gis.pipeline import LoadedStudy, Result, run_model
from ..scenarios import from_result
from ..scenarios.layers import Staged
from ..scenarios.scenario import Legend, SavedPlan, SavedTradeoff, Scenario, Summary
from .studies import RunRequest, Studies
from .task import TaskMonitor

_FURTHER_SITES = 3


class Outdated(InputError):
    """The inputs no longer give a stored plan."""

    def __init__(self, plan: SavedPlan) -> None:
        super().__init__(tr("The layers have changed, or no longer give exactly this plan."))
        self.plan = plan


@dataclass(frozen=True)
class Made:
    """A result with all that its scenario needs."""

    result: Result
    plan: SavedPlan
    summary: Summary
    legend: Legend
    staged: Staged
    recipe: Recipe


def solve(
    studies: Studies,
    request: RunRequest,
    start: SavedPlan | None,
    monitor: TaskMonitor,
    patience_s: float = math.inf,
) -> Result:
    """The search begins from the earlier plan `start`, and after `patience_s` settles for any valid plan."""
    loaded = load(studies, request, monitor)
    model: Any = request.model
    if start is not None and hasattr(model, "start"):
        model = replace(model, start=_rows(loaded.study, start))
    with monitor.stage(0.4, 0.85):
        monitor.may_stop, monitor.settle_at = True, time.monotonic() + patience_s
        result = run_model(loaded, model, monitor, request.offered)
    monitor.may_stop = False
    return result


def restore(studies: Studies, request: RunRequest, plan: SavedPlan, monitor: TaskMonitor) -> Result:
    """The result behind a stored plan. It is refused if the data have changed since."""
    if isinstance(request.model, locate.LocateModel):
        result = solve(studies, replace(request, model=_Known(request.model, plan)), None, monitor)
    else:
        result = solve(studies, request, plan, monitor)
    found = _plan_of(result, request)
    figures = ((found.mean_access, plan.mean_access), (found.coverage, plan.coverage))
    is_same = set(found.site_ids) == set(plan.site_ids) and plan.basis in ("", found.basis)
    if not is_same or not all(math.isclose(*pair, rel_tol=1e-6) for pair in figures):
        raise Outdated(plan)
    return result


def load_for(studies: Studies, request: RunRequest, plan: SavedPlan, monitor: TaskMonitor) -> LoadedStudy:
    """The study behind a stored plan. It is refused if the data have changed since."""
    loaded = load(studies, request, monitor)
    if plan.basis != from_result.basis_of(loaded.study, request.settings):
        raise Outdated(plan)
    return loaded


def _plan_of(result: Result, request: RunRequest) -> SavedPlan:
    outcome, mean_trip = result.outcome, result.effects.everyone.plan.trips.mean
    basis = from_result.basis_of(outcome.study, request.settings)
    return from_result.plan_of(outcome.study, outcome.plan, outcome.solution, basis, mean_trip)


def restore_scenario(
    studies: Studies, request: RunRequest, scenario: Scenario, monitor: TaskMonitor
) -> Result:
    """With the warnings that only the search gave."""
    result = restore(studies, request, scenario.plan, monitor)
    given = {notice.message for notice in result.notices}
    earlier = [
        as_notice(each.message).of_kind("earlier")
        for each in scenario.summary.alerts
        if not each.about_plan and str(each.message) not in given
    ]
    return replace(result, notices=(*result.notices, *earlier))


@dataclass(frozen=True)
class _Known:
    """The main model, with its answer given."""

    model: locate.LocateModel
    plan: SavedPlan

    @property
    def cost_request(self) -> CostRequest:
        return self.model.cost_request

    def run(self, study: Study, monitor: Monitor) -> Outcome:
        rows = _rows(study, self.plan)
        if len(rows) < len(self.plan.site_ids):
            raise Outdated(self.plan)
        return self.model.outcome(study, self.plan.solution(rows), monitor)


def load(studies: Studies, request: RunRequest, monitor: TaskMonitor) -> LoadedStudy:
    with monitor.stage(0.0, 0.4):
        loaded = studies.load(request, monitor)
    monitor.sites = loaded.study.sites
    return loaded


def _rows(study: Study, plan: SavedPlan) -> Ints:
    wanted = set(plan.site_ids)
    return np.array([row for row, site_id in enumerate(study.sites.ids) if site_id in wanted], dtype=np.int64)


def present(result: Result, request: RunRequest, legends: Sequence[Legend], monitor: Monitor) -> Made:
    outcome = result.outcome
    stakes: Sequence[Stake] = ()
    if isinstance(request.model, locate.LocateModel):
        with monitor.stage(0.85, 0.9, tr("Weighing each site")):
            stakes = request.model.stakes(outcome.study, outcome.plan.open_sites, monitor)
    legend = from_result.legend_of(result.effects, request.settings, legends)
    summary = from_result.summary_of(result, stakes, request.settings)
    return Made(
        result,
        _plan_of(result, request),
        summary,
        legend,
        stage_maps(result, legend, monitor),
        request.recipe,
    )


def stage_maps(result: Result, legend: Legend, monitor: Monitor) -> Staged:
    with monitor.stage(0.9, 1.0, tr("Drawing the maps")):
        maps = [site_maps(result), area_maps(result, legend.access, legend.trips)]
        tables = {role: table for each in maps for role, table in list(each.items())[:1]}
        if any(notice.culprits for notice in result.notices):
            tables["problems"] = results.problems_table(result.notices)
        return Staged(tables, monitor, styles=dict(zip(tables, maps)))


def stage_flows(result: Result, monitor: Monitor) -> Staged:
    with monitor.stage(0.85, 1.0, tr("Drawing the client flows")):
        return Staged({"flows": results.flows_table(result)}, monitor)


def stage_catchments(report: Report, monitor: Monitor) -> Staged:
    with monitor.stage(0.85, 1.0, tr("Drawing the catchments")):
        if report.catchments is None:
            raise InputError(tr("The areas have no positions, so no catchment can be drawn."))
        return Staged({"catchments": report.catchments}, monitor)


def stage_sample(monitor: Monitor) -> Staged:
    sample = Sample()
    return Staged({"SITES": sample.sites(), "NETWORK": sample.network(), "DEMAND": sample.demand()}, monitor)


def stage_prepared(work: Work, monitor: Monitor) -> tuple[Staged, list[Notice]]:
    """The output of a tool that prepares data, and its warnings."""
    with monitor.stage(0.0, 0.9):
        table = work(monitor).tables["OUTPUT"]()
    if table is None or not len(table):
        raise InputError(sentences(say("Nothing could be made."), *monitor.notices))
    with monitor.stage(0.9, 1.0):
        return Staged({"OUTPUT": table}, monitor), monitor.notices


def write_report(report: Report, path: Path, monitor: Monitor) -> None:
    make = {".pdf": report.pdf, ".xlsx": report.workbook}.get(path.suffix.lower(), report.html)
    with monitor.stage(0.85, 1.0, tr("Writing the report")), staged_files() as files:
        files.add_file(Target("OUTPUT_REPORT", path, is_table=False), make())
        monitor.check()


def stage_paper(report: Report, monitor: Monitor) -> tuple[Report, Staged]:
    with monitor.stage(0.85, 1.0, tr("Laying out the paper")):
        return report, Staged(report.layout_tables(), monitor)


def explore(studies: Studies, request: RunRequest, monitor: TaskMonitor) -> SavedTradeoff:
    model = request.model
    if not isinstance(model, locate.LocateModel) or model.facilities is None:
        raise InputError(tr("The trade-off needs a number of sites, and one of the first three aims."))
    study = load(studies, request, monitor).study
    planning, earlier = model.planning(study, monitor), len(monitor.notices)
    with monitor.stage(0.4, 1.0, tr("Tracing the trade-off")):
        monitor.may_stop, monitor.sites = True, None
        counts = _counts(study, model.facilities, model.terms.max_closures)
        found = tradeoff.explore(planning, model.facilities, model.settings, counts=counts)
    return from_result.tradeoff_of(found, study, request.settings, monitor.notices[earlier:])


def _counts(study: Study, facilities: int, max_closures: int | None) -> tuple[int, ...] | None:
    """Under a limit on closures, the numbers of sites from the fewest that it allows to a few more."""
    if max_closures is None or study.existing is None:
        return None
    today = int(study.existing.sum())
    fewest = max(today - max_closures, int(study.required.sum()), 1)
    most = min(max(facilities, today) + max(facilities - today, _FURTHER_SITES), int((~study.excluded).sum()))
    return tradeoff.spread_counts(min(fewest, most), most)
