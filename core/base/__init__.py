"""What everything else uses: array types, errors, the monitor, limits, words and geodesy."""
