"""Scenarios in the project file: one entry each, as JSON with a version.

An entry that this version cannot read is never written to, so it survives for the version that can.
A new field of numbers, strings, notices or tuples of them needs only a default. See `_value` and `_build`.
"""

from __future__ import annotations

import json
from collections.abc import Callable
from dataclasses import dataclass, field, fields
from typing import Any, TypeVar

from qgis.core import QgsProject

from ...core.base.notice import Notice, Remedy
from ...core.presenting.map_classes import MapClass
from ...core.presenting.summary import Comparison, Number
from ..settings import Settings, TrialSite
from .migration import migrated
from .scenario import (
    Alert,
    Asked,
    FutureTest,
    Legend,
    Loss,
    Opening,
    SavedPlan,
    SavedPoint,
    SavedTradeoff,
    Scenario,
    Site,
    Summary,
)

VERSION = 3
SCOPE = "caresites"
_SCENARIOS, _TRADEOFF = "scenarios", f"tradeoff_{VERSION}"

T = TypeVar("T")


@dataclass
class Stored:
    """`newer` and `damaged` count the entries that were left alone."""

    scenarios: list[Scenario] = field(default_factory=list)
    tradeoff: SavedTradeoff | None = None
    newer: int = 0
    damaged: int = 0


def read(project: QgsProject) -> Stored:
    stored = Stored()

    def entry(key: str, build: Callable[[Any], T]) -> T | None:
        text, present = project.readEntry(SCOPE, key)
        if not present:
            return None
        try:
            document = json.loads(text)
            if (version := document.pop("version")) <= VERSION:
                return build(migrated(document, version))
            stored.newer += 1
        except (ValueError, KeyError, TypeError, AttributeError, OverflowError):
            stored.damaged += 1
        return None

    found = [entry(f"{_SCENARIOS}/{key}", _scenario) for key in project.entryList(SCOPE, _SCENARIOS)]
    stored.scenarios = sorted((each for each in found if each is not None), key=lambda each: each.number)
    tradeoffs = (entry(f"tradeoff_{version}", _tradeoff) for version in range(VERSION, 0, -1))
    stored.tradeoff = next(filter(None, tradeoffs), None)
    return stored


def write(project: QgsProject, item: Scenario | SavedTradeoff) -> None:
    key = f"{_SCENARIOS}/{item.id}" if isinstance(item, Scenario) else _TRADEOFF
    document = {"version": VERSION, **_written(item)}
    project.writeEntry(SCOPE, key, json.dumps(document, separators=(",", ":"), default=_written))


def remove(project: QgsProject, scenario: Scenario) -> None:
    project.removeEntry(SCOPE, f"{_SCENARIOS}/{scenario.id}")


def _written(item: Any) -> dict[str, Any]:
    """A dataclass for JSON. Of a notice, only what it has."""
    if not isinstance(item, Notice):
        return {each.name: getattr(item, each.name) for each in fields(item)}
    given = {name: value for name in ("kind", "plural") if (value := getattr(item, name))}
    return {"key": item.template, **given, "figures": item.figures}


def _value(data: Any) -> Any:
    if isinstance(data, list):
        return tuple(map(_value, data))
    if not isinstance(data, dict):
        return data
    if "key" in data:
        figures = data["figures"] and {name: _value(each) for name, each in data["figures"].items()}
        made: Any = Notice(data.get("kind", ""), data["key"], (), figures, data.get("plural", ""))
    else:
        made = Number(**data)
    str(made)  # so that a damaged one is found now, and not when it is shown
    return made


def _build(kind: Callable[..., T], **parts: Callable[[Any], Any]) -> Callable[[Any], T]:
    """A reader for a dataclass, given readers for those of its fields that `_value` does not know."""
    return lambda data: kind(**{n: None if v is None else parts.get(n, _value)(v) for n, v in data.items()})


def _each(read: Callable[[Any], T]) -> Callable[[Any], tuple[T, ...]]:
    return lambda items: tuple(map(read, items))


_settings = _build(Settings, parameters=dict, trial_sites=_each(_build(TrialSite)))
_plan = _build(SavedPlan)
_lines = _each(_build(Comparison))
_summary = _build(
    Summary,
    openings=_each(_build(Opening)),
    lines=_lines,
    trips=_lines,
    bands=_lines,
    key_figures=_lines,
    sites=_each(_build(Site, loss=_build(Loss))),
    alerts=_each(_build(Alert, remedies=_each(_build(Remedy, parameters=dict)))),
)
_classes = _each(_build(MapClass))
_legend = _build(Legend, access=_classes, change=_classes, trips=_classes)
_scenario = _build(
    Scenario,
    number=int,
    settings=_settings,
    plan=_plan,
    summary=_summary,
    legend=_legend,
    inputs=dict,
    test=_build(FutureTest, asked=_build(Asked), worst_case=_lines),
)
_options = _each(_build(SavedPoint, plan=_plan))
_tradeoff = _build(
    SavedTradeoff,
    settings=_settings,
    frontier=_options,
    curve=_options,
    moves=_options,
    today=_plan,
    inputs=dict,
)
