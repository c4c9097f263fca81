"""Colour classes: where they break, what stays clear, and that they read without colour vision."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from isofield.core.formats.description import QUANTITIES, Description
from isofield.core.reports.maps.legends import distinct_colour, legend_for


@given(
    st.sampled_from(["field_strength", "margin", "cinr", "probability", "level", ""]),
    st.floats(-120, 99.9),
)
def test_exactly_the_served_ground_is_painted(quantity, threshold):
    values = np.float32([threshold - 0.01, threshold, threshold + 500, np.nan])
    alpha = legend_for(Description(quantity), threshold).rgba(values)[:, 3]
    assert alpha.tolist() == [0, 255, 255, 0]


def test_the_legend_says_of_what_and_in_which_unit():
    legend = legend_for(Description("field_strength", threshold=54.3))
    assert legend.title == "Field strength (dBµV/m)"
    labels = [each.label for each in legend.classes]
    assert labels[:2] == ["< 54.3 dBµV/m: not served", "54.3 to 64.3 dBµV/m"]


@pytest.mark.parametrize("quantity", ["field_strength", "margin", "probability", "std_dev"])
def test_a_scale_darkens_steadily(quantity):
    colours = [each.colour for each in legend_for(Description(quantity)).classes if each.colour]
    luma = [np.dot(list(bytes.fromhex(colour[1:])), [0.21, 0.72, 0.07]) for colour in colours]
    assert np.diff(luma).max() < -10


@pytest.mark.parametrize("quantity", QUANTITIES)
def test_every_quantity_has_a_titled_legend(quantity):
    legend = legend_for(Description(quantity))
    assert legend.title
    assert any(each.colour for each in legend.classes)


def test_codes_without_a_name_are_clear():
    description = Description("best_server", details={"categories": {"1": "A", "3": "B"}})
    numbers = legend_for(description).numbers(np.float32([0, 1, 2, 3, 4, np.nan]))
    assert numbers.tolist() == [0, 1, 0, 2, 0, 0]
    assert len({distinct_colour(index) for index in range(200)}) == 200
