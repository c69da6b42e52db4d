"""What OpenStreetMap's tags mean, by its wiki and the highway codes."""

from collections import defaultdict

import pytest

from caresites.core.base.errors import InputError
from caresites.core.travel.roads import traits
from caresites.core.travel.roads.attributes import Interpreter, class_speeds
from caresites.core.travel.roads.osm_access import Right, right_at_gate
from caresites.core.travel.roads.settings import RoadRules, SpeedUnit
from caresites.core.travel.roads.tag_values import duration_minutes

MPH = 1.609344


def treated(text, **rules):
    """From tags written as "key=value|key=value", on a residential street unless they say otherwise."""
    tags = {"highway": "residential", **dict(tag.split("=", 1) for tag in text.split("|") if tag)}
    return Interpreter(RoadRules(**{"openstreetmap": True, **rules})).treat(tags)


def use(text, **rules):
    kind = treated(text, **rules)
    return "closed" if kind.closed else "private" if kind.traits & traits.ENDS_ONLY else "open"


@pytest.mark.parametrize(
    ("expected", "tags"),
    [
        *(
            ("closed", f"motor_vehicle={v}")
            for v in ("agricultural;forestry", "emergency", "psv", "military")
        ),
        *(("private", f"access={v}") for v in ("private", "destination", "customers", "delivery", "permit")),
        *(("open", f"access={v}") for v in ("yes", "permissive", "designated", "unknown")),
        ("private", "access=agricultural;destination"),
        *(("closed", f"motor_vehicle={v}") for v in ("agricultural,forestry", "forestry/bus", "psv;other")),
        *(("private", f"access=private|motorcar={v}") for v in ("nan", "None", "unknown")),
        *(("open", f"seasonal={v}") for v in ("nan", "unknown", "spring;summer;autumn;winter")),
        *(
            ("open", f"access:conditional=no @ ({when})")
            for when in (
                "Jul 14",
                "Dec 24-26",
                "Dec 24-Jan 02",
                "weight>7.5 AND Mar-May",
                "Mar sunset-sunrise",
            )
        ),
        ("closed", "highway=|route=ferry|ferry=footway"),
        ("closed", "access=['yes', 'no']"),
        ("open", "access=private|motorcar=yes"),
        ("closed", "access=yes|vehicle=no"),
        ("private", "highway=pedestrian|motor_vehicle=destination"),
        ("closed", "highway=footway|access=yes"),
        ("closed", "highway=service|service=emergency_access"),
        ("private", "highway=service|service=driveway"),
        *(("private", tags) for tags in ("oneway=reversible", "4wd_only=yes", "tidal=yes")),
        ("closed", "disused=yes"),
        ("open", "opening_hours=Apr-Sep 06:00-22:00; Oct-Mar 08:00-18:00; Dec 24-Jan 02 off"),
        ("open", "highway=|route=ferry|foot=yes|ferry=primary"),
        *(("closed", tags) for tags in ("smoothness=impassable", "maxwidth=1.5", "maxheight=5'0\"")),
        ("open", "maxheight=2.1 m"),
        ("closed", "motor_vehicle:conditional=no @ (Mo-Fr 07:00-19:00)"),
        ("open", "motor_vehicle:conditional=no @ (22:00-06:00)"),
        ("open", "motor_vehicle:conditional=no @ (Sa,Su)"),
        ("open", "motor_vehicle:conditional=no @ (Mo-Fr 07:30-09:00,15:00-16:00; PH off)"),
        ("open", "motor_vehicle:conditional=no @ (weight>7.5)"),
        ("open", "access:conditional=no @ (2019 Mar 01-2019 Jun 30)"),
        ("open", "access:conditional=no @ (Jun-Aug Su)"),
        ("open", "access=no|access:conditional=yes @ (06:00-22:00)"),
        *(
            ("closed", f"highway={v}")
            for v in ("['footway', 'residential']", '["path","road"]', "(2:steps,road)")
        ),
        ("open", "highway=|route=ferry"),
        ("closed", "highway=|route=ferry|foot=yes"),
        ("open", "highway=|route=ferry|foot=yes|motorcar=yes"),
    ],
)
def test_who_may_drive(expected, tags):
    assert use(tags) == expected


