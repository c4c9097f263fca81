"""Studies by a service's rules: who is served, and who harms whom."""
