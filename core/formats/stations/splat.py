"""SPLAT!'s site files, as an ordinary table of one station."""

from __future__ import annotations

import math
import re
from pathlib import Path

from ...feedback import Feedback
from ...geo.geodesy import wrap_longitude
from ...text import tr
from ..tables import Table
from ..tables.degrees import parse_degrees
from ..tables.numbers import parse_number
from ..text_files import file_error, read_lines, sibling

_SITE_FILE_MB = 1


def splat_table(path: Path, feedback: Feedback) -> Table:
    """A name, a latitude, a longitude to the west, and a height in feet unless it says metres."""
    lines = read_lines(path, _SITE_FILE_MB)
    if len(lines) < 4:
        problem = tr("A site file has four lines: name, latitude, longitude and antenna height.")
        raise file_error(path, problem, lines[-1][0] if lines else None)
    texts = [text.partition(";")[0].strip() for _, text in lines[:4]]
    (lat, _), (west, side) = map(parse_degrees, texts[1:3])
    height, unit = re.split(r"\s*(?=[a-zA-Z]|$)", texts[3], maxsplit=1)
    checks = abs(lat) <= 90, abs(west) <= 360, parse_number(height) >= 0
    for (line, text), is_good, what in zip(
        lines[1:], checks, (tr("latitude"), tr("longitude"), tr("height"))
    ):
        if not is_good:
            raise file_error(path, tr("“{text}” is not a {what}.", text=text[:60], what=what), line)
    pattern = sibling(path, ".az") or sibling(path, ".el")
    cells = {
        "name": lines[0][1],
        "latitude": f"{lat:.9f}",
        "longitude": f"{wrap_longitude(west if side else -west):.9f}",
        "height": f"{parse_number(height):f} {'m' if unit.lower().startswith('m') else 'ft'}",
        "pattern": pattern.name if pattern else "",
        **_splat_radio(path, feedback),
    }
    return Table(str(path), {name: [cell] for name, cell in cells.items()}, [lines[0][0]])


def _splat_radio(site: Path, feedback: Feedback) -> dict[str, str]:
    """The frequency, polarization and ERP: lines 4, 6 and 9 of the parameter file."""
    path = sibling(site, ".lrp") or sibling(site.with_name("splat.qth"), ".lrp")
    if path is None:
        return {}
    lines = [(n, text.partition(";")[0].strip()) for n, text in read_lines(path, _SITE_FILE_MB)]
    lines = [line for line in lines if line[1]]
    numbers = [parse_number(text) for _, text in lines[:8]]
    for (line, text), number in zip(lines, numbers):
        if math.isnan(number):
            raise file_error(
                path,
                tr("“{text}” should be {wanted}.", text=text[:60], wanted=tr("one number")),
                line,
            )
    if len(numbers) < 8:
        problem = tr("The file has {count} of its 8 values. It is truncated.", count=len(numbers))
        raise file_error(path, problem, lines[-1][0] if lines else None)
    feedback.info(
        tr(
            "“{path}” asks for {time:g} % of time and {situations:g} % of situations. These, the "
            "ground and the climate are settings of the prediction, and are not imported.",
            path=path,
            time=100 * numbers[7],
            situations=100 * numbers[6],
        )
    )
    # A ninth line that is prose, or 0, means that there is no ERP.
    erp = next((text for _, text in lines[8:9] if not text[0].isalpha() and parse_number(text)), "")
    return {
        "frequency (MHz)": f"{numbers[3]:f}",
        "polarization": {0.0: "horizontal", 1.0: "vertical"}.get(numbers[5], lines[5][1]),
        "ERP (W)": erp if math.isnan(parse_number(erp)) else f"{parse_number(erp):f}",
    }
