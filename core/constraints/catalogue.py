"""The one list of rules, in the order in which forms, reports and refusals give them."""

from __future__ import annotations

from importlib import import_module

from .declaration import Declaration, Setting, SiteField

RULES: list[Declaration] = [
    import_module(f".{name}", __package__).RULE
    for name in (
        "max_closures",
        "budget",
        "min_spacing",
        "keep_in_reach",
        "max_extra_trip",
        "target_coverage",
        "min_per_zone",
        "keep_zones",
        "max_units",
        "max_workload",
        "min_workload",
    )
]


def declared(*, workloads: bool = True) -> list[Setting | SiteField]:
    """Each setting of the rules once, apart from the model's own parameters."""
    rules = [rule for rule in RULES if workloads or not rule.is_on_workloads]
    return list(dict.fromkeys(each for rule in rules for each in rule.settings[rule.is_of_model :]))


def settings() -> list[Setting]:
    return [each for each in declared() if isinstance(each, Setting)]


def site_fields() -> list[SiteField]:
    return [each for each in declared() if isinstance(each, SiteField)]
