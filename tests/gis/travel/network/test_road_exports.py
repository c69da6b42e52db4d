"""Roads and areas in the forms that common exports give them."""

import json

import pytest
from qgis.core import QgsVectorLayer

from caresites.tests.support.layers import Log, records, run
from caresites.tests.support.roads import ENGINES, drawn, line, near, routed

# From (0, 0) to (1000, 0) it is 5 km by this road.
DETOUR = (-500, 0), (0, 0), (0, 2000), (1000, 2000), (1000, 0), (1500, 0)


@pytest.mark.parametrize(("osmid", "km"), [("[7, 8]", 0.01 + 0.6 + 0.5), ("7", 0.4 + 0.01 + 1.5)])
def test_people_get_on_an_edge_that_osmnx_merged_with_a_bridge(osmid, km):
    roads = [line(*DETOUR, osmid="1", bridge="nan"), line((0, 0), (1000, 0), osmid=osmid, bridge="yes")]
    assert routed(roads, [(600, 10)], [(-500, 0)]).table == near([[km]])


def test_a_ferry_of_any_layer_keeps_to_its_duration():
    roads = [
        line((0, 0), (1000, 0), c="road", duration=None),
        line((3000, 0), (4000, 0), c="road", duration=None),
    ]
    roads.append(line((1000, 0), (3000, 0), c="Ferry", duration="0:20"))
    found = routed(roads, [(0, 0)], [(4000, 0)], class_field="c", class_speeds=(("road", 60),), fastest=True)
    assert found.table == near([[22]])
    assert not found.notices


@pytest.mark.parametrize(
    "names", [("F_Z_LEV", "T_Z_LEV"), ("ZLEV_FROM", "ZLEV_TO"), ("startGrade", "endGradeSe")]
)
def test_level_fields_are_found_however_they_are_spelt(names):
    def road(*points, levels):
        return line(*points, **dict(zip(names, levels)))

    roads = [
        road((-500, 0), (0, 0), levels=(0, 1)),
        road((0, 0), (500, 0), (500, 500), (0, 500), levels=(1, 0)),
    ]
    roads += [road((0, 500), (0, 0), levels=(0, 0)), road((0, 0), (0, -500), levels=(0, 0))]
    assert routed(roads, [(-500, 0)], [(0, -500)]).table == near([[3]])


def test_a_bollard_in_the_same_geojson_file_as_the_roads_closes_its_road(tmp_path):
    shapes = [
        ("LineString", [[0, 0], [0.005, 0], [0.01, 0]], {"highway": "residential"}),
        ("LineString", [[0, 0], [0, 0.01], [0.01, 0.01], [0.01, 0]], {"highway": "residential"}),
        ("Point", [0.005, 0], {"barrier": "bollard"}),
    ]
    features = [
        {"type": "Feature", "geometry": {"type": kind, "coordinates": at}, "properties": tags}
        for kind, at, tags in shapes
    ]
    path = tmp_path / "export.geojson"
    path.write_text(json.dumps({"type": "FeatureCollection", "features": features}), encoding="utf-8")
    found = routed(
        QgsVectorLayer(f"{path}|geometrytype=LineString"), [(0, 0)], [(0.01, 0)], openstreetmap=True
    )
    assert found.table == near([[2 * 1.105743 + 1.113195]])


@pytest.mark.parametrize(("west", "warned"), [(-1.5, True), (2.5, False)], ids=["England", "France"])
def test_round_speeds_in_a_country_of_miles_are_doubted(west, warned):
    north = 52 if warned else 48
    roads = [
        line((west + n / 100, north), (west + (n + 1) / 100, north), limit=30 + 20 * n) for n in range(3)
    ]
    trip = [(west, north)], [(west + 0.03, north)]
    found = routed(drawn(roads, "EPSG:4326"), *trip, speed_field="limit", fastest=True)
    assert ("speed_unit" in found.notices) == warned


