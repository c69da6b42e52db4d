"""Map classes for accessibility and for its change, shared by the layers and the report."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..base.arrays import Floats
from ..base.words import figure
from ..plans.study import Outcome
from . import palette

# Most clients have little accessibility and a few have a great deal, so the top classes are narrow.
_ACCESS_QUANTILES = (0.1, 0.3, 0.55, 0.8, 0.95)
_ROUNDING = 1e-12


@dataclass(frozen=True)
class MapClass:
    """The values from `low` up to, but not including, `high`."""

    low: float
    high: float
    colour: str
    label: str


def access_classes(outcome: Outcome) -> tuple[MapClass, ...]:
    """Classes for the areas in reach. Today and the plan are pooled, so both maps share them."""
    scored = [each for each in (outcome.plan, outcome.today) if each is not None]
    values = np.concatenate([each.access for each in scored])
    clients = np.tile(outcome.study.areas.clients, len(scored))
    breaks = _round_quantiles(values, clients, _ACCESS_QUANTILES)
    edges = [-math.inf, *breaks, math.inf]
    colours = _spread(palette.ACCESS_RAMP, len(breaks) + 1)
    return tuple(MapClass(lo, hi, c, _label(lo, hi)) for lo, hi, c in zip(edges, edges[1:], colours))


def change_classes(change: Floats, clients: Floats) -> tuple[MapClass, ...]:
    """Classes that mirror each other around zero, from the greatest loss to the greatest gain."""
    size = np.abs(change)
    breaks = _round_quantiles(np.where(size > _ROUNDING, size, 0.0), clients, (0.1, 0.6, 0.9)) or [_ROUNDING]
    spans = list(zip(breaks, [*breaks[1:], math.inf]))
    losses, gains = _spread(palette.LOSS_RAMP, len(spans)), _spread(palette.GAIN_RAMP, len(spans))
    return (
        *[MapClass(-hi, -lo, c, f"Loses {_label(lo, hi)}") for (lo, hi), c in zip(spans, losses)][::-1],
        MapClass(
            -breaks[0],
            breaks[0],
            palette.NO_CHANGE,
            f"Within ±{figure(breaks[0])}" if breaks[0] > _ROUNDING else "No change",
        ),
        *[MapClass(lo, hi, c, f"Gains {_label(lo, hi)}") for (lo, hi), c in zip(spans, gains)],
    )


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


def _label(low: float, high: float) -> str:
    if math.isinf(low):
        return "In reach" if math.isinf(high) else f"Under {figure(high)}"
    return f"{figure(low)} or more" if math.isinf(high) else f"{figure(low)} to {figure(high)}"
