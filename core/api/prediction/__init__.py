"""Field strength on a map, at points, along a profile and as a contour."""
