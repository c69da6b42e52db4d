"""Travel costs from a road layer."""
