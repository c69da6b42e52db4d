"""Score a plan of fixed sites and stops, and describe its stops."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...base import nouns
from ...base.arrays import Floats, Ints, Mask, totals
from ...base.monitor import Monitor
from ...base.notice import quoted, say, tr
from ...plans.assessment import Assessment, assess
from ...plans.solution import Solution
from ...plans.study import Column, Figure, Outcome, Study, Tier
from .roles import Roles

TITLE = say("Fixed sites and mobile stops")


def stops_outcome(study: Study, chosen: Roles, solution: Solution) -> Outcome:
    """`chosen` has one column for each site, in its role in the plan."""
    rules, is_stop = chosen.rules, chosen.is_stop
    problem = chosen.problem(study.required, study.excluded)
    plan = assess(problem, solution.open_sites)
    bases, base_costs = chosen.base_costs.select(plan.is_open[chosen.base_costs.destinations]).cheapest()
    stops_only = _reached_only_by_stops(plan, is_stop)
    flows = plan.flows
    extra = totals(flows.sites, flows.clients * stops_only[flows.areas], len(is_stop))
    reached = float(study.areas.clients[stops_only].sum())
    outcome = Outcome(
        title=TITLE,
        study=study,
        parameters=chosen.plain.parameters,
        plan=plan,
        today=study.assess_today(chosen.plain),
        catchment_clients=problem.catchment_clients,
        solution=solution,
        figures=(Figure("STOP_ONLY_CLIENTS", say("Clients whom only stops reach"), reached),),
        remarks=(say("Only mobile stops reach {clients}.", clients=nouns.clients(reached)),)
        if rules.count
        else (),
        area_columns=(Column("stop_only", tr("Reached only by mobile stops (1 = yes)"), stops_only),),
        tier=Tier("stop", is_stop, rules.catchment, rules.min_workload),
    )
    return replace(outcome, site_columns=_site_columns(outcome, bases, base_costs, extra))


def warn_of_barred_sites(study: Study, fixed: Mask, monitor: Monitor) -> None:
    """An expression on a field of the candidates is true for none of a second layer of today's sites."""
    rows = np.flatnonzero(~fixed & ~study.excluded & (False if study.existing is None else study.existing))
    if len(rows):
        monitor.warn(
            "cannot_stay_fixed",
            say(
                "Open today, but not allowed as a fixed site (FIXED_SITES): {sites}, {names}. Every plan "
                "closes them or makes them stops. If they may stay, make that expression true for them.",
                sites=nouns.sites(len(rows)),
                names=quoted([study.site_names[row] for row in rows]),
            ),
            study.sites.culprits(rows, say("Open today, and not allowed as a fixed site")),
        )


def warn_of_downgrades(study: Study, is_stop: Mask, monitor: Monitor) -> None:
    rows = np.flatnonzero(is_stop & (False if study.existing is None else study.existing))
    if len(rows):
        monitor.warn(
            "becomes_stop",
            say(
                "Open today, but only a mobile stop in the plan: {sites}, {names}. To keep them as they "
                "are, require them (REQUIRED) and allow them to be fixed (FIXED_SITES).",
                sites=nouns.sites(len(rows)),
                names=quoted([study.site_names[row] for row in rows]),
            ),
            study.sites.culprits(rows, say("Open today, and only a mobile stop in the plan")),
        )


def _reached_only_by_stops(plan: Assessment, is_stop: Mask) -> Mask:
    stops_only = plan.covered.copy()
    stops_only[plan.in_reach.origins[~is_stop[plan.in_reach.destinations]]] = False
    return stops_only


def _site_columns(outcome: Outcome, bases: Ints, base_costs: Floats, extra: Floats) -> tuple[Column, ...]:
    study = outcome.study

    def of_base(labels: tuple[str, ...]) -> list[str | None]:
        return [labels[base] if base >= 0 else None for base in bases.tolist()]

    return (
        Column("base", tr("Id of the stop's base"), of_base(study.sites.ids)),
        Column("base_name", tr("Name of the stop's base"), of_base(study.site_names)),
        Column("base_cost", tr("Travel from the base ({unit})", unit=study.costs.unit), base_costs),
        Column("minimum", tr("Minimum workload that applies (clients)"), outcome.site_minimums),
        Column(
            "stop_only",
            tr("Workload from clients whom only stops reach"),
            np.where(bases >= 0, extra, np.nan),
        ),
    )
