"""Vector layers without QGIS."""

import numpy as np
import pytest

from isofield import Description, IsofieldError, Layer, Transmitter
from isofield.core.formats.layers import read_layer, store_layer_description

DESCRIPTION = Description("field_strength", transmitters=(Transmitter("São", 1, 2, 600),))
COLUMNS = {"label": ["São", "=1+1"], "level": np.array([51.5, np.nan]), "ok": [True, False]}
POINTS = Layer.of_points([-43.5, 10], [-22.5, 20], COLUMNS, DESCRIPTION)


@pytest.mark.parametrize("ending", ["gpkg", "geojson", "shp"])
def test_a_layer_reads_back(ending, tmp_path):
    POINTS.write(tmp_path / f"a.{ending}")
    layer = read_layer(tmp_path / f"a.{ending}")
    assert layer.columns == {"label": ["São", "=1+1"], "level": [51.5, None], "ok": [True, False]}
    np.testing.assert_allclose(layer.positions(), [[-43.5, 10], [-22.5, 20]])


def test_a_geopackage_keeps_the_description(tmp_path):
    POINTS.write(tmp_path / "a.gpkg")
    assert read_layer(tmp_path / "a.gpkg").description == DESCRIPTION
    store_layer_description(tmp_path / "a.gpkg", Description("margin"))
    assert read_layer(f"{tmp_path / 'a.gpkg'}|layername=a").description.unit == "dB"


def test_text_stays_text_in_a_spreadsheet(tmp_path):
    Layer.of_points([1.5], [2.5], {"=A1": ["=1+1"]}).write(tmp_path / "a.csv")
    assert (tmp_path / "a.csv").read_text().split() == ["'=A1,longitude,latitude", "'=1+1,1.5,2.5"]


@pytest.mark.parametrize("ending", ["kml", "xlsx"])
def test_other_formats_hold_every_row(ending, tmp_path):
    POINTS.write(tmp_path / f"a.{ending}")
    assert len(read_layer(tmp_path / f"a.{ending}")) == 2


def test_a_missing_file_or_layer_is_named(tmp_path):
    with pytest.raises(IsofieldError, match=r"none\.gpkg"):
        read_layer(tmp_path / "none.gpkg")
    POINTS.write(tmp_path / "a.gpkg")
    with pytest.raises(IsofieldError, match="It has: a"):
        read_layer(f"{tmp_path / 'a.gpkg'}|layername=b")
