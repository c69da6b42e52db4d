"""What every tool does the same way: snapshot the inputs, work off the main thread, write safely."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any, ClassVar

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputDefinition,
)

from ..core.base.errors import CareSitesError
from ..core.base.limits import OUT_OF_MEMORY
from ..core.base.monitor import Monitor
from ..gis.base.assets import tr
from ..gis.base.table import Table
from ..gis.outputs.tool_results import Products
from ..gis.outputs.writing.targets import Target
from .define import Definition
from .delivery import Delivery
from .entry import Entry, Group
from .loading import refresh
from .values import Values, checkable

__all__ = ["FeedbackMonitor", "Group", "Tool", "Work"]

Work = Callable[[Monitor], Products]


class FeedbackMonitor(Monitor):
    def __init__(self, feedback: QgsProcessingFeedback) -> None:
        super().__init__()
        self._feedback = feedback

    def cancelled(self) -> bool:
        return bool(self._feedback.isCanceled())

    def info(self, message: str) -> None:
        self._feedback.pushInfo(message)

    def show_warning(self, message: str) -> None:
        self._feedback.pushWarning(message)

    def show_stage(self, title: str) -> None:
        self._feedback.setProgressText(title)

    def show_progress(self, fraction: float) -> None:
        self._feedback.setProgress(100 * fraction)


class Tool(Entry):
    # The tool's own expressions on the sites, whose matches become `Study.marks`.
    site_marks: ClassVar[tuple[str, ...]] = ()

    def definitions(self) -> list[Definition]:
        """The parameters, output layers and output files."""
        raise NotImplementedError

    def value_outputs(self) -> list[QgsProcessingOutputDefinition]:
        """The numbers and strings that later steps of a model can use."""
        return []

    def plan_work(self, values: Values) -> Work:
        """Read the parameters on the main thread, and return the work for another.

        The work must not use `values`, a layer or the project.
        """
        raise NotImplementedError

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        for definition in self.definitions():
            self.addParameter(definition)
        for output in self.value_outputs():
            self.addOutput(output)

    def checkParameterValues(
        self, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> tuple[bool, str]:
        checked = checkable(self, parameters)
        accepted, complaint = super().checkParameterValues(checked, context)
        return accepted, complaint

    def prepareAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> bool:
        # QGIS only logs an error raised here, and its caller sees "Unable to execute algorithm".
        self._refusal: CareSitesError | None = None
        self._written: list[tuple[Target, Table]] = []
        try:
            values = Values(self, parameters, context)
            self._work = self.plan_work(values)
            self._delivery = Delivery(values)
        except CareSitesError as error:
            self._refusal = error
        return True

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        monitor = FeedbackMonitor(feedback or QgsProcessingFeedback())
        with _plain_errors():
            if self._refusal is not None:
                raise self._refusal
            try:
                with monitor.stage(0.0, 0.9):
                    products = self._work(monitor)
                with monitor.stage(0.9, 1.0, tr("Writing the results")):
                    results = self._delivery.deliver(products, context, monitor)
                self._written = self._delivery.written
                return results
            finally:
                del self._work, self._delivery  # their snapshots hold the input files open

    def postProcessAlgorithm(
        self, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        refresh(self._written, context.project())
        self._written = []
        return {}  # keeps the results of processAlgorithm


@contextmanager
def _plain_errors() -> Iterator[None]:
    try:
        yield
    except CareSitesError as error:
        raise QgsProcessingException(str(error)) from None
    except MemoryError:
        raise QgsProcessingException(str(OUT_OF_MEMORY)) from None
