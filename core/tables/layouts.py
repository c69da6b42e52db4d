"""Which columns of a cost table hold what."""

from __future__ import annotations

from dataclasses import dataclass

ORIGIN, DESTINATION, COST = "origin_id", "destination_id", "total_cost"


@dataclass(frozen=True)
class CostFields:
    origin: str = ""
    destination: str = ""
    cost: str = ""
