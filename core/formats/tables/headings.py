"""What a column's heading says: its name, whatever the case and accents, and its unit."""

from __future__ import annotations

import functools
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
    **{unit: unit for unit in ("hz", "khz", "mhz", "ghz", "uv", "mv")},
}
_UNITS = {spelling: unit for unit, all_ in _SPELLINGS.items() for spelling in all_.split()}
_SYMBOLS = str.maketrans(
    {"µ": "u", "μ": "u", "Μ": "u", "°": " deg ", "º": " deg ", "%": " percent "}
)
_LINKING_WORDS = frozenset(["de", "do", "da", "em", "of", "the", "in"])
_GARBLED_MICRO = re.compile(r"db ?\(?(?:[?\ufffd]+|Âµ|Î¼)(?=v)", re.IGNORECASE)
_BRACKETS = re.compile(r"[(\[{](.*)[)\]}]")


class Heading(NamedTuple):
    words: tuple[str, ...]
    """Of the name without its unit and remarks: in lower case, without accents."""
    unit: str
    """As `unit_named` gives it."""

    @property
    def name(self) -> str:
        return "".join(self.words)


def words_of(text: str) -> list[str]:
    text = _GARBLED_MICRO.sub("dbu", text)
    letters = unicodedata.normalize("NFKD", text.translate(_SYMBOLS)).casefold()
    return re.findall(r"[^\W_]+", "".join(c for c in letters if not unicodedata.combining(c)))


@functools.lru_cache(maxsize=1024)
def unit_named(text: str) -> str:
    """One spelling for each unit, such as `dbuv_m` for “dB(µV/m)”; empty if it is none."""
    return _UNITS.get("".join(words_of(text)), "")


@functools.lru_cache(maxsize=4096)
def parse_heading(text: str) -> Heading:
    """“Nível de sinal (dBm)” has the words `nivel` and `sinal`, and the unit `dbm`."""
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
