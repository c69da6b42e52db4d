"""Decay and catchment from attendance records. See docs/calibration.md."""
