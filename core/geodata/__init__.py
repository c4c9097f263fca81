"""Open terrain, land cover and population, downloaded and cached; and the example data."""
