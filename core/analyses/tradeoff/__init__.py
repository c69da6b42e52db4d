"""Many plans side by side, to show what each choice costs."""
