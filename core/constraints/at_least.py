"""Hold the objective of any aim at a goal: the ε-constraint."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Floats, Ints, Mask
from ..model.aim import Aim
from ..model.programme import Rows
from ..model.relaxation import Formulation, Relaxation
from ..model.rule import PlanRule
from ..model.screen import Partial, Screen, within
from ..search.clock import Clock
from ..search.model import Choices, Objective
from ..search.penalty import FIRST_STEP, Penalty, breach

# One site adds about this share of a goal.
SITES_WORTH = 0.02
# A goal is scaled to this, so that HiGHS's absolute tolerance cannot pass a plan that misses it.
GOAL_SIZE = 1e4


class AtLeast(PlanRule):
    def __init__(self, aim: Aim, goal: float) -> None:
        self._aim, self._goal = aim, goal

    def holds(self, plan: Mask) -> bool:
        return self._aim.objective().value(plan) >= self._goal

    def penalty(self) -> Penalty:
        return Shortage(self._aim.objective(), self._goal)

    def screen(self) -> Screen:
        return Shortage(self._aim.objective(), self._goal).screen

    def formulation(self, choices: Choices, clock: Clock) -> Formulation:
        relaxation = self._aim.relaxation(choices)
        return Formulation() if relaxation is None else _Held(relaxation, self._goal)


class Shortage(Penalty):
    def __init__(self, objective: Objective, goal: float) -> None:
        self._objective, self._goal, self._unit = objective, goal, SITES_WORTH * (abs(goal) or 1.0)
        self._last = (b"", 0.0)

    def excess(self, plan: Mask) -> float:
        short = self._short(plan)
        return short / self._unit + FIRST_STEP if short > 0 else 0.0

    def flips(self, plan: Mask, sites: Ints) -> Floats:
        opening, closing = (
            self._objective.opening_gains(plan, sites),
            self._objective.closing_gains(plan, sites),
        )
        return self._after(plan, np.where(plan[sites], closing, opening)) - self.excess(plan)

    def swaps(self, plan: Mask, leaving: Ints, entering: Ints) -> Floats:
        return self._after(plan, self._objective.swap_gains(plan, leaving, entering)) - self.excess(plan)

    def screen(self, partial: Partial, sites: Ints, picks: Ints) -> Ints:
        """The objective must be submodular."""
        gains = self._objective.opening_gains(partial.plan, sites)
        return within(-gains[None], np.array([1e-9 * self._unit - self._short(partial.plan)]), picks)

    def _after(self, plan: Mask, gains: Floats) -> Floats:
        return breach((self._short(plan) - gains) / self._unit)

    def _short(self, plan: Mask) -> float:
        if (key := plan.tobytes()) != self._last[0]:
            self._last = (key, self._goal - self._objective.value(plan))
        return self._last[1]


class _Held(Formulation):
    def __init__(self, relaxation: Relaxation, goal: float) -> None:
        self._relaxation, self._goal = relaxation, goal

    def __len__(self) -> int:
        return len(self._relaxation)

    def rows(self) -> tuple[Rows, ...]:
        return (self._relaxation.at_least(self._goal, GOAL_SIZE / (abs(self._goal) or 1.0)),)

    def separate(self, opened: Floats) -> None:
        self._relaxation.separate(opened)
