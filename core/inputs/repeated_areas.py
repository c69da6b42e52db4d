"""Areas that have several rows, each with all of the area's people."""

from __future__ import annotations

import re
from collections.abc import Iterator

import numpy as np

from ..base.arrays import Floats, Ints, Mask
from ..base.monitor import Monitor
from ..base.words import count, some
from .places import Places
from .tables.ids import Labels
from .tables.numbers import is_figure
from .tables.sheet import Sheet, name_key

COUNT_ONCE = "set REPEATED_AREAS to 1, which counts them once"

_ID_NAME = re.compile(
    r"(id|code|codigo|cd|key|name|nom|nombre|nome|naam|fips|tract|geo)\d*$|^(cd|cod|cve|nuts|iris|[lm]soa|sa\d)"
)
_OWN_ID = re.compile(r"(geo|u)?id\d*|code")
_YEAR = re.compile(r"year|yr|timeperiod|refdate|jahr|jaar|ann[eé]e|a[nñ]o|anio|anno")
_ROW_NUMBERS = ("fid", "objectid", "ogcfid")
_MOST_ID_FIELDS = 6
# A field tells an area if nearly every value that repeats has the same clients each time.
_NEARLY_ALL = 0.9
# Households and buildings often have equal counts.
_FEWEST_CLIENTS = 10


def id_fields(sheet: Sheet, areas: Places, chosen: int | None, monitor: Monitor) -> dict[str, Labels]:
    """The `chosen` field, or else those that may tell areas apart: by their names, or as the first texts."""
    if chosen is not None:
        unique = len(set(areas.ids)) == len(areas)
        return {
            sheet.header[chosen]: Labels(areas.ids, np.arange(len(areas)))
            if unique
            else sheet.labels(chosen, monitor)
        }
    keys = map(name_key, sheet.header)
    columns = [index for index, key in enumerate(keys) if _ID_NAME.search(key) and key not in _ROW_NUMBERS]
    found = {sheet.header[column]: sheet.labels(column, monitor) for column in columns[:_MOST_ID_FIELDS]}
    for column, title in enumerate(sheet.header[:2]):
        if title not in found and not is_figure(sheet.cells(column).at(0)):
            labels = sheet.labels(column, monitor)
            if 2 * len(labels.distinct) >= len(sheet):
                found[title] = labels
    return found


def first_rows(areas: Places, fields: dict[str, Labels], by_id: bool) -> tuple[Ints, str]:
    """The first row of each row's area, and what they have in common. `by_id` trusts the one field."""
    own = np.arange(len(areas))
    varied = areas.clients.min() < areas.clients.max()
    for what, codes, is_own_id in _keys(areas, fields):
        _, firsts, group = np.unique(codes, return_index=True, return_inverse=True)
        first = firsts[group]
        repeats = first != own
        alike = repeats & (areas.clients == areas.clients[first])
        if (by_id and alike.any()) or (
            (varied or is_own_id) and _is_telling(areas.clients, first, repeats, alike)
        ):
            return np.where(alike, first, own), what
        by_id = False
    return own, ""


def _keys(areas: Places, fields: dict[str, Labels]) -> Iterator[tuple[str, Ints, bool]]:
    for title, labels in fields.items():
        codes = labels.codes
        if "" in labels.distinct:
            codes = np.where(codes == labels.distinct.index(""), -1 - np.arange(len(codes)), codes)
        yield f'"{title}"', codes, _OWN_ID.fullmatch(name_key(title)) is not None
    yield "position", areas.spots, False


def _is_telling(clients: Floats, first: Ints, repeats: Mask, alike: Mask) -> bool:
    peopled = np.maximum(clients, clients[first]) >= _FEWEST_CLIENTS
    return bool((alike & peopled).sum() >= _NEARLY_ALL * (repeats & peopled).sum() > 0)


def report_repeats(areas: Places, first: Ints, what: str, monitor: Monitor) -> None:
    again = np.flatnonzero((first != np.arange(len(areas))) & (areas.clients > 0))
    if len(again):
        monitor.warn(
            "repeated_areas",
            f'Layer "{areas.layer}": {count(areas.clients[again].sum(), "client")} may be counted twice, '
            f"since {count(len(again), 'row repeats', 'rows repeat')} the {what} and the clients of an "
            f"earlier row ({some([areas.ids[row] for row in again], 3)}). If they are parts or duplicates "
            f"of one area, {COUNT_ONCE}.",
            areas.culprits(again, f"Repeats the {what} and the clients of an earlier row"),
        )


def report_years(sheet: Sheet, areas: Places, fields: dict[str, Labels], monitor: Monitor) -> None:
    """A table in long form has every area once for each year."""
    column = next((n for n, title in enumerate(sheet.header) if _YEAR.fullmatch(name_key(title))), None)
    if column is None:
        return
    years = sheet.labels(column, monitor)
    for _, codes, _ in _keys(areas, fields):
        with_year = codes.astype(np.int64) * len(years.distinct) + years.codes
        if len(np.unique(with_year)) >= max(1.5 * len(np.unique(codes)), _NEARLY_ALL * len(areas) / 3):
            monitor.warn(
                "several_years",
                f'Layer "{areas.layer}" seems to list its areas once for each "{sheet.header[column]}" '
                f"({some(years.distinct, 3)}), so people are counted twice or more. Filter it to one.",
            )
            return
