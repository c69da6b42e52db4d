"""A table in long form: each area once for each year, each variant, or a total and each of its parts."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from datetime import date

import numpy as np

from ..base.arrays import Floats, Ints, totals
from ..base.monitor import Monitor
from ..base.notice import Notice, quoted, say
from .places import Places
from .repeated_areas import area_keys
from .row_filters import keeping
from .tables.grid import TOTAL_LABEL
from .tables.ids import Labels
from .tables.numbers import is_figure
from .tables.sheet import Sheet, name_words

_OF_TIME = re.compile(r"\b(year|yr|time|period|date|jahr|jaar|ann[eé]e|a[nñ]o|anio|anno)\b")
_OF_VARIANT = re.compile(
    r"\b(variante?|sc[eé]nario|escenario|szenario|cen[aá]rio|proje[ck]tion"
    r"|hypoth\w+|series|measures?|indicator|unit|statistic)\b"
)
_YEAR = re.compile(r"(?<!\d)(19[5-9]|20\d|210)\d(?!\d)")
_CENTRAL = re.compile(
    r"medi(um|an|[oa])|mid|principal|central|base|main|reference|moyen"
    r"|mitt|ssp2|^(value|number|count)$",
    re.IGNORECASE,
)
_OTHER_VARIANT = re.compile(r"\b(low|high|ssp ?\d|constant|migration|fertility)\b", re.IGNORECASE)
_EVERYBODY = re.compile(
    r"total\b.*|(all|both)( \w+)?|persons|ensemble|ambos( sexos)?|tous|t|_t", re.IGNORECASE
)
_ROWS_AN_AREA = 1.5
_MOST_FIELDS, _MOST_VALUES = 40, 160
# Variants of a projection lie within this factor of each other, and so do the two sexes.
_ALIKE, _FEWEST_VARIANTS = 1.6, 3


def repeated_people(
    sheet: Sheet, areas: Places, fields: dict[str, Labels], monitor: Monitor, *, with_totals: bool = True
) -> Notice | None:
    """The first field along which the same people recur. Rows for ages and sexes add up, and are no fault."""
    keys = [np.unique(codes, return_inverse=True)[1] for _, codes, _ in area_keys(areas, fields)]
    # Areas with positions of their own are told apart, whatever district they share.
    if areas.located.any() and len(areas) < _ROWS_AN_AREA * (keys[-1].max() + 1):
        keys = [key for key, (*_, is_own) in zip(keys, area_keys(areas, fields)) if is_own]
    keys = [key for key in keys if len(areas) >= _ROWS_AN_AREA * (key.max() + 1)]
    for column, labels in _crossed(sheet, keys, monitor):
        title, values = " ".join(name_words(sheet.header[column])), labels.distinct
        sums = totals(labels.codes, areas.clients, len(values))
        years = [int(found[0]) if (found := _YEAR.search(each)) else 0 for each in values]
        figures = {"layer": areas.layer, "field": sheet.header[column], "values": quoted(values, 3)}
        notice = say(
            'Layer "{layer}" seems to list its areas once for each "{field}" ({values}), so people are '
            "counted twice or more. Keep one of them with the filter of areas (DEMAND_FILTER).",
            **figures,
        )
        if re.search(r"\b(age|birth|born|built)\b", title) is None and (
            _OF_TIME.search(title) or (all(years) and _are_alike(sums))
        ):
            kind, order = (
                "several_years",
                np.argsort(np.abs(np.array(years) - date.today().year - 0.1)).tolist(),
            )
        elif _OF_VARIANT.search(title) or (_are_alike(sums) and _are_variants(title, values)):
            kind, order = (
                "several_variants",
                sorted(range(len(values)), key=lambda n: not _CENTRAL.search(values[n])),
            )
        elif with_totals and _is_total(values[sums.argmax()]):
            kind, order = "total_and_parts", [int(sums.argmax())]
        else:
            continue
        return notice.of_kind(kind).offering(*(keeping(sheet, column, values[n]) for n in order[:3]))
    return None


def _are_variants(title: str, values: Sequence[str]) -> bool:
    """Of values that hold about as many people each. Ages are numbered, and the sexes are only two."""
    if re.search(r"\b(age|income|class|group)\b", title):
        return False
    has_words = len(values) >= _FEWEST_VARIANTS and not any(map(str.isdigit, "".join(values)))
    return has_words or any(map(_OTHER_VARIANT.search, values))


def _is_total(label: str) -> bool:
    return bool(TOTAL_LABEL.fullmatch(label) or _EVERYBODY.fullmatch(label))


def _are_alike(sums: Floats) -> bool:
    return bool(sums.max() <= _ALIKE * sums.min())


def _crossed(sheet: Sheet, keys: Sequence[Ints], monitor: Monitor) -> Iterator[tuple[int, Labels]]:
    """The fields of which most areas have several of a few values."""
    columns = [
        column
        for column, title in enumerate(sheet.header if keys else ())
        if any(each.search(" ".join(name_words(title))) for each in (_OF_TIME, _OF_VARIANT))
        or not is_figure(first := sheet.cells(column).at(0))
        or _YEAR.fullmatch(str(first))
    ]
    for column in columns[:_MOST_FIELDS]:
        labels = sheet.labels(column, monitor)
        values = len(labels.distinct)
        if 1 < values <= _MOST_VALUES and any(
            len(np.unique(key.astype(np.int64) * values + labels.codes))
            >= max(_ROWS_AN_AREA, values / 2) * (key.max() + 1)
            for key in keys
        ):
            yield column, labels
