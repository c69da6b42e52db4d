"""What every adapter uses: version differences, coordinates, tables and processes."""
