"""Travel costs from a friction raster, or across open land."""
