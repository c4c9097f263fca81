"""`import isofield`: what it takes, what it refuses, and what its results do."""

import shutil
import subprocess
import sys
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from matplotlib.figure import Figure

import isofield
from isofield import Description, IsofieldError, Transmitter
from isofield.core.coverage.grids import coverage_grid, predict_grids
from isofield.core.coverage.mask import CellMask
from isofield.core.formats.coverage import write_coverage
from isofield.core.formats.description import from_metadata
from isofield.core.propagation.scenario import Scenario
from isofield.core.terrain.landscape import Landscape
from testkit.data import SAMPLES, hills, python_environment

A = Transmitter("A", -43.5, -22.5, 600, network="Mux")
B = Transmitter("B", -43.49, -22.5, 600, erp_kw=4, network="Mux")
SMALL = {"radius_km": 3, "cell_size_m": 200}
BOX = [(-43.51, -22.51), (-43.49, -22.51), (-43.49, -22.49), (-43.51, -22.49)]


@pytest.fixture(scope="module")
def fields():
    return isofield.predict([A, B], hills(), **SMALL)


def test_importing_loads_nothing_until_it_is_used(tmp_path):
    program = "import isofield, sys; isofield.__version__; print('numpy' in sys.modules)"
    command = [sys.executable, "-c", program]
    assert subprocess.check_output(command, env=python_environment(tmp_path)).split() == [b"False"]
    assert {"predict", "__version__"} <= set(dir(isofield))
    assert not hasattr(isofield, "prediction")


@pytest.mark.parametrize(
    ("wrong", "words"),
    [
        ({"transmitters": [(-43.5, -22.5)]}, "“transmitters”"),
        ({"dem": 5}, "“dem” is 5"),
        ({"dem": "none.tif"}, "none.tif"),
        ({"model": "p1564"}, "“model” is “p1564”; it must be one of"),
        ({"model": 1546}, "“model” is 1546"),
        ({"radius_km": "far"}, "“radius_km” is 'far'"),
        ({"radius_km": 50_000}, "“radius_km” is 50000 km"),
        ({"rx_height": 2}, "no argument “rx_height”.*rx_height_m"),
        ({"time_percent": [1, 2]}, "“time_percent”"),
        ({"extent": (1, 2, 3)}, "“extent”"),
        ({"mask": [1, 2]}, "“mask”"),
        ({"mask": [(0, 0), (1, 0), (1, 1)]}, "No cell of the map lies in the mask"),
        ({"feedback": print}, "“feedback”"),
        ({"output": 3}, "“output”"),
        ({"cell_size_m": 0.2}, "limit"),
    ],
)
def test_a_wrong_argument_names_itself(wrong, words):
    with pytest.raises(IsofieldError, match=words):
        isofield.predict(**{"transmitters": A, **SMALL, **wrong})


def test_a_scenario_takes_an_id_and_a_landscape_says_what_it_needs():
    assert Scenario("p1812").model.id == "p1812"
    with pytest.raises(IsofieldError, match=r"'dem\.tif'.*open_raster"):
        Landscape("dem.tif")
    with pytest.raises(IsofieldError, match="“landscape”"):
        Scenario("p1812", "dem.tif")


def test_warnings_point_at_the_script_unless_a_feedback_takes_them(recwarn):
    job, taken = {"radius_km": 20, "cell_size_m": 2000}, []
    isofield.predict(A, hills(), feedback=isofield.Feedback(warn=taken.append), **job)
    assert not recwarn.list
    with pytest.warns(isofield.IsofieldWarning, match="beyond the DEM") as caught:
        isofield.predict(A, hills(), **job)
    assert [str(warning.message) for warning in caught] == taken
    assert caught[0].filename == __file__


def test_fields_in_memory_streamed_and_reopened_are_the_same(fields, tmp_path):
    fields.write(tmp_path / "written.tif")
    streamed = isofield.predict([A, B], hills(), output=tmp_path / "streamed.tif", **SMALL)
    for other in (streamed, isofield.open(tmp_path / "written.tif")):
        np.testing.assert_array_equal(other.values, fields.values)
        assert [each.description for each in other] == [each.description for each in fields]


def test_at_has_a_row_for_each_transmitter_and_equals_a_prediction_at_a_centre(fields):
    lon, lat = (degrees[10:12, 12:15] for degrees in fields.grid.centres())
    assert fields.at(lon, lat).shape == (2, 2, 3)
    expected = isofield.predict_points(B, lon, lat, hills())["predicted_dbuv_m"]
    assert fields["B"].at(lon, lat).ravel() == pytest.approx(expected, abs=0.01)
    assert np.isnan(fields.at(0, 0)).all()
    with pytest.raises(IsofieldError, match="“lat” is -122"):
        fields.at(37, -122)


def test_zones_may_be_rings_geojson_or_a_file(fields, tmp_path):
    geojson = {"type": "Polygon", "coordinates": [[*BOX, BOX[0]]]}
    found = isofield.statistics(fields, 95, BOX)
    found.write(tmp_path / "zones.shp")
    assert found.zones["area_km2"] == pytest.approx([2.0577 * 2.2148], rel=0.005)
    for zones in (np.array(BOX), geojson, [BOX, geojson], tmp_path / "zones.shp"):
        same = isofield.statistics(fields, 95, zones)
        assert same.covered_percent == pytest.approx(found.covered_percent)


