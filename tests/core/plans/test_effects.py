import math
from dataclasses import replace

import numpy as np
import pytest

from caresites.core.base.monitor import Monitor
from caresites.core.plans import opening_order
from caresites.core.plans.effects import effects_of
from caresites.core.presenting import story
from caresites.core.travel.costs import CostsUnknown
from caresites.tests.support.outcomes import outcome_of
from caresites.tests.support.small_studies import Case

X = np.inf


def effects(case, plan, today=None, **options):
    return effects_of(outcome_of(case, plan, today, **options), Monitor())


def test_trips_count_everyone_however_far_and_name_those_without_a_route():
    found = effects(Case.of([80, 15, 5, 7], [[10], [45], [400], [X]]), [0], cutoff=30)
    trips = found.everyone.plan.trips
    assert (trips.mean, trips.p90, trips.longest) == pytest.approx(((800 + 675 + 2000) / 100, 45, 400))
    assert (trips.no_route, trips.unknown) == (7, 0)
    assert list(map(str, story.left_out(found))) == [
        "The figures of trips leave out 7 clients, who have no route to an open site."
    ]


def test_a_trip_beyond_a_cut_off_table_is_unknown_and_not_without_a_route():
    outcome = outcome_of(Case.of([10, 20, 40], [[5, X], [X, 8], [X, X]]), [1], [0])
    study = replace(outcome.study, costs=replace(outcome.study.costs, horizon=30.0))
    found = effects_of(replace(outcome, study=study), Monitor())
    assert (found.everyone.plan.trips.no_route, found.everyone.plan.trips.unknown) == (0, 50)
    assert (found.everyone.change.shorter.people, found.everyone.change.longer.people) == (20, 10)
    [sentence] = map(str, story.left_out(found))
    assert "60 clients today and 50 clients in the plan, whose trips are not known beyond 30.0" in sentence


def test_a_trip_changes_only_if_by_more_than_one_percent():
    costs = [[100, 100.9], [100, 99.1], [100, 104], [100, 110], [100, 90], [X, 20]]
    change = effects(Case.of([1, 2, 30, 10, 5, 6], costs), [1], [0]).everyone.change
    assert (change.longer.people, change.longer.mean, change.longer.most) == (40, 5.5, 10)
    assert (change.shorter.people, change.shorter.mean) == (11, 10)


def test_neighbours_are_in_no_figure_and_a_group_weighs_by_its_own_people():
    found = effects(
        Case.of([10, 30, 1000], [[10], [50], [200]]),
        [0],
        priority=np.array([1.0, 5, 0]),
        zones=("10", "9", "abroad"),
        groups={"old": np.array([3.0, 1, 500]), "none": np.zeros(3)},
    )
    assert (found.everyone.people, found.everyone.plan.trips.mean, found.everyone.plan.coverage) == (
        40,
        40,
        0.25,
    )
    assert [(zone.name, zone.plan.trips.mean) for zone in found.zones] == [("9", 50), ("10", 10)]
    old, none = found.groups
    assert (old.people, old.plan.trips.mean, old.plan.coverage) == (4, 20, 0.75)
    assert math.isnan(none.plan.trips.mean)


@pytest.mark.parametrize("seed", range(20))
def test_each_site_in_the_order_saves_the_most_travel_of_those_left(seed):
    random = np.random.default_rng(seed)
    case, today = Case.seeded(random, 40, 9), [0, 1] if seed % 2 else None
    found = effects(case, range(1, 8), today, catchment=12, cutoff=12)
    is_open, left = list(today or []), set(range(1, 8)) - set(today or [])

    def mean(sites):
        return np.average(case.costs[:, sites].min(axis=1), weights=case.clients)

    assert {step.site for step in found.order} == left
    for step in found.order:
        assert step.mean_trip == pytest.approx(min(mean([*is_open, site]) for site in left))
        is_open.append(step.site)
        left.remove(step.site)
        assert step.mean_trip == pytest.approx(mean(is_open))
        assert step.coverage == pytest.approx(
            np.average(case.costs[:, is_open].min(axis=1) <= 12, weights=case.clients)
        )


def test_a_study_too_large_for_all_pairs_still_gives_exact_figures_at_each_step(monkeypatch):
    monkeypatch.setattr(opening_order, "MOST_PAIRS", 500)
    case = Case.seeded(np.random.default_rng(3), 200, 9)
    order = effects(case, range(9), catchment=12, cutoff=12).order
    sites = [step.site for step in order]
    assert sorted(sites) == list(range(9))
    means = [np.average(case.costs[:, sites[:n]].min(axis=1), weights=case.clients) for n in range(1, 10)]
    assert [step.mean_trip for step in order] == pytest.approx(means)


def test_a_trip_that_a_service_will_not_give_is_unknown_and_the_sites_are_still_ordered():
    def refuse(*_):
        raise CostsUnknown

    outcome = outcome_of(Case.of([10, 20, 5], [[5, 90], [90, 8], [70, 70]]), [0, 1], cutoff=30)
    study = replace(outcome.study, costs=replace(outcome.study.costs, further=refuse))
    found = effects_of(replace(outcome, study=study), Monitor())
    trips = found.everyone.plan.trips
    assert (trips.mean, trips.no_route, trips.unknown) == (7, 0, 5)
    assert [(step.site, step.without_trip) for step in found.order] == [(1, 15), (0, 5)]
