"""Plans that draw the most participants. See docs/reference/participation.md."""
