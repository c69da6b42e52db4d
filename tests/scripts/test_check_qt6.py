import os
import re
import subprocess
import sys
from pathlib import Path

from caresites.tests.support.data import ROOT
from caresites.tests.support.installed import run_command

SOURCE = """\
from qgis.core import QgsTask
from qgis.PyQt import QtWidgets
from qgis.PyQt.QtCore import Qt as Names
from qgis.PyQt.QtWidgets import QAction
from qgis.PyQt.QtCore import QRegExp
Names.AlignmentFlag.AlignLeft, QtWidgets.QFrame.Shape.HLine, QgsTask.Flag.CanCancel
Names.AlignLeft
QtWidgets.QFrame.HLine
QgsTask.CanCancel
"""


def faulty_lines(python, folder):
    (folder / "old.py").write_text(SOURCE)
    command = [python, ROOT / "scripts" / "check-qt6", folder]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    assert done.returncode == 1
    return [int(line) for line in re.findall(r"old\.py:(\d+):", done.stderr)]


def test_removed_qt_classes_and_unscoped_qt_enums_are_found(tmp_path):
    run_command([ROOT / "scripts" / "setup", "lint"])
    venv = Path(os.environ.get("CARESITES_VENV") or ROOT / ".venv")
    assert faulty_lines(venv / "lint" / "bin" / "python", tmp_path) == [5, 7, 8]


def test_unscoped_qgis_enums_are_found(tmp_path):
    assert faulty_lines(sys.executable, tmp_path) == [9]
