"""Sets models against measurements: comparing, calibrating and tuning."""
