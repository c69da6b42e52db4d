"""The paper's Figure 7: accessibility against coverage, across α and the number of sites. And trips."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from ...analyses.tradeoff.explore import Tradeoff
from ...analyses.tradeoff.numbered_plans import NumberedPlan, catalogue
from ...analyses.tradeoff.scores import Score
from ...base.notice import sites, tr, written
from .. import palette
from .figure import new_figure, png, tidy

if TYPE_CHECKING:
    from matplotlib.axes import Axes

# Labels nearer than this share of the axes would overlap.
_LABEL_GAP = 0.045
# The labels stand above the highest point.
_HEADROOM = 1.2


def tradeoff_chart(tradeoff: Tradeoff) -> bytes:
    panels = [_by_moves] if tradeoff.moves else []
    panels += [_trips_by_count] if tradeoff.is_trips else [_by_weight, _by_count]
    chart = new_figure(5.5 * len(panels), 4.8)
    for draw, axes in zip(panels, chart.subplots(1, len(panels), squeeze=False)[0]):
        draw(tidy(axes), tradeoff)
    return png(chart)


def _by_moves(axes: Axes, tradeoff: Tradeoff) -> None:
    scores = {0: tradeoff.today, **{each.moves: each.plan for each in tradeoff.moves}}
    axes.set_title(tr("What moving today's sites brings"), loc="left")
    _trips(axes, [(moves, score) for moves, score in scores.items() if score], tradeoff)
    axes.set_xlabel(tr("Most sites moved (0 is today)"))


def _trips_by_count(axes: Axes, tradeoff: Tradeoff) -> None:
    axes.set_title(tr("Fewer or more sites"), loc="left")
    _trips(axes, [(plan.facilities, plan) for plan in tradeoff.curve], tradeoff)
    if today := tradeoff.today:
        label = tr("Today: {sites}", sites=sites(today.facilities))
        axes.plot(
            today.facilities,
            today.mean_trip,
            "*",
            color=palette.TODAY,
            markeredgecolor=palette.INK,
            markersize=14,
            label=label,
        )
    axes.set_xlabel(tr("Open sites"))
    _legend(axes)


def _trips(axes: Axes, scores: Sequence[tuple[int, Score]], tradeoff: Tradeoff) -> None:
    label = tr("Mean trip, and share of clients in reach")
    if any(score.without_trip for _, score in scores):
        label += "\n* " + tr("Leaves out clients with no known trip")
    axes.plot(*zip(*((x, score.mean_trip) for x, score in scores)), "o-", color=palette.PLAN, label=label)
    for x, score in scores:
        axes.annotate(
            written(score.mean_trip, "amount")
            + "*" * bool(score.without_trip)
            + "\n"
            + written(score.coverage, "share"),
            (x, score.mean_trip),
            xytext=(0, 9),
            horizontalalignment="center",
            textcoords="offset points",
            fontsize=9,
        )
    axes.set_xticks([x for x, _ in scores])
    axes.set_ylabel(tr("Mean trip ({unit})", unit=tradeoff.unit))
    axes.margins(0.12)
    trips = (score.mean_trip for score in (*(score for _, score in scores), tradeoff.today) if score)
    axes.set_ylim(0, _HEADROOM * max((trip for trip in trips if trip > 0), default=1.0))
    _legend(axes)


def _by_weight(axes: Axes, tradeoff: Tradeoff) -> None:
    frontier = [entry for entry in catalogue(tradeoff) if entry.alpha_range]
    axes.set_title(tr("What {sites} can achieve", sites=sites(tradeoff.asked.facilities)), loc="left")
    _series(axes, frontier, "o", tr("Plans, by plan number"))
    _finish(axes, tradeoff)
    _label(axes, [(entry.score, str(entry.number)) for entry in frontier])


def _by_count(axes: Axes, tradeoff: Tradeoff) -> None:
    curve = sorted(
        (each for each in catalogue(tradeoff) if each.on_curve), key=lambda each: each.score.facilities
    )
    axes.set_title(tr("Fewer or more sites, at α = {alpha}", alpha=tradeoff.asked.alpha), loc="left")
    _series(axes, curve, "s", tr("Plans, by number of sites"))
    if match := tradeoff.match and tradeoff.match.plan:
        _mark(
            axes,
            match,
            "^",
            palette.STOP,
            tr("Fewest that match today: {sites}", sites=sites(match.facilities)),
        )
    _finish(axes, tradeoff)
    _label(axes, [(entry.score, str(entry.score.facilities)) for entry in curve])


def _finish(axes: Axes, tradeoff: Tradeoff) -> None:
    _mark(axes, tradeoff.asked, "D", palette.OPENED, tr("Your settings"))
    if tradeoff.today is not None:
        _today(axes, tradeoff.today)
    axes.set_xlabel(tr("Coverage (% of clients in reach)"))
    axes.set_ylabel(tr("Mean accessibility"))
    axes.margins(0.08)
    axes.set_xlim(right=min(axes.get_xlim()[1], 102))
    _legend(axes)


def _legend(axes: Axes) -> None:
    axes.legend(loc="upper center", bbox_to_anchor=(0.5, -0.16), ncol=2, frameon=False, fontsize=9)


def _point(score: Score) -> tuple[float, float]:
    return 100 * score.coverage, score.mean_access


def _series(axes: Axes, entries: Sequence[NumberedPlan], marker: str, label: str) -> None:
    points = [_point(entry.score) for entry in entries]
    axes.plot(*zip(*points), marker=marker, markersize=5, color=palette.PLAN, linewidth=1, label=label)


def _mark(axes: Axes, score: Score, marker: str, colour: str, label: str, size: float = 8) -> None:
    axes.plot(*_point(score), marker, color=colour, markeredgecolor=palette.INK, markersize=size, label=label)


def _today(axes: Axes, today: Score) -> None:
    """Plans above and to the right of the dotted lines beat today on both measures."""
    _mark(axes, today, "*", palette.TODAY, tr("Today: {sites}", sites=sites(today.facilities)), size=14)
    axes.axvline(100 * today.coverage, color=palette.TODAY, linestyle=":", linewidth=1, zorder=1)
    axes.axhline(today.mean_access, color=palette.TODAY, linestyle=":", linewidth=1, zorder=1)


def _label(axes: Axes, labelled: Sequence[tuple[Score, str]]) -> None:
    placed: list[tuple[float, float]] = []
    for score, text in labelled:
        x, y = axes.transLimits.transform(_point(score))
        if all(max(abs(x - px), abs(y - py)) > _LABEL_GAP for px, py in placed):
            placed.append((x, y))
            axes.annotate(text, _point(score), xytext=(6, 5), textcoords="offset points", fontsize=9)
