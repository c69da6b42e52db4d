"""Add participants and waits to an outcome that was scored on accessibility and coverage."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...base import nouns
from ...base.arrays import Floats, totals
from ...base.notice import Notice, Words, say, sentences, tr
from ...plans.assessment import Assessment, Flows
from ...plans.study import Column, Figure, Outcome
from .attendance import Attendance
from .demand import Servers


def with_participation(
    outcome: Outcome, plan: Attendance, today: Attendance | None, servers: Servers | None
) -> Outcome:
    """The workloads and flows become the model's own, since those are what its minimum is about."""
    clients = outcome.study.areas.clients
    figures = _figures(plan, clients, servers)
    site_columns = [Column("huff_load", tr("Workload under the Huff model (clients)"), outcome.plan.workload)]
    area_columns = [
        Column("particip", tr("Expected participants"), plan.by_area),
        Column("part_rate", tr("Share who take part (0 to 1)"), _ratio(plan.by_area, clients)),
    ]
    if servers is not None:
        site_columns += [
            Column(
                "wait_min", tr("Mean wait before service (minutes)"), plan.stays - servers.service_minutes
            ),
            Column("stay_min", tr("Mean wait and service (minutes)"), plan.stays),
            Column(
                "busy",
                tr("Share of the opening time spent serving (0 to 1)"),
                plan.by_site / servers.capacity,
            ),
        ]
        area_columns += [
            Column("wait_min", tr("Mean wait before service (minutes)"), _mean(plan, _waits(plan, servers))),
            Column("total_min", tr("Travel, wait and service (minutes)"), _mean(plan, _visits(plan))),
        ]
    if today is not None and outcome.today is not None:
        before = _figures(today, clients, servers)
        figures += [each.of_today() for each in before]
        area_columns.append(Column("partic_now", tr("Expected participants today"), today.by_area))
        outcome = replace(outcome, today=_attended(outcome, outcome.today, today))
    return replace(
        outcome,
        plan=_attended(outcome, outcome.plan, plan),
        headline=_finding(plan, today, clients, servers),
        figures=tuple(figures),
        load_note=say("Only the clients who take part are counted."),
        site_columns=tuple(site_columns),
        area_columns=tuple(area_columns),
    )


def _attended(outcome: Outcome, scored: Assessment, attendance: Attendance) -> Assessment:
    trips, loads = attendance.trips, attendance.by_site
    shares = attendance.participants / outcome.study.areas.clients[trips.origins]
    return replace(
        scored,
        workload=loads,
        uncounted=max(float(outcome.study.areas.clients.sum()) - attendance.total, 0.0),
        remote=np.zeros(len(loads), dtype=bool),
        meets_min=scored.is_open & (loads >= outcome.parameters.workload_floor),
        flows=Flows(trips.origins, trips.destinations, trips.values, shares, attendance.participants),
    )


def _figures(attendance: Attendance, clients: Floats, servers: Servers | None) -> list[Figure]:
    total = attendance.total
    figures = [
        Figure("PARTICIPANTS", say("Expected participants"), total),
        Figure("PARTICIPATION", say("Share of clients who take part (0 to 1)"), total / float(clients.sum())),
    ]
    if servers is not None:
        figures.append(
            Figure("MEAN_WAIT", say("Mean wait of a participant (minutes)"), _mean_wait(attendance, servers))
        )
    return figures


def _finding(plan: Attendance, today: Attendance | None, clients: Floats, servers: Servers | None) -> Notice:
    def told(finding: Notice, before: Words | None) -> Notice:
        if before is None:
            return say("{finding}.", finding=finding)
        return say("{finding}, against {today} today.", finding=finding, today=before)

    turnout = say(
        "Expected to take part: {clients} ({part:percent})",
        clients=nouns.clients(plan.total),
        part=plan.total / clients.sum(),
    )
    found = told(turnout, None if today is None else say("{n}", n=today.total))
    if servers is None:
        return found
    wait = say("The mean wait is {wait:,.1f} minutes", wait=_mean_wait(plan, servers))
    return sentences(
        found, told(wait, None if today is None else say("{wait:,.1f}", wait=_mean_wait(today, servers)))
    )


def _mean_wait(attendance: Attendance, servers: Servers) -> float:
    return float((attendance.participants * _waits(attendance, servers)).sum()) / (attendance.total or 1.0)


def _waits(attendance: Attendance, servers: Servers) -> Floats:
    return (attendance.stays - servers.service_minutes)[attendance.trips.destinations]


def _visits(attendance: Attendance) -> Floats:
    return attendance.trips.values + attendance.stays[attendance.trips.destinations]


def _mean(attendance: Attendance, per_trip: Floats) -> Floats:
    """Over each area's participants, and NaN where it has none."""
    trips = attendance.trips
    return _ratio(
        totals(trips.origins, attendance.participants * per_trip, trips.shape[0]), attendance.by_area
    )


def _ratio(part: Floats, whole: Floats) -> Floats:
    return np.divide(part, whole, out=np.full(len(part), np.nan), where=whole > 0)
