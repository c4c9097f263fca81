"""Units, transmitters, antennas and link budgets."""
