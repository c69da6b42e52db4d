"""The three ways of counting, and the machines that follow, on cases small enough to work out on paper."""

from dataclasses import replace

import numpy as np
import pytest

from caresites.core.base.errors import InputError
from caresites.core.base.monitor import Monitor
from caresites.core.constraints.terms import Ground, Terms
from caresites.core.constraints.workload.counting import Workloads
from caresites.core.plans.assessment import assess
from caresites.core.plans.machines import Machines
from caresites.core.plans.problem import Counting, Parameters, Problem
from caresites.core.plans.two_step import with_two_step_access
from caresites.core.search.groups import PopulationGroups
from caresites.core.travel.costs import CostMatrix, CostsUnknown
from caresites.core.travel.table.further import FurtherInTable

NO = np.inf
# In reach of two sites; beyond reach; beyond reach and halfway; without a route.
COSTS = CostMatrix.from_dense([[10, 20, 5], [120, 40, 35], [60, 60, 50], [NO, NO, NO]])
CLIENTS = np.array([300.0, 400.0, 100.0, 7.0])
TODAY = np.array([True, True, False])


def problem_of(counting, **changes):
    """With the costs that this way of counting asks for, and the others on demand."""
    parameters, none = Parameters(workload=counting, **changes), np.zeros(3, dtype=bool)
    known, between = COSTS.within(parameters.cost_request.cutoff), CostMatrix.from_dense(np.zeros((3, 3)))
    return Problem(CLIENTS, np.ones(3), known, between, none, none, parameters, further=FurtherInTable(COSTS))


@pytest.mark.parametrize(
    ("counting", "workloads", "uncounted"),
    [
        (Counting.IN_REACH, [200, 100, 0], 507),
        (Counting.NEAREST, [350, 450, 0], 7),
        (Counting.SHARED, [200 + 100 + 50, 100 + 300 + 50, 0], 7),
    ],
)
def test_each_way_of_counting_gives_its_workloads_and_the_same_access(counting, workloads, uncounted):
    problem, paper = problem_of(counting), problem_of(Counting.IN_REACH)
    plan, plain = assess(problem, [0, 1]), assess(paper, [0, 1])
    assert (plan.workload, plan.uncounted) == (pytest.approx(workloads), uncounted)
    assert (plan.objective, plan.coverage) == (plain.objective, plain.coverage)
    assert with_two_step_access(problem, plan, NO).access == pytest.approx([2e4 / 300, 0, 0, 0])


def test_nearest_workloads_ask_for_no_more_costs():
    assert Parameters(workload=Counting.NEAREST).cost_request == Parameters().cost_request


def test_clients_whose_trips_cannot_be_had_are_uncounted():
    def capped(*_):
        raise CostsUnknown

    assert assess(replace(problem_of(Counting.NEAREST), further=capped), [0, 1]).uncounted == 507


def test_a_steep_decay_loses_no_far_client():
    problem = problem_of(Counting.SHARED, catchment=1, decay=400)
    assert assess(problem, [0, 1]).workload == pytest.approx([350, 450, 0])


def test_a_site_needs_whole_machines_and_rounding_buys_none():
    machines = Machines(0.3, np.array([1.0, 5, 0, 2]), 10)
    workload, is_open = np.array([0.1 + 0.2, 0.61, 0, 0]), np.array([True, True, True, False])
    assert machines.units(workload, is_open).tolist() == [1, 3, 1, 0]
    assert (machines.to_buy(workload, is_open).tolist(), machines.spent(workload, is_open)) == (
        [0, 0, 1, 0],
        10,
    )


def rules_of(fields, **terms):
    problem, monitor = problem_of(Counting.NEAREST), Monitor()
    ground = replace(Ground.of_problem(problem, TODAY), site_fields=fields)
    groups = PopulationGroups.build(problem.reach, problem.weights)
    return ground.all_rules(Terms(**terms), monitor, lambda: Workloads.build(problem, groups, monitor))


@pytest.mark.parametrize(
    ("terms", "holds"),
    [({"max_units": 5}, True), ({"max_units": 4}, False), ({"budget": 47}, True), ({"budget": 46}, False)],
)
def test_the_rules_count_the_machines_of_a_plan(terms, holds):
    """The new site takes all 800 clients, so it needs four machines, and the site that stays needs one."""
    fields = {"SITE_COST": np.array([9.0, 9, 7])}
    (rule,) = rules_of(fields, unit_capacity=200, unit_cost=10, **terms)
    plan = np.array([True, False, True])
    (dial,) = rule.dials()
    assert rule.holds(plan) is holds
    assert dial.at(dial.values[-1]).holds(plan)


def test_a_blank_site_has_the_machines_that_it_needs_today():
    ground = Ground.of_problem(problem_of(Counting.NEAREST), TODAY)
    ground = replace(ground, site_fields={"UNITS_NOW": np.array([1, np.nan, np.nan])})
    assert ground.machines(Terms(unit_capacity=200)).now.tolist() == [1, 3, 0]


@pytest.mark.parametrize(
    ("fields", "terms", "words"),
    [
        ({}, {"max_units": 3}, "UNIT_CAPACITY"),
        ({"UNITS_NOW": np.ones(3)}, {}, "UNIT_CAPACITY"),
        ({"UNITS_NOW": np.array([1, 1.5, 0])}, {"unit_capacity": 9, "max_units": 3}, "1.5 machines"),
    ],
)
def test_machines_that_cannot_be_counted_are_refused(fields, terms, words):
    with pytest.raises(InputError, match=words):
        rules_of(fields, **terms)
