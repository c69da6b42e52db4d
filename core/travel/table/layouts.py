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
from ...base.words import some
from ...inputs.tables.cells import BLOCK_CELLS, Cells
from ...inputs.tables.ids import IdMatcher, Labels
from ...inputs.tables.sheet import POSITIONAL_NAME, Sheet, name_key

ORIGIN, DESTINATION, COST = "origin_id", "destination_id", "total_cost"
SECONDS_OR_METRES = "seconds or metres"
QNEAT3, ARCGIS, VALHALLA = "QNEAT3", "ArcGIS", "the Valhalla plugin"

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
    description: str
    unit: str = ""
    program: str = ""


def read_pairs(
    sheet: Sheet, fields: CostFields, origins: IdMatcher, destinations: IdMatcher, monitor: Monitor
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
        return _wide_pairs(sheet, fields, origins, destinations, monitor)
    column, unit, program = cost
    require_pairs(len(sheet))
    first, second, origin_name, destination_name = (
        options[0] if len(options) == 1 else max(options, key=lambda option: fit(*option[:2]))
    )
    if program == ARCGIS and name_key(origin_name) == name_key(ORIGIN):
        monitor.warn(
            "analysis_ids",
            f'Layer "{sheet.name}": ArcGIS numbers "{origin_name}" and "{destination_name}" by itself, in '
            "the order of loading. Check that they are your ids, or load the points with their ids as Name.",
        )
    description = (
        f'origins in "{origin_name}", destinations in "{destination_name}", costs in "{sheet.header[column]}"'
    )
    values = sheet.number_columns([column], monitor, signed=True)
    return Pairs(first, second, values, np.arange(len(sheet)), [column], description, unit, program)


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
    r5 = [("travel_time", "minutes", "r5")] if sheet.find("from_id") is not None else []
    times, distances = (*_TIMES[:3], *r5, *_TIMES[3:]), _DISTANCES
    if all(sheet.find(name) is not None for name in ("provider", "profile", "source", "target")):
        times = (("duration", "seconds", VALHALLA), *times)
        distances = (("distance", "metres", VALHALLA), *distances)
    known = (
        *own,
        *((*distances, *times) if fields.prefer_distance else (*times, *distances)),
        ("cost", "", ""),
        ("agg_cost", "", "pgRouting"),
    )
    chosen = _chosen(sheet, fields.cost, COST, "MATRIX_COST")
    for name, unit, program in known:
        column = sheet.find(name)
        if column is not None and chosen in (None, column):
            return column, unit or _unit_in_name(sheet.header[column]), program
    if chosen is None:
        named = [index for index, title in enumerate(sheet.header) if _unit_in_name(title)]
        chosen = named[0] if len(named) == 1 else None
    return None if chosen is None else (chosen, _unit_in_name(sheet.header[chosen]), "")


def _unit_in_name(title: str) -> str:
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
        (
            sheet.find(first) if origin is None else origin,
            sheet.find(second) if destination is None else destination,
        )
        for first, second in _ID_NAMES
    )
    for first, second in dict.fromkeys(found):
        if first is not None and second is not None and first != second:
            yield (
                sheet.labels(first, monitor),
                sheet.labels(second, monitor),
                sheet.header[first],
                sheet.header[second],
            )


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
    sheet: Sheet, fields: CostFields, origins: IdMatcher, destinations: IdMatcher, monitor: Monitor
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
            f'Layer "{sheet.name}" is not a cost table that CareSites knows. Its fields are '
            f"{some(titles, 12)}. Set MATRIX_ORIGIN, MATRIX_DESTINATION and MATRIX_COST to the fields with "
            f'the area id, the site id and the cost, or name them "{ORIGIN}", "{DESTINATION}" and "{COST}". '
            "A wide matrix needs the site ids as its column names."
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
    return Pairs(
        Labels(down.distinct, np.tile(down.codes, len(columns))),
        across,
        sheet.number_columns(columns, monitor, signed=True),
        np.tile(np.arange(len(sheet), dtype=np.int32), len(columns)),
        columns,
        f'a wide matrix with the ids of its rows in "{titles[key]}"',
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
