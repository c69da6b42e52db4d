"""The line that sums up a step while it is folded."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...algorithms.sources.choice import ROADS, SERVICE, STRAIGHT, TABLE
from ...core.base.notice import tr
from ..look import Tone
from .checks import Remark
from .editors import ChoiceEditor, NumberEditor

if TYPE_CHECKING:
    from .fields import Fields

_TRAVEL = {
    ROADS: ("FRICTION", "NETWORK", "TRAVEL_MODE", "PACE"),
    TABLE: ("COST_SOURCE", "MATRIX"),
    STRAIGHT: ("COST_SOURCE", "STRATEGY"),
    SERVICE: ("SERVICE", "TRAVEL_MODE", "STRATEGY"),
}


def sum_up(fields: Fields, remarks: dict[str, Remark], sites_today: int | None, insist: bool) -> None:
    for step, summary in zip(fields.steps, _summaries(fields, remarks, sites_today)):
        faults = [(name, remarks[name]) for name in step.rows if name in remarks and remarks[name].blocks]
        label = fields.rows[faults[0][0]].editor.definition.description() if faults else ""
        if not faults:
            step.header.sum_up(" · ".join(filter(None, summary)), Tone.GOOD)
        elif all(remark.missing for _, remark in faults) and not insist:
            step.header.sum_up(tr("To do: {setting}", setting=label), Tone.MUTED)
        else:
            step.header.sum_up(tr("{setting}: {fault}", setting=label, fault=faults[0][1].text), Tone.ERROR)


def _summaries(fields: Fields, remarks: dict[str, Remark], sites_today: int | None) -> list[list[str]]:
    shown, given = fields.shown(), fields.parameters()

    def value(name: str) -> str:
        editor, layer = fields.rows[name].editor if name in shown else None, fields.layer(name)
        if isinstance(editor, NumberEditor):
            return tr("{cost} {unit}", cost=editor.value() or 0, unit=editor.unit.text()).strip()
        if isinstance(editor, ChoiceEditor):
            return str(editor.control.currentText())
        return "" if editor is None or layer is None else str(layer.name())

    today = tr("{n} open today", n=sites_today) if sites_today else ""
    rules = [name for name in fields.rules.offers if name in shown]
    others = tr("{n} rule", "{n} rules", n=len(rules)) if rules else ""
    if len(rules) == 1:
        rule, amount = fields.rules.offers[rules[0]].text(), value(rules[0])
        others = tr("{plan}: {figures}", plan=rule, figures=amount) if amount else rule
    return [
        [*(remarks[n].text for n in ("POPULATION", "CLIENTS_FORMULA") if n in remarks), value("DEMAND")],
        [value("SITES"), value("EXISTING_SITES"), today],
        [
            *map(value, _TRAVEL[given["COST_SOURCE"]]),
            tr("Timetables") * ("TIMETABLE" in given),
            value("SECOND_MATRIX"),
        ],
        [
            tr("In reach within {trip}", trip=value("CATCHMENT")) if fields.entries()["CATCHMENT"] else "",
            others,
        ],
    ]
