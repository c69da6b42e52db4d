"""What the main model says beside its plan."""

import numpy as np
import pytest

from caresites.core.analyses.planning import AimChoice, Aiming
from caresites.core.constraints.workload import market
from caresites.core.plans.problem import Parameters
from caresites.core.plans.solution import SolverSettings
from caresites.core.tools import locate
from caresites.core.tools.locate import LocateModel
from caresites.tests.support.monitors import Listener
from caresites.tests.support.paper import planning_of
from caresites.tests.support.small_studies import Case


@pytest.mark.parametrize("far", [8, 500, np.inf])
def test_the_fair_trip_says_when_it_counts_clients_at_the_cap(far):
    study, monitor = Case.of([1000, 131], [[5, 6], [far, far]]).study(), Listener()
    model = LocateModel(Parameters(30), 1, SolverSettings(), aiming=Aiming(AimChoice.FAIR))
    (remark,) = model.run(study, monitor).remarks
    ending = " That counts 131 clients without a site within 90 minutes as travelling that far."
    assert str(remark).endswith("for everyone." if far == 8 else ending)
    if far > 90:
        assert "Raise it to make longer trips count in full." in monitor.notice("beyond_trip_cap").message


@pytest.mark.parametrize(("most_pairs", "site"), [(1000, 5), (6, 4)])
def test_the_second_opinion_of_a_big_request_chooses_among_some_of_the_sites(monkeypatch, most_pairs, site):
    monkeypatch.setattr(locate, "SECOND_OPINION_PAIRS", most_pairs)
    case = Case.of([100], [[20, 25, 15, 12, 10, 5]])
    case.sizes[1] = 100
    outcome = LocateModel(Parameters(30), 1, SolverSettings()).run(case.study(), Listener())
    assert (outcome.plan.open_sites.tolist(), outcome.second_opinion.open_sites.tolist()) == ([1], [site])


def test_a_plan_stands_when_there_is_no_memory_for_a_second_opinion(monkeypatch):
    monkeypatch.setenv("CARESITES_MEMORY_GB", "1e-8")
    study = Case.of([100], [[20, 5, 15]]).study()
    outcome = LocateModel(Parameters(30), 1, SolverSettings()).run(study, Listener())
    assert (outcome.plan.open_sites.tolist(), outcome.second_opinion) == ([1], None)


@pytest.mark.parametrize("dense_share", [0, 1])
def test_rivals_share_an_area_or_are_near_either_way(monkeypatch, dense_share):
    monkeypatch.setattr(market, "DENSE_SHARE", dense_share)
    case = Case.seeded(np.random.default_rng(1), 40, 70)
    problem = case.study().problem(Parameters(7, min_workload=10, remote=5))
    reach, near = (case.costs <= 7).astype(int), case.site_costs <= 5
    linked = ((reach.T @ reach > 0) | near | near.T) & ~np.eye(70, dtype=bool)
    rivals = planning_of(problem, Listener()).workloads.market.rivals
    assert [each.tolist() for each in rivals] == [np.flatnonzero(row).tolist() for row in linked]
