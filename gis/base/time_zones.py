"""Time zones from Qt, since Python on Windows comes without their rules."""

from __future__ import annotations

from datetime import datetime

from qgis.PyQt.QtCore import QDate, QDateTime, QTime, QTimeZone


def utc_offset(name: str, local: datetime) -> int | None:
    """The seconds by which a zone such as "Europe/London" is ahead of UTC then; None for an unknown zone."""
    zone = QTimeZone(name.encode())
    if not name or not zone.isValid():
        return None
    day, clock = QDate(local.year, local.month, local.day), QTime(local.hour, local.minute)
    moment = QDateTime(day, clock, zone)
    if not moment.isValid():  # in the hour that is skipped when the clocks go forward
        moment = QDateTime(day.addDays(-1), clock, zone)
    return int(moment.offsetFromUtc())
