"""Imports point one way, and reach only what QGIS ships."""

import ast
import sys
from importlib.util import resolve_name
from pathlib import Path

import pytest

from caresites.tests.support.data import ROOT

NUMERIC = {"numpy", "scipy", "matplotlib"}
QGIS = {"qgis", "osgeo", "processing"}
LAYERS = ["core", "gis", "algorithms", "ui"]
# The parts of a folder, from the lowest. Each may import only those before it.
ORDERS = {
    "": LAYERS,
    "core": [
        "base",
        "inputs",
        "sample",
        "travel",
        "plans",
        "search",
        "model",
        "solve",
        "constraints",
        "objectives",
        "analyses",
        "tools",
        "presenting",
    ],
    "gis": ["base", "reading", "travel", "pipeline", "appraisal", "outputs"],
}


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
    files = sorted([*(ROOT / layer).rglob("*.py"), *ROOT.glob(f"{layer}.py")])
    assert files
    return files


@pytest.mark.parametrize(("folder", "part"), [(folder, part) for folder in ORDERS for part in ORDERS[folder]])
def test_a_part_imports_only_itself_and_the_parts_below(folder, part):
    order, package = ORDERS[folder], f"caresites.{folder}".rstrip(".")
    above = tuple(f"{package}.{each}." for each in order[order.index(part) + 1 :])
    upward = [
        f"{path}: {name}"
        for path in source_files(Path(folder, part))
        for name, _ in imports(path)
        if f"{name}.".startswith(above)
    ]
    assert upward == []


@pytest.mark.parametrize("folder", ["core", "gis"])
def test_every_part_has_a_place_in_the_order(folder):
    parts = {path.relative_to(ROOT / folder).parts[0].removesuffix(".py") for path in source_files(folder)}
    assert parts - {"__init__"} == set(ORDERS[folder])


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
