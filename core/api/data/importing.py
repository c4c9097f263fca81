"""Station lists and drive tests, from the files that regulators and loggers write."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from ...errors import IsofieldError, require_choice, wrong_argument
from ...feedback import Feedback
from ...formats.measurements import LevelOptions, Measurements, read_measurement_file
from ...formats.stations import StationOptions, Stations, read_station_file
from ...formats.stations.quantities import TO_KILOWATTS
from ...formats.tables import TableOptions
from ...formats.tables.positions import PositionOptions
from ...radio.channels import CHANNEL_PLANS
from ...radio.units import LEVEL_UNITS
from ...text import tr
from ..arguments import as_array, as_feedback, as_number, as_path, as_positions

_POSITION_SETTINGS = ("x_column", "y_column", "crs", "angle_format")
_TABLE_SETTINGS = ("sheet", "encoding", "decimal_mark")


def import_transmitters(
    path: str | Path,
    *,
    name_column: str = "",
    power_column: str = "",
    height_column: str = "",
    frequency_column: str = "",
    channel_column: str = "",
    network_column: str = "",
    power_unit: str = "",
    frequency_unit: str = "",
    height_reference: str = "",
    channel_plan: str = "",
    centre: Any = None,
    distance_km: float | None = None,
    join: str | Path | None = None,
    feedback: Feedback | None = None,
    **settings: str,
) -> Stations:
    """Reads a list of stations, or a transmitter layer, with its powers, heights and patterns.

    Parameters
    ----------
    path : path
        A table, a point layer, a regulator's list or a SPLAT! site file.
    name_column, power_column, height_column, frequency_column, channel_column, network_column : str
        Needed only where the heading is not a usual one.
    power_unit : str
        For powers that name none: ``kw``, ``w``, ``dbw``, ``dbk`` or ``dbm``.
    frequency_unit : str
        For frequencies that name none: ``hz``, ``khz``, ``mhz`` or ``ghz``.
    height_reference : str
        What the heights are above: ``ground`` or ``sea_level``. By default the heading tells.
    channel_plan : str
        ``americas`` or ``europe_africa``. By default the longitude decides.
    centre : (longitude, latitude), optional
        With `distance_km`, keeps only the stations near this place.
    distance_km : float, optional
        How far from `centre` they may be.
    join : path, optional
        A table with more columns for the same ``id``, or the FCC's table of patterns.
    feedback : Feedback, optional
        Takes the log and the warnings, and can cancel. Without it, warnings go to `warnings`.
    **settings
        ``x_column``, ``y_column``, ``crs``, ``angle_format`` (``degrees``, ``ddmm``, ``ddmmss`` or
        ``dd.mmss``), ``sheet``, ``encoding`` and ``decimal_mark`` (``.`` or ``,``).

    Returns
    -------
    Stations
        Its ``transmitters`` have frequencies in MHz, ERP in kW and heights in metres.

    Examples
    --------
    >>> with open("list.csv", "w") as file:
    ...     print("Site,Lat,Lon,Channel,ERP (W),Antenna height (ft)", file=file)
    ...     print("Ridge,36.57,-84.27,30,500,100", file=file)
    >>> stations = isofield.import_transmitters("list.csv")
    >>> (ridge,) = stations.transmitters
    >>> ridge.frequency_mhz, ridge.erp_kw, ridge.height_m
    (569.0, 0.5, 30.48)
    >>> stations.write("stations.gpkg")
    """
    feedback = as_feedback(feedback)
    columns = {
        "name": name_column,
        "erp_kw": power_column,
        "height_m": height_column,
        "frequency_mhz": frequency_column,
        "channel": channel_column,
        "network": network_column,
    }
    options = StationOptions(
        _choice(power_unit, "power_unit", TO_KILOWATTS),
        _choice(channel_plan, "channel_plan", CHANNEL_PLANS),
        None if join is None else as_path(join, "join"),
        {key: str(column) for key, column in columns.items() if column},
        frequency_unit,
        height_reference,
        _within(centre, distance_km),
    )
    read = read_station_file(as_path(path, "path"), options, *_reading(settings), feedback)
    feedback.info(
        tr(
            "{count} {count:transmitter was|transmitters were} imported.",
            count=len(read.transmitters),
        )
    )
    return read


def import_measurements(
    path: str | Path,
    *,
    column: str = "",
    unit: str = "",
    frequency_mhz: float | None = None,
    frequency_unit: str = "",
    rx_gain_dbi: float = 0,
    rx_loss_db: float = 0,
    erp_kw: float = 1,
    keep_unheard: bool = False,
    average_distance_m: float = 0,
    average: str = "power",
    feedback: Feedback | None = None,
    **settings: str,
) -> Measurements:
    """Reads a drive test or spot measurements, and converts them to field strength.

    Parameters
    ----------
    path : path
        A table or a point layer.
    column : str
        The heading of the level, if it is not the only one that looks like a level.
    unit : str
        ``dbuv_m``, ``dbm``, ``dbuv`` or ``path_loss_db``, if the file does not name it.
    frequency_mhz : float, optional
        Needed for every unit but ``dbuv_m``, unless the file has a column of frequencies.
    frequency_unit : str
        For such a column that names none: ``hz``, ``khz``, ``mhz`` or ``ghz``.
    rx_gain_dbi, rx_loss_db : float
        The receiving antenna's gain and its cable's loss, for ``dbm`` and ``dbuv``.
    erp_kw : float
        For ``path_loss_db``: the field is that of a transmitter with this ERP.
    keep_unheard : bool
        Keeps the rows whose level is empty or a logger's “no signal”, with NaN as their field.
    average_distance_m : float
        Merges consecutive samples into a point for each stretch of this length; 0 keeps all.
    average : str
        ``power``, ``decibels`` or ``median``.
    feedback : Feedback, optional
        Takes the log and the warnings, and can cancel. Without it, warnings go to `warnings`.
    **settings
        As for `import_transmitters`.

    Returns
    -------
    Measurements
        With the arrays ``lon``, ``lat`` and ``field_dbuv_m``.

    Examples
    --------
    At 1,000 MHz, −60 dBm from an isotropic antenna is 77.2 dBµV/m:

    >>> with open("log.csv", "w") as file:
    ...     print("lat,lon,Power (dBm)", file=file)
    ...     print("36.6,-84.2,-60", file=file)
    >>> readings = isofield.import_measurements("log.csv", frequency_mhz=1000)
    >>> readings.field_dbuv_m.round(1)
    array([77.2])
    >>> readings.write("log.gpkg")
    """
    feedback = as_feedback(feedback)
    if frequency_mhz is not None:
        frequency_mhz = as_number(frequency_mhz, "frequency_mhz", 1, 100_000, "MHz")
    levels = LevelOptions(
        column,
        _choice(unit, "unit", LEVEL_UNITS),
        frequency_mhz,
        as_number(rx_gain_dbi, "rx_gain_dbi", -60, 80, "dBi"),
        as_number(rx_loss_db, "rx_loss_db", -80, 80, "dB"),
        as_number(erp_kw, "erp_kw", 1e-9, 100_000, "kW"),
        frequency_unit,
        bool(keep_unheard),
    )
    length_m = as_number(average_distance_m, "average_distance_m", 0, 100_000, "m")
    reading = feedback.part(0, 0.8 if length_m else 1)
    read = read_measurement_file(as_path(path, "path"), levels, *_reading(settings), reading)
    if length_m:
        read = read.averaged(length_m, average, feedback.part(0.8, 1))
    feedback.info(tr("{count} {count:point was|points were} imported.", count=len(read.lon)))
    return read


def _choice(value: str, name: str, choices: Any) -> str:
    if value:
        require_choice(tr("The argument “{name}”", name=name), value, choices)
    return value or ""


def _reading(settings: dict[str, str]) -> tuple[PositionOptions, TableOptions]:
    for name, value in settings.items():
        require_choice(tr("The setting"), name, _POSITION_SETTINGS + _TABLE_SETTINGS)
        if not isinstance(value, str):
            raise wrong_argument(name, value, tr("a text"))
    _choice(settings.get("decimal_mark", ""), "decimal_mark", (".", ","))
    return (
        PositionOptions(*(settings.get(name, "") for name in _POSITION_SETTINGS)),
        TableOptions(*(settings.get(name, "") for name in _TABLE_SETTINGS)),
    )


def _within(centre: Any, distance_km: float | None) -> tuple[float, float, float] | None:
    if centre is None and distance_km is None:
        return None
    if centre is None or distance_km is None:
        raise IsofieldError(
            tr("To keep the stations near a place, give both the place (CENTRE) and the DISTANCE.")
        )
    if as_array(centre, "centre").shape != (2,):
        raise wrong_argument("centre", centre, tr("(longitude, latitude) in degrees"))
    lon, lat = (as_number(degrees, "centre") for degrees in as_positions(*centre))
    return lon, lat, as_number(distance_km, "distance_km", 0, 20_000, "km")
