"""Whom a proposal harms, who harms it, and on which channel it does best."""
