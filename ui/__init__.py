"""What the planner sees outside the toolbox: the dialog, and the demo."""
