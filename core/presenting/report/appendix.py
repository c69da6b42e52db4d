"""The technical part of the report: accessibility, every warning, and the means to repeat the run."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ...base.notice import Notice, areas, clients, say, sentences, sites, tr
from ...inputs.tables.ids import zone_in_words
from ...plans.assessment import Assessment
from ...plans.equity import NOTICEABLE, shifts
from ...plans.study import Outcome
from ..recipe import Recipe
from ..summary import compare, compare_bands, inequality, number
from .blocks import Block, Grid, Map, Paragraph, Section, Theme, Voice
from .grids import rows_of, when

_LISTED = 5


def appendix(outcome: Outcome, notices: Sequence[Notice], recipe: Recipe, made: str) -> list[Section]:
    return [
        Section(tr("Accessibility"), list(_accessibility(outcome))),
        *of_the_run(outcome, notices, recipe, made),
    ]


def of_the_run(outcome: Outcome, notices: Sequence[Notice], recipe: Recipe, made: str) -> list[Section]:
    warnings = [_notice(notice) for notice in notices] or [Paragraph(tr("None were found."))]
    return [
        Section(tr("Data problems and warnings"), warnings),
        Section(tr("How to repeat this run"), list(_settings(outcome, recipe, made))),
    ]


def _accessibility(outcome: Outcome) -> Iterator[Block]:
    today, spread = outcome.today, inequality(outcome, say("Inequality of accessibility (Gini)"))
    rows = rows_of(*compare(outcome), *compare_bands(outcome), spread)
    notes = (
        tr(
            "Accessibility is high where sites are many and few clients share them. It adds up the supply of "
            "each site in reach, for {people} clients. Nearer sites count for more, except in plain 2SFCA. "
            "Coverage is the share of clients with an open site in reach.",
            people=outcome.parameters.per_people,
        ),
        tr(
            "The first four bands are the paper's, and the others are those of the maps. At a Gini "
            "coefficient of 0 every client has the same accessibility, and near 1 a few have it all."
        ),
    )
    yield Grid(tr("Accessibility"), ["", *when(outcome)], rows, notes=notes)
    yield Map(Theme.ACCESS, tr("Accessibility"))
    if today is not None:
        yield Map(Theme.ACCESS_TODAY, tr("Accessibility today"))
        yield Map(Theme.ACCESS_CHANGE, tr("Change in accessibility"))
        yield from _shifts(outcome, today)


def _shifts(outcome: Outcome, today: Assessment) -> Iterator[Grid]:
    study, plan, counted = outcome.study, outcome.plan, outcome.study.counted
    moves = shifts(today, plan, counted)
    groups = (
        (tr("Come into reach of a site"), moves.newly_covered),
        (tr("Stay in reach, with better accessibility"), moves.better),
        (tr("Stay in reach, within {part:.0%} of today's accessibility", part=NOTICEABLE), moves.same),
        (tr("Stay in reach, with worse accessibility"), moves.worse),
        (tr("Drop out of reach"), moves.no_longer_covered),
        (tr("Stay out of reach"), moves.never_covered),
    )
    rows = [[label, number(people), number(people / counted.sum(), "percent")] for label, people in groups]
    yield Grid(tr("Change in accessibility"), [tr("Clients who…"), tr("Clients"), tr("Share")], rows)
    access, study = [each.access for each in (today, plan)], study.by_area
    if study.second and outcome.study.whole:
        access, counted = list(map(study.second.mean, access)), study.counted
    weighted = (access[1] - access[0]) * counted
    for name, sign in ((tr("Areas that gain most"), 1), (tr("Areas that lose most"), -1)):
        rows = [
            [
                study.areas.ids[area] + (f" ({zone_in_words(study.zones[area])})" if study.zones else ""),
                number(counted[area]),
                *(number(each[area], "digits3") for each in access),
            ]
            for area in np.argsort(weighted, kind="stable")[::-sign][:_LISTED]
            if sign * weighted[area] > 0
        ]
        if rows:
            yield Grid(name, [name, tr("Clients"), tr("Accessibility today"), tr("In the plan")], rows)


def _notice(notice: Notice) -> Paragraph:
    """A notice with the features that affect the most clients."""
    worst = sorted(notice.culprits, key=lambda each: -each.clients)[:_LISTED]
    if not worst:
        return Paragraph(notice.message)
    ids = [each.identifier or say("feature {id:d}", id=each.feature_id) for each in worst]
    listed = say("Ids: {ids}.", ids=ids)
    if more := len(notice.culprits) - len(worst):
        listed = say(
            "Ids: {ids}, and {more:count} more in the layer of what needs attention.", ids=ids, more=more
        )
    return Paragraph(str(sentences(notice, listed)))


def _settings(outcome: Outcome, recipe: Recipe, made: str) -> Iterator[Block]:
    study, bound = outcome.study, None if outcome.solution is None else outcome.solution.bound
    read = say(
        "It read {areas} with {clients}, and {sites}.",
        areas=areas(len(study.by_area.areas)),
        clients=clients(study.areas.clients.sum()),
        sites=sites(len(study.sites)),
    )
    score = say("The objective is {objective:digits8}.", objective=outcome.objective)
    if bound is not None:
        score = say(
            "The objective is {objective:digits8}, against a proven bound of {bound:digits8}.",
            objective=outcome.objective,
            bound=bound,
        )
    yield Paragraph(str(sentences(read, score)))
    yield Grid(
        "",
        [tr("Setting"), tr("Value")],
        [(str(each.label), str(each.shown)) for each in recipe.settings if each.shown],
        2,
    )
    yield from (Paragraph(str(each)) for each in recipe.caveats)
    yield Paragraph(tr("In QGIS's Python console:"))
    yield Paragraph(recipe.python(), Voice.CODE)
    credit = tr("Accessibility follows Gu, Wang and McGregor (2010), doi 10.1186/1476-072X-9-17.")
    yield Paragraph(f"{made} {credit}", Voice.NOTE)
