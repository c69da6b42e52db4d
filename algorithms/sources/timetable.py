"""The parameters for travel by public transport. A tool may read them beside another source of costs."""

from __future__ import annotations

from dataclasses import replace
from datetime import date, time
from pathlib import Path

from qgis.core import QgsProcessingParameterMultipleLayers
from qgis.PyQt.QtCore import QDate, QDateTime, QTime

from ...core.base.checks import require_number
from ...core.base.notice import tr
from ...core.travel.costs import CostSource
from ...core.travel.timetable.departure import Departure
from ...core.travel.timetable.source import USUAL_WINDOW, TimetableCosts
from ...core.travel.timetable.walks import USUAL_DETOUR, USUAL_WALK_MINUTES, Walking
from ...gis.base import compat
from ...gis.base.time_zones import utc_offset
from ...gis.travel.network.source import NetworkCosts, cache_folder
from .. import define
from ..define import Definition
from ..values import Values
from . import network


def definitions() -> list[Definition]:
    """The tool must also have the road network's parameters, from which the walks are read."""
    files = QgsProcessingParameterMultipleLayers(
        "TIMETABLE", tr("Public transport timetables (GTFS)"), compat.ANY_FILE, optional=True
    )
    return [
        define.described(
            files,
            tr(
                "One or more GTFS files, as ZIP files from the operators. People walk along the roads if you "
                "give some, and otherwise in straight lines."
            ),
        ),
        define.text(
            "DEPARTURE",
            tr("Day and time of setting out"),
            tr('Such as "2025-03-18 09:30". Empty is the busiest weekday of the timetables, at 10:00.'),
        ),
        *define.advanced(
            define.integer(
                "WINDOW",
                tr("Minutes over which people set out"),
                tr("A trip is the median of setting out at each of these minutes, waits included."),
                USUAL_WINDOW,
                minimum=1,
                optional=True,
            ),
            define.number(
                "MAX_WALK",
                tr("Longest walk to a stop (minutes)"),
                tr("In minutes, at each end of a trip. Those with no stop so near walk to a farther one."),
                USUAL_WALK_MINUTES,
                optional=True,
            ),
            define.number(
                "WALK_DETOUR",
                tr("Walks without roads: detour factor"),
                tr("Multiplies the straight line of a walk where there are no roads. 1.3 adds 30%."),
                USUAL_DETOUR,
                minimum=1,
                optional=True,
            ),
        ),
    ]


def read(values: Values) -> CostSource | None:
    """Door-to-door minutes by the timetables, or None without any. It ignores how the first mode travels."""
    files = paths(values)
    if not files:
        return None
    most_minutes = values.number("MAX_WALK") if values.given("MAX_WALK") else USUAL_WALK_MINUTES
    detour = values.number("WALK_DETOUR") if values.given("WALK_DETOUR") else USUAL_DETOUR
    kmh = values.number("WALKING_SPEED")
    for name, number in (("MAX_WALK", most_minutes), ("WALK_DETOUR", detour), ("WALKING_SPEED", kmh)):
        require_number(values.label(name), number, zero_allowed=False)
    return TimetableCosts(
        files,
        utc_offset,
        Departure.parse(departure_text(values)),
        values.integer("WINDOW") if values.given("WINDOW") else USUAL_WINDOW,
        Walking(kmh, detour, most_minutes, _streets(values)),
        cache_folder(),
    )


def paths(values: Values) -> tuple[Path, ...]:
    """From a list, or from a text with semicolons as the command line gives them."""
    if not values.has("TIMETABLE") or not values.given("TIMETABLE"):
        return ()
    given = values.parameters["TIMETABLE"]
    given = [
        str(each) if isinstance(each, Path) else each
        for each in (given if isinstance(given, (list, tuple)) else [given])
    ]
    texts = values.tool.parameterAsFileList({"TIMETABLE": given}, "TIMETABLE", values.context)
    names = (name for text in texts for name in ([text] if Path(text).exists() else text.split(";")))
    return tuple(dict.fromkeys(Path(name.strip()) for name in names if name.strip()))


def paths_text(values: Values) -> str:
    return ";".join(map(str, paths(values)))


def departure_text(values: Values) -> str:
    """A script may give a date or a time of Python or Qt."""
    given = values.parameters.get("DEPARTURE")
    for kind, form in ((QDateTime, "yyyy-MM-dd HH:mm:ss"), (QDate, "yyyy-MM-dd"), (QTime, "HH:mm:ss")):
        if isinstance(given, kind):
            return str(given.toString(form))
    return given.isoformat() if isinstance(given, (date, time)) else values.text("DEPARTURE")


def _streets(values: Values) -> NetworkCosts | None:
    if not values.given("NETWORK"):
        return None
    settings = network.read_settings(values)
    rules = replace(settings.rules, walking=True)
    return network.source(
        values, replace(settings, rules=rules, fastest=True, access_kmh=None, time_factor=1.0)
    )
