"""caresites:check tells a sound installation from a faulty one, and nothing that it meets can hold it up."""

import sys
from pathlib import Path

import pytest
import scipy
from qgis.core import Qgis, QgsFeedback

from caresites.algorithms.checking import supervision
from caresites.algorithms.checking.report import CheckReport, without_personal_paths
from caresites.algorithms.checking.supervision import Finding, State, run_steps
from caresites.core.base.errors import Cancelled
from caresites.tests.support.layers import run

BREAK = """
import os, signal
from scipy.sparse import csgraph
from caresites.algorithms.checking import steps
{}
steps.main(*os.sys.argv[1:])
"""


@pytest.fixture
def faulty(tmp_path, monkeypatch):
    """Runs these steps in a Python that has first run this code."""

    def findings(code, *steps, feedback=None):
        (tmp_path / "faulty_steps.py").write_text(BREAK.format(code))
        monkeypatch.syspath_prepend(tmp_path)
        monkeypatch.setattr(supervision, "_STEPS_MODULE", "faulty_steps")
        return run_steps(steps, feedback or QgsFeedback())

    return findings


def test_this_installation_passes_and_the_report_has_versions_but_no_paths():
    results = run("check")
    report = results["REPORT"]
    assert results["PASSED"], report
    assert report.count("Works: ") == 8
    assert f"QGIS {Qgis.QGIS_VERSION}" in report
    assert f"SciPy {scipy.__version__}" in report
    assert "/" not in report.replace("GNU/Linux", "")


def test_a_wrong_answer_and_a_scipy_without_proofs_are_told_apart(faulty):
    code = (
        "import scipy.optimize; del scipy.optimize.milp\n"
        "right = csgraph.dijkstra; csgraph.dijkstra = lambda *a, **k: 2 * right(*a, **k)"
    )
    roads, search, proof = faulty(code, "roads", "search", "proof")
    assert (roads.state, search.state, proof.state) == (State.FAILS, State.WORKS, State.LIMITED)
    assert "and should be 3" in roads.detail
    assert "search alone" in proof.detail
    assert CheckReport((search, proof)).passed
    assert not CheckReport((roads, search)).passed


def test_a_crash_costs_only_its_own_step(faulty):
    code = "steps.roads = lambda _: os.kill(os.getpid(), signal.SIGKILL)"
    assert list(faulty(code, "roads", "reading")) == [
        Finding("roads", State.FAILS, "it crashed"),
        Finding("reading", State.WORKS),
    ]


HANG = "steps.charts = lambda _: None; steps.roads = lambda _: sum(iter(int, 1))"  # it holds the GIL


def test_a_step_that_never_ends_is_ended_and_named(faulty, monkeypatch):
    findings = faulty(HANG, "charts", "roads")
    next(findings)
    monkeypatch.setattr(supervision, "STEP_S", 0.3)
    assert [(each.state, "would freeze QGIS" in each.detail) for each in findings] == [(State.FAILS, True)]


def test_cancel_ends_a_step_that_never_would(faulty):
    feedback = QgsFeedback()
    findings = faulty(HANG, "charts", "roads", feedback=feedback)
    next(findings)
    feedback.cancel()
    with pytest.raises(Cancelled):
        next(findings)


def test_without_a_python_beside_qgis_nothing_is_called_broken_or_sound(tmp_path, monkeypatch):
    monkeypatch.setattr(sys, "executable", str(tmp_path / "QGIS"))
    monkeypatch.setattr(sys, "exec_prefix", str(tmp_path))
    report = CheckReport(tuple(run_steps(["reading", "roads"], QgsFeedback())))
    assert not report.passed
    assert report.text.count("Not checked: ") == 2
    assert report.text.count("no Python interpreter was found") == 1


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        (r"cannot load C:\Users\Some One\AppData\scipy\x.pyd: no", "cannot load …/x.pyd: no"),
        (r"denied: 'C:\\Users\\Some One\\plan.gpkg'", "denied: '…/plan.gpkg'"),
        ('"C:/Users/one/plan.gpkg" is open', '"…/plan.gpkg" is open'),
        (r"in \\server\one\plan.gpkg", "in …/plan.gpkg"),
        ("dlopen(/Users/one/Library/Application Support/x.so, 2)", "dlopen(…/x.so, 2)"),
        ("no room in /home/some one", "no room in …"),
        ("60 km/h and/or 5 m/s", "60 km/h and/or 5 m/s"),
    ],
)
def test_only_the_file_name_is_left_of_a_path(text, shown, monkeypatch):
    monkeypatch.setattr(Path, "home", lambda: Path("/home/some one"))
    assert without_personal_paths(text) == shown
