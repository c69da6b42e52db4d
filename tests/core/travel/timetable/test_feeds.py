"""GTFS as agencies publish it gives the same trip, or a message with the cause and the remedy."""

import io

import pytest

from caresites.core.base.errors import InputError
from caresites.core.travel.costs import CostRequest
from caresites.core.travel.timetable.departure import Departure
from caresites.tests.support.monitors import Listener
from caresites.tests.support.timetables import (
    a_to_c,
    call,
    one_bus,
    places_at,
    service,
    source_of,
    stop,
    texts,
    written,
    zipped,
)

FILES = texts(one_bus())
CALLS, TRIP = one_bus()["stop_times"], one_bus()["trips"][0]


def each_file(change):
    return {name: change(text) for name, text in FILES.items()}


def in_folder(folder, files=FILES):
    return {folder + name: text for name, text in files.items()}


def quoted_cells(text):
    return "".join('"' + line.replace(",", '","') + '"\n' for line in text.splitlines())


def accented(name):
    return FILES[name].replace("A,", "Peñón,")


FORMS = {
    "a folder inside": in_folder("gtfs/2025/"),
    "a Mac's leavings": {**in_folder("g/"), **in_folder("__MACOSX/g/._", dict.fromkeys(FILES, b"\0\5\26\7"))},
    "a ZIP inside": {"bus/google_transit.zip": zipped(io.BytesIO(), FILES).getvalue()},
    "capitals": {name.upper(): text.replace("stop_id", "Stop_ID") for name, text in FILES.items()},
    "a byte-order mark": each_file(lambda text: quoted_cells(text).encode("utf-8-sig")),
    "UTF-16": each_file(lambda text: text.encode("utf-16")),
    "two encodings": {
        **FILES,
        "stops.txt": accented("stops.txt").encode("cp1252"),
        "stop_times.txt": accented("stop_times.txt"),
    },
    "Shift JIS": each_file(lambda text: text.replace("A,", "東京,").encode("cp932")),
    "stray spaces": each_file(lambda text: quoted_cells(text).replace(",", " , ")),
    "spaces in one file": {**FILES, "stops.txt": FILES["stops.txt"].replace(",", " ,\t")},
    "semicolons": each_file(lambda text: text.replace(",", ";").replace(".", ",")),
    "blank lines": each_file(lambda text: "\n" + text.replace("\r\n", "\r\n\r\n,,\r\n")),
    "no last newline": each_file(str.rstrip),
    "old Mac newlines": each_file(lambda text: text.replace("\r\n", "\r")),
    "short rows": each_file(lambda text: text.replace("\r\n", ",extra\r\n", 1)),
    "joined files": each_file(lambda text: text + text),
    "empty optional files": {
        **FILES,
        "transfers.txt": "",
        "frequencies.txt": "\n",
        "agency.txt": "agency_name",
    },
    "dates with dashes": each_file(lambda text: text.replace("20250301", "2025-03-01")),
    "a description of two lines": texts(
        one_bus(stops=[stop("A", 0, stop_desc="By the\nchurch"), stop("B", 4), stop("C", 12)])
    ),
}


@pytest.mark.parametrize("form", FORMS)
def test_an_untidy_feed_gives_the_same_trip_without_a_warning(tmp_path, form):
    minutes, monitor = a_to_c([zipped(tmp_path / "feed.zip", FORMS[form])])
    assert (minutes, monitor.kinds) == (40, [])


@pytest.mark.parametrize("chosen", ["", "feed", "feed/stops.txt"])
def test_an_unzipped_feed_is_given_by_its_folder_or_one_of_its_files(tmp_path, chosen):
    (tmp_path / "feed").mkdir()
    for name, text in FILES.items():
        (tmp_path / "feed" / name).write_bytes(text.encode())
    assert a_to_c([tmp_path / chosen])[0] == 40


@pytest.mark.parametrize(
    ("leaves", "arrives", "departure"),
    [("9:10:00", "9:40:00", "09:00"), ("1:10 PM", "1:40:00 pm", "13:00"), ("23:40", "00:10", "23:30")],
)
def test_times_are_read_as_people_write_them(tmp_path, leaves, arrives, departure):
    feed = one_bus(stop_times=[call("t", 9, "A", "", leaves), call("t", 10, "C", arrives, "")])
    assert a_to_c(written(tmp_path, [feed]), departure=f"2025-03-18 {departure}")[0] == 40


def test_a_blank_time_is_filled_in_by_distance(tmp_path):
    """C lies 12 km along a run of 16 km, which takes 40 minutes from 10:10."""
    calls = [CALLS[0], call("t", 2, "C", ""), call("t", 3, "B", "10:50:00")]
    feed = one_bus(stops=[stop("A", 0), stop("B", 16), stop("C", 12)], stop_times=calls)
    assert a_to_c(written(tmp_path, [feed]))[0] == 40


