import pytest

from caresites.core.base.errors import InputError
from caresites.core.travel.roads.attributes import Interpreter, class_speeds
from caresites.core.travel.roads.osm import looks_like_openstreetmap, unpacked
from caresites.core.travel.roads.settings import RoadRules, RoadSettings
from caresites.core.travel.roads.tag_values import speed_kmh


def speeds(tags, **rules):
    treatment = Interpreter(RoadRules(**rules)).treat(tags)
    return treatment.forward_kmh, treatment.backward_kmh


@pytest.mark.parametrize(
    ("text", "kmh"),
    [
        *[
            ("50", 50),
            ("30 mph", 48.28032),
            ("30mph", 48.28032),
            ("90;30", 30),
            ("60 km/h", 60),
            ("7,5", 7.5),
        ],
        *[("['50', '40']", 40), ("none;80", 80), ("10 knots", 18.52)],
        *[(text, None) for text in ("none", "", "signals", "ru:urban", "0", "-30", "inf", "de:zone30")],
    ],
)
def test_speed_tags(text, kmh):
    assert speed_kmh(text) == pytest.approx(kmh)


@pytest.mark.parametrize(
    ("tags", "expected"),
    [
        *[({"oneway": value}, (30, 0)) for value in ("yes", "true", "1", 1, 1.0, True, " Yes", "F")],
        *[({"oneway": value}, (0, 30)) for value in ("-1", -1, "T")],
        *[({"oneway": value}, (30, 30)) for value in ("no", "0", False, "B", None, "", "t", "f")],
        ({"junction": "roundabout"}, (30, 0)),
        ({"junction": "roundabout", "oneway": "no"}, (30, 30)),
        ({"junction": "yes"}, (30, 30)),
        ({"highway": "motorway"}, (100, 0)),
        ({"highway": "primary", "maxspeed": "none"}, (60, 60)),
        ({"highway": "primary", "maxspeed": 0}, (60, 60)),
        ({"highway": "primary", "maxspeed": "70"}, (70, 70)),
        ({"highway": "track_grade2"}, (15, 15)),
        ({"highway": "newfangled"}, (50, 50)),
        *[({"highway": value}, (0, 0)) for value in ("footway", "steps", "cycleway", "construction", None)],
        ({"access": "no"}, (0, 0)),
        ({"access": "no", "motorcar": "yes"}, (30, 30)),
        ({"access": "private"}, (30, 30)),
    ],
    ids=str,
)
def test_openstreetmap_for_driving(tags, expected):
    assert speeds({"highway": "residential", **tags}, openstreetmap=True) == expected


@pytest.mark.parametrize(
    ("tags", "kmh"),
    [
        ({"highway": "steps"}, 5),
        ({"highway": "primary", "oneway": "yes", "maxspeed": "90"}, 5),
        ({"highway": "service", "access": "no", "foot": "yes"}, 5),
        ({"highway": "motorway"}, 0),
        ({"highway": "trunk", "foot": "no"}, 0),
    ],
)
def test_openstreetmap_for_walking(tags, kmh):
    assert speeds(tags, openstreetmap=True, walking=True) == (kmh, kmh)


def test_a_roads_own_speed_comes_before_its_class_and_that_before_the_default():
    rules = {
        "speed_field": "s",
        "class_field": "c",
        "class_speeds": class_speeds([12, "100", "80", "Closed", "7", ""]),
    }
    assert speeds({"highway": "12", "maxspeed": 70}, **rules) == (70, 70)
    assert speeds({"highway": 12.0, "maxspeed": -1}, **rules) == (100, 100)
    assert speeds({"highway": "7"}, **rules) == (50, 50)
    assert speeds({"highway": 80, "maxspeed": 70}, **rules) == (0, 0)


def test_the_class_table_overrides_the_preset():
    rules = {
        "openstreetmap": True,
        "class_speeds": class_speeds(["track", "closed", "path", 8, "primary", 45]),
    }
    assert [speeds({"highway": name}, **rules)[0] for name in ("track", "path", "primary", "trunk")] == [
        0,
        8,
        45,
        80,
    ]


@pytest.mark.parametrize(
    ("cells", "message"),
    [
        (["a", 50, "b"], "two values"),
        (["a", 50, "b", "fast"], 'Row 2.*"fast"'),
        (["a", 50, "A", 60], "two different"),
    ],
)
def test_an_unclear_class_table_is_refused(cells, message):
    with pytest.raises(InputError, match=message):
        class_speeds(cells)


def test_direction_values_may_be_lists_but_must_not_overlap():
    assert speeds({"oneway": "ft"}, value_forward="yes, FT") == (50, 0)
    with pytest.raises(InputError, match="two directions"):
        Interpreter(RoadRules(value_forward="f", value_both="F"))


def test_a_speed_of_zero_is_refused_by_its_parameter_name():
    with pytest.raises(InputError, match="DEFAULT_SPEED"):
        RoadRules(default_kmh=0)
    with pytest.raises(InputError, match="ACCESS_SPEED"):
        RoadSettings(access_kmh=0)


def test_packed_tags_are_matched_by_their_whole_key():
    packed = '"oneway:bicycle"=>"no","note:maxspeed"=>"sign","maxspeed"=>"30 mph","oneway"=>"yes"'
    assert dict(unpacked(packed)) == {"maxspeed": "30 mph", "oneway": "yes"}


def test_openstreetmap_is_recognised_by_a_class_field_and_one_more():
    assert looks_like_openstreetmap(["OSM_ID", "Highway"])
    assert looks_like_openstreetmap(["fclass", "oneway"])
    assert not looks_like_openstreetmap(["HIGHWAY", "NAME"])
    assert not looks_like_openstreetmap(["CLASS", "oneway"])


def test_a_class_row_for_one_grade_of_track_comes_before_the_row_for_all_tracks():
    table = (("track", 20.0), ("track_grade1", 40.0), ("track_grade5", None))
    found = [
        speeds({"highway": f"track_grade{n}"}, openstreetmap=True, class_speeds=table) for n in (1, 3, 5)
    ]
    assert found == [(40, 40), (20, 20), (0, 0)]
