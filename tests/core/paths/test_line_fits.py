import numpy as np
import pytest

from isofield.core.paths.line_fits import Line, highest_above_line_m, whole_path_line, window_line
from isofield.core.paths.profiles import Profiles

GROUND_M = np.random.default_rng(2).uniform(3000, 3200, (40, 3)).astype(np.float32)
FIRST, LAST = np.array([0, 5, 20], np.int32), np.array([39, 17, 21], np.int32)


def test_the_whole_path_line_is_the_limit_of_fits_to_ever_finer_samples(engine):
    fraction, fine = np.linspace(0, 1, 40) ** 2, (np.arange(200_000) + 0.5) / 200_000
    line = whole_path_line(Profiles(fraction, np.ones(3), GROUND_M))
    for ends_m, ground_m in zip(np.transpose(line), GROUND_M.T):
        fit = np.polyfit(fine, np.interp(fine, fraction, ground_m), 1)
        assert ends_m == pytest.approx(np.polyval(fit, [0, 1]), abs=1e-4)


def test_a_window_line_is_least_squares_with_half_weight_at_its_ends(engine):
    line = window_line(GROUND_M, FIRST, LAST)
    for ends_m, ground_m, first, last in zip(np.transpose(line), GROUND_M.T, FIRST, LAST):
        samples = np.arange(first, last + 1)
        weights = np.where((samples == first) | (samples == last), 0.5, 1)
        fit = np.polyfit(samples, ground_m[samples].astype(float), 1, w=np.sqrt(weights))
        assert ends_m == pytest.approx(np.polyval(fit, [0, 39]), abs=1e-6)


def test_the_highest_ground_above_a_line_is_sought_only_in_the_window(engine):
    profiles = Profiles(np.linspace(0, 1, 40), np.ones(3), GROUND_M)
    line = Line(np.full(3, 3500.0), np.full(3, 3110.0))
    above_m = GROUND_M.T - (3500 - 10 * np.arange(40))
    expected_m = [row[first : last + 1].max() for row, first, last in zip(above_m, FIRST, LAST)]
    assert highest_above_line_m(profiles, line, FIRST, LAST) == pytest.approx(expected_m, abs=1e-3)