@pytest.mark.parametrize(
    ("expected", "tags"),
    [
        ("closed", "highway=trunk|motorroad=yes"),
        ("open", "highway=motorway|foot=yes"),
        ("private", "foot=private"),
        *(("open", f"highway=path|{tags}") for tags in ("foot=official", "access=foot", "foot=designated")),
        ("open", "motor_vehicle=private"),
        ("closed", "highway=path|sac_scale=difficult_alpine_hiking"),
        ("open", "highway=|man_made=pier"),
        ("open", "highway=|route=ferry|motorcar=no"),
        ("closed", "highway=|route=ferry|foot=no"),
    ],
)
def test_who_may_walk(expected, tags):
    assert use(tags, walking=True) == expected


@pytest.mark.parametrize(
    "tags",
    [
        *("seasonal=winter", "seasonal=dry_season", "ice_road=yes", "winter_road=yes", "highway=ice_road"),
        *("access:conditional=no @ (Nov-Apr)", "motor_vehicle:conditional=no@Dec 1-Mar 15"),
        *("access=seasonal", "opening_hours=May 01-Sep 30 08:00-18:00", "opening_hours=24/7; Nov-Mar off"),
        *("access:conditional=no @ (November-April)", "access:conditional=no @ (15 Nov - 15 Apr)"),
        *("opening_hours=24/7; Jan-Feb off", "vehicle:conditional=no @ (Aug)"),
        *("vehicle:conditional=no @ winter", "access=no|access:conditional=yes @ (May-Oct)"),
    ],
)
def test_a_seasonal_road_is_used_only_when_asked_for(tags):
    assert (use(tags), treated(tags).seasonal) == ("closed", True)
    assert use(tags, seasonal_roads=True) == "open"


@pytest.mark.parametrize(
    ("tags", "forward", "backward"),
    [
        ("maxspeed=100|maxspeed:backward=40", 100, 40),
        ("maxspeed:forward=20 mph", 20 * MPH, 30),
        ("motor_vehicle:backward=no", 30, 0),
        ("oneway=no|oneway:motor_vehicle=yes", 30, 0),
        ("oneway=[False, True]", 30, 0),
        ("highway=['primary', 'tertiary']", 40, 40),
        *(
            (tags, kmh, kmh)
            for tags, kmh in {
                "maxspeed=RU:urban": 60,
                "maxspeed=DE:rural": 100,
                "maxspeed=BE-VLG:rural": 70,
                "maxspeed=DE:zone:20": 20,
                "maxspeed=FR:zone20": 20,
                "maxspeed=GB:zone20": 20 * MPH,
                "maxspeed=GB:nsl_single": 60 * MPH,
                "maxspeed=['70', 'IT:urban']": 50,
                "maxspeed=walk": 6,
                "zone:maxspeed=20": 20,
                "maxspeed:type=GB-WLS:nsl_restricted": 20 * MPH,
                "maxspeed=50|maxspeed:conditional=20 mph @ (Mo-Fr 07:00-17:00)": 20 * MPH,
                "maxspeed=50|maxspeed:conditional=30 @ (22:00-06:00); 40 @ wet": 50,
                "maxspeed:type=CH:rural": 80,
                "maxspeed=40|source:maxspeed=DE:urban": 40,
                "source:maxspeed=2015": 30,
            }.items()
        ),
    ],
)
def test_speeds_each_way(tags, forward, backward):
    kind = treated(tags)
    assert (kind.forward_kmh, kind.backward_kmh) == pytest.approx((forward, backward))


@pytest.mark.parametrize(
    ("tags", "kmh"),
    [
        ("highway=primary|maxspeed=80", 72),
        ("highway=primary|maxspeed=80|surface=sand", 20),
        ("maxspeed=100", 40),
    ],
)
def test_a_typical_speed_is_nine_tenths_of_the_limit_unless_the_road_allows_less(tags, kmh):
    assert treated(tags, typical=True).forward_kmh == kmh


@pytest.mark.parametrize(
    ("field", "unit", "value", "kmh"),
    [
        ("limit", SpeedUnit.MPH, "30", 30 * MPH),
        ("limit", SpeedUnit.MPH, "30 km/h", 30),
        ("SPEED_KMPH", SpeedUnit.BY_NAME, "30", 30),
        ("miles_per_hour", SpeedUnit.BY_NAME, "30", 30 * MPH),
        ("speed_mps", SpeedUnit.BY_NAME, "10", 36),
        ("min_speed", SpeedUnit.BY_NAME, "30", 30),
        ("SPD_MPH", SpeedUnit.KMH, "30", 30),
    ],
)
def test_the_unit_of_the_speed_field_applies_to_bare_numbers(field, unit, value, kmh):
    assert treated(f"maxspeed={value}", speed_field=field, speed_unit=unit).forward_kmh == pytest.approx(kmh)


