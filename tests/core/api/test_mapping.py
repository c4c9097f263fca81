import re
from dataclasses import replace

import numpy as np
import pytest

import isofield
from isofield.core.geo.geodesy import from_plane
from isofield.core.geostat.variograms.model import Variogram
from testkit.surveys import scatter, simulate

VARIOGRAM = Variogram("exponential", 4, 30, 3000)
"""That of `simulate`."""
SITE = (-43.5, -22.5)
FIELD = simulate(scatter(80))
LON, LAT = from_plane(*SITE, *FIELD.xy_m.T)


def warnings_of(function, *args, **kwargs):
    warnings = []
    function(*args, feedback=isofield.Feedback(warn=warnings.append), **kwargs)
    return " ".join(warnings)


@pytest.fixture(scope="module")
def fields():
    masts = [
        isofield.Transmitter(name, x, -22.5, 569, 1) for name, x in zip("AB", (-43.52, -43.48))
    ]
    return isofield.predict(masts, model="free_space", radius_km=15, cell_size_m=250)


def test_kriging_at_positions_equals_pykriges():
    peer = pytest.importorskip("pykrige").OrdinaryKriging(
        *FIELD.xy_m.T,
        FIELD.level_db,
        VARIOGRAM.model,
        {"psill": VARIOGRAM.partial_sill, "range": VARIOGRAM.range_m, "nugget": VARIOGRAM.nugget},
    )
    east, north = np.meshgrid([-900.0, 300, 2500], [100.0, 1700])
    expected_db, variance = peer.execute("points", east.ravel(), north.ravel())
    kriged = isofield.krige(LON, LAT, FIELD.level_db, variogram=VARIOGRAM)
    level, std_dev = kriged.predict(*from_plane(*SITE, east, north))
    assert level == pytest.approx(np.reshape(expected_db, (2, 3)), abs=1e-3)
    assert std_dev == pytest.approx(np.sqrt(np.reshape(variance, (2, 3))), abs=1e-3)


def test_fields_as_a_drift_are_summed_in_power(fields):
    def total(lon, lat):
        return 10 * np.log10(np.sum(10 ** (fields.at(lon, lat) / 10), axis=0))

    noise = np.random.default_rng(0).normal(0, 0.1, len(LON))
    kriged = isofield.krige(LON, LAT, total(LON, LAT) - 12 + noise, drift=fields)
    assert kriged.predict(-43.5, -22.58).level_db == pytest.approx(
        total(-43.5, -22.58) - 12, abs=0.2
    )
    with pytest.warns(isofield.IsofieldWarning, match="1 position lies where the drift has no"):
        level, _ = kriged.predict([-43.5, -40, np.nan], -22.5)
    assert np.isnan(level).tolist() == [False, True, True]
    assert [t.name for t in kriged.description.transmitters] == ["A", "B"]


@pytest.mark.parametrize("count", [48, 400])
@pytest.mark.parametrize("scale", [0.25, 1, 4])
def test_another_surveys_variogram_is_pointed_out(count, scale):
    """Four times the variance doubles the deviation."""
    survey = simulate(scatter(count))
    nugget, sill = scale * VARIOGRAM.nugget, scale * VARIOGRAM.partial_sill
    variogram = replace(VARIOGRAM, nugget=nugget, partial_sill=sill)
    readings = *from_plane(*SITE, *survey.xy_m.T), survey.level_db
    warned = warnings_of(isofield.krige, *readings, variogram=variogram)
    if scale == 1:
        assert not warned
    else:
        factor = re.search(r"are ([\d.]+) times the real errors.*VARIOGRAM", warned)[1]
        assert float(factor) == pytest.approx(scale**0.5, rel=0.25)


def test_all_neighbours_of_a_large_survey_get_an_estimate_before_any_work():
    lon, lat = from_plane(*SITE, *scatter(5000).T)
    warnings = []
    stopping = isofield.Feedback(warn=warnings.append, is_cancelled=lambda: "all" in str(warnings))
    with pytest.raises(isofield.Cancelled):
        isofield.krige(lon, lat, 60 + lon, neighbours=0, merge_distance_m=0.01, feedback=stopping)
    assert re.search(r"5,000 places .* \d+ minutes .* NEIGHBOURS", warnings[-1])


def test_the_report_leads_with_the_error_in_unvisited_areas():
    kriged = isofield.krige(LON, LAT, FIELD.level_db)
    lead = re.search(r'class="finding">.*?([\d.]+) dB', kriged.report().html())
    assert float(lead[1]) == pytest.approx(kriged.validate_blocks().rmse_db, abs=0.005)


def test_missing_readings_and_unused_settings_are_counted_and_named():
    levels = [None, *FIELD.level_db[1:]]
    warned = warnings_of(isofield.interpolate, LON, LAT, levels, "multilog", power=3)
    assert "1 of 80" in warned
    assert "POWER is not used by the method multilog" in warned


def test_both_maps_are_written_or_neither(tmp_path):
    (tmp_path / "taken.tif").mkdir()
    with pytest.raises(isofield.IsofieldError, match="it is a folder"):
        isofield.krige(LON, LAT, FIELD.level_db).write(tmp_path / "a.tif", tmp_path / "taken.tif")
    assert [path.name for path in tmp_path.iterdir()] == ["taken.tif"]


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"readings": [1, 2]}, "“readings” has the shape"),
        ({"readings": "level"}, "readings"),
        ({"drift": 3}, "drift"),
        ({"variogram": 3}, "variogram"),
        ({"neighbours": 2.5}, "neighbours"),
        ({"unit": "volts"}, "unit"),
        ({"lat": LAT * 10}, "lat"),
    ],
)
def test_a_wrong_argument_names_itself(change, words):
    with pytest.raises(isofield.IsofieldError, match=words):
        isofield.krige(**{"lon": LON, "lat": LAT, "readings": FIELD.level_db, **change})
