"""What a plan does to people, in the sentences that the log, the dialog and the reports share."""

from __future__ import annotations

import math
import unicodedata
from collections.abc import Sequence

import numpy as np

from ..base.words import count, figure
from ..plans.effects import Effects
from ..plans.equity import shifts
from ..plans.opening_order import Step
from ..plans.study import Outcome
from ..plans.trips import Shift
from ..plans.wording import amount, share


def changes_by_name(effects: Effects, most: int = 6) -> list[str]:
    """What opens, in order, and what closes."""
    outcome = effects.outcome
    names = outcome.study.site_names
    if outcome.solution is None:
        given = [names[site] for site in outcome.plan.open_sites]
        return [f"The {count(len(given), 'given site')}: {listed(given, most)}."]
    stops = np.zeros(len(names), dtype=bool) if outcome.tier is None else outcome.tier.members
    noun = "" if outcome.tier is None else outcome.tier.noun
    lists = (
        ("Open {}", "site", [names[step.site] for step in effects.order if not stops[step.site]]),
        ("Run {}", noun, [names[step.site] for step in effects.order if stops[step.site]]),
        (
            f"Reduce {{}} to a {noun}",
            "site",
            [names[site] for site in np.flatnonzero(stops & ~outcome.opened)],
        ),
        ("Close {}", "site", effects.closed_names),
    )
    sentences = [
        f"{verb.format(count(len(some), what))}: {listed(some, most)}." for verb, what, some in lists if some
    ]
    if not sentences:
        return ["Keep today's sites as they are."]
    return sentences if outcome.today is None or effects.closed_names else [*sentences, "No site closes."]


def site_counts(outcome: Outcome) -> str:
    new = outcome.opened
    stops = outcome.plan.is_open & (False if outcome.tier is None else outcome.tier.members)
    fixed = outcome.plan.is_open & ~stops
    text = (
        f"The plan keeps {count((fixed & ~new).sum(), 'site')}, opens {(fixed & new).sum():,} "
        f"and closes {outcome.closed.sum():,}."
    )
    if stops.any():
        text += f" It has {count(stops.sum(), 'mobile stop')}"
        text += f", {(stops & ~new).sum():,} in place of a site open today." if (stops & ~new).any() else "."
    return text


def listed(names: Sequence[str], most: int) -> str:
    """Of over `most` names, half as many are given. Where a name has a comma, semicolons part them."""
    few = (most + 1) // 2
    shown = [*names[:few], f"{len(names) - few:,} more"] if len(names) > most else list(names)
    # Without a left-to-right mark, two names in Arabic or Hebrew would change places around their comma.
    shown = [f"{name}\u200e" if _has_right_to_left(name) else name for name in shown]
    comma = ";" if any(", " in name for name in shown) else ","
    return shown[0] if len(shown) == 1 else f"{f'{comma} '.join(shown[:-1])} and {shown[-1]}"


def _has_right_to_left(text: str) -> bool:
    return any(unicodedata.bidirectional(letter) in ("R", "AL") for letter in text)


def mean_trip(effects: Effects) -> list[str]:
    """The mean trip before and after, with whom it leaves out."""
    everyone, unit = effects.everyone, effects.outcome.study.costs.unit
    after = everyone.plan.trips.mean
    before = math.nan if everyone.today is None else everyone.today.trips.mean
    if math.isnan(after):
        return left_out(effects)
    if math.isnan(before):
        change = f"is {amount(after, unit)}"
    elif amount(before) == amount(after):
        change = f"stays at {amount(after, unit)}"
    else:
        change = f"{'falls' if after < before else 'rises'} from {amount(before)} to {amount(after, unit)}"
    return [f"The mean trip to the nearest site {change}.", *left_out(effects)]


def left_out(effects: Effects) -> list[str]:
    """The sentence that must stand beside figures of trips, if anyone has none."""
    plan, today = effects.everyone.plan, effects.everyone.today
    cases = [(plan.trips, "")] if today is None else [(today.trips, " today"), (plan.trips, " in the plan")]
    no_route = [count(trips.no_route, "client") + when for trips, when in cases if trips.no_route]
    unknown = [count(trips.unknown, "client") + when for trips, when in cases if trips.unknown]
    shortest = min(each.horizon for each in (effects.trips, effects.trips_today or effects.trips))
    horizon = amount(shortest, effects.outcome.study.costs.unit)
    reasons = (
        (no_route, "who have no route to an open site."),
        (unknown, f"whose trips are not known beyond {horizon}. The true figures are higher."),
    )
    return [f"The figures of trips leave out {' and '.join(who)}, {why}" for who, why in reasons if who]


