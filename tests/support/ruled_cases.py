"""Seeded small requests with random mixes of rules, and every aim and rule by dense formulas of their own."""

from dataclasses import dataclass, replace
from functools import cached_property
from itertools import combinations

import numpy as np

from caresites.core.analyses.planning import AimChoice, Aiming, Planning
from caresites.core.constraints.terms import Ground, Terms
from caresites.core.inputs.places import Places
from caresites.core.plans.modes import SecondMode
from caresites.core.plans.problem import Counting
from caresites.core.plans.study import Study
from caresites.core.travel.costs import CostMatrix, TravelCosts
from caresites.core.travel.table.further import FurtherInTable
from caresites.tests.support.small_cases import Case, small_case


@dataclass(frozen=True, eq=False)
class PlainRules:
    """The rules that every model takes."""

    terms: Terms
    today: np.ndarray
    prices: np.ndarray
    zones: np.ndarray = None

    @classmethod
    def seeded(cls, draw, sites, share=0.3):
        today = draw.rand(sites) < 0.4
        today[draw.randint(sites)] = True
        values = {
            "max_closures": draw.randint(0, 3),
            "min_spacing": float(draw.choice([5, 10, 20])),
            "keep_in_reach": True,
            "max_extra_trip": float(draw.choice([0, 5, 10, 20])),
            "budget": float(draw.choice([0, 4, 8, 15])),
            "target_coverage": draw.choice([0.3, 0.6, 0.8, 0.9, 1.0]),
        }
        terms = Terms(**{name: value for name, value in values.items() if draw.rand() < share})
        return cls(terms, today, draw.randint(0, 9, sites).astype(float))

    @property
    def site_fields(self):
        return {"SITE_COST": self.prices, **({} if self.zones is None else {"SITE_ZONE": self.zones})}

    def zoned(self, seed):
        """With up to three zones, some sites in none, and a mix of the rules on zones."""
        draw = np.random.RandomState(20_000 + seed)
        zones = np.array(["A", "B", "B", "C", ""], dtype=object)[draw.randint(0, 5, len(self.today))]
        zones[0] = "A"
        values = {"min_per_zone": draw.choice([None, None, 1, 1, 2]), "keep_zones": draw.rand() < 0.6}
        return replace(self, zones=zones, terms=self.terms.changed(**values))

    def hold(self, case, sites, catchment, people=None, *, kept=None, covered=None, eligible=True):
        """`kept`, `covered` and `eligible` are for a model with more than one kind of site."""
        terms, today, sites = self.terms, self.today, list(sites)
        people = case.clients if people is None else people
        trips, before = (case.costs[:, each].min(axis=1, initial=np.inf) for each in (sites, today))
        covered = trips <= catchment if covered is None else covered
        settled = today | case.required
        pairs = [(a, b) for a in sites for b in sites if a != b and not (settled[a] and settled[b])]
        zones = [] if self.zones is None else [self.zones == name for name in "ABC"]
        kept, eligible = list(sites if kept is None else kept), eligible & ~case.excluded
        return (
            all(zone[sites].sum() >= min(terms.min_per_zone or 0, zone[eligible].sum()) for zone in zones)
            and (not terms.keep_zones or all(zone[kept].any() for zone in zones if zone[today].any()))
            and (terms.max_closures is None or today.sum() - today[kept].sum() <= terms.max_closures)
            and all(case.site_costs[pair] >= (terms.min_spacing or 0) for pair in pairs)
            and (not terms.keep_in_reach or covered[(before <= catchment) & (people > 0)].all())
            and (terms.max_extra_trip is None or (trips <= before + terms.max_extra_trip)[people > 0].all())
            and (terms.budget is None or (self.prices * ~today)[sites].sum() <= terms.budget)
            and people @ covered >= (terms.target_coverage or 0) * people.sum() - 1e-7
        )


