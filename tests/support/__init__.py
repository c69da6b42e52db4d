"""What the tests share: cases, layers, servers and drivers."""
