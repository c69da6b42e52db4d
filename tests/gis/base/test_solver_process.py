import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pytest
from qgis.PyQt.QtCore import QProcess
from scipy import sparse

from caresites.core.base.errors import Cancelled
from caresites.core.base.monitor import Monitor
from caresites.core.model.programme import Programme, Rows, Status
from caresites.core.plans.solution import Ending
from caresites.core.search.clock import Clock
from caresites.core.solve import highs as highs_module
from caresites.core.solve.highs import Highs
from caresites.gis.base import interpreter
from caresites.gis.base.interpreter import find_interpreter
from caresites.gis.base.solver_process import ProcessRunner

KNAPSACK = Programme(
    np.array([3.0, 2, 2]),
    (Rows(sparse.csr_matrix([[2, 1.5, 1.5]]), upper=3.2),),
    np.ones(3, bool),
    maximise=True,
)


def market_split():
    """Cornuéjols and Dawande's kind of programme, which branch and bound does not finish."""
    weights = np.random.RandomState(0).randint(0, 100, (8, 70))
    halves = weights.sum(axis=1) // 2
    return Programme(np.ones(70), (Rows(sparse.csr_matrix(weights), halves, halves),), np.ones(70, bool))


@pytest.fixture
def runners(monkeypatch):
    """Every programme goes to an interpreter, and these are the ones started."""
    started = []
    monkeypatch.setattr(highs_module, "SMALL_ENTRIES", -1)
    monkeypatch.setattr(Highs, "new_runner", lambda: started.append(ProcessRunner()) or started[-1])
    return started


def has_ended(runner):
    return runner._process.state() == QProcess.ProcessState.NotRunning


@pytest.mark.parametrize("small_entries", [-1, 1000])
def test_other_work_runs_once_whether_or_not_an_interpreter_is_needed(runners, monkeypatch, small_entries):
    monkeypatch.setattr(highs_module, "SMALL_ENTRIES", small_entries)
    unsent = []
    with Highs(Clock(600, Monitor())) as highs:
        answer = highs.solve(KNAPSACK, meanwhile=lambda: unsent.append([r.is_sending() for r in runners]))
    assert answer.values.tolist() == [0, 1, 1]
    assert unsent == [[False] if small_entries < 0 else []]


def test_the_plugin_runs_programmes_outside_qgis():
    assert Highs.new_runner is ProcessRunner


def test_one_interpreter_answers_a_worker_threads_programmes_and_then_ends(runners):
    monitor = Monitor()

    def work():
        with Highs(Clock(600, monitor)) as highs:
            return [highs.solve(KNAPSACK).values.tolist() for _ in range(2)]

    with ThreadPoolExecutor(1) as pool:
        assert pool.submit(work).result() == [[0, 1, 1]] * 2
    assert [has_ended(runner) for runner in runners] == [True]
    assert not monitor.notices


def test_cancel_kills_the_interpreter(runners):
    monitor = Monitor()
    monitor.cancelled = lambda: bool(runners)
    with pytest.raises(Cancelled), Highs(Clock(600, monitor)) as highs:
        highs.solve(market_split())
    assert has_ended(runners[0])


@pytest.mark.parametrize(("ending", "limit_s"), [(Ending.STOPPED, 600), (Ending.TIME_LIMIT, 0.5)])
def test_stop_and_the_time_limit_end_a_programme_that_would_not_finish(runners, ending, limit_s):
    monitor = Monitor()
    monitor.stop_requested = lambda: bool(runners) and ending is Ending.STOPPED
    with Highs(Clock(limit_s, monitor)) as highs:
        assert highs.solve(market_split()).status is Status.UNFINISHED
    assert highs.clock.ending is ending


def test_an_interpreter_that_does_not_work_is_reported_and_the_programme_still_solved(runners, monkeypatch):
    monkeypatch.setattr(interpreter, "find_interpreter", lambda: Path("/bin/false"))
    monitor = Monitor()
    with Highs(Clock(600, monitor)) as highs:
        assert highs.solve(KNAPSACK).values.tolist() == [0, 1, 1]
    assert [notice.kind for notice in monitor.notices] == ["no_interpreter"]


def test_the_interpreter_is_found_beside_qgis_and_is_never_qgis_itself(tmp_path, monkeypatch):
    (tmp_path / "bin").mkdir()
    (tmp_path / "QGIS").touch(0o755)
    monkeypatch.setattr(sys, "executable", str(tmp_path / "QGIS"))
    monkeypatch.setattr(sys, "exec_prefix", str(tmp_path))
    with pytest.raises(OSError, match="no Python interpreter"):
        find_interpreter()
    (tmp_path / "bin" / "python3").touch(0o755)
    assert find_interpreter() == tmp_path / "bin" / "python3"
