import numpy as np

from caresites.core.clock import Clock
from caresites.core.monitor import Monitor
from caresites.core.proof.cuts import VIOLATION
from caresites.core.proof.separation import Separator
from caresites.core.search.model import Choices
from caresites.core.search.paper import PaperModel
from caresites.tests.support.small_cases import small_case


def test_cuts_remove_the_plan_they_were_made_for_and_no_valid_plan():
    made = 0
    for seed in range(120):
        case, draw = small_case(seed, sites=9), np.random.RandomState(seed)
        market = PaperModel.build(case.problem, Monitor()).market
        if market is None:
            continue
        separator = Separator(market, Choices.of(case.required, case.excluded, 6), Clock(600, Monitor()))
        cuts, optional = separator.cuts, np.flatnonzero(~separator.impossible & ~case.required)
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
    assert made > 100
