"""Scripts and models made for release 40d50ea keep working. The stored list was written by that release."""

import json
from importlib import import_module
from importlib.util import find_spec

import pytest

import caresites
from caresites.tests.support.data import ROOT
from caresites.tests.support.interface import describe_api, describe_tools

RELEASED = json.loads((ROOT / "tests/fixtures/interface_40d50ea.json").read_text(encoding="utf-8"))
# A script gives a choice by its number, so its label may change, but not its place.
RELABELLED = {"Travel table": "Cost table"}
each_tool = pytest.mark.parametrize("tool", RELEASED["tools"])


@pytest.fixture(scope="module")
def tools():
    return describe_tools()


def as_released(now, released):
    """A parameter may have become optional, take a wider range, or offer further choices at the end."""
    now = {**now, "optional": now["optional"] and released["optional"]}
    if "options" in now:
        now["options"] = [RELABELLED.get(each, each) for each in now["options"]][
            : len(released.get("options", ()))
        ]
    if "range" in now and "range" in released:
        now["range"] = [
            max(now["range"][0], released["range"][0]),
            min(now["range"][1], released["range"][1]),
        ]
    return now


@each_tool
def test_every_released_parameter_keeps_its_type_default_and_choices(tools, tool):
    released, now = RELEASED["tools"][tool]["parameters"], tools[tool]["parameters"]
    assert {name: as_released(now[name], each) for name, each in released.items() if name in now} == released


@each_tool
def test_every_further_parameter_is_optional(tools, tool):
    released, now = RELEASED["tools"][tool]["parameters"], tools[tool]["parameters"]
    assert [name for name, each in now.items() if name not in released and not each["optional"]] == []


@each_tool
def test_every_released_output_keeps_its_type(tools, tool):
    released = RELEASED["tools"][tool]["outputs"]
    assert {name: tools[tool]["outputs"].get(name) for name in released} == released


def test_the_five_names_of_the_api_and_the_fields_of_a_plan_remain():
    released = RELEASED["api"]
    assert len(released["names"]) == 5
    assert [getattr(caresites, name).__name__ for name in released["names"]] == released["names"]
    assert describe_api()["plan"][: len(released["plan"])] == released["plan"]


@pytest.mark.parametrize("function", ["evaluate", "locate"])
def test_a_released_call_of_the_api_means_the_same(function):
    released, now = RELEASED["api"][function], describe_api()[function]
    by_position = [name for name, kind, _ in released if kind == "POSITIONAL_OR_KEYWORD"]
    assert [name for name, _, _ in now[: len(by_position)]] == by_position
    assert [each for each in released if each[2] is not None and each not in now] == []
    needed = [name for name, kind, default in now if default is None and kind != "VAR_KEYWORD"]
    assert set(needed) <= set(by_position)


@pytest.mark.parametrize(
    ("module", "names"),
    [
        ("core.sample.region", ["Size", "generate_region"]),
        ("core.sample.roads", ["generate_roads"]),
        ("core.search.model", ["Objective", "Rule"]),
    ],
)
def test_the_modules_that_the_released_manual_shows_remain(module, names):
    assert set(names) <= set(dir(import_module(f"caresites.{module}")))


def test_the_released_benchmark_commands_remain():
    names = ["interchange", "orlib", "pipelines", "roads", "roads_province", "solver", "spopt", "tables"]
    assert [name for name in (*names, "what_if") if not find_spec(f"caresites.benchmarks.{name}")] == []
