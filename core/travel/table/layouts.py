"""Which columns of a cost table hold what, as CareSites and other programs write them."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...base.arrays import Floats, Ints
from ...base.errors import InputError
from ...base.limits import require_pairs
from ...base.monitor import Monitor
from ...base.notice import Notice, Remedy, quoted, say
from ...inputs.tables.amounts import costs_with_units
from ...inputs.tables.cells import BLOCK_CELLS, Cells
from ...inputs.tables.ids import IdMatcher, Labels
from ...inputs.tables.sheet import POSITIONAL_NAME, Sheet, name_key

ORIGIN, DESTINATION, COST = "origin_id", "destination_id", "total_cost"
SECONDS_OR_METRES = "seconds or metres"
QNEAT3, ARCGIS, VALHALLA = "QNEAT3", "ArcGIS", "Valhalla"

_ID_NAMES = (
    ("OriginName", "DestinationName"),
    ("OriginOID", "DestinationOID"),
    (ORIGIN, DESTINATION),
    ("from_id", "to_id"),
    ("InputID", "TargetID"),
    ("area_id", "site_id"),
    ("source_id", "target_id"),
    ("start_vid", "end_vid"),
    ("origin", "destination"),
    ("from", "to"),
    ("source", "target"),
    ("area", "site"),
    ("fromPlace", "toPlace"),
)
# Name, unit and program, in the order of preference.
_TIMES = (
    ("DURATION_H", "hours", "ORS Tools"),
    *((name, "minutes", "r5") for name in ("travel_time_p50", "travel_time_p050")),
    *(
        (f"Total_{name}", "minutes", ARCGIS)
        for name in ("TravelTime", "Minutes", "WalkTime", "TruckTravelTime")
    ),
    ("Total_Time", "", ARCGIS),
    ("total_duration", "", ""),
    *((name, "", "") for name in ("travel_time", "minutes", "duration", "time")),
)
_DISTANCES: tuple[tuple[str, str, str], ...] = (
    ("DIST_KM", "km", "ORS Tools"),
    ("Total_Kilometers", "km", ARCGIS),
    ("Total_Miles", "miles", ARCGIS),
    *((f"Total_{name}", "", ARCGIS) for name in ("Distance", "Length")),
    *((name, "", "") for name in ("km", "distance")),
)
_UNIT_WORDS = {
    "minutes": "min|mins|minutes",
    "seconds": "s|sec|secs|seconds",
    "hours": "h|hrs|hours",
    "km": "km|kilometres|kilometers",
    "metres": "m|metres|meters",
    "miles": "mi|miles",
}
# Fields that hold a moment, or only a part of a trip.
_TIME_WORD, _DISTANCE_WORD = re.compile("time|duration|dur[eé]e|tiempo|temps"), re.compile("dist|length")
_PART_OF_A_TRIP = re.compile(
    "depart|arriv|start|end|wait|access|egress|transfer|ride|stamp|date|zone|day|straight|euclid"
)
_ROW_COUNTERS = ("fid", "objectid", "oid")


@dataclass(frozen=True)
class CostFields:
    """The fields that the user chose. One that is empty or has its default name is looked for.

    `no_route` are the codes for no route, or None to recognise them. `drop_impossible` leaves out the costs
    that are too low for the distance.
    """

    origin: str = ""
    destination: str = ""
    cost: str = ""
    prefer_distance: bool = False
    no_route: tuple[float, ...] | None = None
    drop_impossible: bool = False

    @property
    def likely_names(self) -> list[str]:
        known = [
            *(name for pair in _ID_NAMES for name in pair),
            COST,
            *(name for name, *_ in _TIMES + _DISTANCES),
        ]
        return [self.origin, self.destination, self.cost, *known]

    def present_in(self, sheet: Sheet) -> CostFields:
        """For a second table, which may have other names for its fields."""
        if sheet.find(self.origin) is not None and sheet.find(self.destination) is not None:
            return self
        return replace(
            self, origin="", destination="", cost="" if sheet.find(self.cost) is None else self.cost
        )


@dataclass(frozen=True, eq=False)
class Pairs:
    """A table's cells as pairs of ids. `rows` index the sheet. `unit` and `program` are empty if unknown.

    `values` are those of the sheet's `columns` as they are written, codes and negative numbers included.
    """

    origins: Labels
    destinations: Labels
    values: Floats
    rows: Ints
    columns: Sequence[int]
    description: Notice
    unit: str = ""
    program: str = ""


def read_pairs(
    sheet: Sheet,
    fields: CostFields,
    origins: IdMatcher,
    destinations: IdMatcher,
    scale: float,
    monitor: Monitor,
) -> Pairs:
    """The ids that are expected settle which columns hold them, where the names leave a choice."""

    def fit(first: Labels, second: Labels) -> float:
        straight = origins.matches(first.distinct) + destinations.matches(second.distinct)
        swapped = origins.matches(second.distinct) + destinations.matches(first.distinct)
        # Capped, so that row numbers which match by chance do not beat names that mostly match.
        return min(max(straight, swapped) / (len(first.distinct) + len(second.distinct)), 0.5)

    cost = _cost_column(sheet, fields)
    options = list(_id_columns(sheet, fields, cost is not None and cost[2] == ARCGIS, destinations, monitor))
    if cost is None or not options:
        return _wide_pairs(sheet, fields, origins, destinations, scale, monitor)
    column, unit, program = cost
    require_pairs(len(sheet))
    first, second, origin_name, destination_name = (
        options[0] if len(options) == 1 else max(options, key=lambda option: fit(*option[:2]))
    )
    if program == ARCGIS and name_key(origin_name) == name_key(ORIGIN):
        monitor.warn(
            "analysis_ids",
            say(
                'Layer "{layer}": ArcGIS numbers "{origin}" and "{destination}" by itself, in the order of '
                "loading. Check that they are your ids, or load the points with their ids as Name.",
                layer=sheet.name,
                origin=origin_name,
                destination=destination_name,
            ),
        )
    _report_rivals(sheet, fields, column, monitor)
    description = say(
        'origins in "{origin}", destinations in "{destination}", trips in "{cost}"',
        origin=origin_name,
        destination=destination_name,
        cost=sheet.header[column],
    )
    values, own_unit = cost_values(sheet, [column], scale, monitor)
    first, second = _filled_down(first, second), _filled_down(second, first)
    return Pairs(
        first, second, values, np.arange(len(sheet)), [column], description, own_unit or unit, program
    )


def cost_values(sheet: Sheet, columns: list[int], scale: float, monitor: Monitor) -> tuple[Floats, str]:
    """With the unit, if the cells themselves state it."""
    try:
        return sheet.number_columns(columns, monitor, signed=True), ""
    except InputError:
        found = costs_with_units(sheet, columns, scale, monitor)
        if found is None:
            raise
        return found


def _filled_down(ids: Labels, others: Labels) -> Labels:
    """Merged cells and pivot tables give an id only in the first of its rows."""
    if "" not in ids.distinct:
        return ids
    blank = ids.distinct.index("")
    codes = ids.codes[np.maximum.accumulate(np.arange(len(ids.codes)) * (ids.codes != blank))]
    is_grouped = np.count_nonzero(ids.codes != blank) == len(ids.distinct) - 1 and ids.codes[0] != blank
    if not is_grouped or len(np.unique(codes.astype(np.int64) * len(others.distinct) + others.codes)) < len(
        codes
    ):
        return ids
    return Labels(ids.distinct[:blank] + ids.distinct[blank + 1 :], codes - (codes > blank))


def _report_rivals(sheet: Sheet, fields: CostFields, column: int, monitor: Monitor) -> None:
    """A shapefile may have cut the names of several costs to the same start."""
    title = sheet.header[column]
    rivals = [sheet.header[each] for each in sheet.shortened(f"{title}_and_more") if each != column]
    if rivals and fields.cost in ("", COST):
        monitor.warn(
            "shortened_names",
            say(
                'Travel table "{table}" has shortened field names. The trips were read from "{field}", but '
                "may be in {others}. Choose the right one (MATRIX_COST).",
                table=sheet.name,
                field=title,
                others=quoted(rivals),
            ).offering(
                *(
                    Remedy(say('Use "{field}"', field=each), {"MATRIX_COST": each})
                    for each in (*rivals, title)
                )
            ),
        )


def _chosen(sheet: Sheet, name: str, default: str, parameter: str) -> int | None:
    return None if name in ("", default) else sheet.column(name, parameter)


def _cost_column(sheet: Sheet, fields: CostFields) -> tuple[int, str, str] | None:
    """Its index, its unit and the program that wrote it."""
    from_qneat3 = sheet.find("network_cost") is not None
    own = (
        [(name, SECONDS_OR_METRES, QNEAT3) for name in (COST, "network_cost")]
        if from_qneat3
        else [(COST, "", "")]
    )
    r5 = [
        (name, "minutes", "r5")
        for name in ("total_duration", "total_time", "travel_time")
        if sheet.find("from_id") is not None
    ]
    times, distances = (*_TIMES[:3], *r5, *_TIMES[3:]), _DISTANCES
    if all(sheet.find(name) is not None for name in ("provider", "profile", "source", "target")):
        times = (("duration", "seconds", VALHALLA), *times)
        distances = (("distance", "metres", VALHALLA), *distances)
    if r5 and sheet.find("segment") is not None:
        distances = (("total_distance", "metres", "r5"), ("distance", "metres", "r5"), *distances)
    # A field of the kind that is asked for, under a name of its own, is better than one of the other kind.
    word, units = (
        (_DISTANCE_WORD, ("km", "metres", "miles"))
        if fields.prefer_distance
        else (_TIME_WORD, ("minutes", "seconds", "hours"))
    )
    wholes = [title for title in sheet.header if not _PART_OF_A_TRIP.search(title.lower())]
    unlisted = [
        (title, "", "") for title in wholes if word.search(title.lower()) or unit_in_name(title) in units
    ]
    first, second = (distances, times) if fields.prefer_distance else (times, distances)
    known = (
        *own,
        *first,
        *(unlisted if len(unlisted) == 1 and sheet.find("cost") is None else ()),
        *second,
        ("cost", "", ""),
        ("agg_cost", "", "pgRouting"),
    )
    chosen = _chosen(sheet, fields.cost, COST, "MATRIX_COST")
    is_long = any(sheet.find(second) is not None for _, second in _ID_NAMES)
    if (
        chosen is None
        and is_long
        and len(unlisted) > 1
        and sheet.find(*(name for name, *_ in (*own, *first))) is None
    ):
        names = [name for name, *_ in unlisted]
        raise InputError(
            say(
                'Travel table "{table}" has several fields of trips: {fields}. Choose one (MATRIX_COST).',
                table=sheet.name,
                fields=quoted(names),
            ).offering(
                *(Remedy(say('Use "{field}"', field=each), {"MATRIX_COST": each}) for each in names[:4])
            )
        )
    for name, unit, program in known:
        column = sheet.find(name)
        if column is not None and chosen in (None, column):
            return column, unit or unit_in_name(sheet.header[column]), program
    if chosen is None:
        named = [index for index, title in enumerate(sheet.header) if unit_in_name(title)]
        chosen = named[0] if len(named) == 1 else None
    return None if chosen is None else (chosen, unit_in_name(sheet.header[chosen]), "")


def unit_in_name(title: str) -> str:
    """The unit that ends a name such as "drive_min" or "Distance (km)"."""
    if re.fullmatch(r"travel_time_p\d+", title, re.IGNORECASE):
        return "minutes"
    words = re.findall(r"[^\W\d_]+", title.lower())
    if not words or (len(words) == 1 and len(words[0]) == 1):
        return ""
    return next((unit for unit, spellings in _UNIT_WORDS.items() if words[-1] in spellings.split("|")), "")


def _id_columns(
    sheet: Sheet, fields: CostFields, from_arcgis: bool, destinations: IdMatcher, monitor: Monitor
) -> Iterator[tuple[Labels, Labels, str, str]]:
    """Each pair of columns that may hold the ids, with their names, the likeliest first."""
    origin = _chosen(sheet, fields.origin, ORIGIN, "MATRIX_ORIGIN")
    destination = _chosen(sheet, fields.destination, DESTINATION, "MATRIX_DESTINATION")
    both = sheet.find("Name") if from_arcgis and origin is None and destination is None else None
    if both is not None:
        yield *_split_names(sheet.texts(both), destinations, monitor), sheet.header[both], sheet.header[both]
    found = (
        (start, _partner(sheet, start, second) if destination is None else destination)
        for first, second in _ID_NAMES
        for start in [sheet.find(first) if origin is None else origin]
    )
    for first, second in dict.fromkeys(found):
        if first is not None and second is not None and first != second:
            yield (
                sheet.labels(first, monitor),
                sheet.labels(second, monitor),
                sheet.header[first],
                sheet.header[second],
            )


def _partner(sheet: Sheet, origin: int | None, name: str) -> int | None:
    """Of the fields that a shapefile cut to one name, the destination's is the first after the origin's."""
    after = [each for each in sheet.shortened(name) if origin is not None and each > origin]
    if origin is None or not after:
        return sheet.find(name)
    is_text = isinstance(sheet.cells(origin).at(0), str)
    return min(after, key=lambda each: isinstance(sheet.cells(each).at(0), str) != is_text)


def _split_names(names: list[str], destinations: IdMatcher, monitor: Monitor) -> tuple[Labels, Labels]:
    """ArcGIS calls a line "origin - destination", and either name may hold a dash of its own."""

    def split(name: str) -> tuple[str, str]:
        parts = name.split(" - ")
        cuts = (cut for cut in range(1, len(parts)) if destinations.matches([" - ".join(parts[cut:])]))
        cut = 1 if len(parts) < 3 else next(cuts, len(parts) - 1)
        return " - ".join(parts[:cut]), " - ".join(parts[cut:])

    first, second = Cells(), Cells()
    for start in range(0, len(names), BLOCK_CELLS):
        monitor.check()
        for cells, halves in zip((first, second), zip(*map(split, names[start : start + BLOCK_CELLS]))):
            cells.extend(halves)
    return Labels.of(first.lists(), monitor), Labels.of(second.lists(), monitor)


def _wide_pairs(
    sheet: Sheet,
    fields: CostFields,
    origins: IdMatcher,
    destinations: IdMatcher,
    scale: float,
    monitor: Monitor,
) -> Pairs:
    """A row for each origin and a column for each destination, or the other way round."""
    titles = sheet.header
    matched = [
        index
        for index, title in enumerate(titles)
        if destinations.matches([title]) + origins.matches([title])
    ]
    key = _chosen(sheet, fields.origin, ORIGIN, "MATRIX_ORIGIN")
    if key is None and matched:
        key = _key_column(sheet, matched, origins, destinations, monitor)
    if key is None or not set(matched) - {key}:
        raise InputError(
            say(
                'Layer "{layer}" is not a travel table that CareSites knows. Its fields are {fields}. Set '
                "MATRIX_ORIGIN, MATRIX_DESTINATION and MATRIX_COST to the fields with the area id, the site "
                'id and the trip, or name them "origin_id", "destination_id" and "total_cost". A wide table '
                "needs the site ids as its column names.",
                layer=sheet.name,
                fields=quoted(titles, 12),
            )
        )
    columns = [index for index in matched if index != key]
    others = sorted(set(range(key + 1, len(titles))) - set(columns))
    unknown = [titles[index] for index in others if not POSITIONAL_NAME.fullmatch(titles[index])]
    require_pairs(len(sheet) * len(columns))
    down = sheet.labels(key, monitor)
    across = Labels(
        (*(titles[index] for index in columns), *unknown),
        np.repeat(np.arange(len(columns), dtype=np.int32), len(sheet)),
    )
    values, unit = cost_values(sheet, columns, scale, monitor)
    return Pairs(
        Labels(down.distinct, np.tile(down.codes, len(columns))),
        across,
        values,
        np.tile(np.arange(len(sheet), dtype=np.int32), len(columns)),
        columns,
        say('a wide table with the ids of its rows in "{field}"', field=titles[key]),
        unit,
    )


def _key_column(
    sheet: Sheet, matched: list[int], origins: IdMatcher, destinations: IdMatcher, monitor: Monitor
) -> int:
    """The column of a wide matrix that holds the ids of its rows."""

    def fit(index: int) -> tuple[bool, int, bool]:
        ids, title = sheet.labels(index, monitor).distinct, sheet.header[index]
        matches = max(origins.matches(ids), destinations.matches(ids))
        # A row counter, often unnamed, may match numeric ids by chance.
        return (
            matches > 0 and name_key(title) not in _ROW_COUNTERS,
            matches,
            not POSITIONAL_NAME.fullmatch(title),
        )

    others = sorted(set(range(len(sheet.header))) - set(matched))
    leading = [index for index in others[:5] if index < matched[0]]
    return max(leading or others[-5:], key=fit, default=0)
