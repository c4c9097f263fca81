"""Single-frequency networks combined and timed, and the area and people that a map serves."""
