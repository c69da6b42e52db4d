"""The help in the toolbox is whole, and the manual keeps up with the tools."""

import ast
import doctest
import re

import pytest
from qgis.core import QgsProcessingException

from caresites.algorithms.provider import TOOLS
from caresites.gis.outputs.sample import Sample
from caresites.tests.support.data import ROOT
from caresites.tests.support.layers import run
from caresites.ui.form.outline import NEW_PLAN

PAGES = sorted((ROOT / "docs").rglob("*.md"))
MANUAL = "\n".join(page.read_text(encoding="utf-8") for page in PAGES)
CODE = ("core", "gis", "algorithms", "ui", "benchmarks", "tests", "scripts")
# A path from the root, or from another folder if it ends in a file's name. Variables and URLs are not paths.
PATH = re.compile(rf"(?<![\w/.$~{{}}-])((?:{'|'.join(CODE)}|docs)/[\w./-]*[\w/]|[\w/]+\.py)(?![\w{{*])")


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


def test_the_readme_lists_every_page():
    readme = (ROOT / "README.md").read_text(encoding="utf-8").partition("## Manual")[2]
    assert [page.name for page in PAGES if f"({page.relative_to(ROOT).as_posix()})" not in readme] == []


def remarks(path):
    """The docstrings and the whole-line comments of a Python file."""
    text = path.read_text(encoding="utf-8")
    kinds = (ast.Module, ast.ClassDef, ast.FunctionDef)
    docstrings = [
        ast.get_docstring(node) or "" for node in ast.walk(ast.parse(text)) if isinstance(node, kinds)
    ]
    return "\n".join([*docstrings, *re.findall(r"^\s*#.*", text, re.MULTILINE)])


def test_every_source_path_in_a_page_a_docstring_or_a_comment_exists():
    sources = [*ROOT.glob("*.py"), *(path for folder in CODE for path in (ROOT / folder).rglob("*.py"))]
    texts = {page: page.read_text(encoding="utf-8") for page in (ROOT / "README.md", *PAGES)}
    texts.update({path: remarks(path) for path in sources})
    named = {(path, name) for path, text in texts.items() for name in PATH.findall(text)}
    assert {"core/constraints/terms.py", "scripts/test", "docs/reference/python.md"} <= {
        name for _, name in named
    }
    stale = [
        f"{path.relative_to(ROOT)}: {name}"
        for path, name in sorted(named)
        if not (ROOT / name).exists() and not any(each.as_posix().endswith(f"/{name}") for each in sources)
    ]
    assert stale == []


@pytest.mark.parametrize("name", ["architecture", "solvers", "development"])
def test_the_examples_for_developers_run(name):
    page = ROOT / "docs" / "internals" / f"{name}.md"
    failed, attempted = doctest.testfile(str(page), module_relative=False, encoding="utf-8")
    assert (failed, attempted > 0) == (0, True)


def guide(name):
    return (ROOT / "docs" / "guide" / f"{name}.md").read_text(encoding="utf-8")


@pytest.fixture(scope="module")
def short_trips():
    """The sample as the dialog loads it, with none of its further rules."""
    return {**Sample().layers().parameters, "PACE": NEW_PLAN["PACE"], "AIM": 1}


@pytest.mark.parametrize(
    ("job", "sites", "rules"),
    [
        ("Score today", 22, {"FACILITIES": 22, "MAX_CLOSURES": 0}),
        ("Add 2", 24, {"FACILITIES": 24, "MAX_CLOSURES": 0}),
        ("Close 2", 20, {"FACILITIES": 20, "MAX_CLOSURES": 2}),
        ("Move 2", 22, {"FACILITIES": 22, "MAX_CLOSURES": 2}),
        ("Reach 80%, closing none", 27, {"FACILITIES": None, "MAX_CLOSURES": 0, "TARGET_COVERAGE": 0.8}),
    ],
)
def test_the_guide_gives_the_figures_that_its_jobs_give(short_trips, job, sites, rules):
    plan = run("locate", **{**short_trips, **rules}, EXEMPT_TODAY=True, OUTPUT_SITES="TEMPORARY_OUTPUT")
    figures = f"{plan['MEAN_COST']:.1f} | {plan['COVERAGE']:.0%} | {plan['LONGER_TRIP']:,.0f}"
    assert plan["OUTPUT_SITES"].featureCount() == sites
    assert f"| {job} | {sites} | {figures} |" in guide("jobs")


def test_the_guide_quotes_the_refusal_that_the_sample_gives(short_trips):
    with pytest.raises(QgsProcessingException) as refusal:
        run("locate", **{**short_trips, "FACILITIES": 24}, MAX_CLOSURES=0, TIME_LIMIT=250)
    assert " ".join(re.findall(r"^> (.*)", guide("no-plan"), re.MULTILINE)) == str(refusal.value)
