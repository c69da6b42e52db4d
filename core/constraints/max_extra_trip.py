"""Lengthen nobody's trip by more than so much."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..base.arrays import Floats, Ints
from ..base.words import figure
from ..model.rule import Dial, round_numbers
from ..travel.costs import CostMatrix
from .linear import TOLERANCE
from .reach import Reaches

# A refusal looks for an extra trip up to this many times today's longest.
FARTHEST = 4


class MaxExtraTrip(Reaches):
    """`today` is each area's trip, and infinite for one that the rule leaves out.

    `within` gives the pairs of some areas that cost at most a limit for each.
    """

    def __init__(
        self, within: Callable[[Ints, Floats], CostMatrix], today: Floats, extra: float, unit: str
    ) -> None:
        self._within, self._today, self._extra, self._unit = within, today, extra, unit
        areas = np.flatnonzero(np.isfinite(today))
        by = f" by more than {figure(extra)} {unit}" if extra else ""
        options = within(areas, (today[areas] + extra) * (1 + TOLERANCE))
        super().__init__(
            options, areas, f"lengthens nobody's trip{by}", "allow longer trips (MAX_EXTRA_TRIP)"
        )

    def dials(self) -> list[Dial]:
        longest = float(self._today[self._areas].max(initial=1.0))
        return [
            Dial(
                "MAX_EXTRA_TRIP",
                round_numbers(self._extra, self._extra + FARTHEST * longest),
                lambda extra: MaxExtraTrip(self._within, self._today, extra, self._unit),
                lambda extra: f"allow trips up to {figure(extra)} {self._unit} longer (MAX_EXTRA_TRIP)",
            )
        ]
