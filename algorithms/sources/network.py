"""The parameters for travel costs along roads."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterMatrix

from ...core.travel.costs import CostSource
from ...core.travel.roads.attributes import class_speeds
from ...core.travel.roads.settings import Direction, Engine, RoadRules, RoadSettings, SpeedUnit
from ...gis.base import compat
from ...gis.base.assets import tr
from ...gis.travel.network.source import NetworkCosts
from .. import define
from ..define import Definition
from ..values import Values
from .travel import is_fastest, is_walking, time_factor


def definitions() -> list[Definition]:
    return [
        *_basics(),
        *define.advanced(*_directions(), *_speeds(), *_ferries(), *_rights(), *_connections()),
    ]


def read(values: Values) -> CostSource:
    return source(values, read_settings(values))


def source(values: Values, settings: RoadSettings) -> NetworkCosts:
    return NetworkCosts(
        values.layer("NETWORK"),
        settings,
        *(values.optional_layer(name) for name in ("BARRIERS", "WATER", "GATES")),
    )


def read_settings(values: Values) -> RoadSettings:
    return RoadSettings(
        rules=_rules(values),
        fastest=is_fastest(values),
        tolerance_m=values.number("TOLERANCE"),
        max_snap_m=values.number("MAX_SNAP"),
        access_kmh=values.optional_number("ACCESS_SPEED"),
        engine=Engine(values.choice("ENGINE")),
        time_factor=time_factor(values),
        ferry_wait=values.optional_number("FERRY_WAIT"),
        open_traps=values.switch("OPEN_TRAPS"),
    )


def _rules(values: Values) -> RoadRules:
    return RoadRules(
        openstreetmap=values.choice("ROAD_PRESET") == 1,
        walking=is_walking(values),
        direction_field=values.text("DIRECTION_FIELD"),
        value_forward=values.text("VALUE_FORWARD"),
        value_backward=values.text("VALUE_BACKWARD"),
        value_both=values.text("VALUE_BOTH"),
        default_direction=Direction(values.choice("DEFAULT_DIRECTION")),
        speed_field=values.text("SPEED_FIELD"),
        class_field=values.text("CLASS_FIELD"),
        class_speeds=class_speeds(values.cells("CLASS_SPEEDS")),
        default_kmh=values.number("DEFAULT_SPEED"),
        walking_kmh=values.number("WALKING_SPEED"),
        typical=values.choice("PACE") == 1,
        speed_unit=SpeedUnit(values.choice("SPEED_UNIT")),
        ferry_kmh=values.optional_number("FERRY_SPEED"),
        seasonal_roads=values.switch("SEASONAL_ROADS"),
        limited_access=values.text("LIMITED_ACCESS"),
        access_only=values.text("ACCESS_ONLY"),
        backward_speed_field=values.text("BACKWARD_SPEED_FIELD"),
        level_from_field=values.text("LEVEL_FROM_FIELD"),
        level_to_field=values.text("LEVEL_TO_FIELD"),
    )


def _basics() -> list[Definition]:
    return [
        define.layer(
            "NETWORK",
            tr("Roads"),
            tr("Lines in any CRS. They join where they share a vertex."),
            [compat.LINE_LAYER],
            optional=True,
        ),
        define.choice(
            "ROAD_PRESET",
            tr("Kind of road layer"),
            tr(
                "OpenStreetMap reads one-way streets, roundabouts, speed limits and road classes by itself, "
                "and leaves out the ways that cannot be used."
            ),
            [tr("Any road layer"), tr("OpenStreetMap")],
        ),
        define.choice(
            "TRAVEL_MODE",
            tr("How people travel"),
            tr("Walking ignores one-way streets and road speeds, and uses the walking speed."),
            [tr("Driving"), tr("Walking")],
        ),
        define.number(
            "DEFAULT_SPEED",
            tr("Default speed (km/h)"),
            tr("The driving speed in km/h wherever no other is known."),
            50,
        ),
        define.choice(
            "PACE",
            tr("Driving pace"),
            tr(
                "Nobody keeps to the limit all the way. Typical times allow for junctions, towns, poor "
                "surfaces and the wait for a ferry, but not for the rush hour or parking."
            ),
            [tr("At the speed limit"), tr("Typical, with delays")],
            optional=True,
        ),
    ]


def _directions() -> list[Definition]:
    listed = tr("Case does not matter. Separate several values with commas.")
    return [
        define.field(
            "DIRECTION_FIELD",
            tr("Direction field"),
            tr("The field that marks one-way streets. Give its values below."),
            "NETWORK",
        ),
        define.text("VALUE_FORWARD", tr("Value for forward direction"), listed),
        define.text("VALUE_BACKWARD", tr("Value for backward direction"), listed),
        define.text("VALUE_BOTH", tr("Value for both directions"), listed),
        define.choice(
            "DEFAULT_DIRECTION",
            tr("Default direction"),
            tr("For roads with a blank or unknown direction. Forward is the way the line was drawn."),
            [tr("Forward direction"), tr("Backward direction"), tr("Both directions")],
            Direction.BOTH.value,
        ),
    ]


def _speeds() -> list[Definition]:
    table = QgsProcessingParameterMatrix(
        "CLASS_SPEEDS", tr("Speed of each road class"), 1, False, [tr("Class"), tr("km/h")], optional=True
    )
    return [
        define.field(
            "SPEED_FIELD",
            tr("Speed field"),
            tr("A blank, zero or negative speed gives way to the class's speed, and then to the default."),
            "NETWORK",
        ),
        define.field(
            "BACKWARD_SPEED_FIELD",
            tr("Speed field for the backward direction"),
            tr("For travel against the way a line was drawn. A blank gives way to the speed field."),
            "NETWORK",
        ),
        define.choice(
            "SPEED_UNIT",
            tr("Unit of the speed field"),
            tr('For bare numbers. By its name, a field such as "speed_mph" is in mph, and others in km/h.'),
            [tr("By the field's name"), tr("km/h"), tr("mph")],
            optional=True,
        ),
        define.field(
            "CLASS_FIELD", tr("Road class field"), tr("The field that the class table refers to."), "NETWORK"
        ),
        define.described(
            table, tr('A row for each road class, with its speed in km/h, or 0 or "closed" to leave it out.')
        ),
        define.number(
            "WALKING_SPEED", tr("Walking speed (km/h)"), tr("In km/h, on every road, when people walk."), 5
        ),
        define.number(
            "ACCESS_SPEED",
            tr("Speed to and from the road (km/h)"),
            tr(
                "In km/h, between a point and its road. Empty means the default or walking speed, "
                "and at most 30 at a typical pace."
            ),
            None,
            optional=True,
        ),
        define.number(
            "TIME_FACTOR",
            tr("Multiply travel times by"),
            tr("For the rush hour, or to match trips that you know. 1.3 makes every trip 30% longer."),
            1,
            optional=True,
        ),
    ]


def _ferries() -> list[Definition]:
    return [
        define.number(
            "FERRY_SPEED",
            tr("Ferry speed (km/h)"),
            tr("In km/h, for a ferry without a duration. Empty means 15."),
            None,
            optional=True,
        ),
        define.number(
            "FERRY_WAIT",
            tr("Wait for a ferry (minutes)"),
            tr("Minutes added to each crossing. Empty means 15 at a typical pace, and none at the limit."),
            None,
            optional=True,
        ),
    ]


def _rights() -> list[Definition]:
    return [
        define.text(
            "LIMITED_ACCESS",
            tr("Road classes joined only at junctions"),
            tr(
                "Nobody gets on or off along these. Separate them with commas. Empty means motorways and "
                'their slip roads, and "none" means no class.'
            ),
        ),
        define.text(
            "ACCESS_ONLY",
            tr("Road classes for access only"),
            tr("A trip may start or end on these, but never passes through. Separate them with commas."),
        ),
        define.switch(
            "SEASONAL_ROADS",
            tr("Use roads that are open for only part of the year"),
            tr("Ice roads, dry-season tracks and passes that close in winter."),
            optional=True,
        ),
        define.layer(
            "GATES",
            tr("Gates and bollards"),
            tr(
                'Points that close a road. With a "barrier" field, they are read as OpenStreetMap means them.'
            ),
            [compat.POINT_LAYER],
            optional=True,
        ),
        define.switch(
            "OPEN_TRAPS",
            tr("Let people out of one-way traps"),
            tr("A one-way road with no way back may be used both ways by those who start or end beyond it."),
            optional=True,
        ),
    ]


def _connections() -> list[Definition]:
    return [
        define.layer(
            "BARRIERS",
            tr("Barriers"),
            tr("Lines or polygons, such as a flood. Roads are closed where they cross or lie inside one."),
            [compat.LINE_LAYER, compat.POLYGON_LAYER],
            optional=True,
        ),
        define.layer(
            "WATER",
            tr("Water and other obstacles"),
            tr("Lines or polygons that nobody crosses on the way to a road. Bridges and ferries stay open."),
            [compat.LINE_LAYER, compat.POLYGON_LAYER],
            optional=True,
        ),
        define.field(
            "LEVEL_FROM_FIELD",
            tr("Level at the start of a road"),
            tr("Roads on different levels do not meet. Empty finds the usual names, such as F_ZLEV."),
            "NETWORK",
        ),
        define.field(
            "LEVEL_TO_FIELD",
            tr("Level at the end of a road"),
            tr("Leave it empty if one field gives the level of the whole road."),
            "NETWORK",
        ),
        define.number(
            "TOLERANCE",
            tr("Gap to close between roads (metres)"),
            tr("A road that ends within this many metres of another is joined to it."),
            0,
        ),
        define.number(
            "MAX_SNAP",
            tr("Farthest distance from a road (metres)"),
            tr("An area or site more than this many metres from any road has no route, and is reported."),
            5000,
        ),
        define.choice(
            "ENGINE",
            tr("Routing engine"),
            tr("Both give the same trips. Automatic uses QGIS's engine on small networks."),
            [tr("Automatic"), tr("QGIS network analysis"), tr("Accelerated")],
        ),
    ]
