"""The least travel: the machinery of the aims in trips, which the classic p-median shares."""
