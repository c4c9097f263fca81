"""What a planner asks for."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ..errors import IsofieldError, require_choice, require_range
from ..geo.raster import RasterSource
from ..geo.region import Region
from ..radio.transmitter import Transmitter
from ..services.service import Service
from ..sfn.reception import Receiver
from ..text import tr

METHODS = ("exchange", "surface_heuristic")
CRITERIA = ("strongest", "power_sum")
MAX_SITES = 200
MAX_CANDIDATES = 20_000


@dataclass(frozen=True)
class Request:
    region: Region
    transmitter: Transmitter
    """What is built on each site that the search finds itself. Its name and place are not used."""
    threshold_dbuv_m: float = 51.0
    target_percent: float = 95.0
    max_sites: int = 10
    """New ones, besides those that exist."""
    method: str = "exchange"
    criterion: str = "strongest"
    candidates: Sequence[Transmitter] | None = None
    """The only sites to choose from. By default they are found on the terrain."""
    costs: Sequence[float] | None = None
    """Of each of `candidates`, in any unit."""
    existing: Sequence[Transmitter] = ()
    excluded: Region | None = None
    """Where nothing may be built. It still has to be covered."""
    population: RasterSource | None = None
    """People in each cell. Without it, percentages are of the area."""
    receiver: Receiver | None = None
    """With it, the plan is also checked for self-interference."""
    cell_size_m: float | None = None
    margin_km: float | None = None
    """How far outside the region sites are looked for. By default it follows the region's size."""
    candidate_count: int = 1000
    """How many candidates to take from the terrain."""
    search_cells: int | None = None
    """How many of the region's cells the search looks at. By default it follows the candidates."""
    iterations: int = 150
    """Of the surface heuristic, for each number of sites and each share of the local maxima."""
    seed: int = 0
    service: Service | None = None
    """With it, each frequency has the service's median field as its threshold, and the plan is also
    judged by its reception."""

    def __post_init__(self) -> None:
        require_choice(tr("The method"), self.method, METHODS)
        require_choice(tr("The criterion"), self.criterion, CRITERIA)
        require_range(tr("The threshold"), self.threshold_dbuv_m, -50, 200, "dBµV/m")
        require_range(tr("The coverage target"), self.target_percent, 0, 100, "%")
        require_range(tr("The maximum number of new sites"), self.max_sites, 1, MAX_SITES)
        require_range(tr("The margin"), self.margin_km or 0, 0, 300, "km")
        require_range(tr("The number of cells to search"), self.search_cells or 100, 100)
        require_range(tr("The number of iterations"), self.iterations, 1, 10_000)
        count = self.candidate_count if self.candidates is None else len(self.candidates)
        require_candidates(count)
        if self.service is not None:
            self.service.check([*self.existing, *(self.candidates or [self.transmitter])])
        if self.costs is not None:
            if len(self.costs) != len(self.candidates or ()):
                raise IsofieldError(tr("There must be one cost for each candidate."))
            for candidate, cost in zip(self.candidates or (), self.costs):
                require_range(tr("The cost of “{name}”", name=candidate.name), cost, 0)
        if self.criterion == "power_sum" and len(self.frequencies_mhz) > 1:
            raise IsofieldError(
                tr(
                    "The candidates have several frequencies ({frequencies} MHz), and a power sum "
                    "needs one. Give them one frequency, or choose the strongest signal.",
                    frequencies=", ".join(f"{mhz:g}" for mhz in self.frequencies_mhz),
                )
            )

    @property
    def frequencies_mhz(self) -> list[float]:
        """Those that a new site may have."""
        return sorted({t.frequency_mhz for t in self.candidates or [self.transmitter]})


def require_candidates(count: int) -> None:
    require_range(tr("The number of candidates"), count, 1, MAX_CANDIDATES)