def trips(*names, **more):
    return [TRIP, *({**TRIP, "trip_id": name, **more} for name in names)]


def fast(trip="u"):
    return [call(trip, 1, "A", "10:01:00"), call(trip, 2, "C", "10:05:00")]


FLEXIBLE = call("u", 1, "", "", location_id="zone", start_pickup_drop_off_window="08:00:00")
UNKNOWN_STOP = {"from_stop_id": "A", "to_stop_id": "Z", "transfer_type": 3}


@pytest.mark.parametrize(
    ("tables", "kind", "words"),
    [
        (
            {"stop_times": [*CALLS, call("t", 4, "Z", "10:50")]},
            "reference",
            'row 5, has a stop_id that is not in stops.txt: "Z"',
        ),
        ({"stop_times": CALLS + fast()}, "reference", 'a trip_id that is not in trips.txt: "u"'),
        ({"stop_times": CALLS + fast(), "trips": trips("u", service_id="x")}, "reference", "calendar.txt"),
        ({"trips": trips("u")}, "reference", "has no rows in stop_times.txt"),
        ({"routes": [{"route_id": "q"}]}, "reference", 'not in routes.txt: "r"'),
        ({"transfers": [UNKNOWN_STOP]}, "reference", "transfers.txt, row 2"),
        (
            {"stops": [stop("A", 0, parent_station="Z"), stop("B", 4), stop("C", 12)]},
            "reference",
            "parent_station",
        ),
        ({"stops": [*one_bus()["stops"], stop("A", 9)]}, "repeats", 'the same stop_id: "A"'),
        ({"stops": [stop("A", 0), stop("B", 0, stop_lat=0, stop_lon=0), stop("C", 12)]}, "stops", '"B"'),
        (
            {"stop_times": [*CALLS, FLEXIBLE], "trips": trips("u")},
            "on_demand",
            "1 trip serves places on demand",
        ),
        ({"stop_times": [*CALLS, call("t", 4, "B", "")]}, "times", "none at its first or last stop"),
        (
            {
                "stop_times": [*CALLS, call("u", 1, "A", "10:09"), call("u", 2, "C", "10:01")],
                "trips": trips("u"),
            },
            "times",
            "times that run backwards",
        ),
    ],
)
def test_a_few_faulty_rows_are_named_and_the_rest_is_used(tmp_path, tables, kind, words):
    minutes, monitor = a_to_c(written(tmp_path, [one_bus(**tables)]))
    assert (minutes, monitor.kinds) == (40, [f"timetable_{kind}"])
    assert words in monitor.notices[0].message


def changed(file, old, new):
    assert old in FILES[file]
    return {**FILES, file: FILES[file].replace(old, new)}


SWAPPED = changed("stops.txt", "stop_lon,stop_lat", "stop_lat,stop_lon")
NAMED = "stop_id,stop_name,stop_lon,stop_lat\nA,{},10,45\nB,b,10.05,45\nC,c,10.15,45\n"


@pytest.mark.parametrize(
    ("files", "message"),
    [
        ({"readme.txt": "hello"}, "is no GTFS timetable"),
        ({**FILES, "stop_times.txt": ""}, "stop_times.txt is missing or empty"),
        (texts(one_bus(calendar=[])), "does not say on which days"),
        (texts(one_bus(calendar=[service(days="0000000")])), "runs on no date at all"),
        (changed("stops.txt", "stop_lat", "y"), 'stops.txt lacks the column "stop_lat"'),
        (changed("stop_times.txt", "10:20:00,B", "10h20,B"), 'row 3: departure_time is "10h20"'),
        (changed("calendar.txt", "20250301", "01/03/2025"), 'row 2: start_date is "01/03/2025"'),
        (changed("stops.txt", "45.0", "4983436"), 'stop_lat is "4983436"'),
        (
            changed("trips.txt", ",t\r", ",other\r"),
            "3 rows of stop_times.txt.*trips.txt.*do not belong together",
        ),
        (
            {**FILES, "stops.txt": NAMED.format("Main Street, 12")},
            "row 2: there are more values than columns",
        ),
        ({**FILES, "stops.txt": NAMED.format('"Main Street')}, "quotation mark at or above row 2"),
        (changed("stops.txt", "45.0", "48.0"), "for another place.* 333 km .*timetable of this region"),
        (SWAPPED, "for another place.*seem swapped"),
    ],
)
def test_a_feed_that_cannot_be_used_is_refused_with_the_cause(tmp_path, files, message):
    with pytest.raises(InputError, match=message):
        a_to_c([zipped(tmp_path / "feed.zip", files)])


def test_a_file_that_is_missing_or_cut_short_is_refused(tmp_path):
    with pytest.raises(InputError, match="does not exist"):
        a_to_c([tmp_path / "feed.zip"])
    path = zipped(tmp_path / "feed.zip", FILES)
    path.write_bytes(path.read_bytes()[:300])
    with pytest.raises(InputError, match=r"cannot be read as a ZIP.*Download it again"):
        a_to_c([path])


