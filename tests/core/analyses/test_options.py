"""Options, regrets and the safest plan against enumeration, by the dense formulas of the ruled cases."""

import doctest
import math
from dataclasses import dataclass, replace

import numpy as np
import pytest

import caresites
from caresites.core.analyses.options.appraisal import Brief, appraise
from caresites.core.analyses.options.futures import Future
from caresites.core.analyses.options.rows import shortcomings
from caresites.core.base.errors import InputError, NoPlanError
from caresites.core.base.monitor import Monitor
from caresites.core.plans.solution import Solver, SolverSettings
from caresites.tests.support.data import ROOT
from caresites.tests.support.ruled_cases import MixedCase, RuledCase

SEEDS = range(36)
# Three areas in a row, each with a site. The middle one is 6 from either end.
LINE = np.array([[0, 6, 12], [6, 0, 6], [12, 6, 0]])


@dataclass(frozen=True, eq=False)
class Later(RuledCase):
    """A case in a future. Fair trips keep the κ of the case `expected`."""

    expected: RuledCase = None

    @classmethod
    def of(cls, ruled, future):
        case, factor = ruled.case, future.travel_factor
        clients = case.clients if future.clients is None else future.clients
        case = replace(case, clients=clients, costs=case.costs * factor, site_costs=case.site_costs * factor)
        return cls(case, ruled.plain, ruled.aiming, ruled.facilities, ruled.priority, ruled)

    def value(self, sites):
        if self.aiming.choice != 2:
            return super().value(sites)
        then, before = self.expected.case.clients * self.priority, self.expected.capped(self.plain.today)
        kappa = self.aiming.aversion * (then @ before) / (then @ before**2)
        weights, trips = self.case.clients * self.priority, self.capped(list(sites))
        longest = trips[weights > 0].max()
        return (
            longest + np.log(weights @ np.exp(kappa * np.minimum(trips - longest, 0)) / weights.sum()) / kappa
        )


def futures_for(seed, ruled):
    draw, clients = np.random.RandomState(seed), ruled.case.clients
    # A mixed case has only the costs that it needs as expected.
    factor = 1.25 if isinstance(ruled, MixedCase) else draw.choice([0.75, 1.25])
    return [
        Future("shifted", clients * draw.uniform(0.1, 1.9, len(clients))),
        Future("both", clients * draw.uniform(0.1, 1.9, len(clients)), factor),
        Future("more", clients * 1.125),
        Future("slower", None, 1.125),
    ]


def every_valid_plan(ruled):
    """Of any size if that is free, whereas `plans` stops at the fewest that reach a target."""
    sizes = range(1, len(ruled.case.sizes) + 1) if ruled.facilities is None else [ruled.facilities]
    return [tuple(plan) for size in sizes for plan in replace(ruled, facilities=size).plans]


