"""What a report is made of, apart from any format. All text is plain: no format may read it as code."""

from __future__ import annotations

from collections.abc import Container, Iterator, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from typing import Union

from ..summary import Number

# With more changes than this, their names would hide a map of the whole region.
MOST_CHANGES_NAMED = 7


class Voice(Enum):
    LEAD = "lead"
    BODY = "body"
    WARNING = "warning"
    NOTE = "note"
    CODE = "code"


@dataclass(frozen=True)
class Paragraph:
    text: str
    voice: Voice = Voice.BODY


@dataclass(frozen=True)
class Bar:
    """`length` and the `marks` of limits are shares of the column's width."""

    length: float
    colour: str
    marks: tuple[float, ...] = ()


Cell = Union[str, Number, Bar]


@dataclass(frozen=True)
class Grid:
    """The first `text_columns` hold words, and the rest numbers or bars.

    `name` is that of its sheet. Without one it stays out of the workbook. With `is_even`, each column after
    the first is a plan, and they share the width.
    """

    name: str
    headings: Sequence[str]
    rows: Sequence[Sequence[Cell]]
    text_columns: int = 1
    notes: Sequence[str] = ()
    is_even: bool = False


class Theme(Enum):
    BESIDE_TODAY = auto()  # today's trips and the plan's, side by side
    TRIPS = auto()  # with the catchments
    CLOSE_UP = auto()
    CHANGE = auto()
    ACCESS = auto()
    ACCESS_TODAY = auto()
    ACCESS_CHANGE = auto()


@dataclass(frozen=True)
class Map:
    """`plan` counts the report's plans from 0, and `mode` the ways of travelling.

    A map that cannot be drawn for its plan is left out.
    """

    theme: Theme
    title: str
    plan: int = 0
    mode: int = 0


Block = Union[Paragraph, Grid, Map]


@dataclass(frozen=True)
class Section:
    title: str
    blocks: Sequence[Block]
    starts_page: bool = False

    def with_maps(self, drawn: Container[Map]) -> list[Block]:
        """The blocks, less the maps that are not drawn."""
        return [block for block in self.blocks if not isinstance(block, Map) or block in drawn]


@dataclass(frozen=True)
class Content:
    """`front` is for the first page. Only the `appendix` may name files, parameters or code."""

    title: str
    dateline: str
    front: Sequence[Section]
    body: Sequence[Section]
    appendix: Sequence[Section]

    def blocks(self) -> Iterator[Block]:
        return (block for section in (*self.front, *self.body, *self.appendix) for block in section.blocks)
