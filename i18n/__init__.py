"""The translations, and the tools that keep them. Only the .ts files are shipped."""
