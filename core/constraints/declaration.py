"""How a rule is offered. The tools, the NumPy API and the dialog all read this, and name no rule."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from typing import TYPE_CHECKING

import numpy as np

from ..base.arrays import Array, Floats, Mask
from ..base.errors import InputError
from ..base.monitor import Monitor
from ..base.notice import Notice, say
from ..inputs.places import Places
from ..inputs.tables.sheet import Sheet
from ..model.rule import PlanRule
from .columns import Columns
from .workload.counting import Workloads

if TYPE_CHECKING:
    from .terms import Ground, Terms


class Kind(Enum):
    NUMBER = auto()  # zero or more
    POSITIVE = auto()
    SHARE = auto()
    WHOLE = auto()
    SWITCH = auto()
    CHOICE = auto()


class Unit(Enum):
    """The value opens the help of a parameter. The dialog shows the unit beside the number instead."""

    TRAVEL = say("In minutes or km.")
    CLIENTS = say("In clients.")
    NONE = say("No unit.")


class Change(Enum):
    """What a plan does to today's sites."""

    OPENING = auto()
    CLOSING = auto()


@dataclass(frozen=True)
class Needs:
    """One of these parameters must be given with a rule or a setting, or else the `refusal` is raised."""

    any_of: tuple[str, ...]
    refusal: Notice


@dataclass(frozen=True, eq=False)
class Setting:
    """`name` is the tools' parameter and the key in a scenario. In lower case it is the API's argument.

    A choice is the position of one of its `options`, and the first is its default.
    """

    name: str
    kind: Kind
    label: Notice
    help: Notice
    options: Sequence[Notice] = ()
    unit: Unit | None = None
    needs_today: bool = False
    # Its value is a cost between sites, so those costs are needed that far.
    is_between_sites: bool = False
    # Whether the toolbox folds it away.
    is_advanced: bool = True
    needs: Needs | None = None

    def check(self, value: float) -> None:
        if self.kind is Kind.SHARE and not 0 <= value <= 1:
            remedy = say("Enter a share from 0 to 1, such as 0.9 for 90%.")
        elif self.kind is Kind.CHOICE and value not in range(len(self.options)):
            remedy = say("Enter a whole number from 0 to {last}.", last=len(self.options) - 1)
        elif self.kind is Kind.POSITIVE and not 0 < value < math.inf:
            remedy = say("Enter a finite number that is above zero.")
        elif not 0 <= value < math.inf:
            remedy = say("Enter a finite number that is zero or more.")
        else:
            return
        figures = {"label": self.label, "parameter": self.name, "value": value, "remedy": remedy}
        raise InputError(say('"{label}" ({parameter}) is {value:g}. {remedy}', **figures))


@dataclass(frozen=True, eq=False)
class SiteField:
    """A setting that names a field of the sites. The API takes an array in its place.

    `blank` stands for no value, as a trial site has, and is NaN or a number for numbers and "" for text.
    `read` replaces the plain reading. It is given the sites of today and those ruled out, and is not asked
    about a separate layer of today's sites, which are then blank.
    """

    name: str
    label: Notice
    help: Notice
    blank: float | str = math.nan
    read: Callable[[Sheet, str, Places, Mask, Mask, Monitor], Floats] | None = None
    needs: Needs | None = None
    # It is about today's sites, so a separate layer of them may be the only one that has it.
    is_of_today: bool = False

    @property
    def is_text(self) -> bool:
        return isinstance(self.blank, str)

    def blanks(self, count: int) -> Array:
        return np.full(count, self.blank, dtype=object if self.is_text else np.float64)


@dataclass(frozen=True, eq=False)
class Scope:
    """What a declaration builds its rule from. `today` is by site, and the rule is by column.

    `workloads` is for the rules on workloads.
    """

    ground: Ground
    terms: Terms
    today: Mask
    columns: Columns
    monitor: Monitor
    workloads: Callable[[], Workloads]

    @property
    def as_today(self) -> Mask:
        """The columns that are today's sites in today's role."""
        return np.r_[self.today, np.zeros(len(self.columns.sites) - len(self.today), dtype=bool)]


@dataclass(frozen=True, eq=False)
class Declaration:
    """A rule applies when its first setting is given, and `build` may still find that it asks nothing.

    `title` is its entry in the dialog's menu. Rules may share their other settings.
    """

    title: Notice
    settings: tuple[Setting | SiteField, ...]
    build: Callable[[Scope], PlanRule | None]
    needs: Needs | None = None
    # It rests on workloads, so only the aims of `locate` take it.
    is_on_workloads: bool = False
    # A job without this kind of change cannot break it, and the dialog then leaves it out.
    limits: Change | None = None
    # Plans that keep it lie near today's, so the search does best to begin there.
    favours_today: bool = False
    # Its first setting is one of the model's own `Parameters`, and so `build` is always asked.
    is_of_model: bool = False

    @property
    def name(self) -> str:
        return self.settings[0].name
