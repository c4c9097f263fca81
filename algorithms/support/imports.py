"""The parameters and outputs that the importers of tables share."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingParameterCrs

from ...core.errors import IsofieldError
from ...core.formats.tables.frequencies import MEGAHERTZ
from ...core.text import tr
from . import parameters
from .features import crs_text
from .run import Run

_DECIMAL_MARKS = {"point": ".", "comma": ","}


def table_parameters() -> Iterator[Any]:
    found = tr("Leave it empty to find the column by its name.")
    yield parameters.text("X_FIELD", tr("Column of longitude or easting"), found)
    yield parameters.text("Y_FIELD", tr("Column of latitude or northing"), found)
    yield parameters.described(
        QgsProcessingParameterCrs("CRS", tr("CRS of the coordinates"), optional=True),
        tr("Needed for projected coordinates. By default a layer's own, or WGS 84."),
    )
    rare = (
        parameters.text("SHEET", tr("Sheet or layer"), tr("Needed if several hold positions.")),
        parameters.text(
            "ENCODING",
            tr("Text encoding"),
            tr("Such as cp1251. Needed only if it is not UTF-8, UTF-16 or Windows-1252."),
        ),
        parameters.choice(
            "DECIMAL_MARK",
            tr("Decimal mark"),
            list(_DECIMAL_MARKS),
            None,
            tr("Needed only if the file leaves it open whether 1,234 is more than a thousand."),
        ),
    )
    yield from map(parameters.advanced, rare)


def guess_parameters() -> Iterator[Any]:
    """They settle what the importers otherwise tell from the numbers."""
    formats = {
        "degrees": tr("degrees, such as 21.51 or 21°30'36\""),
        "ddmm": tr("degrees and minutes in one number, such as NMEA's 2130.6"),
        "ddmmss": tr("degrees, minutes and seconds in one number, such as 213036"),
        "dd.mmss": tr("minutes and seconds as decimals, such as 21.3036"),
    }
    decides = tr("By default the heading, or the size of the numbers, decides.")
    choices = (
        ("ANGLE_FORMAT", tr("Format of the coordinates"), formats),
        ("FREQUENCY_UNIT", tr("Unit of the column of frequencies"), list(MEGAHERTZ)),
    )
    for name, label, own in choices:
        yield parameters.advanced(parameters.choice(name, label, own, None, decides))


def skipped_output() -> Any:
    return parameters.features_output(
        "SKIPPED", tr("Skipped rows"), parameters.TABLE, optional=True, by_default=False
    )


def input_file(run: Run) -> Path:
    path = run.file("INPUT")
    if path is None:
        raise IsofieldError(tr("Choose the file to import."))
    return Path(path)


def read_settings(run: Run) -> dict[str, Any]:
    """The keywords that both importers take."""
    crs = run.algorithm.parameterAsCrs(run.parameters, "CRS", run.context)
    if isinstance(run.parameters.get("CRS"), str) and run.is_set("CRS") and not crs.isValid():
        raise IsofieldError(
            tr("“{crs}” is not a coordinate reference system.", crs=run.parameters["CRS"])
        )
    return {
        "x_column": run.text("X_FIELD"),
        "y_column": run.text("Y_FIELD"),
        "crs": crs_text(crs, "CRS") if crs.isValid() else "",
        "angle_format": run.text("ANGLE_FORMAT"),
        "frequency_unit": run.text("FREQUENCY_UNIT"),
        "sheet": run.text("SHEET"),
        "encoding": run.text("ENCODING"),
        "decimal_mark": _DECIMAL_MARKS.get(run.text("DECIMAL_MARK"), ""),
    }
