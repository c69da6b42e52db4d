"""What a report is made of, apart from any format. All text is plain: no format may read it as code."""

from __future__ import annotations

from collections.abc import Container, Iterator, Sequence
from dataclasses import dataclass
from enum import Enum
from typing import Union

from ..summary import Number


class Voice(Enum):
    LEAD = "lead"
    BODY = "body"
    WARNING = "warning"
    NOTE = "note"
    CODE = "code"


@dataclass(frozen=True)
class Text:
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

    `name` is that of its sheet. Without one it stays out of the workbook.
    """

    name: str
    headings: Sequence[str]
    rows: Sequence[Sequence[Cell]]
    text_columns: int = 1
    notes: Sequence[str] = ()


class Map(Enum):
    """The value is the title. A map that cannot be drawn for a result is left out."""

    PLAN = "Trips to the nearest site"
    CLOSE_UP = "The densest part"
    TODAY = "Trips today"
    CHANGE = "Where trips get shorter and longer"
    ACCESS = "Accessibility"
    ACCESS_TODAY = "Accessibility today"
    ACCESS_CHANGE = "Change in accessibility"


Block = Union[Text, Grid, Map]


@dataclass(frozen=True)
class Section:
    title: str
    blocks: Sequence[Block]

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
