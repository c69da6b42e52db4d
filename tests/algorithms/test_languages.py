"""The tools speak QGIS's language and the papers that of LANGUAGE, with no word of the other."""

import html
import re
import zipfile
from concurrent.futures import ThreadPoolExecutor

import pytest
from qgis.core import Qgis, QgsApplication, QgsProject

from caresites.algorithms.provider import TOOLS
from caresites.core.base.monitor import Monitor
from caresites.core.base.notice import spoken
from caresites.core.presenting.report.paper import Paper
from caresites.gis.base.language import follow_qgis
from caresites.gis.outputs.paper.drawing import legend_entries
from caresites.gis.outputs.paper.lettering import Lettering
from caresites.gis.outputs.report import Report
from caresites.tests.algorithms.test_board_paper import layout_of, solved, words_by_page
from caresites.tests.support import pseudo
from caresites.tests.support.layers import Log, make_layer, records, run
from caresites.tests.support.timetables import one_bus, position, texts, zipped

TOOLS_RUN = {
    "locate": {"FACILITIES": 2, "MIN_WORKLOAD": 20, "UNIT_CAPACITY": 50, "MAX_CLOSURES": 1},
    "evaluate": {"MEASURE": 2, "OBSERVED": "π"},
    "classic": {"FACILITIES": 2, "CAPACITY": 200},
    "participation": {"FACILITIES": 2, "MODEL": 1, "CLIENTS_AN_HOUR": 40},
    "mobile": {"FACILITIES": 1, "STOPS": 1},
    "options": {"FACILITIES": 2, "OPTIONS": 2, "FUTURES": "μ,,2", "AIM": 2},
    "tradeoff": {"FACILITIES": 2},
}
# The values of a field.
OWN = "optimal feasible given"


def wkt(*points):
    return ", ".join("{} {}".format(*position(*each)) for each in points)


def town(**changes):
    """With no Latin letter in it. One area is far from the roads, and one has no zone."""
    spots = [(0, 0), (4, 0), (10, 0), (10, 3), (10, 40)]
    rows = [
        {"ν": name, "π": 30 + 10 * at, "ζ": "ΩΩΨΨ "[at].strip(), "wkt": f"POINT({wkt(spot)})"}
        for at, (name, spot) in enumerate(zip("αβγδε", spots))
    ]
    roads = [
        {"σ": speed, "wkt": f"LINESTRING({wkt(*spots[at : at + 2])})"}
        for at, speed in enumerate((50, None, 30))
    ]
    return {
        **{"DEMAND": make_layer("Point", rows, name="Δ"), "SITES": make_layer("Point", rows[:4], name="Σ")},
        **{"NETWORK": make_layer("LineString", roads, name="Π"), "SPEED_FIELD": "σ", "POPULATION": "π"},
        **{"DEMAND_ID": "ν", "SITE_ID": "ν", "ZONE": "ζ", "EXISTING": '"π" < 45', "CATCHMENT": 10, **changes},
    }


def run_with_papers(tool, folder, code, **changes):
    """The log, and the words of the web page and of the workbook."""
    log, page, book = Log(), folder / "1.html", folder / "1.xlsx"
    files = {"OUTPUT_REPORT": str(page), "OUTPUT_WORKBOOK": str(book)} if tool != "tradeoff" else {}
    found = run(
        tool, log, **town(**TOOLS_RUN[tool], **changes), **files, LANGUAGE=code, OUTPUT_PROBLEMS="memory:"
    )
    assert found.get("STATUS", "optimal") in ("optimal", "feasible")
    said = [
        re.sub("Results: .*", "", log.text),  # which QGIS itself adds
        *(row["reason"] for row in records(found["OUTPUT_PROBLEMS"])),
    ]
    if not files:
        return "\n".join(said), ""
    markup = page.read_text(encoding="utf-8")
    assert f'lang="{code}"' in markup
    with zipfile.ZipFile(book) as parts:
        markup += "".join(parts.read(each).decode() for each in parts.namelist() if "sheets/" in each)
        markup += " ".join(re.findall('<sheet name="(.*?)"', parts.read("xl/workbook.xml").decode()))
    markup = re.sub(r"<(style|pre)\b.*?</\1>|<[^>]*>", " ", markup, flags=re.DOTALL)
    return "\n".join(said), html.unescape(markup)


