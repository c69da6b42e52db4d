"""What a plan does to people, in the sentences that the log, the dialog and the reports share."""

from __future__ import annotations

import math
import unicodedata
from collections.abc import Sequence

import numpy as np

from ..base.notice import Notice, Words, areas, as_notice, say, sentences, sites, trip, written
from ..inputs.tables.ids import NO_ZONE, zone_in_words
from ..plans.effects import Effects
from ..plans.equity import shifts
from ..plans.opening_order import Step
from ..plans.study import Outcome
from ..plans.trips import Shift


def changes_by_name(effects: Effects, most: int = 6) -> list[Notice]:
    """What opens, in order, and what closes."""
    outcome = effects.outcome
    names = outcome.study.site_names

    def named(some: Sequence[str]) -> dict[str, object]:
        return {"n": len(some), "names": listed(some, most)}

    if outcome.solution is None:
        given = named([names[site] for site in outcome.plan.open_sites])
        return [say("The {n} given site: {names}.", "The {n} given sites: {names}.", **given)]
    stops = np.zeros(len(names), dtype=bool) if outcome.tier is None else outcome.tier.members
    told = []
    if some := [names[step.site] for step in effects.order if not stops[step.site]]:
        told.append(say("Open {n} site: {names}.", "Open {n} sites: {names}.", **named(some)))
    if some := [names[step.site] for step in effects.order if stops[step.site]]:
        told.append(say("Run {n} mobile stop: {names}.", "Run {n} mobile stops: {names}.", **named(some)))
    if some := [names[site] for site in np.flatnonzero(stops & ~outcome.opened)]:
        told.append(
            say(
                "Reduce {n} site to a mobile stop: {names}.",
                "Reduce {n} sites to a mobile stop: {names}.",
                **named(some),
            )
        )
    if effects.closed_names:
        told.append(
            say("Close {n} site: {names}.", "Close {n} sites: {names}.", **named(effects.closed_names))
        )
    elif told and outcome.today is not None:
        told.append(say("No site closes."))
    return told or [say("Keep today's sites as they are.")]


def site_counts(outcome: Outcome) -> Notice:
    new = outcome.opened
    stops = outcome.plan.is_open & (False if outcome.tier is None else outcome.tier.members)
    fixed, reduced = outcome.plan.is_open & ~stops, (stops & ~new).sum()
    counts = say(
        "The plan keeps {kept}, opens {opened:count} and closes {closed:count}.",
        kept=sites((fixed & ~new).sum()),
        opened=(fixed & new).sum(),
        closed=outcome.closed.sum(),
    )
    mobile = say("{n} mobile stop", "{n} mobile stops", n=stops.sum())
    if reduced:
        return sentences(
            counts,
            say(
                "It has {stops}, {reduced:count} in place of a site open today.",
                stops=mobile,
                reduced=reduced,
            ),
        )
    return sentences(counts, say("It has {stops}.", stops=mobile)) if stops.any() else counts


def listed(names: Sequence[Words], most: int) -> Notice:
    """Of over `most` names, half as many are given. Where a name has a comma, semicolons part them."""
    few = (most + 1) // 2 if len(names) > most else len(names)
    # Without a left-to-right mark, two names in Arabic or Hebrew would change places around their comma.
    shown = [
        say("{name}\u200e", name=name) if _has_right_to_left(str(name)) else name for name in names[:few]
    ]
    if few < len(names):
        shown.append(say("{n} more", "{n} more", n=len(names) - few))
    if len(shown) > 1 and any(", " in str(name) for name in shown):
        return say("{others:;} and {last}", others=shown[:-1], last=shown[-1])
    return say("{names:and}", names=shown)


def _has_right_to_left(text: str) -> bool:
    return any(unicodedata.bidirectional(letter) in ("R", "AL") for letter in text)


