"""What the dialog and the reports say beside workloads: whom they count, and how they match real counts."""

from __future__ import annotations

import math
from collections.abc import Callable

from ..base.notice import Notice, Words, say, sentences, sites
from ..plans.load_concerns import WAY_NAMES
from ..plans.observed import FEWEST_SITES, Fit, Observed
from ..plans.problem import Counting
from ..plans.study import Outcome
from .summary import Value, number

POOR_MISS = 0.3
UNCOUNTED = say("In no site's workload")
WAYS_IN_BRIEF = say(
    "Each way of counting has its own uptake. The first counts only clients in reach, the second sends "
    "everybody to the nearest site, and the third shares everybody among all sites."
)
WAYS = {
    Counting.IN_REACH: say("only the clients in reach"),
    Counting.NEAREST: say("everybody at the nearest site"),
    Counting.SHARED: say("everybody shared among the sites"),
}


def counting(outcome: Outcome) -> Notice:
    if outcome.load_note:
        return sentences(outcome.load_note)
    return {
        Counting.IN_REACH: say(
            "Clients use any site in reach, and favour the nearer. Others are not counted."
        ),
        Counting.NEAREST: say("Every client goes to the nearest site, however far that is."),
        Counting.SHARED: say("Clients use every site, however far, and favour the nearer."),
    }[outcome.parameters.workload]


def beside_counts(outcome: Outcome) -> tuple[tuple[Words | Value, ...], ...]:
    """A table with its headings first: each site's count, and what each way of counting predicts."""
    observed = outcome.observed
    if observed is None:
        return ()
    fits, counts = observed.fits, observed.counts

    def line(label: Words, count: Value, of: Callable[[Fit], float], form: str) -> tuple[Words | Value, ...]:
        return (label, count, *(number(of(fit), form) for fit in fits))

    rows = [
        (outcome.study.site_names[site], number(counts[site]), *(number(fit.predicted[site]) for fit in fits))
        for site in sorted(observed.sites.tolist(), key=lambda site: -counts[site])
    ]
    rows.append(line(say("Fitted uptake"), "", lambda fit: fit.uptake, "digits3"))
    if any(fit.decays for fit in fits):
        rows.append(line(say("Fitted decay"), "", lambda fit: fit.decay if fit.decays else math.nan, ".1f"))
    if observed.likely:
        rows.append(line(say("Typical miss"), "", lambda fit: fit.miss, ".0%"))
    return ((say("Site"), say("Real count"), *(WAY_NAMES[fit.counting] for fit in fits)), *rows)


def match(outcome: Outcome) -> list[Notice]:
    """Which way of counting is nearest to the real counts, or why that cannot be told."""
    observed = outcome.observed
    if observed is None:
        return []
    told = _nearest(observed)
    if len(observed.fits) < len(Counting):
        told.append(say("Shared workloads were not tried, as the travel to every site could not be had."))
    if blank := int(outcome.plan.is_open.sum()) - len(observed.sites):
        told.append(say("The fit leaves out {sites} without a count.", sites=sites(blank)))
    return [sentences(*told)]


def _nearest(observed: Observed) -> list[Notice]:
    if not observed.likely:
        return [
            say(
                "The real count of {n} site is too little to tell how clients choose a site. That takes "
                "{fewest}, so only the uptake is fitted.",
                "The real counts of {n} sites are too few to tell how clients choose a site. That takes "
                "{fewest}, so only the uptake is fitted.",
                n=len(observed.sites),
                fewest=sites(FEWEST_SITES),
            )
        ]
    best, *others = observed.likely
    told = [
        say(
            "Counting {way} comes closest to the real counts. With {uptake:digits3} times the clients, it "
            "typically misses a site's count by {miss:.0%}.",
            way=WAYS[best.counting],
            uptake=best.uptake,
            miss=best.miss,
        )
    ]
    if best.decays is not None:
        low, high = best.decays
        told.append(
            say("The decay is {decay}, and could be {low} to {high}.", decay=best.decay, low=low, high=high)
        )
    elif best.counting is not Counting.NEAREST:
        told.append(say("The counts say too little about the decay, so it stays as it is set."))
    if others:
        ways = [WAYS[fit.counting] for fit in others]
        told.append(say("These counts cannot tell it from counting {ways:or}.", ways=ways))
    if best.miss > POOR_MISS:
        told.append(
            say(
                "That is a poor match. Check the counts, the sites' sizes and clients from beyond the region."
            )
        )
    return told
