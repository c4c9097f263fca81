"""The service as a JSON document, and the presets, which are such documents."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import asdict, fields
from pathlib import Path
from typing import Any, TypeVar

from ...errors import require_choice
from ...propagation.registry import MODELS
from ...services.antennas import ReceivingAntenna
from ...services.budget import LinkBudget, StatedField
from ...services.protection import Ratio
from ...services.service import Band, ContourRule, Service, StudyRules, Timing
from ...text import tr, translatable
from .versioned import DocumentFormat

SERVICE = DocumentFormat("isofield-service", 1)
PRESET_FOLDER = Path(__file__).with_name("services")
PRESETS = {
    "anatel_tv": translatable("Brazil: digital TV, by Anatel's rules"),
    "anatel_fm": translatable("Brazil: FM radio, by Anatel's rules"),
    "fcc_tv": translatable("United States: full-power TV, by OET-69"),
    "fcc_fm": translatable("United States: FM radio, 60 dBµV/m"),
    "isdbt_fixed": translatable("ISDB-T, rooftop, 95 % of locations"),
    "dvbt_fixed": translatable("DVB-T, rooftop, 95 % of locations"),
    "dvbt2_fixed": translatable("DVB-T2, rooftop, 95 % of locations"),
    "dvbt2_indoor": translatable("DVB-T2, indoors, 95 % of locations"),
    "atsc3_fixed": translatable("ATSC 3.0, rooftop, 95 % of locations"),
    "dab_mobile": translatable("DAB+, in cars, 99 % of locations (unconfirmed figures)"),
    "dab_indoor": translatable("DAB+, indoors, 95 % of locations (unconfirmed figures)"),
    "fm_stereo": translatable("FM stereo, rooftop, 54 dBµV/m"),
}
"""Each preset's id, and its translatable title."""

Part = TypeVar("Part")


def write_service(path: str | Path, service: Service) -> None:
    SERVICE.write(path, asdict(service))


def read_service(path: str | Path) -> Service:
    with SERVICE.reading(path) as document:
        return _service(document)


def read_preset(name: str) -> Service:
    require_choice(tr("The service"), name, PRESETS)
    return read_service(PRESET_FOLDER / f"{name}.json")


def _service(document: Mapping[str, Any]) -> Service:
    entries = {key: value for key, value in document.items() if key not in ("format", "version")}
    contour = entries.get("contour")
    service = _part(
        Service,
        entries,
        bands=tuple(map(_band, entries["bands"])),
        contour=contour and _part(ContourRule, contour),
        study=_part(StudyRules, entries.get("study", {})),
        sources={term: str(source) for term, source in entries.get("sources", {}).items()},
        unconfirmed=tuple(map(str, entries.get("unconfirmed", ()))),
    )
    for model in filter(None, (service.model, service.contour and service.contour.model)):
        require_choice(tr("The model"), model, MODELS)
    return service


def _band(entries: Mapping[str, Any]) -> Band:
    minimum, timing = entries["minimum"], entries.get("timing")
    return _part(
        Band,
        entries,
        minimum=_part(StatedField if "field_dbuv_m" in minimum else LinkBudget, minimum),
        antenna=_part(ReceivingAntenna, entries.get("antenna", {})),
        timing=timing and _part(Timing, timing),
        ratios=tuple(_part(Ratio, ratio) for ratio in entries.get("ratios", ())),
    )


def _part(kind: type[Part], entries: Mapping[str, Any], **parts: Any) -> Part:
    """A dataclass from entries of the right types, and its inner `parts`."""
    types = {field.name: str(field.type) for field in fields(kind)}  # type: ignore[arg-type]
    for key, value in entries.items():
        require_choice(tr("An entry"), key, types)
        allowed = (str,) if "str" in types[key] else (int, float)
        is_left_out = value is None and "None" in types[key]
        if key not in parts and type(value) not in allowed and not is_left_out:
            raise TypeError(tr("its “{key}” cannot be {value}", key=key, value=repr(value)[:60]))
    return kind(**{**entries, **parts})
