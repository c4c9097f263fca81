"""Services: all that “served” means, and the one calculation that judges reception by it."""