@dataclass(frozen=True, eq=False)
class RuledCase:
    case: Case
    plain: PlainRules
    aiming: Aiming
    facilities: int
    priority: np.ndarray

    @classmethod
    def seeded(cls, seed, **size):
        draw, case = np.random.RandomState(10_000 + seed), small_case(seed, **size)
        plain = PlainRules.seeded(draw, len(case.sizes), 0.25)
        share = case.clients.sum() / case.facilities
        terms = plain.terms.changed(
            exempt_today=draw.rand() < 0.3,
            max_workload=round(share * draw.choice([1.0, 1.2, 1.5])) + 0.5 if draw.rand() < 0.3 else None,
        )
        if draw.rand() < 0.4:
            case = replace(case, parameters=replace(case.parameters, min_workload=0))
        priority = (
            draw.choice([0, 1, 1, 2.5], len(case.clients))
            if draw.rand() < 0.4
            else np.ones(len(case.clients))
        )
        priority[0] = 1
        is_free = (terms.budget, terms.target_coverage) != (None, None) and draw.rand() < 0.4
        aiming = Aiming(AimChoice(seed % 3), draw.choice([None, None, 25]), draw.choice([0.5, 1, 2, 20]))
        return cls(case, replace(plain, terms=terms), aiming, None if is_free else case.facilities, priority)

    def counted(self, seed):
        """With any way of counting, often a maximum, and often a limit on machines or on their price."""
        draw, case, terms = np.random.RandomState(40_000 + seed), self.case, self.plain.terms
        share = case.clients.sum() / case.facilities
        values = {"unit_capacity": round(share * draw.choice([0.3, 0.6, 1.0])) + 0.37}
        if draw.rand() < 0.4:
            values["max_workload"] = round(share * draw.choice([1.1, 1.3, 1.8])) + 0.37
        if draw.rand() < 0.4:
            values["max_units"] = int(case.clients.sum() / values["unit_capacity"]) + draw.randint(1, 4)
        if draw.rand() < 0.4:
            values |= {"unit_cost": float(draw.choice([1, 4])), "budget": float(draw.choice([8, 15, 30]))}
        case = replace(
            case, parameters=replace(case.parameters, workload=Counting(draw.choice([0, 1, 1, 2])))
        )
        return replace(self, case=case, plain=replace(self.plain, terms=terms.changed(**values)))

    def planning(self, monitor):
        problem = replace(self.case.problem, priority=self.priority)
        costs = TravelCosts(problem.costs, problem.site_costs, "minutes", "")
        return Planning(
            Ground(problem, costs, self.plain.today, self.plain.site_fields),
            self.plain.terms,
            self.aiming,
            monitor,
        )

    def changed(self, parameters):
        """With other values of some parameters, under their names in the tools."""
        values = {name.lower(): value for name, value in parameters.items()}
        facilities = values.pop("facilities", self.facilities)
        minimum = values.pop("min_workload", self.case.parameters.min_workload)
        return replace(
            self,
            case=replace(self.case, parameters=replace(self.case.parameters, min_workload=minimum)),
            plain=replace(self.plain, terms=self.plain.terms.changed(**values)),
            facilities=facilities,
        )

    @property
    def sign(self):
        """Times a value, the higher the better."""
        return -1 if self.aiming.choice else 1

    def capped(self, sites):
        cap = self.aiming.trip_cap or 3 * self.case.catchment
        return np.minimum(self.case.costs[:, sites].min(axis=1, initial=np.inf), cap)

    def value(self, sites):
        case, sites = self.case, list(sites)
        weights = case.clients * self.priority / (case.clients @ self.priority)
        if self.aiming.choice == 0:
            pull = case.pull[:, sites]
            in_reach = case.clients @ (pull > 0)
            ratio = case.parameters.per_people * case.sizes[sites] / np.where(in_reach > 0, in_reach, np.inf)
            return weights @ (pull @ ratio + case.parameters.alpha * pull.any(axis=1))
        trips, before = self.capped(sites), self.capped(self.plain.today)
        if self.aiming.choice == 1:
            return weights @ trips
        kappa, longest = (
            self.aiming.aversion * (weights @ before) / (weights @ before**2),
            trips[weights > 0].max(),
        )
        return longest + np.log(weights @ np.exp(kappa * np.minimum(trips - longest, 0))) / kappa

    def is_valid(self, sites):
        case, terms, sites = self.case, self.plain.terms, list(sites)
        workload = case.workloads(sites)
        if terms.unit_capacity:
            today, now = np.flatnonzero(self.plain.today), np.zeros(len(case.sizes))
            now[today] = np.maximum(np.ceil(case.workloads(today) / terms.unit_capacity), 1)
            units = np.maximum(np.ceil(workload / terms.unit_capacity), 1)
            spent = (self.plain.prices * ~self.plain.today)[sites].sum()
            spent += (terms.unit_cost or 0) * np.maximum(units - now[sites], 0).sum()
            if units.sum() > (terms.max_units or np.inf) or (
                terms.budget is not None and spent > terms.budget
            ):
                return False
        return (
            self.plain.hold(case, sites, case.catchment, case.clients * (self.priority > 0))
            and (workload <= (terms.max_workload or np.inf) * case.sizes[sites]).all()
            and case.failing(sites) <= self._exempt
        )

    @cached_property
    def _exempt(self):
        today = (
            self.case.failing(np.flatnonzero(self.plain.today)) if self.plain.terms.exempt_today else set()
        )
        return self.case.exempt | today

    @cached_property
    def plans(self):
        """Every valid plan. With a target and no number of sites, only the smallest are."""
        case, found = self.case, []
        required, optional = (
            np.flatnonzero(each).tolist() for each in (case.required, ~case.required & ~case.excluded)
        )
        for size in range(max(len(required), 1), len(case.sizes) + 1):
            if self.facilities in (None, size) and not (
                found and self.plain.terms.target_coverage is not None
            ):
                plans = (sorted([*required, *some]) for some in combinations(optional, size - len(required)))
                found += filter(self.is_valid, plans)
        return found


