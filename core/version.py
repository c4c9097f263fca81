"""The release number; `metadata.txt` holds the same one for QGIS."""

VERSION = "1.0.0"