def mean_trip(effects: Effects) -> list[Notice]:
    """The mean trip before and after, with whom it leaves out."""
    everyone = effects.everyone
    after = everyone.plan.trips.mean
    before = math.nan if everyone.today is None else everyone.today.trips.mean
    if math.isnan(after):
        return left_out(effects)
    then = trip(after, effects.outcome.study.costs.unit)
    if math.isnan(before):
        told = say("The mean trip to the nearest site is {after}.", after=then)
    elif written(before, "amount") == written(after, "amount"):
        told = say("The mean trip to the nearest site stays at {after}.", after=then)
    elif after < before:
        told = say(
            "The mean trip to the nearest site falls from {before:amount} to {after}.",
            before=before,
            after=then,
        )
    else:
        told = say(
            "The mean trip to the nearest site rises from {before:amount} to {after}.",
            before=before,
            after=then,
        )
    return [told, *left_out(effects)]


def left_out(effects: Effects) -> list[Notice]:
    """The sentence that must stand beside figures of trips, if anyone has none."""
    plan, today, told = effects.everyone.plan.trips, effects.everyone.today, []
    clients = effects.outcome.study.words.clients

    def who(now: float | None, then: float) -> list[Notice]:
        if now is None or round(now) == round(then):
            return [clients(then)] if then else []
        both = (
            say("{clients} today", clients=clients(now)),
            say("{clients} in the plan", clients=clients(then)),
        )
        return [words for words, people in zip(both, (now, then)) if people]

    if people := who(None if today is None else today.trips.no_route, plan.no_route):
        told.append(
            say("The figures of trips leave out {who:and}, who have no route to an open site.", who=people)
        )
    if people := who(None if today is None else today.trips.unknown, plan.unknown):
        shortest = min(each.horizon for each in (effects.trips, effects.trips_today or effects.trips))
        told.append(
            say(
                "The figures of trips leave out {who:and}, whose trips are not known beyond {horizon}. The "
                "true figures are higher.",
                who=people,
                horizon=trip(shortest, effects.outcome.study.costs.unit),
            )
        )
    return told


def gains_and_losses(effects: Effects) -> list[Notice]:
    """Who travels less and who more. Losses are told as plainly as gains."""
    everyone, unit = effects.everyone, effects.outcome.study.costs.unit
    today, plan = effects.trips_today, effects.trips
    if everyone.change is None or today is None:
        return []
    is_unsure = (
        math.isfinite(plan.horizon) and effects.outcome.study.counted[~today.found & ~plan.found].any()
    )

    def told(shift: Shift, way: Notice) -> Notice:
        if not shift.people:
            if is_unsure:
                return say("No one whose trip is known has {a_trip}.", a_trip=way)
            return say("No one has {a_trip}.", a_trip=way)
        part = shift.people / everyone.people
        portion = say("under {part:share}", part=part) if part < 0.0005 else say("{part:share}", part=part)
        who = say(
            "{clients} ({part}) has {a_trip}",
            "{clients} ({part}) have {a_trip}",
            clients=effects.outcome.study.words.clients(shift.people),
            n=shift.people,
            part=portion,
            a_trip=way,
        )
        if math.isnan(shift.mean):
            return say("{who}.", who=who)
        figures = {"who": who, "mean": trip(shift.mean, unit), "most": shift.most}
        if round(shift.measured) >= round(shift.people):
            return say("{who}, by {mean} on average and {most:amount} at most.", **figures)
        return say(
            "{who}, by {mean} on average and {most:amount} at most for the {known:count} whose trip is known "
            "both today and in the plan.",
            known=shift.measured,
            **figures,
        )

    return [
        told(everyone.change.shorter, say("a shorter trip")),
        told(everyone.change.longer, say("a longer trip")),
    ]


def coverage(effects: Effects) -> Notice:
    after, today = effects.everyone.plan.coverage, effects.everyone.today
    figures = {"after": after, "reach": catchment(effects.outcome), "who": effects.outcome.study.words.who}
    if today is None:
        return say("{after:share} of {who} have a site within {reach}.", **figures)
    if written(after, "share") == written(today.coverage, "share"):
        return say("{after:share} of {who} have a site within {reach}, as today.", **figures)
    figures["before"] = today.coverage
    if after > today.coverage:
        return say(
            "{after:share} of {who} have a site within {reach}, up from {before:share} today.", **figures
        )
    return say(
        "{after:share} of {who} have a site within {reach}, down from {before:share} today.", **figures
    )


