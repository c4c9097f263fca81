"""Predicts each transmitter at the times that a service asks for, as far as it can matter."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Executor
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from ..coverage.contours import time_terms
from ..coverage.grids import predict_grid, reach_window
from ..errors import IsofieldError
from ..feedback import SILENT, Feedback
from ..geo.geodesy import distance_and_azimuth
from ..geo.grid import Grid, Window
from ..geo.raster import Raster, RasterSource
from ..propagation.model import MAX_DISTANCE_KM
from ..propagation.models.p1546 import P1546
from ..propagation.notices import Notices
from ..propagation.scenario import Scenario
from ..radio.transmitter import Transmitter
from ..runtime.tasks import run_tasks, thread_count
from ..services.arrivals import ServiceFields, offsets_to_site_m
from ..services.reception import ServiceReception
from ..sfn.fields import Field, FieldStack, Shifted
from ..text import tr

WANTED, UNWANTED, STEADY = range(3)
"""The rows of `ServiceFields.layers`."""

_NEGLIGIBLE_DB = 10.0
"""A signal this far under the level at which it would equal the noise no longer matters."""
_FIRST_REACH_KM, _GROWTH = 20.0, 1.5
_CELLS_TO_JUDGE_BY = 100
_MAX_CELLS_IN_A_TASK = 4_000_000

Keep = Callable[[Raster], RasterSource]
"""Takes a field out of the caller's hands, to memory or to a file."""


class Reach(NamedTuple):
    """How far to predict: to `first_km`, and on to `last_km` while the field exceeds the floor."""

    first_km: float
    last_km: float
    floor_dbuv_m: float


class Predicted(NamedTuple):
    window: Window
    field_dbuv_m: np.ndarray
    notices: Notices
    assumed_paths: int
    """How many were predicted over flat ground, for want of terrain or of a result."""


class _Job(NamedTuple):
    role: int
    number: int
    reach: Reach


def predict_service_fields(
    scenario: Scenario,
    reception: ServiceReception,
    grid: Grid,
    radius_km: float,
    feedback: Feedback = SILENT,
    executor: Executor | None = None,
    keep: Keep = lambda raster: raster,
) -> tuple[ServiceFields, dict[int, int]]:
    """The fields in the cells within `radius_km` of some wanted transmitter.

    Also, for each interferer that has any, its count of `Predicted.assumed_paths`.
    """
    service, transmitters = reception.service, reception.transmitters
    percents = service.wanted_time_percent, service.unwanted_time_percent, 50.0
    wanted_jobs, unwanted_jobs = _jobs(reception, radius_km)
    cells = within_radius(grid, reception.wanted, radius_km, feedback)
    fields: list[Field] = []
    layers, notices = np.full((3, len(transmitters)), -1), Notices()
    assumed: dict[int, int] = {}
    share = len(wanted_jobs) / (len(wanted_jobs) + len(unwanted_jobs))
    for jobs, part in ((wanted_jobs, (0, share)), (unwanted_jobs, (share, 1))):
        tasks = [
            (transmitters[j.number], percents[j.role], j.reach, j.role != WANTED) for j in jobs
        ]
        reached = np.zeros(grid.shape, bool)
        for job, found in zip(
            jobs, _each(scenario, tasks, grid, cells, feedback.part(*part), executor)
        ):
            notices.add(found.notices)
            if found.assumed_paths:
                assumed[job.number] = max(assumed.get(job.number, 0), found.assumed_paths)
            if found.window.size:
                reached[found.window.slices] |= ~np.isnan(found.field_dbuv_m)
                kept = keep(Raster(grid.crop(found.window), found.field_dbuv_m))
                layers[job.role, job.number], name = len(fields), transmitters[job.number].name
                fields.append(Field(name, Shifted(kept, grid, found.window), found.window))
        if jobs is wanted_jobs and not reached.any():
            notices.report(feedback)
            raise IsofieldError(
                tr("No cell has a result. Check the radius against the cell size and the extent.")
            )
        cells = reached
    notices.report(feedback)
    return ServiceFields(transmitters, FieldStack(fields), layers), assumed


