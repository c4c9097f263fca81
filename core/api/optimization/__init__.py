"""Network optimisation."""
