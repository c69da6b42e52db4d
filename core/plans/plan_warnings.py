"""Checks on a study and its outcome that every model shares."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from ..base.errors import InputError
from ..base.monitor import Monitor
from ..base.words import count, figure, percent, some
from .concerns import Concern, concerns_of
from .effects import Effects
from .problem import Problem
from .study import Outcome, Study


def require_reach(study: Study, problem: Problem) -> None:
    """Stop when no client is within the catchment of any site."""
    if problem.catchment_clients.any():
        return
    unit = study.costs.unit
    costs = problem.costs.values[problem.clients[problem.costs.origins] > 0]
    shortest = f" The shortest trip is {figure(costs.min())} {unit}." if len(costs) else ""
    raise InputError(
        f'No client of "{study.areas.layer}" is within reach of any site of "{study.sites.layer}": the '
        f"catchment (CATCHMENT) is {figure(problem.parameters.catchment)} {unit}.{shortest} Raise the "
        "catchment, and check its unit and that both layers have the right CRS."
    )


def review(effects: Effects, settings: Mapping[str, Any], monitor: Monitor) -> tuple[Concern, ...]:
    """Warn about what the planner would be asked when defending the outcome. See `concerns_of`."""
    concerns, outcome = concerns_of(effects, settings), effects.outcome
    for concern in concerns:
        monitor.warn(concern.kind, concern.message, concern.culprits)
    _sites_below_minimum(outcome, monitor)
    _sites_without_clients(outcome, monitor)
    _clients_beyond_every_site(outcome, monitor)
    return concerns


def warn_if_coverage_is_ignored(outcome: Outcome, monitor: Monitor) -> None:
    """For the models whose objective has α."""
    if outcome.parameters.alpha == 0:
        monitor.warn(
            "coverage_ignored",
            "With a weight of coverage (ALPHA) of 0 the plan ignores who is left out, which can be "
            f"most people. It covers {percent(outcome.plan.coverage)} of the clients. Raise ALPHA, or "
            "compare plans with the trade-off tool.",
        )


def _sites_below_minimum(outcome: Outcome, monitor: Monitor) -> None:
    study, plan = outcome.study, outcome.plan
    minimums, not_remote = outcome.site_minimums, " and not remote" if plan.remote.any() else ""
    for kind, sites, what, remedy in (
        ("required_below_min", plan.failing & study.required, "required site", " Required sites stay open."),
        ("below_minimum", plan.failing & ~study.required, "open site", ""),
    ):
        rows = np.flatnonzero(sites)
        if len(rows):
            minimum = " or ".join(figure(each) for each in np.unique(minimums[rows]))
            monitor.warn(
                kind,
                f"Below the minimum workload of {minimum}{not_remote}: {count(len(rows), what)}, "
                f"{some([study.site_names[row] for row in rows])}.{remedy}",
                tuple(
                    study.sites.culprit(
                        row, f"Workload of {plan.workload[row]:,.1f} is below {figure(minimums[row])}"
                    )
                    for row in rows
                ),
            )


def _sites_without_clients(outcome: Outcome, monitor: Monitor) -> None:
    study = outcome.study
    rows = np.flatnonzero(outcome.plan.is_open & (outcome.catchment_clients == 0))
    if len(rows):
        monitor.warn(
            "site_without_clients",
            f"No client is within the catchment of {count(len(rows), 'open site')}: "
            f"{some([study.site_names[row] for row in rows])}. Check their positions, or open fewer sites.",
            study.sites.culprits(rows, "Open, with no client within the catchment"),
        )


def _clients_beyond_every_site(outcome: Outcome, monitor: Monitor) -> None:
    study = outcome.study
    cheapest = study.costs.area_site.least()
    widest = max(outcome.parameters.catchment, outcome.tier.catchment if outcome.tier else 0.0)
    beyond = (cheapest > widest) & ~outcome.plan.covered
    rows = np.flatnonzero(beyond & (study.counted > 0))
    if len(rows):
        clients = study.areas.clients[rows].sum()
        monitor.warn(
            "beyond_every_site",
            f"Beyond the catchment of every site, open or not: {count(clients, 'client')} "
            f"({percent(clients / study.counted.sum())}) in {count(len(rows), 'area')}. "
            "Only more candidate sites or a larger catchment can cover them.",
            study.areas.culprits(rows, "No site, open or not, is within the catchment"),
        )
