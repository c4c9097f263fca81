"""One session with the panel in QGIS Desktop, without Numba. `panel_in_desktop.py` is the user.

With `ISOFIELD_SCREENSHOTS=FOLDER` it leaves a picture of each state there.
"""

import json
import math
import os
from pathlib import Path

import numpy as np
import pytest

import isofield
from testkit.data import ROOT
from testkit.desktop import run_desktop, stock_environment
from testkit.qgis import layer, read, run

PIXEL_DEG = 0.002


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("panel")


@pytest.fixture(scope="module")
def seen(folder):
    (folder / "plugins").mkdir()
    (folder / "plugins" / "isofield").symlink_to(ROOT)
    environment = stock_environment(
        folder,
        QGIS_PLUGINPATH=str(folder / "plugins"),
        ISOFIELD_TESTS=str(ROOT / "tests"),
        ISOFIELD_SCREENSHOTS=os.environ.get("ISOFIELD_SCREENSHOTS", ""),
    )
    run_desktop(Path(__file__).with_name("panel_in_desktop.py"), folder, environment)
    states = json.loads((folder / "seen.json").read_text())
    assert states["errors"] == []
    return states


def height_m(state):
    return state["masts"][0]["height_m"]


def test_an_empty_project_has_a_map_after_four_actions(seen):
    first = seen["first"]
    assert first["actions"] == 4
    assert first["places"] == [pytest.approx([-43.6, -22.45])]
    assert 0 < first["km2"] < math.pi * 30**2
    assert first["layers"][:2] == ["Transmitters", "Margin (live)"]


def test_nothing_is_imported_or_downloaded_unasked(seen):
    assert (seen["imported_at_start"], seen["requests_unasked"]) == ([], 0)
    assert seen["mast"]["offers"] == ["Download the terrain", "Try the example"]


def test_after_a_drag_the_map_is_coarse_and_then_sharp(seen):
    assert seen["dragged"]["places"] == [pytest.approx([-43.55, -22.5], abs=PIXEL_DEG)]
    coarse, sharp = seen["columns_after_drag"]
    assert coarse < 100 < 250 < sharp


def test_a_higher_mast_serves_more_than_the_pinned_state_and_undo_takes_it_back(seen):
    pinned, dragged, raised, undone = map(seen.get, ("pinned", "dragged", "raised", "undone"))
    assert [height_m(state) for state in (dragged, raised, undone)] == [50, 70, 50]
    assert raised["km2"] > dragged["km2"] == undone["km2"]
    assert raised["area_change"] == f"+{raised['km2'] - pinned['km2']:,.1f} since the pin"


def test_only_the_last_of_several_quick_changes_is_mapped(seen, folder):
    assert seen["hurried"]["masts"] == [{"frequency_mhz": 569, "erp_kw": 0.025, "height_m": 120}]
    (mapped,) = isofield.open(folder / "hurried-map.tif").description.transmitters
    assert (mapped.erp_kw, mapped.height_m) == (0.025, 120)


def test_the_mast_snaps_to_the_top_of_the_mirrors_hill(seen):
    top = [(0.5 - 624) * math.pi / 45, -258 * math.pi / 36]
    assert seen["summit"]["places"] == [pytest.approx(top, abs=0.001)]
    assert "420 m above sea level" in seen["summit"]["notice"]


def test_the_map_and_the_figures_equal_the_algorithms(seen, folder, monkeypatch):
    monkeypatch.setenv("ISOFIELD_ENGINE", "numpy")
    state, (mast,) = seen["summit"], seen["summit"]["masts"]
    results = run(
        "service_area",
        TRANSMITTERS=layer(state["places"], **{field: [value] for field, value in mast.items()}),
        SERVICE="isdbt_fixed",
        RADIUS=12,
        DEM=folder / "summit-dem.tif",
        POPULATION=folder / "summit-population.tif",
    )
    (own_grid, own), (grid, expected) = read(folder / "summit-map.tif"), read(results["OUTPUT"])
    assert own_grid == grid
    np.testing.assert_array_equal(own, expected)
    assert state["area"] == f"{results['COVERED_KM2']:,.1f} km²"
    assert state["people"] == f"{results['COVERED_POPULATION']:,.0f}"


