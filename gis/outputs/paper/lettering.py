"""Text on a print layout: its formats, its size once wrapped, and labels that show it as it is."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import cached_property

from qgis.core import QgsLayout, QgsLayoutItemLabel, QgsTextFormat
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor, QFont, QFontInfo, QFontMetricsF

from ....core.presenting import palette

_FAMILIES = ("Arial", "Helvetica", "Liberation Sans", "DejaVu Sans")
_MM_PER_POINT = 25.4 / 72
# Text is measured at this size, where hinting does not distort it.
_MEASURED_PX = 200
# QGIS's versions wrap a little differently, so text is measured for a narrower box than it gets.
_SLACK = 0.97


@dataclass(frozen=True)
class Lettering:
    points: float
    bold: bool = False
    colour: str = palette.INK

    def font(self) -> QFont:
        font = QFont(_family())
        font.setPointSizeF(self.points)
        font.setBold(self.bold)
        return font

    def format(self) -> QgsTextFormat:
        text = QgsTextFormat()
        text.setFont(self.font())
        text.setSize(self.points)
        text.setColor(QColor(self.colour))
        return text

    @cached_property
    def _metrics(self) -> QFontMetricsF:
        font = self.font()
        font.setPixelSize(_MEASURED_PX)
        return QFontMetricsF(font)

    @property
    def line_mm(self) -> float:
        return float(self._metrics.lineSpacing()) * self.points * _MM_PER_POINT / _MEASURED_PX

    def width_mm(self, text: str) -> float:
        return (
            float(self._metrics.horizontalAdvance(text)) * self.points * _MM_PER_POINT / _MEASURED_PX / _SLACK
        )

    def wrapped(self, text: str, width_mm: float) -> list[str]:
        """A word that is wider than the box is broken."""
        lines = [""]
        for word in words_of(text):
            if self.width_mm(joined := f"{lines[-1]} {word}".lstrip()) <= width_mm:
                lines[-1] = joined
                continue
            lines += [""] if lines[-1] else []
            for letter in word:
                lines += [""] if self.width_mm(lines[-1] + letter) > width_mm else []
                lines[-1] += letter
        return lines

    def label(self, layout: QgsLayout, text: str) -> QgsLayoutItemLabel:
        """A label would run what stands between [% and %], and put the date for $CURRENT_DATE."""
        label = QgsLayoutItemLabel(layout)
        label.setText(re.sub(r"\[(?=%)|\$(?=CURRENT_DATE)", lambda sign: f"[% '{sign[0]}' %]", text))
        if hasattr(label, "setTextFormat"):  # QGIS 3.24 and later
            label.setTextFormat(self.format())
        else:
            label.setFont(self.font())
            label.setFontColor(QColor(self.colour))
        label.setMargin(0)
        label.setHAlign(Qt.AlignmentFlag.AlignLeft)
        return label


def words_of(text: str) -> list[str]:
    """A no-break space, as within a French number, parts no words."""
    return re.findall(r"[\S\xa0\u202f]+", text)


def _family() -> str:
    return next((name for name in _FAMILIES if QFontInfo(QFont(name)).family() == name), QFont().family())
