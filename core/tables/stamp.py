"""What CareSites records about a cost table that it writes. This is a stored format."""

from __future__ import annotations

import json
import math
from dataclasses import dataclass

from ..errors import InputError

PROPERTY = "caresites/cost_table"
VERSION = 1


@dataclass(frozen=True)
class Stamp:
    """`cutoff` is infinite if no pair was left out for its cost.

    `largest_cost` tells whether the stamp still describes the table: a style file outlives its CSV.
    """

    unit: str
    cutoff: float
    largest_cost: float

    def text(self) -> str:
        cutoff = self.cutoff if math.isfinite(self.cutoff) else None
        return json.dumps(
            {"version": VERSION, "unit": self.unit, "cutoff": cutoff, "largest_cost": self.largest_cost}
        )

    @classmethod
    def parse(cls, text: str, layer: str) -> Stamp | None:
        """None if the text is not a stamp."""
        try:
            stored = json.loads(text)
            newer = stored["version"] > VERSION
            if not newer:
                cutoff = math.inf if stored["cutoff"] is None else float(stored["cutoff"])
                return cls(str(stored["unit"]), cutoff, float(stored["largest_cost"]))
        except (ValueError, KeyError, TypeError):
            return None
        raise InputError(
            f'Cost table "{layer}" was written by a newer CareSites (format {stored["version"]}). '
            "Update the plugin, or make the table again."
        )
