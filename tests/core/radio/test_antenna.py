import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.spatial.transform import Rotation

from isofield.core.errors import IsofieldError
from isofield.core.radio.antenna import Antenna
from isofield.core.radio.pattern import Cut, Pattern, seen_from_tilted
from isofield.core.radio.transmitter import erp_from_power_kw


def test_a_sector_is_3_db_down_at_half_its_beamwidth():
    antenna = Antenna(azimuth_deg=350, beamwidth_deg=60, vertical_beamwidth_deg=4)
    gain_db = antenna.gain_db(np.array([350, 20, 320, 170, 350]), np.array([0, 0, 0, 0, -2]))
    assert gain_db == pytest.approx([0, -3, -3, -20, -3], abs=1e-3)


def test_mechanical_tilt_is_down_in_front_and_up_behind():
    antenna = Antenna(azimuth_deg=120, tilt_deg=3, vertical_beamwidth_deg=6)
    azimuth_deg = np.array([120, 300, 30, 120, 300])
    gain_db = antenna.gain_db(azimuth_deg, np.array([-3, 3, 0, 0, -3]))
    assert gain_db == pytest.approx([0, 0, 0, -3, -12], abs=1e-3)


def test_electrical_tilt_is_equal_all_round():
    antenna = Antenna(azimuth_deg=120, electrical_tilt_deg=3, vertical_beamwidth_deg=6)
    azimuth_deg = np.arange(0, 360, 30)
    assert antenna.gain_db(azimuth_deg, -3) == pytest.approx(0, abs=1e-3)
    assert antenna.gain_db(azimuth_deg, 0) == pytest.approx(-3, abs=1e-3)


@given(st.floats(-360, 720), st.floats(-50, 50), st.floats(-30, 30))
def test_tilting_is_a_rigid_rotation(azimuth_deg, elevation_deg, tilt_deg):
    def vector(azimuth_deg, elevation_deg):
        return Rotation.from_euler("xz", [elevation_deg, -azimuth_deg], True).apply([0, 1, 0])

    own = vector(*seen_from_tilted(azimuth_deg, elevation_deg, tilt_deg))
    outside = Rotation.from_euler("x", -tilt_deg, True).apply(own)
    assert outside == pytest.approx(vector(azimuth_deg, elevation_deg), abs=np.radians(0.001))


def test_cuts_are_linear_in_the_unit_that_they_came_in():
    angle_deg = np.array([0.0, 120, 240])
    assert Cut.of(angle_deg, np.array([5.0, -5, 1])).around_db(
        np.array([60, -60])
    ) == pytest.approx([-5, -2])
    in_field = Cut.of(angle_deg, np.array([2.0, 0, 1]), is_field=True)
    assert in_field.around_db(np.array([60, 120])) == pytest.approx([20 * np.log10(0.5), -60])


def test_vertical_slices_are_blended_by_azimuth():
    cuts = tuple(Cut((-10.0, 0.0), (level, 0.0)) for level in (-4.0, -8.0))
    pattern = Pattern(vertical=cuts, vertical_azimuth_deg=(0, 180))
    assert pattern.gain_db(np.array([0, 90, 180, 315]), -10) == pytest.approx([-4, -6, -8, -5])


def test_erp_of_the_maringa_transmitter():
    gain_dbd, loss_db = 10 * np.log10([4.41, 1 / 0.93])
    assert erp_from_power_kw(3.6, gain_dbd, loss_db) == pytest.approx(14.76, abs=0.005)


def test_an_impossible_tilt_is_refused():
    with pytest.raises(IsofieldError, match="tilt is 120 °; it must be from -90 to 90"):
        Antenna(tilt_deg=120)
