"""Stored scenarios of earlier formats, brought up to the present one as they are read.

Version 2 only added keys, which have defaults. Before version 3, sentences and figures were stored as English
text. The sentences stay as they are, and the figures of tables become numbers that are written the same.
"""

from __future__ import annotations

import re
from typing import Any

_NUMBER = re.compile(r"(-?\d[\d,]*(?:\.(\d+))?)(%?)")
_FIGURES = {
    **dict.fromkeys(("lines", "trips", "bands"), ("today", "plan")),
    "openings": ("mean_trip", "coverage"),
}


def migrated(document: dict[str, Any], version: int) -> dict[str, Any]:
    if version < 3:
        for table, names in _FIGURES.items():
            for row in document.get("summary", {}).get(table, ()):
                row.update({name: _number(row[name]) for name in names})
    return document


def _number(text: str | None) -> Any:
    found = _NUMBER.fullmatch(text or "")
    if found is None:
        return text
    value = float(found[1].replace(",", "") + ("e-2" if found[3] else ""))
    return {"value": value, "form": f",.{len(found[2] or '')}{found[3] or 'f'}"}
