"""The one list of rules, in the order in which forms, reports and refusals give them."""

# ruff: noqa: F401
from __future__ import annotations

# isort: off
from .declaration import Declaration, Setting, SiteField

# By import statements, since QGIS forgets only such modules when it unloads or updates the plugin.
from .max_closures import RULE as MAX_CLOSURES
from .budget import RULE as BUDGET
from .min_spacing import RULE as MIN_SPACING
from .keep_in_reach import RULE as KEEP_IN_REACH
from .max_extra_trip import RULE as MAX_EXTRA_TRIP
from .target_coverage import RULE as TARGET_COVERAGE
from .min_per_zone import RULE as MIN_PER_ZONE
from .keep_zones import RULE as KEEP_ZONES
from .max_units import RULE as MAX_UNITS
from .max_workload import RULE as MAX_WORKLOAD
from .min_workload import RULE as MIN_WORKLOAD

RULES = [each for each in list(globals().values()) if isinstance(each, Declaration)]


def declared(*, workloads: bool = True) -> list[Setting | SiteField]:
    """Each setting of the rules once, apart from the model's own parameters."""
    rules = [rule for rule in RULES if workloads or not rule.is_on_workloads]
    return list(dict.fromkeys(each for rule in rules for each in rule.settings[rule.is_of_model :]))


def settings() -> list[Setting]:
    return [each for each in declared() if isinstance(each, Setting)]


def site_fields() -> list[SiteField]:
    return [each for each in declared() if isinstance(each, SiteField)]
