"""Positions, money, durations and merged cells, in the forms that people and programs write."""

import math

import pytest

from caresites.core.base.errors import InputError
from caresites.core.inputs.tables.amounts import money
from caresites.core.inputs.tables.degrees import typed_positions
from caresites.core.inputs.tables.merges import Merge, unmerged
from caresites.tests.support.monitors import Listener
from caresites.tests.support.tables import places, read_cost_rows, sheet_of


def position(**cells):
    found = typed_positions(sheet_of([["id", *cells], ["1", *cells.values()]]), Listener(), by_any_name=True)
    return found and (found[0][0], found[1][0])


@pytest.mark.parametrize(
    "cells",
    [
        {"Longitude (E)": "43.275", "Latitude (S)": "11.725"},
        {"_gps_longitude": "43.275", "_gps_latitude": "-11.725", "_gps_altitude": "20"},
        {"LONGITUD": "43,275", "LATITUD": "−11,725"},
        {"POINT_X": 43.275, "POINT_Y": -11.725},
        {"xcoord": "43.275°", "ycoord": "-11.725°"},
        {"lon": "E 43.275", "lat": "S 11.725"},
        {"lon": "43.275° East", "lat": "11.725° South"},
        {"lon": "43°16.5'E", "lat": "11º 43,5′ S"},
        {"lon": "43 16 30", "lat": "-11 43 30"},
        {"lon": "043:16:30E", "lat": "11°43'30''S"},
        {"lon": "11°43'30\"S", "lat": "43°16'30\"E"},
        {"lon": "43d16m30sE", "lat": "-11-43-30"},
        {"GPSLongitude": "43.16.30E", "GPSLatitude": "'-11.725"},
        {"lat": "11.725", "lat_dir": "S", "lon": "43.275", "lon_dir": "E"},
        {"coordinates": "43.275,-11.725,0"},
        {"geometry": '{"type":"Point","coordinates":[43.275,-11.725]}'},
        {"geom": "SRID=4326;POINT Z (43.275 -11.725 20)"},
        {"GPS": "-11.725 43.275 20.5 4.0"},
        {"Location": "-11.725, 43.275"},
        {"Location": "(-11.725,43.275)"},
        {"Coordonnées": "-11,725; 43,275"},
        {"lon_lat": "43.275,-11.725"},
        {"position": "11°43'30\"S 43°16'30\"E"},
        {"position": "E43 16.5 S11 43.5"},
        {"position": "Lat: -11.725, Long: 43.275"},
        {"location": "https://maps.example/place/@-11.725,43.275,17z"},
    ],
)
def test_every_usual_way_of_writing_a_position_gives_the_same_one(cells):
    assert position(**cells) == pytest.approx((43.275, -11.725))


def test_the_letter_o_is_west_unless_the_table_is_german():
    assert position(longitud="3°30'O", latitud="40°N") == (-3.5, 40)
    assert position(Längengrad="3°30'O", Breitengrad="40°N") == (3.5, 40)


@pytest.mark.parametrize("cells", [{"location": "12 High Street"}, {"position": "3"}, {"long_name": "A"}])
def test_an_address_is_no_position(cells):
    assert position(**cells) is None


@pytest.mark.parametrize(
    ("cells", "cause"),
    [
        ({"X": "500100", "Y": "9900000"}, "in metres"),
        ({"lon": "43°76'E", "lat": "11"}, "not a position"),
        ({"lon": "43.275.123", "lat": "11"}, "not a position"),
        ({"lon": "11.5", "lat": "104.9"}, "swapped"),
    ],
)
def test_a_position_that_cannot_be_read_is_refused_with_its_cause(cells, cause):
    with pytest.raises(InputError, match=cause):
        position(**cells)


def sums(*cells):
    return money(sheet_of([["id", "cost"], *(["a", each] for each in cells)]), 1, Listener()).tolist()


@pytest.mark.parametrize(
    "cells",
    [
        ("£1.2m", "£800k"),
        ("GBP 1.2 million", "£800,000.00"),
        ("1,2 M€", "800 k€"),
        ("1.200.000,- €", "800.000,- EUR"),
        ("KSh 1,200,000/=", "Ksh. 800,000"),
        ("1 200 000 FCFA", "800 000 CFA"),
        ("R$ 1.200.000,00", "R$ 800.000,00"),
        ("Rs. 12 lakh", "Rs 8,00,000"),
        ("US$1.2M", 800_000),
        ("0.0012bn", "800000"),
    ],
)
def test_money_is_read_with_its_currency_and_its_magnitude(cells):
    assert sums(*cells, "TBC") == pytest.approx([1_200_000, 800_000, math.nan], nan_ok=True)


