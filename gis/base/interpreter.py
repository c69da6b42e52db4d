"""Start the Python that QGIS embeds as a process of its own, which can be killed."""

from __future__ import annotations

import os
import sys
from collections.abc import Mapping, Sequence
from pathlib import Path

from qgis.PyQt.QtCore import QProcess, QProcessEnvironment

from ...core.base.notice import tr

START_MS = 5000


def find_interpreter() -> Path:
    """On Windows and macOS `sys.executable` is QGIS itself."""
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
    raise OSError(tr("no Python interpreter was found beside QGIS"))


def start_python(arguments: Sequence[str], settings: Mapping[str, str] | None = None) -> QProcess:
    """With the same libraries as QGIS, wherever it found them, and further environment variables."""
    environment = QProcessEnvironment.systemEnvironment()
    environment.insert("PYTHONPATH", os.pathsep.join(filter(os.path.isabs, map(str, sys.path))))
    environment.insert("PYTHONUTF8", str(sys.flags.utf8_mode))
    for name, value in (settings or {}).items():
        environment.insert(name, value)
    process = QProcess()
    process.setProcessEnvironment(environment)
    program = find_interpreter()
    # `python -m` would import from QGIS's current folder first.
    process.setWorkingDirectory(str(program.parent))
    process.start(str(program), list(arguments))
    if not process.waitForStarted(START_MS):
        raise OSError(process.errorString())
    return process


def last_words(process: QProcess) -> str:
    """The last line that an ended process wrote to its standard error."""
    lines = bytes(process.readAllStandardError()).decode(errors="replace").strip().splitlines()
    return lines[-1] if lines else tr("it ended without an answer")


def end(process: QProcess) -> None:
    process.kill()
    process.waitForFinished(START_MS)
