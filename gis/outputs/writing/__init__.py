"""Write tables to memory or to files, with their styles."""
