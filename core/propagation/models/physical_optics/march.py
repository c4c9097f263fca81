"""Marches a wave along profiles: the parabolic equation, solved by split-step Fourier transforms.

The field is held on a vertical line of cells. Each step cuts off what lies under the ground, puts
there the mirror image of what lies just above it, and carries the whole line forward. The Earth is
flat and the air bends rays upwards instead. A wave that climbs at angle α is exp(−j k α z).
"""

from __future__ import annotations

import functools
import math
from dataclasses import dataclass
from typing import Callable, NamedTuple

import numpy as np

from ....feedback import SILENT, Feedback
from ....runtime.kernels import kernel

MAX_STEP_M = 100.0

_PASS_BAND = 0.6
"""The share of the angles that the cells can hold which is carried without loss."""
_MAX_CELLS = 8192
_SUBCELLS = 64
_SLOPES = 128
_KERNEL_CELLS = 8
_ROUNDING_FLOOR = 1e-7


@dataclass(frozen=True)
class Wave:
    wavelength_m: float
    tx_height_m: float
    rx_height_m: float
    radius_km: float
    reflectivity: Callable[[np.ndarray], np.ndarray]
    """The ground's complex reflection coefficient, from the sine of the grazing angle."""


class March(NamedTuple):
    loss_db: np.ndarray
    """Over free space at the receiver's height, shaped (sample, path)."""
    steepest_rad: float
    """Steeper waves were lost."""


def march(
    distance_m: np.ndarray, ground_m: np.ndarray, wave: Wave, feedback: Feedback = SILENT
) -> March:
    """`distance_m` rises from 0 in steps of up to `MAX_STEP_M`; `ground_m` is (sample, path)."""
    ground_m = ground_m - ground_m.min(axis=0).astype(float)
    top_m = max(ground_m[0].max() + wave.tx_height_m, ground_m.max() + wave.rx_height_m)
    line = _Line(wave, top_m, distance_m[-1])
    ground = _Ground(wave, line.cell_m, line.image_cells)
    ground_cell = line.floor_cells + ground_m / line.cell_m
    steps_m = np.diff(distance_m)
    slopes = np.diff(ground_m, axis=0) / steps_m[:, None]

    amplitude = np.ones(ground_m.shape, np.float32)
    field = line.source(ground_cell[0] + wave.tx_height_m / line.cell_m)
    for step, step_m in enumerate(np.round(steps_m, 6)):
        feedback.check()
        ground.reflect(field, ground_cell[step], slopes[step], cut=step > 0)
        field = line.forward(field, step_m)
        amplitude[step + 1] = _read(field, ground_cell[step + 1] + wave.rx_height_m / line.cell_m)
    amplitude[1:] *= np.sqrt(wave.wavelength_m * distance_m[1:, None]) / line.cell_m
    loss_db = -20 * np.log10(np.maximum(amplitude, _ROUNDING_FLOOR))
    return March(loss_db, _PASS_BAND * wave.wavelength_m / (2 * line.cell_m))


