"""Longitudes and latitudes as people, GPS apps and health information systems write them in a table."""

from __future__ import annotations

import math
import re
import unicodedata
from typing import Any

import numpy as np

from ...base.arrays import Floats
from ...base.errors import InputError
from ...base.monitor import Monitor
from ...base.notice import say, tr
from .numbers import is_figure, is_number
from .sheet import Sheet, name_words

LONGITUDE_NAMES, LATITUDE_NAMES = ("longitude", "lon", "long", "lng"), ("latitude", "lat")
_EAST = re.compile(
    r"\b(longitud[eo]?|longitudine|lon|long|lng|l(ä|ae)nge(ngrad)?|lengtegraad|долгота|经度|経度)\b"
)
_NORTH = re.compile(r"\b(latitud[eo]?|latitudine|lat|breite(ngrad)?|breedtegraad|широта|纬度|緯度)\b")
_AXIS = r"((point|coord|coordinate|gps|geo|centroid) )?{}( ?(cor|coord|coordinates?|wgs 84|dd))?"
_PAIR = re.compile(
    r"\b(coord\w*|geo ?(point|location|code)|gps|geom(etry)?|wkt|location|position|latl(ong?|ng)|lonlat)\b"
)
_SIDE_FIELD = re.compile(r"\b(hemi\w*|dir|direction|ref|n ?s|e ?w)$")
_NUMBER = r"\d+(?:[.,]\d+)?"
_ANGLE = re.compile(
    rf"""([NSEWO]?) ?([-+]?) ?({_NUMBER})(?:(?: ?(?:[°:D]|DEG) ?| )(?:({_NUMBER})"""
    rf"""(?:(?: ?[':] ?| )(?:({_NUMBER}) ?(?:"|'')?)?)?)?)? ?([NSEWO]?)"""
)
_SIGNS = str.maketrans("º˚′’‘´″”“−–", "°°''''\"\"\"--")
# As in 11d43m30s, 11-43-30 and 11.43.30.
_OTHER_MARKS = re.compile(
    r"(\d+)D ?(\d+)M ?([\d.]+)S|(\d+)-(\d\d)-([\d.]+)|(?<![\d.])(\d+)\.(\d\d)\.(\d\d)(?![\d.])"
)
_SIDES = re.compile(r"\b(?:([NS])(?:ORTH|OUTH|ORD|ORTE|UD|UR|UL)|([EW])(?:AST|EST|ST|STE))\b")
_WEST = re.compile(r"\bO(?:UEST|ESTE|VEST)\b")
# With either sign. The first is the latitude of British postcodes that have no position.
_NO_POSITION = (99.999999, 99, 999, 999.9, 999.99, 9999, 99999, 999999)
_SAMPLE = 50
_NS, _EW = 1.0, 2.0


def typed_positions(sheet: Sheet, monitor: Monitor, *, by_any_name: bool) -> tuple[Floats, Floats] | None:
    """Longitudes and latitudes, if the table has them. Fields such as X and Y count only `by_any_name`."""
    words = [" ".join(name_words(title)) for title in sheet.header]
    east, north = sheet.find(*LONGITUDE_NAMES), sheet.find(*LATITUDE_NAMES)
    if east is None or north is None:
        east, north = (
            _only(
                [
                    bool(own.search(each)) and not other.search(each) and not _SIDE_FIELD.search(each)
                    for each in words
                ]
            )
            for own, other in ((_EAST, _NORTH), (_NORTH, _EAST))
        )
    if (east is None or north is None) and by_any_name:
        east, north = (
            _only([bool(re.fullmatch(_AXIS.format(axis), each)) for each in words])
            for axis in ("(x|easting)", "(y|northing)")
        )
    if east is not None and north is not None:
        # O is Ost in German and Oost in Dutch, and west in the Romance languages.
        west = "W" if re.search("nge|lengte", words[east]) else "WO"
        lon, lat = (_column(sheet, column, west, monitor) for column in (east, north))
        turned = (lon[1] == _NS) & (lat[1] == _EW)
        degrees = np.where(turned, [lat[0], lon[0]], [lon[0], lat[0]])
    else:
        east = north = next((n for n, each in enumerate(words) if _holds_pairs(sheet, n, each)), None)
        if east is None or north is None:
            return None
        degrees = _pairs(sheet, east, words[east], monitor)
    for column, values, limit in ((east, degrees[0], 360), (north, degrees[1], 90)):
        values[np.isin(np.abs(values), _NO_POSITION) & (np.abs(values) > limit)] = np.nan
        _refuse_beyond(sheet, column, values, limit)
    fields = list(dict.fromkeys(f'"{sheet.header[column]}"' for column in (east, north)))
    monitor.info(
        tr('Layer "{layer}": positions come from {fields:and} (WGS 84).', layer=sheet.name, fields=fields)
    )
    return degrees[0], degrees[1]


def _only(found: list[bool]) -> int | None:
    return found.index(True) if sum(found) == 1 else None


def _normal(text: str) -> str:
    text = " ".join(unicodedata.normalize("NFKC", text.translate(_SIGNS)).upper().split()).lstrip("'")
    text = (
        _OTHER_MARKS.sub(lambda parts: " {} {} {}".format(*filter(None, parts.groups())), text)
        .replace("- ", "-")
        .strip()
    )
    return _SIDES.sub(lambda side: side[1] or side[2], _WEST.sub("W", text))


