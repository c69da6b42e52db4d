"""One editor for each type of Processing parameter, made from the parameter's definition."""

from __future__ import annotations

import math
from typing import Any

from qgis.core import QgsMapLayer, QgsProject, QgsRasterLayer, QgsVectorLayer
from qgis.gui import (
    QgsAuthConfigSelect,
    QgsCheckableComboBox,
    QgsExpressionLineEdit,
    QgsFieldComboBox,
    QgsFileWidget,
    QgsMapLayerComboBox,
)
from qgis.PyQt.QtCore import QEvent, QObject, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QAbstractItemView, QCheckBox, QComboBox, QLineEdit, QSizePolicy, QWidget

from ...algorithms.define import Definition
from ...core.base.notice import tr
from ...gis.base import compat
from .. import look
from ..numbers import editable, read_number
from ..scenarios.layers import is_result

_GEOMETRIES = {
    compat.POINT_LAYER: compat.POINT_GEOMETRY,
    compat.LINE_LAYER: compat.LINE_GEOMETRY,
    compat.POLYGON_LAYER: compat.POLYGON_GEOMETRY,
}


class Editor(QWidget):
    """A value of None is one that is not given. `control` takes the keyboard focus."""

    changed = pyqtSignal()
    wide = False
    unit: look.Text

    def __init__(self, definition: Definition, control: QWidget, *beside: QWidget | None) -> None:
        super().__init__()
        self.definition, self.control = definition, control
        control.setAccessibleName(definition.description())
        look.row(control, *beside, on=self)

    def value(self) -> Any:
        raise NotImplementedError

    def set_value(self, value: Any) -> None:
        raise NotImplementedError

    def set_layer(self, layer: QgsVectorLayer | None) -> None:
        """Hook: the layer that the parameter belongs to is another."""


class _WheelGuard(QObject):
    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() != QEvent.Type.Wheel:
            return False
        event.ignore()
        return True


