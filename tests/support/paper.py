"""The paper's model and nothing more, on plain arrays."""

from caresites.core.analyses.planning import Aiming, Planning
from caresites.core.base.monitor import Monitor
from caresites.core.constraints.terms import Ground, Terms


def planning_of(problem, monitor=None, today=None):
    return Planning(Ground.of_problem(problem, today), Terms(), Aiming(), monitor or Monitor())


def solve(problem, facilities, settings, monitor, start=None):
    return planning_of(problem, monitor).solve(facilities, settings, start)
