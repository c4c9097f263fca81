import numpy as np
import pytest

from isofield.core.paths.horizons import DirectRay
from isofield.core.paths.profiles import Profiles
from isofield.core.paths.sampling import sample_bilinear


def test_the_engines_find_the_same_ground_and_horizons_to_the_last_bit(monkeypatch):
    """A ray model gains a knife edge, and 6 dB, where a sample rises by a millimetre."""
    pytest.importorskip("numba")
    generator, found = np.random.default_rng(5), []
    cells = generator.uniform(0, 900, (700, 700)).astype(np.float32)
    curve = (generator.uniform(-1, 1, (600, 6)) * [380, 2, 0.1, 380, 2, 0.1]).T
    paths = np.float32([350.3, 349.6]), np.ascontiguousarray(curve, np.float32)
    fraction = np.linspace(0, 1, 353)
    for engine in ("numba", "numpy"):
        monkeypatch.setenv("ISOFIELD_ENGINE", engine)
        ground_m = sample_bilinear(cells, *paths, fraction)
        horizons = DirectRay(
            Profiles(fraction, np.full(600, 30.0), ground_m), 50, 10, 8495
        ).horizons()
        found.append(np.vstack([ground_m, horizons.tx_rise_m, horizons.rx_rise_m, horizons.edge_m]))
    np.testing.assert_array_equal(*found)
