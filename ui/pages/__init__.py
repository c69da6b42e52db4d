"""The pages that show scenarios."""
