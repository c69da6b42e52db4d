"""The parameters for travel over a friction raster or across open land. Roads are read as on a network."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ...core.base.checks import require_number
from ...core.base.errors import InputError
from ...core.base.notice import Remedy, say, tr
from ...core.inputs.band_labels import FRICTION_UNITS, HEIGHT_UNITS, BandUnit
from ...core.travel.costs import CostSource
from ...core.travel.roads.osm import PACKED_FIELD
from ...gis.travel.overland.landscape import USUAL_OFF_ROAD_KMH, Layers
from ...gis.travel.overland.source import OverlandCosts
from .. import define
from ..define import Definition
from ..rasters import optional_raster, raster_definition
from ..values import Values
from .network import read_settings
from .travel import is_fastest

# The road network's parameters that mean nothing on a raster.
_EMPTY_UNLESS_MEANT = ("ACCESS_SPEED", "GATES", "LEVEL_FROM_FIELD", "LEVEL_TO_FIELD")
NETWORK_ONLY = frozenset([*_EMPTY_UNLESS_MEANT, "ENGINE", "OPEN_TRAPS", "TOLERANCE"])


def definitions() -> list[Definition]:
    return define.advanced(
        define.number(
            "OFF_ROAD_SPEED",
            tr("Speed across open land (km/h)"),
            tr("In km/h, such as 3. People may then walk anywhere on land. Empty keeps them to the roads."),
            None,
            optional=True,
        ),
        raster_definition(
            "FRICTION",
            tr("Friction raster (minutes a metre)"),
            tr("People travel over it, in any direction. Roads are then optional, and add faster ways."),
            optional=True,
        ),
        raster_definition(
            "ELEVATION",
            tr("Elevation raster (metres)"),
            tr("Slows walking on slopes. Without a friction raster, it also lets people cross open land."),
            optional=True,
        ),
        _unit("FRICTION_UNIT", tr("Unit of the friction raster"), FRICTION_UNITS),
        _unit("ELEVATION_UNIT", tr("Unit of the elevation raster"), HEIGHT_UNITS),
        define.number(
            "GRID_SIZE",
            tr("Size of a travel cell (metres)"),
            tr("In metres, off the road. Empty is the friction raster's own, or 100 m in a small country."),
            None,
            optional=True,
        ),
    )


def _unit(name: str, label: str, units: Sequence[BandUnit]) -> Definition:
    tip = tr("A file that states no unit is read in {unit}.", unit=units[0].symbol)
    return define.choice(
        name, label, tip, [tr("As the file states"), *(each.symbol for each in units)], optional=True
    )


def is_chosen(values: Values) -> bool:
    return any(map(values.given, ("FRICTION", "ELEVATION", "OFF_ROAD_SPEED")))


def read(values: Values) -> CostSource:
    if not is_fastest(values):
        raise InputError(
            say(
                'Travel off the road is measured in minutes. Set {parameter} to "Fastest time", or clear '
                "FRICTION, ELEVATION and OFF_ROAD_SPEED.",
                parameter=values.label("STRATEGY"),
            ).offering(Remedy(say("Measure travel in minutes"), {"STRATEGY": 1}))
        )
    if values.given("FRICTION") and values.given("OFF_ROAD_SPEED"):
        raise InputError(
            say(
                "The friction raster sets the speed off the road. Clear {speed}, or {raster}.",
                speed=values.label("OFF_ROAD_SPEED"),
                raster=values.label("FRICTION"),
            )
        )
    for name in filter(values.given, ("OFF_ROAD_SPEED", "GRID_SIZE")):
        require_number(values.label(name), values.number(name), zero_allowed=False)
    layers = Layers(
        friction=optional_raster(values, "FRICTION"),
        elevation=optional_raster(values, "ELEVATION"),
        roads=values.optional_layer("NETWORK"),
        barriers=values.optional_layer("BARRIERS"),
        water=values.optional_layer("WATER"),
        off_road_kmh=values.optional_number("OFF_ROAD_SPEED") or USUAL_OFF_ROAD_KMH,
        grid_m=values.optional_number("GRID_SIZE"),
        friction_unit=(None, *FRICTION_UNITS)[values.choice("FRICTION_UNIT")],
        height_unit=(None, *HEIGHT_UNITS)[values.choice("ELEVATION_UNIT")],
    )
    settings = read_settings(values)
    if layers.roads is not None and {"highway", "waterway", PACKED_FIELD} <= set(layers.roads.fields.names()):
        # A raw OpenStreetMap file: read as any road layer, its rivers and sea borders would be roads.
        settings = replace(settings, rules=replace(settings.rules, openstreetmap=True))
    return OverlandCosts(layers, settings, tuple(filter(values.given, _EMPTY_UNLESS_MEANT)))
