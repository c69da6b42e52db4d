"""Areas that have several rows, each with all of the area's people."""

from __future__ import annotations

import re
from collections.abc import Iterator

import numpy as np

from ..base.arrays import Floats, Ints, Mask
from ..base.monitor import Monitor
from ..base.notice import Remedy, Words, clients, quoted, say
from .places import Places
from .tables.ids import Labels
from .tables.numbers import is_figure
from .tables.sheet import Sheet, name_key

COUNT_ONCE = Remedy(say("Count their people once"), {"REPEATED_AREAS": 1})

_ID_NAME = re.compile(
    r"(id|code|codigo|cd|key|name|nom|nombre|nome|naam|fips|tract|geo)\d*$"
    r"|^(cd|cod|cve|nuts|iris|[lm]soa|sa\d)"
)
_OWN_ID = re.compile(r"(geo|u)?id\d*|code")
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


def first_rows(areas: Places, fields: dict[str, Labels], by_id: bool) -> tuple[Ints, Words]:
    """The first row of each row's area, and what they have in common. `by_id` trusts the one field."""
    own = np.arange(len(areas))
    varied = areas.clients.min() < areas.clients.max()
    for what, codes, is_own_id in area_keys(areas, fields):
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


def area_keys(areas: Places, fields: dict[str, Labels]) -> Iterator[tuple[Words, Ints, bool]]:
    """What may tell areas apart, its code in each row, and whether it is an area's own id."""
    for title, labels in fields.items():
        codes = labels.codes
        if "" in labels.distinct:
            codes = np.where(codes == labels.distinct.index(""), -1 - np.arange(len(codes)), codes)
        yield quoted([title]), codes, _OWN_ID.fullmatch(name_key(title)) is not None
    yield say("position"), areas.spots, False


def _is_telling(clients: Floats, first: Ints, repeats: Mask, alike: Mask) -> bool:
    peopled = np.maximum(clients, clients[first]) >= _FEWEST_CLIENTS
    return bool((alike & peopled).sum() >= _NEARLY_ALL * (repeats & peopled).sum() > 0)


def report_repeats(areas: Places, first: Ints, what: Words, monitor: Monitor) -> None:
    again = np.flatnonzero((first != np.arange(len(areas))) & (areas.clients > 0))
    if len(again):
        monitor.warn(
            "repeated_areas",
            say(
                'Layer "{layer}": {clients} may be counted twice, since {n} row repeats the {what} and the '
                "clients of an earlier row ({ids}). If they are parts or duplicates of one area, choose "
                '"Count their people once" for the repeated areas (REPEATED_AREAS).',
                'Layer "{layer}": {clients} may be counted twice, since {n} rows repeat the {what} and the '
                "clients of an earlier row ({ids}). If they are parts or duplicates of one area, choose "
                '"Count their people once" for the repeated areas (REPEATED_AREAS).',
                layer=areas.layer,
                clients=clients(areas.clients[again].sum()),
                n=len(again),
                what=what,
                ids=quoted([areas.ids[row] for row in again], 3),
            ).offering(COUNT_ONCE),
            areas.culprits(again, say("Repeats the {what} and the clients of an earlier row", what=what)),
        )