def predict_reach(
    scenario: Scenario,
    transmitter: Transmitter,
    time_percent: float,
    reach: Reach,
    is_unwanted: bool,
    grid: Grid,
    cells: np.ndarray,
    feedback: Feedback = SILENT,
) -> Predicted:
    """The field in some `cells` (shaped as the grid), a ring at a time until it is negligible.

    An unwanted field is never left out: a path that has no terrain, or for which the model has no
    result, is predicted over flat ground with no obstacle.
    """
    window, field = Window(0, 0, 0, 0), np.empty((0, 0), np.float32)
    notices, assumed_paths = Notices(), 0
    attempts = attempted_scenarios(scenario, transmitter, is_unwanted)
    inner_km, outer_km = -1.0, min(reach.first_km, reach.last_km)
    while True:
        wider = reach_window(grid, transmitter, outer_km)
        part = feedback if inner_km < 0 else feedback.quiet()
        if wider.size:
            own = grid.crop(wider)
            field, window = Raster(grid.crop(window), field).read(wider.within(window)), wider
            distance_km = _distances_km(transmitter, own)
            ring = cells[wider.slices] & (distance_km > inner_km) & (distance_km <= outer_km)
            for number, attempt in enumerate(attempts):
                if attempt is not None and ring.any():
                    assumed_paths += int(ring.sum()) if number == 1 else 0
                    _fill(field, attempt, transmitter, time_percent, own, ring, notices, part)
                    ring &= np.isnan(field)
            rim = field[distance_km > outer_km / _GROWTH]
            rim = rim[~np.isnan(rim)]
            if len(rim) >= _CELLS_TO_JUDGE_BY and rim.max() < reach.floor_dbuv_m:
                break
        if outer_km >= reach.last_km:
            break
        inner_km, outer_km = outer_km, min(_GROWTH * outer_km, reach.last_km)
    if is_unwanted:
        notices.paths_off_dem = 0
    return Predicted(window, field, notices, assumed_paths)


def attempted_scenarios(
    scenario: Scenario, transmitter: Transmitter, is_unwanted: bool
) -> list[Scenario | None]:
    """Over the terrain if the transmitter stands on it; then flat; then flat by P.1546."""
    if not is_unwanted:
        return [scenario]
    landscape = scenario.landscape
    site = np.array([transmitter.lon]), np.array([transmitter.lat])
    is_on_dem = landscape.dem is None or not np.isnan(landscape.heights_at(*site)[0])
    flat = replace(scenario, landscape=replace(landscape, dem=None, _loaded=None))
    return [scenario if is_on_dem else None, flat, replace(flat, model=P1546())]


def _fill(
    field: np.ndarray,
    scenario: Scenario,
    transmitter: Transmitter,
    time_percent: float,
    grid: Grid,
    cells: np.ndarray,
    notices: Notices,
    feedback: Feedback,
) -> None:
    """Predicts some cells of a field."""
    if scenario.landscape.dem is None and transmitter.altitude_m is not None:
        transmitter = transmitter.standing_on(0.0)
    rows, cols = np.flatnonzero(cells.any(axis=1)), np.flatnonzero(cells.any(axis=0))
    box = Window.around(cols[[0, -1]] + 0.5, rows[[0, -1]] + 0.5)
    mask, total = cells[box.slices], np.zeros((box.rows, box.cols), np.float32)
    for i, (factor, timed) in enumerate(time_terms(scenario, time_percent)):
        found = predict_grid(timed, transmitter, grid.crop(box), MAX_DISTANCE_KM, feedback, mask)
        whole = Raster(grid.crop(found.window), found.field_dbuv_m)
        total += factor * whole.read(Window(0, 0, box.rows, box.cols).within(found.window))
        if i == 0:
            notices.add(found.notices)
    np.copyto(field[box.slices], total, where=mask)


