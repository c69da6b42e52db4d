"""The window of "Check this installation". It must load without NumPy and SciPy."""

from __future__ import annotations

from concurrent.futures import ThreadPoolExecutor

from qgis.core import QgsFeedback
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import (
    QApplication,
    QDialog,
    QDialogButtonBox,
    QPlainTextEdit,
    QProgressBar,
    QVBoxLayout,
    QWidget,
)

from ..algorithms.checking.report import check_installation
from ..core.base.notice import tr

_POLL_MS = 100


class CheckWindow(QDialog):
    """The check starts at once, and closing the window ends it."""

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Check this installation of CareSites"))
        self.text = QPlainTextEdit(tr("Running a small case with a known answer…"))
        self.text.setReadOnly(True)
        self._progress = QProgressBar()
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        buttons.rejected.connect(self.reject)
        self.copy = buttons.addButton(tr("Copy for a bug report"), QDialogButtonBox.ButtonRole.ActionRole)
        self.copy.setEnabled(False)
        self.copy.clicked.connect(lambda: QApplication.clipboard().setText(self.text.toPlainText()))
        layout = QVBoxLayout(self)
        for widget in (self.text, self._progress, buttons):
            layout.addWidget(widget)
        self.resize(self.fontMetrics().averageCharWidth() * 90, self.fontMetrics().lineSpacing() * 26)

        self._feedback, self._pool = QgsFeedback(), ThreadPoolExecutor(max_workers=1)
        self._report = self._pool.submit(check_installation, self._feedback)
        self._poll = QTimer(self)
        self._poll.timeout.connect(self._show)
        self._poll.start(_POLL_MS)

    def done(self, result: int) -> None:
        self._poll.stop()
        self._feedback.cancel()
        self._pool.shutdown()
        super().done(result)

    def _show(self) -> None:
        self._progress.setValue(round(self._feedback.progress()))
        if self._report.done():
            self._poll.stop()
            self._progress.hide()
            self.text.setPlainText(self._report.result().text)
            self.copy.setEnabled(True)
