"""Which step of the form each parameter is in, and when it has a say."""

from __future__ import annotations

from dataclasses import dataclass

from qgis.core import QgsVectorLayer

from ...algorithms import define
from ...algorithms.define import Definition
from ...algorithms.inputs import area_definitions
from ...algorithms.paper import ASKED_ON_SAVING
from ...algorithms.plan_tool import PlanTool
from ...algorithms.sources import choice, second
from ...algorithms.sources.choice import TABLE
from ...algorithms.sources.travel import is_fastest
from ...algorithms.values import Values
from ...core.base.notice import tr
from ...core.constraints.catalogue import RULES, site_fields
from ...core.constraints.declaration import Change, Unit
from ...core.tools.evaluate import OBSERVED
from ...core.travel.table.layouts import unit_in_name
from ...gis.base import compat
from ..job import Job

# How many sites the job adds, closes or moves. It is the form's own, and no tool's parameter.
CHANGE = "CHANGE"
# Where a new plan differs from the tools, whose defaults are those of the first release.
NEW_PLAN = {"PACE": 1, "EXEMPT_TODAY": True, "WORKLOAD": 1}
# What a step shows unasked, where it applies, beside what a specialist model needs.
_MAIN = (
    *("DEMAND", "POPULATION", "CLIENTS_FORMULA", "GROUPS", "SITES", "SITE_NAME", "EXISTING"),
    *("COST_SOURCE", "NETWORK", "MATRIX", "TRAVEL_MODE", "PACE", "WALKING_SPEED"),
    *("TIMETABLE", "DEPARTURE", "SECOND_SHARE", "STOPS", "CATCHMENT"),
)
# These lead the menus of settings, though the toolbox may not fold them away.
_IN_THE_MENU = (
    *("ZONE", "DEMAND_ID", "EXISTING_SITES", "SITE_ID", "OFF_ROAD_SPEED", "FRICTION", "ELEVATION"),
    *("ROAD_PRESET", "STRATEGY", "SPEED_FIELD", "CLASS_FIELD", "CLASS_SPEEDS", "DEFAULT_SPEED", "DETOUR"),
    *("WORKLOAD", "ALPHA", "TRIP_CAP", "AVERSION"),
)
# Fields that are chosen from the layer of today's sites, where there is one.
OF_TODAY = tuple(each.name for each in (*site_fields(), OBSERVED) if each.is_of_today)


@dataclass(frozen=True)
class Extra:
    """An entry of a menu of rules or settings, with the parameters that it brings."""

    title: str
    definitions: list[Definition]


@dataclass(frozen=True)
class FormSection:
    title: str
    main: list[Definition]
    settings: list[Extra]
    rules: list[Extra]


def _together() -> dict[tuple[str, ...], str]:
    """The settings that share an entry. A blank title is the first one's label."""
    return {
        ("SPEED_FIELD", "SPEED_UNIT"): "",
        ("CLASS_FIELD", "CLASS_SPEEDS"): tr("Speeds by road class"),
        ("DIRECTION_FIELD", "VALUE_FORWARD", "VALUE_BACKWARD", "VALUE_BOTH"): tr("One-way roads"),
        ("FERRY_SPEED", "FERRY_WAIT"): tr("Ferries"),
        ("LIMITED_ACCESS", "ACCESS_ONLY", "SEASONAL_ROADS", "GATES"): tr("Roads with restrictions"),
        ("LEVEL_FROM_FIELD", "LEVEL_TO_FIELD", "TOLERANCE"): tr("How roads join"),
        ("FRICTION", "FRICTION_UNIT"): "",
        ("ELEVATION", "ELEVATION_UNIT"): "",
        ("MATRIX_ORIGIN", "MATRIX_DESTINATION", "MATRIX_COST"): tr("Fields of the travel table"),
        ("MATRIX_SCALE", "COST_UNIT"): tr("Unit of the travel table"),
        ("FIRST_NAME", "SECOND_NAME"): tr("Names of the ways of travelling"),
        ("SERVICE_PAIRS", "SERVICE_RATE", "SERVICE_TOP_SPEED"): tr("Limits of the service"),
        ("SOLVER", "SEED"): "",
    }


def _rules(tool: PlanTool) -> list[Extra]:
    declared = sorted(RULES, key=lambda rule: (not rule.is_of_model, not rule.is_on_workloads))
    listed = (
        *((str(rule.title), *(each.name for each in rule.settings)) for rule in declared),
        (tr("A capacity"), "CAPACITY"),
        (tr("Some sites must be open"), "REQUIRED"),
        (tr("Some sites are ruled out"), "EXCLUDED"),
        (tr("Favour deprived areas"), "PRIORITY", "PRIORITY_SCALE"),
    )
    found = [(title, list(map(tool.parameterDefinition, names))) for title, *names in listed]
    return [Extra(title, list(filter(None, each))) for title, each in found if each[0] is not None]