def test_a_speed_field_of_the_planners_own_comes_before_the_maps_limits_for_each_way():
    assert treated("maxspeed=44|maxspeed:forward=70", speed_field="measured").forward_kmh == 44


def test_the_classes_of_any_layer_are_known_by_their_names():
    """These are the classes of Canada's National Road Network."""
    names = ["Freeway", "Ramp", "Expressway / Highway", "Local / Street", "Winter"]
    kinds = [treated(f"highway={name}", openstreetmap=False) for name in names]
    assert [bool(kind.traits & traits.MOTORWAY) for kind in kinds] == [True, True, False, False, False]
    assert [kind.closed for kind in kinds] == [False, False, False, False, True]


@pytest.mark.parametrize(
    ("expected", "names"),
    [
        (traits.MOTORWAY | traits.WALL, ["on_ramp", "Slip Road", "S1100", "S1630", "Autovía", "Bretelle"]),
        (traits.ENDS_ONLY, ["Private Road - Restricted Access", "Restricted Local Access Road", "S1740"]),
        (traits.FERRY, ["Ferry Connection", "ferry_route", "Traversier"]),
        (0, ["Non Interstate NHS", "Freeway Frontage Road", "Interstate Business Loop", "Boat Ramp"]),
        (0, ["Private Road - Publicly Accessible", "Ferry Access Road", "Road, not a bridge", "Bridgeway"]),
        (0, ["Not seasonal", "Non-seasonal", "All Season Road", "Service Road"]),
    ],
)
def test_a_class_is_not_taken_for_what_its_name_only_mentions(expected, names):
    kinds = {name: treated(f"highway={name}", openstreetmap=False) for name in names}
    assert {name: (kind.traits, kind.closed) for name, kind in kinds.items()} == dict.fromkeys(
        names, (expected, False)
    )


def test_nobody_walks_along_a_freeway_of_any_layer_unless_the_planner_says_that_it_is_none():
    on_foot = {"openstreetmap": False, "walking": True}
    assert [use(f"highway={name}", **on_foot) for name in ("Freeway", "Ramp")] == ["closed", "open"]
    assert use("highway=Freeway", limited_access="none", **on_foot) == "open"


@pytest.mark.parametrize("word", ["nan", "None", "N/A", "Unknown", "Nein", "Not a bridge"])
def test_a_word_for_no_makes_no_bridge(word):
    assert treated(f"bridge={word}", openstreetmap=False).traits == 0


def test_a_class_speed_of_zero_closes_the_class_and_a_negative_one_is_refused():
    assert class_speeds(["flooded", 0.0, "dry", ""]) == (("flooded", None),)
    with pytest.raises(InputError, match='"-5"'):
        class_speeds(["flooded", -5])


@pytest.mark.parametrize(
    ("text", "minutes"),
    {
        **{"45": 45, "1:45": 105, "00:05:30": 5.5, "pt1h45m": 105, "p1dt2h": 1560, "20 min": 20},
        **{"2 hours": 120, "00:20;00:30": 30, "": None, "varies": None, "0": None},
    }.items(),
)
def test_durations(text, minutes):
    assert duration_minutes(text) == minutes


@pytest.mark.parametrize(
    ("tags", "driving", "walking"),
    [
        *(({"barrier": name}, Right.CLOSED, Right.OPEN) for name in ("bollard", "block", "cycle_barrier")),
        *(
            ({"barrier": name}, Right.OPEN, Right.OPEN)
            for name in ("gate", "toll_booth", "cattle_grid", "kerb")
        ),
        ({"barrier": "bollard", "motorcar": "yes"}, Right.OPEN, Right.OPEN),
        ({"barrier": "bollard", "bollard": "rising"}, Right.ENDS_ONLY, Right.OPEN),
        ({"barrier": "gate", "access": "private"}, Right.ENDS_ONLY, Right.ENDS_ONLY),
        ({"barrier": "gate", "locked": "yes", "foot": "yes"}, Right.ENDS_ONLY, Right.OPEN),
        ({"barrier": "lift_gate", "motor_vehicle": "no"}, Right.CLOSED, Right.OPEN),
        ({"barrier": "wall"}, Right.CLOSED, Right.CLOSED),
    ],
    ids=str,
)
def test_gates(tags, driving, walking):
    assert [right_at_gate(defaultdict(str, tags), on_foot) for on_foot in (False, True)] == [driving, walking]
