"""The reports of a service and of its area."""
