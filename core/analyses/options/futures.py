"""A future is the same question on the same sites, with other clients or slower or faster travel."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import cast

from ...base.arrays import Floats, Ints
from ...base.errors import InputError
from ...base.monitor import Monitor
from ...base.notice import Name, say, sentences
from ...plans.modes import SecondMode
from ...travel.costs import CostMatrix, CostRequest, FurtherCosts, TravelCosts
from ...travel.nearest import FindsNearest
from ..planning import Planning


@dataclass(frozen=True, eq=False)
class Future:
    """`clients` has a number for each area, and None leaves them as given."""

    name: str
    clients: Floats | None = None
    travel_factor: float = 1.0

    def __post_init__(self) -> None:
        if not 0 < self.travel_factor < math.inf:
            raise InputError(
                say(
                    'The factor on travel in the future "{name}" (FUTURES) is {factor:g}. Enter a number '
                    "above zero: 1.2 makes trips a fifth longer.",
                    name=self.name,
                    factor=self.travel_factor,
                )
            )

    def in_rows(self, expected: Planning, second: SecondMode | None) -> Future:
        """Where each area is a row for each way of travelling, its clients are shared out as today."""
        if self.clients is None or second is None or expected.problem.row_catchments is None:
            return self
        return replace(self, clients=second.split(self.clients))

    def planning(self, expected: Planning, monitor: Monitor) -> Planning:
        """Its rules are built anew, so each compares with today's sites in this future. κ stays."""
        ground, factor = expected.ground, self.travel_factor
        problem, costs = ground.problem, _scaled_costs(ground.costs, factor)
        problem = replace(
            problem,
            clients=problem.clients if self.clients is None else self.clients,
            costs=costs.area_site,
            site_costs=_scaled(problem.site_costs, factor),
            further=costs.further,
        )
        if (machines := ground.machines(expected.terms)) is not None:  # Today's do not grow with the clients.
            ground = replace(ground, site_fields={**ground.site_fields, "UNITS_NOW": machines.now})
        planning = Planning(
            replace(ground, problem=problem, costs=costs), expected.terms, expected.aiming, monitor
        )
        planning.kappa = expected.kappa
        return planning

    def refusal(self, error: InputError) -> InputError:
        blame = say('The future "{name}" (FUTURES) cannot be used.', name=self.name)
        return InputError(sentences(blame, error.notice))


def as_expected() -> Future:
    return Future(Name.of(say("as expected")))


def check_names(names: Sequence[str], parameter: str) -> None:
    """The results tell futures and plans apart by their names alone."""
    keys = [" ".join(str(name).casefold().split()) for name in names]
    if not all(keys):
        raise InputError(say("A row of {parameter} has no name. Give it one.", parameter=parameter))
    for name in (name for at, name in enumerate(names) if keys[at] in keys[:at]):
        raise InputError(
            say('The name "{name}" is taken ({parameter}). Choose another.', name=name, parameter=parameter)
        )


def widened(request: CostRequest, futures: Sequence[Future]) -> CostRequest:
    """Faster travel brings farther pairs within each limit, and every future holds its own structures."""
    fastest = min([1.0, *(each.travel_factor for each in futures)])
    return CostRequest(
        request.cutoff / fastest,
        request.site_cutoff and request.site_cutoff / fastest,
        request.bytes_a_pair * (1 + len(futures)),
    )


def _scaled(costs: CostMatrix, factor: float) -> CostMatrix:
    return costs if factor == 1 else replace(costs, values=costs.values * factor)


def _scaled_costs(costs: TravelCosts, factor: float) -> TravelCosts:
    if factor == 1:
        return costs
    kind = _ScaledNearest if isinstance(costs.further, FindsNearest) else _ScaledFurther
    return replace(
        costs,
        area_site=_scaled(costs.area_site, factor),
        site_site=None if costs.site_site is None else _scaled(costs.site_site, factor),
        further=None if costs.further is None else kind(costs.further, factor),
        horizon=costs.horizon * factor,
        least_cutoff=costs.least_cutoff * factor,
    )


@dataclass(frozen=True)
class _ScaledFurther:
    given: FurtherCosts
    factor: float

    def __call__(self, areas: Ints, sites: Ints, limits: Floats, monitor: Monitor) -> CostMatrix:
        return _scaled(self.given(areas, sites, limits / self.factor, monitor), self.factor)


class _ScaledNearest(_ScaledFurther):
    def nearest(self, areas: Ints, sites: Ints, monitor: Monitor) -> CostMatrix:
        return _scaled(cast(FindsNearest, self.given).nearest(areas, sites, monitor), self.factor)
