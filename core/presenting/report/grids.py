"""The tables that a board reads."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import repeat

import numpy as np

from ...base.notice import say, sentences, tr
from ...inputs.tables.ids import zone_in_words
from ...plans.effects import Effects, Impact
from ...plans.study import Outcome
from ...plans.trips import trip_change
from .. import palette, story
from ..side_by_side import Contender, cost_label, side_by_side
from ..summary import Comparison, Number, compare_own, compare_trips, number, open_sites
from ..workloads import UNCOUNTED, WAYS_IN_BRIEF, beside_counts, counting
from .blocks import Bar, Cell, Grid, Paragraph, Voice

_ROWS_A_SHEET = 1_000_000
_PLANS_ACROSS = 6


def rows_of(*lines: Comparison) -> list[list[Cell]]:
    return [[str(line.label), *line.values] for line in lines]


def before_and_after(effects: Effects) -> Grid:
    outcome = effects.outcome
    name = tr("Figures") if outcome.today is None else tr("Before and after")
    return Grid(name, ["", *when(outcome)], rows_of(open_sites(outcome), *compare_trips(effects)))


def when(outcome: Outcome) -> list[str]:
    """The headings of the columns of figures."""
    if outcome.today is not None:
        return [tr("Today"), tr("Plan")]
    return [tr("Given sites") if outcome.solution is None else tr("Plan")]


def opening(effects: Effects) -> Iterator[Grid]:
    outcome, today = effects.outcome, effects.everyone.today
    if not effects.order:
        return

    def row(place: str, name: str, nearer: Cell, mean: float, coverage: float, without: float) -> list[Cell]:
        return [place, name, nearer, number(mean, "amount"), number(coverage, "share"), number(without)]

    rows = (
        []
        if today is None
        else [row("", tr("Today"), "", today.trips.mean, today.coverage, today.trips.without)]
    )
    for place, step in enumerate(effects.order, 1):
        name = outcome.study.site_names[step.site]
        rows.append(
            row(str(place), name, number(step.nearer), step.mean_trip, step.coverage, step.without_trip)
        )
    notes = [tr("Each site is the one that saves the most travel once those above it are open.")]
    change = effects.everyone.change
    total = effects.everyone.people if change is None else change.shorter.people
    if round(sum(step.nearer for step in effects.order)) > round(total):
        notes.append(tr("A client is counted for each site that brings them nearer."))
    if outcome.closed.any():
        plan = effects.everyone.plan
        rows.append(row("", tr("After the closures"), "", plan.trips.mean, plan.coverage, plan.trips.without))
        notes.append(tr("Today's sites stay open until the last new one is."))
    headings = [
        tr("Order"),
        tr("Site"),
        tr("Clients brought nearer"),
        tr("Mean trip then ({unit})", unit=outcome.study.costs.unit),
        tr("In reach then"),
    ]
    if any(each[-1] != number(0) for each in rows):
        headings.append(tr("Left out of the mean"))
    rows = [each[: len(headings)] for each in rows]
    if (prices := outcome.study.prices) is not None:
        headings.append(str(cost_label(outcome.study)))
        costs = [number(prices[step.site], "digits9") for step in effects.order]
        for each, cost in zip(rows, [*[""] * (today is not None), *costs, ""]):
            each.append(cost)
    yield Grid(tr("Sites that open"), headings, rows, 2, notes)


def closing(effects: Effects) -> Iterator[Grid]:
    outcome, before, after = effects.outcome, effects.trips_today, effects.trips
    if outcome.today is None or before is None or not outcome.closed.any():
        return
    study, rows = outcome.study, []
    for site in np.flatnonzero(outcome.closed):
        name = study.site_names[site]
        people = np.where(before.site == site, study.counted, 0.0)
        longer = trip_change(before, after, people).longer
        going = np.bincount(after.site[after.found], people[after.found], len(study.sites))
        rows.append(
            [
                tr("{site} (below the minimum)", site=name) if outcome.today.failing[site] else name,
                study.site_names[int(going.argmax())] if going.any() else "",
                number(people.sum()),
                number(longer.people),
                number(longer.mean, "amount"),
            ]
        )
    headings = [tr("Site"), tr("Nearest then, for most of its clients"), tr("Clients nearest to it today")]
    headings += [tr("Of them, with a longer trip"), tr("Longer on average ({unit})", unit=study.costs.unit)]
    yield Grid(tr("Sites that close"), headings, rows, 2, [str(each) for each in story.left_out(effects)])


def impacts(effects: Effects, some: Sequence[Impact], name: str, first: list[str]) -> Iterator[Grid]:
    """`first` are the headings of the names and of their people."""
    if not some:
        return
    unit = effects.outcome.study.costs.unit
    headings = [*first, tr("Mean trip ({unit})", unit=unit), tr("In reach")]
    if effects.everyone.today is not None:
        headings[2:] = [
            tr("Mean trip ({unit}) today", unit=unit),
            tr("In the plan"),
            tr("In reach today"),
            tr("In the plan"),
            tr("With a shorter trip"),
            tr("With a longer trip"),
        ]
    called = effects.outcome.study.words.group if some is effects.groups else zone_in_words
    rows = []
    for impact in (*some, effects.everyone):
        served = [each for each in (impact.today, impact.plan) if each is not None]
        shifts = () if impact.change is None else (impact.change.shorter, impact.change.longer)
        rows.append(
            [
                tr("All clients") if impact is effects.everyone else called(impact.name),
                number(impact.people),
                *(number(each.trips.mean, "amount") for each in served),
                *(number(each.coverage, "share") for each in served),
                *(number(each.people) for each in shifts),
            ]
        )
    reach = say("In reach means a site within {reach}.", reach=story.catchment(effects.outcome))
    if effects.mode:  # the table may stand a page away from its heading
        reach = sentences(say("As if everybody went by {mode}.", mode=effects.mode), reach)
    yield Grid(name, headings, rows, notes=[str(each) for each in (reach, *story.left_out(effects))])


def workloads(outcome: Outcome, most: int | None = None) -> Grid:
    """Of over `most` sites, it shows those whose workload changes most, and stays out of the workbook."""
    plan, loads, minimums = outcome.plan, outcome.loads, outcome.site_minimums
    # A minimum is about the workload, so it has no place on a chart of assigned clients.
    limits = minimums if outcome.capacities is None else outcome.capacities
    sites = plan.open_sites[np.argsort(-loads[plan.open_sites], kind="stable")]
    longest = 1.03 * max(float(loads[sites].max()), float(limits[sites].max())) or 1.0
    today = outcome.today if outcome.assigned is None else None
    name, notes = tr("Workloads") if most is None else "", []
    if most is not None and len(sites) > most:
        notes.append(
            tr("Of the {n} sites, these change most. The workloads of all follow the futures.", n=len(sites))
        )
        change = np.where(outcome.opened, loads + loads.max(), abs(loads - (today.workload if today else 0)))
        sites = sites[np.sort(np.argsort(-change[sites], kind="stable")[:most])]
    rows = []
    for site in sites:
        colour = (
            palette.ALERT if plan.failing[site] else palette.PLAN if plan.meets_min[site] else palette.TODAY
        )
        bar = Bar(loads[site] / longest, colour, (limits[site] / longest,) if limits[site] else ())
        now = [] if today is None else [number(today.workload[site] if today.is_open[site] else np.nan)]
        rows.append([outcome.study.site_names[site], _status(outcome, site), *now, number(loads[site]), bar])
    before = [] if today is None else [number(today.uncounted)]
    rows.append([str(UNCOUNTED), "", *before, number(outcome.uncounted), Bar(0.0, palette.TODAY)])
    if outcome.capacities is None:
        note = counting(outcome)
        if marked := [each for each in np.unique(minimums[sites]) if each]:
            note = sentences(note, say("The minimum is {minimums:and}, marked on each bar.", minimums=marked))
    else:
        note = say("The clients assigned to each open site. Its capacity is marked on its bar.")
    clients = [tr("Clients")] if today is None else [tr("Clients today"), tr("In the plan")]
    if (machines := outcome.machines) is not None:
        clients += [tr("Machines"), tr("To buy"), tr("Use")]
        units, new, use = (of(loads, plan.is_open) for of in (machines.units, machines.to_buy, machines.use))
        for row, site in zip(rows, sites):
            row[-1:-1] = [number(units[site]), number(new[site]), number(use[site], ".0%")]
        rows[-1][-1:-1] = ["", "", ""]
    return Grid(name, [tr("Site"), tr("Status"), *clients, ""], rows, 2, [str(note), *notes])


def real_counts(outcome: Outcome) -> Iterator[Grid]:
    if table := beside_counts(outcome):
        headings, *rows = ([cell if isinstance(cell, Number) else str(cell) for cell in row] for row in table)
        yield Grid(tr("Real counts"), list(map(str, headings)), rows, notes=[str(WAYS_IN_BRIEF)])


def _status(outcome: Outcome, site: int) -> str:
    plan, words = outcome.plan, []
    is_kept = outcome.today is not None and outcome.today.is_open[site]
    if outcome.tier is not None and outcome.tier.members[site]:
        words.append(say("reduced to a mobile stop") if is_kept else say("mobile stop"))
    elif outcome.today is not None:
        words.append(say("kept") if is_kept else say("opened"))
    if outcome.study.required[site]:
        words.append(say("required"))
    if not plan.meets_min[site]:
        words.append(say("exempt as remote") if plan.remote[site] else say("below the minimum"))
    return tr("{status:upper}", status=say("{words}", words=words))


def own_figures(outcome: Outcome) -> Iterator[Grid]:
    today = outcome.today is not None
    if rows := [[str(each.label), *[each.today or ""] * today, each.plan] for each in compare_own(outcome)]:
        yield Grid(tr("The model's figures"), ["", *when(outcome)], rows)


def compared(entries: Sequence[Contender], name: str) -> Iterator[Grid | Paragraph]:
    if not entries:
        return
    table = side_by_side(entries)
    if table.caution:
        yield Paragraph(str(table.caution), Voice.WARNING)
    rows = [[cell if isinstance(cell, Number) else str(cell) for cell in row] for row in table.rows]
    yield from in_parts(Grid(name, ["", *table.names], rows, is_even=True))


def in_parts(grid: Grid) -> Iterator[Grid]:
    """A table with a column for each plan, as several if they are too many for a page."""
    columns = np.arange(1, len(grid.headings))
    for part, some in enumerate(np.array_split(columns, -(-len(columns) // _PLANS_ACROSS)), 1):
        headings, *rows = ([row[at] for at in (0, *some)] for row in (grid.headings, *grid.rows))
        name = grid.name if part == 1 else f"{grid.name} ({part})"
        yield replace(grid, name=name, headings=list(map(str, headings)), rows=rows)


def all_areas(effects: Effects) -> Iterator[Grid]:
    """For the workbook alone. With two ways of travelling, each has a sheet."""
    for number_of_mode, each in enumerate(effects.modes or (effects,), 1):
        outcome, study = each.outcome, each.outcome.study
        unit, names = study.costs.unit, np.array([*study.site_names, ""], dtype=object)
        words: dict[str, Iterable[Cell]] = {tr("Area"): study.areas.ids}
        words.update({tr("Zone"): tuple(map(zone_in_words, study.zones))} if study.zones else {})
        figures: dict[str, Iterable[Cell]] = {tr("Clients"): map(number, study.areas.clients)}
        states = [(each.trips_today, outcome.today)] * (outcome.today is not None) + [
            (each.trips, outcome.plan)
        ]
        for state, (trips, scored) in zip(when(outcome), states):
            if trips is not None and scored is not None:
                words[tr("{state}: nearest site", state=state)] = names[trips.site]
                figures[tr("{state}: trip ({unit})", state=state, unit=unit)] = map(
                    number, trips.cost, repeat("amount")
                )
                figures[tr("{state}: in reach (1 = yes)", state=state)] = map(number, scored.covered)
        rows, name = list(zip(*words.values(), *figures.values())), tr("All areas")
        name = name if number_of_mode == 1 else tr("All areas, second way")
        notes = [tr("Everybody is taken to travel by {mode}.", mode=each.mode)] if each.mode else []
        for part, first in enumerate(range(0, len(rows), _ROWS_A_SHEET), 1):
            title = f"{name} {part}" if first else name
            yield Grid(title, [*words, *figures], rows[first : first + _ROWS_A_SHEET], len(words), notes)
