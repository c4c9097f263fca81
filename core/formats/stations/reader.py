"""Lists of stations, from any table, a regulator or SPLAT!, as transmitters."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ...errors import IsofieldError
from ...feedback import SILENT, Feedback
from ...radio.channels import channel_frequency_mhz, channel_plan_at
from ...radio.transmitter import Transmitter
from ...text import tr
from ..tables import Table, TableOptions, quoted
from ..tables.frequencies import CHANNEL_NAMES
from ..tables.numbers import is_missing
from ..tables.positions import PositionOptions, read_positions
from ..tables.skipped_rows import SkippedRows
from .columns import StationColumns
from .records import NUMBER_FIELDS, TEXT_FIELDS, RecordReader
from .sources import station_table

_PLACEHOLDERS = {"frequency_mhz": 600.0, "erp_kw": 1.0, "height_m": 50.0}


@dataclass(frozen=True)
class StationOptions:
    power_unit: str = ""
    """For powers that name none: `kw`, `w`, `dbw`, `dbk` or `dbm`."""
    channel_plan: str = ""
    """One of `CHANNEL_PLANS`; by default the one that is usual where each station is."""
    second_table: Path | None = None
    """With more columns for the same `id`s."""


@dataclass(frozen=True, eq=False)
class Stations:
    transmitters: list[Transmitter]
    """Where the file lacks a value they hold a placeholder: 600 MHz, 1 kW or 50 m."""
    columns: dict[str, list[Any]]
    """`frequency_mhz`, `erp_kw` and `height_m`, NaN where lacking; then the file's others."""
    skipped: SkippedRows


def read_station_file(
    path: str | Path,
    stations: StationOptions | None = None,
    positions: PositionOptions | None = None,
    options: TableOptions | None = None,
    feedback: Feedback = SILENT,
) -> Stations:
    """Rows that cannot be read are listed in a warning. A bad pattern file is an error."""
    path, stations = Path(path), stations or StationOptions()
    table = station_table(path, options or TableOptions(), stations.second_table, feedback)
    skipped = SkippedRows(table)
    lon, lat = read_positions(table, positions or PositionOptions(), skipped, feedback)
    found = StationColumns(table, skipped, feedback)
    fields = found.fields(stations.power_unit)
    channels = _channels(table, fields)
    reader = RecordReader(path.parent, _PLACEHOLDERS, feedback)
    transmitters, records, plans = [], [], set()
    for row in skipped.kept():
        feedback.progress(row / len(table))
        record = {key: values[row] for key, values in fields.items() if values[row] == values[row]}
        if record.get("height_m") == 0:  # Regulators write 0 for a height that they do not know.
            del record["height_m"]
        if record.get("pattern"):
            reader.pattern_file(record["pattern"], record.get("frequency_mhz"))
        try:
            if "frequency_mhz" not in record and not is_missing(channels[row]):
                plan = stations.channel_plan or channel_plan_at(lon[row])
                record["frequency_mhz"] = channel_frequency_mhz(channels[row], plan)
                plans.add(plan)
            transmitters.append(reader.transmitter(float(lon[row]), float(lat[row]), record))
            records.append(record)
        except IsofieldError as error:
            skipped.reasons[row] = str(error)
    skipped.report(feedback)
    for plan in sorted(plans):
        feedback.info(tr("Channels were read in the plan “{plan}”.", plan=plan))
    columns = {key: _known(key, transmitters, records, feedback) for key in _PLACEHOLDERS}
    return Stations(
        transmitters,
        {**columns, **skipped.kept_columns(found.used, TEXT_FIELDS + NUMBER_FIELDS)},
        skipped,
    )


def _channels(table: Table, fields: dict[str, Sequence[Any]]) -> Sequence[str]:
    is_needed = any(map(math.isnan, fields.get("frequency_mhz", [math.nan])))
    column = table.find(*CHANNEL_NAMES) if is_needed else None
    return table.columns[column] if column else [""] * len(table)


def _known(
    key: str, transmitters: list[Transmitter], records: list[dict[str, Any]], feedback: Feedback
) -> list[float]:
    """A field without its placeholders, of which it warns."""
    sources = {key, "power_kw"} if key == "erp_kw" else {key}
    values = [
        getattr(t, key) if sources & set(r) else math.nan for t, r in zip(transmitters, records)
    ]
    if lacking := [t.name for t, value in zip(transmitters, values) if math.isnan(value)]:
        feedback.warn(
            tr(
                "“{field}” is empty for {count} transmitters: {names}. Fill it in, or predictions "
                "will use their own parameter in its place.",
                field=key,
                count=len(lacking),
                names=quoted(lacking, 10),
            )
        )
    return values