@pytest.mark.parametrize("cell", ["1.2 mil", "100-200", "about 5", "5 per month", "USD 5"])
def test_a_sum_that_could_mean_two_things_is_refused(cell):
    with pytest.raises(InputError, match="row 3"):
        sums("KES 7", cell)


def costs(header, *rows, monitor=None, **chosen):
    table = [header.split(), *(row.split("|") for row in rows)]
    found = read_cost_rows(table, monitor, areas=places("AB"), sites=places("ST"), **chosen)
    return found.matrix.values.tolist(), found.unit


@pytest.mark.parametrize(
    "cells",
    [
        ("0:12:30", "01:05:00"),
        ("12:30", "1:05:00"),
        ("12:30", "65:00"),
        ("0 days 00:12:30", "0 days 01:05:00"),
        ("PT12M30S", "PT1H5M"),
        ("750s", "3900s"),
        ("12.5 mins", "1 hour 5 mins"),
        ("12,5 min", "1h05"),
    ],
)
def test_a_duration_with_its_unit_becomes_minutes(cells):
    assert costs("from to time", f"A|S|{cells[0]}", f"B|S|{cells[1]}", "B|T|NA") == ([12.5, 65], "minutes")


def test_a_clock_of_two_parts_is_hours_and_minutes_with_a_warning_and_distances_become_km():
    monitor = Listener()
    assert costs("from to time", "A|S|0:12", "B|T|1:05", monitor=monitor) == ([12, 65], "minutes")
    scale = monitor.notice("clock_costs").remedies[0].parameters["MATRIX_SCALE"]
    assert costs("from to time", "A|S|0:12", "B|T|1:30", scale=scale) == ([0.2, 1.5], "minutes")
    assert costs("from to distance", "A|S|850 m", "B|T|12.3 km") == ([0.85, 12.3], "km")


def test_legs_add_up_with_their_waits_and_the_best_option_counts():
    header = "from_id to_id option segment departure_time distance travel_time wait_time"
    legs = ["0|0|8:00|9|0:20:00|", "1|0|8:00|1|0:03:00|0:00:00", "1|1|8:05|9|0:07:00|0:02:00"]
    assert costs(header, *(f"A|S|{each}" for each in legs)) == ([12], "minutes")


def test_the_median_departure_counts_and_one_without_a_route_is_the_longest():
    rows = [
        f"{pair}|8:0{n}|{cost}"
        for pair, each in {"A|S": (9, "", 30), "B|S": (5, "", "")}.items()
        for n, cost in enumerate(each)
    ]
    assert costs("from_id to_id departure_time total_time", *rows)[0] == [30]


def test_a_pair_that_repeats_for_another_reason_is_refused_with_the_field_that_differs():
    with pytest.raises(InputError, match='differ in "mode"'):
        costs("from to mode minutes", "A|S|car|5", "A|S|bus|20")


def test_a_time_under_any_name_is_preferred_to_a_distance_and_two_times_need_a_choice():
    assert costs("from to distance JourneyTime wait_time", "A|S|900|12|3")[0] == [12]
    with pytest.raises(InputError, match="several fields of trips") as refusal:
        costs("from to distance car_time bus_time", "A|S|900|12|30")
    assert refusal.value.notice.remedies[1].parameters == {"MATRIX_COST": "bus_time"}


def test_names_that_a_shapefile_cut_to_one_are_not_guessed_in_silence():
    monitor = Listener()
    costs("from_id to_id travel_tim travel_t_1", "A|S|9|12", monitor=monitor)
    assert monitor.notice("shortened_names").remedies[0].parameters == {"MATRIX_COST": "travel_t_1"}
    with pytest.raises(InputError, match='may be any of "population", "populati_1"'):
        sheet_of([["population", "populati_1"], ["1", "2"]]).column("population_2030", "POPULATION")


def test_merged_words_repeat_and_merged_counts_do_not():
    rows = [["zone", "village", "people"], ["North", "a", 900], [None, "b"]]
    assert list(unmerged(iter(rows), [Merge(1, 0, 2, 0), Merge(1, 2, 2, 2)]))[2] == ["North", "b"]


def test_a_header_of_two_rows_becomes_one():
    rows = [["Census"], ["id", 2020, None, 2030], [None, "men", "women", "men", "women"], ["a", 1, 2, 3, 4]]
    merges = [Merge(0, 0, 0, 4), Merge(1, 0, 2, 0), Merge(1, 1, 1, 2), Merge(1, 3, 1, 4)]
    assert sheet_of(unmerged(iter(rows), merges)).header == (
        "id",
        "2020 men",
        "2020 women",
        "2030 men",
        "2030 women",
    )
