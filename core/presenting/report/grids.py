"""The tables that a board reads."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import partial

import numpy as np

from ...base.words import figure
from ...plans.effects import Effects, Impact
from ...plans.study import Outcome
from ...plans.trips import trip_change
from ...plans.wording import amount, share
from .. import palette, story
from ..summary import Comparison, compare, compare_trips, trip_measures
from .blocks import Bar, Cell, Grid, number, read_number

# A name, and the lines of its before-and-after table.
OtherScenario = tuple[str, Sequence[Comparison]]


def before_and_after(effects: Effects) -> Grid:
    outcome = effects.outcome
    scored = [each for each in (outcome.today, outcome.plan) if each is not None]
    rows: list[list[Cell]] = [["Open sites", *(number(each.is_open.sum()) for each in scored)]]
    for label, values, written in trip_measures(effects):
        rows.append([label, *(number(value, written) for value in values)])
    return Grid("Before and after" if len(scored) > 1 else "Figures", ["", *when(outcome)], rows)


def when(outcome: Outcome) -> list[str]:
    """The headings of the columns of figures."""
    if outcome.today is not None:
        return ["Today", "Plan"]
    return ["Given sites" if outcome.solution is None else "Plan"]


def opening(effects: Effects) -> Iterator[Grid]:
    outcome, today = effects.outcome, effects.everyone.today
    if not effects.order:
        return

    def row(place: str, name: str, nearer: Cell, mean: float, coverage: float, without: float) -> list[Cell]:
        return [place, name, nearer, number(mean, amount), number(coverage, share), number(without)]

    rows = (
        [] if today is None else [row("", "Today", "", today.trips.mean, today.coverage, today.trips.without)]
    )
    for place, step in enumerate(effects.order, 1):
        name = outcome.study.site_names[step.site]
        rows.append(
            row(str(place), name, number(step.nearer), step.mean_trip, step.coverage, step.without_trip)
        )
    notes = ["Each site is the one that saves the most travel once those above it are open."]
    if outcome.closed.any():
        plan = effects.everyone.plan
        rows.append(row("", "After the closures", "", plan.trips.mean, plan.coverage, plan.trips.without))
        notes.append("Today's sites stay open until the last new one is.")
    headings = [
        "Order",
        "Site",
        "Clients brought nearer",
        f"Mean trip then ({outcome.study.costs.unit})",
        "In reach then",
    ]
    if any(each[-1] != number(0) for each in rows):
        headings.append("Left out of the mean")
    rows = [each[: len(headings)] for each in rows]
    if (prices := outcome.study.prices) is not None:
        headings.append("Cost")
        costs = [number(prices[step.site], partial(figure, digits=9)) for step in effects.order]
        for each, cost in zip(rows, [*[""] * (today is not None), *costs, ""]):
            each.append(cost)
    yield Grid("Sites that open", headings, rows, 2, notes)


def closing(effects: Effects) -> Iterator[Grid]:
    outcome, before, after = effects.outcome, effects.trips_today, effects.trips
    if outcome.today is None or before is None or not outcome.closed.any():
        return
    study, rows = outcome.study, []
    for site in np.flatnonzero(outcome.closed):
        people = np.where(before.site == site, study.counted, 0.0)
        longer = trip_change(before, after, people).longer
        going = np.bincount(after.site[after.found], people[after.found], len(study.sites))
        rows.append(
            [
                study.site_names[site] + (" (below the minimum)" if outcome.today.failing[site] else ""),
                study.site_names[int(going.argmax())] if going.any() else "",
                number(people.sum()),
                number(longer.people),
                number(longer.mean, amount),
            ]
        )
    headings = ["Site", "Nearest then, for most of its clients", "Clients nearest to it today"]
    headings += ["Of them, with a longer trip", f"Longer on average ({study.costs.unit})"]
    yield Grid("Sites that close", headings, rows, 2, story.left_out(effects))


def impacts(effects: Effects, some: Sequence[Impact], noun: str) -> Iterator[Grid]:
    if not some:
        return
    trip = f"Mean trip ({effects.outcome.study.costs.unit})"
    headings = [noun, "Clients" if noun == "Zone" else "People", trip, "In reach"]
    if effects.everyone.today is not None:
        headings[2:] = [
            f"{trip} today",
            "In the plan",
            "In reach today",
            "In the plan",
            "With a shorter trip",
            "With a longer trip",
        ]
    rows = []
    for impact in (*some, effects.everyone):
        served = [each for each in (impact.today, impact.plan) if each is not None]
        shifts = () if impact.change is None else (impact.change.shorter, impact.change.longer)
        rows.append(
            [
                impact.name,
                number(impact.people),
                *(number(each.trips.mean, amount) for each in served),
                *(number(each.coverage, share) for each in served),
                *(number(each.people) for each in shifts),
            ]
        )
    notes = [f"In reach means a site within {story.catchment(effects.outcome)}.", *story.left_out(effects)]
    yield Grid(f"{noun}s", headings, rows, notes=notes)


def workloads(outcome: Outcome) -> Grid:
    plan, loads, minimums = outcome.plan, outcome.loads, outcome.site_minimums
    # A minimum is about the workload, so it has no place on a chart of assigned clients.
    limits = minimums if outcome.capacities is None else outcome.capacities
    sites = plan.open_sites[np.argsort(-loads[plan.open_sites], kind="stable")]
    longest = 1.03 * max(float(loads[sites].max()), float(limits[sites].max())) or 1.0
    today = outcome.today if outcome.assigned is None else None
    rows = []
    for site in sites:
        colour = (
            palette.ALERT if plan.failing[site] else palette.PLAN if plan.meets_min[site] else palette.TODAY
        )
        bar = Bar(loads[site] / longest, colour, (limits[site] / longest,) if limits[site] else ())
        now = [] if today is None else [number(today.workload[site] if today.is_open[site] else np.nan)]
        rows.append([outcome.study.site_names[site], _status(outcome, site), *now, number(loads[site]), bar])
    if outcome.capacities is None:
        note = "The clients that each site can expect. They use any site in reach, and favour the nearer."
        marked = " and ".join(figure(each) for each in np.unique(minimums[sites]) if each)
        note += f" The minimum is {marked}, marked on each bar." if marked else ""
    else:
        note = "The clients assigned to each open site. Its capacity is marked on its bar."
    clients = ["Clients"] if today is None else ["Clients today", "In the plan"]
    return Grid("Workloads", ["Site", "Status", *clients, ""], rows, 2, [note])


def _status(outcome: Outcome, site: int) -> str:
    plan, words = outcome.plan, []
    if outcome.today is not None:
        words.append("kept" if outcome.today.is_open[site] else "opened")
    if outcome.tier is not None and outcome.tier.members[site]:
        words = [f"reduced to a {outcome.tier.noun}" if words == ["kept"] else outcome.tier.noun]
    if outcome.study.required[site]:
        words.append("required")
    if not plan.meets_min[site]:
        words.append("exempt as remote" if plan.remote[site] else "below the minimum")
    return ", ".join(words).capitalize()


def own_figures(outcome: Outcome) -> Iterator[Grid]:
    if not outcome.figures:
        return
    cells = {each.name: number(each.value, figure) for each in outcome.figures}
    suffixes = ("_NOW", "")[outcome.today is None :]
    rows = [
        [each.label, *(cells.get(each.name + suffix, "") for suffix in suffixes)]
        for each in outcome.figures
        if not each.name.endswith("_NOW")
    ]
    yield Grid("The model's figures", ["", *when(outcome)], rows)


def scenarios(effects: Effects, others: Sequence[OtherScenario], at_once: int = 4) -> Iterator[Grid]:
    """This plan beside the others, a few to a table. A figure that another scenario lacks is a dash."""
    lines = (compare(effects.outcome)[0], *compare_trips(effects))
    today = effects.outcome.today is not None
    for first in range(0, len(others), at_once):
        some = others[first : first + at_once]
        theirs = [{line.label: line.plan for line in other} for _, other in some]
        rows = [
            [
                line.label,
                *map(read_number, [*[line.today] * today, line.plan, *(e.get(line.label) for e in theirs)]),
            ]
            for line in lines
        ]
        headings = ["", *["Today"] * today, "This plan", *(name for name, _ in some)]
        yield Grid(f"Scenarios {first // at_once + 1}" if first else "Scenarios", headings, rows)
