"""The models and their solvers, on NumPy and SciPy alone. Nothing here imports QGIS."""
