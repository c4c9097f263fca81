"""The published estimate: the mean position of the references that match best."""

from __future__ import annotations

import numpy as np

from .estimates import CONFIDENCE, Estimates, Plane, distances, rival_distance, weighted_quantile
from .fingerprints import References
from .search import EnergySearch, Matches, Search, known_mean

_RUNNERS_UP = 16


def mean_of_neighbours(
    observed: np.ndarray,
    references: References,
    search: Search | EnergySearch,
    neighbours: int,
    spacing_m: float,
) -> Estimates:
    """The radius holds most of the runners-up, and the space between references around them."""
    matches = search.best(observed, max(neighbours, _RUNNERS_UP))
    plane, weight = Plane.of(references, matches.reference), match_weights(matches.cost, 1)
    averaged = (np.arange(weight.shape[1]) < neighbours) & np.isfinite(matches.cost)
    averaged[:, 0] = True
    estimate_m = np.einsum("or,orx->ox", averaged, plane.places_m) / averaged.sum(axis=1)[:, None]
    distance_m = distances(plane.places_m, estimate_m)
    return Estimates(
        *plane.to_lonlat(estimate_m),
        weighted_quantile(distance_m, weight, CONFIDENCE) + spacing_m / np.sqrt(2),
        rival_distance(distance_m, weight**4),
        *describe_best(observed, references, matches, search.gain_known),
    ).only(np.isfinite(matches.cost[:, 0]))


def match_weights(cost: np.ndarray, sharpness: float) -> np.ndarray:
    """Of ranked matches: the best cost over each cost, to a power. Equal if none is finite."""
    cost = np.clip(cost, 1e-12, 1e30)
    return (cost[:, :1] / cost) ** sharpness


def turned_levels(references: References, matches: Matches) -> np.ndarray:
    """Each match's levels, starting at the step where its observation's turn starts."""
    bands = references.levels_db.shape[1]
    directions = bands // references.turns
    turn, step = np.divmod(np.arange(bands), directions)
    band = turn * directions + (step + matches.steps[..., None]) % directions
    return references.levels_db[matches.reference[..., None], band]


def differences_db(
    observed: np.ndarray, references: References, matches: Matches, gain_known: bool
) -> tuple[np.ndarray, np.ndarray]:
    """Each observation less each of its matches, turned to fit, and the gain taken off that."""
    difference = observed[:, None] - turned_levels(references, matches)
    gain_db = np.zeros(matches.cost.shape) if gain_known else known_mean(difference, 2)
    return difference - gain_db[..., None], gain_db


def describe_best(
    observed: np.ndarray, references: References, matches: Matches, gain_known: bool
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The misfit, gain and rotation of each observation's best match."""
    best = Matches(*(part[:, :1] for part in matches))
    difference, gain_db = differences_db(observed, references, best, gain_known)
    step_deg = 360 * references.turns / observed.shape[1]
    return np.sqrt(known_mean(difference[:, 0] ** 2, 1)), gain_db[:, 0], best.steps[:, 0] * step_deg


def spacing_m(references: References) -> float:
    """The median distance from a reference's place to the nearest other place."""
    from scipy.spatial import cKDTree

    places_m = np.unique(references.places_m, axis=0)
    if len(places_m) < 2:
        return 0.0
    return float(np.median(cKDTree(places_m).query(places_m, 2)[0][:, 1]))
