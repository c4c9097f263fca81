"""Where things are: coordinate systems, geodesy, grids, rasters in memory, and regions."""
