"""What both models give the search: the participants to maximise, and the minimum that each site needs."""

from __future__ import annotations

from abc import abstractmethod

import numpy as np

from ...base.arrays import Floats, Ints, Mask, totals
from ...search.model import Objective, Rule, moved
from ...search.state import best_first
from .attendance import Attendance
from .demand import Demand
from .first_choices import Standing


class Turnout(Objective, Rule):
    """Opening a site never raises another's load, so every subset of a valid plan is valid.

    `floors` holds the load that each site needs, which is zero for a required site that falls short even
    when only the required sites are open.
    """

    batch = 64
    # What to relax when the minimum cannot be met.
    remedy = "raise the catchment (CATCHMENT)"
    demand: Demand
    # What each site takes off the share that takes part even when it has no queue.
    least_deterrence: Floats

    def __init__(self, floor: float, required: Mask) -> None:
        self.floors = np.where(required & (self.loads(required) < floor), 0.0, floor)

    @abstractmethod
    def loads(self, plan: Mask) -> Floats:
        """The participants at each site."""

    @abstractmethod
    def standing(self, plan: Mask) -> Standing: ...

    @abstractmethod
    def most_loads(self, plan: Mask, entering: Ints) -> Floats:
        """For each closed site, a load that it cannot exceed while the plan's sites are open."""

    @abstractmethod
    def attendance(self, plan: Mask) -> Attendance:
        """Worked out afresh, for the final check and the outputs."""

    @abstractmethod
    def tangents(self, slopes: Floats) -> tuple[Floats, Floats, Floats]:
        """Lines above each site's load, as a function of the participants it would have with no queue.

        For each site: the nearest usable slope, the line's intercept, and where it touches.
        """

    def value(self, plan: Mask) -> float:
        return float(self.loads(plan).sum())

    def closing_gains(self, plan: Mask, leaving: Ints) -> Floats:
        return -np.maximum(self.standing(plan).losses[leaving], 0.0)

    def shortfall(self, plan: Mask) -> Floats:
        if not self.floors.any():
            return np.zeros(len(plan))
        return np.maximum(self.floors - self.loads(plan), 0.0) * plan

    def rivals(self, plan: Mask, site: int) -> Ints:
        """Ordered by the clients that this site would inherit from them, or else could reach."""
        standing = self.standing(plan)
        areas, shares = self.demand.rows[site]
        next_in_line = shares - standing.terms.deterrence[site] >= standing.second[areas]
        clients = self.demand.willing[areas] * shares * np.where(next_in_line, 1.0, 1e-3)
        held = totals(standing.holder[areas], clients, len(plan) + 1)[:-1]
        return best_first(np.where(moved(plan, leaving=site), held, -np.inf))

    def first_opening(self, plan: Mask, entering: Ints) -> int | None:
        if not self.floors.any():
            return super().first_opening(plan, entering)
        hopeful = np.flatnonzero(self.most_loads(plan, entering) >= self.floors[entering]).tolist()
        return next((at for at in hopeful if self.may_open(plan, entering[at])), None)

    def may_open(self, plan: Mask, site: int) -> bool:
        return self.allows(moved(plan, entering=site))
