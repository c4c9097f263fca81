"""Lists of stations, from any table, a regulator or SPLAT!, as transmitters."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import numpy as np

from ...errors import IsofieldError, require_choice
from ...feedback import SILENT, Feedback
from ...geo import geodesy
from ...radio.channels import channel_frequency_mhz, channel_plan_at, is_in_french_america
from ...radio.plausibility import warn_of_transmitters
from ...radio.transmitter import Transmitter, named
from ...text import tr
from ..description import Description
from ..layers import Layer
from ..tables import TableOptions
from ..tables.numbers import is_missing
from ..tables.positions import PositionOptions, read_positions
from ..tables.skipped_rows import SkippedRows
from . import radiation
from .columns import StationColumns
from .lists import rows_under, station_table
from .records import (
    ANTENNA_FIELDS,
    NUMBER_FIELDS,
    PLACEHOLDERS,
    TEXT_FIELDS,
    RecordReader,
    for_format,
    lacks,
    transmitter_columns,
)
from .regulators import Rule

HEIGHT_REFERENCES = ("ground", "sea_level")


@dataclass(frozen=True)
class StationOptions:
    power_unit: str = ""
    """For powers that name none: `kw`, `w`, `dbw`, `dbk` or `dbm`."""
    channel_plan: str = ""
    """One of `CHANNEL_PLANS`; by default the one that is usual where each station is."""
    second_table: Path | None = None
    """With more columns for the same `id`s, or with the FCC's patterns."""
    columns: Mapping[str, str] = field(default_factory=dict)
    """The heading of `name`, `network`, `erp_kw`, `height_m`, `frequency_mhz` or `channel`."""
    frequency_unit: str = ""
    height_reference: str = ""
    """One of `HEIGHT_REFERENCES`; by default the heading tells."""
    within: tuple[float, float, float] | None = None
    """Only the stations near a longitude and latitude, up to a distance in km."""


@dataclass(frozen=True, eq=False, repr=False)
class Stations:
    """The transmitters of a list. Every function that takes transmitters takes this.

    Attributes
    ----------
    transmitters : list of Transmitter
        Where the file lacks a value they hold a placeholder: 600 MHz, 1 kW or 50 m.
    columns : dict
        ``frequency_mhz``, ``erp_kw`` and ``height_m``, NaN where lacking; then the file's others.
    skipped : SkippedRows
        ``skipped.columns()`` gives the line and the reason of each row that was left out.
    """

    transmitters: list[Transmitter]
    columns: dict[str, list[Any]]
    skipped: SkippedRows

    def __repr__(self) -> str:
        return f"<Stations: {named([t.name for t in self.transmitters], 5)}>"

    @property
    def layer(self) -> Layer:
        """The points, with the fields that every prediction reads, and the file's others."""
        lon, lat = np.array([(t.lon, t.lat) for t in self.transmitters]).T
        columns = {**transmitter_columns(self.transmitters), **self.columns}
        return Layer.of_points(lon, lat, columns, Description("transmitters"))

    def write(self, path: str | Path) -> None:
        """Writes the points as a vector file, such as a GeoPackage."""
        layer = self.layer
        replace(layer, columns=for_format(layer.columns, path)).write(path)


def read_station_file(
    path: str | Path,
    stations: StationOptions | None = None,
    positions: PositionOptions | None = None,
    options: TableOptions | None = None,
    feedback: Feedback = SILENT,
) -> Stations:
    """Rows that cannot be read are listed in a warning. A bad pattern file is an error."""
    path, stations, positions = (
        Path(path),
        stations or StationOptions(),
        positions or PositionOptions(),
    )
    table, kind = station_table(path, options or TableOptions(), stations.second_table, feedback)
    skipped = SkippedRows(table)
    positions = replace(positions, angle_format=positions.angle_format or kind.angle_format)
    lon, lat = read_positions(table, positions, skipped, feedback)
    if stations.within:
        _keep_within(stations.within, lon, lat, skipped, feedback)
    for rule in kind.skips:
        _skip_as_the_list_asks(rule, skipped)
    found = StationColumns(table, kind, stations.columns, skipped, feedback)
    fields = _fields(found, stations)
    _fill_from_channels(fields["frequency_mhz"], found, stations.channel_plan, lon, lat)
    found.report()
    transmitters, records = _transmitters(path.parent, fields, lon, lat, skipped, feedback)
    skipped.report(feedback)
    _warn_as_the_list_asks(found, fields)
    warn_of_transmitters(transmitters, feedback)
    columns = {key: _known(key, transmitters, records, feedback) for key in PLACEHOLDERS}
    if any("altitude_m" in record for record in records):
        columns["altitude_m"] = [record.get("altitude_m", math.nan) for record in records]
    others = skipped.kept_columns(found.used, TEXT_FIELDS + NUMBER_FIELDS)
    return Stations(transmitters, {**columns, **others}, skipped)


def _keep_within(
    within: tuple[float, float, float],
    lon: np.ndarray,
    lat: np.ndarray,
    skipped: SkippedRows,
    feedback: Feedback,
) -> None:
    *centre, limit_km = within
    rows = np.flatnonzero(skipped.is_kept())
    distance_km = geodesy.distance_and_azimuth(centre[0], centre[1], lon[rows], lat[rows])[0] / 1000
    if rows.size and distance_km.min() > limit_km:
        problem = tr(
            "No station is within {limit:g} km of the place; the nearest is {nearest:,.0f} km "
            "away.",
            limit=limit_km,
            nearest=distance_km.min(),
        )
        raise skipped.table.error(problem)
    skipped.unwanted.update(rows[distance_km > limit_km].tolist())
    count = len(skipped.unwanted)
    feedback.info(
        tr(
            "{count} {count:station|stations} beyond {limit:g} km {count:was|were} left out.",
            count=count,
            limit=limit_km,
        )
    )


