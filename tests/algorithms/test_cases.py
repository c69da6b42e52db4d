"""Rasters, lists and tables that once gave a wrong number. The cases on roads have a file of their own."""

import json

import pytest
from qgis.core import QgsProcessingException

from caresites.tests.support.cases import CASES, run_case
from caresites.tests.support.data import ROOT


@pytest.mark.parametrize(
    ("name", "kinds"),
    [
        *((name, []) for name in ("age_bands_first_only", "arcgis_short_field_names", "boundary_few_cells")),
        *((name, []) for name in ("boundary_within_a_cell", "clock_durations", "comma_three_decimals")),
        *((name, []) for name in ("dhis2_coordinates", "diagonal_river_leak", "dms_coordinates")),
        *((name, []) for name in ("friction_seconds", "heights_in_feet", "itinerary_distance_for_time")),
        *((name, []) for name in ("merged_cells", "ods_header_missed", "riverside_road_bridge")),
        *((name, []) for name in ("several_departures", "xy_columns")),
        ("beds_9999", ["blank_size", "no_room"]),
        ("coarser_grid_loses_road", ["blurred_friction"]),
        ("counts_taken_for_density", ["density"]),
        ("currency_letters", []),
        ("impossible_cell", ["no_data_code"]),
        ("swapped_nearby", ["misplaced"]),
    ],
)
def test_what_the_data_settles_is_right_unasked(name, kinds, tmp_path):
    case = run_case(name, tmp_path)
    assert case.value == case.right
    assert [each.kind for each in case.notices] == kinds


@pytest.mark.parametrize(
    ("name", "kind"),
    [
        ("closed_facilities", "closed_sites"),
        ("decile_as_priority", "priority_scale"),
        ("fractions_decide_cover", "fractions_of_people"),
        ("index_zero_is_neighbour", "priority_scale"),
        ("projection_variants", "several_variants"),
    ],
)
def test_the_first_remedy_of_a_warning_gives_the_right_value(name, kind, tmp_path):
    (notice,) = [each for each in run_case(name, tmp_path).notices if each.kind == kind]
    mended = run_case(name, tmp_path, **notice.remedies[0].parameters)
    assert mended.value == mended.right
    assert kind not in [each.kind for each in mended.notices]


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("boundary_beyond_tile", ["ends inside the boundary", "50%", "MORE_INPUTS"]),
        ("same_id_zero", ["2 areas with a trip of 0 to the site of the same id", "make the table again"]),
    ],
)
def test_what_the_files_do_not_hold_is_named(name, words, tmp_path):
    assert any(all(word in each for word in words) for each in run_case(name, tmp_path).warnings)


def test_a_picture_of_a_raster_is_refused(tmp_path):
    with pytest.raises(QgsProcessingException, match=r"is a picture.*Raw data"):
        run_case("rendered_population", tmp_path)


def test_every_case_is_run_by_some_test():
    tests = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "tests").rglob("test_*.py"))
    assert [each.name for each in CASES.iterdir() if json.dumps(each.name) not in tests] == []
