"""Plans side by side, each against its own today: the one table of the options paper and of Compare."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ..base.notice import Notice, Words, as_notice, say, tr
from ..base.words import NOTHING
from ..plans.effects import Effects
from ..plans.equity import shifts
from ..plans.study import Study
from .summary import Comparison, Number, Value, compare_own, compare_trips, line, number, open_sites, scored

# The sites that open, and those that close, each get at most so many rows.
_MOST_SITES = 8
# The kind of a label whose row is left out if every figure in it is nought.
_UNLESS_NOUGHT = "unless_nought"


@dataclass(frozen=True)
class Contender:
    """Plans of another `basis` measure other clients or other travel."""

    name: str
    opens: tuple[str, ...]
    closes: tuple[str, ...]
    lines: tuple[Comparison, ...]
    basis: str = ""

    @property
    def today(self) -> dict[str, Value]:
        return {each.key: each.today for each in self.lines if each.today is not None}


@dataclass(frozen=True)
class SideBySide:
    """`owners` give each column's entry, and None for today. Each row begins with its label."""

    names: tuple[str, ...]
    owners: tuple[int | None, ...]
    rows: tuple[tuple[Words | Value, ...], ...]
    caution: Words = ""


def distinct_names(names: Sequence[str], ids: Sequence[str]) -> list[str]:
    times = Counter(names)
    return [name if times[name] == 1 else f"{name} ({each})" for name, each in zip(names, ids)]


def entry_of(name: str, effects: Effects, more: Sequence[Comparison] = ()) -> Contender:
    outcome = effects.outcome
    names = distinct_names(outcome.study.site_names, outcome.study.sites.ids)
    opens, closes = (tuple(names[at] for at in np.flatnonzero(e)) for e in (outcome.opened, outcome.closed))
    return Contender(name, opens, closes, (*key_figures(effects), *more))


def key_figures(effects: Effects) -> tuple[Comparison, ...]:
    """What a board weighs: the cost, the trips, who loses, and the workloads."""
    outcome = effects.outcome
    return (open_sites(outcome), *_means(effects), *_people(effects), *_loads(effects), *compare_own(outcome))


def cost_label(study: Study) -> Notice:
    currency = study.words.currency
    return say("Cost ({currency})", currency=currency) if currency else say("Cost")


def _means(effects: Effects) -> Iterator[Comparison]:
    outcome = effects.outcome
    if outcome.spent is not None:
        yield line(cost_label(outcome.study), [outcome.spent], "digits9")
    if (machines := outcome.machines) is not None:
        yield scored(outcome, say("Machines needed"), lambda e: machines.units(e.workload, e.is_open).sum())
        yield line(
            say("Machines to buy"), [machines.to_buy(outcome.plan.workload, outcome.plan.is_open).sum()]
        )


def _people(effects: Effects) -> Iterator[Comparison]:
    outcome, everyone = effects.outcome, effects.everyone
    yield from compare_trips(effects)
    for each in (effects, *effects.other_modes):
        label = say("Clients without a known trip")
        if each.mode is not None:
            label = say("If all went by {mode}: without a known trip", mode=each.mode)
        yield line(
            label.of_kind(_UNLESS_NOUGHT),
            [e.trips.without for e in (each.everyone.today, each.everyone.plan) if e is not None],
        )
    if np.isclose(outcome.objective, outcome.plan.objective):
        yield scored(outcome, say("Mean accessibility"), lambda each: each.mean_access, "")
    if everyone.change is not None and outcome.today is not None:
        longer, unit = everyone.change.longer, outcome.study.costs.unit
        yield line(say("Clients with a shorter trip"), [everyone.change.shorter.people])
        yield line(say("Clients with a longer trip"), [longer.people])
        yield line(say("Longer on average ({unit})", unit=unit), [longer.mean], "amount")
        lost = shifts(outcome.today, outcome.plan, outcome.study.counted).no_longer_covered
        yield line(say("Clients who drop out of reach").of_kind(_UNLESS_NOUGHT), [lost])


