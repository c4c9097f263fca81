"""What a result is. Every raster band and layer carries this, for the next step to read."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from ..propagation.options import options_of
from ..propagation.scenario import Scenario
from ..radio.transmitter import Transmitter
from ..radio.units import FIELD_UNIT
from ..text import tr, translatable
from .documents import DocumentFormat
from .rasters import BandInfo

FORMAT = DocumentFormat("isofield-description", 1)
METADATA_KEY = "ISOFIELD_DESCRIPTION"
COVERAGE_FORMAT = DocumentFormat("isofield-coverage", 1)
"""The record of one transmitter's band. Rasters of release 1.0 have nothing else."""
_COVERAGE_KEY = "ISOFIELD"
_CONFLICT = "*"
"""What GDAL's Warp leaves of metadata that differ among the rasters that it merges."""
_TRANSMITTER_NUMBERS = ("lon", "lat", "frequency_mhz", "erp_kw", "height_m", "delay_us")
_TRANSMITTER_TEXTS = ("name", "polarization", "network")
_RECEIVER = ("rx_height_m", "time_percent", "location_percent")
_NUMBERS = (*_RECEIVER, "radius_km", "threshold")
_TEXTS = ("quantity", "unit", "model", "service")


class Quantity(NamedTuple):
    title: str
    """Translatable."""
    unit: str = ""


QUANTITIES = {
    "field_strength": Quantity(translatable("Field strength"), FIELD_UNIT),
    "level": Quantity(translatable("Level")),
    "cinr": Quantity(translatable("CINR"), "dB"),
    "margin": Quantity(translatable("Margin"), "dB"),
    "probability": Quantity(translatable("Location probability"), "%"),
    "gain": Quantity(translatable("Network gain"), "dB"),
    "difference": Quantity(translatable("Difference"), "dB"),
    "std_dev": Quantity(translatable("Standard deviation"), "dB"),
    "best_server": Quantity(translatable("Best server")),
    "category": Quantity(translatable("Category")),
    "change": Quantity(translatable("Change in coverage")),
    "likelihood": Quantity(translatable("Likelihood")),
    "fingerprint": Quantity(translatable("Fingerprint"), FIELD_UNIT),
    "receivers": Quantity(translatable("Located receivers")),
    "elevation": Quantity(translatable("Elevation"), "m"),
    "land_cover": Quantity(translatable("Land cover")),
    "population": Quantity(translatable("Population"), "people"),
    "transmitters": Quantity(translatable("Transmitters")),
    "attraction": Quantity(translatable("Surfaces of the heuristic")),
    "errors": Quantity(translatable("Errors"), "dB"),
    "survey_plan": Quantity(translatable("Places to measure")),
    "statistics": Quantity(translatable("Coverage statistics")),
}


@dataclass(frozen=True)
class Description:
    """What a result holds, and what it was made from. Whatever is not known is empty or None.

    Attributes
    ----------
    quantity : str
        Such as ``field_strength``, ``cinr``, ``margin``, ``probability`` or ``best_server``.
    unit : str
        By default the quantity's own, such as dBµV/m.
    transmitters : tuple of Transmitter
        Those whose signals it holds. They are stored without their antennas.
    model : str
        The propagation model's id.
    rx_height_m, time_percent, location_percent : float
        The receiver's height above ground, and the shares of time and of locations predicted for.
    radius_km : float
        Only on one transmitter's own field: how far it was predicted.
    service : str
        The name of the service that it was judged by.
    threshold : float
        The value, in its own unit, from which a place is served.
    credits : tuple of str
        What the owners of its terrain, land cover and population ask to have printed.
    details : mapping
        Whatever else its maker records, such as ``method``, as JSON values.
    """

    quantity: str = ""
    unit: str = ""
    transmitters: tuple[Transmitter, ...] = ()
    model: str = ""
    rx_height_m: float | None = None
    time_percent: float | None = None
    location_percent: float | None = None
    radius_km: float | None = None
    service: str = ""
    threshold: float | None = None
    credits: tuple[str, ...] = ()
    details: Mapping[str, Any] = field(default_factory=dict, hash=False)

    def __post_init__(self) -> None:
        if not self.unit and self.quantity in QUANTITIES:
            object.__setattr__(self, "unit", QUANTITIES[self.quantity].unit)

    @property
    def title(self) -> str:
        """The quantity in the user's language."""
        return tr(QUANTITIES[self.quantity].title) if self.quantity in QUANTITIES else self.quantity

    @property
    def transmitter(self) -> Transmitter | None:
        """The transmitter, if this is one transmitter's own field."""
        is_own = self.radius_km is not None and len(self.transmitters) == 1
        return self.transmitters[0] if is_own else None

    @property
    def stations(self) -> list[str]:
        """The transmitters' names."""
        return [transmitter.name for transmitter in self.transmitters]

    def derived(self, quantity: str, **changes: Any) -> Description:
        """Of a result made from this one: the same origin, with another quantity."""
        fresh = {"unit": "", "radius_km": None, "threshold": None, "details": {}, **changes}
        return replace(self, quantity=quantity, **fresh)

    def crediting(self, *sources: object) -> Description:
        """With the credits of more rasters, such as a population. None is passed over."""
        credits = [credit for source in sources for credit in describe(source).credits]
        return replace(self, credits=_distinct([*self.credits, *credits]))

    def metadata(self) -> dict[str, str]:
        """As GDAL's metadata of a band or a layer."""
        numbers = {key: _number(getattr(self, key)) for key in _NUMBERS}
        transmitters = [_transmitter_record(transmitter) for transmitter in self.transmitters]
        content = {
            **{key: getattr(self, key) for key in _TEXTS},
            **numbers,
            "transmitters": transmitters,
            "credits": list(self.credits),
            "details": dict(self.details),
        }
        metadata = {METADATA_KEY: FORMAT.dumps(content)}
        if self.transmitter:
            own = {key: content[key] for key in ("model", *_RECEIVER, "radius_km")}
            metadata[_COVERAGE_KEY] = COVERAGE_FORMAT.dumps({"transmitter": transmitters[0], **own})
        return metadata

    def band(self, name: str = "", metadata: Mapping[str, str] | None = None) -> BandInfo:
        """For `create_raster`. By default it is named after its transmitter or its quantity."""
        name = name or (self.transmitter.name if self.transmitter else self.title)
        return BandInfo(name, self.unit, {**(metadata or {}), **self.metadata()})


