"""The codes that lists write for polarizations, and in place of a pattern."""

from __future__ import annotations

import functools

from ...radio.transmitter import HORIZONTAL_SHARE
from ..tables.headings import squeezed
from ..tables.numbers import is_missing

# Each polarization with its horizontal share, and its spellings in English and Portuguese.
_SPELLINGS = {
    ("horizontal", HORIZONTAL_SHARE): "horizontal h hor horiz hpol hp lh",
    ("vertical", HORIZONTAL_SHARE): "vertical v ver vert vpol vp lv",
    ("elliptical", HORIZONTAL_SHARE): "elliptical elliptic eliptica eliptico e ep epol",
    ("elliptical", 0.5): "circular c cp cpol rhcp lhcp rhc lhc cr cl rc lc mixed mista m mx "
    "slant s sl sr 45 x xpol cross cruzada dual d dupla both b hv vh",
}
_POLARIZATIONS = {word: kind for kind, words in _SPELLINGS.items() for word in words.split()}
_ALL_ROUND = frozenset(
    [
        "omni",
        "omnidirectional",
        "omnidirecional",
        "onidirecional",
        "nondirectional",
        "naodirecional",
        "naodiretiva",
        "nd",
        "od",
        "o",
        "n",
        "nda",
        "none",
        "no",
        "nao",
    ]
)
_DIRECTIONAL = frozenset(
    [
        "directional",
        "direcional",
        "diretiva",
        "diretivo",
        "dir",
        "da",
        "d",
        "da1",
        "da2",
        "dan",
        "y",
        "yes",
        "sim",
    ]
)


@functools.lru_cache(maxsize=256)
def polarization_named(text: str) -> tuple[str, float] | None:
    """One of `POLARIZATIONS`, and its horizontal share; None for an unknown code."""
    return _POLARIZATIONS.get("h" if is_missing(text) else squeezed(text))


def is_pattern_code(text: str) -> bool:
    """Whether a cell only says that the antenna is directional, or that it is not."""
    return squeezed(text) in _ALL_ROUND or means_directional(text)


def means_directional(text: str) -> bool:
    return squeezed(text) in _DIRECTIONAL
