import json
import math

import pytest
from qgis.core import QgsProcessingException

from caresites.tests.support.classic import san_francisco
from caresites.tests.support.data import ROOT
from caresites.tests.support.installed import run_command
from caresites.tests.support.layers import Log, make_layer, records, run
from caresites.tests.support.plans import example_parameters

PLAIN, GAUSSIAN = 1, 2
LAYERS = {"OUTPUT_SITES": "TEMPORARY_OUTPUT", "OUTPUT_AREAS": "TEMPORARY_OUTPUT"}
SIZES = {f"Store_{number}": 1.0 + number % 4 for number in (1, 2, 3, 5, 7, 11, 12, 14, 15, 18)}
CATCHMENT = 4500


def evaluate(log=None, **changes):
    return run("evaluate", log, **example_parameters(**LAYERS, **changes))


def access(result):
    return [row["access"] for row in records(result["OUTPUT_AREAS"])]


@pytest.fixture(scope="module")
def by_the_access_package():
    tables = san_francisco()
    python = run_command([ROOT / "scripts" / "setup-peer", "access"]).strip()
    request = {
        "areas_csv": tables["DEMAND"],
        "costs_csv": tables["MATRIX"],
        "sizes": SIZES,
        "catchment": CATCHMENT,
        "sigmas": [1500, 4000],
    }
    return json.loads(run_command([python, "-I", ROOT / "tests/support/access_peer.py", json.dumps(request)]))


@pytest.mark.parametrize(
    ("name", "choice"),
    [
        ("plain", {"MEASURE": PLAIN}),
        ("1500", {"MEASURE": GAUSSIAN}),
        ("4000", {"MEASURE": GAUSSIAN, "SIGMA": 4000}),
    ],
)
def test_the_standard_measures_equal_those_of_the_access_package(by_the_access_package, name, choice):
    sites = make_layer("None", [{"NAME": site, "size": size} for site, size in SIZES.items()])
    settings = {"SITES": sites, "SIZE": "size", "CATCHMENT": CATCHMENT, "PER_PEOPLE": 1, **choice}
    result = run("evaluate", **{**san_francisco(), **settings})
    ours = {float(row["area_id"]): row["access"] for row in records(result["OUTPUT_AREAS"])}
    theirs = {float(area): value for area, value in by_the_access_package[name].items()}
    assert 150 < sum(value > 0 for value in theirs.values()) < len(ours) == 205
    assert ours == pytest.approx({area: theirs.get(area, 0) for area in ours}, rel=1e-12, abs=0)


def test_plain_2sfca_adds_up_the_ratios_of_the_sites_in_reach():
    result = evaluate(MEASURE=PLAIN)
    assert access(result) == pytest.approx([10, 15, 15, 21.25, 11.25, 5, 6.25])
    assert result["MAX_ACCESS"] == pytest.approx(21.25)


def test_gaussian_2sfca_weights_both_steps():
    result = evaluate(MEASURE=GAUSSIAN, SIGMA=10, EXISTING="code = 'a'")
    weights = [math.exp(-0.5), math.exp(-0.125), math.exp(-0.5), math.exp(-4.5)]
    ratio = 10_000 / sum(clients * weight for clients, weight in zip((100, 200, 300, 400), weights))
    assert access(result) == pytest.approx([ratio * weight for weight in weights] + [0, 0, 0])


@pytest.mark.parametrize("measure", [PLAIN, GAUSSIAN])
def test_a_standard_measure_shares_out_all_the_supply_and_leaves_workloads_alone(measure):
    log = Log()
    result = evaluate(log, MEASURE=measure)
    assert result["MEAN_ACCESS"] == pytest.approx(3 * 10_000 / 2800)
    assert records(result["OUTPUT_SITES"]) == records(evaluate()["OUTPUT_SITES"])
    assert "2SFCA" in log.text


@pytest.mark.parametrize("sigma", [0, 0.5])
def test_a_gaussian_too_narrow_for_the_catchment_is_refused(sigma):
    with pytest.raises(QgsProcessingException, match="SIGMA"):
        evaluate(MEASURE=GAUSSIAN, SIGMA=sigma)


def test_another_measure_says_that_it_does_not_use_the_width_of_the_gaussian():
    log = Log()
    evaluate(log, SIGMA=5)
    assert "SIGMA is not used" in log.text
