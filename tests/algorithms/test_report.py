import ast
import base64
import re
from html.parser import HTMLParser
from pathlib import Path

import pytest
from qgis.core import QgsProject
from qgis.PyQt.QtGui import QColor, QImage

from caresites.core.presenting import palette
from caresites.tests.support.layers import Log, make_layer, run
from caresites.tests.support.plans import example_areas, example_parameters, example_sites


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.tags, self.texts = [], []
        self.feed(Path(path).read_text(encoding="utf-8"))
        self.text = "|".join(self.texts)

    def handle_starttag(self, tag, attributes):
        self.tags.append((tag, dict(attributes)))

    def handle_data(self, data):
        self.texts.append(data)


def report(tool="locate", **changes):
    parameters = example_parameters(EXISTING="code < 'c'", OUTPUT_REPORT="TEMPORARY_OUTPUT") | changes
    for name in ("DEMAND", "SITES", "MATRIX", "SITE_MATRIX"):
        QgsProject.instance().addMapLayer(parameters[name])
    return Page(run(tool, **parameters)["OUTPUT_REPORT"])


def test_the_report_gives_the_worked_examples_figures_with_the_technical_ones_last():
    rest = report(FACILITIES=2, ZONE="district").text
    for expected in (
        "Open 1 site: Clinic C.|Close 1 site: Clinic A.",
        "The figures of trips leave out 700 clients today and 100 clients in the plan, who have no route",
        "96.4% of clients have a site within 30 cost units, up from 75.0% today.",
        "a shorter trip, by 24.5 cost units on average and 24.5 at most for the 500 whose trip is known",
        "The plan brings 700 clients into reach, and takes 100 clients out of reach.",
        "It is proven that no plan scores better on this aim under these rules.",
        "Clinic A (below the minimum)|Clinic B|600|300|15.0",
        "West|600|8.3|14.0|100%|83.3%|0|300",
        "Technical appendix",
        "Mean accessibility|0.7024|1.686",
        "In reach of a site today but not in the plan: 100 clients in 1 area.",
    ):
        assert expected in rest
        rest = rest.partition(expected)[2]


def test_the_report_needs_no_other_file_and_its_maps_are_drawn():
    page = report(FACILITIES=2)
    links = [
        value for _, attributes in page.tags for name, value in attributes.items() if name in ("src", "href")
    ]
    assert all(link.startswith("data:image/png;base64,") for link in links)
    maps = [each for tag, each in page.tags if tag == "img" and each["alt"].startswith("Map")]
    assert len(maps) == 7
    picture = QImage.fromData(base64.b64decode(maps[1]["src"].split(",")[1]))
    colours = {
        picture.pixel(x, y) for x in range(0, picture.width(), 3) for y in range(0, picture.height(), 3)
    }
    assert {QColor(palette.OPENED).rgb(), QColor(palette.OUT_OF_REACH).rgb()} <= colours


def test_names_from_the_data_stay_text():
    name = '<script>alert("&")</script>'
    sites = example_sites(title=[name] * 3)
    sites.setName(name)
    page = report(FACILITIES=2, SITES=sites, SITE_NAME="title", DEMAND=example_areas(z=[name] * 7), ZONE="z")
    assert "script" not in {tag for tag, _ in page.tags}
    assert page.texts.count(name) >= 4


def test_the_call_in_the_report_repeats_the_run():
    import processing

    page = report(FACILITIES=2, REQUIRED="code = 'a'")
    tool, parameters = ast.literal_eval(re.search(r"processing\.run(\(.*?\n}\))", page.text, re.DOTALL)[1])
    assert processing.run(tool, parameters, feedback=Log())["OBJECTIVE"] == pytest.approx(25.221726)
    assert '"areas" is a temporary layer' in page.text


def test_a_report_on_tables_without_geometry_says_why_it_has_no_maps():
    areas = make_layer("None", [{"code": row, "people": 100.0 * row} for row in range(1, 8)], name="areas")
    page = report("evaluate", DEMAND=areas, EXISTING="")
    assert "There are no maps" in page.text
    assert "100% of clients have a site within 30 cost units." in page.text
