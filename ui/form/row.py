"""One parameter in the form."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QWidget

from ...algorithms.define import Definition, tip_of
from .. import look
from ..settings import in_form_words
from . import editors
from .checks import Remark
from .class_speeds import ClassSpeedsEditor
from .outline import picks_sites
from .site_filter import SiteFilter

_EDITORS = {
    "source": editors.LayerEditor,
    "raster": editors.LayerEditor,
    "field": editors.FieldEditor,
    "expression": editors.FormulaEditor,
    "number": editors.NumberEditor,
    "enum": editors.ChoiceEditor,
    "boolean": editors.SwitchEditor,
    "string": editors.TextEditor,
    "multilayer": editors.FilesEditor,
    "matrix": ClassSpeedsEditor,
    "authcfg": editors.KeyEditor,
}
LABEL_LETTERS = 20


def _editor(definition: Definition) -> editors.Editor:
    if picks_sites(definition) and definition.name() != "SITES_FILTER":
        return SiteFilter(definition)
    if definition.type() == "field" and definition.allowMultiple():
        return editors.FieldsEditor(definition)
    return _EDITORS[definition.type()](definition)


class Row(QWidget):
    """A label and an editor, with room for a remark and for its `explanation`."""

    def __init__(self, definition: Definition, tool_id: str) -> None:
        super().__init__()
        self.editor, self.remark, self.label = _editor(definition), look.hint(), look.Text(" ")
        self.explanation = look.hint(in_form_words(tip_of(definition), tool_id))
        self.explanation.hide()
        self.label.setBuddy(self.editor.control)
        self.label.setText(definition.description().replace("&", "&&"))
        self.setToolTip(look.tooltip(str(in_form_words(definition.help(), tool_id))))
        self.line = (look.column if self.editor.wide else look.row)(self.label, self.editor)
        look.column(self.line, self.remark, self.explanation, on=self).setSpacing(1)
        if not self.editor.wide:
            self.label.setFixedWidth(self.fontMetrics().horizontalAdvance("n" * LABEL_LETTERS))
            self.remark.setContentsMargins(self.label.width() + 6, 0, 0, 0)

    def show_remark(self, remark: Remark | None) -> None:
        self.remark.say("" if remark is None else remark.text, None if remark is None else remark.tone)