def test_the_cursor_reads_the_map_and_a_click_shows_the_path(seen, folder):
    margin_db = isofield.open(folder / "summit-map.tif").at(-43.47, -22.56)
    read_out = seen["summit"]["read_out"]
    assert float(read_out.split()[3]) == pytest.approx(margin_db, abs=1)
    distance_km = math.hypot(0.0585 * 102.9, 0.0453 * 110.7)
    assert float(seen["summit"]["profile"].split()[0]) == pytest.approx(distance_km, abs=0.3)


def test_keep_adds_ordinary_layers(seen):
    names = "Transmitters", "Served area", "Margin"
    assert seen["kept"]["layers"][1:4] == [f"{name} (kept 1)" for name in names]


def test_the_algorithms_open_filled_in(seen):
    settings = seen["settings"]
    assert float(seen["dialogs"]["service_area"]["RADIUS"]) == 12
    for name in ("service_area", "interference_study", "find_channel", "export_map"):
        values = seen["dialogs"][name]
        assert (values["TRANSMITTERS"], values["DEM"]) == (
            settings["transmitters"],
            settings["dem"],
        )
        assert values.get("SERVICE", "isdbt_fixed") == "isdbt_fixed"


def test_the_toolbar_button_raises_the_panel_from_behind_the_results_and_closes_it(seen):
    behind, raised, closed, reopened = seen["docks"]
    assert behind == {"is_shown": False, "is_checked": False, "has_tool": True}
    assert all(raised.values())
    assert not any(closed.values())
    assert all(reopened.values())


def test_a_map_that_is_served_to_its_rim_offers_a_wider_one(seen):
    assert seen["reloaded_in_mid_run"]["offers"] == ["Raise the radius to 16 km"]
    assert seen["widened"]["km2"] > math.pi * 8**2
    assert seen["summit"]["offers"] == ["Raise the radius to 24 km"]


def test_the_project_reopens_as_it_was_saved(seen, folder):
    saved, reopened = seen["saved"], seen["reopened"]
    for key in ("places", "masts", "layers", "area", "people", "area_change"):
        assert reopened[key] == saved[key]
    assert reopened["are_valid"]
    assert len(list((folder / "plan_isofield").glob("*live_map.tif"))) == 1


def test_saving_under_another_name_leaves_the_first_project_alone(seen):
    assert height_m(seen["after_save_as"]) == 130
    assert seen["after_save_as"]["are_valid"]


def test_closing_the_project_or_the_plugin_in_mid_run_is_safe(seen):
    assert (seen["closed_in_mid_run"]["layers"], seen["closed_in_mid_run"]["km2"]) == ([], None)
    assert seen["reloaded_in_mid_run"]["km2"] > 0


@pytest.mark.parametrize(
    ("state", "words", "offer"),
    [
        ("out_of_band", "outside the bands", "Tune to"),
        ("off_the_terrain", "", "Download the terrain"),
        ("download_cancelled", "", "Download the terrain"),
        ("download_failed", "S22_00", "Download the terrain"),
        ("own_dem_offered", "needs terrain", "Use “Heights”"),
    ],
)
def test_a_state_that_cannot_be_mapped_has_no_map_but_a_remedy(seen, state, words, offer):
    assert words in seen[state]["notice"]
    assert seen[state]["offers"][0].startswith(offer)
    assert "Margin (live)" not in seen[state]["layers"]
    assert (seen[state]["area"], seen[state]["read_out"]) == ("–", "")


def test_a_mistyped_position_moves_nothing(seen):
    assert "is no position" in seen["no_position"]["notice"]
    assert seen["no_position"]["places"] == seen["retuned"]["places"]
    assert seen["no_position"]["km2"] == seen["retuned"]["km2"] > 0


def test_the_example_gives_a_map_to_which_a_click_adds_a_mast(seen):
    example, second = seen["example"], seen["second_mast"]
    assert example["offers"] == []
    assert second["masts"] == 2 * seen["example_raised"]["masts"]
    assert second["km2"] > example["km2"] > 0
