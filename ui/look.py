"""The dialog's small parts. Their backgrounds are translucent, so that they suit any theme."""

from __future__ import annotations

import html
from collections.abc import Callable, Sequence
from enum import Enum

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor, QPalette
from qgis.PyQt.QtWidgets import (
    QApplication,
    QBoxLayout,
    QFrame,
    QGridLayout,
    QHBoxLayout,
    QLabel,
    QLayout,
    QPushButton,
    QScrollArea,
    QTabWidget,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from ..core.presenting import palette
from .numbers import Shown


class Tone(Enum):
    """The colour on a light background, and on a dark one."""

    TEXT = (palette.INK, "#e4e4e4")
    MUTED = ("#5c5c5c", "#adadad")
    ACCENT = (palette.PLAN, "#56b4e9")
    GOOD = ("#00704f", "#4fd1a5")
    WARNING = ("#9a5b00", "#f0b040")
    ERROR = ("#b81418", "#ff8a80")

    @property
    def colour(self) -> QColor:
        dark = QApplication.palette().color(QPalette.ColorRole.Window).lightness() < 128
        return QColor(self.value[dark])

    def wash(self, alpha: int = 30) -> str:
        return "rgba({}, {}, {}, {})".format(*self.colour.getRgb()[:3], alpha)


class Text(QLabel):
    """Wrapped plain text, so that a name from the data is never read as markup. Empty text takes no room."""

    def __init__(
        self,
        text: Shown = "",
        tone: Tone = Tone.TEXT,
        scale: float = 1.0,
        bold: bool = False,
    ) -> None:
        super().__init__()
        self.setText(text)
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setWordWrap(True)
        self.setMinimumWidth(1)
        size = QApplication.font().pointSizeF() * scale
        self._font = f"font-size: {size:.1f}pt; font-weight: {'bold' if bold else 'normal'};"
        self._tone: Tone | None = None
        self.set_tone(tone)
        if not text:
            self.hide()

    def setText(self, text: Shown) -> None:
        super().setText(str(text))

    def set_tone(self, tone: Tone) -> None:
        if tone is not self._tone:
            self._tone = tone
            self.setStyleSheet(f"QLabel {{ color: {tone.colour.name()}; background: none; {self._font} }}")

    def say(self, text: Shown, tone: Tone | None = None) -> None:
        self.setText(text)
        self.setVisible(bool(text))
        if tone is not None:
            self.set_tone(tone)


def label(text: Shown = "", tone: Tone = Tone.TEXT, bold: bool = False) -> Text:
    """Text on one line, which gets all the room that it needs."""
    made = Text(text, tone, bold=bold)
    made.setWordWrap(False)
    made.setMinimumWidth(0)
    return made


def hint(text: Shown = "") -> Text:
    return Text(text, Tone.MUTED, 0.92)


def heading(text: str) -> Text:
    made = Text(text, bold=True)
    made.setContentsMargins(0, 6, 0, 0)
    return made


def tooltip(text: str) -> str:
    """Qt wraps a tooltip only if it is markup."""
    return f"<p>{html.escape(text)}</p>"


class Card(QFrame):
    def __init__(self, tone: Tone = Tone.MUTED, alpha: int = 22) -> None:
        super().__init__()
        self.setObjectName("card")
        self.set_tone(tone, alpha)

    def set_tone(self, tone: Tone, alpha: int = 22) -> None:
        self.setStyleSheet(f"#card {{ background: {tone.wash(alpha)}; border: none; border-radius: 5px; }}")


def button(text: Shown, action: Callable[[], object], tip: str = "") -> QPushButton:
    made = QPushButton(str(text).replace("&", "&&"))
    made.setToolTip(tip and tooltip(tip))
    made.clicked.connect(lambda: action())
    return made


def main_button(text: str, action: Callable[[], object], tip: str = "") -> QPushButton:
    made = button(text, action, tip)
    made.setStyleSheet(
        f"QPushButton {{ background: {palette.PLAN}; color: white; font-weight: bold; padding: 4px 14px;"
        " border: 2px solid transparent; border-radius: 4px; }"
        "QPushButton:hover { background: #005f96; }"
        f"QPushButton:focus {{ border-color: {palette.FOCUS}; }}"
        f"QPushButton:disabled {{ background: {Tone.MUTED.wash(50)}; color: {Tone.MUTED.wash(200)}; }}"
    )
    return made


def link_button(text: str, action: Callable[[], object]) -> QToolButton:
    made = QToolButton()
    made.setText(text)
    made.setCursor(Qt.CursorShape.PointingHandCursor)
    made.setStyleSheet(
        f"QToolButton {{ color: {Tone.ACCENT.colour.name()}; background: none; padding: 1px;"
        " border: 1px solid transparent; border-radius: 3px; }"
        f"QToolButton:hover, QToolButton:focus {{ border-color: {Tone.ACCENT.wash(150)}; }}"
    )
    made.clicked.connect(lambda: action())
    return made


def column(*parts: QWidget | QLayout | None, on: QWidget | None = None, margin: int = 0) -> QVBoxLayout:
    """None stands for a stretch."""
    return _fill(QVBoxLayout(on) if on is not None else QVBoxLayout(), parts, margin)


def row(*parts: QWidget | QLayout | None, on: QWidget | None = None, margin: int = 0) -> QHBoxLayout:
    return _fill(QHBoxLayout(on) if on is not None else QHBoxLayout(), parts, margin)


def _fill(box: QBoxLayout, parts: tuple[QWidget | QLayout | None, ...], margin: int) -> QBoxLayout:
    box.setContentsMargins(margin, margin, margin, margin)
    box.setSpacing(6)
    for part in parts:
        if part is None:
            box.addStretch(1)
        elif isinstance(part, QLayout):
            box.addLayout(part)
        else:
            box.addWidget(part)
    return box


def table(rows: Sequence[Sequence[Shown]], headed: bool = False, strong: int = -1) -> QGridLayout:
    """Labels, each followed by its figures. The column `strong` is bold."""
    grid = QGridLayout()
    grid.setVerticalSpacing(2)
    grid.setHorizontalSpacing(12)
    grid.setColumnStretch(0, 1)
    for at, (name, *cells) in enumerate(rows):
        is_heading = headed and not at
        grid.addWidget(Text(name, bold=is_heading), at, 0)
        for place, cell in enumerate(cells, 1):
            shown = label(cell, Tone.MUTED) if is_heading else label(cell, bold=place == strong)
            grid.addWidget(shown, at, place, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignTop)
    return grid


def folded(title: str, *parts: QWidget | QLayout) -> QVBoxLayout:
    """A link that gives way to the parts."""

    def unfold() -> None:
        body.show()
        link.hide()

    body, link = QWidget(), link_button(f"▸ {title}", unfold)
    column(*parts, on=body)
    body.hide()
    return column(row(link, None), body)


def scrolling(content: QWidget | None = None) -> QScrollArea:
    area = QScrollArea()
    area.setWidgetResizable(True)
    area.setFrameShape(QFrame.Shape.NoFrame)
    area.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    if content is not None:
        replace_content(area, content)
    return area


def replace_content(area: QScrollArea, content: QWidget) -> None:
    """The old content may be in the middle of a click, so it is deleted later."""
    old = area.takeWidget()
    if old is not None:
        old.setParent(area)
        old.hide()
        old.deleteLater()
    area.setWidget(content)
    # Qt would take it for opaque, and paint nothing behind it where a theme makes it transparent.
    content.setAutoFillBackground(False)


def order_tabs(root: QWidget) -> None:
    """Make the Tab key follow the layouts, whatever order the widgets were made in."""
    stops = [each for each in _in_reading_order(root) if each.focusPolicy() & Qt.FocusPolicy.TabFocus]
    stops = [each for each in stops if each.focusProxy() is None]
    for first, second in zip(stops, stops[1:]):
        QWidget.setTabOrder(first, second)


def _in_reading_order(part: QWidget | QLayout) -> list[QWidget]:
    if isinstance(part, QLayout):
        items = [part.itemAt(index) for index in range(part.count())]
        inner = [item.layout() if item.widget() is None else item.widget() for item in items]
        return [found for each in inner if each is not None for found in _in_reading_order(each)]
    if isinstance(part, QTabWidget):
        return [part.tabBar(), *_in_reading_order(part.currentWidget())]
    if part.layout() is not None:
        return [part, *_in_reading_order(part.layout())]
    children = [each for each in part.children() if isinstance(each, QWidget) and not each.isWindow()]
    return [part, *(found for each in children for found in _in_reading_order(each))]
