"""Checks on a study and its outcome that every model shares."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from ..base.arrays import Ints
from ..base.errors import InputError
from ..base.monitor import Monitor
from ..base.notice import Notice, areas, clients, quoted, say, sentences
from .concerns import concerns_of, with_advice
from .effects import Effects
from .problem import Problem
from .study import Outcome, Study


def require_reach(study: Study, problem: Problem) -> None:
    """Stop when no client is within the catchment of any site."""
    if problem.catchment_clients.any():
        return
    unit = study.costs.unit
    costs = problem.costs.values[problem.clients[problem.costs.origins] > 0]
    fault = say(
        'No client of "{areas}" is within reach of any site of "{sites}": the catchment (CATCHMENT) is '
        "{catchment} {unit}.",
        areas=study.areas.layer,
        sites=study.sites.layer,
        catchment=problem.parameters.catchment,
        unit=unit,
    )
    shortest = say("The shortest trip is {cost} {unit}.", cost=costs.min(), unit=unit) if len(costs) else ""
    remedy = say("Raise the catchment, and check its unit and that both layers have the right CRS.")
    raise InputError(sentences(fault, shortest, remedy))


def review(effects: Effects, settings: Mapping[str, Any], monitor: Monitor) -> tuple[Notice, ...]:
    """Warn about what the planner would be asked when defending the outcome. See `concerns_of`."""
    concerns, outcome = concerns_of(effects, settings), effects.outcome
    for concern in concerns:
        monitor.warn(concern.kind, with_advice(concern), concern.culprits)
    _sites_below_minimum(outcome, monitor)
    _sites_without_clients(outcome, monitor)
    _clients_beyond_every_site(outcome, monitor)
    return concerns


def warn_if_coverage_is_ignored(outcome: Outcome, monitor: Monitor) -> None:
    """For the models whose objective has α."""
    if outcome.parameters.alpha == 0:
        monitor.warn(
            "coverage_ignored",
            say(
                "With a weight of coverage (ALPHA) of 0 the plan ignores who is left out, which can be most "
                "people. It covers {coverage:percent} of the clients. Raise ALPHA, or compare plans with the "
                "trade-off tool.",
                coverage=outcome.plan.coverage,
            ),
        )


def _sites_below_minimum(outcome: Outcome, monitor: Monitor) -> None:
    study, plan, minimums = outcome.study, outcome.plan, outcome.site_minimums
    for is_required in (True, False):
        rows = np.flatnonzero(plan.failing & (study.required == is_required))
        if not len(rows):
            continue
        which = say("{n} open site", "{n} open sites", n=len(rows))
        if is_required:
            which = say("{n} required site", "{n} required sites", n=len(rows))
        figures = {"minimum": np.unique(minimums[rows]), "sites": which, "names": _names(study, rows)}
        found = say("Below the minimum workload of {minimum:or}: {sites}, {names}.", **figures)
        if plan.remote.any():
            found = say(
                "Below the minimum workload of {minimum:or} and not remote: {sites}, {names}.", **figures
            )
        reasons = (
            say(
                "Workload of {workload:,.1f} is below {minimum}",
                workload=plan.workload[row],
                minimum=minimums[row],
            )
            for row in rows
        )
        culprits = tuple(map(study.sites.culprit, rows, reasons))
        if is_required:
            monitor.warn("required_below_min", sentences(found, say("Required sites stay open.")), culprits)
        else:
            monitor.warn("below_minimum", found, culprits)


def _names(study: Study, rows: Ints) -> Notice:
    return quoted([study.site_names[row] for row in rows])


def _sites_without_clients(outcome: Outcome, monitor: Monitor) -> None:
    study = outcome.study
    rows = np.flatnonzero(outcome.plan.is_open & (outcome.catchment_clients == 0))
    if len(rows):
        monitor.warn(
            "site_without_clients",
            say(
                "No client is within the catchment of {n} open site: {names}. Check their positions, or open "
                "fewer sites.",
                "No client is within the catchment of {n} open sites: {names}. Check their positions, or "
                "open fewer sites.",
                n=len(rows),
                names=_names(study, rows),
            ),
            study.sites.culprits(rows, say("Open, with no client within the catchment")),
        )


def _clients_beyond_every_site(outcome: Outcome, monitor: Monitor) -> None:
    study = outcome.study
    cheapest = study.costs.area_site.least()
    widest = max(outcome.parameters.catchment, outcome.tier.catchment if outcome.tier else 0.0)
    by_row = study.row_catchments(outcome.parameters)
    beyond = (cheapest > (widest if by_row is None else by_row)) & ~outcome.plan.covered
    rows = np.flatnonzero(beyond & (study.counted > 0))
    if len(rows):
        people = study.areas.clients[rows].sum()
        culprits = study.area_culprits(rows, say("No site, open or not, is within the catchment"))
        monitor.warn(
            "beyond_every_site",
            say(
                "Beyond the catchment of every site, open or not: {clients} ({part:percent}) in {areas}. "
                "Only more candidate sites or a larger catchment can cover them.",
                clients=clients(people),
                part=people / study.counted.sum(),
                areas=areas(len(culprits)),
            ),
            culprits,
        )
