"""Implicit enumeration, for a request that changes only a few sites under rules on workloads.

The cuts for those rules are weak, so a tree of programmes would meet the plans almost one at a time. Here
all the ways to complete a partial plan are screened at once. The aim is submodular, so sites together gain
at most what each would alone (Nemhauser, Wolsey and Fisher 1978), and the rules have bounds of the same kind.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from itertools import combinations

import numpy as np
from scipy import sparse

from ..base.arrays import Floats, Ints, Mask
from ..model.aim import Aim
from ..model.dual import LinearBound, free_sites, still_wanted
from ..model.rule import PlanRule
from ..model.screen import Partial, Screen, within
from ..search.model import Choices, moved
from ..search.state import Search

MOST_NEW_SITES = 3
# The most ways to pick the new sites, the most plans in all, and the most cells in a table of worths.
MOST_PICKS, MOST_PLANS, MOST_CELLS = 5e6, 3e8, 2e7
# Single precision is twice as fast, and errs by less than this share of the sums.
ROUNDING = 2e-6


def enumerator(
    search: Search, aim: Aim, rules: Sequence[PlanRule]
) -> Callable[[Choices, LinearBound | None], None] | None:
    """What settles the request, given the choices that are left and any bound. None if it does not suit."""
    nowhere = np.zeros(len(search.largest), dtype=bool)
    favoured, most = next((rule.favours for rule in rules if rule.favours), (nowhere, 0))
    if not any(rule.has_weak_cuts for rule in rules) or _bases(search.choices, favoured, most) is None:
        return None
    worths, screens = aim.worths(), [each for rule in rules if (each := rule.screen())]
    if worths is None or len(screens) < len(rules) or math.prod(worths[1].shape) > MOST_CELLS:
        return None

    def settle(choices: Choices, bound: LinearBound | None) -> None:
        if (bases := _bases(choices, favoured, most)) is not None:
            bound = bound or LinearBound(search.bound, nowhere * 0.0)
            _Enumeration(search, *worths, screens).run(bases, free_sites(choices) & ~favoured, bound)

    return settle


def _bases(choices: Choices, favoured: Mask, most_left_out: int) -> list[Mask] | None:
    """Each way to keep enough of the favoured sites, or None if there are too many plans to enumerate."""
    free, wanted = free_sites(choices), still_wanted(choices)
    optional, others = np.flatnonzero(favoured & free), int((free & ~favoured).sum())
    most = min(most_left_out - int((favoured & choices.excluded).sum()), len(optional))
    if wanted is None or wanted - len(optional) + most > MOST_NEW_SITES:
        return None
    sizes = {
        out: math.comb(others, new) for out in range(most + 1) if (new := wanted - len(optional) + out) >= 0
    }
    ways = {out: math.comb(len(optional), out) for out in sizes}
    if (
        max(sizes.values(), default=0) > MOST_PICKS
        or sum(ways[out] * max(sizes[out], 1e5) for out in sizes) > MOST_PLANS
    ):
        return None
    whole, sites = choices.required | (favoured & free), np.arange(len(free))
    return [whole & ~np.isin(sites, closed) for out in sizes for closed in combinations(optional, out)]


class _Enumeration:
    """A plan is worth the `site_values` of its sites, plus their best entry in each column of `worths`."""

    def __init__(
        self, search: Search, site_values: Floats, worths: sparse.spmatrix, screens: Sequence[Screen]
    ) -> None:
        self._search, self._site_values, self._screens = search, site_values, screens
        self._worths = worths.astype(np.float32).toarray()
        self._margin = ROUNDING * float(self._worths.max(axis=0).sum(dtype=np.float64))

    def run(self, bases: Sequence[Mask], new: Mask, bound: LinearBound) -> None:
        """Complete each base with `new` sites, the most promising first. Any linear `bound` saves work."""
        search, sites = self._search, np.flatnonzero(new)
        sites, count = (
            sites[np.argsort(-bound.values[sites], kind="stable")],
            sum(search.choices.counts or ()),
        )
        ways = {size: _picks(len(sites), size) for size in {count - int(base.sum()) for base in bases}}
        sums = {
            size: sum(map(bound.values[sites].take, picks), np.zeros(picks.shape[1]))
            for size, picks in ways.items()
        }
        tops = [
            bound.base + bound.values[base].sum() + sums[count - base.sum()].max(initial=-np.inf)
            for base in bases
        ]
        plain = search.penalised.plain if search.penalised else search.objective
        constant = plain.value(search.largest) - self._worth(search.largest)[0]
        for at in np.argsort(np.negative(tops), kind="stable").tolist():
            search.tighten(tops[at])
            if search.is_over():
                return
            base, size = bases[at], count - int(bases[at].sum())
            hopeful = sums[size] > search.cutoff - bound.base - bound.values[base].sum()
            value, best = self._worth(base)
            self._complete(Partial(base), constant + value, best, sites, ways[size].compress(hopeful, axis=1))
        if not search.clock.is_over():
            search.tighten(-math.inf)

    def _worth(self, plan: Mask) -> tuple[float, Floats]:
        best = self._worths[plan].max(axis=0, initial=0.0)
        return float(self._site_values[plan].sum() + best.sum(dtype=np.float64)), best

    def _complete(self, partial: Partial, value: float, best: Floats, sites: Ints, picks: Ints) -> None:
        """`best` is the greatest worth in each column under the partial plan, which has this `value`."""
        search = self._search
        if not len(picks):
            if value + self._margin > search.cutoff and search.is_valid(partial.plan):
                search.offer(partial.plan)
            return
        sites, picks = _used(sites, picks)
        gains = np.zeros(len(partial.plan))
        table = self._worths[sites]
        gains[sites] = (
            np.maximum(np.subtract(table, best, out=table), 0.0, out=table).sum(axis=1)
            + self._site_values[sites]
        )
        picks = within(-gains[None, sites], np.array([value + self._margin - search.cutoff]), picks)
        for screen in self._screens:
            if picks.shape[1]:
                sites, picks = _used(sites, picks)
                picks = screen(partial, sites, picks)
        starts = np.flatnonzero(np.diff(picks[0], prepend=-1))
        for first, stop in zip(starts.tolist(), [*starts[1:].tolist(), picks.shape[1]]):
            if search.is_over():
                return
            site = int(sites[picks[0, first]])
            child = Partial(moved(partial.plan, entering=site), partial, site)
            self._complete(
                child, value + gains[site], np.maximum(best, self._worths[site]), sites, picks[1:, first:stop]
            )


def _picks(count: int, size: int) -> Ints:
    """Every rising column of so many numbers below `count`, in lexical order."""
    picks = np.zeros((0, 1), dtype=np.intp)
    for _ in range(size):
        columns, following = np.nonzero(np.arange(count) > picks.max(axis=0, initial=-1)[:, None])
        picks = np.vstack([picks[:, columns], following])
    return picks


def _used(sites: Ints, picks: Ints) -> tuple[Ints, Ints]:
    """Without the sites that are in no pick."""
    is_used = np.zeros(len(sites), dtype=bool)
    is_used[picks] = True
    return (sites, picks) if is_used.all() else (sites[is_used], (np.cumsum(is_used) - 1)[picks])
