"""Regulators' lists of stations, as data. To read another list, add its entry to `LISTS`."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from ...text import translatable
from ..tables.layout import Headless


class Rule(NamedTuple):
    """Something to say of the rows whose cell matches a regular expression."""

    column: str
    cells: str
    text: str
    """Translatable, with the placeholders `count` and `column`."""
    settled_by: str = ""
    """`pattern`, if having one settles it; or a quantity, if naming its column does."""


@dataclass(frozen=True)
class StationList:
    """Headings are matched as any table's are. `*` stands for any words."""

    title: str
    marks: tuple[str, ...]
    """The headings by which the list is known."""
    columns: Mapping[str, str] = field(default_factory=dict)
    """The heading of each quantity of `QUANTITIES` that the usual names would miss.

    Of several, set off by commas, each row takes the first that it fills. An empty text leaves
    the quantity unread.
    """
    units: Mapping[str, str] = field(default_factory=dict)
    """By quantity, where the headings name none."""
    made: Mapping[str, str] = field(default_factory=dict)
    """New columns, each from a template such as `{EID} {Block}`."""
    rewritten: tuple[tuple[str, str, str], ...] = ()
    """A heading, a regular expression for its cells, and their replacement."""
    for_each: str = ""
    """A row holds a station for each heading that matches this, such as `* Channel`.

    Every heading with the same first word goes to that station, and the word to `Multiplex`.
    """
    channel_plan: str = ""
    angle_format: str = ""
    skips: tuple[Rule, ...] = ()
    cautions: tuple[Rule, ...] = ()
    headless: Headless | None = None
    """For a file without a header."""
    halves: tuple[tuple[str, str], ...] = ()
    """For a list split in two files: words that differ between their names."""


_FILLED = ".+"
_NO_PATTERN = translatable(
    "{count} {count:station|stations} may be directional, as “{column}” shows, but the list has no "
    "pattern for {count:it|them}. Until you give one, the full ERP goes all round."
)
_NOT_ON_AIR = translatable(
    "{count} {count:row is an application, a permit or a reserve|rows are applications, permits or "
    "reserves}, as “{column}” shows. Such rows are kept, so a station may appear twice: filter "
    "the layer before a study."
)
_GROUPED_DECIMALS = ("*ERP*", r"^(\d+)[.,](\d{3})[., ]?(\d{3})$", r"\1.\2\3")
"""Ofcom writes 2 kW as 2.000,000."""

ANATEL = StationList(
    "Anatel",
    marks=("Canal", "Classe", "Servico", "ERP"),
    # Anatel's technical requirements give 72 values of −20 log(E/Emax), from true north.
    columns={"attenuations_db": "PadraoAntena", "height_m": "Altura"},
    units={"erp_kw": "kw"},
    channel_plan="americas",
    cautions=(
        Rule(
            "Altura",
            _FILLED,
            translatable(
                "Anatel's “Altura” was taken as the height above ground. A channel plan may give "
                "the height above the average terrain there, so check it."
            ),
            "height_m",
        ),
        Rule(
            "Limitacoes",
            _FILLED,
            translatable(
                "{count} {count:station has|stations have} limits in “{column}”, which are not "
                "applied."
            ),
        ),
    ),
)

FCC_QUERY = StationList(
    "FCC FM Query, TV Query",
    marks=("FCC service", "ERP H", "RCAMSL H"),
    columns={"height_m": "RCAGL", "altitude_m": "RCAMSL H, RCAMSL V", "azimuth_deg": "Rotation"},
    units={"erp_h_kw": "kw", "erp_v_kw": "kw"},
    rewritten=(("ERP*", r"^-?\s*kW$", ""), ("RCA*", r"^-?\s*m$", "")),
    channel_plan="americas",
    skips=(Rule("FCC service", "AM", translatable("It is a medium-wave station.")),),
    cautions=(
        Rule("Directional", "DA", _NO_PATTERN, "pattern"),
        Rule("Status", "(?!LIC$).+", _NOT_ON_AIR),
        Rule("FCC service", "F[SAR]", _NOT_ON_AIR),
    ),
    headless=Headless(
        r"\|[^|\n]*\|(?:[\d.\s]+[kM]Hz|-)\s*\|[A-Z\s]{2,3}\|",
        "|",
        (
            *("", "Call sign", "Frequency", "FCC service", "Channel", "Directional", "Remark"),
            *("Class", "International class", "Status", "City", "State", "Country", "File number"),
            *("ERP H", "ERP V", "HAAT H", "HAAT V", "Facility id"),
            *("Lat dir", "Lat deg", "Lat min", "Lat sec", "Lon dir", "Lon deg", "Lon min"),
            *("Lon sec", "Licensee", "Query km", "Query miles", "Query bearing", "RCAMSL H"),
            *("RCAMSL V", "Antenna id", "Rotation", "Structure number", "RCAGL", "Application id"),
        ),
    ),
)

