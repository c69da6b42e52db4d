"""Travel costs, and their sources: straight lines, roads, routing services and tables."""
