"""The help in the toolbox is whole, and the manual keeps up with the tools."""

import ast
import re

import pytest

from caresites.algorithms.provider import TOOLS
from caresites.tests.support.data import ROOT

PAGES = sorted((ROOT / "docs").rglob("*.md"))
MANUAL = "\n".join(page.read_text(encoding="utf-8") for page in PAGES)


@pytest.fixture(params=TOOLS, ids=lambda tool: tool.tool_id)
def tool(request):
    return request.param().create()


def undocumented(names):
    return sorted(name for name in names if f"`{name}`" not in MANUAL)


def added_fields():
    """Every name that the source gives to a `Column`. Those of the stored cost table are constants."""
    files = [path for folder in ("core", "gis", "algorithms") for path in (ROOT / folder).rglob("*.py")]
    names = {
        node.args[0].value
        for path in files
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.Call)
        and getattr(node.func, "id", "") == "Column"
        and isinstance(node.args[0], ast.Constant)
    }
    assert {"workload", "particip", "safe_bet"} <= names
    return names


def prose(page):
    return re.sub(r"```.*?```", "", page.read_text(encoding="utf-8"), flags=re.DOTALL)


def anchors(page):
    headings = re.findall(r"^#+ (.+)$", prose(page), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def test_the_help_of_a_tool_has_an_example(tool):
    assert "<b>Example:</b>" in tool.shortHelpString()


def test_every_parameter_has_a_tooltip(tool):
    assert [each.name() for each in tool.parameterDefinitions() if not each.help()] == []


def test_the_manual_names_a_tool_and_all_its_parameters_and_outputs(tool):
    names = {each.name() for each in (*tool.parameterDefinitions(), *tool.outputDefinitions())}
    assert undocumented({f"caresites:{tool.name()}", *names}) == []


def test_the_manual_names_every_added_field():
    assert undocumented(added_fields()) == []


def test_every_added_field_fits_a_shapefile():
    assert [name for name in added_fields() if len(name.encode()) > 10] == []


@pytest.mark.parametrize("page", [*ROOT.glob("*.md"), *PAGES], ids=lambda page: page.name)
def test_every_relative_link_resolves(page):
    broken = []
    for link in re.findall(r"\]\((?!\w+:)([^)\s]+)\)", prose(page)):
        name, _, anchor = link.partition("#")
        target = page.parent / name if name else page
        if not target.exists() or (anchor and anchor not in anchors(target)):
            broken.append(link)
    assert broken == []
