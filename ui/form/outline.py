"""Which step of the form each parameter is in, and when it has a say."""

from __future__ import annotations

from dataclasses import dataclass

from ...algorithms.define import Definition
from ...algorithms.inputs import area_definitions
from ...algorithms.plan_tool import PlanTool
from ...algorithms.sources import choice
from ...algorithms.sources.choice import STRAIGHT, TABLE
from ...algorithms.sources.travel import is_fastest, is_walking
from ...algorithms.values import Values
from ...gis.base import compat
from ...gis.base.assets import tr

# The form shows only what applies, so it has room for some that the toolbox folds away.
_FIRST = (
    *("DEMAND", "POPULATION", "DEMAND_ID", "ZONE"),
    *("SITES", "SITE_NAME", "SITE_ID", "EXISTING", "EXISTING_SITES", "REQUIRED"),
    *("COST_SOURCE", "NETWORK", "ROAD_PRESET", "TRAVEL_MODE", "STRATEGY", "SPEED_FIELD", "CLASS_FIELD"),
    *("CLASS_SPEEDS", "DEFAULT_SPEED", "WALKING_SPEED", "DETOUR", "MATRIX", "SITE_MATRIX", "MATRIX_SCALE"),
    *("FACILITIES", "STOPS"),
)
_DIRECTION_VALUES = {"VALUE_FORWARD", "VALUE_BACKWARD", "VALUE_BOTH"}


@dataclass(frozen=True)
class Section:
    """With `explained`, the help of each main field is printed under it."""

    title: str
    main: list[Definition]
    advanced: list[Definition]
    explained: bool = False


def outline(tool: PlanTool) -> list[Section]:
    areas = {each.name() for each in area_definitions()}
    travel = {each.name() for each in choice.definitions(with_service=True)}
    rules = {each.name() for each in tool.model_definitions()}
    steps: list[list[Definition]] = [[], [], [], []]
    for each in tool.parameterDefinitions():
        name = each.name()
        if not each.isDestination():
            on_sites = "SITES" in each.dependsOnOtherParameters()
            steps[
                0 if name in areas else 2 if name in travel else 3 if name in rules and not on_sites else 1
            ].append(each)
    titles = (
        tr("Who needs the service?"),
        tr("Where could it be?"),
        tr("How do people travel?"),
        tr("What are the rules?"),
    )
    return [_section(title, step, step is steps[-1]) for title, step in zip(titles, steps)]


def _section(title: str, definitions: list[Definition], explained: bool) -> Section:
    first = sorted((d for d in definitions if d.name() in _FIRST), key=lambda d: _FIRST.index(d.name()))
    rest = [each for each in definitions if each.name() not in _FIRST]
    main = [each for each in rest if not each.flags() & compat.ADVANCED]
    return Section(title, first + main, [each for each in rest if each.flags() & compat.ADVANCED], explained)


def irrelevant(values: Values) -> set[str]:
    """The travel parameters that the other choices leave without effect."""
    names, source = choice.unused_parameters(values), values.choice("COST_SOURCE")
    if source == TABLE:
        names.add("STRATEGY")
    if source == STRAIGHT and not is_fastest(values):
        names |= {"TRAVEL_MODE", "DEFAULT_SPEED", "WALKING_SPEED"}
    if is_walking(values):
        names |= {"DEFAULT_SPEED", "SPEED_FIELD", "DIRECTION_FIELD", "DEFAULT_DIRECTION", *_DIRECTION_VALUES}
    else:
        names.add("WALKING_SPEED")
    if not values.given("DIRECTION_FIELD"):
        names |= _DIRECTION_VALUES
    if not values.given("CLASS_FIELD"):
        names.add("CLASS_SPEEDS")
    return names


def unit_of(definition: Definition, values: Values) -> str:
    """A tooltip starts with its unit. That of a travel cost depends on the form's other choices."""
    if definition.help().startswith(tr("In minutes or km")):
        if values.choice("COST_SOURCE") == TABLE:
            return tr("in the table's unit")
        return tr("minutes") if is_fastest(values) else tr("km")
    return tr("clients") if definition.help().startswith(tr("In clients")) else ""


def explanation(definition: Definition) -> str:
    """The tooltip, without a first sentence that only gives the unit."""
    first, _, rest = str(definition.help()).partition(". ")
    units = (
        tr("In minutes or km"),
        tr("In minutes or km, like the travel costs"),
        tr("In clients"),
        tr("No unit"),
    )
    return rest if rest and first in units else str(definition.help())
