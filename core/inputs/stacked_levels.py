"""A table that lists the whole region once for each level, with nothing to say which area is in which."""

from __future__ import annotations

import re
from collections.abc import Iterator

import numpy as np

from ..base.arrays import Ints, totals
from ..base.monitor import Monitor
from ..base.notice import Remedy, say
from .places import Places
from .row_filters import field_reference, keeping, narrowed
from .tables.ids import Labels
from .tables.sheet import Sheet, name_key

_LEVEL_NAME = re.compile(r"level$|^(sumlev|niveau|nivel|ebene|geography|geo(graphy)?type|areatype)$")
_BRITISH_CODE = re.compile(r"[EWSNK]\d{8}")  # whose first three signs give the kind of area
_MOST_LEVELS = 12
_ROUNDING = 0.002


def report_levels(sheet: Sheet, areas: Places, ids: dict[str, Labels], monitor: Monitor) -> None:
    for title, names, codes, is_prefix in _groupings(sheet, ids, monitor):
        if not 1 < len(names) <= _MOST_LEVELS:
            continue
        sums, rows = totals(codes, areas.clients, len(names)), np.bincount(codes, minlength=len(names))
        whole = np.flatnonzero(sums >= (1 - _ROUNDING) * sums.max())
        coarse, fine = whole[rows[whole].argmin()], whole[rows[whole].argmax()]
        if rows[fine] >= 2 * rows[coarse]:
            level = f"left({field_reference(title)}, 3) = '{names[fine]}'"
            remedy = (
                Remedy(
                    say('Keep only the rows for "{value}"', value=names[fine]),
                    {"DEMAND_FILTER": narrowed(sheet, level)},
                )
                if is_prefix
                else keeping(sheet, sheet.header.index(title), names[fine])
            )
            monitor.warn(
                "several_levels",
                say(
                    'Layer "{layer}" seems to hold areas and the totals that they are nested in. By '
                    '"{field}", "{coarse}" and "{fine}" each add up to {clients:count} clients, who are '
                    'counted twice or more. Filter the layer to one level, such as "{fine}" (DEMAND_FILTER).',
                    layer=areas.layer,
                    field=title,
                    coarse=names[coarse],
                    fine=names[fine],
                    clients=sums[fine],
                ).offering(remedy),
            )
            return


def _groupings(
    sheet: Sheet, ids: dict[str, Labels], monitor: Monitor
) -> Iterator[tuple[str, tuple[str, ...], Ints, bool]]:
    for column, title in enumerate(sheet.header):
        if _LEVEL_NAME.search(name_key(title)):
            labels = sheet.labels(column, monitor)
            yield title, tuple(labels.distinct), labels.codes, False
    for title, labels in ids.items():
        if all(map(_BRITISH_CODE.fullmatch, labels.distinct)):
            kinds, codes = np.unique(np.array(labels.distinct, dtype="U3"), return_inverse=True)
            yield title, tuple(kinds.tolist()), codes[labels.codes], True
