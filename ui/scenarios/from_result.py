"""Reduce a result to what a scenario keeps."""

from __future__ import annotations

import json
import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from operator import attrgetter
from typing import Any

import numpy as np

from ...core.analyses.tradeoff import explore as tradeoff
from ...core.analyses.tradeoff.scores import Score
from ...core.analyses.what_if import Stake
from ...core.base.content_key import digest
from ...core.base.notice import Notice, Words, clients, say, sentences, trip
from ...core.constraints.catalogue import RULES
from ...core.inputs.tables.ids import NO_ZONE
from ...core.plans.assessment import Assessment
from ...core.plans.effects import Effects, Impact
from ...core.plans.solution import Solution
from ...core.plans.study import Outcome, Study
from ...core.presenting import story, workloads
from ...core.presenting.map_classes import access_classes, trip_classes
from ...core.presenting.side_by_side import key_figures
from ...core.presenting.summary import (
    Number,
    Value,
    compare,
    compare_bands,
    compare_own,
    compare_trips,
    inequality,
    number,
)
from ...core.travel.roads.settings import ROAD_RULES_VERSION
from ...gis.pipeline import Result
from ..settings import Settings
from .scenario import Alert, Legend, Loss, Opening, SavedPlan, SavedPoint, SavedTradeoff, Site, Summary

# With another number, every saved scenario would seem to rest on data that have changed.
_DIGEST_VERSION = 1
_MOST_POSITIONS = 500
# Besides the concerns, these kinds of warning stand with the verdict.
_ABOUT_THE_PLAN = ("below_minimum", "required_below_min", "site_without_clients", "coverage_ignored")


def basis_of(study: Study, settings: Settings) -> str:
    """All that a plan's proof rests on. Single precision hides the last bits, in which computers differ."""
    study = study.by_mode()
    arrays: list[Any] = [study.areas.clients, study.sizes, study.existing, study.required, study.excluded]
    arrays += [study.marks.get(name) for name in ("FIXED_SITES", "STOP_SITES")]
    for costs in (study.costs.area_site, study.costs.site_site):
        arrays += [] if costs is None else [costs.row_starts, costs.destinations, costs.values]
    on_zones = (rule.name for rule in RULES if rule.needs and "ZONE" in rule.needs.any_of)
    zones = None
    if study.zones is not None and any(map(settings.parameters.get, on_zones)):
        zones = np.array(study.zones, dtype=object)
    for each in (study.priority, *study.site_fields.values(), zones):
        if each is not None:
            arrays.append(np.unique(each, return_inverse=True)[1] if each.dtype == object else each)
    return digest((None if each is None else each.astype(np.float32) for each in arrays), _DIGEST_VERSION)


def plan_of(
    study: Study, scored: Assessment | Score, solution: Solution | None, basis: str, mean_trip: float
) -> SavedPlan:
    solution = solution or Solution(scored.open_sites, 0.0)
    return SavedPlan(
        site_ids=tuple(study.sites.ids[site] for site in scored.open_sites),
        objective=float(solution.objective),
        bound=None if solution.bound is None else float(solution.bound),
        proven=bool(solution.proven),
        ending=solution.ending.value,
        mean_access=float(scored.mean_access),
        coverage=float(scored.coverage),
        basis=basis,
        mean_trip=float(mean_trip) if math.isfinite(mean_trip) else None,
        road_rules=ROAD_RULES_VERSION,
    )


def tradeoff_of(
    found: tradeoff.Tradeoff, study: Study, settings: Settings, notices: Sequence[Notice]
) -> SavedTradeoff:
    basis = basis_of(study, settings)
    frontier, curve = (
        tuple(
            SavedPoint(float(each.alpha), plan_of(study, each, each.solution, basis, each.mean_trip))
            for each in plans
        )
        for plans in (found.frontier, found.curve)
    )
    today = None if found.today is None else plan_of(study, found.today, None, basis, found.today.mean_trip)
    match = "" if found.match is None else found.match.statement
    moves = tuple(
        SavedPoint(float(plan.alpha), plan_of(study, plan, plan.solution, basis, plan.mean_trip), moved)
        for moved, plan in ((each.moves, each.plan) for each in found.moves)
    )
    warnings = tuple(map(_words_of, notices))
    return SavedTradeoff(
        settings, frontier, curve, today, match, warnings, moves, found.unit, found.coverage_falls
    )


