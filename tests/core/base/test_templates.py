import ast
from string import Formatter

import pytest

from caresites.core.base.notice import Language, say, sentences, speaking, written
from caresites.core.base.templates import finding, parameters_in, with_labels
from caresites.core.base.words import decimals
from caresites.tests.support.data import ROOT

NAME = 'St. Mary\'s "BUDGET (BUDGET)" {0}'
FAR = say("{site} is over {limit} m away (MAX_SNAP). Raise CATCHMENT.", site=NAME, limit=1200.5)


def test_parameters_are_found_and_reworded_in_the_template_and_never_in_a_name():
    assert parameters_in(FAR) == ["MAX_SNAP", "CATCHMENT"]
    labels = {"MAX_SNAP": "Snap", "CATCHMENT": "Reach {km}", "BUDGET": "Money"}
    assert str(with_labels(FAR, labels)) == f"{NAME} is over 1,200 m away. Raise “Reach {{km}}”."


def test_a_finding_is_the_first_sentence_in_any_language_and_needs_no_parameter():
    assert str(finding(sentences(FAR, "More."))) == f"{NAME} is over 1,200 m away."
    french = {FAR.template: "Loin de {site} (MAX_SNAP). Élargir CATCHMENT."}
    with speaking(Language(lambda key, *_: french.get(key, key))):
        assert str(finding(FAR)) == f"Loin de {NAME}."
    assert str(finding('Layer "A. B (SIZE)" is odd (SIZE). Mend it.')) == 'Layer "A. B (SIZE)" is odd.'
    assert finding(say("Raise CATCHMENT. Or not.")) is None


@pytest.mark.parametrize(
    ("value", "form", "text", "places"),
    [
        *[(1234.56, "", "1,235", 0), (0.000123456, "", "0.0001235", 7), (999.96, "", "1,000", 0)],
        *[(2.5, "digits9", "2.5", 1), (6.0, "amount", "6.0", 1), (0.0123, "amount", "0.012", 3)],
        *[(0.99999, "share", "99.9%", 1), (1.0, "share", "100%", 0), (1e-7, "percent", "0.01%", 2)],
        *[(0.5, ".3f", "0.500", 3), (0.7, ",.2%", "70.00%", 2), (1e6, "count", "1,000,000", 0)],
    ],
)
def test_a_workbook_is_told_the_decimals_that_a_page_shows(value, form, text, places):
    assert (written(value, form), decimals(value, form)) == (text, places)


def faults_of(call):
    """Words are made late, so a missing figure would otherwise show only when someone reads the message."""
    if not all(isinstance(each, ast.Constant) for each in call.args):
        yield "its template is not a literal"
        return
    given = {each.arg for each in call.keywords}
    wanted = {name for each in call.args for _, name, _, _ in Formatter().parse(each.value) if name}
    wanted |= {"n"} if len(call.args) > 1 else set()
    if None not in given and wanted - given:
        yield f"it lacks {sorted(wanted - given)}"
    for each in call.keywords:
        if getattr(getattr(each.value, "func", None), "id", "") in ("count", "figure", "amount", "percent"):
            yield f"{each.arg} is a number that was already written"


def test_every_template_can_be_extracted_and_is_given_its_figures_as_values():
    calls = [
        (path.relative_to(ROOT), node)
        for folder in ("core", "gis", "algorithms", "ui")
        for path in (ROOT / folder).rglob("*.py")
        if path.name != "notice.py"
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.Call)
        and (
            getattr(node.func, "id", "") == "say" or (getattr(node.func, "id", "") == "tr" and node.keywords)
        )
    ]
    assert len(calls) > 200
    assert [f"{path}:{call.lineno}: {fault}" for path, call in calls for fault in faults_of(call)] == []
