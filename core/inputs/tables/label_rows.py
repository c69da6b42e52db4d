"""Rows below a header that describe the columns again: tags, long titles, units or another language."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any

from ...base.monitor import Monitor
from ...base.notice import Words, say, sentences
from .ids import id_text
from .numbers import is_figure, is_number

Row = Sequence[Any]

ROWS_TO_COMPARE = 25
_MOST_LABEL_ROWS = 4
_MOST_COLUMNS = 60
# The Humanitarian Exchange Language's tags, the US Census's titles, and units.
_LABEL = re.compile(
    r"#[a-z]\w*( ?\+\w+)*|.+!!.+|estimate;.+|[(\[]\D+[)\]]|%|no\.?|n°"
    r"|persons?|people|number|count|total|population|inhabitants|residents|nombre|anzahl|aantal|personen"
    r"|personas|pessoas|habitante?s|人|min(utes)?|km|integer|int|real|float|double|numeric",
    re.IGNORECASE,
)


def count_label_rows(header: Row, rows: Sequence[Row]) -> int:
    """How many of the first `rows` are labels. One stray word is a fault, and stays to be named."""
    texts = [[*map(id_text, row[:_MOST_COLUMNS])] for row in rows[:ROWS_TO_COMPARE]]
    titles = [*map(id_text, header[:_MOST_COLUMNS])]
    first_data = next(
        (n for n, row in enumerate(texts[: _MOST_LABEL_ROWS + 1]) if any(map(is_number, row))), 0
    )
    for index, row in enumerate(texts[:first_data]):
        if any(row) and row != titles and not _describes(row, texts[first_data:]):
            return index
    return first_data


def _describes(row: list[str], data: list[list[str]]) -> bool:
    """Whether it has words where the data has numbers or numbered codes, and in more than one place."""
    if not row[0] and all(map(is_figure, row)):
        return True  # dashes in place of units
    words = set()
    for column, text in enumerate(row):
        below = [each[column] for each in data if column < len(each) and each[column]]
        if is_figure(text) or not below:
            continue
        if any(map(is_number, below)) and all(map(is_figure, below)):
            if _LABEL.fullmatch(text) or not row[0]:
                return True
            words.add(text.casefold())
        elif not _has_digit(text) and len(below) > 1 and all(map(_has_digit, below)):
            words.add(text.casefold())
    return len(words) > 1


def _has_digit(text: str) -> bool:
    return any(map(str.isdigit, text))


def report_label_rows(layer: str, where: Words, rows: Sequence[Row], monitor: Monitor) -> None:
    """`where` names the first of them. Tags leave no doubt, so they need no warning."""
    filled = [text for row in rows for text in map(id_text, row) if text]
    if not filled:
        return
    shown = ", ".join(filled)[:60]
    message = say(
        'Layer "{layer}": {row} ("{text}") is a second header, not data, and was left out.',
        layer=layer,
        row=where,
        text=shown,
    )
    if all(text.startswith("#") for text in filled) or any("!!" in text for text in filled):
        monitor.info(str(message))
    else:
        monitor.warn(
            "second_header", sentences(message, say("If it is data, correct the words where numbers belong."))
        )
