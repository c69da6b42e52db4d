"""Results as styled layers, files, maps and reports."""
