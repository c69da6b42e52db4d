"""The form's numbered steps. One is open at a time, and the others show a line that sums them up."""

from __future__ import annotations

from qgis.PyQt.QtCore import QRect, QSize, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QFont, QPainter, QPaintEvent, QPen
from qgis.PyQt.QtWidgets import QAbstractButton, QSizePolicy, QWidget

from ...gis.base.assets import tr
from .. import look
from ..look import Tone
from ..numbers import localised
from .outline import Section
from .row import Row
from .rule_list import RuleList


class Header(QAbstractButton):
    def __init__(self, number: int, title: str) -> None:
        super().__init__()
        self._number, self._tone = number, Tone.MUTED
        self.summary = ""
        self.setText(title)
        self.setCheckable(True)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        self.toggled.connect(self.updateGeometry)

    def sum_up(self, summary: str, tone: Tone) -> None:
        self.summary, self._tone = localised(summary), tone
        self.setAccessibleDescription(self.summary)
        self.setToolTip(look.tooltip(self.summary))
        self.update()

    def sizeHint(self) -> QSize:
        return QSize(200, self.fontMetrics().height() * (1 if self.isChecked() else 2) + 12)

    def paintEvent(self, event: QPaintEvent) -> None:
        painter, line = QPainter(self), self.fontMetrics().height()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        if self.hasFocus():
            painter.setPen(QPen(Tone.ACCENT.colour, 1))
            painter.drawRoundedRect(self.rect().adjusted(1, 1, -1, -1), 4, 4)
        disc = QRect(8, (self.height() - line - 4) // 2, line + 4, line + 4)
        colour = (Tone.ACCENT if self.isChecked() else self._tone).colour
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(colour)
        painter.drawEllipse(disc)
        bold = QFont(self.font())
        bold.setBold(True)
        painter.setFont(bold)
        painter.setPen(QColor("black" if colour.lightness() > 128 else "white"))
        marks = {} if self.isChecked() else {Tone.GOOD: "✓", Tone.ERROR: "!"}
        painter.drawText(disc, Qt.AlignmentFlag.AlignCenter, marks.get(self._tone, str(self._number)))
        box = QRect(disc.right() + 10, 6, self.width() - disc.right() - 18, line)
        painter.setPen(Tone.TEXT.colour)
        painter.drawText(box, Qt.AlignmentFlag.AlignVCenter, self.text())
        if not self.isChecked():
            painter.setFont(self.font())
            painter.setPen((Tone.ERROR if self._tone is Tone.ERROR else Tone.MUTED).colour)
            text = self.fontMetrics().elidedText(self.summary, Qt.TextElideMode.ElideRight, box.width())
            painter.drawText(box.translated(0, line), Qt.AlignmentFlag.AlignVCenter, text)
        painter.end()


class Step(look.Card):
    next_asked = pyqtSignal()

    def __init__(self, number: int, section: Section, tool_id: str) -> None:
        super().__init__()
        self.header, self.body, self._advanced = Header(number, section.title), QWidget(), QWidget()
        main = {each.name(): Row(each, tool_id, section.explained) for each in section.main}
        self._folded = {each.name(): Row(each, tool_id) for each in section.advanced}
        self.rules = RuleList(section.rules, tool_id)
        self.rows = {**main, **self.rules.rows, **self._folded}
        self.fold = look.link_button("", lambda: self._unfold(self._advanced.isHidden()))
        self.next = look.button(tr("Next"), self.next_asked.emit)
        look.column(*self._folded.values(), on=self._advanced)
        foot = look.row(self.rules.add_button, self.fold, None, self.next)
        self._lines = look.column(*main.values(), self.rules, foot, self._advanced, on=self.body)
        self.rules.offer_all_but(set())
        self._lines.setContentsMargins(10, 2, 10, 8)
        look.column(self.header, self.body, on=self).setSpacing(0)
        self._unfold(False)
        self.body.hide()
        self.header.toggled.connect(self.body.setVisible)

    def put_after(self, name: str, widget: QWidget) -> None:
        self._lines.insertWidget(self._lines.indexOf(self.rows[name]) + 1, widget)

    def hide_rows(self, names: set[str]) -> None:
        for name, each in self.rows.items():
            each.setVisible(name not in names)
        self.rules.setVisible(not names.issuperset(self.rules.rows))
        self.fold.setVisible(not names.issuperset(self._folded))

    def reveal(self, name: str) -> None:
        self.header.setChecked(True)
        if name in self.rules.rows:
            self.rules.add(name)
        if name in self._folded:
            self._unfold(True)

    def _unfold(self, shown: bool) -> None:
        self._advanced.setVisible(shown)
        self.fold.setText(("▾ " if shown else "▸ ") + tr("Advanced"))
