"""The technical part of the report: accessibility, every warning, and the means to repeat the run."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import partial

from ...base.monitor import Notice
from ...base.words import count, figure, percent
from ...plans.assessment import Assessment
from ...plans.equity import NOTICEABLE, gini, shifts
from ...plans.study import Outcome
from ..recipe import Recipe
from ..summary import compare, compare_bands
from .blocks import Block, Grid, Map, Section, Text, Voice, number, read_number
from .grids import when

_LISTED = 5


def appendix(outcome: Outcome, notices: Sequence[Notice], recipe: Recipe, made: str) -> list[Section]:
    warnings = [_notice(notice) for notice in notices] or [Text("None were found.")]
    return [
        Section("Accessibility", list(_accessibility(outcome))),
        Section("Data problems and warnings", warnings),
        Section("How to repeat this run", list(_settings(outcome, recipe, made))),
    ]


def _accessibility(outcome: Outcome) -> Iterator[Block]:
    today, clients = outcome.today, outcome.study.counted
    rows = [
        [line.label, *(read_number(each) for each in (line.today, line.plan)[today is None :])]
        for line in (*compare(outcome), *compare_bands(outcome))
    ]
    spread = (number(gini(each.access, clients), "{:.3f}".format) for each in (today, outcome.plan) if each)
    rows.append(["Inequality of accessibility (Gini)", *spread])
    notes = (
        "Accessibility is high where sites are many and few clients share them. It adds up the supply of "
        f"each site in reach, for {figure(outcome.parameters.per_people)} clients. Nearer sites count for "
        "more, except in plain 2SFCA. Coverage is the share of clients with an open site in reach.",
        "The first four bands are the paper's, and the others are those of the maps. At a Gini coefficient "
        "of 0 every client has the same accessibility, and near 1 a few have it all.",
    )
    yield Grid("Accessibility", ["", *when(outcome)], rows, notes=notes)
    yield Map.ACCESS
    if today is not None:
        yield from (Map.ACCESS_TODAY, Map.ACCESS_CHANGE)
        yield from _shifts(outcome, today)


def _shifts(outcome: Outcome, today: Assessment) -> Iterator[Grid]:
    study, plan, clients = outcome.study, outcome.plan, outcome.study.counted
    moves = shifts(today, plan, clients)
    groups = (
        ("Come into reach of a site", moves.newly_covered),
        ("Stay in reach, with better accessibility", moves.better),
        (f"Stay in reach, within {NOTICEABLE:.0%} of today's accessibility", moves.same),
        ("Stay in reach, with worse accessibility", moves.worse),
        ("Drop out of reach", moves.no_longer_covered),
        ("Stay out of reach", moves.never_covered),
    )
    rows = [[label, number(people), number(people / clients.sum(), percent)] for label, people in groups]
    yield Grid("Change in accessibility", ["Clients who…", "Clients", "Share"], rows)
    weighted = (plan.access - today.access) * clients
    for verb, sign in (("gain", 1), ("lose", -1)):
        rows = [
            [
                study.areas.ids[area] + (f" ({study.zones[area]})" if study.zones else ""),
                number(clients[area]),
                *(number(each.access[area], partial(figure, digits=3)) for each in (today, plan)),
            ]
            for area in moves.ranking[::-sign][:_LISTED]
            if sign * weighted[area] > 0
        ]
        if rows:
            name = f"Areas that {verb} most"
            yield Grid(name, [name, "Clients", "Accessibility today", "In the plan"], rows)


def _notice(notice: Notice) -> Text:
    """A notice with the features that affect the most clients."""
    worst = sorted(notice.culprits, key=lambda each: -each.clients)[:_LISTED]
    if not worst:
        return Text(notice.message)
    listed = ", ".join(each.identifier or f"feature {each.feature_id}" for each in worst)
    more = len(notice.culprits) - len(worst)
    rest = f", and {more:,} more in the layer of what needs attention" if more else ""
    return Text(f"{notice.message} Ids: {listed}{rest}.")


def _settings(outcome: Outcome, recipe: Recipe, made: str) -> Iterator[Block]:
    study, bound = outcome.study, None if outcome.solution is None else outcome.solution.bound
    yield Text(
        f"It read {count(len(study.areas), 'area')} with {count(study.areas.clients.sum(), 'client')}, and "
        f"{count(len(study.sites), 'site')}. The objective is {figure(outcome.objective, 8)}"
        + ("." if bound is None else f", against a proven bound of {figure(bound, 8)}.")
    )
    yield Grid("", ["Setting", "Value"], [(each.label, each.shown) for each in recipe.settings], 2)
    yield from map(Text, recipe.caveats)
    yield Text("In QGIS's Python console:")
    yield Text(recipe.python(), Voice.CODE)
    yield Text(
        f"{made} Accessibility follows Gu, Wang and McGregor (2010), doi 10.1186/1476-072X-9-17.", Voice.NOTE
    )
