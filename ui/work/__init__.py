"""What the dialog does off the main thread."""
