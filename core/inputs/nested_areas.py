"""Areas that are the totals of others, as when a census table has regions among its districts.

Each finder gives every area's parent, which is the smallest area that holds it, or -1.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..base.arrays import Floats, Ints, totals
from ..base.monitor import Monitor
from ..base.notice import quoted, say
from .places import Places
from .repeated_areas import COUNT_ONCE
from .tables.grid import TOTAL_LABEL

# With fewer areas, one may well hold half of the clients.
_AREAS_FOR_A_TOTAL = 8
# Publishers round and perturb small counts, so a total differs a little from its parts.
_ROUNDING = 0.02
_LARGEST_TRIED = 12
_LONGEST_CODE = 24
_MOST_LEVELS = 7
_FEWEST_IN_A_SUBTOTAL = 50


def parents_by_code(codes: Sequence[str], clients: Floats) -> Ints:
    """Where a code begins those of its parts, with or without zeros to fill it up, and the clients add up."""
    for keys in (codes, [code.rstrip("0") for code in codes]):
        if not _any_large_total(keys, clients):
            continue
        rows = {keys[row]: row for row in np.argsort(clients, kind="stable").tolist()}
        lengths = sorted({len(key) for key in rows} - {0}, reverse=True)
        parents = np.array(
            [next((rows[key[:n]] for n in lengths if n < len(key) and key[:n] in rows), -1) for key in keys]
        )
        parts = _of_children(parents, np.ones(len(keys)))
        adds_up = (parts > 0) & (np.abs(_of_children(parents, clients) - clients) <= _ROUNDING * clients)
        if 2 * (adds_up & (parts > 1)).sum() > (parts > 1).sum():
            return np.where(adds_up[parents], parents, -1)
    return np.full(len(codes), -1)


def _any_large_total(keys: Sequence[str], clients: Floats) -> bool:
    """A quick look at the largest areas. Their people recur once for each level below them."""
    longest = min(max(map(len, keys)), _LONGEST_CODE)
    texts, largest = np.array(keys, dtype=f"U{longest}"), np.argsort(-clients)[:_LARGEST_TRIED].tolist()
    for length in {len(keys[row]) for row in largest} & set(range(1, longest)):
        starts = texts.astype(f"U{length}")
        for row in (row for row in largest if len(keys[row]) == length and clients[row] > 0):
            within = clients[starts == keys[row]]
            levels = within.sum() / clients[row] - 1
            if (
                len(within) > 2
                and levels < _MOST_LEVELS
                and abs(levels - round(levels)) < _ROUNDING * round(levels)
            ):
                return True
    return False


def parents_by_order(clients: Floats, order: Ints) -> Ints:
    """Where subtotals stand above or below their parts all through the table. A few would be chance."""
    parents = np.full(len(clients), -1)
    for step in (1, -1):
        rows = order[::step]
        while (level := _subtotals(clients[rows])) is not None:
            parents[rows[level >= 0]] = rows[level[level >= 0]]
            rows = rows[level < 0]
        if (parents >= 0).any():
            break
    return parents


def _subtotals(clients: Floats) -> Ints | None:
    """The parents of the lowest level, where each is followed by its parts."""
    sums = np.cumsum(clients)
    ends = np.minimum(np.searchsorted(sums, sums + clients - 1e-6), len(sums) - 1)
    fits = (np.abs(sums[ends] - sums - clients) < 1e-5) & (clients >= _FEWEST_IN_A_SUBTOTAL)
    if clients[fits].sum() < sums[-1] / 5:
        return None
    parents, free, several = np.full(len(clients), -1), 0, 0
    for row in np.flatnonzero(fits).tolist():
        if row >= free:
            parents[row + 1 : ends[row] + 1], free = row, ends[row] + 1
            several += ends[row] > row + 1
    # What is left must be nothing, or the totals of one or two further levels.
    levels = sums[-1] / max(clients[parents >= 0].sum(), 1e-9)
    return parents if several > 1 and abs(levels - round(levels)) < 1e-6 and levels < 4.5 else None


def with_total_row(areas: Places, parents: Ints) -> Ints:
    """A row for the whole region may stand anywhere, and under any code."""
    tops = np.flatnonzero(parents < 0)
    row = tops[areas.clients[tops].argmax()]
    most, rest = areas.clients[row], areas.clients[tops].sum() - areas.clients[row]
    telling = np.count_nonzero(areas.clients) >= _AREAS_FOR_A_TOTAL or TOTAL_LABEL.fullmatch(areas.ids[row])
    if telling and abs(most - rest) <= 0.002 * most:
        parents = np.where(parents < 0, row, parents)
        parents[row] = -1
    return parents


def without_parts(people: Floats, parents: Ints) -> Floats:
    """The people of each area who are in none of its parts."""
    return np.maximum(people - _of_children(parents, people), 0.0)


def _of_children(parents: Ints, values: Floats) -> Floats:
    return totals(parents[parents >= 0], values[parents >= 0], len(parents))


def report_nested(areas: Places, parents: Ints, monitor: Monitor) -> None:
    twice = areas.clients - without_parts(areas.clients, parents)
    rows = np.flatnonzero(twice)
    if (
        len(rows) == 1
        and (parents < 0).sum() == 1
        and twice[rows[0]] >= (1 - _ROUNDING) * areas.clients[rows[0]]
    ):
        monitor.warn(
            "total_row",
            say(
                'Layer "{layer}": area "{id}" has as many clients as all the others together '
                "({clients:count}). If it is a total, every client is counted twice: remove it, or choose "
                '"Count their people once" for the repeated areas (REPEATED_AREAS).',
                layer=areas.layer,
                id=areas.ids[rows[0]],
                clients=areas.clients[rows[0]],
            ).offering(COUNT_ONCE),
            areas.culprits(rows, say("Looks like the total of the other areas")),
        )
    elif len(rows):
        monitor.warn(
            "nested_areas",
            say(
                'Layer "{layer}": {clients:count} clients may be counted twice or more, since {n} area '
                "seems to be the total of others that are nested in it ({ids}). Filter the layer to one "
                'level, or choose "Count their people once" for the repeated areas (REPEATED_AREAS).',
                'Layer "{layer}": {clients:count} clients may be counted twice or more, since {n} areas '
                "seem to be the total of others that are nested in them ({ids}). Filter the layer to one "
                'level, or choose "Count their people once" for the repeated areas (REPEATED_AREAS).',
                layer=areas.layer,
                clients=twice.sum(),
                n=len(rows),
                ids=quoted([areas.ids[row] for row in rows], 3),
            ).offering(COUNT_ONCE),
            areas.culprits(rows, say("Holds other areas, whose clients it seems to count again")),
        )
