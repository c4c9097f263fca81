"""What only QGIS Desktop shows. It calls the algorithms and `core`, and holds no science."""
