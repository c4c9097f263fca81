"""The model that reads the user's own curves."""

import numpy as np
import pytest

from isofield.core import path_field
from isofield.core.coverage.points import predict_points
from isofield.core.errors import IsofieldError
from isofield.core.feedback import Feedback
from isofield.core.formats.curves import read_curves
from isofield.core.propagation.models.curves import Chart, CurveTable, OwnCurves
from isofield.core.propagation.scenario import Scenario
from isofield.core.radio.transmitter import Transmitter
from testkit.data import SAMPLES
from testkit.models import excess_loss_db, thin_ridges

TABLE = read_curves(SAMPLES / "curves-v1.csv")


def flat(distance_km, height_m, table=TABLE, **options):
    return path_field(
        "curves", [0, distance_km], [0, 0], tx_height_m=height_m, table=table, **options
    )


def chart(*fields, **key):
    return Chart(np.array([10.0, 100]), np.array([50.0]), np.array(fields)[:, None], **key)


def test_curves_are_linear_in_the_logarithms():
    assert flat(10, 150) == pytest.approx(68)
    assert flat(1000, 600) == pytest.approx(-70)
    assert flat(np.sqrt(1000), 300) == pytest.approx((68 + 80 + 14 + 30) / 4)


def test_heights_are_held_to_the_table():
    assert [flat(10, 5), flat(10, 5000)] == pytest.approx([56, 80])


def test_the_first_stretch_continues_up_to_free_space():
    table = CurveTable((chart(70, 30),))
    assert flat(np.sqrt(10), 50, table) == pytest.approx(90)
    assert flat(0.1, 50, table) == pytest.approx(126.9)


def test_time_must_match_and_frequency_is_the_nearest():
    assert flat(100, 150, time_percent=10) == pytest.approx(22)
    with pytest.raises(IsofieldError, match=r"no curves for 1 % of time.*10, 50"):
        flat(100, 150, time_percent=1)
    table = CurveTable((chart(70, 30, frequency_mhz=100), chart(60, 20, frequency_mhz=600)))
    assert [flat(10, 50, table, frequency_mhz=f) for f in (200, 300)] == pytest.approx([70, 60])


def test_a_missing_table_is_refused():
    with pytest.raises(IsofieldError, match="needs a table of curves"):
        flat(10, 50, None)


def test_paths_outside_the_table_are_counted():
    scenario, warnings = Scenario(OwnCurves(table=CurveTable((chart(70, 30),)))), []
    site, lon = Transmitter("A", 0, 0, 600), np.array([0.01, 0.02, 0.5, 2])
    (field,) = predict_points(scenario, [site], lon, 0 * lon, Feedback(warn=warnings.append))
    assert np.isnan(field).tolist() == [False, False, False, True]
    assert sorted(warnings) == [
        "The curves begin at 10 km, and were extended to shorter paths: 2 paths.",
        "Your own curves has no result outside 0 to 100 km: 1 path.",
    ]


@pytest.mark.parametrize(
    ("frequency_mhz", "length_km", "delta_h_m", "loss_db"),
    [
        (600, 8, 300, 0),
        (600, 30, 80, 4 / 2),
        (600, 70, 0, -10),
        (600, 70, 50, 0),
        (600, 70, 225, 15),
        (600, 100, 900, 28),
        (600, 150, 300, (20 + 10) / 2),
        (600, 400, 500, 13),
        (2000, 70, 100, 7),
        (100, 50, 150, 8),
        (100, 200, 20, -2),
        (np.sqrt(100 * 600), 70, 300, (14 + 20) / 2),
    ],
)
def test_irregularity_from_10_to_50_km_takes_the_tabulated_loss(
    frequency_mhz, length_km, delta_h_m, loss_db
):
    distance_km = np.linspace(0, length_km, 90)
    stretch_km = np.clip(length_km - 10, 1, 40)
    path = distance_km, distance_km * delta_h_m / (0.8 * stretch_km), frequency_mhz
    plain, corrected = (
        path_field("curves", *path, table=TABLE, delta_h_correction=c) for c in (False, True)
    )
    assert plain - corrected == pytest.approx(loss_db, abs=0.001)


def test_rmd_can_be_added():
    path = *thin_ridges(30, 200, {10: 40}), 600, 200, 10
    plain, corrected = (
        path_field("curves", *path, table=TABLE, rmd_correction=c) for c in (False, True)
    )
    assert plain - corrected == pytest.approx(excess_loss_db("free_space_rmd", *path))
