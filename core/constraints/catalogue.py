"""The one list of rules, in the order in which forms, reports and refusals give them."""

from __future__ import annotations

# By an import statement, since QGIS forgets only such modules when it unloads or updates the plugin.
from . import (
    budget,
    keep_in_reach,
    keep_zones,
    max_closures,
    max_extra_trip,
    max_units,
    max_workload,
    min_per_zone,
    min_spacing,
    min_workload,
    target_coverage,
)
from .declaration import Declaration, Setting, SiteField

RULES: list[Declaration] = [
    max_closures.RULE,
    budget.RULE,
    min_spacing.RULE,
    keep_in_reach.RULE,
    max_extra_trip.RULE,
    target_coverage.RULE,
    min_per_zone.RULE,
    keep_zones.RULE,
    max_units.RULE,
    max_workload.RULE,
    min_workload.RULE,
]


def declared(*, workloads: bool = True) -> list[Setting | SiteField]:
    """Each setting of the rules once, apart from the model's own parameters."""
    rules = [rule for rule in RULES if workloads or not rule.is_on_workloads]
    return list(dict.fromkeys(each for rule in rules for each in rule.settings[rule.is_of_model :]))


def settings() -> list[Setting]:
    return [each for each in declared() if isinstance(each, Setting)]


def site_fields() -> list[SiteField]:
    return [each for each in declared() if isinstance(each, SiteField)]
