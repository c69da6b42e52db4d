"""Tables as planners bring them: files, numbers as text, ids and the layouts of cost tables."""
