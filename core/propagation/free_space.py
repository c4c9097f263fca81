"""Free space (ITU-R P.525), over the straight line between the antennas."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from ..radio.units import free_space_field
from ..terrain.surroundings import TerrainUse
from ..text import translatable
from .model import Link, Model, Paths, Stage


@dataclass(frozen=True)
class FreeSpace(Model):
    id = "free_space"
    title = translatable("Free space")
    summary = translatable("No ground and no obstacles: the usual upper bound.")
    terrain_use = TerrainUse(near_tx_km=0, near_rx_km=0)

    def stages(self, paths: Paths, terrain: tuple[()], link: Link) -> Iterator[Stage]:
        yield free_space_stage(paths, link)


def free_space_stage(paths: Paths, link: Link) -> Stage:
    return Stage(translatable("Free space"), free_space_field(paths.slant_km(link)))
