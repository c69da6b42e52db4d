"""Read the settings on the main thread, and keep the last study so that travel is not computed twice."""

from __future__ import annotations

import json
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from qgis.core import QgsProject

from ...algorithms.inputs import read_study_input
from ...algorithms.plan_tool import PlanTool, tool_settings
from ...algorithms.sources import second, timetable
from ...core.base.errors import InputError
from ...core.base.monitor import Monitor
from ...core.base.notice import quoted, say, tr
from ...core.constraints import catalogue
from ...core.plans.study import Model
from ...core.presenting.recipe import Recipe
from ...core.travel.costs import CostRequest, CostSource
from ...core.travel.routing.source import Estimate, ServiceCosts
from ...gis.pipeline import LoadedStudy, StudyInput, load_study
from ...gis.reading.areas_and_sites import read_study_places
from ..settings import Settings, dialog_tool
from ..stamps import file_stamp, is_watched, keeps_to_its_row, stamp
from .recipes import recipe_of
from .trial_sites import TrialTravel, with_trial_site

# The parameters that depend on the travel between sites.
_BETWEEN_SITES = (
    "MIN_WORKLOAD",
    "STOPS",
    *(each.name for each in catalogue.settings() if each.is_between_sites),
)
_IN_READING = {"PRIORITY_SCALE"}
_ON_LAYERS = ("source", "field", "expression")


@dataclass(frozen=True)
class RunRequest:
    """Settings, read and ready for a worker. `study` is a loaded one if that still holds.

    `offered` has every parameter of the tool, from which the remedies of warnings are made.
    """

    settings: Settings
    model: Model
    key: tuple[object, ...]
    study: StudyInput | LoadedStudy
    recipe: Recipe
    offered: dict[str, Any]
    trial_travel: TrialTravel | None

    @property
    def asks_service(self) -> bool:
        return isinstance(self.study, StudyInput) and isinstance(self.study.source, ServiceCosts)

    def estimate(self, monitor: Monitor) -> Estimate | None:
        """What `load` would send to a routing service. Nothing is sent."""
        inputs = self.study
        if not isinstance(inputs, StudyInput) or not isinstance(inputs.source, ServiceCosts):
            return None
        with monitor.stage(0.0, 0.5):
            areas, sites = read_study_places(inputs.areas, inputs.sites, monitor, need_positions=True)
        with monitor.stage(0.5, 1.0):
            return inputs.source.estimate(areas.places, sites.places, self.model.cost_request, monitor)


class Studies:
    """The worker stores the study as soon as it has it, so that a cancelled search does not lose it.

    Its source of travel is kept too, for trial sites.
    """

    def __init__(self) -> None:
        self._kept: tuple[tuple[object, ...], LoadedStudy, CostSource] | None = None
        self._with_trials: dict[tuple[object, ...], LoadedStudy] = {}

    def request(self, settings: Settings, *, afresh: bool = False) -> RunRequest:
        """With `afresh`, inputs whose changes cannot be seen, as in a database, are read again."""
        tool, project = dialog_tool(settings.tool), QgsProject.instance()
        values = settings.values(tool)
        layers, expressions = [], []
        for definition in tool.parameterDefinitions():
            if definition.type() == "expression" and values.given(definition.name()):
                expressions.append(settings.parameters[definition.name()])
            if definition.type() in ("source", "raster") and values.given(definition.name()):
                layers.append(project.mapLayer(settings.parameters[definition.name()]))
                if layers[-1] is None:
                    raise InputError(
                        say(
                            'The layer for "{setting}" ({parameter}) is no longer in the project.',
                            setting=definition.description(),
                            parameter=definition.name(),
                        )
                    )
        model = tool.read_model(values)
        key = _key(
            settings,
            tool,
            model.cost_request,
            (*map(stamp, layers), *map(file_stamp, timetable.paths(values))),
        )
        kept = self._kept
        is_unsure = afresh and not (all(map(is_watched, layers)) and all(map(keeps_to_its_row, expressions)))
        study: StudyInput | LoadedStudy
        if kept is not None and kept[0] == key and not is_unsure:
            _, study, source = kept
        else:
            study = read_study_input(values)
            source = study.source
        recipe = recipe_of(settings)
        return RunRequest(
            settings,
            model,
            key,
            study,
            recipe,
            tool_settings(tool, recipe),
            _trial_travel(settings, source, model),
        )

    def load(self, request: RunRequest, monitor: Monitor) -> LoadedStudy:
        """On the worker: the study, with the pins of the request."""
        loaded = request.study
        if isinstance(loaded, StudyInput):
            self._kept, self._with_trials = None, {}
            # The study is kept for other rules, which may need all the costs between sites.
            costs = replace(request.model.cost_request, near_cutoff=None)
            source, loaded = loaded.source, load_study(loaded, costs, monitor)
            self._kept = (request.key, loaded, source)
        return _with_pins(self._with_trial_sites(loaded, request, monitor), request.settings)

    def _with_trial_sites(self, loaded: LoadedStudy, request: RunRequest, monitor: Monitor) -> LoadedStudy:
        """Only the studies on the way to this one are kept."""
        travel, trials = request.trial_travel, request.settings.trial_sites
        found: dict[tuple[object, ...], LoadedStudy] = {}
        for number, site in enumerate(trials, 1):
            if travel is not None and site.id not in loaded.study.sites.ids:
                key = (request.key, travel.both_ways, trials[:number])
                loaded = found[key] = self._with_trials.get(key) or with_trial_site(
                    loaded, site, travel, monitor
                )
        self._with_trials = found or self._with_trials
        return loaded


def _trial_travel(settings: Settings, source: CostSource, model: Model) -> TrialTravel | None:
    if not settings.trial_sites:
        return None
    if not settings.can_try_sites:
        raise InputError(
            tr("A trial site needs travel along roads or in straight lines. Release your what-ifs.")
        )
    both_ways = any(map(settings.parameters.get, _BETWEEN_SITES))
    return TrialTravel(source, model.cost_request, both_ways, QgsProject.instance().transformContext())


def _key(settings: Settings, tool: PlanTool, costs: CostRequest, stamps: object) -> tuple[object, ...]:
    of_model = {each.name() for each in tool.model_definitions() if each.type() not in _ON_LAYERS}
    if any(map(settings.parameters.get, second.SOURCES)):  # how far its costs reach follows from these
        of_model -= {"CATCHMENT", "TRIP_CAP"}
    inputs = {
        name: value for name, value in settings.parameters.items() if name not in of_model - _IN_READING
    }
    # Sites that are only scored are checked less strictly.
    return json.dumps(inputs, sort_keys=True), costs, stamps, "SIZE" in inputs and tool.chooses_sites


def _with_pins(loaded: LoadedStudy, settings: Settings) -> LoadedStudy:
    study, notices = loaded.study, loaded.notices
    ids = np.array(study.sites.ids, dtype=object)
    pinned, ruled_out = (
        np.isin(ids, np.array(each, dtype=object))
        for each in ((*settings.pinned, *settings.kept_open), settings.ruled_out)
    )
    gone = sorted({*settings.pinned, *settings.ruled_out} - set(study.sites.ids))
    if gone:
        message = say("Pinned or ruled out, but no longer among the sites: {sites}.", sites=quoted(gone))
        notices = (*notices, message.of_kind("pin_without_site"))
    required, excluded = (study.required & ~ruled_out) | pinned, (study.excluded & ~pinned) | ruled_out
    return replace(loaded, study=replace(study, required=required, excluded=excluded), notices=notices)
