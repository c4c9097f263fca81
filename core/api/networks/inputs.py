"""Coverage results and a table of transmitters, checked and joined as a network."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from ...errors import IsofieldError
from ...feedback import SILENT, Feedback
from ...formats.agreement import check_together, require_field_strength
from ...formats.coverage import viewed_band
from ...formats.description import Description, merged
from ...formats.stations import read_station_file
from ...propagation.model import MAX_DISTANCE_KM
from ...radio.transmitter import Transmitter, named
from ...services.combining import ServiceCombiner
from ...sfn.echoes import warn_of_cut_echoes
from ...sfn.fields import Field
from ...sfn.network import Network, make_network
from ...sfn.reception import Receiver
from ...sfn.sites import Site, apply_sites, match_sites
from ...text import tr
from ..arguments import as_transmitters, is_path
from ..maps import Map, as_maps
from ..services.inputs import as_service
from .judging import service_combiner, service_network
from .reception import report_timing, warn_of_default_system


class NetworkInput(NamedTuple):
    network: Network
    maps: list[Map]
    """As they were given, one for each of the network's fields."""
    rows: list[int | None]
    """Each field's row in the table of transmitters."""

    @property
    def description(self) -> Description:
        """Of the wanted network, with the table's edits."""
        fields = self.network.stack.fields
        own = [(self.maps[i].description, fields[i].transmitter) for i in self.network.members]
        common = merged([replace(d, transmitters=(t,)) if t else d for d, t in own])
        return common.derived("field_strength").crediting(*self.maps)


def as_network(
    fields: Any,
    method: str,
    transmitters: Any,
    name: str | None,
    feedback: Feedback,
    join: Callable[[list[Field]], Network] | None = None,
) -> NetworkInput:
    """`join` chooses the wanted fields, in place of `make_network`."""
    maps = [each.as_levels() for each in _without_views(as_maps(fields, "fields"), feedback)]
    require_field_strength(maps, feedback)
    given = [each.as_field() for each in maps]
    rows: list[int | None] = [None] * len(maps)
    if transmitters is not None:
        sites = _as_sites(transmitters, feedback)
        rows = _match(given, sites, method, feedback)
        given = apply_sites(given, [None if row is None else sites[row] for row in rows], feedback)
    network = join(given) if join else make_network(given, method, name, feedback)
    members = [maps[i] for i in network.members]
    check_together(members, feedback, summed=method != "strongest")
    if network.interferers.size:  # Interference is usually predicted for less of the time.
        others = [maps[i] for i in network.interferers]
        check_together([members[0], *others], feedback, ("time_percent", "model"), summed=True)
    return NetworkInput(network, maps, rows)


def check_timed(
    given: NetworkInput, receiver: Receiver, typed: Mapping[str, Any], feedback: Feedback
) -> None:
    """States the timing, and warns of what would make OFDM reception wrong."""
    report_timing(receiver, feedback)
    warn_of_default_system(given.network.transmitters[0].frequency_mhz, typed, feedback)
    check_radii(given, receiver, feedback)


def check_radii(given: NetworkInput, receiver: Receiver, feedback: Feedback) -> None:
    radii_km = [each.description.radius_km or MAX_DISTANCE_KM for each in given.maps]
    warn_of_cut_echoes(given.network, radii_km, receiver, feedback)


def as_judged_network(
    fields: Any,
    service: Any,
    transmitters: Any,
    name: str | None,
    typed: Mapping[str, Any],
    feedback: Feedback,
    is_one: bool = False,
    **overrides: float,
) -> tuple[NetworkInput, ServiceCombiner]:
    """`as_network` for a service; see `judging.service_network` and `judging.overridden`."""
    service, join = as_service(service), partial(service_network, name=name, is_one=is_one)
    given = as_network(fields, "ofdm", transmitters, name, feedback, join)
    combiner = service_combiner(service, given.network, given.maps, feedback, typed, **overrides)
    if receiver := combiner.reception.networks[0].receiver.ofdm:
        report_timing(receiver, feedback)
        if len(combiner.reception.networks) == 1:
            check_radii(given, receiver, feedback)
    return given, combiner


def unnamed_network(network: Network) -> str:
    """What to say if transmitters were joined only because none names a network; else nothing."""
    transmitters = network.transmitters
    if len(transmitters) < 2 or any(transmitter.network for transmitter in transmitters):
        return ""
    return tr(
        "{names} share a frequency and their field “network” is blank, so they are taken as one "
        "single-frequency network. Fill it in, with one name if that is so and different names if "
        "they interfere, and give that layer as TRANSMITTERS; no new prediction is needed.",
        names=named([transmitter.name for transmitter in transmitters], 5),
    )


def _without_views(maps: list[Map], feedback: Feedback) -> list[Map]:
    """QGIS has a layer for a coverage raster and one for each of its bands; all may be ticked."""
    viewed = [viewed_band(getattr(each.source, "path", "")) for each in maps]
    whole = {file for file, number in viewed if not number}
    kept = [each for each, (file, number) in zip(maps, viewed) if not (number and file in whole)]
    if len(kept) < len(maps):
        feedback.info(tr("A transmitter's own layer and its whole raster count once together."))
    return kept


def own_transmitters(value: Any) -> list[Transmitter]:
    """Those of a table that `as_network` has read, with their antennas; none of bare sites."""
    return [] if _are_sites(value) else as_transmitters(value, SILENT)


def _are_sites(value: Any) -> bool:
    return isinstance(value, list) and bool(value) and isinstance(value[0], Site)


def _as_sites(value: Any, feedback: Feedback) -> list[Site]:
    if _are_sites(value):
        return value
    if not is_path(value):
        return [_site(transmitter) for transmitter in as_transmitters(value, feedback)]
    stations = read_station_file(value, feedback=feedback)
    stated = {key: stations.columns[key] for key in ("frequency_mhz", "erp_kw", "height_m")}
    return [
        _site(transmitter)._replace(**{key: column[row] for key, column in stated.items()})
        for row, transmitter in enumerate(stations.transmitters)
    ]


def _site(transmitter: Transmitter) -> Site:
    site = Site(*(getattr(transmitter, key) for key in Site._fields))
    return site if transmitter.altitude_m is None else site._replace(height_m=np.nan)


def _match(
    fields: Sequence[Field], sites: Sequence[Site], method: str, feedback: Feedback
) -> list[int | None]:
    rows = match_sites(fields, sites)
    unmatched = [field.name for field, row in zip(fields, rows) if row is None]
    if len(unmatched) == len(fields):
        problem = tr(
            "No feature of TRANSMITTERS has the name or the position of a transmitter in the "
            "rasters, such as “{name}”, or several have both and one frequency.",
            name=unmatched[0],
        )
        if method == "ofdm" and all(field.transmitter for field in fields):
            raise IsofieldError(problem)
        feedback.warn(problem)
        return rows
    if unused := len(sites) - len(set(rows) - {None}):
        feedback.warn(
            tr(
                "{count} {count:feature|features} of the transmitter layer "
                "{count:matches|match} no raster band.",
                count=unused,
            )
        )
    if unmatched:
        feedback.info(
            tr(
                "{count} {count:transmitter,|transmitters, such as} “{name}”, {count:is|are} not "
                "in the layer; {count:its delay stays|their delays stay}.",
                count=len(unmatched),
                name=unmatched[0],
            )
        )
    return rows
