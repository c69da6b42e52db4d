"""The choice between the sources of travel costs."""

from __future__ import annotations

from types import ModuleType

from ...core.travel.costs import CostSource
from ...gis.base.assets import tr
from .. import define
from ..define import Definition
from ..values import Values
from . import network, overland, second, service, straight, table, timetable
from .travel import is_fastest, is_walking

# The values of COST_SOURCE, and the module of each.
ROADS, TABLE, STRAIGHT, SERVICE = range(4)
SOURCES = (network, table, straight, service)
# The road network's parameters that other sources read too.
_BORROWED = {
    straight: {"DEFAULT_SPEED", "TIME_FACTOR", "TRAVEL_MODE", "WALKING_SPEED"},
    service: {"DEFAULT_SPEED", "ACCESS_SPEED", "MAX_SNAP", "TRAVEL_MODE", "WALKING_SPEED"},
}
# With any of these, people can travel without roads.
OFF_THE_ROAD = ("OFF_ROAD_SPEED", "FRICTION", "ELEVATION")
_DIRECTION_VALUES = {"VALUE_FORWARD", "VALUE_BACKWARD", "VALUE_BOTH"}


def definitions(*, with_service: bool = False) -> list[Definition]:
    """A routing service can cost money, so only the tool that stores its answers offers one."""
    labels = [tr("Road network"), tr("Travel table"), tr("Straight line"), tr("Routing service")]
    offered = len(SOURCES) if with_service else len(SOURCES) - 1
    return [
        define.choice(
            "COST_SOURCE",
            tr("Trips from"),
            tr("Where the trip from each area to each site comes from."),
            labels[:offered],
        ),
        define.choice(
            "STRATEGY",
            tr("Measure travel as"),
            tr("The unit of every trip and of the catchment. A travel table keeps its own unit."),
            [tr("Shortest distance (km)"), tr("Fastest time (minutes)")],
            default=1,
        ),
        *(definition for source in SOURCES[:offered] for definition in source.definitions()),
        *overland.definitions(),
    ]


def read(values: Values) -> CostSource:
    source: CostSource = _chosen(values).read(values)
    return source


def unused_parameters(values: Values) -> set[str]:
    """The names of the parameters that only the other sources read."""
    chosen = _chosen(values)
    own = (network, overland) if chosen in (network, overland) else (chosen,)
    others = {each.name() for source in {*SOURCES, overland} - set(own) for each in source.definitions()}
    unused = others | overland.NETWORK_ONLY if chosen is overland else others - _BORROWED.get(chosen, set())
    if not second.is_given(values):
        unused |= second.SETTINGS
    elif values.given("SECOND_MATRIX"):  # it is read with the first table's settings
        unused -= {each.name() for each in table.definitions()} - {"MATRIX", "SITE_MATRIX"}
    if timetable.paths(values):  # its walks are along the roads, whichever source is chosen
        of_roads = network.definitions() if values.given("NETWORK") else []
        return unused - {"WALKING_SPEED", *(each.name() for each in of_roads)}
    return unused | {each.name() for each in timetable.definitions()}


def irrelevant(values: Values) -> set[str]:
    """The travel parameters that the other choices leave without effect."""
    names, source = unused_parameters(values), values.choice("COST_SOURCE")
    if source == TABLE:
        names.add("STRATEGY")
    else:
        names |= {"MATRIX_ORIGIN", "MATRIX_DESTINATION", "MATRIX_COST"}
    if source == STRAIGHT and not is_fastest(values):
        names |= {"TRAVEL_MODE", "DEFAULT_SPEED", "WALKING_SPEED"}
    if not is_fastest(values):
        names |= {"PACE", "TIME_FACTOR", "FERRY_SPEED", "FERRY_WAIT"}
    if is_walking(values):
        names |= {"DEFAULT_SPEED", "SPEED_FIELD", "DIRECTION_FIELD", "DEFAULT_DIRECTION", *_DIRECTION_VALUES}
        names |= {"SPEED_UNIT", "BACKWARD_SPEED_FIELD", "OPEN_TRAPS", "PACE"}
    else:
        names.add("WALKING_SPEED")
    names -= {"TIMETABLE", "WALKING_SPEED"} if timetable.paths(values) else {"TIMETABLE"}
    if values.given("FRICTION"):
        names.add("OFF_ROAD_SPEED")
    if not any(map(values.given, OFF_THE_ROAD)):
        names.add("GRID_SIZE")
    for given, dependants in (
        ("FRICTION", {"FRICTION_UNIT"}),
        ("ELEVATION", {"ELEVATION_UNIT"}),
        ("DIRECTION_FIELD", _DIRECTION_VALUES),
        ("CLASS_FIELD", {"CLASS_SPEEDS"}),
        ("SPEED_FIELD", {"SPEED_UNIT"}),
    ):
        if not values.given(given):
            names |= dependants
    return names


def _chosen(values: Values) -> ModuleType:
    """A raster, or a speed off the road, frees travel from the road network."""
    source = SOURCES[values.choice("COST_SOURCE")]
    return overland if source is network and overland.is_chosen(values) else source
