"""What the ground is like: its elevation and its cover."""
