"""Decay and catchment from attendance records. See docs/reference/calibration.md."""
