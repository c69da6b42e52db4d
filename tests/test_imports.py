"""Imports point one way, and reach only what QGIS ships."""

import ast
import sys
from importlib.util import resolve_name

import pytest

from caresites.tests.support.data import ROOT

NUMERIC = {"numpy", "scipy", "matplotlib"}
QGIS = {"qgis", "osgeo", "processing"}
LAYERS = ["core", "gis", "algorithms", "ui"]


def imports(path):
    """The full names of everything that a file imports, inside functions too."""
    package = ".".join(["caresites", *path.relative_to(ROOT).parent.parts])
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from ((alias.name, False) for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            module = resolve_name("." * node.level + (node.module or ""), package)
            yield from ((f"{module}.{alias.name}", node.level > 0) for alias in node.names)


def source_files(layer):
    files = sorted((ROOT / layer).rglob("*.py"))
    assert files
    return files


@pytest.mark.parametrize("layer", LAYERS)
def test_a_layer_imports_only_itself_and_the_layers_below(layer):
    below = LAYERS[: LAYERS.index(layer) + 1]
    upward = [
        f"{path}: {name}"
        for path in source_files(layer)
        for name, relative in imports(path)
        if relative and name.split(".")[1] not in below
    ]
    assert upward == []


@pytest.mark.parametrize("layer", LAYERS)
def test_a_layer_needs_nothing_that_qgis_does_not_ship_and_core_needs_no_qgis(layer):
    allowed = (sys.stdlib_module_names - {"multiprocessing"}) | NUMERIC | (set() if layer == "core" else QGIS)
    foreign = [
        f"{path}: {name}"
        for path in source_files(layer)
        for name, relative in imports(path)
        if not relative and name.split(".")[0] not in allowed
    ]
    assert foreign == []