def modes(effects: Effects) -> list[Notice]:
    """How the overall figures take people to travel, if there are two ways."""
    if not effects.modes:
        return []
    study, (first, second) = effects.outcome.study, (each.mode for each in effects.modes)
    if study.whole is None:
        return [say("That is by {first}.", first=first)]
    part = study.counted[len(study.whole.areas) :].sum() / study.counted.sum()
    return [
        say(
            "That is with {part:share} going by {second}, and the rest by {first}.",
            part=part,
            first=first,
            second=second,
        )
    ]


def left_out_by_mode(effects: Effects) -> list[Notice]:
    """What must stand beside each way's own figures."""
    return [
        say("If everybody went by {mode}: {finding:lower}", mode=alone.mode, finding=each)
        for alone in effects.other_modes
        for each in left_out(alone)
    ]


def reach_changes(effects: Effects) -> list[Notice]:
    outcome = effects.outcome
    if outcome.today is None:
        return []
    moves = shifts(outcome.today, outcome.plan, outcome.study.counted)
    if not moves.newly_covered and not moves.no_longer_covered:
        return []
    gained, lost = (
        outcome.study.words.clients(each) if each else say("no one")
        for each in (moves.newly_covered, moves.no_longer_covered)
    )
    return [
        say("The plan brings {gained} into reach, and takes {lost} out of reach.", gained=gained, lost=lost)
    ]


def left_behind(effects: Effects) -> list[Notice]:
    """Who is still out of reach, and the zone with the longest trips. One without any trip is worse still."""
    study, everyone, told = effects.outcome.study, effects.everyone, []
    if outside := round(everyone.people * (1 - everyone.plan.coverage)):
        told.append(
            say(
                "{clients} ({part:share}) has no site within {reach}.",
                "{clients} ({part:share}) have no site within {reach}.",
                n=outside,
                clients=study.words.clients(outside),
                part=1 - everyone.plan.coverage,
                reach=catchment(effects.outcome),
            )
        )
    zones = [zone for zone in effects.zones if zone.people and zone.name != NO_ZONE]
    if len(zones) > 1:
        worst = max(zones, key=lambda zone: np.nan_to_num(zone.plan.trips.mean, nan=np.inf))
        told.append(
            say("The worst served zone is {zone}, where no trip to a site is known.", zone=worst.name)
            if math.isnan(worst.plan.trips.mean)
            else say(
                "The worst served zone is {zone}, with a mean trip of {trip} and {part:share} in reach.",
                zone=worst.name,
                trip=trip(worst.plan.trips.mean, study.costs.unit),
                part=worst.plan.coverage,
            )
        )
    return told


def whose_figures(effects: Effects) -> Notice:
    """Who the clients are, and the uptake that their number assumes."""
    words, everyone = effects.outcome.study.words, effects.everyone
    counted = {"clients": words.clients(everyone.people), "areas": areas(everyone.areas)}
    who = say("The figures are for {clients} in {areas}.", **counted)
    if words.client_words:
        who = say("The clients are {clients} in {areas}.", **counted)
    if words.uptake is None:
        return sentences(who, say("Their number comes from a formula, given in the web report's appendix."))
    if words.uptake == 1:
        return sentences(who, say("Everyone counted in the data is assumed to use the service."))
    uptake = say(
        "They are the {percent}% of the people counted who are assumed to use the service.",
        percent=100 * words.uptake,
    )
    return sentences(who, uptake)


