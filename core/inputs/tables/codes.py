"""Numbers that stand for no value."""

from __future__ import annotations

import re
from collections.abc import Iterable

import numpy as np

from ...base.arrays import Floats
from ...base.errors import InputError
from ...base.notice import Notice, say

# Runs of one digit (US Census), nines with another last digit (CBS, Stats NZ), and the ends of the integer
# types, which come with rasters.
_NEGATIVE = re.compile(r"99+\d?(\.9+)?|777|888|(\d)\2{3,}|3276[78]|214748364[78]|429496729[45]")
# Runs of nines or eights, as in surveys, and the ends of the integer types.
_POSITIVE = re.compile(r"9{2,}|9{2,}[78]|8{3,}|7{4,}|9{3,}\.9+|255|32767|65535|2147483647|4294967295")
_APART = 5
_HUGE = 1e15
# These could be slips of the keyboard, so they are codes only where they repeat: -1 in the German and Finnish
# grids, -6 to -9 in Mexico's, -200 in the Global Human Settlement Layer.
_WHERE_REPEATED = (-1, -6, -7, -8, -9, -200)
_MORE_THAN_ANY_AREA = 999_999_999


def is_negative_code(value: float) -> bool:
    return value < 0 and (value <= -_HUGE or _NEGATIVE.fullmatch(f"{-value:.12g}") is not None)


def looks_like_code(value: float) -> bool:
    """Such a number may also be true, unless it stands apart from the others."""
    return _POSITIVE.fullmatch(f"{value:.12g}") is not None


def code_apart(values: Floats, *, also_below: bool = False) -> float | None:
    """A value such as 9999 that lies far above all the others, or among sums of money far below them."""
    distinct = np.unique(values[values > 0]).tolist()
    if len(distinct) < 2:
        return None
    # A survey has several such codes, as 9998 for "refused" and 9999 for "not known".
    true = next(
        (each for each in reversed(distinct) if not looks_like_code(each) or each < 0.7 * distinct[-1]), None
    )
    if looks_like_code(distinct[-1]) and true is not None and distinct[-1] > _APART * true:
        return float(distinct[-1])
    return (
        distinct[0]
        if also_below and looks_like_code(distinct[0]) and _APART**2 * distinct[0] < distinct[1]
        else None
    )


def codes_for_no_count(people: Floats) -> list[float]:
    """The values that publishers write for a number of people that is unknown or withheld."""
    odd, repeats = np.unique(people[(people < 0) | (people >= _MORE_THAN_ANY_AREA)], return_counts=True)
    return [
        value
        for value, times in zip(odd.tolist(), repeats.tolist())
        if is_negative_code(-abs(value)) or (times > 1 and value in _WHERE_REPEATED)
    ]


def parse_codes(text: str, parameter: str) -> tuple[float, ...] | None:
    """The codes that the user lists. None for an empty text, and no codes for the word "none"."""
    words = re.split(r"[\s,;]+", text.replace("−", "-").strip(" ,;").lower())
    if words in ([""], ["none"]):
        return () if words[0] else None
    try:
        return tuple(map(float, words))
    except ValueError:
        raise InputError(
            say(
                '"{text}" is no list of codes ({parameter}). Enter numbers with spaces between them, such '
                'as -1 9999, or "none".',
                text=text,
                parameter=parameter,
            )
        ) from None


def codes_text(codes: Iterable[float]) -> str:
    """As `parse_codes` reads them."""
    return " ".join(f"{code:.17g}" for code in codes)


def listed(codes: list[float]) -> Notice:
    shown = [f"{code:.12g}" for code in codes[:4]]
    return say("{codes} and others", codes=shown) if codes[4:] else say("{codes:and}", codes=shown)
