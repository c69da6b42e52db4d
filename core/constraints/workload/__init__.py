"""Huff workloads for the search and the proof: the machinery of the rules on them."""
