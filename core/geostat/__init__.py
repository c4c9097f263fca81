"""Maps from measurements: variograms, kriging, other interpolators and their validation."""