def outline(tool: PlanTool) -> list[FormSection]:
    rules = _rules(tool)
    elsewhere = {"FACILITIES", "AIM", *(each.name() for rule in rules for each in rule.definitions)}
    areas = {each.name() for each in area_definitions()}
    travel = {
        each.name() for each in (*choice.definitions(with_service=True), *second.definitions(share=True))
    }
    of_model = {each.name() for each in tool.model_definitions()}
    steps: list[list[Definition]] = [[], [], [], []]
    for each in tool.parameterDefinitions():
        name, parents = each.name(), each.dependsOnOtherParameters()
        if each.isDestination() or name in elsewhere or name in ASKED_ON_SAVING:
            continue
        if name in areas or ("DEMAND" in parents and name not in travel):
            steps[0].append(each)
        else:
            steps[2 if name in travel else 3 if name in of_model and "SITES" not in parents else 1].append(
                each
            )
    return [
        _section(tr("Who needs the service?"), steps[0], []),
        _section(tr("Where could it be?"), steps[1], []),
        _section(tr("How do people travel?"), steps[2], []),
        _section(tr("What are the rules?"), steps[3], rules),
    ]


def _section(title: str, definitions: list[Definition], rules: list[Extra]) -> FormSection:
    listed = {name: at for at, name in enumerate((*_MAIN, *_IN_THE_MENU))}
    left = {d.name(): d for d in sorted(definitions, key=lambda d: listed.get(d.name(), len(listed)))}
    main = [
        n for n, d in left.items() if n in _MAIN or not (n in _IN_THE_MENU or d.flags() & compat.ADVANCED)
    ]
    section, groups = FormSection(title, list(map(left.pop, main)), [], rules), _together()
    while left:
        first = next(iter(left))
        names = next((each for each in groups if first in each), (first,))
        brought = [left.pop(name) for name in names if name in left]
        section.settings.append(Extra(groups.get(names) or brought[0].description(), brought))
    return section


def picks_sites(definition: Definition) -> bool:
    return definition.type() == "expression" and "SITES" in definition.dependsOnOtherParameters()


def change_definition() -> Definition:
    return define.integer(CHANGE, tr("Number of sites"), tr("A whole number."), None, minimum=1)


def change_label(job: Job, sites_today: int | None) -> tuple[str, str]:
    """What stands before the job's number, and after it."""
    if job is Job.ADD:
        return tr("Sites to add"), tr("to today's {n}", n=sites_today) if sites_today else ""
    label = tr("Sites to close") if job is Job.CLOSE else tr("Sites to move, at most")
    return label, tr("of today's {n}", n=sites_today) if sites_today else ""


def unused_by_job(job: Job, values: Values) -> set[str]:
    """Where no site closes no trip gets longer, and where none opens only machines are paid for."""
    if not job.changes_today:
        return {CHANGE}
    absent = {Job.ADD: Change.CLOSING, Job.CLOSE: Change.OPENING}.get(job)
    unused = {"FACILITIES", "MAX_CLOSURES", *(r.name for r in RULES if absent and r.limits is absent)}
    buys = all(values.has(name) and values.given(name) for name in ("UNIT_CAPACITY", "UNIT_COST"))
    return unused - {"BUDGET"} if buys else unused


def unit_of(definition: Definition, values: Values, table: QgsVectorLayer | None) -> str:
    """That of a travel cost depends on the form's other choices."""
    unit = define.unit_of(definition)
    if unit is not Unit.TRAVEL:
        return tr("clients") if unit is Unit.CLIENTS else ""
    if values.choice("COST_SOURCE") == TABLE:
        fields = [values.text("MATRIX_COST"), *([] if table is None else table.fields().names())]
        is_plain = not values.given("MATRIX_SCALE") or values.parameters["MATRIX_SCALE"] == 1
        named = {unit_in_name(each) for each in fields if is_plain} & {"minutes", "km"}
        said = values.text("COST_UNIT").strip() or (tr("{unit}", unit=named.pop()) if len(named) == 1 else "")
        unknown = (
            tr("minutes or km, as in the travel table") if is_plain else tr("minutes or km, once multiplied")
        )
        return said or unknown
    return tr("minutes") if is_fastest(values) else tr("km")
