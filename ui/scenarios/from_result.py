"""Reduce a result to what a scenario keeps."""

from __future__ import annotations

import json
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ...core.base.content_key import digest
from ...core.base.monitor import Notice
from ...core.base.words import figure
from ...core.models.access.what_if import Stake
from ...core.models.tradeoff import explore as tradeoff
from ...core.plans.assessment import Assessment
from ...core.plans.equity import gini
from ...core.plans.solution import Solution
from ...core.plans.study import Outcome, Study
from ...core.presenting.map_classes import access_classes, change_classes
from ...core.presenting.report.finding import findings, headline
from ...core.presenting.summary import Comparison, compare
from ...gis.base.assets import tr
from ...gis.pipeline import Result
from ..settings import Settings
from .scenario import Alert, Legend, Loss, Option, Plan, Site, Summary, Tradeoff

# With another number, every saved scenario would seem to rest on data that have changed.
_DIGEST_VERSION = 1
_MOST_POSITIONS = 500
# A change map with this few classes was made for a plan that changes next to nothing.
_FEWEST_CHANGE_CLASSES = 3


def basis_of(study: Study) -> str:
    """All that a plan's proof rests on. Single precision hides the last bits, in which computers differ."""
    arrays: list[Any] = [study.areas.clients, study.sizes, study.existing, study.required, study.excluded]
    arrays += [study.marks.get(name) for name in ("FIXED_SITES", "STOP_SITES")]
    for costs in (study.costs.area_site, study.costs.site_site):
        arrays += [] if costs is None else [costs.row_starts, costs.destinations, costs.values]
    return digest((None if each is None else each.astype(np.float32) for each in arrays), _DIGEST_VERSION)


def plan_of(study: Study, scored: Assessment | tradeoff.Score, solution: Solution | None, basis: str) -> Plan:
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
    )


def tradeoff_of(
    found: tradeoff.Tradeoff, study: Study, settings: Settings, notices: Sequence[Notice]
) -> Tradeoff:
    basis = basis_of(study)
    frontier, curve = (
        tuple(Option(float(each.alpha), plan_of(study, each, each.solution, basis)) for each in plans)
        for plans in (found.frontier, found.curve)
    )
    today = None if found.today is None else plan_of(study, found.today, None, basis)
    match = "" if found.match is None else found.match.statement
    return Tradeoff(settings, frontier, curve, today, match, tuple(each.message for each in notices))


def summary_of(result: Result, stakes: Sequence[Stake]) -> Summary:
    outcome = result.outcome
    study, costs = outcome.study, outcome.study.costs.area_site
    losses = {stake.site: _loss(stake, study) for stake in stakes}
    statement = "" if outcome.solution is None else outcome.solution.statement
    return Summary(
        headline=headline(outcome),
        findings=tuple(each for each in findings(outcome) if each != statement),
        statement=statement,
        lines=_lines(outcome),
        sites=_sites(outcome, losses),
        alerts=tuple(map(_alert, result.notices)),
        data_digest=digest(
            [study.areas.clients, study.sizes, costs.origins, costs.destinations, costs.values],
            _DIGEST_VERSION,
        ),
    )


def legend_of(outcome: Outcome, settings: Settings, earlier: Sequence[Legend]) -> Legend:
    """The classes of the earliest scenario that measures accessibility in the same way, or new ones."""
    rules, given = outcome.parameters, settings.parameters
    scale = json.dumps(
        [
            *(given.get(name) or None for name in ("DEMAND", "POPULATION", "SIZE", "MEASURE", "SIGMA")),
            *map(float, (rules.catchment, rules.decay, rules.min_cost, rules.per_people)),
            outcome.study.costs.unit,
        ]
    )
    alike = [each for each in earlier if each.scale == scale]
    change = next((each.change for each in alike if len(each.change) > _FEWEST_CHANGE_CLASSES), ())
    if outcome.today is not None and not change:
        change = change_classes(outcome.plan.access - outcome.today.access, outcome.study.areas.clients)
    return Legend(scale, alike[0].access if alike else access_classes(outcome), change)


def _loss(stake: Stake, study: Study) -> Loss:
    without, after = stake.without, stake.replaced or stake.without
    return Loss(
        clients=abs(without.clients_covered),
        access=abs(without.mean_access),
        replacement=None if stake.replacement is None else study.site_names[stake.replacement],
        clients_after=-after.clients_covered,
        access_after=-after.mean_access,
    )


def _lines(outcome: Outcome) -> tuple[Comparison, ...]:
    clients = outcome.study.areas.clients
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


def _sites(outcome: Outcome, losses: Mapping[int, Loss]) -> tuple[Site, ...]:
    study, plan, minimums = outcome.study, outcome.plan, outcome.site_minimums
    places, located = study.sites, study.sites.located
    return tuple(
        Site(
            id=places.ids[row],
            name=study.site_names[row],
            position=(float(places.lon[row]), float(places.lat[row])) if located[row] else None,
            is_open=bool(plan.is_open[row]),
            open_today=None if outcome.today is None else bool(outcome.today.is_open[row]),
            required=bool(study.required[row]),
            excluded=bool(study.excluded[row]),
            is_stop=outcome.tier is not None and bool(outcome.tier.members[row]),
            workload=float(plan.workload[row]),
            minimum=float(minimums[row]),
            meets_min=bool(plan.meets_min[row]),
            remote=bool(plan.remote[row]),
            loss=losses.get(row),
        )
        for row in range(len(places))
    )


def _alert(notice: Notice) -> Alert:
    points = np.array([(each.lon, each.lat) for each in notice.culprits]).reshape(-1, 2)
    points = points[np.isfinite(points).all(axis=1)]
    if len(points) > _MOST_POSITIONS:
        spread = np.linspace(0, len(points) - 1, _MOST_POSITIONS).astype(int)
        points = points[np.unique(np.r_[spread, points.argmin(axis=0), points.argmax(axis=0)])]
    return Alert(notice.message, tuple((lon, lat) for lon, lat in points.round(6).tolist()))
