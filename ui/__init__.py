"""The planner's dialog."""
