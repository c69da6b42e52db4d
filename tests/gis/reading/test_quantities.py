import pytest

from caresites.core.base.errors import InputError
from caresites.core.constraints.budget import SITE_COST
from caresites.tests.support.cases import run_case
from caresites.tests.support.monitors import Listener
from caresites.tests.support.reading import areas_of, points, sites_of

COST = {SITE_COST: "cost"}


def test_a_blank_priority_is_one_and_is_reported_only_where_clients_live():
    monitor = Listener()
    layer = points(people=[5, 9, 0, 7], weight=["2,5", "", "", "0"])
    areas = areas_of(layer, monitor, population_field="people", priority_field="weight")
    assert areas.priority.tolist() == [2.5, 1, 1, 0]
    assert [each.identifier for each in monitor.notice("blank_priority").culprits] == ["2"]


@pytest.mark.parametrize(
    ("values", "fault"),
    [
        (["1", "-2"], 'feature 2: "-2" is negative'),
        (["high", "1"], 'feature 1: "high" is not a number'),
        (["0", "0"], "nobody to plan for"),
        (["", ""], "every value is blank"),
    ],
)
def test_a_faulty_priority_is_refused(values, fault):
    with pytest.raises(InputError, match=f'"weight".*{fault}'):
        areas_of(points(people=[5, 9], weight=values), population_field="people", priority_field="weight")


def test_groups_keep_their_names_and_count_a_suppressed_value_as_zero():
    monitor = Listener()
    layer = points(people=[5, 9], old=["x", "4"], young=[1, 2])
    groups = areas_of(layer, monitor, population_field="people", group_fields=("old", "young")).groups
    assert {name: each.tolist() for name, each in groups.items()} == {"old": [0, 4], "young": [1, 2]}
    assert monitor.kinds == ["blank_group"]


def test_a_blank_cost_is_the_highest_and_is_reported_only_for_a_site_that_could_open():
    monitor = Listener()
    layer = points(kind=["new", "new", "new", "today", "out"], cost=["1,200", "300", "", "", ""])
    sites = sites_of(layer, monitor, fields=COST, existing="kind = 'today'", excluded="kind = 'out'")
    assert sites.fields["SITE_COST"].tolist() == [1200, 300, 1200, 0, 1200]
    assert [each.identifier for each in monitor.notice("blank_cost").culprits] == ["3"]


@pytest.mark.parametrize(
    ("values", "fault"), [(["5", "-2"], "negative"), (["5", "cheap"], "not a number"), (["", ""], "is blank")]
)
def test_a_faulty_cost_is_refused(values, fault):
    with pytest.raises(InputError, match=f'"cost".*{fault}'):
        sites_of(points(cost=values), fields=COST)


def test_costs_may_carry_the_sign_of_one_currency():
    assert sites_of(points(cost=["£1,200.50", "300 £", "7"]), fields=COST).fields["SITE_COST"].tolist() == [
        1200.5,
        300,
        7,
    ]
    with pytest.raises(InputError, match='"€300" is in another currency'):
        sites_of(points(cost=["£1200", "€300"]), fields=COST)


def test_sites_of_the_second_layer_cost_nothing():
    assert sites_of(points(cost=[7]), today=points(beds=[1]), fields=COST).fields["SITE_COST"].tolist() == [
        7,
        0,
    ]


def test_a_site_that_is_not_scored_needs_no_size(tmp_path):
    case = run_case("size_zero_unused", tmp_path)
    assert (case.value, case.warnings) == (case.right, [])


def test_a_site_that_is_ruled_out_needs_no_size_unless_it_is_open_today():
    layer, monitor = points(beds=[2, 0, None]), Listener()
    assert sites_of(layer, monitor, size_field="beds", excluded="$id > 1").sizes.tolist() == [2, 1, 1]
    assert monitor.kinds == []
    with pytest.raises(InputError, match="the size is 0"):
        sites_of(layer, size_field="beds", excluded="$id > 1", existing="$id = 2")


@pytest.mark.parametrize(
    "code", [-666666666, -222222222, -99999999, -99997, -9999, -999, -998, -99, -32768, -3.4e38, 2**31 - 1]
)
def test_a_publishers_code_for_no_value_counts_as_zero_with_a_warning(code):
    monitor = Listener()
    areas = areas_of(points(people=[100.0, float(code)]), monitor, population_field="people")
    assert (areas.places.clients.tolist(), monitor.kinds) == ([100, 0], ["blank_population"])


def test_a_short_code_must_repeat_or_be_named():
    assert areas_of(points(people=[-1, 9, -1]), population_field="people").places.clients.tolist() == [
        0,
        9,
        0,
    ]
    with pytest.raises(InputError, match=r'"-1" is negative.*NO_DATA'):
        areas_of(points(people=[-1, 9]), population_field="people")
    assert (
        areas_of(points(people=[-1, 9]), population_field="people", no_data=(-1,)).places.clients.sum() == 9
    )


def test_a_run_of_nines_far_above_the_rest_is_counted_with_a_warning():
    monitor = Listener()
    areas = areas_of(points(people=[99999, 400, 90]), monitor, population_field="people")
    assert (areas.places.clients[0], monitor.kinds) == (99999, ["population_code"])


@pytest.mark.parametrize(
    ("field", "values"),
    [
        ("fid", [1, 2]),
        ("OBJECTID_1", [7, 3]),
        ("DAUID", [48010135, 48010136]),
        ("nr", list(range(101, 121))),
        ("tract", [6081602900, 6081602800]),
        ("pop_density", [12.5, 900.0]),
        ("Persons ('000)", [12.5, 900.0]),
        *((name, [12.5, 900.0]) for name in ("Shape_Area", "Shape__Area", "ALAND20", "AREASQKM21")),
        *((name, [1011, 1027]) for name in ("TRACTCE", "INSEE_COM", "Unnamed: 0")),
    ],
)
def test_a_population_that_is_plainly_something_else_is_reported(field, values):
    monitor = Listener()
    areas_of(points(**{field: values}), monitor, population_field=field)
    assert monitor.kinds == ["not_a_population"]


@pytest.mark.parametrize("field", ["residents", "pop_mid2021", "medicaid", "covid", "B01003_001E", "kids"])
def test_a_count_is_not_an_id_for_the_letters_in_its_name(field):
    monitor = Listener()
    areas_of(points(**{field: [120, 45]}), monitor, population_field=field)
    assert monitor.kinds == []