def test_a_lazy_map_equals_the_one_that_is_written(fields, tmp_path):
    network = isofield.combine(fields, "ofdm", mask=BOX)
    network.write(tmp_path / "sfn.tif", best_server=tmp_path / "best.tif")
    for name, result in (("sfn", network), ("best", network.best_server)):
        stored = isofield.open(tmp_path / f"{name}.tif")
        np.testing.assert_array_equal(stored.values, result.values)
        assert stored.description == result.description
    with pytest.raises(IsofieldError, match="only the method ofdm"):
        isofield.combine(fields).write(tmp_path / "sum.tif", cinr=tmp_path / "cinr.tif")


def test_results_draw_themselves(fields):
    axes = fields.plot(Figure().add_subplot())
    assert [text.get_text() for text in axes.texts] == ["A", "B"]
    assert axes.figure.axes[1].get_ylabel() == "Field strength (dBµV/m)"
    contours = isofield.contour(A, interfering_dbuv_m=32, radials=8).plot(Figure().add_subplot())
    assert [line.get_linestyle() for line in contours.lines[:2]] == ["-", "--"]
    assert len(isofield.profile(A, -43.45, -22.5, hills()).plot(Figure()).axes) == 2


def test_coverages_cannot_be_stored_as_something_else(tmp_path):
    scenario, path = Scenario("free_space"), tmp_path / "map.tif"
    grid = coverage_grid(scenario, [A, B], 3, cell_size_m=500)
    spent = predict_grids(scenario, [A, B], grid, 3)
    coverages = list(spent)
    for transmitters, radius_km, given_coverages, words in [
        ([A, B], 3, spent, "only once"),
        ([A], 3, coverages, "one coverage for each"),
        ([B, A], 3, coverages, "“A”, to 3 km, would be stored as “B”"),
        ([A, B], 2, coverages, "stored as “A”, to 2 km"),
    ]:
        with pytest.raises(IsofieldError, match=words):
            write_coverage(path, grid, scenario, transmitters, radius_km, given_coverages)
    assert not path.exists()


def test_a_released_raster_is_described_and_can_be_written_again(tmp_path):
    old = isofield.open(shutil.copy(SAMPLES / "coverage-v1.tif", tmp_path))
    assert (old.description.unit, old.description.rx_height_m) == ("dBµV/m", 10)
    old.write(tmp_path / "again.tif")
    again = isofield.open(tmp_path / "again.tif")
    assert again.transmitters == old.transmitters
    np.testing.assert_array_equal(again.values, old.values)


def test_a_description_of_version_1_opens():
    description = isofield.open(SAMPLES / "description-v1.tif").description
    assert (description.quantity, description.unit, description.threshold) == ("cinr", "dB", 19)
    assert [transmitter.name for transmitter in description.transmitters] == ["São João", "B"]
    assert description.credits == ("© Made-up terrain",)


NUMBERS = st.none() | st.floats(0.1, 99)


@given(
    st.builds(
        Description,
        quantity=st.sampled_from(["field_strength", "cinr", ""]),
        transmitters=st.lists(
            st.builds(Transmitter, st.text(), st.just(1), st.just(2), st.just(600)), max_size=2
        ).map(tuple),
        service=st.text(),
        rx_height_m=NUMBERS,
        radius_km=NUMBERS,
        threshold=NUMBERS,
        credits=st.lists(st.text(), max_size=2).map(tuple),
    )
)
def test_a_description_survives_storage(description):
    assert from_metadata(description.metadata(), "") == description


@given(st.integers(0, 28), st.integers(0, 12))
def test_a_packed_mask_is_sliced_like_its_array(start, width):
    cells = np.random.default_rng(0).random((3, 40)) < 0.5
    part = slice(1, 3), slice(start, start + width)
    np.testing.assert_array_equal(CellMask(np.packbits(cells, axis=1))[part], cells[part])


def test_optimized_delays_keep_the_given_transmitters_antennas(fields):
    beamed = replace(B, antenna=isofield.Antenna(beamwidth_deg=60))
    plan = isofield.optimize_delays(fields, transmitters=[beamed, A])
    assert [transmitter.antenna for transmitter in plan.transmitters] == [beamed.antenna, None]


def test_a_stored_raster_as_transmitters_warns_that_it_has_no_antennas(tmp_path):
    mast, small = isofield.Transmitter("Mast", 0, 0, 600, 1), {"radius_km": 2, "cell_size_m": 500}
    fields, warned = isofield.predict(mast, **small), []
    fields.write(tmp_path / "fields.tif")
    feedback = isofield.Feedback(warn=warned.append)
    isofield.predict(fields, feedback=feedback, **small)
    assert warned == []
    isofield.predict(isofield.open(tmp_path / "fields.tif"), feedback=feedback, **small)
    assert ["records no antennas" in text for text in warned] == [True]
