import numpy as np
import pytest

from caresites.core.base.errors import InputError
from caresites.tests.support.layers import make_layer
from caresites.tests.support.monitors import Listener
from caresites.tests.support.reading import areas_of, points, sites_of


def square(x, y, side):
    return f"POLYGON(({x} {y}, {x + side} {y}, {x + side} {y + side}, {x} {y + side}, {x} {y}))"


def polygons(*rows):
    return make_layer(
        "Polygon", [{"wkt": square(*box), "people": people, **rest} for box, people, rest in rows]
    )


def warned_and_mended(layer, **fields):
    """The kinds of warning, and the clients once they are counted once."""
    monitor, quiet = Listener(), Listener()
    areas_of(layer, monitor, population_field="people", **fields)
    mended = areas_of(layer, quiet, population_field="people", count_once=True, **fields)
    assert quiet.kinds == []
    return monitor.kinds, mended.places.clients.tolist()


PARTS = [
    ((5, 5, 0.001), 300, {"tract": "a"}),
    ((5.01, 5, 0.02), 300, {"tract": "a"}),
    ((6, 5, 1), 70, {"tract": "b"}),
]


def test_the_parts_of_an_area_become_one_feature_at_the_largest_part():
    layer = polygons(*PARTS)
    assert warned_and_mended(layer) == (["repeated_areas"], [300, 70])
    areas = areas_of(layer, population_field="people", id_field="tract", count_once=True)
    assert (areas.places.ids, areas.places.lon[0]) == (("a", "b"), pytest.approx(5.02))
    assert areas.rows.features[0].geometry().constGet().partCount() == 2


def test_a_duplicate_id_names_the_remedy_which_joins_only_rows_with_equal_clients():
    with pytest.raises(InputError, match=r"duplicate.*REPEATED_AREAS"):
        areas_of(polygons(*PARTS), population_field="people", id_field="tract")
    with pytest.raises(InputError, match="duplicate"):
        areas_of(
            points(id=["a", "a"], people=[10, 20]), population_field="people", id_field="id", count_once=True
        )


def test_a_layer_that_was_appended_to_itself_is_noticed_without_any_id():
    rows = [((5, 5, 1), 300, {}), ((6, 5, 1), 70, {})]
    assert warned_and_mended(polygons(*rows, *rows)) == (["repeated_areas"], [300, 70])


def test_a_district_drawn_over_its_tracts_keeps_only_the_people_in_none_of_them():
    layer = polygons(
        ((0, 5, 4), 1000, {"old": 90}),
        ((0, 5, 2), 600, {"old": 50}),
        ((0, 5, 1), 100, {"old": 5}),
        ((4, 5, 1), 7, {"old": 1}),
    )
    assert warned_and_mended(layer) == (["nested_areas"], [400, 500, 100, 7])
    areas = areas_of(layer, population_field="people", group_fields=("old",), count_once=True)
    assert areas.groups["old"].tolist() == [40, 45, 5, 1]


def test_one_district_over_a_large_grid_is_found():
    cells = [((x / 8, y / 8, 1 / 8), 1 + (x * y) % 7, {}) for x in range(8, 64) for y in range(8, 64)]
    monitor = Listener()
    areas_of(polygons(*cells, ((2, 2, 1), 900, {})), monitor, population_field="people")
    assert [each.clients for each in monitor.notice("nested_areas").culprits] == [900]


def test_a_town_in_the_hole_of_its_county_is_not_nested():
    county = "POLYGON((0 5, 3 5, 3 8, 0 8, 0 5), (1 6, 2 6, 2 7, 1 7, 1 6))"
    layer = make_layer("Polygon", [{"wkt": county, "people": 900}, {"wkt": square(1, 6, 1), "people": 100}])
    assert warned_and_mended(layer) == ([], [900, 100])


@pytest.mark.parametrize(
    "codes",
    [["NL1", "NL11", "NL2", "NL12", "NL21", "NL22"], ["01000", "01001", "02000", "01002", "02001", "02002"]],
)
def test_totals_are_found_by_their_codes_although_they_are_rounded(codes):
    layer = points(code=codes, people=[1000, 640, 505, 360, 200, 300])
    assert warned_and_mended(layer) == (["nested_areas"], [0, 640, 5, 360, 200, 300])


