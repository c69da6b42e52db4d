"""The paper's Figure 7: accessibility against coverage, across α and across the number of sites."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from ...base.words import count, figure
from ...models.tradeoff.explore import Score, Tradeoff
from ...models.tradeoff.numbered_plans import Entry, catalogue
from .. import palette
from .figure import new_figure, png, tidy

if TYPE_CHECKING:
    from matplotlib.axes import Axes

# Labels nearer than this share of the axes would overlap.
_LABEL_GAP = 0.045


def tradeoff_chart(tradeoff: Tradeoff) -> bytes:
    entries = catalogue(tradeoff)
    chart = new_figure(11, 4.8)
    by_weight, by_count = (tidy(axes) for axes in chart.subplots(1, 2))
    frontier = [entry for entry in entries if entry.alpha_range]
    curve = sorted((entry for entry in entries if entry.on_curve), key=lambda entry: entry.score.facilities)
    by_weight.set_title(f"What {count(tradeoff.asked.facilities, 'site')} can achieve", loc="left")
    by_count.set_title(f"Fewer or more sites, at α = {figure(tradeoff.asked.alpha)}", loc="left")
    _series(by_weight, frontier, "o", "Plans, by plan number")
    _series(by_count, curve, "s", "Plans, by number of sites")
    match = None if tradeoff.match is None else tradeoff.match.plan
    if match is not None:
        _mark(
            by_count, match, "^", palette.STOP, f"Fewest that match today: {count(match.facilities, 'site')}"
        )
    for axes in (by_weight, by_count):
        _mark(axes, tradeoff.asked, "D", palette.OPENED, "Your settings")
        if tradeoff.today is not None:
            _today(axes, tradeoff.today)
        axes.set_xlabel("Coverage (% of clients in reach)")
        axes.set_ylabel("Mean accessibility")
        axes.margins(0.08)
        axes.set_xlim(right=min(axes.get_xlim()[1], 102))
        axes.legend(loc="upper center", bbox_to_anchor=(0.5, -0.16), ncol=2, frameon=False, fontsize=9)
    _label(by_weight, [(entry.score, str(entry.number)) for entry in frontier])
    _label(by_count, [(entry.score, str(entry.score.facilities)) for entry in curve])
    return png(chart)


def _point(score: Score) -> tuple[float, float]:
    return 100 * score.coverage, score.mean_access


def _series(axes: Axes, entries: Sequence[Entry], marker: str, label: str) -> None:
    points = [_point(entry.score) for entry in entries]
    axes.plot(*zip(*points), marker=marker, markersize=5, color=palette.PLAN, linewidth=1, label=label)


def _mark(axes: Axes, score: Score, marker: str, colour: str, label: str, size: float = 8) -> None:
    axes.plot(*_point(score), marker, color=colour, markeredgecolor=palette.INK, markersize=size, label=label)


def _today(axes: Axes, today: Score) -> None:
    """Plans above and to the right of the dotted lines beat today on both measures."""
    _mark(axes, today, "*", palette.TODAY, f"Today: {count(today.facilities, 'site')}", size=14)
    axes.axvline(100 * today.coverage, color=palette.TODAY, linestyle=":", linewidth=1, zorder=1)
    axes.axhline(today.mean_access, color=palette.TODAY, linestyle=":", linewidth=1, zorder=1)


def _label(axes: Axes, labelled: Sequence[tuple[Score, str]]) -> None:
    placed: list[tuple[float, float]] = []
    for score, text in labelled:
        x, y = axes.transLimits.transform(_point(score))
        if all(max(abs(x - px), abs(y - py)) > _LABEL_GAP for px, py in placed):
            placed.append((x, y))
            axes.annotate(text, _point(score), xytext=(6, 5), textcoords="offset points", fontsize=9)
