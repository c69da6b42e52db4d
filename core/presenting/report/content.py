"""What the report says, in the order in which a board asks: what, for whom, at whose cost, on what basis."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence

from ...base.monitor import Notice
from ...base.words import count
from ...plans.concerns import Concern
from ...plans.effects import Effects
from .. import story
from . import grids
from .blocks import Block, Map, Section, Text, Voice
from .grids import OtherScenario

_QUOTED = re.compile(r'("[^"]*")')
_PARAMETER = re.compile(r"\b(?!SFCA)[A-Z][A-Z_]{3,}\b")


def default_title(effects: Effects) -> str:
    return "Access to the given sites" if effects.outcome.solution is None else "A plan for clinic sites"


def front(effects: Effects, concerns: Sequence[Concern], has_maps: bool) -> list[Section]:
    outcome = effects.outcome
    no_maps = Text("There are no maps, because the areas have no positions.", Voice.NOTE)
    proposal: list[Block] = [
        *_texts(story.changes_by_name(effects), Voice.LEAD),
        _paragraph([outcome.headline, *story.mean_trip(effects), story.coverage(effects), *outcome.remarks]),
        Map.PLAN if has_maps else no_maps,
        grids.before_and_after(effects),
    ]
    people = [*story.gains_and_losses(effects), *story.reach_changes(effects), *story.hardest_hit(effects)]
    # Those who lose their reach are told of just above.
    doubts = [each.finding for each in concerns if each.kind != "loses_reach"]
    basis = [
        story.travel_assumption(outcome),
        f"The figures are for {count(effects.everyone.people, 'client')} in "
        f"{count(effects.everyone.areas, 'area')}. A trip is to the nearest open site.",
        *story.neighbours(outcome),
        *story.terms(outcome),
    ]
    return _filled(
        Section("The finding" if outcome.solution is None else "The plan", proposal),
        Section("Who gains and who loses", _texts(people, Voice.BODY)),
        Section("Before you decide", _texts(doubts, Voice.WARNING)),
        Section("What this rests on", [_paragraph(basis)]),
    )


def body(effects: Effects, data_notices: Sequence[Notice], others: Sequence[OtherScenario]) -> list[Section]:
    outcome = effects.outcome
    compared = [] if outcome.today is None else [Map.CHANGE, Map.TODAY]
    return _filled(
        Section("The sites that open, in order", list(grids.opening(effects))),
        Section("The sites that close", list(grids.closing(effects))),
        Section("Results by zone", list(grids.impacts(effects, effects.zones, "Zone"))),
        Section("Results by group", list(grids.impacts(effects, effects.groups, "Group"))),
        Section(
            "Workloads", [grids.workloads(outcome), *_texts(story.minimum_workload(outcome), Voice.BODY)]
        ),
        Section(outcome.title, list(grids.own_figures(outcome))),
        Section("Other scenarios", list(grids.scenarios(effects, others))),
        Section("Maps", [Map.CLOSE_UP, *compared]),
        Section("Notes on the data", _texts(dict.fromkeys(_plainly(data_notices)), Voice.BODY)),
    )


def _plainly(notices: Sequence[Notice]) -> Iterator[str]:
    """A warning's first sentence says what was found. The rest, and any parameter, are for the analyst."""
    technical = 0
    for notice in notices:
        parts = _QUOTED.split(notice.message)
        for at in range(0, len(parts), 2):
            parts[at] = re.sub(rf" \([^()]*{_PARAMETER.pattern}[^()]*\)", "", parts[at])
            if end := re.search(r"\.(?= [A-Z])", parts[at]):
                parts[at:] = [parts[at][: end.end()]]
                break
        if any(_PARAMETER.search(part) for part in parts[::2]):
            technical += 1
        else:
            yield "".join(parts)
    if technical:
        yield f"The technical appendix of the web report has {count(technical, 'further warning')}."


def _paragraph(sentences: Iterable[str]) -> Text:
    return Text(" ".join(filter(None, sentences)))


def _texts(sentences: Iterable[str], voice: Voice) -> list[Text]:
    return [Text(sentence, voice) for sentence in sentences]


def _filled(*sections: Section) -> list[Section]:
    return [section for section in sections if section.blocks]
