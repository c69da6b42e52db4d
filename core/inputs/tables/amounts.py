"""Numbers that carry their unit: sums of money, durations and distances."""

from __future__ import annotations

import re
import unicodedata
from dataclasses import replace

import numpy as np

from ...base.arrays import Floats
from ...base.errors import InputError
from ...base.monitor import Monitor
from ...base.notice import Remedy, say, tr
from .cells import Cells
from .numbers import is_figure, is_number
from .sheet import Sheet

# "mil" is a thousand in Spanish and a million in English, and stays unread.
_MAGNITUDES = {
    r"k|thousands?|tsd": 1e3,
    r"lakhs?|lacs?": 1e5,
    r"m|mn|mm|mln|mio|mill?ions?|millones|millón": 1e6,
    r"cr|crores?": 1e7,
    r"b|bn|billions?|mrd|mds?|milliards?": 1e9,
}
_MONEY = re.compile(
    r"(?P<before>[^\d-]*?) ?(?P<number>-?\d(?:[\d.,'’ ]*\d)?)(?:[.,][-–]+|/[=-])? ?"
    rf"(?:(?P<size>{'|'.join(_MAGNITUDES)})(?![a-z])\.?)? ?(?P<after>\D*)",
    re.IGNORECASE,
)
# Codes of three capitals, signs such as US$, and the abbreviations and names in everyday use.
_CURRENCY = re.compile(
    r"(?!MIL)[A-Z]{3}|[A-Z]{0,3} ?[$£€¥₠-⃀฿]|(?i:[kut]?shs?|rs|rp|rm|r|n|k|tk|kr|zł|kč|ft|lei|s?fr|f|f ?cfa"
    r"|cfa|birr|s/|bs"
    r"|kes|ugx|tzs|gbp|usd|eur|euros?|dollars?|pounds?|shillings?|francs?( cfa)?|rupees?|pesos?|naira|rand|元"
    r"|円|руб)"
)
_SAME_CURRENCY = {
    "£": "GBP",
    "€": "EUR",
    "$": "USD",
    "US$": "USD",
    "KSH": "KES",
    "KSHS": "KES",
    "FCFA": "CFA",
    "₹": "INR",
}

_DECIMAL = r"(\d+(?:[.,]\d+)?)"
_CLOCK = re.compile(rf"(?:(\d+) days?,? )?(\d+):(\d\d)(?::{_DECIMAL})?")
_WORDED = re.compile(
    rf"p?(?:{_DECIMAL} ?d(?:ays?)? ?)?t?(?:{_DECIMAL} ?h(?:ours?|rs?)? ?(?:(\d\d)$)?)?"
    rf"(?:{_DECIMAL} ?(?:m|mn|mins?|minutes?)\.? ?)?(?:{_DECIMAL} ?s(?:ecs?|econds?)?)?"
)
_LENGTH = re.compile(r"([\d.,' ]+?) ?(km|m|mi|miles?|ft)")
_KM = {"km": 1.0, "m": 0.001, "mi": 1.609344, "mile": 1.609344, "miles": 1.609344, "ft": 0.0003048}


