"""Run the check's steps in a Python of their own, so that a hang or a crash costs one step and never QGIS."""

from __future__ import annotations

import json
import os
import shutil
import sys
import time
from collections.abc import Generator, Iterator, Sequence
from contextlib import ExitStack
from dataclasses import dataclass
from enum import Enum
from pathlib import Path

from qgis.core import QgsApplication, QgsFeedback, QgsProjUtils
from qgis.PyQt.QtCore import QCoreApplication, QDir, QProcess

from ...core.base.errors import Cancelled
from ...core.base.notice import say, tr
from ...core.base.scratch import new_folder
from ...gis.base import interpreter

# The first start on Windows can be slow, while a virus scanner reads the libraries.
STEP_S = 60.0
# Libraries print too, so a line that holds a finding begins with this.
MARK = "CareSites found: "
START = "start"
_STEPS_MODULE = f"{__package__}.steps"
_POLL_MS = 50


class State(Enum):
    WORKS = say("Works")
    LIMITED = say("Limited")
    FAILS = say("FAILS")
    UNCHECKED = say("Not checked")


@dataclass(frozen=True)
class Finding:
    step: str
    state: State
    detail: str = ""


def run_steps(steps: Sequence[str], feedback: QgsFeedback) -> Iterator[Finding]:
    """A finding for each step in turn. After one that hangs or crashes, a new process takes the rest."""
    remaining = list(steps)
    while remaining:
        findings = _in_one_process([START, *remaining], feedback)
        started = next(findings)
        if started.state is not State.WORKS:
            findings.close()
            detail = tr("QGIS could not be started in a separate Python: {detail}", detail=started.detail)
            yield from (Finding(step, State.UNCHECKED, detail) for step in remaining)
            return
        for finding in findings:
            remaining.remove(finding.step)
            yield finding


def _in_one_process(steps: list[str], feedback: QgsFeedback) -> Generator[Finding, None, None]:
    step = steps[0]
    try:
        with ExitStack() as cleanup:
            folder = new_folder(Path(QDir.tempPath()), "caresites-check-")
            cleanup.callback(shutil.rmtree, folder, ignore_errors=True)
            process = interpreter.start_python(["-m", _STEPS_MODULE, str(folder), *steps], _settings(folder))
            cleanup.callback(interpreter.end, process)
            for step in steps:
                state, detail = _next_finding(process, feedback)
                yield Finding(step, State[state], detail)
    except OSError as error:
        yield Finding(step, State.FAILS, str(error))


def _settings(folder: Path) -> dict[str, str]:
    """Where this QGIS has its parts, and an empty profile in place of the planner's."""
    proj = os.pathsep.join(QgsProjUtils.searchPaths())
    return {
        "QGIS_PREFIX_PATH": QgsApplication.prefixPath(),
        "QT_PLUGIN_PATH": os.pathsep.join(QCoreApplication.libraryPaths()),
        "PROJ_DATA": proj,
        "PROJ_LIB": proj,
        "QGIS_CUSTOM_CONFIG_PATH": str(folder / "profile"),
        "CARESITES_CACHE_MB": "0",
        **dict.fromkeys(("TMPDIR", "TEMP", "TMP"), str(folder)),
        **({"QT_QPA_PLATFORM": "offscreen"} if sys.platform == "linux" else {}),
    }


def _next_finding(process: QProcess, feedback: QgsFeedback) -> list[str]:
    deadline = time.monotonic() + STEP_S
    while time.monotonic() < deadline:
        if feedback.isCanceled():
            raise Cancelled
        if process.canReadLine():
            _, marked, found = bytes(process.readLine()).decode(errors="replace").partition(MARK)
            if marked:
                return list(json.loads(found))
        elif process.state() == QProcess.ProcessState.NotRunning:
            crashed = process.exitStatus() == QProcess.ExitStatus.CrashExit
            raise OSError(tr("it crashed") if crashed else interpreter.last_words(process))
        else:
            process.waitForReadyRead(_POLL_MS)
    raise TimeoutError(tr("it did not end within {step_s:g} seconds, and would freeze QGIS", step_s=STEP_S))