def _each(
    scenario: Scenario,
    tasks: Sequence[tuple[Transmitter, float, Reach, bool]],
    grid: Grid,
    cells: np.ndarray,
    feedback: Feedback,
    executor: Executor | None,
) -> Iterator[Predicted]:
    """Many small maps are a task each; a few or large ones spread their tiles over the threads."""
    largest = max((reach_window(grid, t, r.first_km).size for t, _, r, _ in tasks), default=0)
    if executor is None and (len(tasks) < 4 * thread_count() or largest > _MAX_CELLS_IN_A_TASK):
        for i, task in enumerate(tasks):
            part = feedback.part(i / len(tasks), (i + 1) / len(tasks))
            yield predict_reach(scenario, *task, grid, cells, part)
    else:
        in_task = feedback.quiet() if executor is None else SILENT
        yield from run_tasks(
            partial(_task, scenario, grid, cells, in_task), tasks, feedback, executor
        )


def _task(
    scenario: Scenario,
    grid: Grid,
    cells: np.ndarray,
    feedback: Feedback,
    task: tuple[Transmitter, float, Reach, bool],
) -> Predicted:
    return predict_reach(scenario, *task, grid, cells, feedback)


def _jobs(reception: ServiceReception, radius_km: float) -> tuple[list[_Job], list[_Job]]:
    """Those of the wanted fields, and those of the unwanted."""
    service, transmitters = reception.service, reception.transmitters
    lon, lat = np.transpose([(t.lon, t.lat) for t in transmitters])
    floors_dbuv_m, search_km = np.full((3, len(lon)), np.inf), np.zeros(len(lon))
    for network in reception.networks:
        negligible = service.usable_field_dbuv_m(network.receiver.frequency_mhz) - _NEGLIGIBLE_DB
        echo_ratio_db = max(service.required_cn_db, 0) if len(network.members) > 1 else 0
        floors_dbuv_m[WANTED, network.members] = negligible - echo_ratio_db
        protection = reception.protection(network)
        for role, ratio in ((UNWANTED, protection.ratio), (STEADY, protection.steady_ratio)):
            harms = np.setdiff1d(np.flatnonzero(ratio), network.members)
            floor = negligible - 10 * np.log10(ratio[harms]) - service.co_channel_rise_db
            floors_dbuv_m[role, harms] = np.minimum(floors_dbuv_m[role, harms], floor)
            search_km[harms] = np.maximum(search_km[harms], protection.search_km[harms])
    jobs, sites = [], slice(len(reception.wanted))
    for role, number in np.argwhere(np.isfinite(floors_dbuv_m)).tolist():
        apart_km = distance_and_azimuth(lon[number], lat[number], lon[sites], lat[sites])[0] / 1000
        limit_km = min(MAX_DISTANCE_KM, math.inf if role == WANTED else search_km[number])
        first_km = max(apart_km.min() + radius_km, 2 * radius_km, _FIRST_REACH_KM)
        last_km = min(1.001 * (apart_km.max() + radius_km), limit_km)
        if apart_km.min() - radius_km < limit_km:
            reach = Reach(1.001 * float(first_km), float(last_km), floors_dbuv_m[role, number])
            jobs.append(_Job(role, number, reach))
    return [job for job in jobs if job.role == WANTED], [job for job in jobs if job.role != WANTED]


def within_radius(
    grid: Grid, transmitters: Sequence[Transmitter], radius_km: float, feedback: Feedback
) -> np.ndarray:
    cells = np.zeros(grid.shape, bool)
    for transmitter in transmitters:
        feedback.check()
        window = reach_window(grid, transmitter, radius_km)
        if window.size and not cells[window.slices].all():
            cells[window.slices] |= _distances_km(transmitter, grid.crop(window)) <= radius_km
    return cells


def _distances_km(transmitter: Transmitter, grid: Grid) -> np.ndarray:
    offsets_m, distance_km = offsets_to_site_m(transmitter, grid), np.empty(grid.shape, np.float32)
    for strip in grid.window.tiles(128, grid.cols):
        east_m, north_m = offsets_m.over(*strip.slices).astype(np.float32)
        distance_km[strip.slices] = np.sqrt(east_m * east_m + north_m * north_m) / 1000
    return distance_km
