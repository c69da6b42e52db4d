"""Which step of the form each parameter is in, and when it has a say."""

from __future__ import annotations

from dataclasses import dataclass

from ...algorithms import define
from ...algorithms.define import Definition
from ...algorithms.inputs import area_definitions
from ...algorithms.paper import ASKED_ON_SAVING
from ...algorithms.plan_tool import PlanTool
from ...algorithms.sources import choice, second
from ...algorithms.sources.choice import OFF_THE_ROAD, TABLE
from ...algorithms.sources.travel import is_fastest
from ...algorithms.values import Values
from ...core.constraints.catalogue import RULES, site_fields
from ...core.constraints.declaration import Change, Unit
from ...core.tools.evaluate import OBSERVED
from ...gis.base import compat
from ...gis.base.assets import tr
from ..job import Job

# How many sites the job adds, closes or moves. It is the form's own, and no tool's parameter.
CHANGE = "CHANGE"
# The form shows only what applies, so it has room for some that the toolbox folds away.
_FIRST = (
    *("DEMAND", "POPULATION", "ZONE"),
    *("SITES", "EXISTING", "EXISTING_SITES", "SITE_NAME"),
    *("COST_SOURCE", "NETWORK", "ROAD_PRESET", "TRAVEL_MODE", "STRATEGY", "PACE"),
    *OFF_THE_ROAD,
    *("SPEED_FIELD", "CLASS_FIELD", "CLASS_SPEEDS", "DEFAULT_SPEED", "WALKING_SPEED", "DETOUR"),
    *("MATRIX", "SITE_MATRIX", "MATRIX_SCALE"),
    *("TIMETABLE", "DEPARTURE", "SECOND_SHARE"),
    *("STOPS", "CATCHMENT"),
)
_FOLDED = ("DEMAND_ID", "SITE_ID", "WORKLOAD", "ALPHA", "TRIP_CAP", "AVERSION")
# Fields that are chosen from the layer of today's sites, where there is one.
OF_TODAY = tuple(each.name for each in (*site_fields(), OBSERVED) if each.is_of_today)


@dataclass(frozen=True)
class Rule:
    """An entry of the menu of rules, with the parameters that it brings."""

    title: str
    definitions: list[Definition]


@dataclass(frozen=True)
class Section:
    """With `explained`, the help of each main field is printed under it."""

    title: str
    main: list[Definition]
    advanced: list[Definition]
    rules: list[Rule]
    explained: bool = False


def _rules(tool: PlanTool) -> list[Rule]:
    declared = sorted(RULES, key=lambda rule: (not rule.is_of_model, not rule.is_on_workloads))
    listed = (
        *((str(rule.title), *(each.name for each in rule.settings)) for rule in declared),
        (tr("A capacity"), "CAPACITY"),
        (tr("Some sites must be open"), "REQUIRED"),
        (tr("Some sites are ruled out"), "EXCLUDED"),
        (tr("Some areas count for more"), "PRIORITY", "PRIORITY_SCALE"),
    )
    found = [(title, list(map(tool.parameterDefinition, names))) for title, *names in listed]
    return [Rule(title, list(filter(None, each))) for title, each in found if each[0] is not None]


def outline(tool: PlanTool) -> list[Section]:
    rules = _rules(tool)
    elsewhere = {"FACILITIES", *(each.name() for rule in rules for each in rule.definitions)}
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


def _section(title: str, definitions: list[Definition], rules: list[Rule]) -> Section:
    first = sorted((d for d in definitions if d.name() in _FIRST), key=lambda d: _FIRST.index(d.name()))
    rest = [each for each in definitions if each.name() not in _FIRST]
    folded = [each for each in rest if each.flags() & compat.ADVANCED or each.name() in _FOLDED]
    return Section(title, first + [each for each in rest if each not in folded], folded, rules, bool(rules))


def picks_sites(definition: Definition) -> bool:
    return definition.type() == "expression" and "SITES" in definition.dependsOnOtherParameters()


def change_definition() -> Definition:
    return define.integer(CHANGE, tr("Number of sites"), tr("A whole number."), None, minimum=1)


def change_label(job: Job, sites_today: int | None) -> tuple[str, str]:
    """What stands before the job's number, and after it."""
    today = tr("today's {:,}").format(sites_today) if sites_today else tr("today's")
    if job is Job.ADD:
        return tr("Sites to add"), tr("to {}; none closes").format(today)
    return tr("Sites to close") if job is Job.CLOSE else tr("Sites to move, at most"), tr("of {}").format(
        today
    )


def unused_by_job(job: Job, values: Values) -> set[str]:
    """Where no site closes no trip gets longer, and where none opens only machines are paid for."""
    if not job.changes_today:
        return {CHANGE}
    absent = {Job.ADD: Change.CLOSING, Job.CLOSE: Change.OPENING}.get(job)
    unused = {"FACILITIES", "MAX_CLOSURES", *(r.name for r in RULES if absent and r.limits is absent)}
    buys = all(values.has(name) and values.given(name) for name in ("UNIT_CAPACITY", "UNIT_COST"))
    return unused - {"BUDGET"} if buys else unused


def unit_of(definition: Definition, values: Values) -> str:
    """That of a travel cost depends on the form's other choices."""
    unit = define.unit_of(definition)
    if unit is not Unit.TRAVEL:
        return tr("clients") if unit is Unit.CLIENTS else ""
    if values.choice("COST_SOURCE") == TABLE:
        return values.text("COST_UNIT").strip() or tr("in the table's unit")
    return tr("minutes") if is_fastest(values) else tr("km")
