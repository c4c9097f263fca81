"""Rodrigues and Lovisolo's tabu search, and the surfaces that it climbs."""
