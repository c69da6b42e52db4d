"""The fit against arithmetic and a general optimiser, and its interval against simulated records."""

import math

import numpy as np
import pytest
from scipy import optimize

from caresites.core.analyses.calibration.calibrate import CalibrationSettings, calibrate
from caresites.core.analyses.calibration.records import VisitRecords
from caresites.core.base.errors import InputError
from caresites.core.base.monitor import Monitor
from caresites.core.inputs.places import Places
from caresites.core.plans.study import Study
from caresites.core.travel.costs import CostMatrix, TravelCosts
from caresites.tests.support.attendance import simulated_visits

X = np.inf


def fit(costs, visits, sizes=None, existing=None, monitor=None, **settings):
    costs, visits = np.array(costs, dtype=float), np.array(visits, dtype=float)
    areas, sites = (
        Places(name, tuple(map(str, range(count))), np.arange(count), *np.zeros((3, count)))
        for name, count in zip(("areas", "sites"), costs.shape)
    )
    study = Study(
        areas=areas,
        sites=sites,
        sizes=np.ones(len(sites)) if sizes is None else np.array(sizes, dtype=float),
        site_names=sites.ids,
        costs=TravelCosts(CostMatrix.from_dense(costs), None, "minutes", "given"),
        existing=None if existing is None else np.array(existing, dtype=bool),
        required=np.zeros(len(sites), dtype=bool),
        excluded=np.zeros(len(sites), dtype=bool),
    )
    attendance = VisitRecords(*np.nonzero(visits), visits[visits > 0])
    return calibrate(study, attendance, CalibrationSettings(**settings), monitor or Monitor())


def warnings_of(*records, **settings):
    monitor = Monitor()
    fit(*records, monitor=monitor, **settings)
    return {notice.kind: notice for notice in monitor.notices}


def region(rng, areas=100, sites=20):
    homes, clinics = rng.random((areas, 1, 2)) * 60, rng.random((sites, 2)) * 60
    return np.linalg.norm(homes - clinics, axis=2), rng.integers(1, 4, sites)


def test_two_sites_give_the_log_odds_and_their_textbook_interval():
    found = fit([[5, 10]], [[80, 20]])
    margin = 1.959964 * math.sqrt(1 / 80 + 1 / 20) / math.log(2)
    assert (found.decay, found.low, found.high) == pytest.approx((2, 2 - margin, 2 + margin))
    assert found.predicted == pytest.approx([80, 20])
    assert "few_choices" in warnings_of([[5, 10]], [[80, 20]])


def test_sizes_and_the_smallest_cost_count_as_in_the_model():
    assert fit([[5, 10]], [[80, 20]], sizes=[2, 1]).decay == pytest.approx(1)
    assert fit([[0, 8]], [[80, 20]], min_cost=2).decay == pytest.approx(1)


def test_the_decay_maximises_the_multinomial_likelihood_within_the_suggested_catchment():
    rng = np.random.default_rng(1)
    costs, sizes = region(rng, 40, 8)
    visits = simulated_visits(rng, costs, sizes, 1.3)
    found = fit(costs, visits, sizes, trip_percent=80)
    reach = costs <= found.catchment

    def badness(decay):
        pulls = reach * sizes * np.maximum(costs, 1) ** -decay
        rows = [(row[near], pull[near]) for row, pull, near in zip(visits, pulls, reach) if near.any()]
        return -sum(row @ np.log(pull / pull.sum()) for row, pull in rows)

    assert found.decay == pytest.approx(optimize.minimize_scalar(badness, (0.5, 2)).x, abs=1e-5)


@pytest.mark.parametrize(("percent", "catchment"), [(50, 5), (80, 10), (80.1, 20.2), (95, 20.2), (100, 60)])
def test_the_catchment_is_the_least_cost_that_holds_the_share_rounded_up(percent, catchment):
    assert fit([[2, 5, 10, 20.11, 60]], [[40, 20, 20, 15, 5]], trip_percent=percent).catchment == catchment


def test_visits_beyond_a_given_catchment_do_not_move_the_decay():
    found = fit([[5, 10, 31]], [[80, 20, 500]], catchment=30)
    assert (found.decay, found.catchment) == (pytest.approx(2), 30)


def test_a_site_without_visits_is_a_choice_only_if_it_was_open():
    costs, visits = [[5, 10, 5]], [[80, 20, 0]]
    assert fit(costs, visits).decay == pytest.approx(2)
    assert fit(costs, visits, existing=[1, 1, 0]).decay == pytest.approx(2)
    assert fit(costs, visits, existing=[1, 1, 1]).decay == pytest.approx(1)
    assert [culprit.identifier for culprit in warnings_of(costs, visits)["no_visits"].culprits] == ["2"]
    assert "no_visits" not in warnings_of(costs, visits, existing=[1, 1, 0])


