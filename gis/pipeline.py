"""Layers to arrays to costs to an outcome. The tools and the dialog both run this, on a worker."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from typing import Any

from ..core.base import notice
from ..core.base.errors import InputError
from ..core.base.monitor import Monitor, Notice
from ..core.plans.effects import Effects, effects_of
from ..core.plans.plan_warnings import review
from ..core.plans.study import Model, Outcome, Study
from ..core.plans.vocabulary import Vocabulary
from ..core.presenting.summary import log_lines
from ..core.presenting.workloads import match
from ..core.travel.costs import CostRequest, CostSource
from ..core.travel.timetable.source import TimetableCosts
from .base.assets import tr
from .base.table import FeatureRows
from .reading.area_finder import area_finder
from .reading.areas_and_sites import read_study_places
from .reading.inputs import AreaInput, SiteInput
from .reading.snapshot import LayerSnapshot
from .travel.second_mode import SecondInput

_CAUSES = ("misplaced", "catchment_unit", "cost_unit", "friction_unit")


@dataclass(frozen=True)
class StudyInput:
    areas: AreaInput
    sites: SiteInput
    source: CostSource
    words: Vocabulary = field(default_factory=Vocabulary)
    second: SecondInput | None = None


@dataclass(frozen=True, eq=False)
class LoadedStudy:
    """A study with the features behind it, and what reading it noticed."""

    study: Study
    area_rows: FeatureRows
    site_rows: FeatureRows
    notices: tuple[Notice, ...]
    layers: tuple[LayerSnapshot | None, ...] = ()
    second: SecondInput | None = None


@dataclass(frozen=True, eq=False)
class Result:
    """An outcome with all that its layers and report need. `notices` include those of loading."""

    outcome: Outcome
    loaded: LoadedStudy
    notices: tuple[Notice, ...]
    effects: Effects
    concerns: tuple[Notice, ...]

    @property
    def data_notices(self) -> list[Notice]:
        """Not the concerns, nor a fault of the roads that the walks of a timetable meet again."""
        told, second = {concern.kind for concern in self.concerns}, self.loaded.second
        if second and isinstance(second.source, TimetableCosts):
            told |= {f"{each.kind}_2" for each in self.loaded.notices}
        return [each for each in self.notices if each.kind not in told]

    def of_mode(self, number: int = 0) -> Result:
        """By area, as if everybody travelled in this way. Without a second way it is the result itself."""
        modes = self.effects.modes
        return replace(self, outcome=modes[number].outcome, effects=modes[number]) if modes else self


def load_study(inputs: StudyInput, request: CostRequest, monitor: Monitor) -> LoadedStudy:
    earlier = len(monitor.notices)
    second = inputs.second
    need_positions = inputs.source.needs_positions or bool(second and second.source.needs_positions)
    with monitor.stage(0.0, 0.15, tr("Reading areas and sites")):
        areas, sites = read_study_places(inputs.areas, inputs.sites, monitor, need_positions=need_positions)
    read = {"areas": notice.areas(len(areas.places)), "sites": notice.sites(len(sites.places))}
    if people := areas.places.clients.sum():
        monitor.info(tr("Read {areas} with {clients}, and {sites}.", clients=notice.clients(people), **read))
    else:
        monitor.info(tr("Read {areas}, and {sites}.", **read))
    end = 0.5 if second else 1.0
    with monitor.stage(0.15, end, tr("Working out the travel")), _with_its_cause(monitor.notices[earlier:]):
        costs = inputs.source.costs(areas.places, sites.places, request, monitor)
    monitor.info(
        tr(
            "Trips, in {unit}: {method}; {n} pair.",
            "Trips, in {unit}: {method}; {n} pairs.",
            unit=costs.unit,
            method=costs.method,
            n=len(costs.area_site),
        )
    )
    study = Study(
        areas=areas.places,
        sites=sites.places,
        sizes=sites.sizes,
        site_names=sites.names,
        costs=costs,
        existing=sites.existing,
        required=sites.required,
        excluded=sites.excluded,
        zones=areas.zones,
        marks=sites.marks,
        priority=areas.priority,
        site_fields=sites.fields,
        groups=areas.groups,
        words=inputs.words,
        area_at=area_finder(areas.rows, areas.places, inputs.areas.layer.transform_context),
    )
    layers = (inputs.areas.layer, inputs.sites.layer, inputs.sites.existing_layer)
    if second:
        with monitor.stage(end, 1.0):
            study = replace(study, second=second.mode(study, areas.second_shares, request, monitor))
    return LoadedStudy(study, areas.rows, sites.rows, tuple(monitor.notices[earlier:]), layers, second)


@contextmanager
def _with_its_cause(notices: Sequence[Notice]) -> Iterator[None]:
    """Some faults of the inputs fail later, as if nothing were in reach. The error then names them too."""
    try:
        yield
    except InputError as error:
        cause = next((each for each in notices if each.kind in _CAUSES and each.remedies), None)
        if cause is None or error.notice.remedies:
            raise
        raise InputError(notice.sentences(error.notice, cause).offering(*cause.remedies)) from None


def run_model(
    loaded: LoadedStudy, model: Model, monitor: Monitor, settings: Mapping[str, Any] | None = None
) -> Result:
    """`settings` are the tool's parameters, of which alone a warning's remedies are made."""
    earlier = len(monitor.notices)
    with monitor.stage(0.0, 0.95, tr("Working out the plan")), _with_its_cause(loaded.notices):
        outcome = model.run(loaded.study, monitor)
    with monitor.stage(0.95, 1.0, tr("Working out the trips")):
        effects = effects_of(outcome, monitor)
    for line in (*log_lines(effects), *match(outcome)):
        monitor.info(str(line))
    concerns = review(effects, settings or {}, monitor)
    return Result(outcome, loaded, (*loaded.notices, *monitor.notices[earlier:]), effects, concerns)


def run(
    inputs: StudyInput, model: Model, monitor: Monitor, settings: Mapping[str, Any] | None = None
) -> Result:
    with monitor.stage(0.0, 0.5):
        loaded = load_study(inputs, model.cost_request, monitor)
    with monitor.stage(0.5, 1.0):
        return run_model(loaded, model, monitor, settings)
