"""A finished map as a QGIS print layout: its layers, its pages, and the PDF or PNG."""
