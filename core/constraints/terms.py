"""The planner's terms, and the rules that follow from them."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Floats, Ints, Mask
from ..base.checks import require_number
from ..base.errors import InputError
from ..base.monitor import Monitor
from ..base.words import count, figure
from ..model.rule import PlanRule
from ..plans.problem import Parameters, Problem
from ..plans.study import Study
from ..travel.costs import CostMatrix, CostRequest, CostsUnknown, TravelCosts
from ..travel.nearest import nearest_sites
from .budget import Budget
from .columns import between_columns, to_columns
from .max_closures import MaxClosures
from .max_extra_trip import MaxExtraTrip
from .min_spacing import MinSpacing
from .reach import KeepInReach
from .target_coverage import TargetCoverage


@dataclass(frozen=True)
class Terms:
    """Each is the parameter of that name, and None or False where there is no such rule."""

    exempt_today: bool = False
    max_workload: float | None = None
    max_closures: int | None = None
    min_spacing: float | None = None
    keep_in_reach: bool = False
    max_extra_trip: float | None = None
    budget: float | None = None
    target_coverage: float | None = None

    def __post_init__(self) -> None:
        if self.max_workload is not None:
            require_number("The maximum workload (MAX_WORKLOAD)", self.max_workload, zero_allowed=False)
        require_number("The most closures (MAX_CLOSURES)", self.max_closures or 0)
        require_number("The spacing of sites (MIN_SPACING)", self.min_spacing or 0)
        require_number("The longest extra trip (MAX_EXTRA_TRIP)", self.max_extra_trip or 0)
        require_number("The budget (BUDGET)", self.budget or 0)
        if not 0 <= (self.target_coverage or 0) <= 1:
            raise InputError(
                f"The coverage to reach (TARGET_COVERAGE) is {self.target_coverage:g}. Enter a share from 0 "
                "to 1, such as 0.9 for 90%."
            )

    @property
    def about_today(self) -> list[str]:
        """The parameters in force that favour today's sites."""
        given = {
            "MAX_CLOSURES": self.max_closures is not None,
            "KEEP_IN_REACH": self.keep_in_reach,
            "MAX_EXTRA_TRIP": self.max_extra_trip is not None,
            "EXEMPT_TODAY": self.exempt_today,
        }
        return [name for name, is_given in given.items() if is_given]

    def widened(self, request: CostRequest) -> CostRequest:
        if not self.min_spacing:
            return request
        return replace(request, site_cutoff=max(request.site_cutoff or 0.0, self.min_spacing))


@dataclass(frozen=True, eq=False)
class Columns:
    """For a model whose plans are not simply over the sites: column c is a role of the site `sites[c]`.

    The first columns are the sites as they are today. `reach` has a destination for each column.
    """

    sites: Ints
    reach: CostMatrix