def gains_and_losses(effects: Effects) -> list[str]:
    """Who travels less and who more. Losses are told as plainly as gains."""
    everyone, unit = effects.everyone, effects.outcome.study.costs.unit
    today, plan = effects.trips_today, effects.trips
    if everyone.change is None or today is None:
        return []
    is_unsure = bool(
        math.isfinite(plan.horizon) and effects.outcome.study.counted[~today.found & ~plan.found].any()
    )

    def told(shift: Shift, way: str) -> str:
        if not shift.people:
            return f"No one {'whose trip is known ' * is_unsure}has a {way} trip."
        verb = "has" if round(shift.people) == 1 else "have"
        part = shift.people / everyone.people
        text = (
            f"{count(shift.people, 'client')} ({'under ' * (part < 0.0005)}{share(part)}) {verb} a {way} trip"
        )
        if math.isnan(shift.mean):
            return f"{text}."
        text += f", by {amount(shift.mean, unit)} on average and {amount(shift.most)} at most"
        if round(shift.measured) < round(shift.people):
            text += f" for the {shift.measured:,.0f} whose trip is known both today and in the plan"
        return f"{text}."

    return [told(everyone.change.shorter, "shorter"), told(everyone.change.longer, "longer")]


def coverage(effects: Effects) -> str:
    after, today = effects.everyone.plan.coverage, effects.everyone.today
    text = f"{share(after)} of clients have a site within {catchment(effects.outcome)}"
    if today is None:
        return f"{text}."
    if share(after) == share(today.coverage):
        return f"{text}, as today."
    return f"{text}, {'up' if after > today.coverage else 'down'} from {share(today.coverage)} today."


def reach_changes(effects: Effects) -> list[str]:
    outcome = effects.outcome
    if outcome.today is None:
        return []
    moves = shifts(outcome.today, outcome.plan, outcome.study.counted)
    if not moves.newly_covered and not moves.no_longer_covered:
        return []
    gained, lost = (
        count(each, "client") if each else "no one" for each in (moves.newly_covered, moves.no_longer_covered)
    )
    return [f"The plan brings {gained} into reach, and takes {lost} out of reach."]


def hardest_hit(effects: Effects, most: int = 3) -> list[str]:
    """The zones and groups whose mean trip rises most, if any does."""
    unit, sentences = effects.outcome.study.costs.unit, []
    for noun, impacts in (("zone", effects.zones), ("group", effects.groups)):
        means = [(e.name, e.today.trips.mean, e.plan.trips.mean) for e in impacts if e.today is not None]
        rises = [each for each in means if each[2] > each[1] and amount(each[2]) != amount(each[1])]
        rises.sort(key=lambda each: each[1] - each[2])
        if rises:
            worst = [f"{name} ({amount(now)} to {amount(then, unit)})" for name, now, then in rises[:most]]
            which = f"{len(rises):,} of {count(len(impacts), noun)}{', most' if len(rises) > most else ''}"
            sentences.append(f"The mean trip rises for {which}: {listed(worst, most)}.")
    return sentences


def step_line(effects: Effects, number: int, step: Step) -> str:
    study = effects.outcome.study
    without = f" (without {count(step.without_trip, 'client')})" if step.without_trip else ""
    return (
        f"{number}. {study.site_names[step.site]}: the mean trip is then "
        f"{amount(step.mean_trip, study.costs.unit)}{without}, "
        f"with {share(step.coverage)} of clients in reach."
    )


def minimum_workload(outcome: Outcome) -> list[str]:
    if not outcome.site_minimums.any():
        return []
    failing, exempt = outcome.plan.failing.sum(), outcome.plan.exempt_as_remote.sum()
    if failing:
        text = f"The minimum workload is missed at {count(failing, 'site')}"
        return [f"{text}, and waived for {count(exempt, 'remote site')}." if exempt else f"{text}."]
    if exempt:
        return [f"Every site meets the minimum workload, or is remote and exempt ({count(exempt, 'site')})."]
    return ["Every site meets the minimum workload."]


def neighbours(outcome: Outcome) -> list[str]:
    """Without this, the workloads would seem to add up to more clients than there are."""
    others = (outcome.study.areas.clients - outcome.study.counted).sum()
    return [f"The workloads also count {count(others, 'client')} of neighbouring areas."] if others else []


def terms(outcome: Outcome) -> list[str]:
    """The aim and the rules, and what is proven about them."""
    if outcome.solution is None:
        return []
    aim = outcome.aim or outcome.title[0].lower() + outcome.title[1:]
    clauses = [*outcome.rules[:1], *(rule.removeprefix("the plan ") for rule in outcome.rules[1:])]
    rules = [f"The rules were that {listed(clauses, len(clauses))}."] if clauses else []
    return [f"The aim was {aim}.", *rules, outcome.solution.statement]


def catchment(outcome: Outcome) -> str:
    text = f"{figure(outcome.parameters.catchment)} {outcome.study.costs.unit}"
    if outcome.tier is None or not outcome.tier.members.any():
        return text
    return f"{text} or a {outcome.tier.noun} within {figure(outcome.tier.catchment)}"


def travel_assumption(outcome: Outcome) -> str:
    costs = outcome.study.costs
    return f"Travel is in {costs.unit}, from {costs.method}."
