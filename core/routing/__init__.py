"""Travel costs from a routing service. See docs/routing-services.md."""
