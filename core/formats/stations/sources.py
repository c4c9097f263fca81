"""Turns SPLAT!'s site files and regulators' lists into ordinary tables of stations."""

from __future__ import annotations

import math
import re
from dataclasses import replace
from pathlib import Path

from ...feedback import Feedback
from ...geo.geodesy import wrap_longitude
from ...text import tr
from ..tables import Table, TableOptions, read_table
from ..tables.degrees import parse_degrees
from ..tables.headings import spelled_out
from ..tables.numbers import parse_number
from ..tables.positions import has_positions
from ..text_files import file_error, read_lines, sibling

_SITE_FILE_MB = 1
_OFCOM_ERP = "In-Use ERP Total"
_OFCOM_HALVES = (("antennas", "parameters"), ("antenna", "params"))
_QUALIFIERS = (
    *("amsl", "asl", "msl", "sea", "mar", "haat", "hnmt", "nmt", "average", "effective", "efetiva"),
    *("erp", "eirp", "pire", "electrical", "eletrico", "eletrica"),
)
"""In brackets, these make a heading another quantity: “Height (m AMSL)” is no mast's height."""


def station_table(
    path: Path, options: TableOptions, second: Path | None, feedback: Feedback
) -> Table:
    """`second` is a table with more columns for the same `id`s."""
    if path.suffix.lower() == ".qth":
        return _splat_table(path, feedback)
    table = read_table(path, options, feedback, suits=has_positions)
    if second is None and bool(table.find(_OFCOM_ERP)) != bool(table.find("EID")):
        second = _other_ofcom_half(path)
    if second is not None:
        table = _joined(table, read_table(second, replace(options, sheet=""), feedback))
        feedback.info(tr("The columns of “{path}” were joined by “id”.", path=second))
    if table.find(_OFCOM_ERP):
        return _from_ofcom(table)
    if all(table.matches(name) for name in ("Canal", "Classe", "Servico", "ERP")):
        return _from_anatel(table, feedback)
    names = {name: spelled_out(name, _QUALIFIERS) for name in table.columns}
    return replace(table, columns={names[name]: cells for name, cells in table.columns.items()})


def _splat_table(path: Path, feedback: Feedback) -> Table:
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


def _other_ofcom_half(path: Path) -> Path | None:
    name = path.name.casefold()
    wanted = {name.replace(a, b) for pair in _OFCOM_HALVES for a, b in (pair, pair[::-1])} - {name}
    return next((p for p in sorted(path.parent.glob("*")) if p.name.casefold() in wanted), None)


def _joined(table: Table, other: Table) -> Table:
    rows: dict[str, int] = {}
    for row, key in enumerate(other.texts("id")):
        if rows.setdefault(key, row) != row:
            raise other.error(tr("The id “{id}” appears twice.", id=key[:60]), row)
    taken = {name.casefold() for name in table.columns}
    more = {
        name: [cells[rows[key]] if key in rows else "" for key in table.texts("id")]
        for name, cells in other.columns.items()
        if name.casefold() not in taken
    }
    return replace(table, columns={**table.columns, **more})


def _from_ofcom(table: Table) -> Table:
    """The ERP is in kW, and may have its decimals grouped: 2.000,000 is 2 kW."""
    columns = dict(table.columns)
    erp = columns.pop(table.require(_OFCOM_ERP))
    columns["ERP (kW)"] = [
        re.sub(r"^(\d+)[.,](\d{3})[., ]?(\d{3})$", r"\1.\2\3", cell) for cell in erp
    ]
    if table.find("EID") and table.find("Block"):
        pairs = zip(table.texts("EID"), table.texts("Block"))
        columns["network"] = [f"{ensemble} {block}".strip() for ensemble, block in pairs]
    if not table.matches("polarization", "polarisation", "pol"):
        columns["polarization"] = ["vertical"] * len(table)  # As DAB is broadcast.
    return replace(table, columns=columns)


def _from_anatel(table: Table, feedback: Feedback) -> Table:
    if table.matches("Altura"):
        feedback.warn(
            tr(
                "Anatel's “Altura” was taken as the height above ground. A channel plan may give "
                "the height above the average terrain there, so check it."
            )
        )
    for column in table.matches("PadraoAntena", "Limitacoes"):
        if count := sum(map(bool, table.columns[column])):
            feedback.warn(
                tr(
                    "{count} stations have a value in “{column}”, which is kept but not applied: "
                    "they are omnidirectional until you give them a pattern.",
                    count=count,
                    column=column,
                )
            )
    renamed = {"ERP (kW)" if n.casefold() == "erp" else n: c for n, c in table.columns.items()}
    return replace(table, columns=renamed)
