"""What a study had to assume or leave out, gathered so that each thing is said once."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field

from ...feedback import Feedback
from ...propagation.notices import Notices
from ...radio.transmitter import named
from ...text import tr, translatable

_TEXTS = {
    "off_dem": translatable(
        "{count} {count:station lies|stations lie} beyond the DEM, so {count:its|their} service "
        "was predicted over flat ground: {names}. Use a larger DEM."
    ),
    "cut_by_dem": translatable(
        "The service of {count} {count:station|stations} reaches the edge of the DEM or of the "
        "model's range: {names}. Only the part within is counted, and the rest is assumed to lose "
        "the same share. Use a larger DEM."
    ),
    "cut_by_radius": translatable(
        "The service of {count} {count:station|stations} reaches the radius, and is counted only "
        "that far: {names}. Choose a larger RADIUS."
    ),
    "few_cells": translatable(
        "{count} {count:station serves|stations serve} so few cells that {count:its|their} loss "
        "is coarse: {names}. Choose a smaller CELL_SIZE."
    ),
    "part_unpeopled": translatable(
        "The service of {count} {count:station|stations} reaches beyond the population raster, "
        "and nobody is counted out there: {names}."
    ),
    "unpeopled": translatable(
        "The population raster has nobody in the service area of {count} {count:station, which "
        "is|stations, which are} judged by area instead: {names}."
    ),
}


@dataclass
class Doubts:
    notices: Notices = field(default_factory=Notices)
    assumed_paths: Counter[str] = field(default_factory=Counter)
    """By station: its paths that were predicted over flat ground."""
    stations: dict[str, set[str]] = field(default_factory=lambda: {key: set() for key in _TEXTS})
    """For each kind of doubt, the names that it concerns."""

    def notice(self, notices: Notices) -> None:
        """Many predictions share one terrain, so its filled cells count once."""
        filled_cells = max(self.notices.filled_cells, notices.filled_cells)
        self.notices.add(notices)
        self.notices.filled_cells, self.notices.paths_off_dem = filled_cells, 0

    def add(self, other: Doubts) -> None:
        self.notice(other.notices)
        self.assumed_paths += other.assumed_paths
        for kind, names in other.stations.items():
            self.stations[kind] |= names

    def assumptions(self) -> list[str]:
        """A sentence for each that bears on the verdict."""
        texts = [
            tr(_TEXTS[kind], count=len(names), names=named(sorted(names)))
            for kind, names in self.stations.items()
            if names
        ]
        if self.assumed_paths:
            flat = tr(
                "{paths:,} paths from {count} {count:station|stations} leave the DEM or the "
                "model's range: {names}. They were predicted over flat ground with no obstacle, "
                "from the antenna's height above the terrain around it, where the DEM tells that.",
                paths=sum(self.assumed_paths.values()),
                count=len(self.assumed_paths),
                names=named(sorted(self.assumed_paths)),
            )
            texts.insert(0, flat)
        return texts

    def report(self, feedback: Feedback) -> None:
        for text in self.assumptions():
            feedback.warn(text)
        self.notices.report(feedback)
