"""The workloads of a partial plan, and what each further site would take, for an enumeration."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ...base.arrays import Floats, Ints
from ...model.screen import Partial
from .market import Market

# In single precision, a term errs by less than the first share of the clients, and each addition the second.
ROUNDING, PER_AREA = 2e-6, 6e-8
# Attractions within this ratio of an area's strongest fit in single precision.
LEAST_RATIO = 1e-30


class Outlooks:
    def __init__(self, market: Market) -> None:
        self._market = market
        self.margin = (ROUNDING + PER_AREA * np.count_nonzero(market.clients)) * float(market.clients.sum())

    def loads(self, partial: Partial, sites: Ints) -> tuple[Ints, Floats, Floats, Floats]:
        """The open sites and their workloads, then what each of `sites` takes from each, and in all."""
        standing, opened, wins = self._state(partial)
        known, taken = partial.memo.setdefault(
            (self, "taken"),
            (np.zeros(len(partial.plan), dtype=bool), np.zeros((len(partial.plan), len(wins)))),
        )
        if len(new := sites[~known[sites]]):
            # A product this small is ten times slower in BLAS's threads when the computer is busy.
            known[new], taken[new] = True, np.einsum("ia,ja->ij", self._shares(standing, new), wins)
        return opened, wins[1:].sum(axis=1), taken[sites, 1:].T, taken[sites, 0]

    def _state(self, partial: Partial) -> tuple[Floats, Ints, Floats]:
        """The standing, the open sites, and clients by area: a row for everyone, and one for each site."""
        state: tuple[Floats, Ints, Floats]
        if self not in partial.memo:
            if partial.parent is None:
                nobody, clients = np.zeros(0, np.intp), self._market.clients[None].astype(self._claims.dtype)
                state = (np.zeros((2, clients.size), clients.dtype), nobody, clients)
                entering = np.flatnonzero(partial.plan).tolist()
            else:
                state, entering = self._state(partial.parent), [partial.site]
            for site in entering:
                (standing, opened, wins), claims = state, self._claims[site]
                share = self._shares(standing, np.array([site]))
                if self._market.is_smooth:
                    standing = standing + claims
                else:
                    ties = np.where(claims > standing[0], 1, standing[1] + (share[0] > 0))
                    standing = np.array([np.maximum(standing[0], claims), ties])
                state = (
                    standing,
                    np.append(opened, site),
                    np.r_[wins[:1], wins[1:] * (1 - share), wins[:1] * share],
                )
            partial.memo[self] = state
        state = partial.memo[self]
        return state

    def _shares(self, standing: Floats, sites: Ints) -> Floats:
        """The part of each area's clients that each of these sites would win."""
        claims = self._claims[sites]
        if self._market.is_smooth:
            return np.divide(
                claims, claims + np.maximum(standing[0], np.finfo(claims.dtype).tiny), out=claims
            )
        shares = (claims > standing[0]).astype(claims.dtype)
        if (tied := claims == np.where(standing[0] > 0, standing[0], -1)).any():
            shares += tied / (standing[1] + 1)
        return shares

    @cached_property
    def _claims(self) -> Floats:
        """A row for each site, with zero for no claim. Nearness is its rank, which any precision holds."""
        table = self._market.by_area.copy()
        if not self._market.is_smooth:
            table.data = np.unique(table.data, return_inverse=True)[1] + 1.0
            return np.asarray(table.T.toarray(order="C"), np.float32 if table.nnz < 2**24 else np.float64)
        table.data /= np.repeat(table.max(axis=1).toarray().ravel(), np.diff(table.indptr))
        return np.asarray(
            table.T.toarray(order="C"), np.float32 if table.data.min() > LEAST_RATIO else np.float64
        )
