"""The result of `optimize_network`."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np

from ...formats.description import Description
from ...formats.layers import Layer
from ...formats.stations.records import NUMBER_FIELDS, TEXT_FIELDS, for_format, transmitter_columns
from ...geo.raster import Raster
from ...radio.transmitter import Transmitter, named
from ...reports.document import Report
from ...reports.services.optimization import optimization_report
from ...studies.optimization.outcome import CurvePoint, Outcome
from ...studies.optimization.problem import Judged
from ...text import tr
from ..arguments import as_path
from ..maps import Map


@dataclass(frozen=True, eq=False, repr=False)
class NetworkPlan:
    """The best plan that was found. Every function that takes transmitters takes this.

    Attributes
    ----------
    transmitters : list of Transmitter
        Those that stay on, with their new settings.
    before_percent, after_percent : float
        The share of the area, or of the people, that is served.
    total_erp_kw, total_power_kw : float
        The sum of the ERPs, and that of the transmitters' own powers.
    cost : float
        By default the same as ``total_power_kw``.
    meets_target : bool
        True also where there is no target.
    """

    transmitters: list[Transmitter]
    before_percent: float
    after_percent: float
    total_erp_kw: float
    total_power_kw: float
    cost: float
    meets_target: bool
    outcome: Outcome
    description: Description
    site_fields: Layer

    @classmethod
    def of(cls, outcome: Outcome, description: Description, site_fields: Layer) -> NetworkPlan:
        after, transmitters = outcome.after, outcome.transmitters(outcome.after)
        return cls(
            transmitters,
            100 * outcome.before.share,
            100 * after.share,
            round(float(after.plan.erp_kw.sum()), 9),
            float(outcome.powers_kw(after).sum()),
            after.cost,
            outcome.meets_target,
            outcome,
            replace(description, transmitters=tuple(transmitters)),
            site_fields,
        )

    def __repr__(self) -> str:
        names = named([transmitter.name for transmitter in self.transmitters], 5)
        return f"<NetworkPlan: {self.after_percent:.1f} %, {self.total_erp_kw:.4g} kW; {names}>"

    @property
    def rows(self) -> np.ndarray:
        """The indices, among the given transmitters, of those that stay on."""
        return np.flatnonzero(self.outcome.after.plan.is_on)

    @property
    def columns(self) -> dict[str, list[Any]]:
        """The fields that every prediction reads, with each transmitter's own power and gain."""
        after, sites = self.outcome.after, self.outcome.problem.sites
        powers_kw = self.outcome.powers_kw(after)
        return {
            **transmitter_columns(self.transmitters),
            "power_kw": [float(f"{powers_kw[row]:.4g}") for row in self.rows],
            "gain_dbd": [float(after.plan.mountings[row].gain_dbd) for row in self.rows],
            "line_loss_db": [float(sites[row].rules.line_loss_db) for row in self.rows],
        }

    @property
    def layer(self) -> Layer:
        """The points, with `columns` and the sites' other fields, such as their limits."""
        others = {
            name: [values[row] for row in self.rows]
            for name, values in self.site_fields.columns.items()
            if name.casefold() not in (*TEXT_FIELDS, *NUMBER_FIELDS, "fid")
        }
        lon, lat = np.array([(t.lon, t.lat) for t in self.transmitters]).T
        return Layer.of_points(lon, lat, {**self.columns, **others}, self.description)

    @property
    def before(self) -> Map:
        """The margin in dB of the network as it was given. A place is served from 0."""
        return self._margin(self.outcome.before, tr("Before"))

    @property
    def after(self) -> Map:
        """The margin in dB of the plan."""
        return self._margin(self.outcome.after, tr("After"))

    @cached_property
    def curve(self) -> list[CurvePoint]:
        """What less or more power would serve: ``power_kw``, ``cost`` and ``served_percent``."""
        return self.outcome.curve()

    def write(self, path: str | Path) -> None:
        """Writes the transmitters as a point layer, such as a GeoPackage."""
        layer = self.layer
        replace(layer, columns=for_format(layer.columns, path)).write(as_path(path, "path"))

    def report(self) -> Report:
        """The answer, maps, each site's change and the curve; ``write(path)`` gives HTML."""
        return optimization_report(self.outcome, self.curve, self.description)

    def _margin(self, judged: Judged, name: str) -> Map:
        places, transmitters = self.outcome.problem.places, self.outcome.transmitters(judged)
        description = self.description.derived(
            "margin", threshold=0.0, transmitters=tuple(transmitters)
        )
        margin = Raster(places.grid, places.as_map(judged.assessment.margin_db))
        return Map(name, margin, description)
