"""Scenarios in the project file: one entry each, as JSON with a version.

An entry that this version cannot read is never written to, so it survives for the version that can.
Version 2 only adds keys, so version 1 is read by giving them their defaults.
"""

from __future__ import annotations

import json
from collections.abc import Callable
from dataclasses import asdict, dataclass, field
from typing import Any, TypeVar

from qgis.core import QgsProject

from ...core.plans.concerns import Remedy
from ...core.presenting.map_classes import MapClass
from ...core.presenting.summary import Comparison
from ..settings import Settings, TrialSite
from .scenario import Alert, Legend, Loss, Opening, Option, Plan, Scenario, Site, Summary, Tradeoff

VERSION = 2
SCOPE = "caresites"
_SCENARIOS, _TRADEOFF = "scenarios", f"tradeoff_{VERSION}"

T = TypeVar("T")


@dataclass
class Stored:
    """`newer` and `damaged` count the entries that were left alone."""

    scenarios: list[Scenario] = field(default_factory=list)
    tradeoff: Tradeoff | None = None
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
            if document.pop("version") <= VERSION:
                return build(document)
            stored.newer += 1
        except (ValueError, KeyError, TypeError, AttributeError):
            stored.damaged += 1
        return None

    found = [entry(f"{_SCENARIOS}/{key}", _scenario) for key in project.entryList(SCOPE, _SCENARIOS)]
    stored.scenarios = sorted((each for each in found if each is not None), key=lambda each: each.number)
    stored.tradeoff = entry(_TRADEOFF, _tradeoff) or entry("tradeoff_1", _tradeoff)
    return stored


def write(project: QgsProject, item: Scenario | Tradeoff) -> None:
    key = f"{_SCENARIOS}/{item.id}" if isinstance(item, Scenario) else _TRADEOFF
    project.writeEntry(SCOPE, key, json.dumps({"version": VERSION, **asdict(item)}, separators=(",", ":")))


def remove(project: QgsProject, scenario: Scenario) -> None:
    project.removeEntry(SCOPE, f"{_SCENARIOS}/{scenario.id}")


def _build(kind: Callable[..., T], **parts: Callable[[Any], Any]) -> Callable[[Any], T]:
    """A reader for a dataclass, given readers for those of its fields that are not plain values."""

    def reader(data: dict[str, Any]) -> T:
        return kind(
            **{n: parts[n](value) if n in parts and value is not None else value for n, value in data.items()}
        )

    return reader


def _each(read: Callable[[Any], T]) -> Callable[[Any], tuple[T, ...]]:
    return lambda items: tuple(map(read, items))


_settings = _build(
    Settings,
    parameters=dict,
    pinned=tuple,
    ruled_out=tuple,
    trial_sites=_each(_build(TrialSite)),
    kept_open=tuple,
)
_plan = _build(Plan, site_ids=tuple)
_lines = _each(_build(Comparison))
_summary = _build(
    Summary,
    findings=tuple,
    beside=tuple,
    openings=_each(_build(Opening)),
    lines=_lines,
    trips=_lines,
    bands=_lines,
    sites=_each(_build(Site, position=tuple, loss=_build(Loss))),
    alerts=_each(_build(Alert, positions=_each(tuple), remedies=_each(_build(Remedy)))),
)
_classes = _each(_build(MapClass))
_legend = _build(Legend, access=_classes, change=_classes, trips=_classes)
_scenario = _build(Scenario, number=int, settings=_settings, plan=_plan, summary=_summary, legend=_legend)
_options = _each(_build(Option, plan=_plan))
_tradeoff = _build(
    Tradeoff,
    settings=_settings,
    frontier=_options,
    curve=_options,
    moves=_options,
    today=_plan,
    warnings=tuple,
)
