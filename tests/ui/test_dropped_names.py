"""A name that a newer QGIS drops may cost one feature, never the dialog."""

import ast
from types import SimpleNamespace

import pytest

from caresites.tests.support.data import ROOT
from caresites.tests.support.dialogs import fill_example, open_dialog
from caresites.ui import names


def run_at_import(node):
    """The nodes that run when the module is imported: all but the bodies of functions."""
    yield node
    if isinstance(node, (ast.FunctionDef, ast.Lambda)):
        parts = [*node.args.defaults, *filter(None, node.args.kw_defaults)]
    else:
        parts = ast.iter_child_nodes(node)
    for part in parts:
        yield from run_at_import(part)


def members_read_at_import(source):
    nodes = list(run_at_import(ast.parse(source)))
    owners = [ast.unparse(node.value) for node in nodes if isinstance(node, ast.Attribute)]
    calls = [ast.unparse(node.func) for node in nodes if isinstance(node, ast.Call)]
    return [each for each in owners if each.startswith(("Qgs", "Qgis"))] + [
        each for each in calls if each.endswith(("enum_value", "qgis_name"))
    ]


@pytest.mark.parametrize(
    "source", ["X = QgsRubberBand.IconType", "class A:\n x = enum_value(1)", "def f(x=Qgis.Info): pass"]
)
def test_the_scan_sees_a_name_that_is_read_at_import(source):
    assert members_read_at_import(source)


def test_no_module_of_the_dialog_reads_a_member_of_qgis_at_import():
    sources = {path.name: path.read_text(encoding="utf-8") for path in (ROOT / "ui").rglob("*.py")}
    assert len(sources) > 20
    assert [name for name, source in sources.items() if members_read_at_import(source)] == []


def test_the_dialog_plans_and_marks_the_map_without_any_of_the_names_that_it_looks_up(monkeypatch):
    for module in ("core", "gui"):
        monkeypatch.setattr(names, module, SimpleNamespace())
    with open_dialog() as driver:
        fill_example(driver)
        assert driver.run().plan.site_ids == ("b", "c")
        canvas = driver.dialog.map_view.canvas
        unmarked = len(canvas.scene().items())
        assert driver.what_if("b", driver.dialog.what_if.rule_out).plan.site_ids == ("a", "c")
        assert len(canvas.scene().items()) > unmarked