def _fields(found: StationColumns, options: StationOptions) -> radiation.Fields:
    reference = options.height_reference
    require_choice(tr("What heights are above"), reference or "ground", HEIGHT_REFERENCES)
    fields = {
        "name": found.names(),
        "frequency_mhz": found.frequencies_mhz(options.frequency_unit),
        "horizontal_share": found.numbers("horizontal_share"),
        **radiation.powers(found, options.power_unit),
        **radiation.heights(found, reference),
        **{key: found.texts(key) for key in ("network", "pattern")},
        **{key: found.numbers(key) for key in (*ANTENNA_FIELDS, "delay_us")},
    }
    fields["attenuations_db"] = radiation.attenuations(found, fields["polarization"])
    if "azimuth_deg" in found.kind.columns:  # A regulator's azimuth only turns a pattern.
        has_pattern = np.array(fields["attenuations_db"] or [""]) != ""
        fields["azimuth_deg"] = np.where(has_pattern, fields["azimuth_deg"], np.nan)
        found.used.difference_update(found.find("azimuth_deg"))
    return fields


def _fill_from_channels(
    frequency_mhz: np.ndarray, found: StationColumns, chosen: str, lon: np.ndarray, lat: np.ndarray
) -> None:
    """Gives the rows without a frequency their channel's."""
    rows = np.flatnonzero(np.isnan(frequency_mhz) & found.skipped.is_kept()).tolist()
    channels, plans, french = found.channels() if rows else [], set(), 0
    chosen = chosen or found.kind.channel_plan
    for row in (row for row in rows if not is_missing(channels[row])):
        found.feedback.check()
        try:
            plan = chosen or channel_plan_at(lon[row])
            frequency_mhz[row] = channel_frequency_mhz(channels[row], plan)
        except IsofieldError as error:
            found.skipped.reasons[row] = str(error)
        else:
            plans.add(plan)
            french += not chosen and is_in_french_america(lon[row], lat[row])
    for plan in sorted(plans):
        found.feedback.info(tr("Channels were read in the plan “{plan}”.", plan=plan))
    if french:
        found.feedback.warn(
            tr(
                "{count} {count:station is|stations are} in French territories. Channels there "
                "were read in the plan “americas”, by the longitude, but Europe's 8 MHz channels "
                "may apply. Choose the plan (CHANNEL_PLAN), or give frequencies.",
                count=french,
            )
        )


def _transmitters(
    folder: Path,
    fields: radiation.Fields,
    lon: np.ndarray,
    lat: np.ndarray,
    skipped: SkippedRows,
    feedback: Feedback,
) -> tuple[list[Transmitter], list[dict[str, Any]]]:
    """Those of the rows that are kept, and the values that each row gave."""
    filled = {
        key: values.tolist() if isinstance(values, np.ndarray) else values
        for key, values in fields.items()
        if (np.isfinite(values).any() if isinstance(values, np.ndarray) else any(values))
    }
    reader = RecordReader(folder, PLACEHOLDERS, feedback)
    transmitters, records = [], []
    for row in skipped.kept():
        feedback.progress(row / len(lon))
        record = {key: values[row] for key, values in filled.items() if values[row] == values[row]}
        if record.get("pattern"):
            reader.pattern_file(record["pattern"], record.get("frequency_mhz"))
        try:
            transmitters.append(reader.transmitter(float(lon[row]), float(lat[row]), record))
            records.append(record)
        except IsofieldError as error:
            skipped.reasons[row] = str(error)
    reader.report()
    return transmitters, records


def _skip_as_the_list_asks(rule: Rule, skipped: SkippedRows) -> None:
    skipped.add(rows_under(skipped.table, rule), lambda _: tr(rule.text))


def _warn_as_the_list_asks(found: StationColumns, fields: radiation.Fields) -> None:
    has_pattern = np.array(fields["attenuations_db"] or [""]) != ""
    for rule in found.kind.cautions:
        is_settled = rule.settled_by in found.named or (
            has_pattern & (rule.settled_by == "pattern")
        )
        rows = rows_under(found.table, rule) & found.skipped.is_kept() & ~np.array(is_settled)
        if rows.any():
            found.feedback.warn(tr(rule.text, count=rows.sum(), column=rule.column))


def _known(
    key: str, transmitters: list[Transmitter], records: list[dict[str, Any]], feedback: Feedback
) -> list[float]:
    """A field without its placeholders, of which it warns."""
    if lacking := [t.name for t, record in zip(transmitters, records) if lacks(record, key)]:
        feedback.warn(
            tr(
                "“{field}” is empty for {count} {count:transmitter|transmitters}: {names}. Fill it "
                "in, or predictions will use their own parameter in its place, by default "
                "{value:g}.",
                field=key,
                count=len(lacking),
                names=named(lacking),
                value=PLACEHOLDERS[key],
            )
        )
    return [
        math.nan
        if lacks(record, key) or (key == "height_m" and key not in record)
        else getattr(t, key)
        for t, record in zip(transmitters, records)
    ]
