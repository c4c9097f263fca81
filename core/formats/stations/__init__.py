"""Transmitters, from station lists and from the fields of a layer."""

from .reader import StationOptions, Stations, read_station_file

__all__ = ["StationOptions", "Stations", "read_station_file"]
