"""Ask what kind of report to make, under what title, and whether it is about several plans."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QLocale
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QLineEdit,
    QRadioButton,
    QWidget,
)

from ...algorithms.paper import page_sizes
from ...core.base.languages import TONGUES
from ...core.base.notice import spoken, tr
from ...core.presenting.report.paper import PageSize, Paper
from ...gis.reading.place_names import NAME_FIELDS
from ...gis.reading.snapshot import LayerSnapshot
from .. import look
from ..scenarios.scenario import Scenario

LAYOUT = "layout"
_LETTER_COUNTRIES = ("US", "CA", "MX", "PH", "CL", "CO", "VE", "CR", "GT", "PA", "DO", "SV", "NI")


class ReportChoice(QDialog):
    def __init__(self, scenario: Scenario, ticked: Sequence[Scenario], parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Report"))
        self._compared = [scenario, *(each for each in ticked if each.id != scenario.id)]
        self.title, self.beside = QLineEdit(), QCheckBox(tr("Beside the plans that are ticked under Compare"))
        if scenario.test is not None and scenario.settings.is_main_model:
            self.beside.setText(tr("As an options paper, with the options and futures of its test"))
            self.beside.setChecked(True)
        self.title.setPlaceholderText(tr("Empty says what the plan does"))
        self.kinds = {
            "pdf": QRadioButton(tr("A board paper (PDF)")),
            LAYOUT: QRadioButton(tr("The board paper as a print layout, to edit in QGIS")),
            "html": QRadioButton(tr("A web page, with a technical appendix (HTML)")),
            "xlsx": QRadioButton(tr("The tables as a workbook (Excel)")),
        }
        self.kinds["pdf"].setChecked(True)
        self.buttons = QDialogButtonBox(
            QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel
        )
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)
        comparing = [self.beside] if scenario.test is not None or len(self._compared) > 1 else []
        self.author, self.recommendation, self.credits = QLineEdit(), QLineEdit(), QLineEdit()
        for blank in (self.author, self.recommendation):
            blank.setPlaceholderText(tr("Empty leaves a place for it"))
        self.page_size, self.towns = QComboBox(), QComboBox()
        self.page_size.addItems(page_sizes())
        self.page_size.setCurrentIndex(int(QLocale().name().partition("_")[2] in _LETTER_COUNTRIES))
        self.language = QComboBox()
        for code, tongue in TONGUES.items():
            self.language.addItem(tongue.name, code)
        self.language.setCurrentIndex(self.language.findData(spoken().code))
        self.towns.addItem(tr("The roads' .pbf file, if any"))
        for layer in QgsProject.instance().layerTreeRoot().layerOrder():
            if isinstance(layer, QgsVectorLayer) and any(
                layer.fields().lookupField(n) >= 0 for n in NAME_FIELDS
            ):
                self.towns.addItem(layer.name(), layer.id())
        about = QFormLayout()
        about.addRow(tr("Title"), self.title)
        about.addRow(tr("Author"), self.author)
        about.addRow(tr("Recommendation"), self.recommendation)
        about.addRow(tr("Credits for the data"), self.credits)
        about.addRow(tr("Town names from"), self.towns)
        about.addRow(tr("Page size"), self.page_size)
        about.addRow(tr("Language"), self.language)
        parts = [
            about,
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
    def paper(self) -> Paper:
        size = list(PageSize)[self.page_size.currentIndex()]
        title, author, advice, credits = (
            each.text() for each in (self.title, self.author, self.recommendation, self.credits)
        )
        return Paper(title, author, advice, credits, size, self.language.currentData())

    @property
    def places(self) -> LayerSnapshot | None:
        layer = QgsProject.instance().mapLayer(self.towns.currentData() or "")
        return None if layer is None else LayerSnapshot.of(layer)

    @property
    def compared(self) -> list[Scenario]:
        return self._compared if self.beside.isChecked() else []
