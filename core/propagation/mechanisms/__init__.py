"""The physics and statistics that several models share."""
