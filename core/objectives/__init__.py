"""What a plan is chosen for: one objective for each aim."""
