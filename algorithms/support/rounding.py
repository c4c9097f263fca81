"""How many decimals a table shows. The stored values keep them all."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import Any

from qgis.core import QgsEditorWidgetSetup

_DECIMALS = {
    r"(^|_)(lat|lon)|_kw$": 5,
    r"population|^people$|_people$": 0,
    r"(_|^)(db|dbm|dbuv|dbuv_m|deg|percent|km|km2|us)$": 2,
    r"_m$": 1,
    r"": 3,
}
"""By the unit in a column's name. The first that matches counts."""


def show_rounded(layer: Any, columns: Iterable[str]) -> None:
    fields = layer.fields()
    for column in columns:
        index = fields.lookupField(column)
        index = index if index >= 0 else fields.lookupField(column[:10])  # As in a Shapefile.
        if index >= 0:
            found = (n for unit, n in _DECIMALS.items() if re.search(unit, column, re.IGNORECASE))
            settings = {"Precision": next(found), "AllowNull": True, "Style": "SpinBox"}
            layer.setEditorWidgetSetup(index, QgsEditorWidgetSetup("Range", settings))