@pytest.mark.parametrize("seed", SEEDS)
def test_options_regrets_and_the_safest_plan_equal_enumeration(seed):
    """Some cases have machines and other ways of counting, and some a second way of travelling."""
    ruled = MixedCase.seeded(seed) if seed % 5 == 4 else RuledCase.seeded(seed, sites=8)
    ruled = ruled.counted(seed) if seed % 5 == 3 else ruled
    futures, difference = futures_for(seed, ruled), 1 + (seed % 4 == 3)
    brief = Brief(3, difference, futures)
    if not ruled.plans:
        with pytest.raises(NoPlanError):
            appraise(ruled.planning(Monitor()), ruled.facilities, SolverSettings(), brief)
        return
    found = appraise(ruled.planning(Monitor()), ruled.facilities, SolverSettings(), brief)
    is_sized = ruled.facilities is None and ruled.plain.terms.target_coverage is not None

    def smallest(plans):
        return [each for each in plans if not is_sized or len(each) == min(map(len, plans))]

    def close(value):
        return pytest.approx(value, abs=1e-6 * abs(ruled.value(ruled.plans[0])) + 1e-9, nan_ok=True)

    left, ranked = every_valid_plan(ruled), [each for each in found.options if each.is_ranked]
    for option in ranked:
        sites = tuple(option.solution.open_sites)
        assert sites in smallest(left)
        assert option.solution.proven
        assert ruled.sign * ruled.value(sites) == close(
            max(ruled.sign * ruled.value(e) for e in smallest(left))
        )
        change = set.symmetric_difference if ruled.facilities is None else set.difference
        left = [each for each in left if len(change(set(each), sites)) >= difference]
    assert len(ranked) == 3 or (not left and found.shortfall.proven)

    cases = [Later.of(ruled, each) for each in (Future("as expected"), *futures)]
    bests = [max((c.sign * c.value(each) for each in c.plans), default=math.nan) for c in cases]
    valid = [set(every_valid_plan(each)) for each in cases]

    def regrets(sites):
        return [best - case.sign * case.value(sites) for case, best in zip(cases, bests)]

    for option in found.with_today:
        sites = tuple(option.solution.open_sites)
        assert [each.regret for each in option.standings] == close(regrets(sites))
        assert [not each.breaks for each in option.standings] == [sites in each for each in valid]
    assert found.safest.proven
    if always := smallest(set.intersection(*valid)):
        safest = tuple(found.safest_option.solution.open_sites)
        assert safest in always
        assert max(regrets(safest)) == close(min(max(regrets(each)) for each in always))
    else:
        conflict = found.safest.conflict
        assert found.safest_option is None
        assert not set.intersection(*(valid[at] for at in conflict))
        if all(valid):
            assert all(set.intersection(*(valid[at] for at in conflict if at != out)) for out in conflict)
        else:
            assert list(conflict) == [at for at, each in enumerate(valid) if not each]


def test_the_safest_plan_joins_the_options_though_it_is_best_in_no_future():
    """The ends give means of 3.6 and 8.4 by turns, and the middle 5.4: regrets of 4.8, 4.8 and 1.8."""
    found = caresites.options(
        LINE, [65, 10, 25], 1, aim=1, options=1, futures=[("east", [25, 10, 65], None)], existing=[2]
    )
    assert ([each.sites.tolist() for each in found.plans], found.safest) == ([[0], [1]], 2)
    assert [(each.option, each.safest) for each in found.rows[::2]] == [(0, False), (1, False), (2, True)]
    assert [each.regret for each in found.rows] == pytest.approx([4.8, 0, 0, 4.8, 1.8, 1.8])
    assert [each.status for each in found.rows[::2]] == ["given", "optimal", "optimal"]


def test_a_plan_of_the_planners_own_is_scored_with_the_rules_that_it_breaks_and_is_never_listed_twice():
    own = {"The mayor's": [0, 2], "Ours": [0]}
    found = caresites.options(LINE, [65, 10, 25], 1, aim=1, options=1, own_options=own, excluded=[2])
    assert [(each.name, each.trip, each.status) for each in found.rows] == [
        ("Ours", pytest.approx(3.6), "optimal"),
        ("The mayor's", pytest.approx(0.6), "given"),
    ]
    assert found.rows[1].breaks == "the plan must have 1 site; the sites that are ruled out must stay closed"


def test_futures_that_each_have_a_plan_but_share_none_are_named():
    """Within 5, a site reaches only its own area."""
    futures = [("more", [130, 20, 50], None), ("east", [25, 10, 65], None)]
    with pytest.warns(UserWarning, match='no plan keeps the rules in all of the futures "more" and "east"'):
        found = caresites.options(
            LINE, [65, 10, 25], 1, options=1, catchment=5, target_coverage=0.6, futures=futures
        )
    assert (found.safest, found.safest_proven, found.conflict) == (None, True, ("more", "east"))


def test_machines_and_their_cost_follow_the_workloads_of_each_future():
    """The west site takes 65 + 10 / 2 clients, and the east 25 + 10 / 2. Half as many more are 105 and 45."""
    machines = {"unit_capacity": 40, "unit_cost": 7, "units_now": [1, 0, 0], "site_cost": [0, 0, 100]}
    more = [("more", [97.5, 15, 37.5], None)]
    found = caresites.options(
        LINE, [65, 10, 25], 2, aim=1, options=1, existing=[0], workload=1, futures=more, **machines
    )
    figures = [(each.least_load, each.most_load, each.units, each.spent) for each in found.rows[2:]]
    assert figures == [(30, 70, 3, 114), (45, 105, 5, 128)]


