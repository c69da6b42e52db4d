import subprocess
import sys

from caresites.tests.support.data import ROOT


def test_a_test_that_holds_the_gil_for_ever_fails_the_run_and_is_named(tmp_path):
    (tmp_path / "test_stuck.py").write_text("def test_stuck():\n    sum(iter(int, 1))\n")
    (tmp_path / "conftest.py").write_bytes((ROOT / "tests" / "conftest.py").read_bytes())
    command = [sys.executable, "-m", "pytest", "--without-qgis", "--hang-after=0.5", "test_stuck.py"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, timeout=120, check=False)
    assert done.returncode == 1
    assert "line 2 in test_stuck" in done.stderr
