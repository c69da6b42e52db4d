"""Travel by public transport, from GTFS timetables."""
