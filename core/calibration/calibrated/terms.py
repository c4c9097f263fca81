"""A survey as the rows of a regression: what each unknown of a calibration adds to each path."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple, cast

import numpy as np

from ...terrain.land_cover import ENVIRONMENTS
from ..survey import Batch, Places, Prediction, Survey, SurveyPaths
from .model import CalibratedModel

INTERCEPT, DISTANCE, MODEL, HEIGHT, TREND_COLUMNS = range(5)
"""The first columns, in the order of `Trend`. The transmitters follow, then land-cover classes."""

_NEPERS_PER_DB = np.log(10) / 10


class Readings(NamedTuple):
    level_dbuv_m: np.ndarray
    """The floor, where nothing was heard."""
    floor_dbuv_m: np.ndarray
    east_m: np.ndarray
    north_m: np.ndarray
    source: np.ndarray
    """The transmitter's index; 0 for all, if the readings are of the whole network."""
    weight: np.ndarray
    """Repeats of one reading, as at a red light, share a weight of 1."""

    @classmethod
    def of(cls, survey: Survey) -> Readings:
        nothing = np.zeros(len(survey), int)
        source = nothing if survey.source is None else survey.source
        height_m = nothing if survey.rx_height_m is None else survey.rx_height_m
        link = survey.places.numbered() * len(survey.transmitters) + source + 1j * height_m
        _, repeat, repeats = np.unique(link, return_inverse=True, return_counts=True)
        floor = nothing - np.inf if survey.floor_dbuv_m is None else survey.floor_dbuv_m
        return cls(survey.field_dbuv_m, floor, *survey.places, source, 1 / repeats[repeat])

    @property
    def heard(self) -> np.ndarray:
        return self.level_dbuv_m > self.floor_dbuv_m

    @property
    def places(self) -> Places:
        return Places(self.east_m, self.north_m)

    def take(self, chosen: np.ndarray) -> Readings:
        return Readings(*(column[chosen] for column in self))

    def errors_db(self, predicted_dbuv_m: np.ndarray) -> np.ndarray:
        """As the receiver would show them: a prediction under the floor counts as the floor."""
        return np.maximum(predicted_dbuv_m, self.floor_dbuv_m) - self.level_dbuv_m


@dataclass(frozen=True, eq=False)
class Terms:
    """Readings, and one base model's paths to them, which are in the order of the readings."""

    readings: Readings
    path_counts: np.ndarray
    base_dbuv_m: np.ndarray
    """With the transmitters' gains."""
    design: Any
    """A sparse matrix shaped (path, unknown)."""
    classes: list[tuple[int, str]]
    """The code and the environment of each of the last columns."""

    @classmethod
    def of(cls, survey: Survey, paths: SurveyPaths, base: Prediction, known: np.ndarray) -> Terms:
        """For the `known` readings, from paths of a `CalibratedModel` that corrects nothing."""
        from scipy import sparse

        table = np.hstack([_columns(batch) for batch in paths.batches])
        reading = table[0].astype(int)
        is_summed = known[reading] & (table[1] == base.frequency_mhz[reading])
        order = np.argsort(reading, kind="stable")
        order = order[is_summed[order]]
        base_dbuv_m, station, code, environment, *trend = table[2:, order]
        has_class = np.isfinite(code)
        classes, cover = np.unique((code + 1j * environment)[has_class], return_inverse=True)

        def marks(rows: np.ndarray, columns: np.ndarray, count: int) -> Any:
            entries = np.ones(len(rows)), (rows, columns.astype(int))
            return sparse.csr_matrix(entries, shape=(len(order), count))

        blocks = [
            sparse.csr_matrix(np.transpose(trend)),
            marks(np.arange(len(order)), station, len(survey.transmitters)),
            marks(np.flatnonzero(has_class), cover, len(classes)),
        ]
        return cls(
            Readings.of(survey).take(known),
            np.bincount(reading[order], minlength=len(survey))[known],
            base_dbuv_m,
            sparse.hstack(blocks, "csr"),
            [(int(each.real), ENVIRONMENTS[int(each.imag)]) for each in classes],
        )

    def __len__(self) -> int:
        return len(self.path_counts)

    @property
    def first_class(self) -> int:
        return int(self.design.shape[1]) - len(self.classes)

    def take(self, chosen: np.ndarray) -> Terms:
        """The readings where a mask is true."""
        paths = np.flatnonzero(np.repeat(chosen, self.path_counts))
        return replace(
            self,
            readings=self.readings.take(chosen),
            path_counts=self.path_counts[chosen],
            base_dbuv_m=self.base_dbuv_m[paths],
            design=self.design[paths],
        )

    def field(self, unknowns: np.ndarray) -> np.ndarray:
        """At each reading: the power sum of its paths."""
        field = self.base_dbuv_m + self.design @ unknowns
        if len(field) == len(self):
            return field
        return np.logaddexp.reduceat(_NEPERS_PER_DB * field, self._starts[:-1]) / _NEPERS_PER_DB

    def jacobian(self, unknowns: np.ndarray) -> Any:
        """Of `field`: each path's row counts by its share of the power."""
        from scipy import sparse

        count = len(self.base_dbuv_m)
        if count == len(self):
            return self.design
        total_dbuv_m = np.repeat(self.field(unknowns), self.path_counts)
        share = np.exp(_NEPERS_PER_DB * (self.base_dbuv_m + self.design @ unknowns - total_dbuv_m))
        return sparse.csr_matrix((share, np.arange(count), self._starts)) @ self.design

    @cached_property
    def places_in_class(self) -> np.ndarray:
        if not self.classes:
            return np.zeros(0, int)
        place = np.repeat(self.readings.places.numbered(), self.path_counts)
        first_paths = np.unique(place, return_index=True)[1]
        return self.design[first_paths][:, self.first_class :].getnnz(axis=0)

    @cached_property
    def _starts(self) -> np.ndarray:
        return np.r_[0, np.cumsum(self.path_counts)]


def _columns(batch: Batch) -> np.ndarray:
    reduced = batch.reduced
    model, paths, link = cast(CalibratedModel, reduced.model), reduced.paths, reduced.link
    field = surveyed = batch.field_dbuv_m - batch.gain_db
    if model.surveyed_link(link) != link:
        surveyed = model.surveyed_field(paths, reduced.terrain, link)
    code = np.nan if paths.cover_code is None else paths.cover_code
    of_path = batch.reading, link.frequency_mhz, field + batch.gain_db, batch.station
    trend = 1.0, np.log10(paths.distance_km), surveyed, np.log10(link.rx_height_m)
    return np.array(np.broadcast_arrays(*of_path, code, paths.environment, *trend))