def _angle(cell: Any, west: str = "WO") -> tuple[float, float]:
    """The degrees, and the axis if a letter tells it. Degrees have no thousands, so a comma is a point."""
    try:
        return float(cell), 0.0
    except (TypeError, ValueError):
        found = _ANGLE.fullmatch(_normal(str(cell)))
    if found is None:
        if is_figure(cell) and not is_number(cell):
            return math.nan, 0.0
        raise ValueError(cell)
    before, sign, *parts, after = found.groups("0")
    degrees, minutes, seconds = (float(each.replace(",", ".")) for each in parts)
    if minutes > 60 or seconds > 60 or (before and after) or (degrees % 1 and minutes):
        raise ValueError(cell)
    side, size = before or after, degrees + minutes / 60 + seconds / 3600
    return -size if sign == "-" or (
        side and side in f"S{west}"
    ) else size, 0.0 if not side else _NS if side in "NS" else _EW


def _column(sheet: Sheet, column: int, west: str, monitor: Monitor) -> Floats:
    found = []
    try:
        for cells in sheet.cells(column).lists():
            monitor.check()
            for cell in cells:
                found.append(_angle(cell, west))
    except ValueError:
        raise _unreadable(sheet, column, len(found)) from None
    degrees, axes = np.array(found).T
    if _SIDE_FIELD.search(" ".join(name_words("".join(sheet.header[column + 1 : column + 2])))):
        degrees = np.where(np.isin(sheet.texts(column + 1), ("S", "W")), -np.abs(degrees), degrees)
    if (
        re.search(r"\b(west|w|south|s)$", " ".join(name_words(sheet.header[column])))
        and not (degrees < 0).any()
    ):
        degrees = np.where(axes, degrees, -degrees)
    return np.array([degrees, axes])


def _pair(cell: Any, lon_first: bool) -> tuple[float, float]:
    """GeoJSON, DHIS2 and WKT put the longitude first. People, ODK, KoboToolbox and web maps put it second."""
    if is_figure(cell) and not is_number(cell):
        return math.nan, math.nan
    text = _normal(str(cell))
    if found := re.search(r"(?:\[|POINT ?[ZM]* ?\() ?([-+.\dE]+)[ ,]+([-+.\dE]+)[-+.\dE ,]*[\])]", text):
        if text.count("[") > 1:
            raise ValueError(cell)
        return float(found[1]), float(found[2])
    if found := re.search(r"(?:@|GEO:|[?&](?:Q|LL|QUERY)=)(-?[\d.]+), ?(-?[\d.]+)", text):
        return float(found[2]), float(found[1])
    text = re.sub(r"\b(LAT|LON|LNG)[A-Z]*[:= ]*", "", text.strip("() "))
    lon_first |= re.fullmatch(r"([-\d.]+,){2}[-\d.]+", text) is not None  # KML, with a height
    lon_first |= str(cell).upper().lstrip("( ").startswith(("LON", "LNG"))
    for separator in (
        r" ?[;/|] ?",
        r", ",
        r",",
        r"(?<=[NSEWO])[ ,]*(?=\d)",
        r" (?=[NSEWO] ?\d)",
        r" (?=[-+\d.,]+°)",
        r" ",
    ):
        parts = re.split(separator, text)
        # ODK adds the height and the accuracy.
        if len(parts) == 2 or (len(parts) in (3, 4) and all("." in each for each in parts[:2])):
            try:
                (first, axis), (second, _) = map(_angle, parts[:2])
            except ValueError:
                continue
            return (first, second) if (axis == _EW if axis else lon_first) else (second, first)
    raise ValueError(cell)


def _holds_pairs(sheet: Sheet, column: int, words: str) -> bool:
    if not (_PAIR.search(words) or (_EAST.search(words) and _NORTH.search(words))):
        return False
    sample = [cell for cell in next(sheet.cells(column).lists()) if cell][:_SAMPLE]
    pairs = 0
    for cell in sample:
        try:
            pairs += any(each % 1 > 0 for each in _pair(cell, False)) and not is_number(cell)
        except ValueError:
            continue
    return 2 * pairs > len(sample)


def _pairs(sheet: Sheet, column: int, words: str, monitor: Monitor) -> Floats:
    found, lon_first = [], re.search(r"(lon|lng).*lat|x y", words) is not None
    try:
        for cell in sheet.cells(column):
            monitor.check()
            found.append(_pair(cell, lon_first))
    except ValueError:
        raise _unreadable(sheet, column, len(found)) from None
    degrees = np.array(found).T
    return degrees[::-1] if np.nanmedian(np.abs(degrees[1])) > 90 else degrees


def _unreadable(sheet: Sheet, column: int, row: int) -> InputError:
    return InputError(
        say(
            "{cell} is not a position in degrees. Write it like -11.725 or 11°43′30″S, or leave it blank.",
            cell=sheet.quote([column], row),
        )
    )


def _refuse_beyond(sheet: Sheet, column: int, values: Floats, limit: int) -> None:
    beyond = np.flatnonzero(np.abs(values) > limit)
    if len(beyond):
        figures = {"place": sheet.where(column, beyond[0]), "value": values[beyond[0]], "limit": limit}
        raise InputError(
            say(
                "{place}: {value:g} is beyond {limit} degrees. Check that longitude and latitude are not "
                "swapped.",
                **figures,
            )
            if abs(values[beyond[0]]) <= 180
            else say(
                "{place}: {value:.10g} is beyond {limit} degrees. If it lost its decimal mark, correct it. "
                'If the table is in metres, load it with "Add Delimited Text Layer" and choose its CRS.',
                **figures,
            )
        )
