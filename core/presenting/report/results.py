"""The report's sections on what the plan achieves."""

from __future__ import annotations

import numpy as np

from ...base.arrays import Ints
from ...base.words import figure, percent
from ...plans.assessment import Assessment
from ...plans.effects import Effects
from ...plans.equity import NOTICEABLE, gini, shifts
from ...plans.study import Outcome
from ...plans.wording import amount, share
from ..summary import compare
from .markup import Markup, join, note, section, table, tag

_AREAS_LISTED = 5


def comparison_section(outcome: Outcome) -> Markup:
    lines = compare(outcome)
    if outcome.today is None:
        title, body = "The figures", table(["Measure", "Value"], [(each.label, each.plan) for each in lines])
    else:
        rows = [(each.label, each.today or "", each.plan) for each in lines]
        title, body = "Before and after", table(["Measure", "Today", "Plan"], rows)
    own = [(each.label, figure(each.value, 6)) for each in outcome.figures]
    return section(
        title,
        body,
        table([outcome.title, "Value"], own) if own else "",
        note(
            "Accessibility is high where sites are many and few clients share them. It adds up the supply of "
            f"each site in reach, for {figure(outcome.parameters.per_people)} clients. Nearer sites count "
            "for more, except in plain 2SFCA. Coverage is the share of clients with an open site in reach."
        ),
    )


def workload_section(outcome: Outcome) -> Markup:
    """The chart is a table with bars, so it breaks across pages and keeps names as text."""
    plan, minimums = outcome.plan, outcome.site_minimums
    sites = plan.open_sites[np.argsort(-plan.workload[plan.open_sites], kind="stable")]
    longest = 1.03 * max(float(plan.workload.max()), float(minimums[sites].max())) or 1.0
    rows = []
    for site in sites:
        kind = "failing" if plan.failing[site] else "meets" if plan.meets_min[site] else "exempt"
        bar = tag("span", class_=f"bar {kind}", style=f"width:{plan.workload[site] / longest:.2%}")
        mark = (
            tag("span", class_="minimum", style=f"left:{minimums[site] / longest:.2%}")
            if minimums[site]
            else ""
        )
        track = tag("span", bar, mark, class_="track")
        rows.append(
            (outcome.study.site_names[site], _status(outcome, site), track, f"{plan.workload[site]:,.0f}")
        )
    marked = " and ".join(figure(each) for each in np.unique(minimums[sites]) if each)
    return section(
        "Workloads",
        note(
            "The clients that each open site can expect."
            + (f" The black line marks the minimum of {marked}." if marked else "")
        ),
        table(["Site", "Status", "", "Clients"], rows, text_columns=3),
        _closed_sites(outcome),
    )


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


def _closed_sites(outcome: Outcome) -> str:
    today = outcome.today
    if today is None or not (closed := today.is_open & ~outcome.plan.is_open).any():
        return ""
    rows = [
        (
            outcome.study.site_names[site],
            "Below the minimum" if today.failing[site] else "",
            f"{today.workload[site]:,.0f}",
        )
        for site in np.flatnonzero(closed)
    ]
    return join([tag("h3", "Sites that close"), table(["Site", "Status today", "Clients today"], rows, 2)])


def shifts_section(outcome: Outcome) -> str:
    today, clients = outcome.today, outcome.study.areas.clients
    if today is None:
        return ""
    moves = shifts(today, outcome.plan, clients)
    groups = (
        ("Come into reach of a site", moves.newly_covered),
        ("Stay in reach, with better accessibility", moves.better),
        (f"Stay in reach, within {NOTICEABLE:.0%} of today's accessibility", moves.same),
        ("Stay in reach, with worse accessibility", moves.worse),
        ("Drop out of reach", moves.no_longer_covered),
        ("Stay out of reach", moves.never_covered),
    )
    rows = [(label, f"{number:,.0f}", percent(number / clients.sum())) for label, number in groups]
    weighted = (outcome.plan.access - today.access) * clients
    gainers, losers = moves.ranking[::-1][:_AREAS_LISTED], moves.ranking[:_AREAS_LISTED]
    return section(
        "Who gains and who loses",
        table(["Clients who…", "Clients", "Share"], rows),
        _areas(outcome, today, "Areas that gain most", gainers[weighted[gainers] > 0]),
        _areas(outcome, today, "Areas that lose most", losers[weighted[losers] < 0]),
    )


def _areas(outcome: Outcome, today: Assessment, title: str, areas: Ints) -> str:
    if not len(areas):
        return ""
    study = outcome.study
    rows = [
        (
            study.areas.ids[area] + (f" ({study.zones[area]})" if study.zones else ""),
            f"{study.areas.clients[area]:,.0f}",
            figure(today.access[area], 3),
            figure(outcome.plan.access[area], 3),
        )
        for area in areas
    ]
    return join([tag("h3", title), table(["Area", "Clients", "Accessibility today", "In the plan"], rows)])


def zones_section(effects: Effects) -> str:
    if not effects.zones:
        return ""
    rows = [
        (
            zone.name,
            f"{zone.people:,.0f}",
            *(
                text
                for each in (zone.today, zone.plan)
                if each is not None
                for text in (amount(each.trips.mean), share(each.coverage))
            ),
        )
        for zone in effects.zones
    ]
    today = [] if effects.trips_today is None else ["Mean trip today", "Coverage today"]
    return section("Results by zone", table(["Zone", "Clients", *today, "Mean trip", "Coverage"], rows))


def inequality_section(outcome: Outcome) -> Markup:
    clients = outcome.study.areas.clients
    after = round(gini(outcome.plan.access, clients), 3)
    text = f"The Gini coefficient of accessibility is {after:.3f}."
    if outcome.today is not None:
        before = round(gini(outcome.today.access, clients), 3)
        verdict = "as evenly as" if after == before else f"{'more' if after < before else 'less'} evenly than"
        text = (
            f"The plan shares accessibility {verdict} today: the Gini coefficient is {before:.3f} today and "
            f"{after:.3f} in the plan."
        )
    return section(
        "Inequality",
        tag("p", text),
        note(
            "Weighted by clients. At 0 every client has the same accessibility, and near 1 a few have it all."
        ),
    )
