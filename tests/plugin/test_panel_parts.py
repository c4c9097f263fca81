"""The parts of the panel that need no desktop."""

from dataclasses import replace
from types import SimpleNamespace

import pytest
from hypothesis import given
from hypothesis import strategies as st

import isofield
from isofield.core.errors import IsofieldError
from isofield.core.formats.documents.service import PRESETS, read_preset
from isofield.gui.panel.channels import channels, usual_frequency_mhz
from isofield.gui.panel.coordinates import parse_position
from isofield.gui.panel.masts import Masts
from isofield.gui.panel.settings import Settings
from isofield.gui.panel.studies import filled_in
from testkit.qgis import column, layer, run


@pytest.mark.parametrize(
    "text",
    [
        "-22.71, -43.55",
        "(-22.71,-43.55)",
        "-22,71 -43,55",
        "-22,71; -43,55",
        "-22,71, -43,55",
        "−22.71\t−43.55",
        "22°42'36\"S 43°33'W",
        "22°42′36″ S, 43°33′00″ O",
        "S 22 42 36 W 43 33 0",
        "43.55W 22.71S",
    ],
)
def test_a_position_is_read_as_people_write_it(text):
    assert parse_position(text) == pytest.approx((-43.55, -22.71))


@pytest.mark.parametrize("text", ["", "Rio", "-22.71", "95, 10", "10, 190", "10N 20S", "1 2 3"])
def test_what_is_no_position_is_refused(text):
    with pytest.raises(IsofieldError, match="is no position"):
        parse_position(text)


@given(st.floats(-180, 180), st.floats(-90, 90), st.sampled_from([", ", " ", ";", ","]))
def test_the_position_that_the_panel_shows_reads_back(lon, lat, gap):
    assert parse_position(f"{lat:.5f}{gap}{lon:.5f}") == pytest.approx((lon, lat), abs=1e-5)


@pytest.mark.parametrize(
    ("service", "mhz", "name"),
    [("anatel_tv", 569, "30"), ("dvbt2_fixed", 650, "43"), ("dab_mobile", 225.648, "12B")],
)
def test_a_service_lists_its_own_channels(service, mhz, name):
    assert channels(read_preset(service))[mhz] == name


@pytest.mark.parametrize("name", PRESETS)
def test_a_new_mast_is_in_its_services_band(name):
    service = read_preset(name)
    assert service.holds(usual_frequency_mhz(service))


def test_a_users_layer_is_edited_in_its_own_crs_and_fields_one_step_at_a_time():
    own, masts = layer([(500_000, 0)], crs="EPSG:32631", HEIGHT_M=[30]), Masts(None)
    masts.use(own)
    masts.change({"height_m": 45.0, "beamwidth_deg": 90.0, "pattern": None})
    masts.move(3, 1, 0)
    assert own.fields().names() == ["HEIGHT_M", "beamwidth_deg"]
    assert column(own, "HEIGHT_M") == [45]
    assert tuple(masts.features[0].geometry().asPoint()) == pytest.approx((500_000, 110_530), abs=1)
    own.undoStack().setIndex(own.undoStack().index() - 2)
    assert (own.fields().names(), column(own, "HEIGHT_M")) == (["HEIGHT_M"], [30])


def planner_of(service, settings, folder):
    return SimpleNamespace(
        service=service,
        services_model=service.model,
        settings=settings,
        folder=folder,
        live=SimpleNamespace(outcome=None),
        layers=SimpleNamespace(live_map=None),
    )


@pytest.mark.parametrize(("chosen", "used"), [("", "p526"), ("p1546", "p1546")])
def test_a_study_runs_the_panels_model_whatever_the_service_prescribes(
    chosen, used, tmp_path, monkeypatch
):
    monkeypatch.setenv("ISOFIELD_ENGINE", "numpy")
    settings = Settings(service="anatel_tv", model=chosen, radius_km=1, cell_size_m=200)
    values = filled_in(planner_of(read_preset("anatel_tv"), settings, tmp_path), "service_area")
    masts = layer([(-43.5, -22.5)], frequency_mhz=[569], erp_kw=[1], height_m=[50])
    results = run("service_area", TRANSMITTERS=masts, **values)
    assert isofield.open(results["OUTPUT"]).description.model == used


def test_the_link_budget_gets_the_services_receiver_and_share_of_time(tmp_path):
    service = replace(read_preset("anatel_tv"), wanted_time_percent=90, rx_height_m=4)
    values = filled_in(planner_of(service, Settings(service="own.json"), tmp_path), "path_profile")
    assert values == {"MODEL": "p526", "RX_HEIGHT": 4, "TIME_PERCENT": 90}
