"""caresites:check. It must load, and say what is wrong, where NumPy or SciPy does not."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputBoolean,
    QgsProcessingOutputString,
)

from ..core.base.errors import Cancelled
from ..gis.base.assets import tr
from .checking.report import check_installation
from .entry import Entry, Group


class Check(Entry):
    tool_id = "check"
    tool_group = Group.HELP

    def displayName(self) -> str:
        return tr("Check this installation")

    def shortHelpString(self) -> str:
        return tr(
            "Runs a small case with a known answer through reading, one-way roads, the search, the proof and "
            "writing, and says what works on this computer. It takes a few seconds, uses none of your data "
            "and sends nothing anywhere.\n"
            "<b>Example:</b> run it after you install or update QGIS. If something fails, paste the log's "
            "report into a bug report. The report has versions, and no names of your folders."
        )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        self.addOutput(QgsProcessingOutputBoolean("PASSED", tr("Nothing failed")))
        self.addOutput(QgsProcessingOutputString("REPORT", tr("Report")))

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        feedback = feedback or QgsProcessingFeedback()
        try:
            report = check_installation(feedback)
        except Cancelled as error:
            raise QgsProcessingException(str(error)) from None
        for line in report.text.splitlines():
            feedback.pushInfo(line)
        if not report.passed:
            feedback.pushWarning(report.verdict)
        return {"PASSED": report.passed, "REPORT": report.text}
