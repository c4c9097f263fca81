import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from isofield.core.errors import IsofieldError
from isofield.core.formats.documents.variogram import read_variogram, write_variogram
from isofield.core.geostat.variograms.model import Variogram
from testkit.data import SAMPLES

SAMPLE = SAMPLES / "variogram-v1.json"


def changed(folder, **changes):
    path = folder / "variogram.json"
    path.write_text(json.dumps({**json.loads(SAMPLE.read_text()), **changes}))
    return path


def test_version_1_opens():
    assert read_variogram(SAMPLE) == (Variogram("exponential", 4, 20, 1500), None)


def test_every_setting_survives_saving(tmp_path):
    variogram = Variogram("matern", 1.25, 17, 900, 2.5, 130, 0.4)
    write_variogram(tmp_path / "v.json", variogram, with_drift=True)
    assert read_variogram(tmp_path / "v.json") == (variogram, True)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"version": 2}, "newer"),
        ({"model": "cubic"}, "“cubic”; it must be one of"),
        ({"nugget": -1}, "nugget is -1"),
        ({"range_m": 0}, "range is 0 m"),
        ({"range_m": "far"}, "“range_m” is not a number"),
        ({"nugget": 0, "partial_sill": 0}, "cannot both be 0"),
    ],
)
def test_a_bad_document_names_its_fault(tmp_path, changes, message):
    with pytest.raises(IsofieldError, match=message):
        read_variogram(changed(tmp_path, **changes))


@given(
    st.sampled_from(["model", "nugget", "partial_sill", "range_m", "anisotropy_ratio"]),
    st.sampled_from([None, True, "", [], {}, float("nan"), float("inf"), -3, 10**400]),
)
def test_no_wrong_value_is_accepted(tmp_path, key, value):
    with pytest.raises(IsofieldError, match=r"variogram\.json"):
        read_variogram(changed(tmp_path, **{key: value}))
