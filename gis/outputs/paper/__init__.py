"""The maps and the print layout of the report."""
