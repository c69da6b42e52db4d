"""The machines or teams that workloads need. See docs/reference/workloads.md."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Floats, Mask
from .assessment import Assessment
from .problem import WORKLOAD_TOLERANCE


@dataclass(frozen=True, eq=False)
class Machines:
    """One serves `capacity` clients, and one more costs `unit_cost`. `now` are those at each site today."""

    capacity: float
    now: Floats
    unit_cost: float | None = None

    @classmethod
    def of(
        cls, capacity: float, stated: Floats, today: Assessment | None, unit_cost: float | None = None
    ) -> Machines:
        """Where `stated` is NaN, a site has what its workload needs `today`."""
        machines = cls(capacity, stated, unit_cost)
        needed = 0.0 if today is None else machines.units(today.workload, today.is_open)
        return replace(machines, now=np.where(np.isnan(stated), needed, stated))

    @property
    def ceiling(self) -> float:
        """The most clients for one machine. A workload that fits on paper must not fail on rounding."""
        return self.capacity * (1 + WORKLOAD_TOLERANCE)

    def units(self, workload: Floats, is_open: Mask) -> Floats:
        """Whole numbers: at least 1 at an open site, and 0 at a closed one."""
        return np.where(is_open, np.maximum(np.ceil(workload / self.ceiling), 1.0), 0.0)

    def to_buy(self, workload: Floats, is_open: Mask) -> Floats:
        """Machines do not move, so those that one site can spare help no other."""
        return np.maximum(self.units(workload, is_open) - self.now, 0.0)

    def use(self, workload: Floats, is_open: Mask) -> Floats:
        return workload / (np.maximum(self.units(workload, is_open), 1.0) * self.capacity)

    def spent(self, workload: Floats, is_open: Mask) -> float:
        return (self.unit_cost or 0.0) * float(self.to_buy(workload, is_open).sum())
