"""What the dialog and the demo ask of the sample: a plan that an authority could adopt."""

from __future__ import annotations

from typing import Any

SAMPLE_PLAN: dict[str, Any] = {
    "PACE": 1,
    "MAX_CLOSURES": 4,
    "EXEMPT_TODAY": True,
    "KEEP_IN_REACH": True,
    "WORKLOAD": 1,
}