@dataclass(frozen=True, eq=False)
class Ground:
    """What the rules are about. `today` and `prices` are None where they were not given."""

    problem: Problem
    costs: TravelCosts
    today: Mask | None = None
    prices: Floats | None = None

    @classmethod
    def of(cls, study: Study, parameters: Parameters) -> Ground:
        return cls(study.problem(parameters), study.costs, study.existing, study.prices)

    @classmethod
    def of_problem(cls, problem: Problem, today: Mask | None = None) -> Ground:
        return cls(problem, TravelCosts(problem.costs, problem.site_costs, "cost units", ""), today)

    def spent_on(self, plan: Mask) -> float | None:
        new = plan if self.today is None else plan & ~self.today
        return None if self.prices is None else float(self.prices[new].sum())

    def first_guess(self, terms: Terms, start: Ints | None) -> Ints | None:
        """Under rules that favour today's sites, the search does best to begin from them."""
        if start is None and self.today is not None and (terms.about_today or terms.budget is not None):
            return np.flatnonzero(self.today)
        return start

    def plain_rules(
        self, terms: Terms, monitor: Monitor, columns: Columns | None = None
    ) -> tuple[PlanRule, ...]:
        """The rules that are plain rows, which every model can take."""
        problem, rules = self.problem, list[PlanRule]()
        columns = columns or Columns(np.arange(problem.site_count), problem.reach)
        today, sites = self._today_for(terms), columns.sites
        if terms.max_closures is not None:
            rules.append(MaxClosures(today[sites] & (np.arange(len(sites)) < len(today)), terms.max_closures))
        if terms.budget is not None:
            if self.prices is None:
                raise InputError(
                    "A budget (BUDGET) needs the cost of each site. Choose its field (SITE_COST)."
                )
            rules.append(Budget(np.where(today, 0.0, self.prices)[sites], terms.budget))
        if terms.min_spacing:
            if self.costs.site_site_estimated:
                monitor.warn(
                    "spacing_estimated",
                    "The spacing of sites (MIN_SPACING) is judged by travel from the area nearest to each "
                    "site, so two may really be nearer. Give a site-to-site cost table (SITE_MATRIX).",
                )
            apart = between_columns(problem.site_costs, sites)
            rules.append(
                MinSpacing(apart, (today | problem.required)[sites], terms.min_spacing, self.costs.unit)
            )
        if terms.keep_in_reach:
            reached = np.unique(problem.reach.origins[today[problem.reach.destinations]])
            rules.append(KeepInReach(columns.reach, reached[problem.counted[reached] > 0]))
        if terms.max_extra_trip is not None:
            rules.append(self._extra_trip(terms.max_extra_trip, today, sites, monitor))
        if terms.target_coverage:
            rules.append(TargetCoverage(columns.reach, problem.counted, terms.target_coverage))
        return tuple(rules)

    def _today_for(self, terms: Terms) -> Mask:
        if self.today is None and terms.about_today:
            raise InputError(
                f"{' and '.join(terms.about_today)} can only be used with the sites that are open today. Say "
                "which they are (EXISTING or EXISTING_SITES), or clear that rule."
            )
        return np.zeros(self.problem.site_count, dtype=bool) if self.today is None else self.today

    def _extra_trip(self, extra: float, today: Mask, sites: Ints, monitor: Monitor) -> PlanRule:
        costs, known = self.costs, self.costs.area_site
        longest_known = known.values.max(initial=0.0)

        def within(areas: Ints, limits: Floats) -> CostMatrix:
            limit = np.full(known.shape[0], -1.0)
            limit[areas] = limits
            parts = [known.select(known.values <= limit[known.origins])]
            far = areas[limits > longest_known]
            if costs.further is not None and len(far):
                try:
                    parts.append(costs.further(far, np.arange(known.shape[1]), limit[far], monitor))
                except CostsUnknown:
                    raise _too_far() from None
            pairs = (
                np.concatenate(each) for each in zip(*((p.origins, p.destinations, p.values) for p in parts))
            )
            return to_columns(CostMatrix.from_pairs(known.shape, *pairs), sites)

        try:
            trips = np.where(self.problem.counted > 0, nearest_sites(costs, today, monitor)[1], np.inf)
        except CostsUnknown:
            raise _too_far() from None
        unknown = self.problem.counted[trips + extra > costs.horizon].sum()
        if unknown and today.any():
            monitor.warn(
                "extra_trip_unknown",
                f"The travel costs end at {figure(costs.horizon)} {costs.unit}, so the rule on longer trips "
                f"(MAX_EXTRA_TRIP) cannot be judged exactly for {count(unknown, 'client')}. "
                "Give a table with longer trips.",
            )
        return MaxExtraTrip(within, trips, extra, costs.unit)


def _too_far() -> InputError:
    return InputError(
        "The rule on longer trips (MAX_EXTRA_TRIP) needs travel past the catchment, which the routing "
        "service did not give. Raise its cap on requests, or clear that rule."
    )