def money(sheet: Sheet, column: int, monitor: Monitor) -> Floats:
    """In any one currency, with NaN for a blank."""
    cells, factors = list(sheet.cells(column)), np.ones(len(sheet))
    currencies: dict[str, int] = {}
    for row, cell in enumerate(cells):
        found = (
            None
            if _is_bare(cell)
            else _MONEY.fullmatch(" ".join(unicodedata.normalize("NFKC", str(cell)).split()))
        )
        signs = (
            []
            if found is None
            else [sign for each in ("before", "after") if (sign := found[each].strip(" .="))]
        )
        if found is None or not all(map(_CURRENCY.fullmatch, signs)):
            continue
        cells[row] = found["number"]
        factors[row] = next(
            (
                size
                for words, size in _MAGNITUDES.items()
                if re.fullmatch(words, (found["size"] or "").lower())
            ),
            1,
        )
        for sign in signs[-1:]:
            currencies.setdefault(_SAME_CURRENCY.get(sign.upper(), sign.upper()), row)
    if len(currencies) > 1:
        one, other = list(currencies.values())[:2]
        raise InputError(
            say(
                '{cell} is in another currency than "{other}" in {row}. Convert the costs to one currency.',
                cell=sheet.quote([column], other),
                other=sheet.cells(column).at(one),
                row=sheet.row_name(one),
            )
        )
    values = _numbers(sheet, column, cells, monitor, counts=bool((factors == 1).all())) * factors
    if currencies or (factors > 1).any():
        row = int(factors.argmax()) or next(iter(currencies.values()), 0)
        monitor.info(
            tr(
                "{cell} was read as {value:,.12g}, and the others likewise.",
                cell=sheet.quote([column], row),
                value=values[row],
            )
        )
    return values


def _numbers(sheet: Sheet, column: int, cells: list[object], monitor: Monitor, *, counts: bool) -> Floats:
    return replace(sheet, cells=lambda _: Cells(cells)).numbers(column, monitor, counts=counts, signed=True)


def costs_with_units(
    sheet: Sheet, columns: list[int], scale: float, monitor: Monitor
) -> tuple[Floats, str] | None:
    """Such as 0:12:30, "1 h 5 min" or "850 m", as minutes or km. None unless every cell is such or blank."""
    labels = replace(sheet, cells=lambda _: Cells.chained(map(sheet.cells, columns))).labels(0, monitor)
    texts = [" ".join(each.lower().split()) for each in labels.distinct]
    given = [n for n, text in enumerate(texts) if not _is_bare(text)]
    values = np.array([_plain(text) for text in texts])
    if not given or (np.abs(np.nan_to_num(values)) > 0).any():
        return None
    lengths = [_LENGTH.fullmatch(texts[n]) for n in given]
    if all(lengths):
        found = [each for each in lengths if each]
        if {each[2] for each in found} == {"m"}:
            return None  # metres or minutes
        numbers = replace(sheet, row_numbers=np.arange(len(found)))
        values[given] = _numbers(numbers, columns[0], [each[1] for each in found], monitor, counts=False) * [
            _KM[each[2]] for each in found
        ]
        return values[labels.codes], "km"
    short = []
    for n in given:
        if clock := _CLOCK.fullmatch(texts[n]):
            parts, weights = clock.groups(), [1440, 60, 1, 1 / 60]
            short += [n] * (clock[4] is None)
        elif worded := _WORDED.fullmatch(texts[n]):
            parts, weights = worded.groups(), [1440, 60, 1, 1, 1 / 60]
        else:
            return None
        if not any(parts):
            return None
        values[n] = round(
            sum(float(part.replace(",", ".")) * weight for part, weight in zip(parts, weights) if part), 10
        )
    # Beside 1:02:30, or where it would be a day's trip, 12:30 is minutes and seconds.
    if short and (any(texts[n].count(":") == 2 for n in given) or values[short].max() >= 1440):
        values[short] /= 60
    elif short and scale == 1:
        monitor.warn(
            "clock_costs",
            say(
                'Travel table "{table}": "{text}" was read as hours and minutes, and the other trips '
                "likewise. If they are minutes and seconds, multiply them by 0.0166667 (MATRIX_SCALE).",
                table=sheet.name,
                text=texts[short[0]],
            ).offering(Remedy(say("Read them as minutes and seconds"), {"MATRIX_SCALE": 1 / 60})),
        )
    return values[labels.codes], "" if short and scale != 1 else "minutes"


def _is_bare(cell: object) -> bool:
    """A number or a mark for no value. The s of "750s" is no publisher's flag here."""
    return is_number(cell) or (is_figure(cell) and not str(cell)[:1].isdigit())


def _plain(text: str) -> float:
    try:
        return float(text) if text != "-1" else np.nan
    except ValueError:
        return np.nan
