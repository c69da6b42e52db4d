"""The form's numbered steps. One is open at a time, and the others show a line that sums them up."""

from __future__ import annotations

from qgis.PyQt.QtCore import QRect, QSize, Qt
from qgis.PyQt.QtGui import QColor, QFont, QPainter, QPaintEvent, QPen
from qgis.PyQt.QtWidgets import QAbstractButton, QSizePolicy, QWidget

from ...core.base.notice import tr
from .. import look
from ..look import Tone
from .extras import Extras
from .outline import FormSection
from .row import Row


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
        self.summary, self._tone = str(summary), tone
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


class StepCard(look.Card):
    def __init__(self, number: int, section: FormSection, tool_id: str) -> None:
        super().__init__()
        self.header, self.body = Header(number, section.title), QWidget()
        self._main = {each.name(): Row(each, tool_id) for each in section.main}
        self.more = Extras(tr("More settings"), section.settings, tool_id)
        self.extras = [self.more]
        if section.rules:
            self.extras.insert(0, Extras(tr("Add or remove rules"), section.rules, tool_id, are_rules=True))
        self.rows = {**self._main, **{name: row for each in self.extras for name, row in each.rows.items()}}
        foot = look.row(*(each.button for each in self.extras), None)
        self._lines = look.column(*self._main.values(), *self.extras, foot, on=self.body)
        self._lines.setContentsMargins(10, 2, 10, 8)
        look.column(self.header, self.body, on=self).setSpacing(0)
        self.body.hide()
        self.header.toggled.connect(self.body.setVisible)

    def put_last(self, widget: QWidget) -> None:
        self._lines.insertWidget(self._lines.count() - 1, widget)

    def hide_rows(self, moot: set[str]) -> None:
        for name, each in self._main.items():
            each.setVisible(name not in moot)
        for extras in self.extras:
            extras.show_all_but(moot)

    def reveal(self, name: str) -> None:
        self.header.setChecked(True)
        for each in self.extras:
            each.add(name)
        self.rows[name].show()
