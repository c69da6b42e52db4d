"""What would make a table of workloads hard to sign. `concerns_of` runs these with the others."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from ..base.notice import Notice, Remedy, clients, quoted, say, sentences
from ..base.words import bracketed
from .effects import Effects
from .observed import Fit
from .problem import Counting

MOST_UNCOUNTED = 0.05
# An uptake this near to 1 needs no change.
SAME_UPTAKE = 0.02
WAY_NAMES = {
    Counting.IN_REACH: say("In reach"),
    Counting.NEAREST: say("Nearest"),
    Counting.SHARED: say("Shared"),
}


def many_uncounted(uncounted: float, everybody: float, counting: Counting) -> Iterator[Notice]:
    """For a run with a rule on workloads."""
    if uncounted <= MOST_UNCOUNTED * everybody:
        return
    figures = {"clients": clients(uncounted), "part": uncounted / everybody}
    if counting is Counting.IN_REACH:
        found = say(
            "The workloads leave out {clients} ({part:share}) who have no site in reach, so the sites may be "
            "busier than shown.",
            **figures,
        ).offering(Remedy(say("Count everybody, at the nearest site"), {"WORKLOAD": int(Counting.NEAREST)}))
    else:
        found = say(
            "The workloads leave out {clients} ({part:share}) who have no known route to an open site, so "
            "the sites may be busier than shown.",
            **figures,
        )
    yield found.of_kind("many_uncounted")


def uncounted(effects: Effects, settings: Mapping[str, Any]) -> Iterator[Notice]:
    outcome = effects.outcome
    is_ruled = outcome.site_minimums.any() or outcome.machines is not None or settings.get("MAX_WORKLOAD")
    if is_ruled and "WORKLOAD" in settings:
        everybody = float(outcome.study.areas.clients.sum())
        yield from many_uncounted(outcome.plan.uncounted, everybody, outcome.parameters.workload)


def closed_for_maximum(effects: Effects, settings: Mapping[str, Any]) -> Iterator[Notice]:
    outcome, study, most = effects.outcome, effects.outcome.study, settings.get("MAX_WORKLOAD")
    free = outcome.without_maximum
    if free is None or not most:
        return
    rows = np.flatnonzero(outcome.closed & (free.workload > most * study.sizes))
    if not len(rows):
        return
    found = say(
        "The plan closes {names} in order to meet the maximum workload. Without the maximum it would stay "
        "open, with {clients}. A busy site usually needs another machine, not closure.",
        "The plan closes {names} in order to meet the maximum workload. Without the maximum they would stay "
        "open, with up to {clients}. A busy site usually needs another machine, not closure.",
        n=len(rows),
        names=quoted([study.site_names[row] for row in rows], 3),
        clients=clients(free.workload[rows].max()),
    )
    capacity = settings.get("UNIT_CAPACITY") or most
    label = say("Count machines for {clients} instead", clients=clients(capacity))
    culprits = study.sites.culprits(rows, say("Closed, as it would be above the maximum workload"))
    yield found.of_kind("closed_for_maximum", culprits).offering(
        Remedy(label, {"MAX_WORKLOAD": None, "UNIT_CAPACITY": capacity})
    )


def unlike_the_counts(effects: Effects, settings: Mapping[str, Any]) -> Iterator[Notice]:
    """With too few counts to tell the ways apart, only the uptake is offered."""
    observed, now = effects.outcome.observed, effects.outcome.parameters
    if observed is None:
        return
    fits = observed.likely or [fit for fit in observed.fits if fit.counting is now.workload]
    for fit in fits:
        low, high = fit.decays or (now.decay, now.decay)
        if fit.counting is now.workload and abs(fit.uptake - 1) <= SAME_UPTAKE and low <= now.decay <= high:
            return
    found = say(
        "As they are set, the workloads typically miss a site's real count by {miss:.0%}.",
        miss=observed.as_set.miss,
    )
    total = say(
        "They add up to {predicted:count}, against {observed:count}.",
        predicted=observed.as_set.predicted[observed.sites].sum(),
        observed=observed.counts[observed.sites].sum(),
    )
    remedies = (_adopt(fit, settings, is_told=bool(observed.likely)) for fit in fits)
    yield sentences(found, total).of_kind("unlike_counts").offering(*remedies)


def _adopt(fit: Fit, settings: Mapping[str, Any], *, is_told: bool) -> Remedy:
    field = '"{}"'.format(str(settings.get("POPULATION")).replace('"', '""'))
    people = bracketed(formula) if (formula := settings.get("CLIENTS_FORMULA")) else field
    changes: dict[str, Any] = {"CLIENTS_FORMULA": f"{people} * {fit.uptake:.3g}"}
    if not is_told:
        return Remedy(say("Multiply the clients by {uptake:digits3}", uptake=fit.uptake), changes)
    changes["WORKLOAD"] = int(fit.counting)
    figures = {"way": WAY_NAMES[fit.counting], "uptake": fit.uptake}
    if fit.decays is None:
        return Remedy(say('Adopt "{way}", with uptake {uptake:digits3}', **figures), changes)
    label = say('Adopt "{way}", with uptake {uptake:digits3} and decay {decay}', decay=fit.decay, **figures)
    return Remedy(label, {**changes, "DECAY": fit.decay})
