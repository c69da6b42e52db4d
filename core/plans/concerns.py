"""What would make a plan hard to defend in public, each with the rule that would prevent it."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from ..base.arrays import Ints
from ..base.notice import Notice, Remedy, areas, as_notice, clients, quoted, say, sentences, sites, trip
from ..travel.costs import CostMatrix
from .assessment import assess
from .effects import Effects
from .load_concerns import closed_for_maximum, uncounted, unlike_the_counts
from .trips import mean_of

# Two sites stand together when they are nearer than both these shares, of the mean trip and of the catchment.
TOGETHER_OF_TRIP, TOGETHER_OF_CATCHMENT = 0.4, 0.1
# The mean trip must rise by this share for trips to be longer on the whole, unless most clients' are.
LONGER_ON_THE_WHOLE = 0.03
# A site is overloaded at this many times its share, if a plan could relieve it by at least the second factor.
SEVERAL_TIMES, RELIEF = 3.0, 1.25
# A second opinion is told if its mean trip is at most this share of the plan's, for so little less coverage.
MUCH_SHORTER, SAME_COVERAGE = 0.85, 0.03
# Means that differ by less than this share of the catchment differ too little to warn of.
TRIFLE = 0.01
SHORT_TRIPS = 1


def with_advice(concern: Notice) -> Notice:
    """For the log, which has no buttons. The advice promises nothing, as no remedy has been tried."""
    if not concern.remedies:
        return concern
    ways = [
        say("{way:lower} ({ids})", way=as_notice(each.label), ids=map(as_notice, each.parameters))
        for each in concern.remedies
    ]
    advice = say("If the other rules allow it, {ways:,or}.", ways=ways)
    if concern.kind in ("many_uncounted", "unlike_counts"):
        advice = say("To mend that, {ways:,or}.", ways=ways)
    elif concern.kind == "second_opinion":
        advice = say("For a plan like that, {ways:,or}.", ways=ways)
    elif concern.kind == "mostly_remote":
        advice = sentences(
            advice, say("A wider limit (REMOTE) exempts fewer, but may allow fewer sites too.")
        )
    return sentences(concern, advice).offering(*concern.remedies)


def concerns_of(effects: Effects, settings: Mapping[str, Any]) -> tuple[Notice, ...]:
    """`settings` has every parameter of the tool, with None for those that are not set.

    A concern names no parameter. A remedy is offered only if the tool has its parameters, and if it
    changes one of them.
    """
    of_choice = (
        closed_for_maximum,
        _most_close,
        _together,
        _longer_trips,
        _lose_reach,
        _overloaded,
        _mostly_remote,
        _second_opinion,
    )
    checks = (*(() if effects.outcome.solution is None else of_choice), uncounted, unlike_the_counts)

    def is_open_to(remedy: Remedy) -> bool:
        wanted = remedy.parameters.items()
        return all(name in settings for name, _ in wanted) and any(settings[n] != v for n, v in wanted)

    return tuple(
        concern.offering(*filter(is_open_to, concern.remedies))
        for check in checks
        for concern in check(effects, settings)
    )


_AIM_FOR_TRIPS = Remedy(say("Aim for short trips"), {"AIM": SHORT_TRIPS})


def _most_close(effects: Effects, settings: Mapping[str, Any]) -> Iterator[Notice]:
    outcome, study = effects.outcome, effects.outcome.study
    if outcome.today is None:
        return
    now, closed = outcome.today.is_open, np.flatnonzero(outcome.closed)
    room = int(outcome.plan.is_open.sum() - (study.required & ~now).sum())
    forced = max(int(now.sum()) - room, int((now & study.excluded).sum()))
    if 2 * len(closed) <= now.sum() or len(closed) <= max(forced, 1):
        return
    most = max(forced, int(now.sum()) // 5, 1)
    exempt = {"EXEMPT_TODAY": True} if outcome.today.failing.any() and "EXEMPT_TODAY" in settings else {}
    label = say("Close at most {n} site", "Close at most {n} sites", n=most)
    if exempt:
        label = say("{limit}, and exempt those below the minimum today", limit=label)
    found = say(
        "The plan closes {closed:count} of today's {today:count} sites.", closed=len(closed), today=now.sum()
    )
    if len(closed) == now.sum():
        found = say("The plan closes all {closed:count} of today's sites.", closed=len(closed))
    culprits = study.sites.culprits(closed, say("Open today, and closed by a plan that closes most sites"))
    yield found.of_kind("most_sites_close", culprits).offering(
        Remedy(label, {"MAX_CLOSURES": most, **exempt})
    )


def _together(effects: Effects, settings: Mapping[str, Any]) -> Iterator[Notice]:
    outcome, study = effects.outcome, effects.outcome.study
    mean, catchment = effects.everyone.plan.trips.mean, outcome.parameters.catchment
    if settings.get("MIN_SPACING") or not mean > 0:
        return
    between = study.problem(outcome.parameters).site_costs
    is_open, chosen = outcome.plan.is_open, outcome.opened & ~study.required
    near = between.of_origins(is_open).to_destinations(is_open)
    one, other = near.origins, near.destinations
    near = near.select((one != other) & (chosen[one] | chosen[other]))
    near = near.within(min(TOGETHER_OF_TRIP * mean, TOGETHER_OF_CATCHMENT * catchment))
    if not len(near):
        return
    rows, unit = np.union1d(near.origins, near.destinations), study.costs.unit
    if _limits_workloads(settings) and 4 * len(rows) < is_open.sum():
        return  # a few sites side by side may be what it takes to share a town's load
    apart = float(near.cheapest()[1][np.unique(near.origins)].max())
    spacing = _spacing(effects, between, min(mean, catchment / 3), apart)
    spread = [
        Remedy(say("Keep new sites {spacing} {unit} apart", spacing=each, unit=unit), {"MIN_SPACING": each})
        for each in spacing
    ]
    found = say(
        "{together:count} of the {sites} stand together, each within {apart} of another: {names}.",
        together=len(rows),
        sites=sites(is_open.sum()),
        apart=trip(max(math.ceil(apart * 10), 1) / 10, unit),
        names=_names(effects, rows),
    )
    culprits = study.sites.culprits(rows, say("Stands next to another open site"))
    yield found.of_kind("sites_together", culprits).offering(*spread, _AIM_FOR_TRIPS)


def _spacing(effects: Effects, between: CostMatrix, wanted: float, above: float) -> list[float]:
    """The widest round spacing, up to `wanted`, at which a plan of this size is sure to fit."""
    outcome, study = effects.outcome, effects.outcome.study
    settled = (outcome.plan.is_open & ~outcome.opened) | study.required
    spacing = _round(wanted)
    while spacing > above and spacing > wanted / 20:
        clashes = between.select((between.values < spacing) & (between.origins != between.destinations))
        graph = clashes.csr(np.ones(len(clashes), dtype=bool))
        graph = (graph + graph.T).tocsr()
        blocked, fitted = (
            settled | study.excluded | (graph @ settled),
            int(settled.sum()),
        )
        for site in np.argsort(np.diff(graph.indptr), kind="stable").tolist():
            if not blocked[site]:
                blocked[graph.indices[graph.indptr[site] : graph.indptr[site + 1]]] = True
                fitted += 1
        if fitted >= outcome.plan.is_open.sum():
            return [spacing]
        spacing = _round(0.6 * spacing)
    return []


def _longer_trips(effects: Effects, settings: Mapping[str, Any]) -> Iterator[Notice]:
    outcome, everyone, today = effects.outcome, effects.everyone, effects.trips_today
    if outcome.today is None or today is None or everyone.change is None:
        return
    people, unit = outcome.study.counted, outcome.study.costs.unit
    both = today.found & effects.trips.found
    before, after = (mean_of(each.cost[both], people[both]) for each in (today, effects.trips))
    # Fewer sites must mean longer trips: on an even plain, by the square root of the ratio.
    fewer = max(outcome.today.is_open.sum() / outcome.plan.is_open.sum(), 1.0)
    longer, rises = everyone.change.longer, after > before * math.sqrt(fewer) * (1 + LONGER_ON_THE_WHOLE)
    for_most = fewer == 1 and 2 * longer.people > everyone.people and settings.get("MAX_EXTRA_TRIP") is None
    trifle = TRIFLE * outcome.parameters.catchment
    rises, for_most = rises and after - before > trifle, for_most and longer.mean > trifle
    if not (rises or for_most) or (fewer > 1 and settings.get("AIM")):  # an aim in trips has done its best
        return
    limit = _round(min(before / 2, outcome.parameters.catchment / 6))
    remedies = [_AIM_FOR_TRIPS]
    if fewer == 1 and limit < longer.most:
        label = say("Lengthen no trip by more than {limit} {unit}", limit=limit, unit=unit)
        remedies.append(Remedy(label, {"MAX_EXTRA_TRIP": limit}))
    who = say(
        "{longer:count} of {clients} travel {extra} farther on average",
        longer=longer.people,
        clients=clients(everyone.people),
        extra=trip(longer.mean, unit),
    )
    found = say("Most clients have a longer trip: {who}.", who=who)
    if rises:
        found = say(
            "Trips get longer on the whole: {who}, and the mean trip rises from {before:amount} to {after}.",
            who=who,
            before=before,
            after=trip(after, unit),
        )
    yield found.of_kind("trips_longer").offering(*remedies)


def _lose_reach(effects: Effects, settings: Mapping[str, Any]) -> Iterator[Notice]:
    outcome, study = effects.outcome, effects.outcome.study
    if outcome.today is None:
        return
    rows = np.flatnonzero(outcome.today.covered & ~outcome.plan.covered & (study.counted > 0))
    if len(rows):
        culprits = study.area_culprits(rows, say("Has a site in reach today, and none in the plan"))
        found = say(
            "In reach of a site today but not in the plan: {clients} in {areas}.",
            clients=clients(study.counted[rows].sum()),
            areas=areas(len(culprits)),
        )
        remedy = Remedy(say("Let no one drop out of reach"), {"KEEP_IN_REACH": True})
        yield found.of_kind("loses_reach", culprits).offering(remedy)


def _overloaded(effects: Effects, settings: Mapping[str, Any]) -> Iterator[Notice]:
    outcome, study, plan = effects.outcome, effects.outcome.study, effects.outcome.plan
    if _limits_workloads(settings) or outcome.machines is not None:
        return
    # Stops are small by design, and would make every other site look busy.
    usual = plan.is_open & (True if outcome.tier is None else ~outcome.tier.members)
    loads = plan.workload / study.sizes
    even, busiest = mean_of(loads[usual], study.sizes[usual]), int(loads.argmax())
    if not loads[busiest] >= SEVERAL_TIMES * even > 0:
        return
    # No plan can do much better than opening every site, and a plan is not to blame for today's load.
    every_site = assess(study.problem(outcome.parameters), np.flatnonzero(~study.excluded))
    limit = _round(max(2 * even, RELIEF * float((every_site.workload / study.sizes).max())), up=True)
    today = 0.0 if outcome.today is None else float((outcome.today.workload / study.sizes).max())
    if loads[busiest] < RELIEF * limit or loads[busiest] <= today:
        return
    label = say("Allow at most {limit} clients for a site", limit=limit)
    if (study.sizes != 1).any():
        label = say("Allow at most {limit} clients for each unit of a site's size", limit=limit)
    found = say(
        '"{site}" would take {clients}, {times:.1f} times its share.',
        site=study.site_names[busiest],
        clients=clients(plan.workload[busiest]),
        times=loads[busiest] / even,
    )
    culprits = study.sites.culprits(
        np.flatnonzero(loads >= SEVERAL_TIMES * even), say("Takes several times its share")
    )
    yield found.of_kind("site_overloaded", culprits).offering(Remedy(label, {"MAX_WORKLOAD": limit}))


def _mostly_remote(effects: Effects, settings: Mapping[str, Any]) -> Iterator[Notice]:
    outcome, plan = effects.outcome, effects.outcome.plan
    exempt = np.flatnonzero(plan.exempt_as_remote)
    if 2 * len(exempt) <= plan.is_open.sum():
        return
    remote, unit = outcome.parameters.remote_cost, outcome.study.costs.unit
    # This plan stays valid under a lower minimum. Under a wider threshold there may be no plan of its size.
    lower = _round(0.8 * float(np.median(plan.workload[plan.is_open])))
    label = say("Set a minimum of {minimum}, which most sites can meet", minimum=lower)
    found = say(
        "{exempt:count} of the {sites} miss the minimum workload and are exempt as remote, with no "
        "other site within {remote} {unit}. The minimum then says little.",
        exempt=len(exempt),
        sites=sites(plan.is_open.sum()),
        remote=remote,
        unit=unit,
    )
    culprits = outcome.study.sites.culprits(exempt, say("Below the minimum workload, and exempt as remote"))
    yield found.of_kind("mostly_remote", culprits).offering(Remedy(label, {"MIN_WORKLOAD": lower}))


def _second_opinion(effects: Effects, settings: Mapping[str, Any]) -> Iterator[Notice]:
    second, plan, unit = effects.second_opinion, effects.everyone.plan, effects.outcome.study.costs.unit
    if second is None or second.trips.without > plan.trips.without:
        return
    if plan.trips.mean - second.trips.mean <= TRIFLE * effects.outcome.parameters.catchment:
        return
    if (
        second.trips.mean <= MUCH_SHORTER * plan.trips.mean
        and second.coverage >= plan.coverage - SAME_COVERAGE
    ):
        found = say(
            "A second opinion: under the same rules, a quick search for short trips found a plan with a mean "
            "trip of {trip} against this plan's {own_trip:amount}, and {coverage:share} of clients in reach "
            "against {own_coverage:share}.",
            trip=trip(second.trips.mean, unit),
            own_trip=plan.trips.mean,
            coverage=second.coverage,
            own_coverage=plan.coverage,
        )
        yield found.of_kind("second_opinion").offering(_AIM_FOR_TRIPS)


def _limits_workloads(settings: Mapping[str, Any]) -> bool:
    return bool(settings.get("MAX_WORKLOAD") or settings.get("CAPACITY"))


def _names(effects: Effects, sites: Ints) -> Notice:
    return quoted([effects.outcome.study.site_names[site] for site in sites], 3 if len(sites) == 3 else 2)


def _round(value: float, *, up: bool = False) -> float:
    """A number that a planner would type: down to one significant digit, or up to two."""
    if not value > 0:
        return 0.0
    step = 10.0 ** (math.floor(math.log10(value)) - up)
    steps = math.ceil(value / step - 1e-9) if up else math.floor(value / step + 1e-9)
    return float(f"{steps * step:.3g}")
