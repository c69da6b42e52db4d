"""A trade-off as styled output tables."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import partial

import numpy as np

from ...core.analyses.tradeoff.explore import Tradeoff
from ...core.analyses.tradeoff.numbered_plans import NumberedPlan
from ...core.analyses.tradeoff.scores import Score
from ...core.base.notice import tr
from ...core.plans.assessment import assess
from ...core.plans.problem import Problem
from ...core.plans.study import Column
from ..base.table import Table, select_rows
from ..pipeline import LoadedStudy
from .results import site_identity
from .styles.plans import style_frequency, style_plan_sites


def plans_table(tradeoff: Tradeoff, entries: Sequence[NumberedPlan]) -> Table:
    """A row for each plan, after a row numbered 0 for today's sites if they are known."""
    if tradeoff.today is not None:
        entries = [NumberedPlan(0, tradeoff.today, None, None, False, False, False), *entries]
    ranges = np.array([entry.alpha_range or (math.nan, math.nan) for entry in entries])
    solved = [entry.solved for entry in entries]
    columns = [
        Column("plan", tr("Plan (0 = today)"), np.array([entry.number for entry in entries])),
        Column("sites", tr("Open sites"), np.array([entry.score.facilities for entry in entries])),
        Column("access", tr("Mean accessibility"), np.array([entry.score.mean_access for entry in entries])),
        Column("coverage", tr("Coverage (0 to 1)"), np.array([entry.score.coverage for entry in entries])),
        Column(
            "alpha",
            tr("Solved with α"),
            np.array([None if tradeoff.is_trips else plan and plan.alpha for plan in solved], dtype=float),
        ),
        Column("alpha_from", tr("Best from α"), ranges[:, 0]),
        Column("alpha_to", tr("Best up to α (empty = no limit)"), ranges[:, 1]),
        Column("status", tr("Status"), [plan.solution.status if plan else None for plan in solved]),
        Column(
            "gap",
            tr("Gap to the bound"),
            np.array([plan and plan.solution.gap for plan in solved], dtype=float),
        ),
        Column("frontier", tr("On the frontier (1 = yes)"), ~np.isnan(ranges[:, 0])),
        Column(
            "curve",
            tr("On the curve over numbers of sites (1 = yes)"),
            np.array([e.on_curve for e in entries]),
        ),
        Column("asked", tr("For your settings (1 = yes)"), np.array([entry.is_asked for entry in entries])),
        Column(
            "matches", tr("Fewest sites that match today (1 = yes)"), np.array([e.is_match for e in entries])
        ),
        Column(
            "trip",
            tr("Mean trip ({unit})", unit=tradeoff.unit),
            np.array([e.score.mean_trip for e in entries]),
        ),
        *_last_columns([entry.score for entry in entries]),
    ]
    return Table(tr("Plans"), columns)


def moves_table(loaded: LoadedStudy, tradeoff: Tradeoff) -> Table | None:
    """A row for today, and one for each number of moves."""
    today, names = tradeoff.today, loaded.study.site_names
    if today is None:
        return None
    plans = [each.plan for each in tradeoff.moves]
    scores = [today, *plans]

    def only_in(first: Score, second: Score) -> str | None:
        return "; ".join(names[site] for site in np.setdiff1d(first.open_sites, second.open_sites)) or None

    columns = [
        Column(
            "moves",
            tr("Most sites moved (0 = today)"),
            np.array([0, *(each.moves for each in tradeoff.moves)]),
        ),
        Column(
            "trip",
            tr("Mean trip ({unit})", unit=tradeoff.unit),
            np.array([each.mean_trip for each in scores]),
        ),
        Column("coverage", tr("Coverage (0 to 1)"), np.array([each.coverage for each in scores])),
        Column("access", tr("Mean accessibility"), np.array([each.mean_access for each in scores])),
        Column("opens", tr("Sites that open"), [only_in(each, today) for each in scores]),
        Column("closes", tr("Sites that close"), [only_in(today, each) for each in scores]),
        Column("status", tr("Status"), [None, *(each.solution.status for each in plans)]),
        *_last_columns(scores),
    ]
    return Table(tr("What each move brings"), columns)


def _last_columns(scores: Sequence[Score]) -> list[Column]:
    alias = tr("Clients left out of the mean trip, without a route or a known trip")
    columns = [
        Column("no_trip", alias, np.array([each.without_trip for each in scores])),
        Column("uncounted", tr("Clients in no site's workload"), np.array([e.uncounted for e in scores])),
    ]
    if scores[0].units is not None:
        columns.append(Column("units", tr("Machines needed"), np.array([each.units for each in scores])))
    if scores[0].spent is not None:
        columns.append(
            Column(
                "spent", tr("Cost of the new sites and machines"), np.array([each.spent for each in scores])
            )
        )
    return columns


def plan_sites_table(loaded: LoadedStudy, problem: Problem, entries: Sequence[NumberedPlan]) -> Table:
    opened = [entry.score.open_sites for entry in entries]
    rows = np.concatenate(opened)
    numbers = np.repeat([entry.number for entry in entries], [len(sites) for sites in opened])
    workloads = np.concatenate([assess(problem, sites).workload[sites] for sites in opened])
    columns = [
        Column("plan", tr("Plan"), numbers),
        *site_identity(loaded.study, rows),
        Column("workload", tr("Expected workload (clients)"), workloads),
    ]
    style = partial(style_plan_sites, entries=entries)
    return Table(tr("Sites of each plan"), columns, select_rows(loaded.site_rows, rows), style)


def frequency_table(loaded: LoadedStudy, tradeoff: Tradeoff, entries: Sequence[NumberedPlan]) -> Table:
    chosen = tradeoff.times_chosen([entry.score for entry in entries])
    on_frontier = tradeoff.times_chosen(tradeoff.frontier)
    columns = [
        *site_identity(loaded.study, np.arange(len(chosen))),
        Column("chosen", tr("Plans that open it"), chosen),
        Column("share", tr("Share of all plans (0 to 1)"), chosen / len(entries)),
        Column(
            "share_fr", tr("Share of the frontier's plans (0 to 1)"), on_frontier / len(tradeoff.frontier)
        ),
        Column("safe_bet", tr("In every plan (1 = yes)"), chosen == len(entries)),
    ]
    return Table(tr("How often each site is chosen"), columns, loaded.site_rows, style_frequency)
