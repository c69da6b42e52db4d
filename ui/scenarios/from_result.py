"""Reduce a result to what a scenario keeps."""

from __future__ import annotations

import json
import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ...core.analyses.tradeoff import explore as tradeoff
from ...core.analyses.tradeoff.scores import Score
from ...core.analyses.what_if import Stake
from ...core.base.content_key import digest
from ...core.base.monitor import Notice
from ...core.base.words import count, figure
from ...core.constraints.catalogue import RULES
from ...core.plans.assessment import Assessment
from ...core.plans.concerns import Remedy
from ...core.plans.effects import Effects
from ...core.plans.equity import gini
from ...core.plans.solution import Solution
from ...core.plans.study import Outcome, Study
from ...core.plans.wording import amount, share
from ...core.presenting import story
from ...core.presenting.map_classes import access_classes, trip_classes
from ...core.presenting.summary import Comparison, compare, compare_bands, compare_trips
from ...core.travel.roads.settings import ROAD_RULES_VERSION
from ...gis.base.assets import tr
from ...gis.pipeline import Result
from ..settings import Settings
from .scenario import Alert, Legend, Loss, Opening, Option, Plan, Site, Summary, Tradeoff

# With another number, every saved scenario would seem to rest on data that have changed.
_DIGEST_VERSION = 1
_MOST_POSITIONS = 500
# Besides the concerns, these kinds of warning stand with the verdict.
_ABOUT_THE_PLAN = ("below_minimum", "required_below_min", "site_without_clients", "coverage_ignored")


def basis_of(study: Study, settings: Settings) -> str:
    """All that a plan's proof rests on. Single precision hides the last bits, in which computers differ."""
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
) -> Plan:
    solution = solution or Solution(scored.open_sites, 0.0)
    return Plan(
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
) -> Tradeoff:
    basis = basis_of(study, settings)
    frontier, curve = (
        tuple(
            Option(float(each.alpha), plan_of(study, each, each.solution, basis, each.mean_trip))
            for each in plans
        )
        for plans in (found.frontier, found.curve)
    )
    today = None if found.today is None else plan_of(study, found.today, None, basis, found.today.mean_trip)
    match = "" if found.match is None else found.match.statement
    moves = tuple(
        Option(float(plan.alpha), plan_of(study, plan, plan.solution, basis, plan.mean_trip), number)
        for number, plan in ((each.moves, each.plan) for each in found.moves)
    )
    warnings = tuple(each.message for each in notices)
    return Tradeoff(
        settings, frontier, curve, today, match, warnings, moves, found.unit, found.coverage_falls
    )


def summary_of(result: Result, stakes: Sequence[Stake], settings: Settings) -> Summary:
    outcome, effects = result.outcome, result.effects
    study, listed = outcome.study, len(outcome.study.sites) - len(settings.trial_sites)
    costs = study.costs.area_site.select(study.costs.area_site.destinations < listed)
    losses = {stake.site: _loss(stake, study) for stake in stakes}
    statement = "" if outcome.solution is None else outcome.solution.statement
    trips = story.mean_trip(effects)
    first, *beside = (
        [outcome.headline, *trips] if outcome.headline else [*trips[:1], story.coverage(effects), *trips[1:]]
    )
    return Summary(
        headline=first,
        beside=tuple(beside),
        openings=_openings(effects),
        trips=compare_trips(effects),
        findings=(
            *story.gains_and_losses(effects),
            *story.hardest_hit(effects),
            *story.reach_changes(effects),
            *_out_of_reach(outcome),
            *story.minimum_workload(outcome),
            *outcome.remarks,
        ),
        statement=tr("Nothing was searched for: the other sites stay as they were.")
        if settings.kept_open
        else statement,
        assumption=story.travel_assumption(outcome),
        second_opinion=_second_opinion(effects),
        lines=_lines(outcome),
        bands=compare_bands(outcome),
        sites=_sites(outcome, losses, settings.kept_open),
        alerts=tuple(_alert(notice, result) for notice in result.notices),
        unit=study.costs.unit,
        data_digest=digest(
            [study.areas.clients, study.sizes[:listed], costs.origins, costs.destinations, costs.values],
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
    return tuple(
        Opening(
            outcome.study.site_names[step.site] + (tr(" (mobile stop)") if stops[step.site] else ""),
            amount(step.mean_trip),
            share(step.coverage),
        )
        for step in effects.order
    )


def _out_of_reach(outcome: Outcome) -> list[str]:
    clients = outcome.study.counted
    left_out = clients[~outcome.plan.covered].sum()
    return (
        [tr("Out of reach: {:,.0f} of {}.").format(left_out, count(clients.sum(), "client"))]
        if left_out
        else []
    )


def _second_opinion(effects: Effects) -> str:
    second = effects.second_opinion
    if second is None:
        return ""
    return tr(
        "A plan for short trips, under the same rules, has a mean trip of {}, with {} in reach."
    ).format(amount(second.trips.mean, effects.outcome.study.costs.unit), share(second.coverage))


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


def _lines(outcome: Outcome) -> tuple[Comparison, ...]:
    clients = outcome.study.counted
    inequality = Comparison(
        tr("Inequality (Gini, 0 is even)"),
        None if outcome.today is None else f"{gini(outcome.today.access, clients):.3f}",
        f"{gini(outcome.plan.access, clients):.3f}",
    )
    shown = {each.name: figure(each.value) for each in outcome.figures}
    own = [
        Comparison(each.label, shown.get(f"{each.name}_NOW"), shown[each.name])
        for each in outcome.figures
        if not each.name.endswith("_NOW")
    ]
    return (*own, *compare(outcome), inequality)


def _sites(outcome: Outcome, losses: Mapping[int, Loss], kept_open: Sequence[str]) -> tuple[Site, ...]:
    study, plan, minimums = outcome.study, outcome.plan, outcome.site_minimums
    places, located, loads = study.sites, study.sites.located, outcome.loads
    return tuple(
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


def _alert(notice: Notice, result: Result) -> Alert:
    points = np.array([(each.lon, each.lat) for each in notice.culprits]).reshape(-1, 2)
    points = points[np.isfinite(points).all(axis=1)]
    if len(points) > _MOST_POSITIONS:
        spread = np.linspace(0, len(points) - 1, _MOST_POSITIONS).astype(int)
        points = points[np.unique(np.r_[spread, points.argmin(axis=0), points.argmax(axis=0)])]
    positions = tuple((lon, lat) for lon, lat in points.round(6).tolist())
    for concern in result.concerns:
        if concern.kind == notice.kind:
            return Alert(concern.finding, positions, True, concern.remedies, notice.kind)
    remedy = _remedies().get(notice.kind)
    return Alert(
        notice.message,
        positions,
        notice.kind in _ABOUT_THE_PLAN,
        () if remedy is None else (remedy,),
        notice.kind,
    )


def _remedies() -> dict[str, Remedy]:
    """For the warnings about the data that one setting mends, by their kind."""
    once = Remedy(tr("Count these people once"), {"REPEATED_AREAS": 1})
    return {
        **dict.fromkeys(("repeated_areas", "nested_areas", "total_row"), once),
        "repeated_sites": Remedy(tr("Count each of these sites once"), {"REPEATED_SITES": 1}),
        "impossible_costs": Remedy(tr("Leave out these trips"), {"MATRIX_DROP_IMPOSSIBLE": True}),
    }
