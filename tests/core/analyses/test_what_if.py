import numpy as np
import pytest

from caresites.core.analyses.what_if import stakes_under
from caresites.core.base.monitor import Monitor
from caresites.tests.support.paper import planning_of
from caresites.tests.support.ruled_cases import RuledCase
from caresites.tests.support.small_cases import small_case


def expected_change(case, before, after):
    access, coverage = np.subtract(case.measures(after), case.measures(before))
    return pytest.approx(
        (case.value(after) - case.value(before), access, coverage * case.clients.sum()), abs=1e-8
    )


def test_losses_and_best_replacements_equal_enumeration_for_valid_and_invalid_plans():
    kinds = []
    for seed in range(80):
        case = small_case(seed)
        some = np.random.RandomState(seed).permutation(np.flatnonzero(~case.excluded))[:3]
        plan = set(np.flatnonzero(case.required | case.mask(some)).tolist())
        closed = set(np.flatnonzero(~case.excluded).tolist()) - plan
        stakes = stakes_under(planning_of(case.problem), np.array(sorted(plan)), Monitor())
        assert [stake.site for stake in stakes] == sorted(plan)
        for stake in stakes:
            rest = plan - {stake.site}
            valid = {new for new in closed if case.failing(rest | {new}) <= case.exempt}
            assert tuple(vars(stake.without).values())[:3] == expected_change(case, plan, rest)
            if valid:
                after = rest | {stake.replacement}
                assert stake.replacement in valid
                assert case.value(after) == pytest.approx(max(case.value(rest | {new}) for new in valid))
                assert tuple(vars(stake.replaced).values())[:3] == expected_change(case, plan, after)
            else:
                assert (stake.replacement, stake.replaced) == (None, None)
            kinds.append((case.is_valid(sorted(plan)), bool(valid)))
    assert len(set(kinds)) == 4


def test_stakes_under_every_aim_and_rule_equal_enumeration():
    replaced = 0
    for ruled in map(RuledCase.seeded, range(90)):
        if ruled.facilities is None or not ruled.plans:
            continue
        plan, people = ruled.plans[0], ruled.case.clients * (ruled.priority > 0)
        for stake in stakes_under(ruled.planning(Monitor()), np.array(plan), Monitor()):
            rest = [site for site in plan if site != stake.site]
            closed = [site for site in np.flatnonzero(~ruled.case.excluded) if site not in plan]
            gains = [
                ruled.value([*rest, s]) - ruled.value(plan) for s in closed if ruled.is_valid([*rest, s])
            ]
            assert stake.without.objective == pytest.approx(ruled.value(rest) - ruled.value(plan), abs=1e-7)
            if ruled.aiming.is_trips:
                assert stake.without.mean_trip == pytest.approx(
                    people @ (ruled.capped(rest) - ruled.capped(plan)) / people.sum(), abs=1e-9
                )
            assert (stake.replaced is None) == (not gains)
            if gains:
                assert ruled.sign * stake.replaced.objective == pytest.approx(
                    max(ruled.sign * gain for gain in gains), abs=1e-6
                )
                replaced += 1
    assert replaced > 50
