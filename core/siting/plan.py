"""A finished plan, and how it was found."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..radio.transmitter import Transmitter
from .demand import Demand
from .request import Request
from .tabu.surface_maps import SurfaceMaps


class Site(NamedTuple):
    transmitter: Transmitter
    is_new: bool
    ground_m: float
    cost: float | None
    alone_percent: float
    """What it would cover with no other transmitter."""
    unique_percent: float
    """What the plan would lose without it."""


class CurvePoint(NamedTuple):
    """For one number of new sites, over the cells that were searched."""

    new_sites: int
    covered_percent: float
    bound_percent: float
    trials_percent: Sequence[float]
    """The coverage of each arrangement that was tried."""


@dataclass(frozen=True, eq=False)
class Plan:
    request: Request
    sites: Sequence[Site]
    """Those that exist, then the new ones."""
    demand: Demand
    covered: np.ndarray
    """For each cell of the demand."""
    served: np.ndarray | None
    """The same after self-interference, if the request has a receiver or a service."""
    curve: Sequence[CurvePoint]
    """For 0, 1, 2… new sites."""
    candidates: int
    """How many the bound holds for, with those that refinement added."""
    refined_candidates: int
    searched_cells: int
    surfaces: SurfaceMaps | None

    @property
    def transmitters(self) -> list[Transmitter]:
        return [site.transmitter for site in self.sites]

    @property
    def new_sites(self) -> int:
        return sum(site.is_new for site in self.sites)

    @property
    def cost(self) -> float | None:
        return None if self.request.costs is None else sum(site.cost or 0.0 for site in self.sites)

    @property
    def covered_percent(self) -> float:
        return self.demand.percent(self.covered)

    @property
    def served_percent(self) -> float | None:
        return None if self.served is None else self.demand.percent(self.served)

    @property
    def meets_target(self) -> bool:
        return self.covered_percent >= self.request.target_percent

    @property
    def is_sampled(self) -> bool:
        """Whether the search, the curve and the bound saw only a sample of the cells."""
        return self.searched_cells < np.count_nonzero(self.demand.weight)

    @property
    def upper_bound_percent(self) -> float:
        """No choice of this many of the candidates covers more of the cells that were searched."""
        return max(self.curve[self.new_sites].bound_percent, self.covered_percent)

    @property
    def too_few_sites(self) -> int:
        """The most sites with which, by the bounds, no choice of candidates meets the target."""
        too_few = sum(point.bound_percent < self.request.target_percent for point in self.curve)
        return max((min(too_few, self.new_sites) if self.meets_target else too_few) - 1, 0)
