"""Numbers are shown and read in the planner's locale."""

from __future__ import annotations

import math
import re
from typing import Union

import numpy as np
from qgis.PyQt.QtCore import QLocale

from ..core.base.notice import Notice
from ..core.presenting.summary import Number

Shown = Union[str, Notice, Number]

# Where the decimal mark is a comma, this may be a thousand as the reports print it.
_AMBIGUOUS = re.compile(r"[1-9]\d{0,2},\d{3}")


def read_number(text: str) -> float:
    """NaN for text that is no number in the locale, or that could be two."""
    locale = QLocale()
    point, group = locale.decimalPoint(), locale.groupSeparator()
    groups = r"\s" if group.isspace() else re.escape(group)
    found = re.fullmatch(
        rf"([+-]?(?:[1-9]\d{{0,2}}(?:{groups}\d{{3}})+|\d*))(?:{re.escape(point)}(\d*))?", text
    )
    if not found or not re.search(r"\d", text) or (point == "," and _AMBIGUOUS.fullmatch(text)):
        return math.nan
    number = float(f"{re.sub(groups, '', found[1])}.{found[2] or 0}")
    if not math.isfinite(number):
        return math.nan
    return int(number) if number.is_integer() else number


def editable(number: float) -> str:
    """Text that `read_number` takes for exactly this number."""
    whole, point, decimals = np.format_float_positional(abs(float(number)), trim="-").partition(".")
    marks = str.maketrans({".": QLocale().decimalPoint(), ",": QLocale().groupSeparator()})
    text = f"{'-' if number < 0 else ''}{int(whole):,}{point}{decimals}".translate(marks)
    return f"{text}0" if decimals and _AMBIGUOUS.fullmatch(text) else text
