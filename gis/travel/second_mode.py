"""Work out the costs of a second way of travelling."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...core.base.arrays import Floats
from ...core.base.errors import InputError
from ...core.base.monitor import Culprit, Monitor
from ...core.base.notice import Notice, Words, say, sentences, tr
from ...core.base.templates import first_sentence
from ...core.plans.modes import SecondMode
from ...core.plans.study import Study
from ...core.travel.costs import CostRequest, CostSource, Unseen


@dataclass(frozen=True)
class SecondInput:
    """With `first_catchment`, the trips that a model needs grow with each way's catchment."""

    source: CostSource
    names: tuple[Notice, Notice]
    catchment: float
    first_catchment: float | None

    def request(self, first: CostRequest, shares: Floats | None) -> CostRequest:
        """A way that is only reported needs no more than its catchment."""
        cutoff = (
            first.cutoff / self.first_catchment * self.catchment if self.first_catchment else first.cutoff
        )
        is_planned = shares is not None and shares.any()
        return replace(first, cutoff=max(self.catchment, cutoff if is_planned else 0.0), site_cutoff=None)

    def mode(self, study: Study, shares: Floats | None, first: CostRequest, monitor: Monitor) -> SecondMode:
        about = say(
            "That is about travel by {mode}, which has a catchment of its own (SECOND_CATCHMENT).",
            mode=self.names[1],
        )
        try:
            request = self.request(first, shares)
            costs = self.source.costs(study.areas, study.sites, request, _OfMode(monitor, self.names[1]))
        except InputError as error:
            raise InputError(sentences(error.notice, about)) from None
        units = say(
            "Travel by {first} is in {unit}, but by {second} it is in {other}.",
            first=self.names[0],
            second=self.names[1],
            unit=study.costs.unit,
            other=costs.unit,
        )
        if {study.costs.unit, costs.unit} == {"minutes", "km"}:
            remedy = say("Measure both as time (STRATEGY), or give a table in the same unit (SECOND_MATRIX).")
            raise InputError(sentences(units, remedy))
        if study.costs.unit != costs.unit:
            remedy = say("They are taken to be the same. If so, name the table's unit (COST_UNIT).")
            monitor.warn("units_of_modes", sentences(units, remedy))
        monitor.info(tr("Travel by {mode}: {method}.", mode=self.names[1], method=costs.method))
        shares = np.zeros(len(study.areas)) if shares is None else shares
        return SecondMode(costs, self.catchment, shares, self.names)


class _OfMode(Unseen):
    """A warning names its way of travelling, and loses its remedies, which would change the first way."""

    def __init__(self, outer: Monitor, name: Notice) -> None:
        super().__init__(outer)
        self._name = name

    def warn(self, kind: str, message: Words, culprits: tuple[Culprit, ...] = ()) -> None:
        super().warn(kind, message, culprits)
        told = (each for each in self._outer.notices if each.kind == kind)
        if first_sentence(message) in map(first_sentence, told):  # as of roads that both ways use
            return
        self._outer.warn(
            f"{kind}_2", say("By {mode}: {words}", mode=self._name, words=self.notices[-1]), culprits
        )

    def info(self, message: str) -> None:
        self._outer.info(message)

    def show_stage(self, title: str) -> None:
        self._outer.show_stage(title)

    def show_forecast(self, size: str) -> None:
        self._outer.show_forecast(size)

    def show_progress(self, fraction: float) -> None:
        self._outer.progress(fraction)
