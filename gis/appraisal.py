"""An appraisal of a loaded study, with a result for each option. The tool and the dialog both run this."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from copy import copy
from dataclasses import dataclass, replace
from typing import Any

from ..core.analyses.options.appraisal import Appraisal, Brief, Option, appraise
from ..core.analyses.options.rows import shortcomings
from ..core.analyses.planning import Planning
from ..core.base.monitor import Monitor
from ..core.base.notice import Notice, say, tr
from ..core.plans.study import Outcome, Study
from ..core.presenting.options_story import Story
from ..core.presenting.side_by_side import side_by_side
from ..core.tools.locate import LocateModel
from ..core.travel.costs import CostRequest, Unseen
from .pipeline import LoadedStudy, Result, run_model
from .reading.expressions import matching
from .reading.futures import with_formulas
from .reading.inputs import AreaInput
from .reading.snapshot import LayerSnapshot


@dataclass(frozen=True)
class BriefInput:
    """The `brief` still lacks its futures' clients and its own plans: those are expressions, by name."""

    brief: Brief
    formulas: Mapping[str, str]
    areas: AreaInput
    own: Mapping[str, str]
    sites: LayerSnapshot


@dataclass(frozen=True, eq=False)
class Appraised:
    """`results` follow the options. `data_notices` are the warnings that are about no plan's merits."""

    appraisal: Appraisal
    results: tuple[Result, ...]
    story: Story
    notices: tuple[Notice, ...]
    data_notices: tuple[Notice, ...]


def run_options(
    loaded: LoadedStudy, model: LocateModel, asked: BriefInput, monitor: Monitor, settings: Mapping[str, Any]
) -> Appraised:
    study, earlier = loaded.study, len(monitor.notices)
    with monitor.stage(0.0, 0.05, tr("Reading the futures")):
        futures = with_formulas(asked.brief.futures, asked.formulas, asked.areas, study.areas, monitor)
        own = {
            name: matching(text, "OWN_OPTIONS", asked.sites, loaded.site_rows, study.sites.ids, monitor)
            for name, text in asked.own.items()
        }
    with monitor.stage(0.05, 0.85):
        planning = model.planning(study, monitor)
        brief = replace(
            asked.brief, futures=[each.in_rows(planning, study.second) for each in futures], own=own
        )
        appraisal = appraise(planning, model.facilities, model.settings, brief)
    general = (*loaded.notices, *monitor.notices[earlier:])
    with monitor.stage(0.85, 1.0, tr("Working out the trips")):
        given = (_Given(model, planning, appraisal, each) for each in appraisal.options)
        results = tuple(run_model(loaded, each, Unseen(monitor), settings) for each in given)
    story = Story(appraisal, [each.effects for each in results])
    table = side_by_side(story.entries())
    for label, *cells in table.rows:
        named = (say("{plan}: {cell}", plan=n, cell=str(c)) for n, c in zip(table.names, cells) if c != "")
        monitor.info(tr("{label}. {cells:;}", label=label, cells=named))
    for line in (story.lead(), *story.findings(), *story.breaches(), *story.proof()):
        monitor.info(str(line))
    names, first = [each.name for each in appraisal.options], len(loaded.notices)
    for each in (*_by_option(names, [e.notices[first:] for e in results]), *shortcomings(appraisal)):
        monitor.warn(each.kind, each, each.culprits)
    data = _by_option(names, [[n for n in e.data_notices if n not in loaded.notices] for e in results])
    general = tuple(each for each in general if each in results[0].data_notices or each not in loaded.notices)
    return Appraised(
        appraisal, results, story, (*loaded.notices, *monitor.notices[earlier:]), (*general, *data)
    )


def _by_option(names: Sequence[str], notices: Sequence[Sequence[Notice]]) -> list[Notice]:
    """Each warning once, after the names of its options unless it is about all."""
    found: dict[str, tuple[Notice, list[str]]] = {}
    for name, own in zip(names, notices):
        for each in own:
            found.setdefault(str(each), (each, []))[1].append(name)
    return [
        each
        if len(who) == len(names)
        else say("{options:and}: {words}", options=who, words=each).of_kind(each.kind, each.culprits)
        for each, who in found.values()
    ]


@dataclass(frozen=True)
class _Given:
    """The main model, with an option as its answer."""

    model: LocateModel
    planning: Planning
    appraisal: Appraisal
    option: Option

    @property
    def cost_request(self) -> CostRequest:
        return self.model.cost_request

    def run(self, study: Study, monitor: Monitor) -> Outcome:
        model, planning = self.model, copy(self.planning)
        planning.monitor = monitor
        if self.option.is_own and not self.option.is_ranked:  # it may have any number of sites
            model = replace(model, facilities=None, terms=model.terms.changed(target_coverage=None))
        return model.described(study, planning, self.appraisal.as_a_plan(self.option))
