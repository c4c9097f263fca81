"""Where things are and what the ground between them looks like."""
