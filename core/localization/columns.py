"""The names of the fields that hold a fingerprint, such as `sfn1_030`.

A name is the network's short form and the azimuth in whole degrees. It has at most ten lower-case
ASCII characters and starts with a letter, so that every vector format keeps it.
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence

from ..errors import IsofieldError
from ..text import tr
from .fingerprints import Channel

_NAME = re.compile(r"([a-z][a-z0-9]{0,5})_([0-3][0-9][0-9])")


def column_names(networks: Sequence[Channel], directions: int) -> list[str]:
    """One for each band."""
    return [f"{name}_{a:03d}" for name in _short_names(networks) for a in _azimuths(directions)]


def require_columns(fields: Sequence[str], networks: Sequence[Channel], directions: int) -> None:
    """Refuses a table whose fields are not those of the database."""
    turns = _turns_in(fields)
    for name in _short_names(networks):
        steps = len(turns.get(name, ()))
        if steps not in (0, 1, directions) and sorted(turns[name]) == _azimuths(steps):
            raise IsofieldError(
                tr(
                    "The observations have an angular step of {observed:.4g}°, but the database "
                    "has {stored:.4g}°. Build the database with the observations' step.",
                    observed=360 / steps,
                    stored=360 / directions,
                )
            )
    wanted, present = column_names(networks, directions), {_plain(field) for field in fields}
    if missing := [name for name in wanted if name not in present]:
        raise IsofieldError(
            tr(
                "The observations' columns do not match the database: {count} of its {total} "
                "fields {count:is|are} missing ({missing}). The observations have: {fields}. Use "
                "the database of the same networks, or choose the columns in the order of its "
                "bands.",
                count=len(missing),
                total=len(wanted),
                missing=_listed(missing),
                fields=_listed(fields),
            )
        )


def turn_count(columns: Sequence[str]) -> int:
    """How many turns some columns hold: one, unless they are named as several networks'."""
    turns = list(_turns_in(columns).values())
    named = turns and all(turn == turns[0] for turn in turns)
    return len(turns) if named and len(turns) * len(turns[0]) == len(columns) else 1


def fingerprint_fields(fields: Sequence[str]) -> list[str]:
    """The fields that are named as whole turns, in the order of their bands."""
    turns = {name: sorted(turn) for name, turn in _turns_in(fields).items()}
    whole = [name for name, turn in turns.items() if len(turn) > 1 and turn == _azimuths(len(turn))]
    return [f"{name}_{azimuth:03d}" for name in whole for azimuth in turns[name]]


def _azimuths(directions: int) -> list[int]:
    return [(720 * step + directions) // (2 * directions) for step in range(directions)]


def _short_names(networks: Sequence[Channel]) -> list[str]:
    """From the name, or else the frequency. Networks that would share one are numbered."""
    names = []
    for network in networks:
        name = re.sub("[^a-z0-9]", "", unicodedata.normalize("NFKD", network.name).lower())
        name = name or f"f{network.frequency_mhz:.0f}"
        name = name if name[0].isalpha() else f"n{name}"
        names.append(name if len(name) <= 6 else name[:4] + name[-2:])
    if len(set(names)) == len(names):
        return names
    digits = len(str(len(names)))
    return [f"{name[: 6 - digits]}{i:0{digits}d}" for i, name in enumerate(names, 1)]


def _turns_in(fields: Sequence[str]) -> dict[str, list[int]]:
    turns: dict[str, list[int]] = {}
    for field in fields:
        if match := _NAME.fullmatch(_plain(field)):
            turns.setdefault(match[1], []).append(int(match[2]))
    return turns


def _plain(field: str) -> str:
    return field.strip().casefold()


def _listed(names: Sequence[str]) -> str:
    return ", ".join([*names[:5], "…", names[-1]] if len(names) > 7 else names)
