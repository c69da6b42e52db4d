from itertools import combinations

import numpy as np

from caresites.core.base.monitor import Monitor
from caresites.core.constraints.workload import repacking as squeeze
from caresites.core.constraints.workload.separation import Separator
from caresites.core.objectives.paper import PaperModel
from caresites.core.search.clock import Clock
from caresites.core.search.model import Choices
from caresites.core.search.state import Search
from caresites.tests.support.small_cases import small_case


def test_from_the_best_plan_that_fails_it_usually_finds_the_best_valid_one(monkeypatch):
    monkeypatch.setattr(squeeze, "FAILURES_FOR_AN_ATTEMPT", 1)
    monkeypatch.setattr(squeeze, "interchange", lambda search, plan: search.offer(plan))
    found = []
    for seed in range(150):
        case = small_case(seed, sites=10)
        valid, required = case.valid_plans(case.facilities), set(np.flatnonzero(case.required))
        if not valid:
            continue
        plans = combinations(np.flatnonzero(~case.excluded).tolist(), case.facilities)
        start, optimum = (
            max((list(p) for p in plans if required <= set(p)), key=case.value),
            max(map(case.value, valid)),
        )
        if case.value(start) <= optimum * (1 + 1e-9):
            continue
        model, clock = PaperModel.build(case.problem, Monitor()), Clock(600, Monitor())
        choices = Choices.of(case.required, case.excluded, case.facilities)
        search = Search(choices, model.objective(case.parameters.alpha), model.rule(), clock, seed)
        separator = Separator(model.market, choices, clock)
        separator.failures[0] = 3
        squeezer = squeeze.Squeezer(search, separator)
        squeezer.starts.append(case.mask(start))
        squeezer.squeeze()
        assert search.best is None or np.flatnonzero(search.best).tolist() in valid
        found.append(search.best_value >= optimum * (1 - 1e-9))
    assert len(found) >= 20
    assert np.mean(found) >= 0.8