def test_visits_to_a_site_that_was_not_open_are_reported_and_left_out():
    records = [[5, 10, 5]], [[80, 20, 7]]
    assert fit(*records, existing=[1, 1, 0]).decay == pytest.approx(2)
    assert "7 visits" in warnings_of(*records, existing=[1, 1, 0])["visits_to_closed"].message


def test_trips_beyond_the_known_costs_count_as_long_but_an_area_off_the_map_does_not():
    costs = [[5, 10, 20], [5, X, X], [X, X, X]]
    assert fit(costs, [[70, 20, 10], [0, 0, 0], [50, 0, 0]], trip_percent=90).catchment == 10
    long_trips = [[70, 20, 10], [0, 10, 0], [0, 0, 0]]
    assert fit(costs, long_trips, trip_percent=90).catchment == 20
    assert (
        "10 visits had no route"
        in warnings_of(costs, long_trips, trip_percent=90)["visits_without_cost"].message
    )
    with pytest.raises(InputError, match=r"Only 90\.9% of the visits"):
        fit(costs, long_trips, trip_percent=95)


def test_costs_for_the_trips_made_alone_are_noticed():
    assert "costs_of_trips_only" in warnings_of([[5, 10, X], [X, 5, 10]], [[8, 2, 0], [0, 8, 2]])


@pytest.mark.parametrize(
    ("costs", "visits", "message"),
    [
        ([[5], [9]], [[10], [20]], "no area with visits has two open sites"),
        ([[5, 5], [0.2, 0.9]], [[10, 3], [4, 4]], "no area with visits has two open sites"),
        ([[5, 6], [8, 7]], [[10, 0], [0, 20]], "go to the nearest site"),
        ([[5, 6], [8, 7]], [[0, 10], [20, 0]], "go to the farthest site"),
        ([[5, 5.01]], [[900, 100]], "go to the nearest site"),
        ([[5, 10]], [[200, 800]], "prefer farther sites"),
        ([[X, 5], [5, X]], [[3, 0], [0, 3]], "No recorded visit"),
    ],
)
def test_records_that_cannot_tell_the_decay_say_why(costs, visits, message):
    with pytest.raises(InputError, match=message):
        fit(costs, visits, catchment=30)


def test_no_clear_preference_gives_a_decay_that_the_model_accepts_and_a_warning():
    found = fit([[5, 10]], [[9, 11]])
    assert found.low == found.decay == 0 < found.high
    assert "decay_unclear" in warnings_of([[5, 10]], [[9, 11]])


@pytest.mark.parametrize(
    ("decay", "habits", "reputations"), [(0.5, 0, 0), (2.0, 0, 0), (1.5, 0.5, 0), (1.5, 0, 0.3)]
)
def test_simulated_records_give_back_the_decay_and_the_interval_covers_it(decay, habits, reputations):
    """Of 300 runs, an exact 95% interval covers fewer than 274 about one time in 400."""
    rng = np.random.default_rng(7)
    costs, sizes = region(rng)
    fits = []
    for _ in range(300):
        appeal = sizes * rng.lognormal(0, reputations, len(sizes))
        fits.append(fit(costs, simulated_visits(rng, costs, appeal, decay, habits=habits), sizes))
    estimates = np.array([found.decay for found in fits])
    widths = np.array([found.high - found.low for found in fits])
    assert estimates.mean() == pytest.approx(decay, rel=0.03)
    assert sum(found.low <= decay <= found.high for found in fits) >= 274
    assert widths.mean() < 1.4 * 2 * 1.96 * estimates.std()


def test_sites_whose_size_was_left_out_are_noticed():
    rng = np.random.default_rng(2)
    costs, sizes = region(rng)
    visits = simulated_visits(rng, costs, sizes**2, 1.5)
    assert list(warnings_of(costs, visits)) == ["uneven_appeal"]
    assert not warnings_of(costs, visits, sizes**2)


def test_all_of_the_trips_give_back_the_true_catchment():
    rng = np.random.default_rng(3)
    costs, sizes = region(rng)
    visits = simulated_visits(rng, costs, sizes, 1.0, catchment=25)
    assert fit(costs, visits, sizes, trip_percent=100).catchment == pytest.approx(25, abs=0.2)


@pytest.mark.parametrize(
    "settings", [{"trip_percent": 0.95}, {"trip_percent": 101}, {"catchment": 40, "cutoff": 30}]
)
def test_senseless_settings_are_refused(settings):
    with pytest.raises(InputError):
        CalibrationSettings(**settings)
