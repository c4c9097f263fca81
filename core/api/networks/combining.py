"""Combine a network: the maps of several transmitters on one frequency."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np

from ...coverage.mask import CellMask
from ...errors import IsofieldError, require_choice
from ...feedback import SILENT, Feedback
from ...formats.agreement import warn_of_second_margin
from ...formats.sfn import describe_map, write_maps
from ...services.combining import ServiceCombiner
from ...sfn.combine import MAPS, METHODS, CombinedMap, Combiner
from ...sfn.network import Network
from ...text import tr
from ..arguments import as_feedback, as_number, as_path, as_region
from ..maps import Map
from .inputs import NetworkInput, as_judged_network, as_network, check_timed, unnamed_network
from .reception import SETTINGS, as_receiver, typed_settings


@dataclass(frozen=True, eq=False, repr=False)
class Combination(Map):
    """A network's combined field strength in dBµV/m: a `Map`, with the network's other maps."""

    combiner: Combiner
    feedback: Feedback

    @property
    def best_server(self) -> Map:
        """The number of the strongest wanted field, from 1."""
        return self._map("best_server")

    @property
    def cinr(self) -> Map:
        """Carrier to interference and noise, in dB. Only the method ``ofdm`` has it."""
        return self._map("cinr")

    @property
    def probability(self) -> Map:
        """The percentage of locations in each cell that are served."""
        return self._map("probability")

    @property
    def margin(self) -> Map:
        """In dB; a place is served from 0. Only a combination by a service has it."""
        return self._map("margin")

    @property
    def gain(self) -> Map:
        """The combined field less the strongest, in dB."""
        return self._map("gain")

    @property
    def servers(self) -> dict[int, str]:
        """The name for each number of `best_server`."""
        return self.combiner.network.servers

    def write(self, path: str | Path, feedback: Feedback = SILENT, **more: str | Path) -> None:
        """Writes a GeoTIFF, and other maps in the same pass, as in ``cinr="cinr.tif"``."""
        for name in more:
            self._check(name)
        paths = {name: as_path(value, name) for name, value in more.items()}
        paths = {"field": as_path(path, "path"), **paths}
        write_maps(paths, self.combiner, feedback, self.description)

    def _map(self, name: str) -> Map:
        self._check(name)
        description = describe_map(name, self.combiner, self.description)
        return Map(description.title, CombinedMap(self.combiner, name), description)

    def _check(self, name: str) -> None:
        require_choice(tr("The map"), name, (*MAPS[1:], "margin"))
        if isinstance(self.combiner, ServiceCombiner):
            return
        if name == "margin":
            raise IsofieldError(tr("There is no margin map: only a service makes one."))
        if name == "cinr" and self.combiner.method != "ofdm":
            raise IsofieldError(tr("There is no CINR map: only the method ofdm makes one."))
        if name == "probability":
            warn_of_second_margin(self.description, self.feedback)


def combine(
    fields: Any,
    method: str = "power_sum",
    *,
    service: Any = None,
    transmitters: Any = None,
    network: str | None = None,
    threshold_dbuv_m: float = 51,
    std_dev_db: float = 5.5,
    mask: Any = None,
    feedback: Feedback | None = None,
    **reception: Any,
) -> Combination:
    """Combines the fields of transmitters that share a frequency.

    Parameters
    ----------
    fields : Fields, Map, path, or a list of them
        Field strengths in dBµV/m. Different grids are aligned to the finest.
    method : str
        ``power_sum``, ``strongest``, or ``ofdm``, in which a late echo interferes.
    service : str, path or ServiceDefinition, optional
        With it the signals add as in `service_area`, by its antenna, timing and thresholds, and
        there is a ``margin`` map. A setting that is not its default overrides it, with a warning.
    transmitters : list of Transmitter, or path, optional
        Their delays, networks and powers replace those that were predicted.
    network : str, optional
        The wanted network. For ``ofdm`` it is by default the first transmitter's, and others on
        its frequency interfere.
    threshold_dbuv_m : float
        What a lone signal needs. The noise lies the required C/N below it.
    std_dev_db : float
        Of each signal over the locations in a cell, for the probability.
    mask : polygons or path, optional
        Cells outside have no data.
    feedback : Feedback, optional
        Without it, warnings go to `warnings`.
    **reception
        For ``ofdm``: ``system`` (``isdbt_8k_6mhz``, ``dvbt2_32k_8mhz``, ``dab_1``, ``custom``…),
        ``guard_interval`` (``1/8``), ``required_cn_db``, ``useful_us``, ``guard_us``,
        ``equalizer_us``, ``window`` (``best``) and ``first_within_db`` (20).

    Returns
    -------
    Combination
        Its cells are worked out when they are read or written.

    Examples
    --------
    Two equal signals within the guard interval are 3 dB stronger than one:

    >>> twins = [isofield.Transmitter(name, 10, 50, 600, network="Mux") for name in "AB"]
    >>> network = isofield.combine(isofield.predict(twins, radius_km=5), method="ofdm")
    >>> print(network.gain.at(10.02, 50).round(2))
    3.01
    >>> network.write("sfn.tif", cinr="cinr.tif")
    """
    feedback, typed = as_feedback(feedback), typed_settings(reception)
    require_choice(tr("The method"), method, METHODS)
    levels = {
        "threshold_dbuv_m": threshold_dbuv_m,
        "std_dev_db": as_number(std_dev_db, "std_dev_db"),
    }
    combiner: Combiner
    if service is None:
        given, combiner = _by_method(
            fields, method, transmitters, network, typed, feedback, **levels
        )
    else:
        if method == "strongest":
            feedback.warn(tr("METHOD is not used, because the service says how signals add."))
        given, combiner = as_judged_network(
            fields, service, transmitters, network, typed, feedback, is_one=False, **levels
        )
    if region := as_region(mask, "mask"):
        combiner = replace(combiner, mask=CellMask.of(region, given.network.grid, feedback))
    description = describe_map("field", combiner, given.description)
    title, source = tr("Combined field strength"), CombinedMap(combiner, "field")
    return Combination(title, source, description, combiner, feedback)


def _by_method(
    fields: Any,
    method: str,
    transmitters: Any,
    network: str | None,
    typed: Mapping[str, Any],
    feedback: Feedback,
    threshold_dbuv_m: float,
    std_dev_db: float,
) -> tuple[NetworkInput, Combiner]:
    receiver = as_receiver(threshold_dbuv_m, feedback, **typed)
    given = as_network(fields, method, transmitters, network, feedback)
    if method == "ofdm":
        check_timed(given, receiver, typed, feedback)
    else:
        _warn_of_unused_timing(given.network, method, typed, feedback)
    if method != "strongest" and (guess := unnamed_network(given.network)):
        # Only `ofdm` would treat other networks differently, and delays show that an SFN is meant.
        is_doubtful = method == "ofdm" and not given.network.delays_us.any()
        (feedback.warn if is_doubtful else feedback.info)(guess)
    return given, Combiner(given.network, method, receiver, std_dev_db)


def _warn_of_unused_timing(
    network: Network, method: str, typed: Mapping[str, Any], feedback: Feedback
) -> None:
    unused = [SETTINGS[name].parameter for name in typed]
    if len(np.unique(network.delays_us)) > 1:
        unused.append(tr("the delays (delay_us)"))
    if unused:
        feedback.warn(
            tr(
                "The method {method} takes no account of arrival times, so it ignores {unused}. "
                "Set METHOD to ofdm to see what echoes do.",
                method=method,
                unused=", ".join(unused),
            )
        )
