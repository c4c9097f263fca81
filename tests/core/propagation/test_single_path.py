"""What `path_field` says of its input."""

import pytest

from isofield.core import path_field


@pytest.mark.parametrize(
    ("model", "length_km", "link", "words"),
    [
        ("hata", 10, {"frequency_mhz": 2500}, "frequency is outside .* 150 to 1500 MHz"),
        ("hata", 50, {}, "distance is outside .* 1 to 20 km"),
        ("p526", 10, {"time_percent": 10}, "time percentage is outside"),
        ("p1546", 10, {"rx_height_m": 0.5}, "receiver height is outside"),
    ],
)
def test_a_value_out_of_range_warns(model, length_km, link, words):
    with pytest.warns(UserWarning, match=words):
        path_field(model, [0, length_km], [0, 0], **link)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("model", ["p1546", "p1812", "hata", "okumura", "p526", "free_space"])
def test_a_path_in_range_does_not(model):
    assert 30 < path_field(model, [0, 5, 10], [0, 0, 0]) < 87
