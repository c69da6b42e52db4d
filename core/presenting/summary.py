"""An outcome in figures: the trips, the paper's Table 3, and the lines of the log.

A figure that is added to one of the tables here is logged, printed, compared and stored with the others.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Union

from ..base.notice import ENGLISH, Words, as_notice, say, speaking, tr, written
from ..base.words import NOTHING
from ..plans.assessment import BAND_LABELS, Assessment
from ..plans.effects import Effects
from ..plans.equity import gini
from ..plans.study import Outcome
from . import story
from .map_classes import MapClass, access_classes

_NAMES_LOGGED = 20


@dataclass(frozen=True)
class Number:
    """A value with one of the formats of a template. A page writes it, and a workbook holds it."""

    value: float
    form: str

    def __str__(self) -> str:
        return written(self.value, self.form)


# A dash stands for a figure that is not known.
Value = Union[Number, str]


def number(value: float, form: str = "count") -> Value:
    return Number(float(value), form) if math.isfinite(value) else NOTHING


@dataclass(frozen=True)
class Comparison:
    """One line of the before-and-after table. `today` is None without existing sites."""

    label: Words
    today: Value | None
    plan: Value

    @property
    def key(self) -> str:
        """The same, in any language, for lines that can be compared: it has their unit and catchment."""
        with speaking(ENGLISH):
            return str(self.label)

    @property
    def values(self) -> list[Value]:
        return [self.plan] if self.today is None else [self.today, self.plan]

    @property
    def text(self) -> str:
        if self.today is None:
            return tr("{plan}: {figures}", plan=self.label, figures=self.plan)
        return tr("{label}: today {today}, plan {plan}", label=self.label, today=self.today, plan=self.plan)


def line(label: Words, values: Sequence[float], form: str = "count") -> Comparison:
    """`values` are today's, if known, and the plan's."""
    return Comparison(label, number(values[0], form) if len(values) > 1 else None, number(values[-1], form))


def scored(
    outcome: Outcome, label: Words, measure: Callable[[Assessment], float], form: str = "count"
) -> Comparison:
    return line(label, [measure(each) for each in (outcome.today, outcome.plan) if each is not None], form)


def open_sites(outcome: Outcome) -> Comparison:
    return scored(outcome, say("Open sites"), lambda each: each.is_open.sum())


def inequality(outcome: Outcome, label: Words) -> Comparison:
    return scored(outcome, label, lambda each: gini(each.access, outcome.study.counted), ".3f")


def compare_trips(effects: Effects) -> tuple[Comparison, ...]:
    """Trips and coverage. `story.left_out` belongs beside them."""
    unit, reach = effects.outcome.study.costs.unit, story.catchment(effects.outcome)
    both = [each for each in (effects.everyone.today, effects.everyone.plan) if each is not None]
    return (
        line(say("Mean trip ({unit})", unit=unit), [each.trips.mean for each in both], "amount"),
        line(say("Nine in ten travel at most ({unit})", unit=unit), [e.trips.p90 for e in both], "amount"),
        line(say("Longest trip ({unit})", unit=unit), [each.trips.longest for each in both], "amount"),
        line(say("Clients within {reach}", reach=reach), [each.coverage for each in both], "share"),
        *(row for each in effects.other_modes for row in _compare_mode(each)),
    )


def _compare_mode(alone: Effects) -> tuple[Comparison, ...]:
    both = [each for each in (alone.everyone.today, alone.everyone.plan) if each is not None]
    words = {
        "mode": alone.mode,
        "unit": alone.outcome.study.costs.unit,
        "reach": story.catchment(alone.outcome),
    }
    return (
        line(
            say("If all went by {mode}: mean trip ({unit})", **words), [e.trips.mean for e in both], "amount"
        ),
        line(say("If all went by {mode}: within {reach}", **words), [e.coverage for e in both], "share"),
    )


def compare(outcome: Outcome) -> tuple[Comparison, ...]:
    """The paper's Table 3."""
    both = [each for each in (outcome.today, outcome.plan) if each is not None]
    lines = [
        open_sites(outcome),
        line(say("Mean accessibility"), [each.mean_access for each in both], ""),
        line(say("Maximum accessibility"), [each.max_access for each in both], ""),
        line(say("Coverage"), [each.coverage for each in both], "percent"),
    ]
    for band, *people in zip(BAND_LABELS, *(each.clients_by_band(outcome.study.counted) for each in both)):
        lines.append(line(say("Clients with accessibility {band}", band=as_notice(band)), people))
    if outcome.site_minimums.any():
        lines.append(line(say("Sites below the minimum workload"), [each.failing.sum() for each in both]))
    if any(exempt := [each.exempt_as_remote.sum() for each in both]):
        lines.append(line(say("Remote sites exempt from it"), exempt))
    return tuple(lines)


def compare_bands(outcome: Outcome) -> tuple[Comparison, ...]:
    """Clients by the classes of the map, which suit the data. The paper's bands may hold everyone in one."""

    def of_band(band: MapClass) -> Comparison:
        def within(each: Assessment) -> float:
            inside = each.covered & (each.access >= band.low) & (each.access < band.high)
            return float(outcome.study.counted[inside].sum())

        return scored(outcome, say("In reach, with accessibility {band:lower}", band=band.label), within)

    return tuple(
        of_band(band)
        for band in access_classes(outcome)
        if math.isfinite(band.low) or math.isfinite(band.high)
    )


def compare_own(outcome: Outcome) -> tuple[Comparison, ...]:
    """The model's own figures. The name of one for today ends in _NOW."""
    values = {each.name: number(each.value, "") for each in outcome.figures}
    return tuple(
        Comparison(each.label, values.get(f"{each.name}_NOW"), values[each.name])
        for each in outcome.figures
        if not each.name.endswith("_NOW")
    )


def log_lines(effects: Effects) -> list[str]:
    """Each line stands alone, because QGIS's log has no fixed-width font to align columns in."""
    outcome = effects.outcome
    lines: list[Words] = [*story.changes_by_name(effects, most=_NAMES_LOGGED)]
    if 1 < len(effects.order) <= _NAMES_LOGGED:
        closing = say("The order in which to open them, before any closes:")
        lines.append(closing if outcome.closed.any() else say("The order in which to open them:"))
        lines += [story.step_line(effects, place, step) for place, step in enumerate(effects.order, 1)]
    lines += [each.text for each in compare_trips(effects)]
    lines += [*story.left_out(effects), *story.gains_and_losses(effects), *story.hardest_hit(effects)]
    lines += story.left_out_by_mode(effects)
    lines += [each.text for each in (*compare(outcome), *compare_bands(outcome))]
    lines.append(scored(outcome, say("Clients in no site's workload"), lambda each: each.uncounted).text)
    lines += [line(each.label, [each.value], "digits6").text for each in outcome.figures]
    if outcome.today is not None:
        lines.append(story.site_counts(outcome))
    lines += filter(None, (outcome.headline, *outcome.remarks))
    lines.append(say("Objective: {objective:digits8}", objective=outcome.objective))
    return [str(each) for each in (*lines, *story.terms(outcome))]
