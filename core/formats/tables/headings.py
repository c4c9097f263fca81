"""What a column's heading says: its name, whatever the case and accents, and its unit."""

from __future__ import annotations

import functools
import math
import re
import unicodedata
from collections.abc import Collection
from typing import NamedTuple

_SPELLINGS = {
    "dbuv_m": "dbuvm dbu dbuvperm dbmicrovm",
    "dbuv": "dbuv dbmicrov",
    "v_m": "vm",
    "mv_m": "mvm",
    "uv_m": "uvm",
    "dbv_m": "dbvm",
    "dbmv_m": "dbmvm",
    "dbua_m": "dbuam",
    "dbw_m2": "dbwm2",
    "dbm_m2": "dbmm2",
    "dbk": "dbk dbkw",
    "w": "w watt watts",
    "m": "m metres meters metros",
    "ft": "ft feet pes",
    "deg": "deg degree degrees grau graus",
    "percent": "percent pct",
    **{
        unit: unit
        for unit in ("db", "dbm", "dbmv", "dbw", "dbi", "dbd", "kw", "mw", "km", "us", "ms")
    },
    **{unit: unit for unit in ("hz", "khz", "mhz", "ghz", "uv", "mv", "dbf")},
}
_UNITS = {spelling: unit for unit, all_ in _SPELLINGS.items() for spelling in all_.split()}
_TITLES = {"kw": "kW", "w": "W", "dbw": "dBW", "mhz": "MHz", "ghz": "GHz", "us": "µs"}
_TITLES.update(dbuv="dBµV", dbuv_m="dBµV/m")
_SYMBOLS = str.maketrans(
    {"µ": "u", "μ": "u", "Μ": "u", "°": " deg ", "º": " deg ", "%": " percent "}
)
_LINKING_WORDS = frozenset(["de", "do", "da", "em", "of", "the", "in"])
_GARBLED_MICRO = re.compile(r"db ?\(?(?:[?\ufffd]+|Âµ|Î¼)(?=v)", re.IGNORECASE)
_PORT = re.compile(
    r"(?<![\d.,])(\d{2,3})[ _]?(?:Ω|ohms?)(?![a-z])|(?<![a-z])e\.?m\.?f(?![a-z])", re.I
)
_BRACKETS = re.compile(r"[(\[{](.*)[)\]}]")


class Heading(NamedTuple):
    words: tuple[str, ...]
    """Of the name without its unit and remarks: in lower case, without accents."""
    unit: str
    """As `unit_named` gives it."""

    @property
    def name(self) -> str:
        return "".join(self.words)


def unit_title(unit: str) -> str:
    """As people write it."""
    return _TITLES.get(unit, unit.replace("db", "dB").replace("hz", "Hz").replace("_", "/"))


def words_of(text: str) -> list[str]:
    text = _GARBLED_MICRO.sub("dbu", text)
    letters = unicodedata.normalize("NFKD", text.translate(_SYMBOLS)).casefold()
    return re.findall(r"[^\W_]+", "".join(c for c in letters if not unicodedata.combining(c)))


@functools.lru_cache(maxsize=4096)
def squeezed(text: str) -> str:
    """Its words, run together."""
    return "".join(words_of(text))


@functools.lru_cache(maxsize=1024)
def unit_named(text: str) -> str:
    """One spelling for each unit, such as `dbuv_m` for “dB(µV/m)”; empty if it is none."""
    return _UNITS.get("".join(words_of(_PORT.sub(" ", text))), "")


def voltage_offset_db(text: str) -> float:
    """What turns a voltage, stated as “across 75 Ω” or as an EMF, into one across 50 Ω."""
    return sum(
        -10 * math.log10(int(ohms) / 50) if ohms else -20 * math.log10(2)
        for ohms in set(_PORT.findall(text))
        if not ohms or int(ohms)
    )


def unknown_unit(text: str) -> str:
    """A remark in a heading that looks like a unit, but is none that is known."""
    remark = _BRACKETS.search(text)
    is_unit_like = remark and re.fullmatch(r"\s*(?:db\S+|\w{1,3}/\w{1,3})\s*", remark[1], re.I)
    return remark[1] if remark and is_unit_like and not unit_named(remark[1]) else ""


@functools.lru_cache(maxsize=4096)
def parse_heading(text: str) -> Heading:
    """“Nível de sinal (dBm)” has the words `nivel` and `sinal`, and the unit `dbm`."""
    text = _PORT.sub(" ", text)
    words, unit = _without_unit(words_of(text))
    if remark := _BRACKETS.search(text):
        outside, outer_unit = _without_unit(words_of(_BRACKETS.sub(" ", text)))
        words = min(words, outside, key=len)
        inner = (unit_named(part) for part in re.split(r"[,;()\[\] ]", remark[1]))
        unit = unit or outer_unit or next(filter(None, inner), "")
    return Heading(tuple(word for word in words if word not in _LINKING_WORDS), unit)


def spelled_out(text: str, qualifiers: Collection[str]) -> str:
    """Makes a remark that has one of these words part of the name: “Height AMSL (m)”."""
    remark = _BRACKETS.search(text)
    heading = parse_heading(text)
    if not remark or not set(words_of(remark[1])).difference(heading.words) & set(qualifiers):
        return text
    parts = re.findall(r"[^\s,;()\[\]{}]+", text)
    units = [f"({part})" for part in parts if unit_named(part)]
    return " ".join([part for part in parts if not unit_named(part)] + units)


def _without_unit(words: list[str]) -> tuple[list[str], str]:
    for start in range(max(len(words) - 4, 0), len(words)):
        if unit := _UNITS.get("".join(words[start:])):
            return words[:start], unit
    return words, ""