@dataclass(frozen=True, eq=False)
class MixedCase(RuledCase):
    """`case` has two rows for each area, for the dense formulas. The product is given the areas `alone`."""

    alone: RuledCase = None
    shares: np.ndarray = None

    @classmethod
    def seeded(cls, seed):
        draw, alone = np.random.RandomState(30_000 + seed), RuledCase.seeded(seed)
        case, first = alone.case, alone.case.parameters.catchment
        shares = draw.choice([0, 0.1, 0.5, 1], len(case.clients))
        shares[case.clients.argmax()] = 0.5
        slower = np.round(case.costs * draw.uniform(0.8, 3, case.costs.shape) + 3)
        slower[draw.rand(*slower.shape) < 0.15] = np.inf
        rows = replace(
            case,
            clients=np.r_[case.clients * (1 - shares), case.clients * shares],
            costs=np.r_[case.costs, slower],
            row_catchments=np.repeat([first, first * draw.choice([0.5, 2, 2, 3])], len(shares)),
        )
        plain = alone.plain.zoned(seed) if seed % 4 == 0 else alone.plain
        return cls(rows, plain, alone.aiming, alone.facilities, np.tile(alone.priority, 2), alone, shares)

    def study(self):
        """Each way has in hand only the costs that its aim needs, and the rest on demand."""
        case, areas, ways = self.alone.case, len(self.shares), []
        for costs, catchment in zip(np.split(self.case.costs, 2), self.case.row_catchments[::areas]):
            cap = (self.aiming.trip_cap or 3 * catchment) if self.aiming.choice else 0
            cap = np.inf if self.case.parameters.workload is Counting.SHARED else cap
            table = CostMatrix.from_dense(costs)
            near = table.within(max(catchment, cap))
            ways.append(
                TravelCosts(near, case.problem.site_costs, "minutes", "", further=FurtherInTable(table))
            )
        homes, sites = (
            Places("", tuple(map(str, range(len(each)))), np.arange(len(each)), each * 0, each * 0, each)
            for each in (case.clients, 0 * case.sizes)
        )
        return Study(
            *(homes, sites, case.sizes, sites.ids, ways[0], self.plain.today, case.required, case.excluded),
            priority=self.alone.priority,
            site_fields=self.plain.site_fields,
            second=SecondMode(ways[1], self.case.row_catchments[-1], self.shares),
        )

    def planning(self, monitor):
        return Planning(Ground.of(self.study(), self.case.parameters), self.plain.terms, self.aiming, monitor)
