"""Ask in which futures to test a plan, and how many options to look for."""

from __future__ import annotations

import math
import re

from qgis.core import QgsExpression, QgsProject, QgsVectorLayer
from qgis.gui import QgsFieldComboBox
from qgis.PyQt.QtWidgets import QCheckBox, QDialog, QDialogButtonBox, QFormLayout, QSpinBox, QWidget

from ...core.analyses.options.appraisal import Brief
from ...core.base.notice import tr
from ...core.base.words import bracketed
from .. import look
from ..scenarios.scenario import Asked, Scenario

# Options that share more than this of what they change are the same proposal to a board.
_SHARED = 2 / 3


class FuturesChoice(QDialog):
    def __init__(self, scenario: Scenario, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Test this plan"))
        given, sites = scenario.settings.parameters, scenario.summary.sites
        layer = QgsProject.instance().mapLayer(given.get("DEMAND", ""))
        self.projected = QgsFieldComboBox()
        self.projected.setAllowEmptyFieldName(True)
        formula = given.get("CLIENTS_FORMULA") or given.get("POPULATION", "")
        if isinstance(layer, QgsVectorLayer):
            self.projected.setLayer(layer)
            formula = QgsExpression.quotedColumnRef(formula) if formula in layer.fields().names() else formula
        self.projected.setCurrentIndex(0)
        self._formula = formula
        self._usual = {
            tr("Uptake a fifth lower"): (f"{bracketed(formula)} * 0.8", ""),
            tr("Uptake a fifth higher"): (f"{bracketed(formula)} * 1.2", ""),
            tr("Travel a fifth slower"): ("", "1.2"),
        }
        self.futures = {name: QCheckBox(name) for name in self._usual}
        for each in self.futures.values():
            each.setChecked(True)
        self.count, self.difference = QSpinBox(), QSpinBox()
        self.count.setRange(1, 9)
        self.count.setValue(Brief.count)
        opened = sum(each.is_open and not each.open_today and not each.required for each in sites)
        closed = sum(bool(each.open_today) and not each.is_open for each in sites)
        self.difference.setRange(1, max(opened + closed, 1))
        self.difference.setValue(math.ceil((opened + closed) * (1 - _SHARED) - 1e-9))
        self._searches, form = scenario.settings.tool == "locate", QFormLayout()
        is_scaled = len(QgsExpression(self._formula).referencedColumns()) == 1
        form.addRow(tr("Projected population") if is_scaled else tr("Projected clients"), self.projected)
        if self._searches:
            form.addRow(tr("Options to find"), self.count)
            form.addRow(tr("Sites in which they differ, at least"), self.difference)
        buttons = QDialogButtonBox(
            QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel
        )
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        look.column(
            look.heading(tr("In these futures")), *self.futures.values(), form, buttons, on=self, margin=12
        )

    @property
    def asked(self) -> Asked:
        futures = [(name, *row) for name, row in self._usual.items() if self.futures[name].isChecked()]
        if field := self.projected.currentField():
            futures.append((tr("Projected population"), with_field(self._formula, field), ""))
        return Asked(tuple(futures), self.count.value() if self._searches else 0, self.difference.value())


def with_field(formula: str, field: str) -> str:
    """The field takes the place of a formula's only one, so that its uptake stays. Else it is the clients."""
    names, new = QgsExpression(formula).referencedColumns(), QgsExpression.quotedColumnRef(field)
    if len(names) != 1:
        return new
    (name,) = names
    quoted, bare = re.escape(QgsExpression.quotedColumnRef(name)), re.escape(name)
    old = rf"""('(?:[^']|'')*')|{quoted}|(?<![\w"@$]){bare}(?![\w"(])"""
    return re.sub(old, lambda found: found[1] or new, formula)
