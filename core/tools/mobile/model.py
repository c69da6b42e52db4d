"""The two-tier model as a question about a study: where should fixed sites and mobile stops go?"""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import numpy as np

from ...analyses.answer import solve_request
from ...analyses.planning import AimChoice, Aiming, Planning
from ...base.arrays import Ints, Mask
from ...base.monitor import Monitor
from ...base.notice import say
from ...constraints.spending import with_spending
from ...constraints.terms import Columns, Ground, Terms
from ...model.site_count import check_count
from ...plans.plan_warnings import require_reach, warn_if_coverage_is_ignored
from ...plans.problem import Parameters, Problem, check_reach
from ...plans.solution import SolverSettings
from ...plans.study import Outcome, Study
from ...search.clock import Clock
from ...search.model import Choices
from ...travel.costs import CostRequest
from ..locate import AIMS
from .outputs import stops_outcome, warn_of_barred_sites, warn_of_downgrades
from .request import InSites, stops_request
from .role_checks import check_bases, check_roles
from .roles import Roles, StopRules


@dataclass(frozen=True, eq=False)
class MobileModel:
    """`facilities` counts the fixed sites alone. `start` is an earlier plan to begin from."""

    parameters: Parameters
    facilities: int
    stops: StopRules
    settings: SolverSettings
    start: Ints | None = None
    terms: Terms = field(default_factory=Terms)

    @property
    def cost_request(self) -> CostRequest:
        parameters, stops = self.parameters, self.stops
        if not stops.count:
            return self.terms.widened(parameters.cost_request)
        return self.terms.widened(
            CostRequest(
                max(parameters.cost_request.cutoff, stops.catchment),
                max(parameters.remote_cost, stops.base_range),
            )
        )

    def run(self, study: Study, monitor: Monitor) -> Outcome:
        ground = Ground.of(study, self.parameters, monitor)
        plain, start = ground.problem, ground.first_guess(self.terms, self.start)
        require_reach(study, plain)
        fixed = study.marks.get("FIXED_SITES", True) & ~study.excluded
        stops = study.marks.get("STOP_SITES", True) & ~study.excluded & ~(study.required & fixed)
        warn_of_barred_sites(study, fixed, monitor)
        if self.stops.count and study.costs.site_site_estimated:
            monitor.warn(
                "base_costs_estimated",
                say(
                    "Travel from a base to a stop is estimated from the area nearest to the base, so a stop "
                    "may really lie beyond the range (BASE_RANGE). Give a site-to-site travel table "
                    "(SITE_MATRIX)."
                ),
            )
        check_roles(study, fixed, stops, self.facilities, self.stops.count)
        check_count(self.facilities, study.required & fixed, ~fixed)
        check_reach(plain)
        is_stop = np.zeros(plain.site_count, dtype=bool)
        if self.stops.count:
            roles, choices = self._columns(study, plain, fixed, stops)
            if self.start is not None:
                start = np.flatnonzero(np.isin(roles.sites, self.start))
            columns = Columns(roles.sites, roles.problem(choices.required, choices.excluded))
            eligible = replace(ground, problem=replace(plain, excluded=~(fixed | stops)))
            rules = eligible.plain_rules(self.terms, monitor, columns)
            request = stops_request(roles, choices, rules, study.costs.unit, monitor)
            solution = solve_request(
                request,
                self.settings,
                Clock(self.settings.time_limit_s, InSites(monitor, roles.sites)),
                start,
            )
            sites = roles.sites[solution.open_sites]
            is_stop[sites] = roles.is_stop[solution.open_sites]
            solution = replace(solution, open_sites=np.sort(sites))
        else:
            planning = Planning(
                replace(ground, problem=replace(plain, excluded=~fixed)), self.terms, Aiming(), monitor
            )
            solution = planning.solve(self.facilities, self.settings, start)
            request = planning.request(planning.aim(), self.facilities)
        chosen = Roles(plain, self.stops, np.arange(plain.site_count), is_stop)
        outcome = replace(
            stops_outcome(study, chosen, solution), aim=AIMS[AimChoice.ACCESS], rules=request.in_words
        )
        warn_of_downgrades(study, is_stop, monitor)
        warn_if_coverage_is_ignored(outcome, monitor)
        return with_spending(outcome, self.terms)

    def _columns(self, study: Study, plain: Problem, fixed: Mask, stops: Mask) -> tuple[Roles, Choices]:
        """Every site as a fixed site, and then those that may be stops."""
        sites = np.r_[np.arange(plain.site_count), np.flatnonzero(stops)]
        is_stop = np.arange(len(sites)) >= plain.site_count
        roles = Roles(plain, self.stops, sites, is_stop)
        required = study.required[sites] & (is_stop | fixed[sites])
        may_be_base = ~is_stop & fixed[sites]
        if (required & ~is_stop).sum() == self.facilities:
            may_be_base &= required
        based = roles.base_costs.csr(np.ones(len(roles.base_costs))) @ may_be_base > 0
        counts = (self.facilities, self.stops.count)
        choices = Choices(required, ~(may_be_base | based), is_stop.astype(np.int64), counts)
        check_bases(study, roles, choices, based)
        return roles, choices
