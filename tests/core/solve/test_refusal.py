"""What follows a search that ends without a plan."""

import numpy as np
import pytest

from caresites.core.analyses.answer import solve_request
from caresites.core.base.errors import NoPlanError
from caresites.core.base.monitor import Monitor
from caresites.core.constraints.budget import Budget
from caresites.core.model.covering import Tally
from caresites.core.model.request import Request
from caresites.core.model.site_count import SiteCount
from caresites.core.plans.solution import Ending, SolverSettings
from caresites.core.search.clock import Clock
from caresites.core.solve.driver import Driver, Failure
from caresites.tests.support.monitors import Recorder

NONE = np.zeros(3, dtype=bool)


@pytest.fixture(autouse=True)
def _out_of_time(monkeypatch):
    def solve(driver, *request):
        driver.clock.is_over()
        driver.clock.expire()
        return Failure(NONE, proven=False)

    monkeypatch.setattr(Driver, "solve", solve)


def solved(monitor):
    request = Request(Tally(3), SiteCount.of(NONE, NONE, 2), (Budget(np.array([1.0, 2, 9]), 3),))
    return solve_request(request, SolverSettings(), Clock(30, monitor))


def test_a_valid_plan_that_turns_up_among_the_trials_is_returned_and_not_called_proven():
    solution = solved(Monitor())
    assert (solution.open_sites.tolist(), solution.bound, solution.proven) == ([0, 1], None, False)
    assert solution.ending is Ending.TIME_LIMIT


def test_a_search_that_was_stopped_is_not_blamed_on_the_rules_alone():
    with pytest.raises(NoPlanError, match=r"not proven that none exists.*or let the search run on"):
        solved(Recorder(stop_after=0))
