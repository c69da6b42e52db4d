"""A generated region, for the sample data and the benchmarks. None of it is real."""
