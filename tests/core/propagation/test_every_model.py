"""What holds for each model in the registry, on made-up terrain."""

import dataclasses

import numpy as np
import pytest
from hypothesis import given, reject, settings
from hypothesis import strategies as st

from isofield.core import path_field
from isofield.core.coverage.grids import coverage_grid, predict_grid
from isofield.core.coverage.points import predict_points
from isofield.core.errors import IsofieldError
from isofield.core.propagation.model import Link
from isofield.core.propagation.options import options_of
from isofield.core.propagation.registry import MODELS
from isofield.core.propagation.scenario import Scenario
from isofield.core.radio.transmitter import Transmitter
from isofield.core.terrain.land_cover import ENVIRONMENTS
from isofield.core.terrain.landscape import Landscape
from testkit.data import hills
from testkit.models import runnable

pytestmark = pytest.mark.parametrize("model_id", sorted(MODELS))

SITE = Transmitter("A", -43.5, -22.5, 569)
RADIUS_KM = 6
DEM = hills(cells=141, cell_deg=1 / 400, relief_m=250)


def quick(model_id):
    model = runnable(model_id)
    return dataclasses.replace(model, march_radials=48) if model_id == "physical_optics" else model


def raster(model_id, site=SITE, dem=DEM):
    """The scenario, and the longitude, latitude and field of each cell that has one."""
    scenario = Scenario(quick(model_id), Landscape(dem))
    grid = coverage_grid(scenario, [site], RADIUS_KM)
    window, field, _ = predict_grid(scenario, site, grid, RADIUS_KM)
    row, col = np.nonzero(~np.isnan(field))
    assert len(row) > 1500
    return scenario, *grid.crop(window).to_lonlat(col + 0.5, row + 0.5), field[row, col]


def assert_agree(field, other):
    assert np.isfinite([field, other]).all()
    assert np.mean(np.abs(field - other) <= 0.1) >= 0.99


def test_the_raster_agrees_with_points(model_id):
    scenario, lon, lat, field = raster(model_id)
    assert_agree(field, *predict_points(scenario, [SITE], lon, lat))


def test_the_engines_agree(model_id, monkeypatch):
    pytest.importorskip("numba")
    fields = []
    for engine in ("numba", "numpy"):
        monkeypatch.setenv("ISOFIELD_ENGINE", engine)
        fields.append(raster(model_id)[-1])
    assert_agree(*fields)
    if model_id != "physical_optics":  # Its deepest shadows lie at the limit of rounding.
        assert np.abs(fields[0] - fields[1]).max() < 0.01


def test_the_map_shows_the_antenna_pattern(model_id):
    class WeakToTheWest:
        def gain_db(self, azimuth_deg, elevation_deg):
            return np.where(azimuth_deg > 180, -20.0, 0)

    _, lon, _, plain = raster(model_id)
    shaped = raster(model_id, dataclasses.replace(SITE, antenna=WeakToTheWest()))[-1]
    aside = np.abs(lon - SITE.lon) > 1e-4
    assert (shaped - plain)[aside] == pytest.approx(-20 * (lon < SITE.lon)[aside], abs=0.001)


def test_paths_that_leave_the_dem_have_no_result(model_id):
    scenario = Scenario(quick(model_id), Landscape(hills(cells=41, cell_deg=1 / 400)))
    (field,) = predict_points(scenario, [SITE], SITE.lon + np.array([0.05, 0.1]), [SITE.lat] * 2)
    assert np.isfinite(field).tolist() == [True, False]


def between(low, high):
    """Evenly in the logarithm, ends included."""
    return st.floats(0, 1).map(lambda share: min(low * (high / low) ** share, high))


def option_values(field, option):
    if option.choices or isinstance(field.default, bool):
        return st.sampled_from(option.choices or [False, True])
    kind = st.integers if isinstance(field.default, int) else st.floats
    return st.just(field.default) | kind(option.low, option.high)


@settings(max_examples=40)
@given(data=st.data())
def test_valid_input_gives_a_finite_field(model_id, data):
    model = runnable(model_id)
    options = {f.name: data.draw(option_values(f, o), f.name) for f, o in options_of(model)}
    try:
        model = dataclasses.replace(model, **options)
    except IsofieldError:  # Not every number in a range is a valid code.
        reject()
    ranges = model.accepted._asdict()
    del ranges["distance_km"]
    if model_id == "curves":
        ranges["time_percent"] = 10, 10
    link = {name: data.draw(between(*limits), name) for name, limits in ranges.items()}
    link["polarization"] = data.draw(st.sampled_from(["horizontal", "vertical"]))

    low_km, high_km = model.distance_range_km(Link(**link))
    longest_km = 20 if model_id == "physical_optics" else 1000
    length_km = data.draw(between(max(low_km, 0.01), min(high_km, longest_km)), "length")
    relief_m = data.draw(st.sampled_from([0, 1, 100, 4000]))
    height_m = relief_m * np.array(data.draw(st.lists(st.floats(-0.1, 1), min_size=2, max_size=40)))
    spacing = data.draw(st.sampled_from([1, 2]))
    distance_km = length_km * np.linspace(0, 1, len(height_m)) ** spacing
    environment = data.draw(st.sampled_from(ENVIRONMENTS))
    assert np.isfinite(path_field(model, distance_km, height_m, **link, rx_environment=environment))
