"""Areas and sites as arrays, the checks on them, and the tables that they come from."""
