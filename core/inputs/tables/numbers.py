"""Numbers written as text. The column as a whole decides what a point or a comma means."""

from __future__ import annotations

import re
import unicodedata
from dataclasses import dataclass

import numpy as np

from ...base.arrays import Floats
from ...base.monitor import Monitor
from .cells import SEPARATOR, Block, Cells

POINT, COMMA = ".", ","

# How censuses, spreadsheets, R and Python write "no value", and small counts that are withheld.
_MARKS = (
    r"[xfcsnzu×/·]|\((?:[xcszudn-]|na)\)|\[(?:[xcszuw]|low)\]|\.+[cs]?|[-–—]+|\*+|:(?: ?[a-z@]{1,3})?",
    r"#?n/?a|n\.? ?[adps]\.?|n/[dc]|s\.o\.|s/[di]|k\. ?a\.|n\.?v\.?t\.?|nan|<na>|null|none|\\n|#null!",
    r"no[ _]?data|missing|suppressed|withheld|confidential|secret|geheim|not (?:available|applicable)|秘匿",
    r"unknown|unk|not known|don'?t know|dk|tb[acd]|\?+|inconnue?|desconocid[oa]|sin datos?|unbekannt",
    r"(?:<=?|≤) ?\d+|<lod",
    r"no[ _]?(?:route|path)|unreachable|zero_results|not[ _]found|route_not_found",
)
_NO_VALUE = re.compile(rf"\0(?![0-9])(?:{'|'.join(_MARKS)})(?=\0)")
# What follows a figure: Eurostat's and Statistics Canada's letters, the same in brackets, the US Census's
# number of a revision, and footnote signs. German tables put a less reliable figure in brackets.
FLAGS = re.compile(
    r"(?<=\d) ?(?:[a-fnprsuz]{1,3}|[(\[](?:[a-fnprsuz]{1,3}|r ?\d+)[)\]]|\[\d\d?\]|[*†‡^]+)(?=\0)"
    r"|(?<=\0)\((?=[\d .,]+\)\0)|(?<=\d)\)(?=\0)"
)
_OTHER_DIGIT = re.compile(r"(?![0-9])\d")
_UNMARKED = re.compile(r"\0[+-]?\d+\0")


def _misfit(decimal: str, group: str) -> re.Pattern[str]:
    """Finds the first cell that is not a number when written with these two marks."""
    whole = rf"\d+|[1-9]\d{{0,2}}(?:[{group} '’]\d{{3}})+|[1-9]\d?(?:[{group}]\d\d)+[{group}]\d{{3}}"
    number = rf"(?:(?:{whole})(?:[{decimal}]\d*)?|[{decimal}]\d+)(?:e[+-]?\d+)?|inf|infinity"
    # The first alternative only saves time.
    return re.compile(rf"\0(?!\d+[{decimal}]\d+\0|(?:[+-]?(?:{number}))?\0|\Z)", re.ASCII)


_MISFIT = {POINT: _misfit(POINT, COMMA), COMMA: _misfit(COMMA, POINT)}
_TO_PYTHON = {POINT: str.maketrans("", "", ", '’"), COMMA: str.maketrans(",", ".", ". '’")}


class UnreadableError(Exception):
    """The cell in `row` is no number, or contradicts `other_row`, or has an ambiguous `mark`."""

    def __init__(self, row: int, other_row: int | None = None, mark: str = "") -> None:
        super().__init__(row)
        self.row, self.other_row, self.mark = row, other_row, mark


@dataclass(frozen=True, eq=False)
class Numbers:
    """NaN stands for a blank or a suppression mark.

    `assumed_row` is a cell such as "1,234" that the column could not settle, where its reading rests
    on the kind of number and of file. `marked_row` is the first cell that lost one of the `marks`.
    """

    values: Floats
    assumed_row: int | None = None
    marked_row: int | None = None


def parse_numbers(
    cells: Cells,
    monitor: Monitor,
    *,
    counts: bool,
    usual_decimal: str = "",
    marks: re.Pattern[str] | None = None,
) -> Numbers:
    """`counts` says that the numbers are mostly whole. `usual_decimal` is the mark the file suggests.

    `marks` are what may stand beside a number, and is ignored.
    """
    texts = []
    for block in cells.blocks:
        monitor.check()
        texts.append(_normal_text(block))
    marked_row = None if marks is None else _first(marks, texts, monitor, within=True)
    if marks is not None and marked_row is not None:
        texts = [marks.sub("", text) for text in texts]
    misfits = {mark: _first(_MISFIT[mark], texts, monitor) for mark in (POINT, COMMA)}
    point_misfit, comma_misfit = misfits[POINT], misfits[COMMA]
    if point_misfit is not None and comma_misfit is not None:
        raise _contradiction(texts, point_misfit, comma_misfit, monitor)
    decimal, assumed_row = (POINT if point_misfit is None else COMMA), None
    if point_misfit is None and comma_misfit is None:
        decimal, assumed_row = _settle(texts, counts, usual_decimal, monitor)
    parts = []
    for block, text in zip(cells.blocks, texts):
        monitor.check()
        parts.append(_convert(block, text, decimal))
    return Numbers(np.concatenate([np.empty(0), *parts]), assumed_row, marked_row)


