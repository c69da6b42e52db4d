"""What the check found, as text that can be pasted into a bug report."""

from __future__ import annotations

import configparser
import platform
import re
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from importlib import metadata
from pathlib import Path

from qgis.core import Qgis, QgsApplication, QgsFeedback, QgsProjUtils
from qgis.PyQt.QtCore import QSysInfo, qVersion

from ...core.base.libraries import library_problem
from ...core.base.notice import say
from ...gis.base.assets import PLUGIN_FOLDER, tr
from .supervision import Finding, State, run_steps

# The functions of steps.py, and what each shows.
STEPS = {
    "reading": say("Reading layers and tables"),
    "roads": say("Travel times on one-way roads"),
    "search": say("Finding the best plan"),
    "proof": say("Proving it, in a separate process"),
    "writing": say("Writing layers and the report"),
    "charts": say("Charts"),
}
_TITLES = {"libraries": say("NumPy and SciPy"), "tools": say("The tools in the toolbox"), **STEPS}
# The folders of an absolute path, whose names may hold spaces.
_FOLDERS = re.compile(r"""(?:(?<!\w)[A-Za-z]:|…|(?<![\w.]))[\\/]+(?:[^\\/:'"\n]+[\\/]+)+""")


@dataclass(frozen=True)
class CheckReport:
    findings: tuple[Finding, ...]

    @property
    def passed(self) -> bool:
        return all(each.state in (State.WORKS, State.LIMITED) for each in self.findings)

    @property
    def verdict(self) -> str:
        states = {each.state for each in self.findings}
        if State.FAILS in states:
            return tr("CareSites does not fully work on this computer.")
        if State.UNCHECKED in states:
            return tr(
                "The check could not run here. CareSites may still work: try it with the sample data, and "
                "please report this text."
            )
        if State.LIMITED in states:
            return tr("CareSites works on this computer, with the limits below.")
        return tr("CareSites works on this computer.")

    @property
    def text(self) -> str:
        lines, said = [self.verdict, ""], set()
        for each in self.findings:
            lines.append(tr("{state}: {step}", state=each.state.value, step=_TITLES[each.step]))
            if each.detail and each.detail not in said:
                lines.append(f"    {without_personal_paths(each.detail)}")
                said.add(each.detail)
        return "\n".join([*lines, "", *_versions()])


def check_installation(feedback: QgsFeedback) -> CheckReport:
    """Raises `Cancelled`. Only waiting happens in this process."""
    findings = []
    for finding in _findings(feedback):
        findings.append(finding)
        feedback.setProgress(100 * len(findings) / len(_TITLES))
    return CheckReport(tuple(findings))


def _findings(feedback: QgsFeedback) -> Iterator[Finding]:
    if problem := library_problem():
        yield Finding("libraries", State.FAILS, problem)
        yield from (Finding(step, State.UNCHECKED) for step in ("tools", *STEPS))
        return
    yield Finding("libraries", State.WORKS)
    left_out = QgsApplication.processingRegistry().providerById("caresites").warningMessage()
    yield Finding("tools", State.FAILS if left_out else State.WORKS, left_out)
    yield from run_steps(list(STEPS), feedback)


def without_personal_paths(text: str) -> str:
    """Of each path only the file's name is left."""
    for home in {str(Path.home()), Path.home().as_posix(), repr(str(Path.home()))[1:-1]}:
        if len(Path(home).parts) > 1:
            text = re.sub(re.escape(home), "…", text, flags=re.IGNORECASE)
    return _FOLDERS.sub("…/", text)


def _versions() -> list[str]:
    from osgeo import gdal

    plugin = configparser.ConfigParser()
    plugin.read(PLUGIN_FOLDER / "metadata.txt", encoding="utf-8")
    return [
        f"CareSites {plugin['general']['version']}, QGIS {Qgis.QGIS_VERSION}, Qt {qVersion()}",
        f"{QSysInfo.prettyProductName()}, {QSysInfo.buildCpuArchitecture()}",
        ", ".join(["Python " + platform.python_version(), *map(_version, ("NumPy", "SciPy", "Matplotlib"))]),
        f"GDAL {gdal.__version__}, PROJ {QgsProjUtils.projVersionMajor()}",
    ]


def _version(library: str) -> str:
    """That of the loaded copy, or else of the installed one."""
    try:
        loaded = getattr(sys.modules.get(library.lower()), "__version__", None)
        return f"{library} {loaded or metadata.version(library.lower())}"
    except metadata.PackageNotFoundError:
        return tr("{library} not found", library=library)
