"""Run the small cases of `tests/fixtures/cases`. Each has a `case.json` with its call and its right value."""

import json
import shutil
from dataclasses import dataclass
from unittest.mock import patch

import pytest

from caresites.algorithms.tool import FeedbackMonitor

from .data import ROOT
from .layers import Log, records, run

CASES = ROOT / "tests" / "fixtures" / "cases"
_OUTPUTS = ("OUTPUT", "OUTPUT_SITES", "OUTPUT_AREAS", "OUTPUT_PROBLEMS")


@dataclass(frozen=True)
class CaseRun:
    """`right` compares equal to a `value` within the case's tolerance. A pair without a route costs None."""

    value: object
    right: object
    log: Log
    results: dict
    notices: list

    @property
    def warnings(self):
        return self.log.warnings


def run_case(name, tmp_path, **changes):
    """Run a copy of the case, with `changes` to its parameters."""
    folder = tmp_path / name
    shutil.copytree(CASES / name, folder, dirs_exist_ok=True, copy_function=shutil.copyfile)
    case = json.loads((folder / "case.json").read_text(encoding="utf-8"))
    parameters = {key: _located(value, folder) for key, value in case["parameters"].items()}
    parameters = {**dict.fromkeys(_OUTPUTS, "memory:"), **parameters, **changes}
    log = Log()
    results, notices = run_noting(case["tool"].partition(":")[2], log, **parameters)
    right = case["right"]
    if isinstance(right, (int, float)):
        right = pytest.approx(right, abs=case.get("within", 0.01))
    elif isinstance(right, list):
        right = sorted(right)
    return CaseRun(_checked(case["check"], results, parameters), right, log, results, notices)


def run_noting(tool, log=None, **parameters):
    """The results, and the warnings as values."""
    monitors = []

    class Kept(FeedbackMonitor):
        def __init__(self, feedback):
            super().__init__(feedback)
            monitors.append(self)

    with patch("caresites.algorithms.tool.FeedbackMonitor", Kept):
        return run(tool, log, **parameters), monitors[0].notices


def _located(value, folder):
    is_file = isinstance(value, str) and value.partition("|")[0] in {each.name for each in folder.iterdir()}
    return f"{folder / value}" if is_file else value


def _checked(check, results, parameters):
    if check == "sites":
        return sorted(str(row[parameters["SITE_ID"]]) for row in records(results["OUTPUT_SITES"]))
    if check == "workload":
        return sum(row["workload"] for row in records(results["OUTPUT_SITES"]))
    if check.partition(":")[0] == "cost":
        rows = records(results["OUTPUT"])
        costs = {f"cost:{row['origin_id']}>{row['destination_id']}": row["total_cost"] for row in rows}
        return next(iter(costs.values()), None) if check == "cost" and len(costs) == 1 else costs.get(check)
    return results.get(check)
