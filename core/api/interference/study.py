"""Interference study: whom a proposal harms, who harms it, and how much power passes."""

from __future__ import annotations

from concurrent.futures import Executor
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from ...feedback import Feedback
from ...formats.description import Description
from ...formats.layers import Layer
from ...radio.antenna import Antenna
from ...radio.pattern import Cut, Pattern
from ...reports.document import Report
from ...reports.interference.study import study_report, verdict_of
from ...studies.interference.limits import AZIMUTHS_DEG
from ...studies.interference.study import Study, run_study
from ...text import tr
from ..arguments import as_feedback, as_transmitters
from ..maps import Map
from .inputs import MAX_ERP_KW, RADIUS_KM, as_max_erp, as_setting, describe_study
from .tables import outcome_layer, pair_table


@dataclass(frozen=True, eq=False, repr=False)
class InterferenceStudy:
    """What a proposal does to the stations around it, and they to it.

    Attributes
    ----------
    passes : bool
        Whether every victim passes. What the proposal itself loses has no say.
    """

    passes: bool
    study: Study

    def __repr__(self) -> str:
        verdict = "passes" if self.passes else "fails"
        return f"<InterferenceStudy: {verdict}, {len(self.study.victims)} victims>"

    @property
    def verdict(self) -> str:
        """In words."""
        return verdict_of(self.study)

    @cached_property
    def table(self) -> Layer:
        """A point for each victim, the worst first, and then for the proposal.

        ``served_before`` and ``served_after`` are people, or km² without a population.
        """
        return outcome_layer(self.study, self._described("statistics"))

    @cached_property
    def pairs(self) -> Layer:
        """Who takes how much from whom. A station's rows add up to its loss."""
        return pair_table(self.study, self._described("statistics"))

    @cached_property
    def lost(self) -> Map:
        """The row of `table`, from 1, of the victim that loses a cell; 0 where none does."""
        title = tr("Service lost")
        categories = {str(number): label for number, label in self.lost_labels.items()}
        description = self._described("category", title=title, categories=categories)
        return Map(title, self.study.lost_map(), description)

    @property
    def lost_labels(self) -> dict[int, str]:
        """What each value of `lost` means."""
        losers = {n: v for n, v in enumerate(self.study.victims, 1) if v.lost_cells.size}
        labels = {n: tr("Lost by {name}", name=victim.name) for n, victim in losers.items()}
        return {0: tr("Still served"), **labels}

    @property
    def erp_mask(self) -> Layer:
        """``max_erp_kw`` for each ``azimuth_deg``. As a CSV file it is an antenna pattern."""
        columns = {"azimuth_deg": AZIMUTHS_DEG, "max_erp_kw": self.study.mask_kw}
        return Layer(columns, description=self._described("statistics"))

    @property
    def mask_antenna(self) -> Antenna | None:
        """The antenna that radiates the mask at its highest ERP; None if no power passes."""
        if not self.study.mask_kw.any():
            return None
        return Antenna(Pattern(Cut.of(AZIMUTHS_DEG, self.study.mask_kw**0.5, is_field=True)))

    def write(self, path: str | Path) -> None:
        """Writes `table` as a vector file or a spreadsheet."""
        self.table.write(path)

    def report(self) -> Report:
        """The verdict, a map, the victims, every input and the method; ``write`` gives HTML."""
        return study_report(self.study, self._described("statistics"))

    def _described(self, quantity: str, **details: Any) -> Description:
        return describe_study(self.study.setting, quantity, **details)


def interference_study(
    transmitters: Any,
    existing: Any,
    service: Any,
    dem: Any = None,
    model: Any = None,
    *,
    population: Any = None,
    cell_size_m: float | None = None,
    max_erp_kw: float = MAX_ERP_KW,
    radius_km: float = RADIUS_KM,
    search_km: float | None = None,
    protection_ratios: Any = None,
    executor: Executor | None = None,
    feedback: Feedback | None = None,
    **settings: Any,
) -> InterferenceStudy:
    """Studies a proposal against existing stations, by a service's ratios and tolerated loss.

    Parameters
    ----------
    transmitters : Transmitter, list of them, or path
        The proposal. Each replaces the nearest existing station of the same name, if there is one.
    existing : Transmitter, list of them, or path
        Those too far away, in distance or in frequency, are left out and counted.
    service : str, path or ServiceDefinition
        A preset such as ``anatel_tv``, or what `define_service` made.
    dem : path, optional
        Ground heights. Paths that leave it are predicted over flat ground, with a warning.
    model : str or path, optional
        By default the service's own, or else ``p1546``.
    population : path, optional
        A raster of people in each cell. With it, losses are of people in place of area.
    cell_size_m : float, optional
        By default the service's; or else 1,000, and less on a small DEM.
    max_erp_kw : float
        The ceiling of the ERP mask.
    radius_km : float
        The furthest from a station that its service is counted.
    search_km : float, optional
        How far from a station's service an interferer counts. By default the service's distances,
        or else 300 on the same channel and 100 on others.
    protection_ratios : mapping or str, optional
        Ratios in dB by the interferer's offset in MHz, which replace or add to the service's.
    executor : concurrent.futures.Executor, optional
        Runs each victim as a task, on a Dask cluster for example.
    feedback : Feedback, optional
        Takes progress and warnings, and can cancel. Without it, warnings go to `warnings`.
    **settings
        Those of `service_area`.

    Returns
    -------
    InterferenceStudy

    Examples
    --------
    An equal station on the same channel, 40 km away, takes too much of the old one's area:

    >>> old = isofield.Transmitter("Old", lon=-47.0, lat=-15, frequency_mhz=569, erp_kw=1)
    >>> new = isofield.Transmitter("New", lon=-47.37, lat=-15, frequency_mhz=569, erp_kw=1)
    >>> study = isofield.interference_study(new, [old], "isdbt_fixed")
    >>> print(study.passes, study.table["name"])
    False ['Old' 'New']
    >>> study.erp_mask.write("mask.csv")
    >>> study.report().write("study.html")
    """
    feedback, max_erp_kw = as_feedback(feedback), as_max_erp(max_erp_kw)
    proposal = as_transmitters(transmitters, feedback)
    setting = as_setting(
        proposal,
        list(dict.fromkeys(transmitter.frequency_mhz for transmitter in proposal)),
        existing,
        service,
        feedback,
        population=population,
        cell_size_m=cell_size_m,
        radius_km=radius_km,
        search_km=search_km,
        protection_ratios=protection_ratios,
        dem=dem,
        model=model,
        **settings,
    )
    study = run_study(setting, max_erp_kw, feedback, executor)
    return InterferenceStudy(study.passes, study)
