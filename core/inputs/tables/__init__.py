"""Tables as planners bring them: files, numbers as text, and ids."""
