"""What a client receives: polygons, comparisons and finished maps."""
