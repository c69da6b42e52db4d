"""Run HiGHS in a plain Python interpreter, so that QGIS stays usable and Cancel can end it."""

from __future__ import annotations

import os
import sys
from pathlib import Path

from qgis.PyQt.QtCore import QProcess, QProcessEnvironment

from ...core.proof import worker
from ...core.proof.highs import FAILED, Highs

START_MS = 5000


def use_solver_process() -> None:
    """From now on, every programme that is not tiny runs outside QGIS."""
    Highs.new_runner = ProcessRunner


def find_interpreter() -> Path:
    """The Python that QGIS embeds. On Windows and macOS `sys.executable` is QGIS itself."""
    version = f"python{sys.version_info.major}.{sys.version_info.minor}"
    names = (
        ("pythonw.exe", "python.exe", "python3.exe") if os.name == "nt" else (version, "python3", "python")
    )
    program = Path(sys.executable or "")
    folders = [Path(sys.exec_prefix, "bin"), Path(sys.exec_prefix), program.parent / "bin", program.parent]
    options = [program] if program.name.lower().startswith("python") else []
    for path in options + [folder / name for folder in folders for name in names]:
        if path.is_absolute() and path.is_file() and os.access(path, os.X_OK):
            return path
    raise OSError("no Python interpreter was found beside QGIS")


class ProcessRunner:
    """A `Runner` whose waits release the GIL and need no event loop."""

    def __init__(self) -> None:
        environment = QProcessEnvironment.systemEnvironment()
        # The same NumPy and SciPy as QGIS, wherever it found them.
        environment.insert("PYTHONPATH", os.pathsep.join(filter(os.path.isabs, map(str, sys.path))))
        self._received = bytearray()
        self._process = QProcess()
        self._process.setProcessEnvironment(environment)
        self._process.start(str(find_interpreter()), [worker.__file__])
        if not self._process.waitForStarted(START_MS):
            raise OSError(self._process.errorString())

    def send(self, request: worker.Arrays) -> None:
        self._process.write(worker.pack(request))

    def is_sending(self) -> bool:
        return bool(self._process.bytesToWrite())

    def receive(self, wait_s: float) -> worker.Arrays | None:
        self._process.waitForReadyRead(round(wait_s * 1000))
        self._received += bytes(self._process.readAllStandardOutput())
        length = int.from_bytes(self._received[: worker.LENGTH_BYTES], "big")
        if len(self._received) >= worker.LENGTH_BYTES + length:
            archive, self._received = bytes(self._received[worker.LENGTH_BYTES :]), bytearray()
            return worker.unpack(archive)
        if self._process.state() == QProcess.ProcessState.NotRunning:
            complaint = bytes(self._process.readAllStandardError()).decode(errors="replace").strip()
            if self._process.exitStatus() == QProcess.ExitStatus.CrashExit or "MemoryError" in complaint:
                # Trying the same programme inside QGIS could take the planner's project down with it.
                return {"status": FAILED}
            raise OSError(complaint.splitlines()[-1] if complaint else "it ended without an answer")
        return None

    def close(self) -> None:
        self._process.kill()
        self._process.waitForFinished(START_MS)