def hardest_hit(effects: Effects, most: int = 3) -> list[Notice]:
    """The zones and groups whose mean trip rises most, if any does."""
    unit, told = effects.outcome.study.costs.unit, []
    for impacts, label, of_all in (
        (effects.zones, zone_in_words, say("{n} zone", "{n} zones", n=len(effects.zones))),
        (
            effects.groups,
            effects.outcome.study.words.group,
            say("{n} group", "{n} groups", n=len(effects.groups)),
        ),
    ):
        means = [
            (label(e.name), e.today.trips.mean, e.plan.trips.mean) for e in impacts if e.today is not None
        ]
        rises = [
            each for each in means if each[2] > each[1] and len({written(e, "amount") for e in each[1:]}) > 1
        ]
        rises.sort(key=lambda each: each[1] - each[2])
        worst = [
            say("{name} ({before:amount} to {after})", name=name, before=now, after=trip(then, unit))
            for name, now, then in rises[:most]
        ]
        figures = {"some": len(rises), "all": of_all, "worst": listed(worst, most)}
        if len(rises) > most:
            told.append(say("The mean trip rises for {some:count} of {all}, most: {worst}.", **figures))
        elif rises:
            told.append(say("The mean trip rises for {some:count} of {all}: {worst}.", **figures))
    return told


def step_line(effects: Effects, number: int, step: Step) -> Notice:
    study = effects.outcome.study
    mean = trip(step.mean_trip, study.costs.unit)
    if step.without_trip:
        mean = say("{trip} (without {clients})", trip=mean, clients=study.words.clients(step.without_trip))
    return say(
        "{number}. {site}: the mean trip is then {trip}, with {coverage:share} of clients in reach.",
        number=number,
        site=study.site_names[step.site],
        trip=mean,
        coverage=step.coverage,
    )


def minimum_workload(outcome: Outcome) -> list[Notice]:
    if not outcome.site_minimums.any():
        return []
    failing, exempt = outcome.plan.failing.sum(), outcome.plan.exempt_as_remote.sum()
    if failing and exempt:
        remote = say("{n} remote site", "{n} remote sites", n=exempt)
        return [
            say(
                "The minimum workload is missed at {sites}, and waived for {remote}.",
                sites=sites(failing),
                remote=remote,
            )
        ]
    if failing:
        return [say("The minimum workload is missed at {sites}.", sites=sites(failing))]
    if exempt:
        return [
            say(
                "Every site meets the minimum workload, or is remote and exempt ({sites}).",
                sites=sites(exempt),
            )
        ]
    return [say("Every site meets the minimum workload.")]


def neighbours(outcome: Outcome) -> list[Notice]:
    """Without this, the workloads would seem to add up to more clients than there are."""
    others = (outcome.study.areas.clients - outcome.study.counted).sum()
    told = say(
        "The workloads also count {clients} of neighbouring areas.",
        clients=outcome.study.words.clients(others),
    )
    return [told] if others else []


def terms(outcome: Outcome) -> list[Notice]:
    """The aim and the rules, and what is proven about them."""
    if outcome.solution is None:
        return []
    aim = outcome.aim or say("{title:lower}", title=as_notice(outcome.title))
    rules = [as_notice(each) for each in outcome.rules]
    kept = (
        [say("The rule was that {rules:;}.", "The rules were these: {rules:;}.", n=len(rules), rules=rules)]
        if rules
        else []
    )
    return [say("The aim was {aim}.", aim=as_notice(aim)), *kept, outcome.solution.claim]


def catchment(outcome: Outcome) -> Notice:
    reach = say("{catchment} {unit}", catchment=outcome.parameters.catchment, unit=outcome.study.costs.unit)
    if (second := outcome.study.second) and outcome.study.whole:
        return second.limits_in_words(
            outcome.parameters.catchment, second.catchment, outcome.study.costs.unit
        )
    if outcome.tier is None or not outcome.tier.members.any():
        return reach
    return say("{reach} or a mobile stop within {of_stop}", reach=reach, of_stop=outcome.tier.catchment)


def travel_assumption(outcome: Outcome) -> Notice:
    costs = outcome.study.costs
    if second := outcome.study.second:
        told = (
            say(
                "Travel by {mode} is in {unit}, from {method}.",
                mode=name,
                unit=each.unit,
                method=as_notice(each.method),
            )
            for name, each in zip(second.names, (costs, second.costs))
        )
        return sentences(*told)
    return say("Travel is in {unit}, from {method}.", unit=costs.unit, method=as_notice(costs.method))
