"""The smoothest journey that fits some uncertain positions: a Gauss-Markov smoother.

The velocity wanders at random, at a rate called the agility here. The state of each step is its
position and velocity, so the normal equations are block tridiagonal, and their banded Cholesky
factor gives the Rauch-Tung-Striebel solution in a time that grows linearly.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

_STATE = 4  # East, north, and their rates.
_JITTER_M2 = 1.0  # Keeps the equations regular where two readings share a time.


class Smoothed(NamedTuple):
    place_m: np.ndarray
    """Shaped (step, 2)."""
    covariance_m2: np.ndarray
    log_evidence: float
    """For comparing agilities."""


def smooth(
    time_s: np.ndarray,
    place_m: np.ndarray,
    covariance_m2: np.ndarray,
    agility_m2_s3: float,
    speed_m_s: float,
) -> Smoothed:
    """`speed_m_s` is the deviation of each component of the velocity before anything is seen."""
    from scipy.linalg import cho_solve_banded

    transition, noise = _motion(np.diff(time_s), agility_m2_s3)
    stiffness, precision = np.linalg.inv(noise), np.linalg.inv(covariance_m2)
    below = -stiffness @ transition
    diagonal = np.zeros((len(time_s), _STATE, _STATE))
    diagonal[:, :2, :2] = precision
    diagonal[0, 2:, 2:] = np.eye(2) / speed_m_s**2
    diagonal[1:] += stiffness
    diagonal[:-1] -= transition.swapaxes(1, 2) @ below
    pull = np.zeros((len(time_s), _STATE))
    pull[:, :2] = np.einsum("sij,sj->si", precision, place_m)

    factor, forward = _factorise(diagonal, below)
    backward = _factorise(diagonal[::-1], below[::-1].swapaxes(1, 2))[1][::-1]
    state = cho_solve_banded((factor, True), pull.ravel()).reshape(pull.shape)
    volume = 2 * np.log(factor[0]).sum() + np.linalg.slogdet(noise)[1].sum()
    misfit = np.sum(pull[:, :2] * (place_m - state[:, :2]))
    covariance = np.linalg.inv(forward + backward - diagonal)
    return Smoothed(state[:, :2], covariance[:, :2, :2], -(volume + misfit) / 2)


def within_speed(time_s: np.ndarray, place_m: np.ndarray, max_speed_m_s: float) -> np.ndarray:
    """The mean of two followers that keep to the limit, one from each end, keeps to it too."""
    reach_m = max_speed_m_s * np.diff(time_s)
    if (np.linalg.norm(np.diff(place_m, axis=0), axis=1) <= reach_m).all():
        return place_m
    return (_followed(place_m, reach_m) + _followed(place_m[::-1], reach_m[::-1])[::-1]) / 2


def _followed(place_m: np.ndarray, reach_m: np.ndarray) -> np.ndarray:
    follower = [complex(*place_m[0])]
    for place, reach in zip(place_m[1:].tolist(), reach_m.tolist()):
        step = complex(*place) - follower[-1]
        follower.append(follower[-1] + (step if abs(step) <= reach else step * reach / abs(step)))
    return np.column_stack([np.real(follower), np.imag(follower)])


def _motion(step_s: np.ndarray, agility_m2_s3: float) -> tuple[np.ndarray, np.ndarray]:
    """The transition and the noise of each step, when the acceleration is white noise."""
    step_s = np.maximum(step_s, 1e-2)
    one, nil = np.ones_like(step_s), np.zeros_like(step_s)
    transition = np.array([[one, step_s], [nil, one]])
    noise = agility_m2_s3 * np.array([[step_s**3 / 3, step_s**2 / 2], [step_s**2 / 2, step_s]])
    noise[0, 0] += _JITTER_M2
    on_both_axes = np.eye(2)[None]
    return np.kron(transition.transpose(2, 0, 1), on_both_axes), np.kron(noise.T, on_both_axes)


def _factorise(diagonal: np.ndarray, below: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The banded Cholesky factor, and each step's precision once those before are eliminated."""
    from scipy.linalg import cholesky_banded

    bands = np.zeros((2 * _STATE, len(diagonal), _STATE))
    row, col = np.tril_indices(_STATE)
    bands[row - col, :, col] = diagonal[:, row, col].T
    any_row, any_col = np.indices((_STATE, _STATE)).reshape(2, -1)
    bands[_STATE + any_row - any_col, :-1, any_col] = below[:, any_row, any_col].T
    factor = cholesky_banded(bands.reshape(2 * _STATE, -1), lower=True)
    blocks = np.zeros_like(diagonal)
    blocks[:, row, col] = factor.reshape(bands.shape)[row - col, :, col].T
    return factor, blocks @ blocks.swapaxes(1, 2)
