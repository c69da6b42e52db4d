"""Run HiGHS in a plain Python interpreter, so that QGIS stays usable and Cancel can end it."""

from __future__ import annotations

from qgis.PyQt.QtCore import QProcess

from ...core.solve import worker
from ...core.solve.highs import FAILED, Highs
from . import interpreter


def use_solver_process() -> None:
    """From now on, every programme that is not tiny runs outside QGIS."""
    Highs.new_runner = ProcessRunner


class ProcessRunner:
    """A `Runner` whose waits release the GIL and need no event loop."""

    def __init__(self) -> None:
        self._received = bytearray()
        self._process = interpreter.start_python([worker.__file__])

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
            complaint = interpreter.last_words(self._process)
            if self._process.exitStatus() == QProcess.ExitStatus.CrashExit or "MemoryError" in complaint:
                # Trying the same programme inside QGIS could take the planner's project down with it.
                return {"status": FAILED}
            raise OSError(complaint)
        return None

    def close(self) -> None:
        interpreter.end(self._process)
