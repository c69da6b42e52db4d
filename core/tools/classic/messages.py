"""Name the areas that a classic model leaves out, and say what would bring them in."""

from __future__ import annotations

import math

import numpy as np

from ...base import nouns
from ...base.arrays import Floats, Ints, Mask
from ...base.errors import InputError, NoPlanError
from ...base.monitor import Monitor
from ...base.notice import Notice, quoted, say, sentences
from ...plans.study import Study
from .question import Allocation, ClassicQuestion, Goal
from .solve import StrandedError


def name_unreachable(study: Study, question: ClassicQuestion, longest_trip: float, monitor: Monitor) -> None:
    """No choice of sites can serve these areas, so the model plans for the others."""
    rows = np.flatnonzero((question.clients > 0) & ~question.counted)
    if not len(rows):
        return
    reach = _reach(study, question, longest_trip)
    remedy = say("Add candidate sites near them, or raise that limit.")
    if math.isinf(longest_trip):
        remedy = say("Add candidate sites near them, or check their positions and the travel.")
    if not question.counted.any():
        raise InputError(
            sentences(
                say(
                    'No client of "{layer}" has a site that may open {reach}.',
                    layer=study.areas.layer,
                    reach=reach,
                ),
                remedy,
            )
        )
    if question.goal is Goal.MAXIMAL_COVER:
        # The review of every outcome lists the areas beyond all sites, but not those of ruled-out ones.
        rows = rows[np.diff(question.costs.row_starts)[rows] > 0]
        if not len(rows):
            return
    monitor.warn(
        "unreachable",
        sentences(
            say(
                "Without a site that may open {reach}: {who}. The plan is made for everyone else, and its "
                "aim leaves them out.",
                reach=reach,
                who=_named(study, rows, question.clients),
            ),
            remedy,
        ),
        study.areas.culprits(rows, say("Left out of the model: no site may open {reach}", reach=reach)),
    )


def name_turned_away(
    study: Study, question: ClassicQuestion, plan: Mask, allocation: Allocation, monitor: Monitor
) -> None:
    if question.capacities is None:
        return
    rows = np.flatnonzero((allocation.unserved > 0) & (np.diff(question.trips_to(plan).row_starts) > 0))
    if len(rows):
        monitor.warn(
            "no_room",
            say(
                "In reach of an open site but without a place: {who}. Coverage counts them, and the aim "
                "does not. Raise the capacity (CAPACITY), or open more sites.",
                who=_named(study, rows, allocation.unserved),
            ),
            study.areas.culprits(rows, say("Some clients find every site in reach full")),
        )


def name_farthest(study: Study, question: ClassicQuestion, allocation: Allocation, monitor: Monitor) -> None:
    """One outlying or misplaced area can decide a whole p-center plan."""
    area = int(allocation.areas[allocation.costs.argmax()])
    text = say(
        'The longest trip is from area "{id}", with {clients}.',
        id=study.areas.ids[area],
        clients=nouns.clients(question.clients[area]),
    )
    if question.usable.values[question.usable.origins == area].min() == allocation.longest_trip:
        text = sentences(
            text,
            say("No candidate site is nearer to it, so opening more of them would not shorten that trip."),
        )
    monitor.info(str(text))


def explain(
    error: StrandedError, study: Study, question: ClassicQuestion, longest_trip: float, monitor: Monitor
) -> NoPlanError:
    """The error in the planner's words. Its areas also become a notice, so that a map can show them."""
    unserved = error.allocation.unserved
    rows = np.flatnonzero((unserved > 0) & question.counted)
    limits = [] if math.isinf(longest_trip) else [_reach(study, question, longest_trip)]
    is_all = question.goal is Goal.SET_COVER
    remedies = [say("add candidate sites") if is_all else say("open more sites (FACILITIES)")]
    if question.capacities is not None:
        limits.append(say("within the capacities (CAPACITY)"))
        remedies.append(say("raise the capacity"))
    if math.isfinite(longest_trip):
        remedies.append(say("allow longer trips"))
    serves = (
        say("serves everyone {limits:and}", limits=limits)
        if limits
        else say("gives every area a route to a site")
    )
    named = _named(study, rows, unserved)
    figures = {"serves": serves, "sites": nouns.sites(error.most_sites), "who": named}
    if is_all:
        finding = say("No plan {serves}. Opening all {sites} leaves out {who}.", **figures)
    elif error.proven:
        finding = say("No plan with {sites} {serves}. The closest one found leaves out {who}.", **figures)
    else:
        finding = say(
            "No plan with {sites} was found that {serves}, though one may exist. The closest leaves out "
            "{who}.",
            **figures,
        )
        remedies.append(say("raise the time limit (TIME_LIMIT)"))
    culprits = study.areas.culprits(rows, say("Left without a site"))
    monitor.warn("stranded", say("Left without a site: {who}.", who=named), culprits)
    advice = say(
        "{ways:upper}. Maximal covering finds the plan that serves the most.",
        ways=say("{ways:,or}", ways=remedies),
    )
    return NoPlanError(sentences(finding, advice), most_sites=error.most_sites, proven=error.proven)


def _reach(study: Study, question: ClassicQuestion, longest_trip: float) -> Notice:
    if math.isinf(longest_trip):
        return say("along any route")
    name = "CATCHMENT" if question.goal.is_covering else "CUTOFF"
    return say(
        "within {limit} {unit} ({parameter})", limit=longest_trip, unit=study.costs.unit, parameter=name
    )


def _named(study: Study, rows: Ints, clients: Floats) -> Notice:
    """The areas with the most clients come first."""
    rows = rows[np.argsort(-clients[rows], kind="stable")]
    total = float(clients[rows].sum())
    return say(
        "{clients} ({part:percent}) in {areas}: {names}",
        clients=nouns.clients(total),
        part=total / study.areas.clients.sum(),
        areas=nouns.areas(len(rows)),
        names=quoted([study.areas.ids[row] for row in rows.tolist()]),
    )