@pytest.mark.parametrize("step", [1, -1])
def test_subtotals_are_found_above_or_below_their_parts(step):
    people, own = [1505, 1003, 641, 362, 502, 201, 290, 11], [0, 0, 641, 362, 0, 201, 290, 11]
    assert warned_and_mended(points(people=people[::step])) == (["nested_areas"], own[::step])


def test_a_total_row_is_mended_too():
    assert warned_and_mended(points(people=[4, 55, 1, 2, 3, 5, 6, 7, 8, 19]))[1][:3] == [4, 0, 1]


def stacked(**columns):
    rows = [dict(zip(columns, values)) for values in zip(*columns.values())]
    return make_layer("Point", [{"wkt": f"POINT({n % 2} 50)", **row} for n, row in enumerate(rows)])


def test_rows_for_both_sexes_beside_those_for_each_are_nested_but_age_bands_are_not():
    assert warned_and_mended(stacked(people=[101, 75, 50, 40, 51, 35])) == (
        ["nested_areas"],
        [0, 0, 50, 40, 51, 35],
    )
    assert warned_and_mended(stacked(people=[101, 75, 50, 40, 57, 31]))[0] == []


def test_a_table_of_several_years_is_noticed():
    monitor = Listener()
    areas_of(
        stacked(year=[2016, 2016, 2021, 2021], people=[50, 70, 53, 72]), monitor, population_field="people"
    )
    assert monitor.kinds == ["several_years"]


@pytest.mark.parametrize("most", [4, 60, 3000])
def test_random_counts_under_numbered_ids_raise_no_doubt(most):
    for seed in range(20):
        people = np.random.default_rng(seed).integers(1, most, 150).tolist()
        layer = points(id=list(range(150)), ward_id=[n // 10 for n in range(150)], people=people)
        assert warned_and_mended(layer) == ([], people)


@pytest.mark.parametrize(
    "labels",
    [
        {"level": ["region"] * 2 + ["district"] * 4},
        {"code": ["E06000001", "E06000002", "E02000011", "E02000012", "E02000013", "E02000014"]},
    ],
)
@pytest.mark.parametrize(("south", "kinds"), [(600, ["several_levels"]), (700, [])])
def test_two_levels_that_each_add_up_to_the_same_people_are_reported(labels, south, kinds):
    monitor = Listener()
    areas_of(points(people=[400, south, 100, 250, 300, 350], **labels), monitor, population_field="people")
    assert monitor.kinds == kinds


def clinics(*rows):
    """Each a name and its metres to the east."""
    return make_layer(
        "Point", [{"wkt": f"POINT({500000 + x} 5540000)", "name": name} for name, x in rows], "EPSG:32632"
    )


@pytest.mark.parametrize(
    ("other", "metres", "kinds"),
    [
        ("ST MARY'S HOSPITAL", 200, ["repeated_sites"]),
        ("Saint Mary’s Hospital, East Wing", 30, ["repeated_sites"]),
        (None, 4, ["repeated_sites"]),
        *((name, 4, ["repeated_sites"]) for name in ("Saint Marys Hosp.", "St Mary's Hopsital")),
        ("St. Mark's Hospital", 4, []),
        ("St. Mary's Hospital", 400, []),
        ("St. Mary's Hospital 2", 30, []),
        ("Town Hall", 4, []),
        ("Town Hall", 0, ["stacked_sites"]),
    ],
)
def test_a_site_is_listed_twice_if_both_its_name_and_its_position_nearly_repeat(other, metres, kinds):
    layer, monitor = clinics(("St. Mary's Hospital", 0), (other, metres)), Listener()
    assert (len(sites_of(layer, monitor).places), monitor.kinds) == (2, kinds)
    assert len(sites_of(layer, count_once=True).places) == 2 - (kinds == ["repeated_sites"])


def test_a_candidate_that_is_also_in_todays_layer_becomes_todays_site_and_stays_required():
    layer, today = clinics(("General", 0), ("North", 900)), clinics(("General", 40))
    sites = sites_of(layer, today=today, required="$id = 1", count_once=True)
    assert (sites.places.ids, sites.names) == (("2", "existing-1"), ("North", "General"))
    assert (sites.existing.tolist(), sites.required.tolist()) == ([0, 1], [0, 1])


def test_a_duplicate_that_is_ruled_out_needs_no_warning():
    monitor = Listener()
    sites_of(clinics(("General", 0), ("General", 4)), monitor, excluded="$id = 2")
    assert monitor.kinds == []
