from itertools import product

import numpy as np
import pytest

from caresites.core.base.monitor import Monitor
from caresites.core.constraints.workload import separation
from caresites.core.constraints.workload.separation import Separator
from caresites.core.constraints.workload.subsets import heaviest_passing
from caresites.core.model.cuts import VIOLATION
from caresites.core.search.clock import Clock
from caresites.core.search.model import Choices
from caresites.tests.support.paper import planning_of
from caresites.tests.support.small_cases import small_case


def test_cuts_remove_the_plan_they_were_made_for_and_no_valid_plan(monkeypatch):
    monkeypatch.setattr(separation, "WEIGH_AT_FAILURES", range(100))
    made = 0
    for seed in range(80):
        case, draw = small_case(seed, sites=9), np.random.RandomState(seed)
        market = planning_of(case.problem, Monitor()).workloads.market
        if not market.floors.any():
            continue
        separator = Separator(market, Choices.of(case.required, case.excluded, 6), Clock(600, Monitor()))
        cuts, optional = separator, np.flatnonzero(~separator.impossible & ~case.required)
        for _ in range(40):
            plan = case.required | case.mask(draw.permutation(optional)[: draw.randint(2, 7)])
            failing = case.failing(np.flatnonzero(plan)) - case.exempt
            if failing and plan.sum() <= 6 and (cuts.slack(plan) >= -VIOLATION).all():
                separator.cut_off(plan, min(failing), draw.rand(9))
                assert cuts.slack(plan).min() < -VIOLATION
                made += 1
            separator.limit_crowding(draw.permutation(9)[: draw.randint(1, 9)], plan)
        for size in range(7):
            for sites in case.valid_plans(size):
                assert not separator.impossible[sites].any()
                assert (cuts.slack(case.mask(sites)) >= -1e-9).all()
    assert made > 50


@pytest.mark.parametrize("rivals", [1, 2, 7, 13])
def test_the_heaviest_passing_set_of_rivals_equals_enumeration(rivals):
    draw = np.random.RandomState(rivals)
    clients, pull, weights = draw.rand(20), draw.exponential(1, (rivals, 20)), draw.rand(rivals) / rivals
    subsets = np.array(list(product([0, 1], repeat=rivals)))
    workloads = (clients / (1 + subsets @ pull)).sum(axis=1)
    for floor in np.quantile(workloads, [0.1, 0.5, 0.9]):
        found = heaviest_passing(clients, pull, weights, floor, Clock(600, Monitor()))
        assert found == pytest.approx((subsets @ weights)[workloads >= floor].max())
