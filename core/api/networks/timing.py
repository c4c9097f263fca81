"""Optimize delays: the static delays that keep echoes inside the guard interval."""

from __future__ import annotations

from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from ...errors import IsofieldError
from ...feedback import Feedback
from ...formats.description import Description
from ...formats.layers import Layer
from ...formats.stations.records import for_format, transmitter_columns
from ...radio.transmitter import Transmitter
from ...services.combining import ServiceGoal
from ...sfn.delays import plan_delays
from ...sfn.goals import CinrGoal, Goal
from ...text import tr
from ..arguments import as_feedback, as_number, as_path, as_population, as_region
from .inputs import as_judged_network, as_network, check_timed, own_transmitters, unnamed_network
from .reception import as_receiver, typed_settings


@dataclass(frozen=True)
class Delays:
    """A network's delays. Give it to `combine` as its `transmitters` to map them.

    Attributes
    ----------
    transmitters : list of Transmitter
        With their new ``delay_us``: those that were given, or else the fields' own records, which
        lack the antennas.
    before_percent, after_percent : float
        The share of the area, or of the people, that is served.
    ceiling_percent : float
        What would be served without any interference. No delays can do better.
    """

    transmitters: list[Transmitter]
    before_percent: float
    after_percent: float
    ceiling_percent: float
    description: Description
    by_row_us: dict[int, float] | None
    """The new delay for each row of the given table; None if it lacks part of the network."""

    def write(self, path: str | Path) -> None:
        """Writes the transmitters as a point layer."""
        lon, lat = ([getattr(t, key) for t in self.transmitters] for key in ("lon", "lat"))
        columns = for_format(transmitter_columns(self.transmitters), path)
        Layer.of_points(lon, lat, columns, self.description).write(as_path(path, "path"))


def optimize_delays(
    fields: Any,
    *,
    service: Any = None,
    transmitters: Any = None,
    network: str | None = None,
    threshold_dbuv_m: float = 51,
    region: Any = None,
    population: Any = None,
    seed: int = 0,
    feedback: Feedback | None = None,
    **reception: Any,
) -> Delays:
    """Finds the static delays with which a network serves the most area or people.

    Parameters
    ----------
    fields, service, transmitters, network, threshold_dbuv_m, **reception
        As for `combine` with the method ``ofdm``.
    region : polygons or path, optional
        The area to serve; by default, every cell that the network reaches.
    population : path, optional
        A raster of people in each cell, who are then counted in place of area.
    seed : int
        The same seed gives the same result.
    feedback : Feedback, optional
        Without it, warnings go to `warnings`.

    Returns
    -------
    Delays
        In µs, and never worse than the present ones.

    Examples
    --------
    >>> sites = [isofield.Transmitter(f"{lon}° E", lon, 50, 600, erp_kw=kw, network="Mux")
    ...          for lon, kw in ((10.0, 50), (10.5, 1))]
    >>> fields = isofield.predict(sites, radius_km=120, cell_size_m=4000)
    >>> plan = isofield.optimize_delays(fields, guard_interval="1/32")
    >>> plan.after_percent > plan.before_percent
    True
    >>> isofield.combine(fields, "ofdm", transmitters=plan, guard_interval="1/32").write("sfn.tif")
    """
    feedback, typed = as_feedback(feedback), typed_settings(reception)
    goal: Goal
    if service is None:
        receiver = as_receiver(threshold_dbuv_m, feedback, **typed)
        given = as_network(fields, "ofdm", transmitters, network, feedback)
        check_timed(given, receiver, typed, feedback)
        goal = CinrGoal(given.network, receiver)
    else:
        arguments = fields, service, transmitters, network, typed, feedback
        given, combiner = as_judged_network(*arguments, True, threshold_dbuv_m=threshold_dbuv_m)
        if combiner.method != "ofdm":
            raise IsofieldError(tr("The service is no OFDM system, so delays change nothing."))
        goal = ServiceGoal(combiner)
    if guess := unnamed_network(given.network):
        (feedback.warn if given.network.interferers.size else feedback.info)(guess)
    people, seed = as_population(population, feedback=feedback), int(as_number(seed, "seed", 0))
    plan = plan_delays(given.network, goal, as_region(region), people, seed, feedback)
    feedback.info(
        tr(
            "Served: {before:.2f} % before and {after:.2f} % after. Without any interference "
            "it would be {ceiling:.2f} %.",
            before=plan.before_percent,
            after=plan.after_percent,
            ceiling=plan.ceiling_percent,
        )
    )
    planned = dict(zip(given.network.members.tolist(), plan.transmitters))
    everyone = (planned.get(i, f.transmitter) for i, f in enumerate(given.network.stack.fields))
    rows = ((given.rows[index], transmitter) for index, transmitter in planned.items())
    by_row_us = {row: transmitter.delay_us for row, transmitter in rows if row is not None}
    delayed = [transmitter for transmitter in everyone if transmitter]
    is_whole = len(by_row_us) == len(planned)
    if is_whole and (own := own_transmitters(transmitters)):
        delayed = [replace(t, delay_us=by_row_us.get(row, t.delay_us)) for row, t in enumerate(own)]
    origin = replace(given.description, transmitters=tuple(plan.transmitters))
    return Delays(
        delayed,
        plan.before_percent,
        plan.after_percent,
        plan.ceiling_percent,
        origin.derived("transmitters").crediting(people),
        by_row_us if is_whole else None,
    )
