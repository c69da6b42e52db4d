"""Each tool as a question about a study: it compiles its request, and describes the answer."""