class _Line:
    """The cells: room for images under the lowest ground, clear air, and an absorber on top."""

    def __init__(self, wave: Wave, top_m: float, length_m: float) -> None:
        from scipy.fft import next_fast_len

        self._wave = wave
        fresnel_m = max(math.sqrt(wave.wavelength_m * length_m), 40)
        clear_m, height_m = top_m + fresnel_m, top_m + 4 * fresnel_m
        # Cells of 0.75 m hold ±0.33 rad at 600 MHz. Other frequencies stay within 0.2 to 1 rad.
        wanted_m = np.clip(0.75, wave.wavelength_m / 2, wave.wavelength_m / 0.4)
        self.cell_m = float(max(wanted_m, height_m / _MAX_CELLS))
        # An image must be as deep as a wave climbs, and spreads, in one step.
        climb_m = _PASS_BAND * wave.wavelength_m / self.cell_m * MAX_STEP_M
        spread_m = 2 * math.sqrt(wave.wavelength_m * MAX_STEP_M)
        self.image_cells = 16 * math.ceil(max((climb_m + spread_m) / self.cell_m / 16, 2))
        self.floor_cells = 2 * self.image_cells
        above = max(
            math.ceil(height_m / self.cell_m), math.ceil(top_m / self.cell_m) + self.image_cells + 2
        )
        count = 16 * next_fast_len(math.ceil((self.floor_cells + above) / 16), real=True)

        self._cycles = np.fft.fftfreq(count, 1)
        self._height_m = (np.arange(count) - self.floor_cells) * self.cell_m
        thickness_m = self._height_m[-1] - clear_m
        depth = np.maximum(self._height_m - clear_m, 0) / thickness_m
        self._absorption_per_m = 12 / thickness_m * depth**4
        self._factors = functools.lru_cache(maxsize=16)(self._step_factors)

    def source(self, cell: np.ndarray) -> np.ndarray:
        """A point in each line, which radiates equally at all angles of the pass band."""
        spectrum = _fade(2 * self._cycles) * np.exp(-2j * np.pi * np.outer(cell, self._cycles))
        return np.fft.ifft(spectrum).astype(np.complex64, order="C")

    def forward(self, field: np.ndarray, step_m: float) -> np.ndarray:
        from scipy.fft import fft, ifft

        by_angle, by_height = self._factors(step_m)
        same = np.zeros(len(field), np.intp)
        spectrum = _scaled(fft(field, overwrite_x=True), by_angle, same)
        return _scaled(ifft(spectrum, overwrite_x=True), by_height, same)

    def _step_factors(self, step_m: float) -> tuple[np.ndarray, np.ndarray]:
        wavelength_m = self._wave.wavelength_m
        angle = self._cycles * wavelength_m / self.cell_m
        by_angle = np.exp(1j * np.pi / wavelength_m * step_m * angle**2)
        by_angle *= _fade(2 * self._cycles) ** (step_m / MAX_STEP_M)
        bending = 2j * np.pi / wavelength_m * self._height_m / (1000 * self._wave.radius_km)
        by_height = np.exp(-step_m * (bending + self._absorption_per_m))
        return by_angle[None].astype(np.complex64), by_height[None].astype(np.complex64)


class _Ground:
    """Each stretch of ground is a tilted mirror. It works on the cells within `depth` of it."""

    def __init__(self, wave: Wave, cell_m: float, depth: int) -> None:
        self._offsets = np.arange(-depth, depth)
        self._widest_rad = wave.wavelength_m / (2 * cell_m)
        cycles, subcell = np.fft.fftfreq(2 * depth, 1), np.arange(_SUBCELLS)[:, None] / _SUBCELLS
        self._above = (self._offsets - subcell).astype(np.float32)
        self._cut = _band_limited_step(self._above).astype(np.complex64)
        self._under = 1 - self._cut
        self._taper = _fade(self._offsets / depth)[None].astype(np.complex64)
        self._shift = (np.exp(4j * np.pi * cycles * subcell) / (2 * depth)).astype(np.complex64)
        # By slope and by angle, both as shares of the widest angle.
        slope, angle = np.linspace(-1, 1, 2 * _SLOPES + 1)[:, None], -2 * cycles
        self._in_band = (_fade(2 * slope - angle) * _fade(angle)).astype(np.complex64)
        rising = np.sin(np.arctan((angle - slope) * self._widest_rad))
        # Real ground weakens the waves that rise out of a perfect mirror. Those that sink into it
        # are images of reflected ones, so their weakening is undone, as far as that is stable.
        weakening = 1 + wave.reflectivity(np.abs(rising))
        undone = weakening * np.maximum(1 - np.abs(weakening), 0)
        imperfection = np.where(rising > 0, -weakening, undone) * self._in_band
        self._imperfection = imperfection.astype(np.complex64)

    def reflect(self, field: np.ndarray, cell: np.ndarray, slope: np.ndarray, cut: bool) -> None:
        """Replaces the field under the ground, which lies at `cell`, with its image."""
        from scipy.fft import fft, ifft

        whole, subcell = _split(cell)
        stretches = _stretches(field, len(self._offsets))
        own, first = np.arange(len(field)), whole + self._offsets[0]
        near = stretches[own, first]
        if cut:
            _scaled(near, self._cut, subcell)
            for line, count in zip(field, first.tolist()):
                line[:count] = 0
        share = np.clip(slope / self._widest_rad, -1, 1)
        by_slope = np.rint((share + 1) * _SLOPES).astype(np.intp)
        tapered = _scaled(near.copy(), self._taper, np.zeros_like(own))
        # A second forward transform mirrors. A perfect mirror also reverses the sign.
        image = fft(_scaled(_scaled(fft(tapered), self._in_band, by_slope), self._shift, subcell))
        turn = (-2 * np.pi * share).astype(np.float32)[:, None] * self._above[subcell]
        tilt = np.empty_like(image)
        tilt.real, tilt.imag = np.cos(turn), np.sin(turn)
        _scaled(image, tilt, own)
        correction = ifft(_scaled(fft(tapered - image), self._imperfection, by_slope))
        stretches[own, first] = near - image + _scaled(correction, self._under, subcell)


