"""Rows, codes and fields that are not what they would be taken for."""

import pytest

from caresites.core.base.errors import InputError
from caresites.core.constraints.budget import SITE_COST
from caresites.core.inputs.misplaced import put_right
from caresites.tests.support.layers import make_layer
from caresites.tests.support.monitors import Listener
from caresites.tests.support.reading import areas_of, points, sites_of
from caresites.tests.support.tables import places


@pytest.mark.parametrize(
    ("field", "values"),
    [
        ("Operation status", ["Functional", "Non Functional", None]),
        ("ETAT", ["Ouvert", "Fermé", "Ouvert"]),
        ("estado", ["Activo", "Inactivo", "Activo"]),
        ("status", ["Open", "Under construction", "Partially functional"]),
        ("is_operational", [1, 0, 1]),
        ("Functional", ["Yes", "No", ""]),
        ("closed", ["FALSE", "TRUE", "FALSE"]),
        ("closedDate", [None, "2019-03-01", "2999-01-01"]),
        ("name", ["Baja", "St Luke's (CLOSED)", "Hill"]),
    ],
)
def test_a_closed_site_is_found_and_the_remedy_leaves_it_out(field, values):
    monitor, layer = Listener(), points(**{field: values})
    sites_of(layer, monitor, scored_only=True)
    kept = monitor.notice("closed_sites").remedies[0].parameters["SITES_FILTER"]
    assert sites_of(layer, filter=kept).places.ids == ("1", "3")
    assert sites_of(points(beds=[1]), today=layer, filter=kept).places.ids == (
        "1",
        "existing-1",
        "existing-3",
    )


@pytest.mark.parametrize(
    ("fields", "settings"),
    [
        ({"status": ["existing", "candidate"]}, {"scored_only": True}),
        ({"status": ["open", "planned"]}, {}),
        ({"status": ["open", "closed"]}, {"existing": "status = 'open'"}),
        ({"open_weekends": ["yes", "no"], "notes": ["Closed on Sundays", ""]}, {"scored_only": True}),
        ({"state": ["Baja California", "Sonora"]}, {"scored_only": True}),
    ],
)
def test_a_status_that_is_heeded_or_harmless_needs_no_warning(fields, settings):
    monitor = Listener()
    sites_of(points(**fields), monitor, **settings)
    assert monitor.kinds == []


def test_a_closed_site_that_an_expression_takes_as_open_is_reported():
    monitor = Listener()
    sites_of(points(status=["open", "closed", "candidate"]), monitor, existing="status <> 'candidate'")
    assert monitor.kinds == ["closed_sites"]


def long_table(field, levels):
    rows = [
        {"wkt": f"POINT({n} 50)", "id": f"a{n}", field: level, "people": (n * n + 1) * people}
        for level, people in levels.items()
        for n in range(3)
    ]
    return make_layer("Point", rows)


@pytest.mark.parametrize("id_field", ["", "id"])
@pytest.mark.parametrize(
    ("field", "levels"),
    [
        ("Szenario", {"hoch": 110, "mittel": 100}),
        ("kind", {"High": 110, "Principal": 100, "Low": 93}),
        ("Time", {1990: 61, 2024: 100}),
        ("mid", {"mid-1990": 81, "mid-2024": 100}),
        ("sex", {"Female": 51, "Both sexes": 100, "Male": 48}),
    ],
)
def test_people_who_recur_along_a_field_are_found_and_the_remedy_keeps_one_set(field, levels, id_field):
    monitor, layer, fields = (
        Listener(),
        long_table(field, levels),
        {"population_field": "people", "id_field": id_field},
    )
    try:
        areas_of(layer, monitor, **fields)
        notice = monitor.notices[0]
    except InputError as error:
        notice = error.notice
    kept = notice.remedies[0].parameters["DEMAND_FILTER"]
    assert areas_of(layer, filter=kept, **fields).places.clients.tolist() == [100, 200, 500]


@pytest.mark.parametrize(
    ("field", "levels"),
    [
        ("sex", {"F": 51, "M": 48}),
        ("age", {"50-54": 50, "55-59": 47, "60-64": 44}),
        ("birth_year", {1960: 50, 1961: 47}),
    ],
)
def test_rows_that_add_up_need_no_warning(field, levels):
    monitor = Listener()
    areas_of(long_table(field, levels), monitor, population_field="people")
    assert monitor.kinds == []


@pytest.mark.parametrize(
    ("beds", "sizes", "kinds"),
    [
        ([40, 9998, 9999], [40, 1, 1], ["blank_size"]),
        (["40", "unknown", "?"], [40, 1, 1], ["blank_size"]),
        ([40, 999, 60], [40, 999, 60], ["doubtful_code"]),
        ([40, 99, 60], [40, 99, 60], []),
    ],
)
def test_a_code_for_an_unknown_size_is_blank_or_doubted(beds, sizes, kinds):
    monitor = Listener()
    assert (sites_of(points(beds=beds), monitor, size_field="beds").sizes.tolist(), monitor.kinds) == (
        sizes,
        kinds,
    )


def test_a_code_far_below_the_costs_makes_no_bargain():
    sites = sites_of(points(cost=[800_000, 9999, 1_200_000]), fields={SITE_COST: "cost"})
    assert sites.fields["SITE_COST"].tolist() == [800_000, 1_200_000, 1_200_000]


@pytest.mark.parametrize(
    ("field", "values"),
    [
        ("imd_rank", [1, 32844]),
        ("SIMD2020_Quintile", [1, 5]),
        ("median_income", [21000, 64000]),
        ("IMD", [1, 10]),
    ],
)
def test_an_index_that_runs_the_other_way_is_turned_round_by_the_remedy(field, values):
    monitor, layer = Listener(), points(people=[5, 9], **{field: values})
    areas_of(layer, monitor, population_field="people", priority_field=field, group_fields=(field,))
    assert monitor.kinds == ["priority_scale", "not_a_group"]
    scale = monitor.notices[0].remedies[0].parameters["PRIORITY_SCALE"]
    assert areas_of(layer, priority_field=field, priority_scale=scale).priority.tolist() == [10, 1]


def test_a_score_around_zero_is_refused_as_weights_and_read_as_an_index():
    layer = points(townsend=[-2.5, 0.0, 5.0])
    with pytest.raises(InputError, match="PRIORITY_SCALE"):
        areas_of(layer, priority_field="townsend")
    assert areas_of(layer, priority_field="townsend", priority_scale=2).priority.tolist() == [1, 4, 10]


TOWN = [(36.8 + n / 100, -1.3) for n in range(5)]


@pytest.mark.parametrize("astray", [(-1.3, 36.81), (36.81, 1.3), (-36.81, -1.3)])
def test_one_site_that_is_swapped_or_lost_its_sign_is_moved_on_request(astray):
    areas, sites, monitor = places("ABCDE", TOWN), places("ST", [TOWN[0], astray]), Listener()
    assert put_right(areas, sites, False, monitor)[1] is sites
    assert [each.identifier for each in monitor.notice("misplaced").culprits] == ["T"]
    moved = put_right(areas, sites, True, monitor)[1]
    assert (moved.lon[1], moved.lat[1]) == (36.81, -1.3)


def test_a_national_list_is_not_mirrored_into_the_study():
    monitor, others = Listener(), [(36.81, 1.3), (39.6, -4.0), (34.7, -0.1)]
    put_right(places("ABCDE", TOWN), places("STUV", [TOWN[0], *others]), True, monitor)
    assert monitor.kinds == []
