"""Tables as people save them, and the numbers, headings and positions in them."""

from .table import Table, TableOptions, quoted, read_table

__all__ = ["Table", "TableOptions", "quoted", "read_table"]
