"""caresites:calibrate, from untidy records to the inputs of caresites:locate."""

import numpy as np
import processing
import pytest
from qgis.core import (
    QgsProcessingException,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
)
from qgis.PyQt.QtGui import QImage

from caresites.tests.support.attendance import simulated_visits
from caresites.tests.support.layers import Log, make_layer, records, run

# Area 01 is twice as far from b as from a, and area 02 the other way round. Four to one is a decay of 2.
COSTS = {("01", "a"): 5.0, ("01", "b"): 10.0, ("02", "a"): 12.0, ("02", "b"): 6.0}
CLEAN = "area_id,site_id,visits\n01,a,4000\n01,b,1000\n02,a,10\n02,b,40\n"


def study(costs=COSTS):
    areas, sites = (dict.fromkeys(ids) for ids in zip(*costs))
    rows = [{"origin_id": a, "destination_id": s, "total_cost": cost} for (a, s), cost in costs.items()]
    return {
        "DEMAND": make_layer("None", [{"id": area, "people": 100} for area in areas], name="areas"),
        "POPULATION": "people",
        "DEMAND_ID": "id",
        "SITES": make_layer("None", [{"id": site} for site in sites], name="sites"),
        "SITE_ID": "id",
        "COST_SOURCE": 1,
        "MATRIX": make_layer("None", rows),
    }


@pytest.fixture
def calibrate(tmp_path):
    def on_text(text, log=None, encoding="utf-8", **parameters):
        path = tmp_path / "visits.csv"
        path.write_text(text, encoding)
        return run("calibrate", log, **{**study(), "ATTENDANCE": str(path), "TRIP_SHARE": 100, **parameters})

    return on_text


def test_it_gives_the_decay_the_catchment_a_table_and_a_chart(calibrate, tmp_path):
    results = calibrate(CLEAN, OUTPUT="memory:", OUTPUT_CHART=str(tmp_path / "fit.png"))
    assert (results["DECAY"], results["CATCHMENT"]) == (pytest.approx(2), 12)
    assert results["DECAY_LOW"] < 2 < results["DECAY_HIGH"]
    rows = records(results["OUTPUT"])
    assert {(row["area_id"], row["site_id"]): row["cost"] for row in rows} == COSTS
    for field in ("observed", "predicted"):
        assert [row[field] for row in rows] == pytest.approx([4000, 1000, 10, 40])
    assert QImage(results["OUTPUT_CHART"]).width() > 1000


@pytest.mark.parametrize(
    ("text", "parameters"),
    [
        (
            "Visits 2025\n\nAREA ID;Site ID;Visits\n1;A;4 000\n1.0; b ;1 000\n2;a;10\n2;b;40\n",
            {"encoding": "utf-16"},
        ),
        ("area_id,site_id,visits\n01,a,3999\n01,b,1000\n02,a,10\n02,b,40\n01,a,1\nzz,a,0\n", {}),
        ("area_id,site_id\n" + "01,a\n" * 8 + "01,b\n" * 2 + "02,a\n" + "02,b\n" * 4, {}),
        (
            CLEAN.replace("area_id,site_id,visits", "da,clinic,n"),
            {"ATTENDANCE_AREA": "da", "ATTENDANCE_SITE": "clinic", "VISITS": "n"},
        ),
    ],
)
def test_records_in_other_forms_give_the_same_fit(calibrate, text, parameters):
    assert calibrate(text, **parameters)["DECAY"] == pytest.approx(2)


def test_unmatched_ids_and_suppressed_counts_are_reported_and_left_out(calibrate):
    log = Log()
    results = calibrate(CLEAN + "99,a,7\n01,zz,3\n02,a,<5\n", log, OUTPUT_PROBLEMS="memory:")
    assert results["DECAY"] == pytest.approx(2)
    problems = {
        (row["kind"], row["item_id"], row["feature_id"]) for row in records(results["OUTPUT_PROBLEMS"])
    }
    assert problems >= {
        ("unmatched_visits", "99", "6"),
        ("unmatched_visits", "zz", "7"),
        ("blank_visits", None, "8"),
    }
    assert '7 visits (0.1%) have an id that is not in layer "areas"' in log.text


def test_a_count_field_that_was_not_chosen_is_pointed_out(calibrate):
    log = Log()
    calibrate(CLEAN.replace("visits", "screens"), log)
    assert any("choose it as VISITS" in warning for warning in log.warnings)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (CLEAN.replace("area_id,site_id", "site_id,area_id"), "swapped"),
        (CLEAN.replace("01,", "77,"), "Set DEMAND_ID"),
        (CLEAN.replace("area_id", "tract"), "Set ATTENDANCE_AREA"),
        (CLEAN.replace("40\n", "-40\n"), r'field "visits", row 5.*negative'),
        ("area_id,site_id,visits\n01,a,0\n", "holds no visits"),
    ],
)
def test_unusable_records_are_refused_with_the_cause(calibrate, text, message):
    with pytest.raises(QgsProcessingException, match=message):
        calibrate(text)


def test_its_numbers_feed_locate_in_a_model():
    rng = np.random.default_rng(0)
    costs = rng.uniform(2, 60, (80, 8))
    visits = simulated_visits(rng, costs, 1, 1.7, catchment=40, clients=200)
    inputs = study({(f"a{i}", f"s{j}"): float(cost) for (i, j), cost in np.ndenumerate(costs)})
    rows = [
        {"area_id": f"a{i}", "site_id": f"s{j}", "visits": int(n)} for (i, j), n in np.ndenumerate(visits)
    ]
    attendance = make_layer("None", rows)

    model, source = QgsProcessingModelAlgorithm("calibrated plan"), QgsProcessingModelChildParameterSource
    for tool, own in (("calibrate", {"ATTENDANCE": attendance}), ("locate", {"FACILITIES": 3})):
        child = QgsProcessingModelChildAlgorithm(f"caresites:{tool}")
        child.setChildId(tool)
        for name, value in {**inputs, **own}.items():
            child.addParameterSources(name, [source.fromStaticValue(value)])
        for name in ("DECAY", "CATCHMENT") if tool == "locate" else ():
            child.addParameterSources(name, [source.fromChildOutput("calibrate", name)])
        model.addChildAlgorithm(child)
    steps = processing.run(model, {}, feedback=Log())["CHILD_RESULTS"]

    fitted = {name: steps["calibrate"][name] for name in ("DECAY", "CATCHMENT")}
    assert fitted["DECAY"] == pytest.approx(1.7, abs=0.05)
    by_hand, uncalibrated = (run("locate", **inputs, FACILITIES=3, **rules) for rules in (fitted, {}))
    assert steps["locate"]["OBJECTIVE"] == by_hand["OBJECTIVE"] != uncalibrated["OBJECTIVE"]


def test_visits_from_an_area_beyond_a_cut_off_table_are_not_said_to_be_in_the_catchment(calibrate):
    log = Log()
    areas = make_layer("None", [{"id": area, "people": 100} for area in ("01", "02", "03")])
    calibrate(CLEAN + "03,a,3000\n", log, DEMAND=areas)
    assert "It holds 100% of the 5,050 visits that count towards it" in log.text
    assert any("3,000" in text and "the catchment comes out too small" in text for text in log.warnings)