def summary_of(result: Result, stakes: Sequence[Stake], settings: Settings) -> Summary:
    outcome, effects = result.outcome, result.effects
    study, listed = outcome.study, len(outcome.study.sites) - len(settings.trial_sites)
    costs = study.by_area.costs.area_site
    costs = costs.select(costs.destinations < listed)
    losses = {stake.site: _loss(stake, study) for stake in stakes}
    statement = "" if outcome.solution is None else outcome.solution.claim
    trips = story.mean_trip(effects)
    first, *beside = (
        [outcome.headline, *trips] if outcome.headline else [*trips[:1], story.coverage(effects), *trips[1:]]
    )
    return Summary(
        headline=first,
        beside=(*beside, *story.modes(effects)),
        openings=_openings(effects),
        trips=compare_trips(effects),
        findings=(
            *story.left_out_by_mode(effects),
            *story.gains_and_losses(effects),
            *story.hardest_hit(effects),
            *story.reach_changes(effects),
            *_out_of_reach(outcome),
            *story.minimum_workload(outcome),
            *outcome.remarks,
        ),
        statement=say("Nothing was searched for: the other sites stay as they were.")
        if settings.kept_open
        else statement,
        assumption=story.travel_assumption(outcome),
        second_opinion=_second_opinion(effects),
        lines=(
            *compare_own(outcome),
            *compare(outcome),
            inequality(outcome, say("Inequality (Gini, 0 is even)")),
        ),
        bands=compare_bands(outcome),
        key_figures=key_figures(effects),
        sites=_sites(outcome, losses, settings.kept_open),
        alerts=tuple(_alert(notice, result) for notice in result.notices),
        unit=study.costs.unit,
        counting=workloads.counting(outcome),
        uncounted=outcome.uncounted,
        match=sentences(*workloads.match(outcome)) or "",
        counts=workloads.beside_counts(outcome),
        groups=_impacts(effects.groups),
        zones=_impacts(effects.zones),
        data_digest=digest(
            [
                study.by_area.areas.clients,
                study.sizes[:listed],
                costs.origins,
                costs.destinations,
                costs.values,
            ],
            _DIGEST_VERSION,
        ),
    )


def legend_of(effects: Effects, settings: Settings, earlier: Sequence[Legend]) -> Legend:
    """The classes of the earliest scenario that measures accessibility in the same way, or new ones."""
    outcome = effects.outcome
    rules, given = outcome.parameters, settings.parameters
    scale = json.dumps(
        [
            *(given.get(name) or None for name in ("DEMAND", "POPULATION", "SIZE", "MEASURE", "SIGMA")),
            *(given[name] for name in ("CLIENTS_FORMULA", "NO_DATA") if name in given),
            *(["once"] if given.get("REPEATED_AREAS") else []),
            *map(float, (rules.catchment, rules.decay, rules.min_cost, rules.per_people)),
            outcome.study.costs.unit,
        ]
    )
    alike = [each for each in earlier if each.scale == scale]
    trips = next((each.trips for each in alike if each.trips), ()) or trip_classes(effects)
    return Legend(scale, alike[0].access if alike else access_classes(outcome), trips=tuple(trips))


def _openings(effects: Effects) -> tuple[Opening, ...]:
    outcome = effects.outcome
    stops = np.zeros(len(outcome.study.sites), dtype=bool) if outcome.tier is None else outcome.tier.members
    names = outcome.study.site_names
    return tuple(
        Opening(
            say("{site} (mobile stop)", site=names[step.site]) if stops[step.site] else names[step.site],
            number(step.mean_trip, "amount"),
            number(step.coverage, "share"),
        )
        for step in effects.order
    )


