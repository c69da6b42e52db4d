"""An outcome in figures: the trips, the paper's Table 3, and the lines of the log."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass

from ..base.words import figure, percent
from ..plans.assessment import BAND_LABELS, Assessment
from ..plans.effects import Effects
from ..plans.study import Outcome
from ..plans.wording import amount, share
from . import story
from .map_classes import MapClass, access_classes

_NAMES_LOGGED = 20


@dataclass(frozen=True)
class Comparison:
    """One line of the before-and-after table, as text. `today` is None without existing sites."""

    label: str
    today: str | None
    plan: str

    @property
    def text(self) -> str:
        return f"{self.label}: " + (
            self.plan if self.today is None else f"today {self.today}, plan {self.plan}"
        )


def trip_measures(effects: Effects) -> list[tuple[str, list[float], Callable[[float], str]]]:
    """Each measure's label, its values today, if known, and in the plan, and the way to write them."""
    unit, everyone = effects.outcome.study.costs.unit, effects.everyone
    served = [each for each in (everyone.today, everyone.plan) if each is not None]
    return [
        (f"Mean trip ({unit})", [each.trips.mean for each in served], amount),
        (f"Nine in ten travel at most ({unit})", [each.trips.p90 for each in served], amount),
        (f"Longest trip ({unit})", [each.trips.longest for each in served], amount),
        (f"Clients within {story.catchment(effects.outcome)}", [each.coverage for each in served], share),
    ]


def compare_trips(effects: Effects) -> tuple[Comparison, ...]:
    """Trips and coverage. `story.left_out` belongs beside them."""
    return tuple(
        Comparison(label, written(values[0]) if len(values) > 1 else None, written(values[-1]))
        for label, values, written in trip_measures(effects)
    )


def compare(outcome: Outcome) -> tuple[Comparison, ...]:
    plan = _table_3(outcome, outcome.plan)
    today = {} if outcome.today is None else _table_3(outcome, outcome.today)
    return tuple(Comparison(label, today.get(label), value) for label, value in plan.items())


def _table_3(outcome: Outcome, scored: Assessment) -> dict[str, str]:
    clients = outcome.study.counted
    lines = {
        "Open sites": f"{scored.is_open.sum():,}",
        "Mean accessibility": figure(scored.mean_access),
        "Maximum accessibility": figure(scored.max_access),
        "Coverage": percent(scored.coverage),
    }
    for band, in_band in zip(BAND_LABELS, scored.clients_by_band(clients)):
        lines[f"Clients with accessibility {band}"] = f"{in_band:,.0f}"
    if outcome.site_minimums.any():
        lines["Sites below the minimum workload"] = f"{scored.failing.sum():,}"
    if any(each.exempt_as_remote.any() for each in (outcome.plan, outcome.today or outcome.plan)):
        lines["Remote sites exempt from it"] = f"{scored.exempt_as_remote.sum():,}"
    return lines


def compare_bands(outcome: Outcome) -> tuple[Comparison, ...]:
    """Clients by the classes of the map, which suit the data. The paper's bands may hold everyone in one."""
    clients = outcome.study.counted

    def within(scored: Assessment, band: MapClass) -> str:
        inside = scored.covered & (scored.access >= band.low) & (scored.access < band.high)
        return f"{clients[inside].sum():,.0f}"

    return tuple(
        Comparison(
            f"In reach, with accessibility {band.label.lower()}",
            None if outcome.today is None else within(outcome.today, band),
            within(outcome.plan, band),
        )
        for band in access_classes(outcome)
        if math.isfinite(band.low) or math.isfinite(band.high)
    )


def log_lines(effects: Effects) -> list[str]:
    """Each line stands alone, because QGIS's log has no fixed-width font to align columns in."""
    outcome = effects.outcome
    lines = story.changes_by_name(effects, most=_NAMES_LOGGED)
    if 1 < len(effects.order) <= _NAMES_LOGGED:
        lines.append(
            "The order in which to open them" + (", before any closes:" if outcome.closed.any() else ":")
        )
        lines += [story.step_line(effects, number, step) for number, step in enumerate(effects.order, 1)]
    lines += [each.text for each in compare_trips(effects)]
    lines += [*story.left_out(effects), *story.gains_and_losses(effects), *story.hardest_hit(effects)]
    lines += [each.text for each in (*compare(outcome), *compare_bands(outcome))]
    lines += [f"{each.label}: {figure(each.value, 6)}" for each in outcome.figures]
    if outcome.today is not None:
        lines.append(story.site_counts(outcome))
    lines += filter(None, (outcome.headline, *outcome.remarks))
    lines.append(f"Objective: {figure(outcome.objective, 8)}")
    return [*lines, *story.terms(outcome)]
