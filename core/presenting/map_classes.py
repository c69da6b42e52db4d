"""Map classes for trips, accessibility and their changes, shared by the layers and the report."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..base.arrays import Floats
from ..base.notice import Notice, Words, say
from ..plans.effects import Effects
from ..plans.equity import NOTICEABLE
from ..plans.study import Outcome
from . import palette

# Most clients have little accessibility and a few have a great deal, so the top classes are narrow.
_ACCESS_QUANTILES = (0.1, 0.3, 0.55, 0.8, 0.95)


@dataclass(frozen=True)
class MapClass:
    """The values from `low` up to, but not including, `high`."""

    low: float
    high: float
    colour: str
    label: Words


def access_classes(outcome: Outcome) -> tuple[MapClass, ...]:
    """Classes for the areas in reach. Today and the plan are pooled, so both maps share them."""
    scored = [each for each in (outcome.plan, outcome.today) if each is not None]
    values = np.concatenate([each.access for each in scored])
    clients = np.tile(outcome.study.counted, len(scored))
    breaks = _round_quantiles(values, clients, _ACCESS_QUANTILES)
    edges = [-math.inf, *breaks, math.inf]
    colours = _spread(palette.ACCESS_RAMP, len(breaks) + 1)
    return tuple(MapClass(lo, hi, c, _label(lo, hi)) for lo, hi, c in zip(edges, edges[1:], colours))


# A change is a share of the area's own accessibility today. In absolute terms, the best-served areas would
# set the classes, and an area that loses most of the little it has would look unchanged.
RELATIVE_CHANGE = (
    MapClass(-math.inf, -0.5, palette.LOSS_RAMP[2], say("Loses more than half")),
    MapClass(-0.5, -0.1, palette.LOSS_RAMP[1], say("Loses 10% to 50%")),
    MapClass(-0.1, -NOTICEABLE, palette.LOSS_RAMP[0], say("Loses 1% to 10%")),
    MapClass(-NOTICEABLE, NOTICEABLE, palette.NO_CHANGE, say("Within 1% of today")),
    MapClass(NOTICEABLE, 0.1, palette.GAIN_RAMP[0], say("Gains 1% to 10%")),
    MapClass(0.1, 1.0, palette.GAIN_RAMP[1], say("Gains 10% to 100%")),
    MapClass(1.0, math.inf, palette.GAIN_RAMP[2], say("Doubles, or comes into reach")),
)


def trip_classes(effects: Effects, *others: Effects) -> tuple[MapClass, ...]:
    """Round steps that suit most trips today and in the plan, with the catchment among them if it fits."""
    served = filter(None, (effects.everyone.today, *(each.everyone.plan for each in (effects, *others))))
    least = max((each.trips.p90 for each in served if each.trips.p90 > 0), default=5.0) / 5
    parts = (effects.outcome.parameters.catchment / times for times in (6, 4, 3, 2, 1))
    step = next((part for part in parts if part % 1 == 0 and 0.9 <= part / least <= 2), _round_step(least))
    edges = [-math.inf, *(step * times for times in (1, 2, 3, 4, 6)), math.inf]
    unit = effects.outcome.study.costs.unit
    return tuple(
        MapClass(low, high, colour, _label(low, high, unit))
        for low, high, colour in zip(edges, edges[1:], palette.TRIP_RAMP)
    )


def trip_change_classes(effects: Effects) -> tuple[MapClass, ...]:
    """For the areas whose trip changes noticeably, from the greatest saving to the greatest extra trip."""
    change, unit = effects.everyone.change, effects.outcome.study.costs.unit
    means = () if change is None else (change.shorter.mean, change.longer.mean)
    step = _round_step(max((mean for mean in means if mean > 0), default=2.0) / 2)
    spans = ((0.0, step), (step, 2 * step), (2 * step, math.inf))
    labels = [_label(low or -math.inf, high, unit) for low, high in spans]
    shorter = [
        MapClass(-hi, -lo, c, say("Shorter by {span:lower}", span=t))
        for (lo, hi), c, t in zip(spans, palette.GAIN_RAMP, labels)
    ]
    longer = [
        MapClass(lo, hi, c, say("Longer by {span:lower}", span=t))
        for (lo, hi), c, t in zip(spans, palette.LOSS_RAMP, labels)
    ]
    return (*shorter[::-1], *longer)


def _round_step(least: float) -> float:
    power = 10.0 ** math.floor(math.log10(least))
    return next(times * power for times in (1, 2, 5, 10) if times * power >= least * 0.9)


def _round_quantiles(values: Floats, weights: Floats, shares: Sequence[float]) -> list[float]:
    """Distinct weighted quantiles of the positive values, to two significant digits."""
    counted = (values > 0) & (weights > 0)
    if not counted.any():
        return []
    order = np.argsort(values[counted])
    running = np.cumsum(weights[counted][order])
    quantiles = values[counted][order][np.searchsorted(running, np.asarray(shares) * running[-1])]
    rounded = {float(f"{value:.2g}") for value in quantiles}
    return sorted(value for value in rounded if value <= values.max())


def _spread(ramp: Sequence[str], count: int) -> list[str]:
    if count == 1:
        return [ramp[len(ramp) // 2]]
    return [ramp[round(step * (len(ramp) - 1) / (count - 1))] for step in range(count)]


def _label(low: float, high: float, unit: str = "") -> Notice:
    start, end = (say("{x} {unit}", x=each, unit=unit) if unit else each for each in (low, high))
    if math.isinf(low):
        return say("In reach") if math.isinf(high) else say("Under {high}", high=end)
    return say("{low} or more", low=start) if math.isinf(high) else say("{low} to {high}", low=low, high=end)
