"""Counts what a user should know about a prediction, so that each thing is said once."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field

from ..feedback import Feedback
from ..text import tr


@dataclass
class Notices:
    filled_cells: int = 0
    paths_off_dem: int = 0
    paths_without_cover: int = 0
    cautions: Counter[str] = field(default_factory=Counter)
    """Paths outside the model's range, by reason."""
    cells_mapped: int = 0
    """Those with a result. Only maps count them."""

    @property
    def missing_terrain_percent(self) -> float:
        """Of the cells that should have a result, those whose path found no terrain."""
        return 100 * self.paths_off_dem / max(self.paths_off_dem + self.cells_mapped, 1)

    warnings: list[str] = field(default_factory=list)
    """Whole sentences, about the terrain."""

    def add(self, other: Notices) -> None:
        self.filled_cells += other.filled_cells
        self.paths_off_dem += other.paths_off_dem
        self.paths_without_cover += other.paths_without_cover
        self.cautions += other.cautions
        self.warnings = list(dict.fromkeys([*self.warnings, *other.warnings]))

    def report(self, feedback: Feedback) -> None:
        for warning in self.warnings:
            feedback.warn(warning)
        if self.filled_cells:
            feedback.warn(
                tr(
                    "{count} void {count:cell|cells} of the DEM "
                    "{count:was filled from its|were filled from their} neighbours (counted for "
                    "each transmitter).",
                    count=self.filled_cells,
                )
            )
        if self.paths_off_dem:
            problem = tr(
                "{count} {count:path leaves|paths leave} the DEM or {count:crosses|cross} a large "
                "no-data area of it, and {count:has|have} no result. Use a larger DEM or, if that "
                "area is sea, choose “No-data is sea”.",
                count=self.paths_off_dem,
            )
            share = tr(
                "That is {percent:.3g} % of the cells.", percent=self.missing_terrain_percent
            )
            feedback.warn(f"{problem} {share}" if self.cells_mapped else problem)
        if self.paths_without_cover:
            feedback.warn(
                tr(
                    "{count} {count:receiver has|receivers have} no known land-cover class, and "
                    "{count:uses|use} the chosen environment.",
                    count=self.paths_without_cover,
                )
            )
        for reason, count in self.cautions.items():
            feedback.warn(tr("{reason}: {count} {count:path|paths}.", reason=reason, count=count))
