"""Areas coloured by their trips or accessibility, or by the change in either."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence

from qgis.core import QgsFillSymbol, QgsSymbol, QgsVectorLayer

from ....core.base.notice import tr
from ....core.plans.equity import NOTICEABLE
from ....core.presenting import palette
from ....core.presenting.map_classes import RELATIVE_CHANGE, MapClass
from ...base import compat
from .symbols import marker, set_rules

# With more points than this, dark outlines would hide the colours.
_MANY_POINTS = 1_000
# A label, a condition and a colour.
_Rule = tuple[str, str, str]


def style_access(layer: QgsVectorLayer, classes: Sequence[MapClass], today: bool = False) -> None:
    value, covered = ("access_now", "cover_now") if today else ("access", "covered")
    out_of_reach = (tr("Out of reach"), f'"{covered}" = 0', palette.OUT_OF_REACH)
    _colour(layer, [out_of_reach, *_classed(f'"{value}"', classes, f'"{covered}" = 1')])


def style_access_change(layer: QgsVectorLayer) -> None:
    share = 'if("access_now" > 0, "access_chg" / "access_now", if("access_chg" > 0, 1, 0))'
    _colour(layer, _classed(share, RELATIVE_CHANGE))


def style_trips(layer: QgsVectorLayer, classes: Sequence[MapClass], missing: str, field: str) -> None:
    """`missing` labels the areas without a trip, and is empty if there are none."""
    without = [(missing, f'"{field}" IS NULL', palette.OUT_OF_REACH)] if missing else []
    _colour(layer, [*_classed(f'"{field}"', classes), *without])


def style_trip_change(
    layer: QgsVectorLayer, classes: Sequence[MapClass], missing: str, suffix: str = ""
) -> None:
    change = f'"trip{suffix}_chg"'
    noticeable = f'abs({change}) > {NOTICEABLE} * "trip{suffix}_now"'
    rules = _classed(change, classes, noticeable)
    rules.insert(len(rules) // 2, (tr("No change"), f"NOT {noticeable}", palette.NO_CHANGE))
    _colour(layer, [*rules, *([(missing, f"{change} IS NULL", palette.OUT_OF_REACH)] if missing else [])])


def _classed(value: str, classes: Sequence[MapClass], *conditions: str) -> list[_Rule]:
    def limits(span: MapClass) -> list[str]:
        ends = ((">=", span.low), ("<", span.high))
        return [f"{value} {relation} {limit!r}" for relation, limit in ends if math.isfinite(limit)]

    return [(str(each.label), " AND ".join([*conditions, *limits(each)]), each.colour) for each in classes]


def _colour(layer: QgsVectorLayer, rules: Iterable[_Rule]) -> None:
    set_rules(layer, [(label, condition, _symbol(layer, colour)) for label, condition, colour in rules])


def _symbol(layer: QgsVectorLayer, colour: str) -> QgsSymbol:
    if layer.geometryType() == compat.POLYGON_GEOMETRY:
        # An outline in the fill's colour hides the seams, and keeps small city blocks visible.
        return QgsFillSymbol.createSimple({"color": colour, "outline_color": colour, "outline_width": "0"})
    if layer.featureCount() > _MANY_POINTS:
        return marker("circle", colour, 1.2, outline="0,0,0,40", outline_mm=0.05)
    return marker("circle", colour, 1.8, outline="0,0,0,110", outline_mm=0.1)
