"""Draw layers and their legends to images, on any thread."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsMapRendererCustomPainterJob,
    QgsMapSettings,
    QgsRectangle,
    QgsSymbol,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QBuffer, QIODevice, QRectF, QSize, Qt
from qgis.PyQt.QtGui import QColor, QFont, QImage, QPainter

from ...core.base.arrays import Floats
from ...core.base.words import figure
from ...core.presenting import palette
from ..base import compat

_DPI = 150
_PARTIAL_LABELS = compat.enum_value(
    "Qgis.LabelingFlag.UsePartialCandidates", "QgsLabelingEngineSettings.UsePartialCandidates"
)


def local_crs(lon: Floats, lat: Floats) -> QgsCoordinateReferenceSystem:
    """A projection in metres around the points, with north up, wherever on Earth they are."""
    radians = np.radians(lon)
    centre = math.degrees(math.atan2(np.sin(radians).mean(), np.cos(radians).mean()))
    return QgsCoordinateReferenceSystem.fromProj(
        f"+proj=laea +lat_0={lat.mean():.3f} +lon_0={centre:.3f} +datum=WGS84 +units=m +no_defs"
    )


def render(
    layers: Sequence[QgsVectorLayer], crs: QgsCoordinateReferenceSystem, extent: QgsRectangle, size: QSize
) -> QImage:
    """A map with a scale bar. The first layer is on top, and `crs` is in metres."""
    settings = QgsMapSettings()
    settings.setLayers(list(layers))
    settings.setDestinationCrs(crs)
    settings.setOutputSize(size)
    settings.setOutputDpi(_DPI)
    settings.setExtent(extent)
    labelling = settings.labelingEngineSettings()
    labelling.setFlag(_PARTIAL_LABELS, False)
    settings.setLabelingEngineSettings(labelling)
    picture = _blank(size, QColor("white"))
    painter = QPainter(picture)
    try:
        QgsMapRendererCustomPainterJob(settings, painter).renderSynchronously()
        _scale_bar(painter, size, settings.mapUnitsPerPixel())
    finally:
        painter.end()
    return picture


def swatch(symbol: QgsSymbol) -> QImage:
    """A symbol as a legend shows it."""
    size = QSize(44, 44)
    picture = _blank(size, QColor(0, 0, 0, 0))
    painter = QPainter(picture)
    try:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        symbol.drawPreviewIcon(painter, size)
    finally:
        painter.end()
    return picture


def png(picture: QImage) -> bytes:
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    picture.save(buffer, "PNG")
    return bytes(buffer.data())


def _blank(size: QSize, colour: QColor) -> QImage:
    picture = QImage(size, QImage.Format.Format_ARGB32_Premultiplied)
    dots_per_metre = round(_DPI / 0.0254)
    picture.setDotsPerMeterX(dots_per_metre)
    picture.setDotsPerMeterY(dots_per_metre)
    picture.fill(colour)
    return picture


def _scale_bar(painter: QPainter, size: QSize, metres_per_pixel: float) -> None:
    longest_m = metres_per_pixel * size.width() / 4
    power = 10 ** math.floor(math.log10(longest_m))
    length_m = power * max(step for step in (1, 2, 5) if step * power <= longest_m)
    box = QRectF(12, size.height() - 46, length_m / metres_per_pixel, 34)
    painter.fillRect(box.adjusted(-4, 0, 4, 4), QColor(255, 255, 255, 200))
    painter.fillRect(QRectF(box.left(), box.bottom() - 4, box.width(), 4), QColor(palette.INK))
    font = QFont()
    font.setPixelSize(20)
    painter.setFont(font)
    painter.setPen(QColor(palette.INK))
    painter.drawText(box, Qt.AlignmentFlag.AlignHCenter, f"{figure(length_m / 1000)} km")
