"""The trade-off as a chart whose points can be chosen with the mouse or the keyboard."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from qgis.PyQt.QtCore import QLineF, QPointF, QRectF, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QPen, QPolygonF
from qgis.PyQt.QtWidgets import QSizePolicy, QWidget

from ...core.base.notice import tr
from ...core.presenting import palette
from ..look import Tone

Point = tuple[float, float]
_REACH_PIXELS = 16
_TICKS = 5


@dataclass(frozen=True)
class Axis:
    title: str
    label: Callable[[float], str]
    least_step: float = 0.0


@dataclass(frozen=True)
class _Scale:
    low: float
    high: float
    ticks: list[float]

    @classmethod
    def around(cls, values: Sequence[float], least_step: float) -> _Scale:
        span = max(values) - min(values) or abs(values[0]) / 10 or 1.0
        low, high = min(values) - 0.08 * span, max(values) + 0.08 * span
        power = 10 ** math.floor(math.log10((high - low) / _TICKS))
        step = max(min(n * power for n in (1, 2, 5, 10) if n * power * _TICKS >= high - low), least_step)
        return cls(
            low, high, [n * step for n in range(math.ceil(max(low, 0) / step), math.floor(high / step) + 1)]
        )

    def share(self, value: float) -> float:
        return (value - self.low) / (self.high - self.low)


class Chart(QWidget):
    """`pointed` gives the point under the mouse or the keyboard, or -1."""

    chosen = pyqtSignal(int)
    pointed = pyqtSignal(int)

    def __init__(self) -> None:
        super().__init__()
        self.points: Sequence[Point] = ()
        self.selected = self._pointed = -1
        self._today: Point | None = None
        self._axes: Sequence[Axis] = ()
        self._scales: Sequence[_Scale] = ()
        self.setMouseTracking(True)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setMinimumHeight(150)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.setAccessibleName(tr("Trade-off chart. Use the arrow keys, and Enter to show a plan."))

    def plot(self, points: Sequence[Point], today: Point | None, axes: Sequence[Axis], selected: int) -> None:
        self.points, self._today, self._axes, self.selected = points, today, axes, selected
        self._pointed = min(self._pointed, len(points) - 1)
        columns = zip(*points, *([] if today is None else [today]))
        self._scales = [_Scale.around(values, axis.least_step) for values, axis in zip(columns, axes)]
        self.update()

    def pixel_of(self, point: Point) -> QPointF:
        frame, (across, up) = self._frame(), self._scales
        return frame.bottomLeft() + QPointF(
            across.share(point[0]) * frame.width(), -up.share(point[1]) * frame.height()
        )

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self._point_at(self._under(event))

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if self._under(event) >= 0:
            self.chosen.emit(self._under(event))

    def leaveEvent(self, event: object) -> None:
        self._point_at(-1)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        step = {Qt.Key.Key_Left: -1, Qt.Key.Key_Right: 1}.get(event.key())
        if step is not None and self.points:
            start = self._pointed if self._pointed >= 0 else self.selected
            self._point_at(min(max(start + step, 0), len(self.points) - 1))
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Space) and self._pointed >= 0:
            self.chosen.emit(self._pointed)
        else:
            super().keyPressEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        if not self.points:
            return
        painter = QPainter(self)
        self._paint_axes(painter)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        self._paint_today(painter)
        pixels = [self.pixel_of(point) for point in self.points]
        painter.setPen(QPen(Tone.ACCENT.colour, 1.5))
        painter.drawPolyline(QPolygonF(pixels))
        painter.setBrush(Tone.ACCENT.colour)
        for at, pixel in enumerate(pixels):
            radius = 6.0 if at == self._pointed else 3.5
            painter.drawEllipse(pixel, radius, radius)
        if self.selected >= 0:
            painter.setPen(QPen(Tone.TEXT.colour, 1.5))
            painter.setBrush(QColor(palette.OPENED))
            painter.drawEllipse(pixels[self.selected], 7.0, 7.0)
        painter.end()

    def _frame(self) -> QRectF:
        metrics, up = self.fontMetrics(), self._axes[1]
        left = max((metrics.horizontalAdvance(up.label(tick)) for tick in self._scales[1].ticks), default=0)
        return QRectF(self.rect()).adjusted(left + 8, metrics.height() + 8, -14, -2 * metrics.height() - 6)

    def _paint_axes(self, painter: QPainter) -> None:
        frame, line, align = self._frame(), self.fontMetrics().height(), Qt.AlignmentFlag
        grid = Tone.MUTED.colour
        grid.setAlpha(50)
        painter.setPen(Tone.MUTED.colour)
        for tick in self._scales[0].ticks:
            x = self.pixel_of((tick, 0)).x()
            painter.fillRect(QRectF(x, frame.top(), 1, frame.height()), grid)
            painter.drawText(
                QRectF(x - 50, frame.bottom() + 2, 100, line),
                align.AlignCenter,
                str(self._axes[0].label(tick)),
            )
        for tick in self._scales[1].ticks:
            y = self.pixel_of((0, tick)).y()
            painter.fillRect(QRectF(frame.left(), y, frame.width(), 1), grid)
            box = QRectF(0, y - line / 2, frame.left() - 5, line)
            painter.drawText(box, align.AlignRight | align.AlignVCenter, str(self._axes[1].label(tick)))
        painter.setPen(Tone.TEXT.colour)
        painter.drawText(self.rect(), align.AlignLeft | align.AlignTop, f"↑ {self._axes[1].title}")
        painter.drawText(self.rect(), align.AlignRight | align.AlignBottom, f"{self._axes[0].title} →")

    def _paint_today(self, painter: QPainter) -> None:
        if self._today is None:
            return
        frame, at, text = self._frame(), self.pixel_of(self._today), tr("Today")
        painter.setPen(QPen(Tone.MUTED.colour, 1, Qt.PenStyle.DashLine))
        painter.drawLine(QLineF(frame.left(), at.y(), frame.right(), at.y()))
        painter.drawLine(QLineF(at.x(), frame.top(), at.x(), frame.bottom()))
        painter.fillRect(QRectF(at.x() - 5, at.y() - 5, 10, 10), Tone.TEXT.colour)
        painter.setPen(Tone.TEXT.colour)
        width = self.fontMetrics().horizontalAdvance(text)
        painter.drawText(at + QPointF(8 if at.x() + width + 8 < frame.right() else -width - 8, -7), text)

    def _under(self, event: QMouseEvent) -> int:
        distances = [QLineF(self.pixel_of(point), QPointF(event.pos())).length() for point in self.points]
        nearest = min(distances, default=math.inf)
        return distances.index(nearest) if nearest <= _REACH_PIXELS else -1

    def _point_at(self, index: int) -> None:
        if index != self._pointed:
            self._pointed = index
            self.setCursor(Qt.CursorShape.ArrowCursor if index < 0 else Qt.CursorShape.PointingHandCursor)
            self.pointed.emit(index)
            self.update()
