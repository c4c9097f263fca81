"""What P.1812 and Longley-Rice must both do, on any profile and over whole maps."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from isofield.core import path_field
from isofield.core.coverage.grids import predict_grid
from isofield.core.coverage.points import predict_points
from isofield.core.geo.raster import Raster
from isofield.core.propagation.models.itm.climates import CLIMATES
from isofield.core.propagation.models.itm.variability import MODE_CODES
from isofield.core.propagation.registry import make_model
from isofield.core.propagation.scenario import Scenario
from isofield.core.radio.transmitter import Transmitter
from isofield.core.terrain.land_cover import CoverClass, LandCover
from isofield.core.terrain.landscape import Landscape
from testkit.data import hills

TRANSMITTER = Transmitter("Hill", -43.5, -22.5, 569)
DEM = hills()
COVER = LandCover(
    Raster(DEM.grid, np.digitize(DEM.values, [90, 130, 200]).astype(np.float32)),
    {0: CoverClass("sea", 0), 1: CoverClass("urban", 15), 2: CoverClass("rural", 0)},
)
LANDSCAPES = {
    "flat": Landscape(),
    "hills": Landscape(DEM),
    "islands": Landscape(Raster(DEM.grid, np.maximum(DEM.values - 90, 0)), land_cover=COVER),
}
OPTIONS = {
    "p1812": {
        "time_percent": st.floats(1, 50),
        "location_percent": st.floats(1, 99),
        "delta_n": st.floats(0, 150),
        "mid_latitude_deg": st.floats(-90, 90),
    },
    "itm": {
        "time_percent": st.floats(0.01, 99.99),
        "location_percent": st.floats(0.01, 99.99),
        "situation_percent": st.floats(0.01, 99.99),
        "climate": st.sampled_from(list(CLIMATES)),
        "mdvar": st.sampled_from(MODE_CODES),
        "n0": st.floats(250, 400),
        "relative_permittivity": st.floats(1.01, 100),
        "conductivity_s_m": st.floats(1e-5, 100),
    },
}
pytestmark = pytest.mark.parametrize("model", OPTIONS)


def decades(low, high):
    return st.floats(0, 1).map(lambda share: min(low * (high / low) ** share, high))


@given(data=st.data())
def test_any_valid_path_has_a_finite_field(engine, model, data):
    point = st.tuples(
        st.floats(0.01, 1), st.floats(-0.05, 1), st.floats(0, 50), st.sampled_from([1, 3, 4])
    )
    step, shape, clutter_m, zones = np.transpose(data.draw(st.lists(point, min_size=2)))
    along = np.cumsum(step) - step[0]
    km = data.draw(decades(0.001, 1000)) * (along / along[-1])
    limits = make_model(model).accepted
    link = {
        name: decades(*getattr(limits, name))
        for name in ("frequency_mhz", "tx_height_m", "rx_height_m")
    }
    link["polarization"] = st.sampled_from(["horizontal", "vertical"])
    options = data.draw(st.fixed_dictionaries({**link, **OPTIONS[model]}))
    ground_m = shape * data.draw(decades(0.01, 8800))
    field = path_field(model, km, ground_m, clutter_height_m=clutter_m, zone_code=zones, **options)
    assert math.isfinite(field)


def test_swapping_the_terminals_changes_nothing(model):
    km = np.linspace(0, 90, 301)
    ground_m = DEM.values[40]
    there = path_field(model, km, ground_m, 200, 120, 8, 10)
    assert path_field(model, km, ground_m[::-1], 200, 8, 120, 10) == pytest.approx(there, abs=0.001)


def coverage(model, landscape, **settings):
    scenario = Scenario(make_model(model), LANDSCAPES[landscape], **settings)
    return scenario, predict_grid(scenario, TRANSMITTER, DEM.grid, radius_km=11)


def share_within_a_tenth_db(one, other):
    assert np.array_equal(np.isfinite(one), np.isfinite(other))
    return np.mean(np.abs(one - other)[np.isfinite(one)] <= 0.1)


@pytest.mark.parametrize("landscape", LANDSCAPES)
def test_the_raster_agrees_with_points(model, landscape):
    scenario, raster = coverage(model, landscape)
    row, col = np.argwhere(np.isfinite(raster.field_dbuv_m))[::7].T
    lon, lat = DEM.grid.crop(raster.window).to_lonlat(col + 0.5, row + 0.5)
    (points,) = predict_points(scenario, [TRANSMITTER], lon, lat)
    assert share_within_a_tenth_db(raster.field_dbuv_m[row, col], points) >= 0.99


@pytest.mark.parametrize("landscape", LANDSCAPES)
def test_the_engines_agree(model, landscape, monkeypatch):
    pytest.importorskip("numba")
    fields = []
    for engine in ("numba", "numpy"):
        monkeypatch.setenv("ISOFIELD_ENGINE", engine)
        fields.append(coverage(model, landscape, time_percent=10)[1].field_dbuv_m)
    assert share_within_a_tenth_db(*fields) >= 0.99


def test_doubtful_paths_are_counted(model):
    reasons = " ".join(coverage(model, "hills", environment="urban")[1].notices.cautions)
    assert {"p1812": "land cover only", "itm": "steeper than 11°"}[model] in reasons
    assert "distance is outside the range" not in reasons  # Every map has cells at its mast.
