"""A trade-off as styled output tables."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import partial

import numpy as np

from ...core.models.tradeoff.explore import Tradeoff
from ...core.models.tradeoff.numbered_plans import Entry
from ...core.plans.assessment import assess
from ...core.plans.problem import Problem
from ...core.plans.study import Column
from ..base.assets import tr
from ..base.table import Table, select_rows
from ..pipeline import LoadedStudy
from .results import site_identity
from .styles.plans import style_frequency, style_plan_sites


def plans_table(tradeoff: Tradeoff, entries: Sequence[Entry]) -> Table:
    """A row for each plan, after a row numbered 0 for today's sites if they are known."""
    if tradeoff.today is not None:
        entries = [Entry(0, tradeoff.today, None, None, False, False, False), *entries]
    ranges = np.array([entry.alpha_range or (math.nan, math.nan) for entry in entries])
    solved = [entry.solved for entry in entries]
    columns = [
        Column("plan", tr("Plan (0 = today)"), np.array([entry.number for entry in entries])),
        Column("sites", tr("Open sites"), np.array([entry.score.facilities for entry in entries])),
        Column("access", tr("Mean accessibility"), np.array([entry.score.mean_access for entry in entries])),
        Column("coverage", tr("Coverage (0 to 1)"), np.array([entry.score.coverage for entry in entries])),
        Column("alpha", tr("Solved with α"), np.array([plan and plan.alpha for plan in solved], dtype=float)),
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
    ]
    return Table(tr("Plans"), columns)


def plan_sites_table(loaded: LoadedStudy, problem: Problem, entries: Sequence[Entry]) -> Table:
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


def frequency_table(loaded: LoadedStudy, tradeoff: Tradeoff, entries: Sequence[Entry]) -> Table:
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
