"""The questions that the tools ask of a study, each with the machinery that is its own."""
