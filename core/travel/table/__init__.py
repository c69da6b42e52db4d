"""Cost tables: their layouts, how they are matched to areas and sites, and their stamp."""
