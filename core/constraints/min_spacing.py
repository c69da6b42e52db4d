"""Keep sites apart."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ..base.arrays import Floats, Mask
from ..base.monitor import Monitor
from ..base.notice import say
from ..model.cuts import Cuts, covering_cliques
from ..model.rule import Dial, round_numbers
from ..search.clock import Clock
from ..travel.costs import CostMatrix
from .columns import between_columns
from .declaration import Change, Declaration, Kind, Scope, Setting, Unit
from .linear import TOLERANCE, LinearRule


class MinSpacing(LinearRule):
    """No two sites are nearer than `spacing` in either direction, unless both are `settled`.

    `costs` hold no site's cost to itself.
    """

    def __init__(self, costs: CostMatrix, settled: Mask, spacing: float, unit: str) -> None:
        is_near = costs.values < spacing * (1 - TOLERANCE)
        self._near = costs.select(is_near & ~(settled[costs.origins] & settled[costs.destinations]))
        self._settled, self._spacing, self._unit = settled, spacing, unit
        self.need = say(
            "a new site must be at least {spacing} {unit} from any other", spacing=spacing, unit=unit
        )
        self.remedies = (say("lower the spacing (MIN_SPACING)"),)

    def holds(self, plan: Mask) -> bool:
        return not (plan[self._near.origins] & plan[self._near.destinations]).any()

    def rows(self) -> tuple[sparse.spmatrix, Floats]:
        near = self._near.csr(np.ones(len(self._near)))
        near = (near + near.T).tocsr()
        conflicts = [set(row.tolist()) for row in np.split(near.indices, near.indptr[1:-1])]
        cuts = Cuts(len(conflicts))
        # A clique that time cut short would leave pairs out, so this has no limit.
        cuts.add_cliques(covering_cliques(conflicts, Clock(np.inf, Monitor())))
        return cuts.rows()[0].matrix, cuts.limits

    def dials(self) -> list[Dial]:
        return [
            Dial(
                MIN_SPACING.name,
                round_numbers(self._spacing, 0.0),
                lambda spacing: MinSpacing(self._near, self._settled, spacing, self._unit),
                lambda spacing: say(
                    "lower the spacing to {spacing} {unit} (MIN_SPACING)", spacing=spacing, unit=self._unit
                ),
            )
        ]


def _build(scope: Scope) -> MinSpacing | None:
    problem, costs, sites = scope.ground.problem, scope.ground.costs, scope.columns.sites
    if not scope.terms.min_spacing:
        return None
    if costs.site_site_estimated:
        scope.monitor.warn(
            "spacing_estimated",
            say(
                "The spacing of sites (MIN_SPACING) is judged by travel from the area nearest to each site, "
                "so two may really be nearer. Give a site-to-site travel table (SITE_MATRIX)."
            ),
        )
    apart, settled = between_columns(problem.site_costs, sites), scope.today | problem.required
    return MinSpacing(apart, settled[sites], scope.terms.min_spacing, costs.unit)


MIN_SPACING = Setting(
    "MIN_SPACING",
    Kind.NUMBER,
    say("Least travel between sites"),
    say("No two sites are nearer than this, unless both are open today or required."),
    is_between_sites=True,
    unit=Unit.TRAVEL,
)
RULE = Declaration(say("New sites stand apart"), (MIN_SPACING,), _build, limits=Change.OPENING)
