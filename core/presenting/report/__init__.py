"""The report for decision makers: one HTML file that needs nothing else."""
