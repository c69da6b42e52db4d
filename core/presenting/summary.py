"""An outcome in figures: the paper's Table 3 and the results by zone."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Floats, Ints, totals
from ..base.words import figure, percent
from ..plans.assessment import BAND_LABELS, Assessment
from ..plans.study import Outcome
from .report.finding import site_changes


@dataclass(frozen=True)
class Comparison:
    """One line of the before-and-after table, as text. `today` is None without existing sites."""

    label: str
    today: str | None
    plan: str


def compare(outcome: Outcome) -> tuple[Comparison, ...]:
    plan = _table_3(outcome, outcome.plan)
    today = {} if outcome.today is None else _table_3(outcome, outcome.today)
    return tuple(Comparison(label, today.get(label), value) for label, value in plan.items())


def _table_3(outcome: Outcome, scored: Assessment) -> dict[str, str]:
    clients = outcome.study.areas.clients
    lines = {
        "Open sites": f"{scored.is_open.sum():,}",
        "Mean accessibility": figure(scored.mean_access),
        "Maximum accessibility": figure(scored.max_access),
        "Coverage": percent(scored.coverage),
    }
    for band, in_band in zip(BAND_LABELS, scored.clients_by_band(clients)):
        lines[f"Clients with accessibility {band}"] = f"{in_band:,.0f}"
    if outcome.site_minimums.any():
        lines["Sites below the minimum workload"] = f"{scored.failing.sum():,}"
    if any(each.exempt_as_remote.any() for each in (outcome.plan, outcome.today or outcome.plan)):
        lines["Remote sites exempt from it"] = f"{scored.exempt_as_remote.sum():,}"
    return lines


def log_lines(outcome: Outcome) -> list[str]:
    """Each line stands alone, because QGIS's log has no fixed-width font to align columns in."""
    lines = [
        f"{line.label}: {line.plan}"
        if line.today is None
        else f"{line.label}: today {line.today}, plan {line.plan}"
        for line in compare(outcome)
    ]
    lines += [f"{each.label}: {figure(each.value, 6)}" for each in outcome.figures]
    if outcome.today is not None:
        lines.append(site_changes(outcome, outcome.today))
    lines += filter(None, (outcome.headline, *outcome.remarks))
    lines.append(f"Objective: {figure(outcome.objective, 8)}")
    if outcome.solution is not None:
        lines.append(outcome.solution.statement)
    return lines


@dataclass(frozen=True, eq=False)
class ZoneScores:
    """Client-weighted means, which are NaN for a zone without clients."""

    mean_access: Floats
    coverage: Floats


@dataclass(frozen=True, eq=False)
class Zones:
    names: tuple[str, ...]
    area_counts: Ints
    clients: Floats
    plan: ZoneScores
    today: ZoneScores | None


def by_zone(outcome: Outcome) -> Zones | None:
    """The results of each zone, in order of name; None when the study has no zones."""
    study = outcome.study
    if study.zones is None:
        return None
    names = tuple(sorted(set(study.zones)))
    position = {name: index for index, name in enumerate(names)}
    zone = np.array([position[name] for name in study.zones], dtype=np.int64)
    clients = totals(zone, study.areas.clients, len(names))

    def mean(values: Floats) -> Floats:
        sums = totals(zone, study.areas.clients * values, len(names))
        return np.divide(sums, clients, out=np.full(len(names), np.nan), where=clients > 0)

    def scores(scored: Assessment) -> ZoneScores:
        return ZoneScores(mean(scored.access), mean(scored.covered.astype(np.float64)))

    today = None if outcome.today is None else scores(outcome.today)
    return Zones(names, np.bincount(zone), clients, scores(outcome.plan), today)