class _WideList(QObject):
    def eventFilter(self, view: QAbstractItemView, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Show:
            screen, popup = view.screen().availableGeometry(), view.window()
            width = min(
                view.sizeHintForColumn(0) + 2 * view.verticalScrollBar().sizeHint().width(), screen.width()
            )
            if width > popup.width():
                popup.setGeometry(min(popup.x(), screen.right() - width), popup.y(), width, popup.height())
        return False


def calm(combo: QComboBox) -> QComboBox:
    """A combo box that scrolling the form does not change. Long names widen only its list."""
    combo.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    combo.setMinimumContentsLength(5)
    combo.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
    combo.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
    combo.installEventFilter(_WheelGuard(combo))
    combo.view().installEventFilter(_WideList(combo))
    return combo


class LayerEditor(Editor):
    def __init__(self, definition: Definition) -> None:
        super().__init__(definition, calm(QgsMapLayerComboBox()))
        self.control.setAllowEmptyLayer(True)
        self._leave_out_unsuitable()
        self.control.setLayer(None)
        QgsProject.instance().layersAdded.connect(self._leave_out_unsuitable)
        QgsProject.instance().layersRemoved.connect(self._leave_out_unsuitable)
        QgsProject.instance().layersWillBeRemoved["QStringList"].connect(self._let_go)
        self._chosen: str | None = None
        self.control.layerChanged.connect(self._note_choice)

    def value(self) -> str | None:
        layer = self.control.currentLayer()
        return None if layer is None else str(layer.id())

    def set_value(self, value: Any) -> None:
        self.control.setLayer(QgsProject.instance().mapLayer(value or ""))

    def _note_choice(self) -> None:
        """QGIS's picker also signals when its list changes, which must not undo the choice of fields."""
        if self._chosen != self.value():
            self._chosen = self.value()
            self.changed.emit()

    def _let_go(self, layer_ids: list[str]) -> None:
        """QGIS's picker would move on to a neighbouring layer, and the plan would silently use that."""
        if self._chosen in layer_ids:
            self.control.setLayer(None)

    def _leave_out_unsuitable(self) -> None:
        layers = QgsProject.instance().mapLayers().values()
        self.control.setExceptedLayerList([layer for layer in layers if not self._suits(layer)])

    def _suits(self, layer: QgsMapLayer) -> bool:
        takes_rasters = self.definition.type() == "raster"
        if isinstance(layer, QgsRasterLayer):
            return layer.providerType() == "gdal" and (takes_rasters or self.definition.name() == "DEMAND")
        if takes_rasters or not isinstance(layer, QgsVectorLayer) or is_result(layer):
            return False
        wanted = [_GEOMETRIES[kind] for kind in self.definition.dataTypes() if kind in _GEOMETRIES]
        return not wanted or layer.geometryType() in wanted


class FieldEditor(Editor):
    def __init__(self, definition: Definition) -> None:
        super().__init__(definition, calm(QgsFieldComboBox()))
        self.control.setAllowEmptyFieldName(True)
        self.control.fieldChanged.connect(self.changed)

    def value(self) -> str | None:
        return self.control.currentField() or None

    def set_value(self, value: Any) -> None:
        self.control.setField(value or "")

    def set_layer(self, layer: QgsVectorLayer | None) -> None:
        self.control.setLayer(layer)
        self.control.setField("")
        self.setEnabled(layer is not None)


class FieldsEditor(Editor):
    def __init__(self, definition: Definition) -> None:
        super().__init__(definition, calm(QgsCheckableComboBox()))
        self.control.model().dataChanged.connect(self.changed)

    def value(self) -> list[str] | None:
        return list(self.control.checkedItems()) or None

    def set_value(self, value: Any) -> None:
        self.control.deselectAllOptions()
        self.control.setCheckedItems(value.split(";") if isinstance(value, str) else list(value or ()))
        self.control.setEditText(", ".join(self.control.checkedItems()))

    def set_layer(self, layer: QgsVectorLayer | None) -> None:
        self.control.clear()
        self.control.addItems([] if layer is None else layer.fields().names())
        self.set_value(None)
        self.setEnabled(layer is not None)


class FormulaEditor(Editor):
    def __init__(self, definition: Definition) -> None:
        super().__init__(definition, QgsExpressionLineEdit())
        self.control.setExpressionDialogTitle(definition.description())
        self.control.expressionChanged.connect(self.changed)

    def value(self) -> str | None:
        return self.control.expression().strip() or None

    def set_value(self, value: Any) -> None:
        self.control.setExpression(value or "")

    def set_layer(self, layer: QgsVectorLayer | None) -> None:
        self.control.setLayer(layer)
        self.setEnabled(layer is not None)


class NumberEditor(Editor):
    """Text that is no number gives NaN."""

    def __init__(self, definition: Definition) -> None:
        self.unit = look.hint()
        super().__init__(definition, QLineEdit(), self.unit, None)
        self.layout().setStretch(1, 100)
        self.control.setFixedWidth(self.fontMetrics().horizontalAdvance("0" * 10))
        self.control.setAlignment(Qt.AlignmentFlag.AlignRight)
        self.control.setPlaceholderText(self._text(definition.defaultValue()))
        self.control.textChanged.connect(self.changed)

    def value(self) -> float | None:
        text = self.control.text().strip()
        return read_number(text) if text else None

    def set_value(self, value: Any) -> None:
        self.control.setText(self._text(value))
        self.control.setCursorPosition(0)

    def _text(self, value: Any) -> str:
        return "" if compat.plain(value) is None or math.isnan(value) else editable(value)


class ChoiceEditor(Editor):
    def __init__(self, definition: Definition) -> None:
        super().__init__(definition, calm(QComboBox()))
        self.control.addItems(definition.options())
        self.control.currentIndexChanged.connect(self.changed)

    def value(self) -> int | None:
        return None if self.control.currentIndex() < 0 else int(self.control.currentIndex())

    def set_value(self, value: Any) -> None:
        self.control.setCurrentIndex(int(value or 0))


class SwitchEditor(Editor):
    def __init__(self, definition: Definition) -> None:
        super().__init__(definition, QCheckBox(tr("Yes")))
        self.control.toggled.connect(self.changed)

    def value(self) -> bool:
        return bool(self.control.isChecked())

    def set_value(self, value: Any) -> None:
        self.control.setChecked(bool(value))


class TextEditor(Editor):
    def __init__(self, definition: Definition) -> None:
        super().__init__(definition, QLineEdit())
        self.control.textChanged.connect(self.changed)

    def value(self) -> str | None:
        return self.control.text().strip() or None

    def set_value(self, value: Any) -> None:
        self.control.setText(value or "")


class FilesEditor(Editor):
    def __init__(self, definition: Definition) -> None:
        super().__init__(definition, QgsFileWidget())
        self.control.setStorageMode(QgsFileWidget.StorageMode.GetMultipleFiles)
        self.control.setFilter(tr("Timetables (*.zip *.txt)"))
        self.control.setFocusProxy(self.control.lineEdit())
        self.control.lineEdit().setAccessibleName(definition.description())
        self.control.fileChanged.connect(self.changed)

    def value(self) -> list[str] | None:
        return [
            each for each in QgsFileWidget.splitFilePaths(self.control.filePath().strip()) if each
        ] or None

    def set_value(self, value: Any) -> None:
        paths = value.split(";") if isinstance(value, str) else list(value or ())
        self.control.setFilePath(
            " ".join(f'"{each}"' for each in paths) if len(paths) > 1 else "".join(paths)
        )


class KeyEditor(Editor):
    """Its value is the id of an entry in QGIS's authentication manager, never the key."""

    wide = True

    def __init__(self, definition: Definition) -> None:
        super().__init__(definition, QgsAuthConfigSelect())
        for combo in self.control.findChildren(QComboBox):
            calm(combo)
        self.control.selectedConfigIdChanged.connect(self.changed)

    def value(self) -> str | None:
        return self.control.configId() or None

    def set_value(self, value: Any) -> None:
        self.control.setConfigId(value or "")
