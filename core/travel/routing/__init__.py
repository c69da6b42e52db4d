"""Travel costs from a routing service. See docs/reference/routing-services.md."""
