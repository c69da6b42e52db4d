"""Numbers in English. What a planner reads takes its numbers through `notice.py` instead."""

from __future__ import annotations

import math
import re
from decimal import Decimal

NOTHING = "–"
_DECIMALS_OF_A_PERCENTAGE = {"share": 1, "percent": 2}


def decimals(value: float, form: str) -> int | None:
    """How many a format shows of a finite value, as a percentage if it is one. None if it does not say."""
    if form == "count":
        return 0
    if form == "amount":
        return decimals(value, "digits2") if 0 < abs(value) < 0.095 else 1
    if form in _DECIMALS_OF_A_PERCENTAGE:
        return 0 if math.isclose(value, round(value), abs_tol=1e-12) else _DECIMALS_OF_A_PERCENTAGE[form]
    if form and not form.startswith("digits"):
        fixed = re.fullmatch(r",?\.(\d+)[f%]", form)
        return int(fixed[1]) if fixed else None
    rounded = Decimal(f"{value:.{form.removeprefix('digits') or 4}g}").normalize()
    return max(-int(rounded.as_tuple().exponent), 0)


def is_percentage(form: str) -> bool:
    return form in _DECIMALS_OF_A_PERCENTAGE or form.endswith("%")


def in_english(value: float, form: str) -> str:
    """A number in one of the formats that a template may name."""
    if not math.isfinite(value):
        return NOTHING if form == "amount" or is_percentage(form) else str(value)
    places = decimals(value, form)
    if places is None or "." in form:
        return format(value, form)
    if not is_percentage(form):
        return f"{value:,.{places}f}"
    least = 10.0 ** -(places + 2)
    return f"{min(max(value, least), 1 - least) if places else value:.{places}%}"


def bracketed(expression: str) -> str:
    """A QGIS expression in brackets. A comment at the end would swallow a bracket on its line."""
    return f"({expression}\n)" if "--" in expression else f"({expression})"