FCC_CDBS = StationList(
    "FCC CDBS",
    marks=("uid", "erp_watts", "rcagl_meters", "antenna_id"),
    columns={"name": "uid", "azimuth_deg": "antenna_rotation_degrees"},
    channel_plan="americas",
    cautions=(Rule("antenna_id", "[1-9].*", _NO_PATTERN, "pattern"),),
)

FCC_BASELINE = StationList(
    "FCC TV baseline",
    marks=("fac_callsign", "rcamsl", "erp", "ant_id"),
    columns={"name": "fac_callsign", "azimuth_deg": "ref az"},
    units={"erp_kw": "kw"},
    rewritten=(("lat, lon", r"[.,\s](?=\d{3}\b)|[.,]0$", ""), ("lon", r"^(?=\d+$)", "-")),
    channel_plan="americas",
    angle_format="ddmmss",
    cautions=(Rule("da", "DA", _NO_PATTERN, "pattern"),),
)

OFCOM_DAB = StationList(
    "Ofcom DAB",
    marks=("In-Use ERP Total",),
    columns={"erp_kw": "In-Use ERP Total", "height_m": "In-Use Ae Ht"},
    units={"erp_kw": "kw"},
    made={"network": "{EID} {Block}", "polarization": "vertical"},
    rewritten=(_GROUPED_DECIMALS,),
    halves=(("antennas", "parameters"), ("antenna", "params")),
)

OFCOM_FM = StationList(
    "Ofcom FM",
    marks=("In-Use ERP/HP", "In-Use ERP/VP"),
    columns={
        "name": "Station and site",
        "erp_h_kw": "In-Use ERP/HP",
        "erp_v_kw": "In-Use ERP/VP",
        "height_m": "In-Use Aerial Ht",
    },
    units={"erp_h_kw": "kw", "erp_v_kw": "kw"},
    made={"Station and site": "{Station} {Site}"},
    rewritten=(_GROUPED_DECIMALS,),
)

OFCOM_TV = StationList(
    "Ofcom TV",
    marks=("Site Name", "GBNGR", "* Channel"),
    columns={"name": "Site and multiplex", "height_m": "*Antenna Height*"},
    units={"erp_kw": "kw"},
    for_each="* Channel",
    made={"Site and multiplex": "{Site Name} {Multiplex}"},
    channel_plan="europe_africa",
)

ACMA = StationList(
    "ACMA",
    marks=("Area Served", "Callsign", "Antenna Pattern"),
    columns={"name": "Callsign, Area Served"},
)

# The fields of the Spectrum Management System's Authorization Data Extract, by their numbers.
_ISED_FIELDS = {
    1: "Station function",
    2: "Frequency (MHz)",
    8: "Channel",
    10: "Analog or digital",
    11: "Occupied bandwidth (kHz)",
    15: "ERP (dBW)",
    25: "Antenna pattern code",
    28: "Polarization code",
    29: "Height above ground (m)",
    30: "Main lobe azimuth",
    32: "Station location",
    34: "Call sign",
    36: "ITU class of station",
    40: "Province",
    41: "Latitude",
    42: "Longitude",
    43: "Ground elevation (m)",
    48: "Authorization number",
    55: "Licensee",
    57: "Operational status",
    58: "Station class",
    59: "Horizontal power (W)",
    60: "Vertical power (W)",
    61: "Standby transmitter",
}
ISED = StationList(
    "ISED",
    marks=("Station function", "Horizontal power", "Vertical power"),
    columns={
        "name": "Call sign, Station location",
        "erp_h_kw": "Horizontal power",
        "erp_v_kw": "Vertical power",
    },
    skips=(Rule("Station function", "RX", translatable("It is a receiver.")),),
    cautions=(Rule("Operational status", "(?!OP$).+", _NOT_ON_AIR),),
    headless=Headless(
        r'"?[TR]X"?,"?[\d.]+"?(?:,[^,\n]*){59}',
        ",",
        [_ISED_FIELDS.get(number, "") for number in range(1, 62)],
    ),
)

LISTS = (ANATEL, FCC_QUERY, FCC_CDBS, FCC_BASELINE, OFCOM_DAB, OFCOM_FM, OFCOM_TV, ACMA, ISED)
ANY_TABLE = StationList("", ())