def describe_prediction(
    scenario: Scenario, transmitters: Iterable[Transmitter], radius_km: float | None = None
) -> Description:
    """Of a predicted field strength. A radius goes with one transmitter's own band."""
    model, landscape = scenario.model.base, scenario.landscape
    options = {
        option.name: getattr(model.base, option.name)
        for option, _ in options_of(model.base)
        if getattr(model.base, option.name) != option.default
    }
    return Description(
        "field_strength",
        transmitters=tuple(scenario.placed(list(transmitters))),
        model=scenario.model.id,
        radius_km=radius_km,
        details={"environment": scenario.environment, "model_options": options},
        **{key: getattr(scenario, key) for key in _RECEIVER},
    ).crediting(landscape.dem, landscape.land_cover and landscape.land_cover.source)


def terrain_credits(scenario: Scenario) -> tuple[str, ...]:
    """Those of the DEM and the land cover."""
    return describe_prediction(scenario, ()).credits


def merged(descriptions: Sequence[Description]) -> Description:
    """Of several results together: all their transmitters and credits, and what they agree on."""

    def agreed(key: str, unknown: object) -> Any:
        values = {getattr(description, key) for description in descriptions} - {unknown}
        return values.pop() if len(values) == 1 else unknown

    if len(descriptions) == 1:
        return descriptions[0]
    return Description(
        transmitters=tuple(t for each in descriptions for t in each.transmitters),
        credits=_distinct(credit for each in descriptions for credit in each.credits),
        **{key: agreed(key, "") for key in _TEXTS},
        **{key: agreed(key, None) for key in (*_RECEIVER, "threshold")},
    )


def describe(source: object) -> Description:
    """What a raster band or a result says of itself, whichever program or release made it."""
    own = getattr(source, "description", None)
    if isinstance(own, Description):
        return own
    metadata, unit = getattr(source, "metadata", {}), getattr(source, "unit", "")
    return from_metadata(metadata, getattr(source, "path", ""), unit)


def from_metadata(metadata: Mapping[str, str], origin: str, unit: str = "") -> Description:
    """As `describe`, for GDAL's metadata of the file `origin`."""
    stored = {key: text for key, text in metadata.items() if text != _CONFLICT}
    found = None
    if COVERAGE_FORMAT.name in stored.get(_COVERAGE_KEY, ""):
        with COVERAGE_FORMAT.parsing(stored[_COVERAGE_KEY], origin) as record:
            whole = {"quantity": "field_strength", "transmitters": [record["transmitter"]]}
            found = _from_record({**record, **whole, "radius_km": float(record["radius_km"])})
    if METADATA_KEY in stored:
        with FORMAT.parsing(stored[METADATA_KEY], origin) as record:
            found = _from_record(record)
    return found or _from_tags(stored, unit)


def _from_record(record: Mapping[str, Any]) -> Description:
    keys = _TRANSMITTER_TEXTS + _TRANSMITTER_NUMBERS
    values: dict[str, Any] = {
        **{key: str(record.get(key, "")) for key in _TEXTS},
        **{key: _number(record.get(key)) for key in _NUMBERS},
    }
    return Description(
        transmitters=tuple(Transmitter(**{k: t[k] for k in keys}) for t in record["transmitters"]),
        credits=tuple(map(str, record.get("credits", ()))),
        details=dict(record.get("details", {})),
        **values,
    )


def _from_tags(metadata: Mapping[str, str], unit: str) -> Description:
    """Another program's raster has at most a unit and a copyright notice."""
    notice = metadata.get("TIFFTAG_COPYRIGHT", "").strip()
    credits = (notice,) if notice else ()
    if re.fullmatch(r"db\W*[uµμ](v\W*m\W*1?\W*)?", unit.strip(), re.IGNORECASE):
        return Description("field_strength", credits=credits)
    return Description("best_server" if "SERVER_1" in metadata else "", unit, credits=credits)


def _transmitter_record(transmitter: Transmitter) -> dict[str, Any]:
    return {
        **{key: getattr(transmitter, key) for key in _TRANSMITTER_TEXTS},
        **{key: float(getattr(transmitter, key)) for key in _TRANSMITTER_NUMBERS},
    }


def _number(value: Any) -> float | None:
    return None if value is None else float(value)


def _distinct(texts: Iterable[str]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(texts))
