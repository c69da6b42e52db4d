"""Pages that are filled from the top down."""

from __future__ import annotations

from qgis.core import (
    QgsFillSymbol,
    QgsLayoutItem,
    QgsLayoutItemPage,
    QgsLayoutItemShape,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsPrintLayout,
)

from ....core.presenting.report.paper import PageSize
from .lettering import Lettering, words_of

# The text is as wide on either size of page, and is centred.
TOP_MM, WIDTH_MM, _FOOT_MM = 14.0, 178.0, 17.0


class Pages:
    """`y` is the top of the free part of the last page, and `bottom` its end, in mm."""

    def __init__(self, layout: QgsPrintLayout, size: PageSize) -> None:
        self.layout, self.page, self.y, self._size = layout, -1, 0.0, size.value
        self.bottom = self._size[1] - _FOOT_MM
        self.turn()

    @property
    def room(self) -> float:
        return self.bottom - self.y

    def turn(self) -> None:
        page = QgsLayoutItemPage(self.layout)
        page.setPageSize(QgsLayoutSize(*self._size))
        self.layout.pageCollection().addPage(page)
        self.page, self.y = self.page + 1, TOP_MM

    def make_room(self, height: float) -> None:
        if height > self.room and self.y > TOP_MM:
            self.turn()

    def put(self, item: QgsLayoutItem, x: float, y: float, size: tuple[float, float] | None = None) -> None:
        """`x` is from the left margin."""
        if item.scene() is None:
            self.layout.addLayoutItem(item)
        if size is not None:
            item.attemptResize(QgsLayoutSize(*size))
        item.attemptMove(QgsLayoutPoint((self._size[0] - WIDTH_MM) / 2 + x, y), page=self.page)

    def box(self, colour: str, x: float, y: float, size: tuple[float, float]) -> None:
        shape = QgsLayoutItemShape(self.layout)
        shape.setShapeType(QgsLayoutItemShape.Shape.Rectangle)
        shape.setSymbol(QgsFillSymbol.createSimple({"color": colour, "outline_style": "no"}))
        self.put(shape, x, y, size)

    def write(self, text: str, lettering: Lettering, indent: float = 0.0) -> float:
        """A paragraph, on a new page if need be. Returns its height."""
        width = WIDTH_MM - indent
        lines = lettering.wrapped(text, width)
        height = len(lines) * lettering.line_mm
        self.make_room(height)
        if any(lettering.width_mm(word) > width for word in words_of(text)):
            text = "\n".join(lines)
        self.put(lettering.label(self.layout, " ".join(text.split(" "))), indent, self.y, (width, height + 1))
        self.y += height
        return height
