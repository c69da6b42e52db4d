"""An earlier release as a baseline: the same Processing call in it and in this checkout, each in a process.

with release(FIRST_RELEASE) as old:
    before, now = (run_tool(root, "classic", parameters) for root in (old, ROOT))
"""

from __future__ import annotations

import io
import json
import os
import subprocess
import sys
import tempfile
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ..tests.support.data import data_folder

FIRST_RELEASE, LAST_RELEASE = "40d50ea", "28fae92"
ROOT = Path(__file__).resolve().parents[1]

# It uses only what every release has: `classFactory` and the tools.
_RUNNER = """
import importlib.util, json, os, resource, sys, time
root, tool, parameters, repeats = json.loads(sys.argv[1])
spec = importlib.util.spec_from_file_location("caresites", os.path.join(root, "__init__.py"))
sys.modules["caresites"] = package = importlib.util.module_from_spec(spec)
spec.loader.exec_module(package)
from qgis.core import QgsApplication, QgsProcessingFeedback, QgsVectorLayer
application = QgsApplication([], False)
application.initQgis()
plugin = package.classFactory(None)
plugin.initProcessing()
import processing
walls, cpus, warnings = [], [], []
class Feedback(QgsProcessingFeedback):
    def pushWarning(self, message):
        warnings.append(message)
for _ in range(repeats):
    results = None
    wall, cpu = time.perf_counter(), time.process_time()
    results = processing.run("caresites:" + tool, parameters, feedback=Feedback())
    walls.append(time.perf_counter() - wall)
    cpus.append(time.process_time() - cpu)
results = {k: v.featureCount() if isinstance(v, QgsVectorLayer) else v for k, v in results.items()}
peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * 1024 / 1e9
print(json.dumps([min(walls), min(cpus), peak, results, warnings], default=str), flush=True)
os._exit(0)
"""


@dataclass(frozen=True)
class ToolRun:
    """`cpu_seconds` leave out the proof's own process. In `results` a layer is its row count."""

    seconds: float
    cpu_seconds: float
    peak_gb: float
    results: dict[str, Any]
    warnings: list[str]


def ottawa_plan(**further: Any) -> dict[str, Any]:
    """The parameters for 15 of Ottawa's health facilities, by road, with sites and areas as new layers."""
    ottawa = data_folder() / "ottawa" / "ottawa.gpkg"
    return {
        "DEMAND": f"{ottawa}|layername=population",
        "POPULATION": "dbpop2021",
        "SITES": f"{ottawa}|layername=facilities",
        "NETWORK": f"{ottawa}|layername=roads",
        "FACILITIES": 15,
        "OUTPUT_SITES": "TEMPORARY_OUTPUT",
        "OUTPUT_AREAS": "TEMPORARY_OUTPUT",
        **further,
    }


@contextmanager
def release(commit: str) -> Iterator[Path]:
    """A temporary checkout, which needs the repository's history."""
    command = ["git", "-C", str(ROOT), "archive", "--format=zip", commit]
    archive = subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout
    with tempfile.TemporaryDirectory() as folder:
        root = Path(folder) / "caresites"
        with zipfile.ZipFile(io.BytesIO(archive)) as files:
            files.extractall(root)
        yield root


def run_tool(root: Path, tool: str, parameters: dict[str, Any], repeats: int = 1) -> ToolRun:
    """The fastest of `repeats` runs in one new profile. A repeat finds the road costs in the cache."""
    with tempfile.TemporaryDirectory() as profile:
        environment = {**os.environ, "QGIS_CUSTOM_CONFIG_PATH": profile, "XDG_CACHE_HOME": profile}
        command = [sys.executable, "-c", _RUNNER, json.dumps([str(root), tool, parameters, repeats])]
        done = subprocess.run(command, env=environment, cwd=profile, check=True, stdout=subprocess.PIPE)
    return ToolRun(*json.loads(done.stdout.splitlines()[-1]))
