"""The manual, in a window of its own. It ships with the plugin, so it needs no network."""

from __future__ import annotations

from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtGui import QImage, QTextDocument
from qgis.PyQt.QtWidgets import QDialog, QTextBrowser, QWidget

from ..gis.base.assets import PLUGIN_FOLDER, tr
from . import look

GUIDE = PLUGIN_FOLDER / "docs" / "guide"
_PICTURE_PIXELS = 720


class _Pages(QTextBrowser):
    def loadResource(self, kind: int, name: QUrl) -> object:
        """The manual's pictures are as wide as a screen."""
        found = super().loadResource(kind, name)
        if kind != QTextDocument.ResourceType.ImageResource or found is None:
            return found
        picture = QImage.fromData(found)
        width = min(picture.width(), _PICTURE_PIXELS)
        return picture.scaledToWidth(width, Qt.TransformationMode.SmoothTransformation)


class HelpWindow(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("CareSites help"))
        self.pages = _Pages()
        self.pages.setOpenExternalLinks(True)
        self.pages.document().setDocumentMargin(16)
        back = look.button(tr("Back"), self.pages.backward)
        back.setEnabled(False)
        self.pages.backwardAvailable.connect(back.setEnabled)
        tutorial = look.button(tr("Tutorial"), lambda: self.open("tutorial.md"))
        look.column(look.row(back, tutorial, None), self.pages, on=self, margin=6)
        self.resize(_PICTURE_PIXELS + 80, 600)

    def open(self, page: str) -> None:
        self.pages.setSource(QUrl.fromLocalFile(str(GUIDE / page)))
        self.show()
        self.raise_()
