"""Siting as a covering problem: its search, its exact solution and its bound."""