@pytest.mark.parametrize("tool", TOOLS_RUN)
def test_the_log_follows_qgis_and_the_papers_follow_their_language(tool, tmp_path):
    with pseudo.as_french():
        log, papers = run_with_papers(tool, tmp_path, "fr")
    assert pseudo.LETTER not in log
    assert pseudo.english_in(papers, OWN, "fr", Qgis.version()) == set()
    with pseudo.as_french(in_qgis=True):
        log, papers = run_with_papers(tool, tmp_path, "en")
    assert pseudo.english_in(log, OWN) == set()
    assert pseudo.LETTER not in papers


def test_the_board_paper_and_its_legends_are_in_its_language_with_that_languages_numbers():
    result, recipe = solved(town(FACILITIES=2))
    with pseudo.as_french():
        report = Report(result, recipe, Monitor(), paper=Paper(language="fr"))
        assert report.catchments is not None  # as the output layer asks first
        words = "\n".join(words_by_page(layout_of(report)))
    legends = legend_entries(list(QgsProject.instance().mapLayers().values()))
    assert legends
    words += "\n".join(each.item.label() for each in legends)
    assert pseudo.english_in(words, OWN) == set()
    assert re.search(r"\d,\d\xa0%", words)
    assert not re.search(r"\d\.\d+\s?%|\d%", words)


def test_no_line_of_a_paper_ends_within_a_french_number():
    lettering = Lettering(9)
    assert lettering.wrapped("soit 74\xa0572", lettering.width_mm("soit 74\xa05")) == ["soit", "74\xa0572"]


def test_the_notes_on_roads_that_both_ways_use_are_told_once(tmp_path):
    feed = zipped(tmp_path / "1.zip", texts(one_bus()))
    _, papers = run_with_papers("locate", tmp_path, "en", TIMETABLE=str(feed), DEPARTURE="2025-03-04 08:00")
    notes = papers.partition("Notes on the data")[2].partition("Maps by")[0]
    assert notes.count("from any road, and so without a route") == 1


def test_a_fault_of_the_roads_is_noted_once_though_walkers_meet_more_of_it(tmp_path):
    ends = [((0, 0), (4, 0), "primary"), ((4, 0), (10, 0), "primary"), ((10, 3), (11, 3), "primary")]
    ends += [((20, 20), (21, 20), "footway")]
    roads = [{"highway": kind, "wkt": f"LINESTRING({wkt(one, other)})"} for one, other, kind in ends]
    by_road = {"NETWORK": make_layer("LineString", roads), "ROAD_PRESET": 1, "SPEED_FIELD": ""}
    by_bus = {"TIMETABLE": str(zipped(tmp_path / "1.zip", texts(one_bus()))), "DEPARTURE": "2025-03-04 08:00"}
    result, _ = solved(town(FACILITIES=2, **by_road, **by_bus))
    assert {"cut_off_roads", "cut_off_roads_2"} <= {each.kind for each in result.notices}
    assert [each.kind for each in result.data_notices if "cut_off" in each.kind] == ["cut_off_roads"]


def test_every_label_and_help_of_every_tool_is_translated():
    with pseudo.as_french(in_qgis=True):
        said = []
        for tool in (kind().create() for kind in TOOLS):
            said += [tool.displayName(), tool.group(), re.sub("<[^>]*>", " ", tool.shortHelpString())]
            said += [each.description() for each in tool.outputDefinitions()]
            for each in tool.parameterDefinitions():
                said += [each.description(), each.help(), *(each.options() if each.type() == "enum" else ())]
    names = "en fr es cm dm ft mph Valhalla openrouteservice Google Routes"
    fields_of_the_sample = "clients status existing oneway yes no"
    assert pseudo.english_in("\n".join(said), names, fields_of_the_sample) == set()


def test_every_thread_speaks_the_language_of_qgis():
    application = QgsApplication.instance()
    usual = application.translation()
    try:
        for code, expected in (("es_MX", "es"), ("fr", "fr"), ("de", "en")):
            application.setTranslation(code)
            follow_qgis()
            with ThreadPoolExecutor(1) as pool:
                assert pool.submit(spoken).result().code == expected
    finally:
        application.setTranslation(usual)
        follow_qgis()
