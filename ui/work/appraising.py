"""Test a scenario in some futures, beside other options. It is the options tool, on the dialog's study."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, cast

from qgis.core import QgsProject

from ...algorithms.options import read_brief
from ...core.analyses.options.appraisal import TIME_LIMIT_S
from ...core.analyses.options.rows import shortcomings
from ...core.base.notice import Words, say
from ...core.base.templates import first_sentence
from ...core.plans.concerns import SHORT_TRIPS
from ...core.plans.solution import SolverSettings
from ...core.presenting.recipe import Recipe
from ...core.presenting.side_by_side import alike, distinct_names
from ...core.tools.locate import LocateModel
from ...gis.appraisal import Appraised, BriefInput, run_options
from ...gis.reading.expressions import sites_expression
from ..scenarios.comparison import entry_of
from ..scenarios.library import Library, new_id
from ..scenarios.scenario import Asked, FutureTest, Legend, Scenario
from ..settings import Settings, dialog_tool
from . import jobs
from .recipes import recipe_of
from .studies import RunRequest, Studies
from .task import TaskMonitor


@dataclass(frozen=True)
class Appraising:
    """Read on the main thread, and run on a worker."""

    scenario: Scenario
    beside: Sequence[Scenario]
    asked: Asked
    request: RunRequest
    brief: BriefInput
    recipe: Recipe

    @classmethod
    def of(
        cls,
        studies: Studies,
        scenario: Scenario,
        beside: Sequence[Scenario],
        asked: Asked,
        taken: Sequence[str],
    ) -> Appraising:
        """The scenarios `beside` it join as the planner's own options. No new option gets a `taken` name."""
        settings = _for_locate(scenario)
        request, own = studies.request(settings), (scenario, *beside)
        model: Any = request.model
        limit_s = model.settings.time_limit_s * TIME_LIMIT_S / SolverSettings.time_limit_s
        # "Plan 1: add 3, short trips" would garble the sentences that name it.
        short = [each.name.partition(": ")[0] or each.name for each in own]
        names = distinct_names(
            short if len(set(short)) == len(own) else [e.name for e in own], [str(e.number) for e in own]
        )
        tool = replace(settings, tool="options").with_parameters(
            OPTIONS=asked.count,
            DIFFERENCE=asked.difference,
            FUTURES=[cell for row in asked.futures for cell in row] or None,
            OWN_OPTIONS=[e for name, s in zip(names, own) for e in (name, sites_expression(s.plan.site_ids))],
            TIME_LIMIT=limit_s,
        )
        brief = read_brief(tool.values())
        return cls(
            scenario,
            beside,
            asked,
            replace(request, model=replace(model, settings=replace(model.settings, time_limit_s=limit_s))),
            replace(brief, brief=replace(brief.brief, taken=taken)),
            recipe_of(tool),
        )

    def run(self, studies: Studies, monitor: TaskMonitor) -> Appraised:
        plan, model = self.scenario.plan, self.request.model
        if self.scenario.settings == self.request.settings and plan.basis:
            loaded = jobs.load_for(studies, self.request, plan, monitor)
        else:
            loaded = jobs.load(studies, self.request, monitor)
        monitor.may_stop, monitor.sites = True, None
        with monitor.stage(0.4, 0.85):
            found = run_options(loaded, cast(LocateModel, model), self.brief, monitor, self.request.offered)
        monitor.may_stop = monitor.stop_asked = False
        return found

    def run_and_draw(
        self, studies: Studies, legends: Sequence[Legend], monitor: TaskMonitor
    ) -> tuple[Appraised, dict[int, jobs.Made]]:
        """With a scenario's parts for each new option, by its number."""
        found = self.run(studies, monitor)
        new = [each.number for each in found.appraisal.options if not each.is_own]
        return found, {n: jobs.present(found.results[n - 1], self.request, legends, monitor) for n in new}

    def file(
        self, library: Library, found: Appraised, new: dict[int, jobs.Made], inputs: dict[str, str]
    ) -> FutureTest:
        """On the main thread. A trial that was tested is kept, since the findings name it."""
        test, ids = (
            FutureTest(new_id(), self.asked, self._findings(found), ()),
            found.results[0].outcome.study.sites.ids,
        )
        for option in found.appraisal.options:
            worst = found.story.worst_case(option)
            own = replace(test, worst_case=worst if self.scenario.settings.is_main_model else worst[:1])
            if (made := new.get(option.number)) is not None:
                parts = self.request.settings, made.plan, made.summary, made.legend
                added = Scenario(new_id(), library.next_number, str(option.name), *parts, None, inputs, own)
                library.add(added, made.staged.attach(QgsProject.instance()))
            for each in filter(None, (library.scenarios.get(e.id) for e in (self.scenario, *self.beside))):
                if set(each.plan.site_ids) == {ids[site] for site in option.solution.open_sites}:
                    library.update(replace(each, test=own, trial_of=None))
        if self.scenario.id in library.scenarios:
            library.select(self.scenario.id)
        return test

    def _findings(self, found: Appraised) -> tuple[Words, ...]:
        story, doubts = found.story, map(first_sentence, shortcomings(found.appraisal))
        if not self.scenario.settings.is_main_model:
            return (
                say("Only the trips were tested, since this model has workloads of its own."),
                story.scope(),
            )
        return (story.lead(), *doubts, *story.breaches(), *story.findings(), story.scope())


def can_join(other: Scenario, tested: Scenario) -> bool:
    """Only a plan among the same sites, whose figures are on the same scale."""
    is_among = set(other.plan.site_ids) <= {each.id for each in tested.summary.sites}
    is_plain = other.settings.is_main_model and tested.settings.is_main_model
    return other.id != tested.id and is_among and is_plain and alike(entry_of(other), entry_of(tested))


def _for_locate(scenario: Scenario) -> Settings:
    """Another model's sites are scored for short trips."""
    settings, tool = replace(scenario.settings, kept_open=()), dialog_tool("locate")
    if settings.tool == "locate":
        return settings
    given = {name: value for name, value in settings.parameters.items() if tool.parameterDefinition(name)}
    return replace(settings, tool="locate", parameters={**given, "AIM": SHORT_TRIPS, "FACILITIES": None})
