"""Give certain areas an open site among their options."""

from __future__ import annotations

from functools import cached_property

import numpy as np
from scipy import sparse

from ..base.arrays import Floats, Ints, Mask
from ..base.notice import Words, say
from ..model.dual import free_sites, still_wanted
from ..model.programme import Rows
from ..model.relaxation import Formulation
from ..model.rule import PlanRule
from ..model.screen import Screen
from ..search.clock import Clock
from ..search.coverage import CoverageObjective
from ..search.groups import PopulationGroups
from ..search.model import Choices
from ..travel.costs import CostMatrix
from .at_least import Shortage


class Reaches(PlanRule):
    """`deciding` marks the areas that have needed a row in the proof, and may be shared with a like rule."""

    def __init__(
        self, options: CostMatrix, areas: Ints, need: Words, *remedies: Words, deciding: Mask | None = None
    ) -> None:
        self._options, self._areas, self.need, self.remedies = options, areas, need, remedies
        self._deciding = np.zeros(options.shape[0], dtype=bool) if deciding is None else deciding

    @classmethod
    def any_site(cls, site_count: int) -> Reaches:
        """Where the number of sites is free, it is still not zero."""
        rule = cls(
            CostMatrix.from_dense(np.zeros((1, site_count))), np.arange(1), say("at least one site must open")
        )
        rule.is_asked_for = False
        return rule

    def holds(self, plan: Mask) -> bool:
        reached = np.zeros(self._options.shape[0], dtype=bool)
        reached[self._options.origins[plan[self._options.destinations]]] = True
        return bool(reached[self._areas].all())

    def penalty(self) -> Shortage:
        return Shortage(CoverageObjective(self._groups), len(self._areas))

    def screen(self) -> Screen:
        return self.penalty().screen

    def formulation(self, choices: Choices, clock: Clock) -> Formulation:
        if self._groups.clients.sum() < len(self._areas):  # Some area has no option at all.
            return Formulation(Rows(sparse.csr_matrix((1, len(choices.required))), lower=1.0))
        return _RowGeneration(self._groups, self._deciding)

    def can_bind(self, choices: Choices) -> bool:
        reach, free, wanted = self._groups.sites, free_sites(choices), still_wanted(choices) or 0
        can_miss = (reach @ choices.required == 0) & (free.sum() - reach @ free >= wanted)
        return bool(can_miss.any() or self._groups.clients.sum() < len(self._areas))

    @cached_property
    def _groups(self) -> PopulationGroups:
        """Every area counts as one, since the last small one matters as much as the first."""
        wanted = np.zeros(self._options.shape[0], dtype=bool)
        wanted[self._areas] = True
        return PopulationGroups.build(self._options.of_origins(wanted), np.ones(len(wanted)))


class _RowGeneration(Formulation):
    is_monotone = True

    def __init__(self, groups: PopulationGroups, deciding: Mask) -> None:
        self._groups, self._deciding = groups, deciding

    def __len__(self) -> int:
        return int(self._deciding.sum())

    def rows(self) -> tuple[Rows, ...]:
        return (Rows(self._groups.sites[self._listed()], lower=1.0),)

    def separate(self, opened: Floats) -> None:
        """Take the missed groups with the fewest sites, passing over any that overlaps one taken."""
        reach, taken, new = self._groups.sites, np.zeros(len(opened), dtype=bool), []
        missed = np.setdiff1d(np.flatnonzero(reach @ opened < 1 - 1e-6), self._listed())
        for group in missed[np.argsort(np.diff(reach.indptr)[missed], kind="stable")].tolist():
            sites = reach.indices[reach.indptr[group] : reach.indptr[group + 1]]
            if not taken[sites].any():
                taken[sites] = True
                new.append(group)
        self._deciding |= np.isin(self._groups.of_area, new)

    def _listed(self) -> Ints:
        return np.unique(self._groups.of_area[self._deciding])