def _scaled_numpy(lines: np.ndarray, factors: np.ndarray, row: np.ndarray) -> np.ndarray:
    lines *= factors if len(factors) == 1 else factors[row]
    return lines


@kernel(twin=_scaled_numpy)
def _scaled(lines: np.ndarray, factors: np.ndarray, row: np.ndarray) -> np.ndarray:
    """Multiplies each line, in place, by its `row` of the factors."""
    for i in range(len(lines)):
        line, own = lines[i], factors[row[i]]
        for cell in range(len(line)):
            line[cell] *= own[cell]
    return lines


def _read(field: np.ndarray, cell: np.ndarray) -> np.ndarray:
    """The magnitude of each line between its cells."""
    whole, subcell = _split(cell)
    offsets, weights = _interpolator()
    near = _stretches(field, len(offsets))[np.arange(len(field)), whole + offsets[0]]
    return np.abs((near * weights[subcell]).sum(axis=1))


def _split(cell: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    return np.divmod(np.rint(cell * _SUBCELLS).astype(np.intp), _SUBCELLS)


def _stretches(field: np.ndarray, cells: int) -> np.ndarray:
    """A view of every run of so many cells, shaped (line, first cell, cell)."""
    shape = len(field), field.shape[1] - cells + 1, cells
    return np.ndarray(shape, field.dtype, field.data, strides=(*field.strides, field.itemsize))


def _fade(share: np.ndarray) -> np.ndarray:
    """1 within the pass band, falling smoothly to 0 at ±1."""
    return np.cos(np.pi / 2 * np.clip((np.abs(share) - _PASS_BAND) / (1 - _PASS_BAND), 0, 1)) ** 2


def _windowed_sinc(cells: np.ndarray) -> np.ndarray:
    return np.sinc(cells) * np.cos(np.pi / 2 * np.clip(cells / _KERNEL_CELLS, -1, 1)) ** 2


@functools.cache
def _interpolator() -> tuple[np.ndarray, np.ndarray]:
    offsets = np.arange(1 - _KERNEL_CELLS, _KERNEL_CELLS + 1)
    return offsets, _windowed_sinc(offsets - np.arange(_SUBCELLS)[:, None] / _SUBCELLS)


def _band_limited_step(cells: np.ndarray) -> np.ndarray:
    """From 0 to 1 at 0. Unlike a plain step, it diffracts as an edge does up to wide angles."""
    knots = np.linspace(-_KERNEL_CELLS, _KERNEL_CELLS, 2048)
    area = np.r_[0, np.cumsum(_windowed_sinc((knots[1:] + knots[:-1]) / 2))]
    return np.interp(cells, knots, area / area[-1])
