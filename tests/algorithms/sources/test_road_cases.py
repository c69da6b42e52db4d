"""The small cases that once went wrong on roads, on both engines."""

import pytest

from caresites.tests.support.cases import run_case

pytestmark = pytest.mark.parametrize("engine", [1, 2], ids=["QGIS", "accelerated"])


@pytest.mark.parametrize(
    "name",
    [
        *("class_speed_ignored", "directional_maxspeed", "ferry_dropped", "motorway_tie", "mph_field"),
        *("near_miss_crossing", "osmnx_class_list", "overpass_levels", "private_through_route"),
        *("restricted_access", "retie_private", "river_barrier_tie", "through_bollard"),
        *("zero_class_speed", "zone_maxspeed"),
    ],
)
def test_what_the_data_settles_is_right_unasked(name, engine, tmp_path):
    case = run_case(name, tmp_path, ENGINE=engine)
    assert case.value == case.right


@pytest.mark.parametrize(
    ("name", "as_given", "words", "remedy"),
    [
        ("island_long_leg", {}, ["1 area (900 clients)", "island", "MAX_SNAP"], {"MAX_SNAP": 4000}),
        ("one_way_trap", {}, ["one-way", "1 area (1,000 clients)", "OPEN_TRAPS"], {"OPEN_TRAPS": True}),
        ("unnoded_t_junction", {}, ["nearly meet", "TOLERANCE to 1 "], {"TOLERANCE": 1}),
        ("near_miss_crossing", {"TOLERANCE": 0}, ["nearly meet", "TOLERANCE to 1 "], {"TOLERANCE": 1}),
    ],
)
def test_what_it_cannot_settle_is_warned_of_with_a_remedy_that_works(
    name, as_given, words, remedy, engine, tmp_path
):
    def warned(case):
        return any(all(word in warning for word in words) for warning in case.warnings)

    assert warned(run_case(name, tmp_path, ENGINE=engine, **as_given))
    mended = run_case(name, tmp_path, ENGINE=engine, **remedy)
    assert mended.value == mended.right
    assert not warned(mended)