def _loads(effects: Effects) -> Iterator[Comparison]:
    outcome = effects.outcome
    loads, uncounted = [outcome.loads[outcome.plan.is_open]], [outcome.uncounted]
    if (today := outcome.today) is not None and today.is_open.any() and outcome.assigned is None:
        loads, uncounted = [today.workload[today.is_open], *loads], [today.uncounted, *uncounted]
    yield line(say("Clients at the busiest site"), [each.max() for each in loads])
    yield line(say("Clients at the quietest site"), [each.min() for each in loads])
    yield line(say("Clients in no site's workload").of_kind(_UNLESS_NOUGHT), uncounted)
    if outcome.site_minimums.any():
        yield scored(outcome, say("Sites below the minimum workload"), lambda each: each.failing.sum())


def side_by_side(entries: Sequence[Contender]) -> SideBySide:
    """Plans that are alike stand together, after the today that they share."""
    groups: list[list[int]] = []
    for at, entry in enumerate(entries):
        group = next((each for each in groups if all(alike(entries[e], entry) for e in each)), None)
        groups.append([at]) if group is None else group.append(at)
    columns: list[tuple[str, int | None, dict[str, Value]]] = []
    for group in groups:
        if today := {key: value for at in group for key, value in entries[at].today.items()}:
            name = tr("Today") if len(groups) == 1 else tr("Today, for {plan}", plan=entries[group[0]].name)
            columns.append((name, None, today))
        columns += [(entries[at].name, at, {e.key: e.plan for e in entries[at].lines}) for at in group]
    names, owners = tuple(str(each[0]) for each in columns), tuple(each[1] for each in columns)
    rows: list[tuple[Words | Value, ...]] = [
        (label, *("" if at is None else cells[at] for at in owners)) for label, cells in _changes(entries)
    ]
    for key, label in _labels(entries).items():
        cells = [figures.get(key, "" if at is None else NOTHING) for _, at, figures in columns]
        known = [each for each in cells if each not in ("", NOTHING)]
        is_nought = all(isinstance(each, Number) and not each.value for each in known)
        if known and not (is_nought and as_notice(label).kind == _UNLESS_NOUGHT):
            rows.append((label, *cells))
    unlike = [entries[at].name for group in groups[1:] for at in group]
    caution = say(
        "Take care: {unlike:and} rests on other clients, travel or settings than {first}, so their "
        "figures are not on one scale. Each is set against its own today.",
        "Take care: {unlike:and} rest on other clients, travel or settings than {first}, so their "
        "figures are not on one scale. Each is set against its own today.",
        n=len(unlike),
        unlike=unlike,
        first=entries[0].name,
    )
    return SideBySide(names, owners, tuple(rows), caution if unlike else "")


def alike(one: Contender, other: Contender) -> bool:
    first, second = one.today, other.today
    agree = all(str(first[key]) == str(second[key]) for key in first.keys() & second.keys())
    return one.basis == other.basis and bool(first) == bool(second) and agree


def _labels(entries: Sequence[Contender]) -> dict[str, Words]:
    """By key. A line that only a later entry has comes after the one that it follows there."""
    labels, keys = {e.key: e.label for entry in entries for e in entry.lines}, list[str]()
    for entry in entries:
        place = 0
        for key in (each.key for each in entry.lines):
            if key not in keys:
                keys.insert(place, key)
            place = keys.index(key) + 1
    return {key: labels[key] for key in keys}


def _changes(entries: Sequence[Contender]) -> Iterator[tuple[Words, list[Words | Value]]]:
    """A row for each site, the most agreed first. Of many, those that set the plans apart are named."""
    opening = say("Opens"), say("Sites that every plan opens"), say("Other sites that it opens")
    closing = say("Closes"), say("Sites that every plan closes"), say("Other sites that it closes")
    for (verb, by_all, others), lists in (
        (opening, [each.opens for each in entries]),
        (closing, [each.closes for each in entries]),
    ):
        times = Counter(name for each in lists for name in each)
        names, shared = [name for name, _ in times.most_common()], list(times.values()).count(len(lists))
        if len(names) > _MOST_SITES and shared > 1 and len(lists) > 1:
            names = names[shared:]
            yield by_all, [number(shared)] * len(lists)
        named = names if len(names) <= _MOST_SITES else names[: _MOST_SITES - 1]
        for name in named:
            yield say("{site}", site=name), [verb if name in each else "" for each in lists]
        if rest := set(names[len(named) :]):
            yield others, [number(len(rest.intersection(each))) for each in lists]
