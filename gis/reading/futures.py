"""The futures of an appraisal and the planner's own plans, from their expressions."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

from qgis.core import QgsExpression

from ...core.analyses.options.futures import Future
from ...core.base.arrays import Floats
from ...core.base.errors import InputError
from ...core.base.monitor import Monitor
from ...core.base.notice import say
from ...core.inputs.places import Places
from ...core.travel.costs import Unseen
from .areas_and_sites import with_clients
from .formula import clients_by_formula
from .inputs import AreaInput
from .placed_layer import PlacedLayer, Reading


def with_formulas(
    futures: Sequence[Future], formulas: Mapping[str, str], spec: AreaInput, areas: Places, monitor: Monitor
) -> list[Future]:
    """The futures with the clients of their `formulas`, by name. `areas` were read from `spec`."""
    if not formulas:
        return list(futures)
    named = (name for text in formulas.values() for name in (text, *QgsExpression(text).referencedColumns()))
    reading = Reading(spec.no_data, spec.filter, "DEMAND_FILTER")
    layer = PlacedLayer.read(spec.layer, (spec.id_field, *named), Unseen(monitor), False, reading)

    def read(future: Future) -> Future:
        aside, own = Unseen(monitor), replace(spec, formula=formulas[future.name])
        try:
            clients = _clients(layer, own, areas, aside)
        except InputError as error:
            raise future.refusal(error) from None
        for each in (each for each in aside.notices if not monitor.has_warned(each.kind)):
            words = say('In the future "{name}": {words}', name=future.name, words=each)
            monitor.warn(f"future_{each.kind}", words, each.culprits)
        return replace(future, clients=clients)

    return [read(each) if each.name in formulas else each for each in futures]


def _clients(layer: PlacedLayer, spec: AreaInput, areas: Places, monitor: Monitor) -> Floats:
    if spec.count_once:
        places = with_clients(layer, spec, monitor)[0].places
    else:
        named = replace(layer, places=replace(layer.places, ids=areas.ids))
        places = layer.places
        if len(places) == len(areas):
            places = replace(places, clients=clients_by_formula(spec.formula, named, monitor))
    if places.feature_ids.tolist() != areas.feature_ids.tolist():
        raise InputError(
            say(
                'Its clients repeat in other areas of layer "{layer}" than those as expected, or the layer '
                "has changed. Dissolve the repeated areas, and run again.",
                layer=areas.layer,
            )
        )
    return places.clients
