"""The outcome in a few plain sentences."""

from __future__ import annotations

from ...base.arrays import Mask
from ...base.words import count, figure, percent
from ...plans.assessment import Assessment
from ...plans.equity import shifts
from ...plans.study import Outcome
from ..story import catchment, minimum_workload


def headline(outcome: Outcome) -> str:
    return outcome.headline or _coverage(outcome)


def _coverage(outcome: Outcome) -> str:
    plan, today = outcome.plan, outcome.today
    stops = 0 if outcome.tier is None else int(outcome.tier.members.sum())
    sites = count(plan.is_open.sum() - stops, "site") + (
        f" and {count(stops, 'mobile stop')}" if stops else ""
    )
    text = f"With {sites}, {percent(plan.coverage)} of clients have a site within {catchment(outcome)}"
    if today is None:
        return f"{text}."
    if percent(plan.coverage) == percent(today.coverage):
        return f"{text}, as today."
    return (
        f"{text}, {'up' if plan.coverage > today.coverage else 'down'} from {percent(today.coverage)} today."
    )


def findings(outcome: Outcome) -> list[str]:
    """What follows the headline, losses as plainly as gains."""
    plan, today, clients = outcome.plan, outcome.today, outcome.study.counted
    sentences = [_coverage(outcome)] if outcome.headline else []
    sentences += outcome.remarks
    if today is not None:
        sentences += _against_today(outcome, today)
    left_out = clients[~plan.covered].sum()
    if left_out:
        sentences.append(f"Out of reach: {left_out:,.0f} of {count(clients.sum(), 'client')}.")
    sentences += minimum_workload(outcome)
    if outcome.solution is not None:
        sentences.append(outcome.solution.statement)
    return sentences


def _against_today(outcome: Outcome, today: Assessment) -> list[str]:
    plan = outcome.plan
    if (_fixed_sites(outcome) == today.is_open).all() and not (plan.is_open & ~today.is_open).any():
        return ["The plan keeps today's sites as they are."]
    moves = shifts(today, plan, outcome.study.counted)
    lost = count(moves.no_longer_covered, "client") if moves.no_longer_covered else "no one"
    return [
        site_changes(outcome, today),
        f"It brings {count(moves.newly_covered, 'client')} into reach, and takes {lost} out of reach.",
        _mean_access(today.mean_access, plan.mean_access),
        f"{count(moves.newly_covered + moves.better, 'client')} will be better off, and "
        f"{moves.no_longer_covered + moves.worse:,.0f} worse off.",
    ]


def _fixed_sites(outcome: Outcome) -> Mask:
    return outcome.plan.is_open if outcome.tier is None else outcome.plan.is_open & ~outcome.tier.members


def site_changes(outcome: Outcome, today: Assessment) -> str:
    now, planned, fixed = today.is_open, outcome.plan.is_open, _fixed_sites(outcome)
    text = (
        f"The plan keeps {count((now & fixed).sum(), 'site')}, opens {(fixed & ~now).sum():,} "
        f"and closes {(now & ~planned).sum():,}."
    )
    stops = planned & ~fixed
    if stops.any():
        text += f" It has {count(stops.sum(), 'mobile stop')}"
        text += f", {(stops & now).sum():,} in place of a site open today." if (stops & now).any() else "."
    return text


def _mean_access(before: float, after: float) -> str:
    if figure(before) == figure(after):
        return f"Mean accessibility stays at {figure(after)}."
    size = f" by {abs(after / before - 1):.1%}," if before else ""
    direction = "rises" if after > before else "falls"
    return f"Mean accessibility {direction}{size} from {figure(before)} to {figure(after)}."
