"""Ask what kind of report to make, under what title, and beside which other scenarios."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QLineEdit,
    QListWidget,
    QListWidgetItem,
    QRadioButton,
    QWidget,
)

from ...gis.base.assets import tr
from .. import look
from ..scenarios.scenario import Scenario

LAYOUT = "layout"


class ReportChoice(QDialog):
    def __init__(self, others: Sequence[Scenario], parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Report"))
        self._others = others
        self.title, self.beside = QLineEdit(), QListWidget()
        self.title.setPlaceholderText(tr("Empty says what the plan does"))
        self.kinds = {
            "pdf": QRadioButton(tr("A board paper (PDF)")),
            LAYOUT: QRadioButton(tr("The board paper as a print layout, to edit in QGIS")),
            "html": QRadioButton(tr("A web page, with a technical appendix (HTML)")),
            "xlsx": QRadioButton(tr("The tables as a workbook (Excel)")),
        }
        self.kinds["pdf"].setChecked(True)
        self.beside.setWordWrap(True)
        self.beside.setMaximumHeight(7 * self.fontMetrics().lineSpacing())
        for each in others:
            QListWidgetItem(each.name, self.beside).setCheckState(Qt.CheckState.Unchecked)
        self.buttons = QDialogButtonBox(
            QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel
        )
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)
        comparing = [look.heading(tr("Compare it with")), self.beside] if others else []
        parts = [
            look.heading(tr("Title")),
            self.title,
            look.heading(tr("Make")),
            *self.kinds.values(),
            *comparing,
        ]
        look.column(*parts, self.buttons, on=self, margin=12)

    @property
    def kind(self) -> str:
        """`LAYOUT`, or the suffix of a file."""
        return next(kind for kind, choice in self.kinds.items() if choice.isChecked())

    @property
    def others(self) -> list[Scenario]:
        checked = Qt.CheckState.Checked
        return [
            each for row, each in enumerate(self._others) if self.beside.item(row).checkState() == checked
        ]
