"""The aims that a plan can have, and the tool and model behind each."""

from __future__ import annotations

from dataclasses import dataclass, field

from ...core.base.notice import tr
from ..settings import Settings


@dataclass(frozen=True)
class Question:
    """`fixed` parameters pick the model within its tool, and the `ignored` ones mean nothing to it."""

    text: str
    model: str
    tool: str
    fixed: dict[str, int] = field(default_factory=dict)
    ignored: tuple[str, ...] = ()
    meaning: str = ""

    @property
    def is_about_access(self) -> bool:
        return self.tool == "mobile" or self.fixed.get("AIM") == 0


def scoring() -> Question:
    return Question(tr("How well today's sites serve people"), tr("Given sites"), "evaluate")


def main_aims() -> list[Question]:
    return [
        Question(
            tr("Good access, and most people in reach"),
            tr("Accessibility and coverage"),
            "locate",
            {"AIM": 0},
            ("TRIP_CAP", "AVERSION"),
            tr("The model of Gu, Wang and McGregor: reach first, then access."),
        ),
        Question(
            tr("Short trips"),
            tr("Short trips"),
            "locate",
            {"AIM": 1},
            ("ALPHA", "AVERSION"),
            tr("The shortest mean trip to the nearest site."),
        ),
        Question(
            tr("Fair trips"),
            tr("Fair trips"),
            "locate",
            {"AIM": 2},
            ("ALPHA",),
            tr("Short trips, where the longest ones count for more."),
        ),
    ]


def within_capacities() -> Question:
    """What short trips become under the rule of a capacity."""
    return Question(tr("Short trips, within capacities"), tr("p-median"), "classic", {"MODEL": 0})


def specialist_aims() -> list[Question]:
    return [
        Question(
            tr("The most people in reach"), tr("Maximal covering"), "classic", {"MODEL": 1}, ("CUTOFF",)
        ),
        Question(tr("The shortest longest trip"), tr("p-center"), "classic", {"MODEL": 2}),
        Question(
            tr("The fewest sites that reach everyone"),
            tr("Set covering"),
            "classic",
            {"MODEL": 3},
            ("FACILITIES", "CUTOFF"),
        ),
        Question(
            tr("The most people taking part"),
            tr("Participation"),
            "participation",
            {"MODEL": 0},
            ("CLIENTS_AN_HOUR", "OPEN_HOURS", "TOTAL_TIME"),
        ),
        Question(
            tr("The most taking part, allowing for waits"),
            tr("Participation with waits"),
            "participation",
            {"MODEL": 1},
        ),
        Question(tr("Good access, with mobile stops"), tr("Mobile stops"), "mobile"),
    ]


def questions() -> list[Question]:
    return [*main_aims(), within_capacities(), *specialist_aims(), scoring()]


def question_of(settings: Settings) -> Question | None:
    """A choice that the settings leave out is the first."""
    for each in questions():
        if each.tool == settings.tool and all(
            settings.parameters.get(n, 0) == v for n, v in each.fixed.items()
        ):
            return each
    return None