def is_number(cell: object) -> bool:
    """Whether one cell could be a number, in any way of writing them."""
    if not isinstance(cell, str):
        return _is_typed(cell)
    text = _normal_text([cell])
    return len(text) > 2 and not all(misfit.search(text) for misfit in _MISFIT.values())


def is_figure(cell: object) -> bool:
    """Whether one cell is a number, flagged or not, or a mark for no value."""
    if not isinstance(cell, str):
        return cell is None or _is_typed(cell)
    text = FLAGS.sub("", _normal_text([cell]))
    return not all(misfit.search(text) for misfit in _MISFIT.values())


def _is_typed(cell: object) -> bool:
    return isinstance(cell, (int, float)) and not isinstance(cell, bool)


def _normal_text(block: Block) -> str:
    """A block's text cells, each between two separators. Real numbers and "no value" become empty."""
    if isinstance(block, np.ndarray):
        return SEPARATOR * (len(block) + 1)
    if isinstance(block, list):
        block = SEPARATOR.join(
            "" if cell is None or _is_typed(cell) else str(cell).replace(SEPARATOR, "") for cell in block
        )
    text = f"{SEPARATOR}{block}{SEPARATOR}"
    if not text.isascii():
        # Superscripts are footnote marks, which normalising would turn into digits.
        text = re.sub("[¹²³⁰⁴-⁹]", "^", text)
        text = unicodedata.normalize("NFKC", text).replace("−", "-")
        text = _OTHER_DIGIT.sub(lambda digit: str(int(digit[0])), text).replace("٫", ".").replace("٬", ",")
    if any(space in text for space in " \t\r\n"):
        text = SEPARATOR.join(map(str.strip, text.split(SEPARATOR)))
    return _NO_VALUE.sub(SEPARATOR, text.lower())


def _first(
    pattern: re.Pattern[str], texts: list[str], monitor: Monitor, *, within: bool = False
) -> int | None:
    """The row of the first match. A pattern starts at the separator before its cell, or `within` the cell."""
    row = 0
    for text in texts:
        monitor.check()
        rows = text.count(SEPARATOR) - 1
        found = pattern.search(text) if len(text) > rows + 1 else None
        if found:
            return row + text.count(SEPARATOR, 0, found.start()) - within
        row += rows
    return None


def _contradiction(texts: list[str], point_misfit: int, comma_misfit: int, monitor: Monitor) -> Exception:
    neither = re.compile(f"(?={_MISFIT[POINT].pattern}){_MISFIT[COMMA].pattern}", re.ASCII)
    row = _first(neither, texts, monitor)
    if row is not None:
        return UnreadableError(row)
    return UnreadableError(max(point_misfit, comma_misfit), min(point_misfit, comma_misfit))


def _settle(texts: list[str], counts: bool, usual_decimal: str, monitor: Monitor) -> tuple[str, int | None]:
    """The decimal mark of a column whose every mark is followed by exactly three digits."""
    rows = {mark: _first(re.compile(rf"\0[^\0{mark}]*[{mark}]"), texts, monitor) for mark in (POINT, COMMA)}
    marks = [(row, mark) for mark, row in rows.items() if row is not None]
    if not marks:
        return POINT, None
    row, mark = min(marks)
    all_marked = _first(_UNMARKED, texts, monitor) is None
    meaning = None if len(marks) > 1 else _likely_meaning(mark, counts, usual_decimal, all_marked)
    if meaning is None:
        raise UnreadableError(row, mark=mark)
    beyond_doubt = meaning == "decimals" and not counts and mark == (usual_decimal or POINT)
    other = COMMA if mark == POINT else POINT
    return mark if meaning == "decimals" else other, None if beyond_doubt else row


def _likely_meaning(mark: str, counts: bool, usual_decimal: str, all_marked: bool) -> str | None:
    if mark == (usual_decimal or POINT):
        return "decimals" if not counts or (all_marked and usual_decimal) else None
    if counts:
        return "thousands"
    if mark == POINT:
        return "decimals" if all_marked else None
    return "thousands" if usual_decimal and not all_marked else None


def _convert(block: Block, text: str, decimal: str) -> Floats:
    if isinstance(block, np.ndarray):
        return block.astype(np.float64)
    cells = text[1:-1].translate(_TO_PYTHON[decimal]).split(SEPARATOR)
    values = np.array([float(cell) if cell else np.nan for cell in cells])
    if isinstance(block, list):
        typed = [row for row, cell in enumerate(block) if _is_typed(cell)]
        values[typed] = [block[row] for row in typed]
    return values
