"""Tie the pairs of a cost table to the areas and sites, and catch tables that do not belong to them."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...base.arrays import Ints, Mask
from ...base.errors import InputError
from ...base.monitor import Monitor
from ...base.notice import Notice, quoted, say, sentences, tr
from ...inputs.place_checks import tally
from ...inputs.places import Places
from ...inputs.tables.ids import NO_MATCH, IdMatcher, Labels, id_text
from ...inputs.tables.sheet import Sheet
from ..costs import CostMatrix
from .layouts import Pairs

_CLEAR_FIT = 0.9
_FEW = 0.5


@dataclass(frozen=True, eq=False)
class Side:
    """The places at one end of a cost: their `noun`, and the `parameter` that sets their id field."""

    places: Places
    noun: str
    parameter: str
    matcher: IdMatcher

    @classmethod
    def of(cls, places: Places, noun: str, parameter: str) -> Side:
        return cls(places, noun, parameter, IdMatcher(places.ids, places.layer))


def match_pairs(
    sheet: Sheet, pairs: Pairs, origins: Side, destinations: Side, monitor: Monitor
) -> CostMatrix:
    if origins is not destinations:
        pairs = _right_way_round(sheet, pairs, origins, destinations, monitor)
    sides = ((pairs.origins, origins, "origin"), (pairs.destinations, destinations, "destination"))
    found = [_rows(sheet, labels, side, role, monitor) for labels, side, role in sides]
    rows, columns = (places[labels.codes] for places, (labels, *_) in zip(found, sides))
    kept = np.flatnonzero((rows != NO_MATCH) & (columns != NO_MATCH))
    shape = (len(origins.places), len(destinations.places))
    keys = rows[kept] * shape[1] + columns[kept]
    monitor.check()
    if (keys[1:] <= keys[:-1]).any():
        order = np.argsort(keys, kind="stable")
        kept, keys = kept[order], keys[order]
        _refuse_conflicts(sheet, pairs, kept, np.flatnonzero(keys[1:] == keys[:-1]))
    monitor.check()
    matrix = CostMatrix.from_pairs(shape, rows[kept], columns[kept], pairs.values[kept])
    blank = kept[~np.isfinite(pairs.values[kept])]
    if len(blank):
        monitor.info(
            tr(
                'Travel table "{table}": {n} pair with a blank, infinite or coded trip, taken as having no '
                "route (the first is in {row}).",
                'Travel table "{table}": {n} pairs with a blank, infinite or coded trip, taken as having no '
                "route (the first is in {row}).",
                table=sheet.name,
                n=len(blank),
                row=sheet.row_name(pairs.rows[blank].min()),
            )
        )
    if origins is destinations:
        _report_absent(sheet, np.r_[matrix.origins, matrix.destinations], origins, monitor)
    elif len(matrix):
        _report_absent(sheet, matrix.origins, origins, monitor)
        _report_absent(sheet, matrix.destinations, destinations, monitor)
    return matrix


def _right_way_round(sheet: Sheet, pairs: Pairs, areas: Side, sites: Side, monitor: Monitor) -> Pairs:
    first, second = pairs.origins.distinct, pairs.destinations.distinct
    straight = areas.matcher.matches(first) + sites.matcher.matches(second)
    if straight == len(first) + len(second):
        return pairs
    swapped = sites.matcher.matches(first) + areas.matcher.matches(second)
    if swapped <= straight:
        return pairs
    # Areas and sites that are both numbered from 1 match in part either way round.
    if swapped < _CLEAR_FIT * (len(first) + len(second)) and 4 * straight > swapped:
        monitor.warn(
            "swapped_columns",
            say(
                'Travel table "{table}": more ids would match if origins and destinations were swapped. It '
                "was read as it is. Check MATRIX_ORIGIN and MATRIX_DESTINATION.",
                table=sheet.name,
            ),
        )
        return pairs
    monitor.warn(
        "swapped_columns",
        say(
            'Travel table "{table}" has sites as its origins and areas as its destinations, so the two were '
            "swapped. If its trips are from the sites, they may differ from those of the clients' trips.",
            table=sheet.name,
        ),
    )
    return replace(pairs, origins=pairs.destinations, destinations=pairs.origins)


def _rows(sheet: Sheet, labels: Labels, side: Side, role: str, monitor: Monitor) -> Ints:
    """The place of each distinct id."""
    places = side.places
    rows = side.matcher.rows(labels.distinct)
    monitor.check()
    unknown = [labels.distinct[code] for code in np.flatnonzero(rows == NO_MATCH)]
    if not unknown:
        return rows
    absent = _absent(rows, places)
    matched = len(places) - absent.sum()
    figures = {
        "table": sheet.name,
        "layer": places.layer,
        "parameter": side.parameter,
        "unknown": quoted(unknown, 3),
    }
    if matched < _FEW * min(len(rows), len(places)):
        raise InputError(
            say(
                'Travel table "{table}": only {matched} of its {ids} match those of layer "{layer}". The '
                "table has {unknown}, and the layer has {absent}. Set {parameter} to the field that the "
                "table was made with, and check {column}.",
                matched=matched,
                ids=_ids(len(rows), role),
                absent=quoted([places.ids[row] for row in np.flatnonzero(absent)], 3),
                column=f"MATRIX_{role.upper()}",
                **figures,
            )
        )
    if _off_by_one(places, unknown, absent):
        raise InputError(
            say(
                'Travel table "{table}": its ids and the feature ids of layer "{layer}" are both row '
                "numbers, but one starts from 0 and the other from 1. Set {parameter} to the field that the "
                "table was made with.",
                **figures,
            )
        )
    monitor.warn(
        "unknown_ids",
        say(
            'Travel table "{table}": {ids} not among those of layer "{layer}" ({unknown}). Their trips were '
            "left out, which is right if you are planning for part of its region.",
            ids=_ids(len(unknown), role),
            **figures,
        ),
    )
    return rows


def _ids(n: int, role: str) -> Notice:
    return (
        say("{n} origin id", "{n} origin ids", n=n)
        if role == "origin"
        else say("{n} destination id", "{n} destination ids", n=n)
    )


def _absent(rows: Ints, places: Places) -> Mask:
    return np.bincount(rows[rows != NO_MATCH], minlength=len(places)) == 0


def _off_by_one(places: Places, unknown: list[str], absent: Mask) -> bool:
    """A shapefile numbers its features from 0, and most other layers from 1."""
    size = len(places)
    for start, stray, missing in ((0, size, 0), (1, 0, size - 1)):
        if (
            unknown == [str(stray)]
            and absent[missing]
            and places.ids == tuple(map(str, range(start, start + size)))
        ):
            return bool((places.feature_ids == np.arange(start, start + size)).all())
    return False


def _refuse_conflicts(sheet: Sheet, pairs: Pairs, ordered: Ints, repeats: Ints) -> None:
    first, second = ordered[repeats], ordered[repeats + 1]
    costs = np.nan_to_num(pairs.values[np.stack([first, second])], nan=np.inf, posinf=np.inf)
    conflicts = np.flatnonzero(~np.isclose(costs[0], costs[1], rtol=1e-9, atol=0))
    if len(conflicts):
        one, other = first[conflicts[0]], second[conflicts[0]]
        origin, destination = (each.distinct[each.codes[one]] for each in (pairs.origins, pairs.destinations))
        said = [
            say("{cost:.10g} in {row}", cost=pairs.values[pair], row=sheet.row_name(pairs.rows[pair]))
            if np.isfinite(pairs.values[pair])
            else say("no route in {row}", row=sheet.row_name(pairs.rows[pair]))
            for pair in (one, other)
        ]
        cells = {
            title: [sheet.cells(n).at(pairs.rows[each]) for each in (one, other)]
            for n, title in enumerate(sheet.header[:30])
            if n not in pairs.columns
        }
        differing = [title for title, both in cells.items() if id_text(both[0]) != id_text(both[1])]
        raise InputError(
            sentences(
                say(
                    'Travel table "{table}" repeats the pair "{origin}" to "{destination}" with different '
                    "trips: {costs:and} ({n} such repeat in all).",
                    'Travel table "{table}" repeats the pair "{origin}" to "{destination}" with different '
                    "trips: {costs:and} ({n} such repeats in all).",
                    table=sheet.name,
                    origin=origin,
                    destination=destination,
                    costs=said,
                    n=len(conflicts),
                ),
                say("The two rows also differ in {fields}.", fields=quoted(differing)) if differing else None,
                say("Keep one row for each pair."),
            )
        )


def _report_absent(sheet: Sheet, rows: Ints, side: Side, monitor: Monitor) -> None:
    absent = _absent(rows, side.places)
    if absent.any():
        monitor.warn(
            "not_in_table",
            say(
                'Travel table "{table}" has no trips for {places} of layer "{layer}", so no trip is known. '
                "If they are not beyond its cut-off, check their ids or make the table again.",
                table=sheet.name,
                places=tally(side.places, absent, side.noun),
                layer=side.places.layer,
            ),
            side.places.culprits(
                np.flatnonzero(absent), say('Not in the travel table "{table}"', table=sheet.name)
            ),
        )
