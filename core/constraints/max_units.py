"""Give each site the machines that its workload needs, and use at most so many in all."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ..base.notice import say
from ..model.rule import Dial, round_numbers
from ..plans.machines import Machines
from ..plans.problem import Problem
from .declaration import Declaration, Kind, Needs, Scope, Setting, SiteField, Unit
from .workload.counting import Workloads
from .workload.purchases import Purchases


class MaxUnits(Purchases):
    def __init__(self, workloads: Workloads, machines: Machines, most: int) -> None:
        nothing = np.zeros(len(machines.now))
        super().__init__(workloads, replace(machines, now=nothing), nothing, 1.0, most)
        self._most = most
        self.need = say(
            "the sites may need at most {n} machine, for {capacity} clients",
            "the sites may need at most {n} machines, each for {capacity} clients",
            n=most,
            capacity=machines.capacity,
        )
        self.remedies = (say("allow more machines (MAX_UNITS)"),)

    def dials(self) -> list[Dial]:
        enough = most_units(self.workloads.problem, self.machines)
        return [
            Dial(
                MAX_UNITS.name,
                sorted({math.ceil(each) for each in round_numbers(self._most, enough)}),
                lambda most: MaxUnits(self.workloads, self.machines, int(most)),
                lambda most: say(
                    "allow {n} machine (MAX_UNITS)", "allow {n} machines (MAX_UNITS)", n=int(most)
                ),
            )
        ]


def most_units(problem: Problem, machines: Machines) -> int:
    """No plan needs more: each site leaves at most one machine partly idle."""
    return int(problem.total_clients / machines.capacity) + int(np.count_nonzero(~problem.excluded))


def _build(scope: Scope) -> MaxUnits | None:
    if scope.terms.max_units is None or (machines := scope.ground.machines(scope.terms)) is None:
        return None
    return MaxUnits(scope.workloads(), machines, scope.terms.max_units)


_CAPACITY = Needs(
    ("UNIT_CAPACITY",),
    say("To count machines, enter the clients that one machine serves (UNIT_CAPACITY)."),
)
UNIT_CAPACITY = Setting(
    "UNIT_CAPACITY",
    Kind.POSITIVE,
    say("Clients that one machine serves"),
    say("Each open site gets as many machines or teams as its workload needs, and at least one."),
    unit=Unit.CLIENTS,
)
UNITS_NOW = SiteField(
    "UNITS_NOW",
    say("Machines at each site today"),
    say("A field of whole numbers. Empty is what today's workloads need."),
    needs=_CAPACITY,
    is_of_today=True,
)
UNIT_COST = Setting(
    "UNIT_COST",
    Kind.NUMBER,
    say("Cost of one more machine"),
    say("In the currency of the sites' costs. It counts towards the budget."),
    needs=_CAPACITY,
)
MAX_UNITS = Setting(
    "MAX_UNITS",
    Kind.WHOLE,
    say("Most machines in all"),
    say("The open sites together may need at most this many. Empty sets no limit."),
    needs=_CAPACITY,
)
RULE = Declaration(
    say("Machines"), (UNIT_CAPACITY, UNITS_NOW, UNIT_COST, MAX_UNITS), _build, is_on_workloads=True
)