WEEKDAYS = one_bus(calendar=[service(days="1111100")])


@pytest.mark.parametrize(
    ("feeds", "departure", "message"),
    [
        (
            [WEEKDAYS],
            "2026-01-06",
            "no service on Tuesday 2026-01-06.*from 2025-03-03 to 2025-04-30.*as 2025-03-03",
        ),
        ([WEEKDAYS], "2025-03-16", "no service on Sunday 2025-03-16"),
        (
            [one_bus(), one_bus(calendar=[service(last="20250310")])],
            "2025-03-18",
            '"feed1.zip" has no service',
        ),
        (
            [one_bus(), one_bus(calendar=[service(first="20250501", last="20250601")])],
            "",
            "no date in common",
        ),
        ([one_bus()], "2025-03-18 12:00", "begins at 10:10, and its last ends at 10:40.*next 12 hours"),
        ([one_bus(), one_bus(agency=[{"agency_timezone": "Mars"}])], "", '"Mars" is not a known one'),
    ],
)
def test_a_time_without_service_is_refused_with_the_times_that_have_some(tmp_path, feeds, departure, message):
    with pytest.raises(InputError, match=message):
        a_to_c(written(tmp_path, feeds), departure=departure)


def busier_on(days, **tables):
    more = [*fast("u"), *fast("v")]
    calendar = [service(), service("more", days)]
    return one_bus(
        calendar=calendar, trips=trips("u", "v", service_id="more"), stop_times=CALLS + more, **tables
    )


def exception(day, kind):
    return [{"service_id": "more", "date": day, "exception_type": kind}]


@pytest.mark.parametrize(
    ("feeds", "day"),
    [
        ([busier_on("0001000")], "Thursday 2025-03-06"),
        ([busier_on("0000011")], "Monday 2025-03-03"),
        ([busier_on("0001000", calendar_dates=exception("20250306", 2))], "Thursday 2025-03-13"),
        ([busier_on("0000000", calendar_dates=exception("20250402", 1))], "Wednesday 2025-04-02"),
        ([busier_on("0001000"), one_bus(calendar=[service(first="20250401")])], "Thursday 2025-04-03"),
        ([one_bus(calendar=[service(days="0000001", last="99991231")])], "Sunday 2025-03-02"),
    ],
)
def test_the_usual_departure_is_the_busiest_weekday_of_all_feeds_at_ten(tmp_path, feeds, day):
    assert f"From 10:00 on {day}," in a_to_c(written(tmp_path, feeds), departure="")[1].log


FAR = one_bus(stops=[stop(name, 0, 500) for name in "ABC"], calendar=[service(last="20250302")])


@pytest.mark.parametrize(
    ("feeds", "departure", "kinds"),
    [
        ([one_bus(), WEEKDAYS], "2025-03-16 10:10", ["timetable_idle"]),
        ([one_bus(), FAR], "2025-03-18 10:10", ["timetable_elsewhere"]),
        (
            [busier_on("1111111", calendar_dates=exception("20250318", 2))],
            "2025-03-18 10:10",
            ["timetable_thin"],
        ),
        ([one_bus()], "2025-03-18 08:00", ["timetable_hours", "no_departure"]),
        ([one_bus()], "2025-03-18 05:00", ["timetable_hours", "no_departure", "all_walking"]),
    ],
)
def test_service_that_is_missing_in_part_is_reported(tmp_path, feeds, departure, kinds):
    assert a_to_c(written(tmp_path, feeds), departure=departure, window=60)[1].kinds[: len(kinds)] == kinds


def test_places_far_from_every_stop_are_named_and_still_walk_to_one_if_they_can(tmp_path):
    """The second area is 39 minutes from A, and the third over two hours."""
    areas, monitor = places_at((0, 0), (-2.5, 0), (-20, 0), clients=100), Listener()
    source = source_of(written(tmp_path, [one_bus()]), "2025-03-18 09:30", window=1)
    costs = source.costs(areas, places_at((12, 0), name="sites"), CostRequest(), monitor)
    assert costs.area_site.values == pytest.approx([70, 70, 32 * 1.3 / 5 * 60], rel=1e-3)
    for kind, area in (("far_from_stop", "a1"), ("no_stop", "a2")):
        assert [(each.identifier, each.clients) for each in monitor.notice(kind).culprits] == [(area, 100)]


@pytest.mark.parametrize("text", ["03/04/2025 10:00", "2025-02-30", "2025-03-18 25:00", "noon"])
def test_a_departure_that_is_ambiguous_or_impossible_is_refused(text):
    with pytest.raises(InputError, match="Put the year first"):
        Departure.parse(text)
