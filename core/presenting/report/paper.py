"""What the planner, and never the product, says about a paper."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum

from ...base.notice import tr
from .blocks import Paragraph, Section, Voice


class PageSize(Enum):
    """Width and height in mm, in the order of PAGE_SIZE."""

    A4 = (210.0, 297.0)
    LETTER = (215.9, 279.4)


@dataclass(frozen=True)
class Paper:
    """An author or a recommendation that is not given leaves a place to write it in."""

    title: str = ""
    author: str = ""
    recommendation: str = ""
    credits: str = ""
    page_size: PageSize = PageSize.A4
    language: str = "en"

    def dateline(self, day: str) -> str:
        return tr("{day} · Author: {author}", day=day, author=" ".join(self.author.split()) or "_" * 40)

    def recommended(self) -> Section:
        told = [Paragraph(line.strip()) for line in self.recommendation.splitlines() if line.strip()]
        return Section(tr("Recommendation"), told or [Paragraph(tr("For the author to write."), Voice.NOTE)])
