"""The models, by the question that each answers."""

from __future__ import annotations

from dataclasses import dataclass, field

from ...gis.base.assets import tr
from ..settings import Settings


@dataclass(frozen=True)
class Question:
    """`fixed` parameters pick the model within its tool, and the `ignored` ones mean nothing to it."""

    text: str
    model: str
    tool: str
    fixed: dict[str, int] = field(default_factory=dict)
    ignored: tuple[str, ...] = ()


def questions() -> list[Question]:
    return [
        Question(
            tr("Which sites give the best access to care?"),
            tr("Accessibility and coverage"),
            "locate",
        ),
        Question(tr("How well do today's sites serve people?"), tr("Given sites"), "evaluate"),
        Question(tr("Which sites make the average trip shortest?"), tr("p-median"), "classic", {"MODEL": 0}),
        Question(
            tr("Which sites put the most people within reach?"),
            tr("Maximal covering"),
            "classic",
            {"MODEL": 1},
            ("CUTOFF",),
        ),
        Question(tr("Which sites make the longest trip shortest?"), tr("p-center"), "classic", {"MODEL": 2}),
        Question(
            tr("How few sites can reach everyone?"),
            tr("Set covering"),
            "classic",
            {"MODEL": 3},
            ("FACILITIES", "CUTOFF"),
        ),
        Question(
            tr("Where will the most people take part?"),
            tr("Participation"),
            "participation",
            {"MODEL": 0},
            ("CLIENTS_AN_HOUR", "OPEN_HOURS", "TOTAL_TIME"),
        ),
        Question(
            tr("Where will the most take part, allowing for waits?"),
            tr("Participation with waits"),
            "participation",
            {"MODEL": 1},
        ),
        Question(tr("Where should clinics and mobile stops go?"), tr("Mobile stops"), "mobile"),
    ]


def question_of(settings: Settings) -> Question | None:
    for each in questions():
        if each.tool == settings.tool and all(settings.parameters.get(n) == v for n, v in each.fixed.items()):
            return each
    return None
