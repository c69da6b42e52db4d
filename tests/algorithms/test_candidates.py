"""Suggested sites stand where people live and a road passes."""

import numpy as np
import pytest
from qgis.core import QgsCoordinateTransform, QgsProcessingException, QgsProject

from caresites.core.inputs.site_names import made_distinct
from caresites.tests.support.data import real_data, real_layer
from caresites.tests.support.layers import Log, records, run
from caresites.tests.support.rasters import NORTH, WEST, on_grid


def at(x, y):
    return f"{WEST + x} {NORTH + y}"


def points(*places, **fields):
    rows = [{"wkt": f"POINT({at(*xy)})"} for xy in places]
    for name, values in fields.items():
        for row, value in zip(rows, values):
            row[name] = value
    return on_grid("Point", rows)


def lines(*ways, **fields):
    rows = [{"wkt": f"LINESTRING({', '.join(at(*xy) for xy in way)})"} for way in ways]
    return on_grid(
        "LineString",
        [{**row, **{name: each[n] for name, each in fields.items()}} for n, row in enumerate(rows)],
    )


def villages(*centres):
    """Nine areas of ten clients around each centre."""
    places = [(x + dx, y + dy) for x, y in centres for dx in (-400, 0, 400) for dy in (-400, 0, 400)]
    return points(*places, clients=[10] * len(places))


def suggested(demand, count, log=None, **parameters):
    """The position of each site on the generated grid, to the metre, by name."""
    layer = run(
        "candidates", log, DEMAND=demand, POPULATION="clients", COUNT=count, OUTPUT="memory:", **parameters
    )["OUTPUT"]
    back = QgsCoordinateTransform(layer.crs(), demand.crs(), QgsProject.instance())
    placed = {each["name"]: back.transform(each.geometry().asPoint()) for each in layer.getFeatures()}
    return {name: (round(point.x() - WEST), round(point.y() - NORTH)) for name, point in placed.items()}


def test_each_village_gets_a_site_at_its_middle():
    centres = [(0, 0), (9000, 0), (0, 20_000)]
    assert sorted(suggested(villages(*centres), 3).values()) == sorted(centres)


def test_a_town_gets_more_sites_than_as_much_countryside_but_not_all():
    places = [
        (x + offset, y) for offset in (0, 50_000) for x in range(0, 6000, 300) for y in range(0, 6000, 300)
    ]
    found = suggested(points(*places, clients=[160] * 400 + [10] * 400), 50).values()
    # Sixteen times the people call for four times the sites.
    assert sum(x > 25_000 for x, _ in found) == pytest.approx(10, abs=4)


def test_empty_areas_get_no_site_and_a_shortfall_is_reported():
    log = Log()
    assert list(suggested(points((0, 0), (5000, 0), clients=[7, 0]), 2, log).values()) == [(0, 0)]
    assert "Only 1 different place of the 2" in log.warnings[0]


def test_a_site_stands_on_a_road_and_prefers_a_junction_nearby():
    roads = lines([(-3000, 150), (120, 150), (3000, 150)], [(120, -3000), (120, 150), (120, 3000)])
    assert list(suggested(villages((0, 0)), 1, NETWORK=roads).values()) == [(120, 150)]


def test_no_site_stands_on_a_motorway_a_footpath_or_a_stray_fragment():
    roads = lines(
        *([(-4000, y), (4000, y)] for y in (0, 50, 900)),
        [(0, -20), (90, -20)],
        highway=["motorway", "footway", "tertiary", "residential"],
        oneway=["no"] * 4,
    )
    assert {y for _, y in suggested(villages((0, 0)), 3, NETWORK=roads).values()} == {900}


def test_suggestions_fill_the_gaps_between_existing_sites():
    found = suggested(villages((0, 0), (9000, 0)), 1, EXISTING_SITES=points((10, 0)))
    assert list(found.values()) == [(9000, 0)]
    assert (0, 0) not in suggested(villages((0, 0)), 9, EXISTING_SITES=points((10, 0))).values()


def test_people_inside_a_place_to_avoid_get_a_site_at_its_edge():
    flood = on_grid("Polygon", [{"wkt": f"POLYGON(({at(-9000, -900)}, {at(950, -900)}, {at(950, 9000)}))"}])
    [(x, y)] = suggested(villages((0, 0)), 1, NETWORK=lines([(-2000, 0), (8000, 0)]), AVOID=flood).values()
    assert (y, 950 < x < 1100) == (0, True)


def test_people_far_from_every_road_are_reported():
    log = Log()
    suggested(villages((0, 0), (0, 30_000)), 2, log, NETWORK=lines([(-2000, 0), (2000, 0)]))
    assert "More than 5 km from any usable road" in log.warnings[0]
    assert "9 areas with 90 clients" in log.warnings[0]
    with pytest.raises(QgsProcessingException, match="No site can be suggested"):
        suggested(villages((0, 30_000)), 2, NETWORK=lines([(-2000, 0), (2000, 0)]))


def test_a_site_is_named_after_the_nearest_place_or_else_its_road():
    found = suggested(
        villages((0, 0), (3000, 0), (60_000, 0)),
        3,
        PLACES=points((100, 0), (3000, -2000), name=["Ash", "Birch بيرش"]),
        NETWORK=lines([(-1000, 0), (61_000, 0)], name=["Long Road"]),
    )
    assert {name: round(x, -3) for name, (x, _) in found.items()} == {
        "Ash": 0,
        "Birch (2 km N)": 3000,
        "Long Road": 60_000,
    }


def test_no_two_sites_share_a_name():
    assert made_distinct(["Ash", "Ash", "Ash 2", "", "Ash"]) == ["Ash", "Ash 3", "Ash 2", "Site 4", "Ash 4"]


def test_comoros_gets_sites_on_every_island_named_from_the_raw_file():
    areas = run("population", INPUT=str(real_data("comoros/com_ppp_2020_UNadj.tif")), OUTPUT="memory:")
    roads = f"{real_data('comoros/comores.osm.pbf')}|layername=lines"
    layer = run(
        "candidates", DEMAND=areas["OUTPUT"], POPULATION="clients", COUNT=100, NETWORK=roads, OUTPUT="memory:"
    )["OUTPUT"]
    lon = [each.geometry().asPoint().x() for each in layer.getFeatures()]
    by_island = np.histogram(lon, [43, 43.55, 44, 45])[0]
    assert (by_island.sum(), by_island.min() >= 10) == (100, True)
    known = " ".join(place["name"] or "" for place in records(real_layer("comoros", "places"))).split()
    assert sum(site["name"].split()[0] in known for site in records(layer)) >= 80
