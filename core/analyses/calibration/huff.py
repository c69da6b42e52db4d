"""The Huff model's decay by maximum likelihood, with an interval that allows for over-dispersion.

A visit from area i goes to site j with probability S_j c_ij^-λ / Σ_k S_k c_ik^-λ. Given each area's
total, that is a conditional logit in ln c, whose log-likelihood is concave in λ.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy import optimize, special

from ...base.arrays import Floats, Ints
from ...base.errors import InputError
from ...base.monitor import Monitor
from ...base.notice import say

CONFIDENCE = 0.95
STEEPEST = 20.0
# With fewer areas than this, their scatter says next to nothing about the uncertainty.
FEWEST_AREAS = 5
_SAME_LOG_COST = 1e-9


@dataclass(frozen=True, eq=False)
class ChoiceSets:
    """Every site that an area could choose, visited or not, sorted by area. `costs` are above zero."""

    areas: Ints
    sites: Ints
    costs: Floats
    sizes: Floats
    visits: Floats


@dataclass(frozen=True, eq=False)
class HuffFit:
    """`decay` may be negative. `margin` is half the interval, and `plain_margin` what independent
    visits would give. `areas` counts those that bear on the decay. `appeal_spread` is
    the standard deviation of the sites' log appeal, beyond what their sizes explain.
    """

    decay: float
    margin: float
    plain_margin: float
    areas: int
    appeal_spread: float


def fit_decay(choices: ChoiceSets, monitor: Monitor) -> HuffFit:
    model = _Likelihood(choices)
    if not model.has_choice:
        raise InputError(
            say(
                "The decay cannot be estimated: no area with visits has two open sites at different "
                "distances within the catchment. Use a larger catchment (CATCHMENT or TRIP_SHARE), or "
                "records from a region where clients have a choice."
            )
        )

    def slope(decay: float) -> float:
        monitor.check()
        return float(model.terms(decay).scores.sum())

    for end, which in ((STEEPEST, say("the nearest site")), (-STEEPEST, say("the farthest site"))):
        if model.all_at_extreme(nearest=end > 0) or slope(end) * end >= 0:
            raise InputError(
                say(
                    "The decay cannot be estimated: within the catchment, all or nearly all visits go to "
                    "{which}, so a steeper decay always fits better. Check that the records show where "
                    "clients went and not where they were assigned, or use a larger catchment (CATCHMENT or "
                    "TRIP_SHARE).",
                    which=which,
                )
            )
    decay = float(optimize.brentq(slope, -STEEPEST, STEEPEST, xtol=1e-10))
    terms = model.terms(decay)
    plain = float(special.ndtri((1 + CONFIDENCE) / 2)) / math.sqrt(terms.information.sum())
    by_area, areas = _area_margin(choices, terms)
    by_site, spread = _site_margin(choices, terms, dispersion=max(by_area / plain, 1.0) ** 2)
    return HuffFit(decay, math.hypot(max(plain, by_area), by_site), plain, areas, spread)


def predicted_visits(choices: ChoiceSets, decay: float) -> Floats:
    """Each area's visits, shared among its sites by the model."""
    return _Likelihood(choices).terms(decay).expected


@dataclass(frozen=True, eq=False)
class _Terms:
    """For each pair. `centred` is its log cost less the area's expected one."""

    shares: Floats
    expected: Floats
    excess: Floats
    centred: Floats

    @property
    def scores(self) -> Floats:
        """The parts of the log-likelihood's slope."""
        return -self.excess * self.centred

    @property
    def information(self) -> Floats:
        return self.expected * self.centred**2


class _Likelihood:
    def __init__(self, choices: ChoiceSets) -> None:
        self._visits, self._log_sizes = choices.visits, np.log(choices.sizes)
        firsts = np.diff(choices.areas, prepend=-1) > 0
        self._starts, self._area = np.flatnonzero(firsts), np.cumsum(firsts) - 1
        log_costs = np.log(choices.costs)
        # How much farther than the area's nearest site, so that equal costs give exactly zero.
        self._farther = log_costs - self._by_area(np.minimum, log_costs)
        self._farther[self._farther < _SAME_LOG_COST] = 0.0
        self._area_visits = self._by_area(np.add, choices.visits)

    @property
    def has_choice(self) -> bool:
        return bool((self._farther * self._area_visits).any())

    def all_at_extreme(self, nearest: bool) -> bool:
        extreme = 0.0 if nearest else self._by_area(np.maximum, self._farther)
        return not (self._visits * (self._farther != extreme)).any()

    def _shares(self, decay: float) -> Floats:
        utility = self._log_sizes - decay * self._farther
        pull = np.exp(utility - self._by_area(np.maximum, utility))
        return np.asarray(pull / self._by_area(np.add, pull))

    def terms(self, decay: float) -> _Terms:
        shares = self._shares(decay)
        expected = self._area_visits * shares
        centred = self._farther - self._by_area(np.add, shares * self._farther)
        return _Terms(shares, expected, self._visits - expected, centred)

    def _by_area(self, operation: np.ufunc, values: Floats) -> Floats:
        return np.asarray(operation.reduceat(values, self._starts)[self._area]) if len(values) else values


def _area_margin(choices: ChoiceSets, terms: _Terms) -> tuple[float, int]:
    """The margin when an area's visits may be alike (a sandwich estimate), and the areas that bear on it.

    An area that carries much of the information draws the fit towards itself, so its score is
    scaled up for that leverage.
    """
    information = terms.information.sum()
    leverage = np.bincount(choices.areas, terms.information) / information
    areas = int((leverage > 0).sum())
    if areas < FEWEST_AREAS:
        return 0.0, areas
    spread = (np.bincount(choices.areas, terms.scores) ** 2 / np.maximum(1 - leverage, 1e-9)).sum()
    return _student(leverage) * math.sqrt(spread) / float(information), areas


def _site_margin(choices: ChoiceSets, terms: _Terms, dispersion: float) -> tuple[float, float]:
    """The margin from sites whose appeal is not their size, and the spread of that appeal.

    Chance gives a site's total the variance `dispersion` × `noise`, and an error e in its log size
    moves that total by `noise` × e. What chance leaves unexplained gives the variance of e.
    """
    noise = np.bincount(choices.sites, terms.expected * (1 - terms.shares))
    rivals = noise > 0
    noise, excess = noise[rivals], np.bincount(choices.sites, terms.excess)[rivals]
    spread = math.sqrt(max((excess**2 / noise - dispersion).sum() / noise.sum(), 0.0))
    pull_on_decay = np.bincount(choices.sites, terms.expected * terms.centred) / terms.information.sum()
    return _student(noise / noise.sum()) * spread * float(np.linalg.norm(pull_on_decay)), spread


def _student(weights: Floats) -> float:
    """Student's t for the effective number of clusters, given weights that add up to 1."""
    return float(special.stdtrit(max(1 / float((weights**2).sum()) - 1, 1.0), (1 + CONFIDENCE) / 2))
