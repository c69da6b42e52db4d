"""Name the areas that a classic model leaves out, and say what would bring them in."""

from __future__ import annotations

import math

import numpy as np

from ...base.arrays import Floats, Ints, Mask
from ...base.errors import InputError, NoPlanError
from ...base.monitor import Monitor
from ...base.words import count, figure, percent, some
from ...plans.study import Study
from .question import Allocation, Goal, Question
from .solve import StrandedError


def name_unreachable(study: Study, question: Question, longest_trip: float, monitor: Monitor) -> None:
    """No choice of sites can serve these areas, so the model plans for the others."""
    rows = np.flatnonzero((question.clients > 0) & ~question.counted)
    if not len(rows):
        return
    reach = _reach(study, question, longest_trip)
    remedy = "Add candidate sites near them" + (
        ", or check their positions and the travel costs."
        if math.isinf(longest_trip)
        else ", or raise that limit."
    )
    if not question.counted.any():
        raise InputError(f'No client of "{study.areas.layer}" has a site that may open {reach}. {remedy}')
    if question.goal is Goal.MAXIMAL_COVER:
        # The review of every outcome lists the areas beyond all sites, but not those of ruled-out ones.
        rows = rows[np.diff(question.costs.row_starts)[rows] > 0]
        if not len(rows):
            return
    monitor.warn(
        "unreachable",
        f"Without a site that may open {reach}: {_named(study, rows, question.clients)}. The plan is made "
        f"for everyone else, and its objective leaves them out. {remedy}",
        study.areas.culprits(rows, f"Left out of the model: no site may open {reach}"),
    )


def name_turned_away(
    study: Study, question: Question, plan: Mask, allocation: Allocation, monitor: Monitor
) -> None:
    if question.capacities is None:
        return
    rows = np.flatnonzero((allocation.unserved > 0) & (np.diff(question.trips_to(plan).row_starts) > 0))
    if len(rows):
        monitor.warn(
            "no_room",
            f"In reach of an open site but without a place: {_named(study, rows, allocation.unserved)}. "
            "Coverage counts them, and the objective does not. Raise the capacity (CAPACITY), or open more "
            "sites.",
            study.areas.culprits(rows, "Some clients find every site in reach full"),
        )


def name_farthest(study: Study, question: Question, allocation: Allocation, monitor: Monitor) -> None:
    """One outlying or misplaced area can decide a whole p-center plan."""
    area = int(allocation.areas[allocation.costs.argmax()])
    text = (
        f'The longest trip is from area "{study.areas.ids[area]}", with '
        f"{count(question.clients[area], 'client')}."
    )
    if question.usable.values[question.usable.origins == area].min() == allocation.longest_trip:
        text += " No candidate site is nearer to it, so opening more of them would not shorten that trip."
    monitor.info(text)


def explain(
    error: StrandedError, study: Study, question: Question, longest_trip: float, monitor: Monitor
) -> NoPlanError:
    """The error in the planner's words. Its areas also become a notice, so that a map can show them."""
    unserved = error.allocation.unserved
    rows = np.flatnonzero((unserved > 0) & question.counted)
    named, sites = _named(study, rows, unserved), count(error.most_sites, "site")
    limits = [] if math.isinf(longest_trip) else [_reach(study, question, longest_trip)]
    remedies = ["add candidate sites" if question.goal is Goal.SET_COVER else "open more sites (FACILITIES)"]
    if question.capacities is not None:
        limits.append("within the capacities (CAPACITY)")
        remedies.append("raise the capacity")
    if math.isfinite(longest_trip):
        remedies.append("allow longer trips")
    served = f"serves everyone {' and '.join(limits)}" if limits else "gives every area a route to a site"
    if question.goal is Goal.SET_COVER:
        finding = f"No plan {served}. Opening all {sites} leaves out {named}."
    elif error.proven:
        finding = f"No plan with {sites} {served}. The closest one found leaves out {named}."
    else:
        finding = (
            f"No plan with {sites} was found that {served}, though one may exist. The closest leaves out "
            f"{named}."
        )
        remedies.append("raise the time limit (TIME_LIMIT)")
    monitor.warn(
        "stranded", f"Left without a site: {named}.", study.areas.culprits(rows, "Left without a site")
    )
    advice = ", or ".join(remedies)
    return NoPlanError(
        f"{finding} {advice[0].upper()}{advice[1:]}. Maximal covering finds the plan that serves the most.",
        most_sites=error.most_sites,
        proven=error.proven,
    )


def _reach(study: Study, question: Question, longest_trip: float) -> str:
    if math.isinf(longest_trip):
        return "along any route"
    name = "CATCHMENT" if question.goal.is_covering else "CUTOFF"
    return f"within {figure(longest_trip)} {study.costs.unit} ({name})"


def _named(study: Study, rows: Ints, clients: Floats) -> str:
    """The areas with the most clients come first."""
    rows = rows[np.argsort(-clients[rows], kind="stable")]
    total = float(clients[rows].sum())
    share = percent(total / float(study.areas.clients.sum()))
    names = some([study.areas.ids[row] for row in rows.tolist()])
    return f"{count(total, 'client')} ({share}) in {count(len(rows), 'area')}: {names}"
