"""What a model that is fitted to a survey needs to leave the gain with height as it was.

Readings at 1.5 m say nothing of how the field grows up to a roof. So such a model works out its
correction at a height that was surveyed, and reduces each path for both heights.
"""

from __future__ import annotations

from collections import namedtuple
from dataclasses import replace
from functools import cache
from typing import Any

from .model import Link


def at_surveyed_height(link: Link, heights_m: tuple[float, float]) -> Link:
    """With the receiver's height held between the lowest and the highest of a survey."""
    return replace(link, rx_height_m=min(max(link.rx_height_m, heights_m[0]), heights_m[1]))


def paired(asked: Any, surveyed: Any) -> Any:
    """Two reductions of the same paths as one, in which the first keeps its members' names."""
    kind: Any = type(asked)
    return _pair_type(kind)(*asked, *surveyed) if len(asked) else ()


def unpaired(terrain: Any) -> tuple[Any, Any]:
    """The inverse of `paired`. A single reduction serves as both."""
    if not hasattr(terrain, "half_type"):
        return terrain, terrain
    half = len(terrain) // 2
    return terrain.half_type(*terrain[:half]), terrain.half_type(*terrain[half:])


@cache
def _pair_type(half_type: Any) -> Any:
    names = [*half_type._fields, *(f"surveyed_{name}" for name in half_type._fields)]
    make_type: Any = namedtuple  # A type checker cannot know these names.
    return type("Paired", (make_type("Paired", names),), {"half_type": half_type})
