"""Plans that draw the most participants. See docs/participation.md."""
