"""An outcome in figures, words and charts."""
