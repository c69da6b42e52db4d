"""Pick sites by the values of a field, by the selection on the map, or by any expression."""

from __future__ import annotations

import re
from typing import Any

from qgis.core import QgsApplication, QgsExpression, QgsVectorLayer
from qgis.gui import QgsCheckableComboBox, QgsExpressionLineEdit, QgsFieldComboBox
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QMenu, QToolButton

from ...algorithms.define import Definition
from ...core.base.notice import tr
from ...gis.base.compat import plain
from .. import look
from ..stamps import QUICK_FEATURES
from .editors import Editor, calm

_MOST_VALUES = 1000
_KINDS = re.compile(r"status|type|kind|categ|class|level|amenity", re.IGNORECASE)
_MOST_KINDS = 20


def values_expression(field: str, values: list[Any]) -> str:
    """It avoids IN, which takes the text '01' for '1'."""
    name, quoted = QgsExpression.quotedColumnRef(field), [QgsExpression.quotedValue(each) for each in values]
    if len(values) > 1:
        return f"array_contains(array({', '.join(quoted)}), {name})"
    return f"{name} = {quoted[0]}" if values else ""


def field_values(layer: QgsVectorLayer, field: str, most: int = _MOST_VALUES) -> list[Any]:
    index = layer.fields().lookupField(field)
    found = [] if index < 0 else [plain(each) for each in layer.uniqueValues(index, most)]
    usable = [each for each in found if isinstance(each, (str, int, float))]
    return sorted(usable, key=lambda each: (isinstance(each, str), each))


def _field_of_kinds(layer: QgsVectorLayer | None) -> str:
    """The field that sorts the sites into the fewest kinds, by which they are likeliest to be picked."""
    if layer is None or layer.featureCount() > QUICK_FEATURES:
        return ""
    kinds = {
        name: len(field_values(layer, name, _MOST_KINDS))
        for name in layer.fields().names()
        if _KINDS.search(name)
    }
    return min((name for name in kinds if 1 < kinds[name] < _MOST_KINDS), key=kinds.__getitem__, default="")


class SiteFilter(Editor):
    """An expression that the two pickers cannot show appears as text."""

    def __init__(self, definition: Definition) -> None:
        self.field, self.values = calm(QgsFieldComboBox()), calm(QgsCheckableComboBox())
        self.expression, self._more = QgsExpressionLineEdit(), QToolButton()
        super().__init__(definition, self.field, self.values, self.expression, self._more)
        self._layer: QgsVectorLayer | None = None
        self._held: list[Any] = []
        self.field.setAllowEmptyFieldName(True)
        self.values.setDefaultText(tr("Tick values…"))
        self.values.setAccessibleName(tr("Values of the field"))
        self.expression.setExpressionDialogTitle(definition.description())
        self._add_menu()
        self._show_text(False)
        self.field.fieldChanged.connect(self._list_values)
        self.values.model().dataChanged.connect(self.changed)
        self.expression.expressionChanged.connect(self.changed)

    def _add_menu(self) -> None:
        menu = self.menu = QMenu(self)
        menu.addAction(tr("By the values of a field"), lambda: self.set_value(None))
        self.from_selection = menu.addAction(tr("The sites selected on the map"), self._take_selection)
        menu.addAction(tr("Every site of the layer"), lambda: self._set_text("true"))
        menu.addAction(tr("By an expression"), lambda: self._set_text(self.value() or ""))
        menu.aboutToShow.connect(
            lambda: self.from_selection.setEnabled(
                self._layer.selectedFeatureCount() > 0 if self._layer else False
            )
        )
        self._more.setMenu(menu)
        self._more.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        self._more.setIcon(QgsApplication.getThemeIcon("/mActionFilter2.svg"))
        self._more.setAccessibleName(tr("Other ways to pick sites"))
        self._more.setToolTip(look.tooltip(self._more.accessibleName()))

    def value(self) -> str | None:
        if not self.expression.isHidden():
            return self.expression.expression().strip() or None
        checked = Qt.CheckState.Checked
        ticked = [each for row, each in enumerate(self._held) if self.values.itemCheckState(row) == checked]
        return values_expression(self.field.currentField(), ticked) or None

    def set_value(self, value: Any) -> None:
        self._show_text(False)
        columns = QgsExpression(value or "").referencedColumns()
        self.field.setField(next(iter(columns)) if len(columns) == 1 else _field_of_kinds(self._layer))
        self._list_values()
        for row, each in enumerate(self._held if value else ()):
            quoted = QgsExpression.quotedValue(each)
            if value.endswith(f"= {quoted}") or any(f"{a}{quoted}{b}" in value for a in "( " for b in ",)"):
                self.values.setItemCheckState(row, Qt.CheckState.Checked)
        self.values.setEditText(", ".join(self.values.checkedItems()) or self.values.defaultText())
        if self.value() != (value or None):
            self._set_text(value)

    def set_layer(self, layer: QgsVectorLayer | None) -> None:
        """The choice stays if the new layer has its fields. One made by feature ids cannot."""
        value, self._layer = self.value(), layer
        self.field.setLayer(layer)
        self.expression.setLayer(layer)
        columns = QgsExpression(value or "").referencedColumns()
        fits = layer is not None and columns and columns <= set(layer.fields().names())
        self.set_value(value if fits else None)
        self.setEnabled(layer is not None)

    def _list_values(self) -> None:
        self._held = []
        self.values.clear()
        if self._layer is not None:
            self._held = field_values(self._layer, self.field.currentField())
        self.values.addItems([str(each) for each in self._held])
        self.values.deselectAllOptions()
        self.values.setEditText(self.values.defaultText())
        self.values.setEnabled(bool(self._held))
        self.changed.emit()

    def _take_selection(self) -> None:
        if self._layer is not None:
            self._set_text(f"$id IN ({', '.join(map(str, sorted(self._layer.selectedFeatureIds())))})")

    def _set_text(self, text: str) -> None:
        self._show_text(True)
        self.expression.setExpression(text)
        self.changed.emit()

    def _show_text(self, shown: bool) -> None:
        self.expression.setVisible(shown)
        self.field.setVisible(not shown)
        self.values.setVisible(not shown)
        self.control = self.expression if shown else self.field