@pytest.mark.parametrize("engine", ENGINES, ids=lambda engine: engine.name)
def test_a_one_way_street_that_leads_only_through_a_private_road_has_a_route(engine):
    def way(*points, oneway="no", access="yes"):
        return line(*points, highway="residential", oneway=oneway, access=access)

    roads = [way(*DETOUR), way((1500, 0), (1700, 0), access="private")]
    roads += [way((2000, 0), (1700, 0), oneway="yes"), way((1700, 0), (1700, 300), oneway="yes")]
    found = routed(roads, [(2000, 0), (1000, 0)], [(1000, 0), (1700, 300)], openstreetmap=True, engine=engine)
    assert found.table == near([[1, 0.6], [0, 1]])


def mapped(*rows):
    blank = dict.fromkeys(tag for row in rows for tag in row)
    return [{**blank, **row} for row in rows]


@pytest.mark.parametrize("engine", ENGINES, ids=lambda engine: engine.name)
@pytest.mark.parametrize(("ferry", "km"), [("yes", 2), ("customers", 2), ("private", 6)])
def test_a_public_ferry_is_used_although_its_terminals_are_for_customers(engine, ferry, km):
    roads = mapped(
        line(*DETOUR, highway="primary"),
        line((0, 0), (100, 0), highway="service", access="customers"),
        line((100, 0), (150, 0), highway="service"),
        line((150, 0), (900, 0), route="ferry", access=ferry),
        line((900, 0), (1000, 0), highway="service", service="parking_aisle"),
    )
    assert routed(roads, [(-500, 0)], [(1500, 0)], openstreetmap=True, engine=engine).table == near([[km]])


@pytest.mark.parametrize(("second", "kinds"), [("0:20", ["split_ferry"]), ("0:10", [])])
def test_two_parts_of_a_crossing_with_one_duration_are_reported(second, kinds):
    roads = mapped(
        line((0, 0), (1000, 0), highway="primary"),
        line((1000, 0), (3000, 0), route="ferry", duration="0:20"),
        line((3000, 0), (4000, 0), route="ferry", duration=second),
        line((4000, 0), (5000, 0), highway="primary"),
    )
    assert list(routed(roads, [(0, 0)], [(5000, 0)], openstreetmap=True, fastest=True).notices) == kinds


def grid(side, split):
    steps = [500 * n for n in range(side + 2)]
    along = steps if split else [steps[0], steps[-1]]
    rows = [line(*((x, y) for x in along)) for y in steps[1:-1]]
    return rows + [line(*((x, y) for y in along)) for x in steps[1:-1]]


@pytest.mark.parametrize("side", [1, 15])
def test_lines_that_were_never_split_at_their_junctions_are_reported(side):
    found = routed(grid(side, split=False), [(0, 500)], [(900, 500)])
    assert len(found.culprits("unsplit_crossings")) == side**2


def test_a_flyover_among_junctions_is_not_reported():
    found = routed([*grid(3, split=True), line((500, 1000), (1500, 500))], [(0, 500)], [(900, 500)])
    assert not found.notices


def test_a_wide_area_that_a_road_comes_to_is_no_island():
    def block(name, west, south, east, north):
        ring = f"{west} {south}, {east} {south}, {east} {north}, {west} {north}, {west} {south}"
        return {"id": name, "wkt": f"Polygon(({ring}))"}

    areas = [block("ranch", 0, 0, 4000, 4000), block("island", 0, -3000, 4000, -300)]
    log = Log()
    results = run(
        "costmatrix",
        log,
        DEMAND=drawn(areas, geometry="Polygon", name="areas"),
        DEMAND_ID="id",
        SITES=drawn([{"wkt": "Point(0 0)"}], geometry="Point", name="sites"),
        NETWORK=drawn([line((-1000, 0), (5000, 0))]),
        OUTPUT="memory:",
        OUTPUT_PROBLEMS="memory:",
    )
    assert [("island" in row.values()) for row in records(results["OUTPUT_PROBLEMS"])] == [True]
    assert "middle up to 2 km from one: 1 area" in log.text
