"""Choose among equally good plans by their travel.

Once the longest trip or the cover is fixed, many sites could be almost anywhere. Without this step they
would stay wherever the search happened to leave them.
"""

from __future__ import annotations

import numpy as np

from ...base.arrays import Mask
from ...model.rule import PlanRule
from ...objectives.trips.allocation_table import MedianObjective
from ...objectives.trips.incumbent import Effort
from ...objectives.trips.strings import DemandStrings
from ...objectives.trips.travel import TravelProblem
from ...search.interchange import interchange
from ...search.model import Choices
from ...solve.aim import Run
from .question import Question


def shorten_trips(
    question: Question, plan: Mask, radius: float, effort: Effort, rules: tuple[PlanRule, ...] = ()
) -> Mask:
    """Swap sites for less total travel, while everyone served within the radius stays so."""
    trips, monitor = question.usable.within(radius), effort.clock.monitor
    served = np.zeros(len(question.clients), dtype=bool)
    served[trips.origins[plan[trips.destinations]]] = True
    if not served.any():
        return plan
    strings = DemandStrings.build(trips.select(served[trips.origins]), monitor)
    choices = Choices.of(question.required, question.excluded, int(plan.sum()))
    problem = TravelProblem.median(question.clients[served], strings, None, choices)
    objective = MedianObjective(problem.clients, strings, problem.fallback, monitor)
    return interchange(Run(choices, rules, effort.settings, effort.clock).search(objective), plan)
