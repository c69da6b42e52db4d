"""What the report says, in the order in which a board asks: what, for whom, at whose cost, on what basis."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

from ...base.notice import Notice, Words, say, sentences, tr
from ...base.templates import finding
from ...plans.effects import Effects
from .. import story
from ..side_by_side import Contender
from ..workloads import match
from . import grids
from .blocks import Block, Map, Paragraph, Section, Theme, Voice


def default_title(effects: Effects) -> str:
    return (
        tr("Access to the given sites") if effects.outcome.solution is None else tr("A plan for clinic sites")
    )


def front(effects: Effects, concerns: Sequence[Notice], has_maps: bool) -> list[Section]:
    outcome = effects.outcome
    no_maps = Paragraph(tr("There are no maps, because the areas have no positions."), Voice.NOTE)
    proposal: list[Block] = [
        *texts(story.changes_by_name(effects), Voice.LEAD),
        paragraph(
            [
                outcome.headline,
                *story.mean_trip(effects),
                story.coverage(effects),
                *story.modes(effects),
                *outcome.remarks,
            ]
        ),
        trips_map(effects.modes[0] if effects.modes else effects) if has_maps else no_maps,
        grids.before_and_after(effects),
    ]
    people = [*story.gains_and_losses(effects), *story.reach_changes(effects), *story.hardest_hit(effects)]
    people += story.left_out_by_mode(effects)
    behind = story.left_behind(effects)
    # Those who lose their reach are told of just above.
    doubts = [each for each in concerns if each.kind != "loses_reach"]
    return filled(
        Section(tr("The finding") if outcome.solution is None else tr("The plan"), proposal),
        Section(tr("Who gains and who loses"), [paragraph(people)] if people else []),
        Section(tr("Who is least well served"), [paragraph(behind)] if behind else []),
        Section(tr("Before you decide"), texts(doubts, Voice.WARNING)),
        Section(tr("What this rests on"), [paragraph([*basis(effects), *story.terms(outcome)])]),
    )


def body(effects: Effects, data_notices: Sequence[Notice], compared: Sequence[Contender]) -> list[Section]:
    outcome = effects.outcome
    maps = [Map(Theme.CLOSE_UP, tr("The densest part"))]
    if outcome.today is not None:
        maps.insert(0, Map(Theme.TRIPS, tr("Trips and reach in the plan")))
        maps.append(Map(Theme.CHANGE, tr("Where trips get shorter and longer")))
    return filled(
        Section(tr("The sites that open, in order"), list(grids.opening(effects))),
        Section(tr("The sites that close"), list(grids.closing(effects))),
        Section(
            tr("Results by zone"),
            list(grids.impacts(effects, effects.zones, tr("Zones"), [tr("Zone"), tr("Clients")])),
        ),
        Section(
            tr("Results by group"),
            list(grids.impacts(effects, effects.groups, tr("Groups"), [tr("Group"), tr("People")])),
        ),
        *map(_by_mode, effects.other_modes),
        Section(
            tr("Workloads"), [grids.workloads(outcome), *texts(story.minimum_workload(outcome), Voice.BODY)]
        ),
        Section(
            tr("Do these workloads match ours?"),
            [*texts(match(outcome), Voice.BODY), *grids.real_counts(outcome)],
        ),
        Section(str(outcome.title), list(grids.own_figures(outcome))),
        Section(tr("Beside other plans"), list(grids.compared(compared, tr("Plans")))),
        Section(tr("Notes on the data"), texts(dict.fromkeys(plainly(data_notices)), Voice.BODY)),
        Section(tr("Maps by {mode}", mode=effects.modes[0].mode) if effects.modes else tr("Maps"), maps),
    )


def trips_map(effects: Effects) -> Map:
    theme = Theme.TRIPS if effects.outcome.today is None else Theme.BESIDE_TODAY
    if effects.mode is None:
        return Map(theme, tr("Trips to the nearest site"))
    return Map(theme, tr("Trips by {mode}", mode=effects.mode), mode=int(bool(effects.suffix)))


def _by_mode(alone: Effects) -> Section:
    told = [
        *story.mean_trip(alone),
        story.coverage(alone),
        *story.gains_and_losses(alone),
        *story.hardest_hit(alone),
    ]
    zones, groups = tr("Zones, by {mode}", mode=alone.mode), tr("Groups, by {mode}", mode=alone.mode)
    blocks: list[Block] = [
        paragraph(told),
        *([trips_map(alone)] if alone.suffix else []),  # the first way's is on the first page
        *grids.impacts(alone, alone.zones, zones, [tr("Zone"), tr("Clients")]),
        *grids.impacts(alone, alone.groups, groups, [tr("Group"), tr("People")]),
    ]
    return Section(tr("If everybody went by {mode}", mode=alone.mode), blocks)


def basis(effects: Effects) -> list[Notice]:
    outcome = effects.outcome
    return [
        story.whose_figures(effects),
        story.travel_assumption(outcome),
        say("A trip is to the nearest open site."),
        *story.neighbours(outcome),
    ]


def plainly(notices: Sequence[Notice]) -> Iterator[str]:
    """What each warning found. The rest, and any parameter, are for the analyst."""
    findings = [finding(notice) for notice in notices]
    yield from (str(each) for each in findings if each)
    if None in findings:
        yield tr(
            "The technical appendix of the web report has {n} further warning.",
            "The technical appendix of the web report has {n} further warnings.",
            n=findings.count(None),
        )


def paragraph(parts: Iterable[Words]) -> Paragraph:
    return Paragraph(str(sentences(*parts)))


def texts(parts: Iterable[Words], voice: Voice) -> list[Paragraph]:
    return [Paragraph(str(each), voice) for each in parts]


def filled(*sections: Section) -> list[Section]:
    return [section for section in sections if section.blocks]