def test_todays_machines_do_not_grow_with_a_future():
    """Today the west site has all 100 clients, so 3 machines. Later the sites have 210 and 90."""
    machines, more = {"unit_capacity": 40, "unit_cost": 7}, [("more", [195, 30, 75], None)]
    found = caresites.options(
        LINE, [65, 10, 25], 2, aim=1, options=1, existing=[0], workload=1, futures=more, **machines
    )
    assert [each.spent for each in found.rows[2:]] == [7, (6 - 3 + 3) * 7]


def test_a_future_shares_its_clients_between_both_ways_of_travelling_and_slows_both():
    """Half of the clients take twice as long, so a mean trip is 1.5 times that of the first way alone."""
    futures = [("east and slow", [25, 10, 65], 1.25)]
    found = caresites.options(
        LINE, [65, 10, 25], 1, aim=1, options=1, futures=futures, second_matrix=2 * LINE, second_share=0.5
    )
    assert [each.trip for each in found.rows[:2]] == pytest.approx([1.5 * 3.6, 1.25 * 1.5 * 8.4])
    assert (found.rows[1].regret, found.plans[0].mean_cost_2) == pytest.approx((1.25 * 1.5 * 4.8, 7.2))


@pytest.mark.parametrize("aim", [0, 1, 2])
def test_without_time_the_plans_are_valid_and_what_is_not_proven_is_named(aim):
    draw = np.random.RandomState(aim)
    points = draw.uniform(0, 100, (260, 2))
    costs, clients = np.linalg.norm(points[:200, None] - points[200:], axis=2), draw.randint(1, 99, 200)
    futures = [("shifted", draw.randint(1, 99, 200), 1.2)]
    with pytest.warns(UserWarning, match="may settle that|trip_cap") as warned:
        found = caresites.options(costs, clients, 9, aim=aim, catchment=15, futures=futures, time_limit=1e-6)
    assert {(each.breaks, each.regret >= 0, each.status) for each in found.rows} == {("", True, "feasible")}
    assert not found.safest_proven
    assert any("not proven that no plan is safer" in str(each.message) for each in warned)


def test_a_search_without_a_proof_claims_none():
    ruled = RuledCase.seeded(1, sites=8)
    brief = Brief(futures=futures_for(1, ruled))
    found = appraise(ruled.planning(Monitor()), ruled.facilities, SolverSettings(Solver.INTERCHANGE), brief)
    assert {found.status(each, 1) for each in found.options} == {"feasible"}
    assert {each.kind for each in shortcomings(found)} >= {"options_unproven", "regrets_unproven"}


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({"futures": [("slow", None, 0)]}, 'future "slow" .* is 0. Enter a number above zero'),
        ({"futures": [("a", None, 2), ("A ", None, 3)]}, 'The name "A " is taken'),
        ({"futures": [("As expected", None, 2)]}, "is taken"),
        ({"futures": [("few", [1, 2], None)]}, 'The future "few" has the shape'),
        ({"futures": [("none", [0, 0, 0], None)]}, 'The future "none" .* hold no clients'),
        ({"futures": ["slow"]}, "its name, its clients and its factor"),
        ({"own_options": {"empty": []}}, 'The plan "empty" .* has no site'),
        ({"options": 0}, "at least one option"),
        ({"difference": 0}, "differ by 1 site or more"),
    ],
)
def test_bad_input_is_refused_by_name(given, message):
    with pytest.raises(InputError, match=message):
        caresites.options(LINE, [65, 10, 25], 1, **given)


def test_the_example_in_the_manual_runs():
    page = ROOT / "docs" / "reference" / "options.md"
    assert doctest.testfile(str(page), module_relative=False, encoding="utf-8") == (0, 6)
