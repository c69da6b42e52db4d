"""The plans of a trade-off under the numbers that its table, chart and layers share."""

from __future__ import annotations

from dataclasses import dataclass

from .explore import Tradeoff
from .scores import Score, WeightedPlan


@dataclass(frozen=True, eq=False)
class NumberedPlan:
    """A distinct set of sites. It has an `alpha_range` on the frontier, and is `solved` if some α gave it."""

    number: int
    score: Score
    solved: WeightedPlan | None
    alpha_range: tuple[float, float] | None
    on_curve: bool
    is_asked: bool
    is_match: bool


def catalogue(tradeoff: Tradeoff) -> tuple[NumberedPlan, ...]:
    """Numbered from 1: the frontier, then the curve, then the smallest plan that matches today."""
    match = None if tradeoff.match is None else tradeoff.match.plan
    scores: dict[tuple[int, ...], Score] = {_key(plan): plan for plan in tradeoff.plans}
    solved = {_key(plan): plan for plan in (*tradeoff.plans, tradeoff.asked)}
    if match is not None:
        scores.setdefault(_key(match), match)
    ranges = {} if tradeoff.is_trips else dict(zip(map(_key, tradeoff.frontier), tradeoff.alpha_ranges))
    curve = set(map(_key, tradeoff.curve))
    return tuple(
        NumberedPlan(
            number,
            score,
            solved.get(key),
            ranges.get(key),
            on_curve=key in curve,
            is_asked=key == _key(tradeoff.asked),
            is_match=match is not None and key == _key(match),
        )
        for number, (key, score) in enumerate(scores.items(), start=1)
    )


def _key(score: Score) -> tuple[int, ...]:
    return tuple(score.open_sites.tolist())