def _impacts(impacts: Sequence[Impact]) -> tuple[tuple[Words | Value, ...], ...]:
    def cell(impact: Impact, path: str, form: str) -> Words | Value:
        *today, plan = (number(attrgetter(path)(each), form) for each in (impact.today, impact.plan) if each)
        if not today or not isinstance(today[0], Number) or not isinstance(plan, Number):
            return plan
        words = {"today": today[0].value, "plan": plan.value}
        return (
            say("{today:share} → {plan:share}", **words)
            if form == "share"
            else say("{today:amount} → {plan:amount}", **words)
        )

    rows = [
        (
            say("(no zone)") if each.name == NO_ZONE else each.name,
            cell(each, "trips.mean", "amount"),
            cell(each, "coverage", "share"),
        )
        for each in impacts
    ]
    return (("", say("Mean trip"), say("In reach")), *rows) if rows else ()


def _out_of_reach(outcome: Outcome) -> list[Notice]:
    people = outcome.study.counted
    left_out = people[~outcome.plan.covered].sum()
    told = say(
        "Out of reach: {left_out:count} of {clients}.", left_out=left_out, clients=clients(people.sum())
    )
    return [told] if left_out else []


def _second_opinion(effects: Effects) -> Words:
    """It stands beside a button, so it gives figures only if they are those of the button's plan."""
    second = effects.second_opinion
    if second is None or not effects.outcome.is_second_opinion_proven:
        return ""
    return say(
        "A plan for short trips, under the same rules, has a mean trip of {trip}, with {coverage:share} in "
        "reach.",
        trip=trip(second.trips.mean, effects.outcome.study.costs.unit),
        coverage=second.coverage,
    )


def _loss(stake: Stake, study: Study) -> Loss:
    without, after = stake.without, stake.replaced or stake.without
    return Loss(
        clients=abs(without.clients_covered),
        access=abs(without.mean_access),
        replacement=None if stake.replacement is None else study.site_names[stake.replacement],
        clients_after=-after.clients_covered,
        access_after=-after.mean_access,
        trip=without.mean_trip,
        trip_after=after.mean_trip,
    )


def _sites(outcome: Outcome, losses: Mapping[int, Loss], kept_open: Sequence[str]) -> tuple[Site, ...]:
    study, plan, minimums = outcome.study, outcome.plan, outcome.site_minimums
    places, located, loads = study.sites, study.sites.located, outcome.loads
    sites = tuple(
        Site(
            id=places.ids[row],
            name=study.site_names[row],
            position=(float(places.lon[row]), float(places.lat[row])) if located[row] else None,
            is_open=bool(plan.is_open[row]),
            open_today=None if outcome.today is None else bool(outcome.today.is_open[row]),
            required=bool(study.required[row]) and places.ids[row] not in kept_open,
            excluded=bool(study.excluded[row]),
            is_stop=outcome.tier is not None and bool(outcome.tier.members[row]),
            workload=float(loads[row]),
            minimum=float(minimums[row]),
            meets_min=bool(plan.meets_min[row]),
            remote=bool(plan.remote[row]),
            loss=losses.get(row),
        )
        for row in range(len(places))
    )
    if (machines := outcome.machines) is None:
        return sites
    columns = (of(loads, plan.is_open).tolist() for of in (machines.units, machines.to_buy, machines.use))
    return tuple(
        replace(site, units=int(units), units_new=int(new), use=use)
        for site, units, new, use in zip(sites, *columns)
    )


def _alert(notice: Notice, result: Result) -> Alert:
    points = np.array([(each.lon, each.lat) for each in notice.culprits]).reshape(-1, 2)
    points = points[np.isfinite(points).all(axis=1)]
    if len(points) > _MOST_POSITIONS:
        spread = np.linspace(0, len(points) - 1, _MOST_POSITIONS).astype(int)
        points = points[np.unique(np.r_[spread, points.argmin(axis=0), points.argmax(axis=0)])]
    positions = tuple((lon, lat) for lon, lat in points.round(6).tolist())
    # A concern has buttons in place of the log's advice.
    concern = next((each for each in result.concerns if each.kind == notice.kind), None)
    about_plan = concern is not None or notice.kind in _ABOUT_THE_PLAN
    return Alert(_words_of(concern or notice), positions, about_plan, notice.remedies, notice.kind)


def _words_of(notice: Notice) -> Notice:
    return replace(notice, culprits=(), remedies=())
