"""Passarelli's comparison of models at Maringá, with every model, beside her published predictions.

scripts/benchmark maringa_models
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from measure import TERRAIN, print_table

from isofield.core.calibration.metrics import error_metrics, rmse_db
from isofield.core.coverage.points import predict_points
from isofield.core.formats.rasters import open_raster
from isofield.core.formats.tables import Table, read_table
from isofield.core.propagation.model import Model
from isofield.core.propagation.registry import MODELS, make_model
from isofield.core.propagation.scenario import Scenario
from isofield.core.radio.transmitter import Transmitter
from isofield.core.radio.units import received_power_dbm
from isofield.core.terrain.landscape import Landscape
from testkit.data import ROOT

FREQUENCY_MHZ, RX_HEIGHT_M, RX_GAIN_DBI, RX_LOSS_DB = 635, 8, 11, 5.5
IN_THE_BEAM_KM = 5
PUBLISHED = {
    "anderson_2d": ["anderson_2d"],
    "fcc": ["fcc_fcc", "fcc_edx"],
    "hata, open": ["hata_open"],
    "hata, small_city": ["hata_urban"],
    "itm": ["longley_rice"],
    "p1546": ["p1546"],
    "physical_optics": ["crc_predict"],
    "rough_earth": ["tirem"],
}
"""The columns of her table that come from the same model as ours, or from one of its family."""
LIMITS = f"""
Errors are predicted minus measured, in dB. Read them with these limits:
- The DEM has 450 m cells and 31.5 m height steps, and is wrong by 15 to 30 m RMS. It shows ridges
  and valleys, but cannot tell how accurate a terrain model is. "Flat" is the same run without it.
- The antenna's pattern is unpublished, so ours is omnidirectional, also downwards. The published
  predictions had the pattern, finer terrain and clutter. "Far" is beyond {IN_THE_BEAM_KM} km, where
  the vertical pattern matters least.
- The receiver's cable and splitter are assumed to lose {RX_LOSS_DB} dB. That moves only the mean.
- The published values were read from a scan. `curves` is left out: it has no table of its own."""


def models() -> Iterator[tuple[str, Model]]:
    """With default options, but for the three areas that she ran Hata's formulas in."""
    for model_id in sorted(MODELS.keys() - {"curves"}):
        if model_id not in ("hata", "hata_davidson"):
            yield model_id, make_model(model_id)
            continue
        options = {"diffraction": True} if model_id == "hata_davidson" else {}
        for variant in ("open", "suburban", "small_city"):
            yield f"{model_id}, {variant}", make_model(model_id, variant=variant, **options)


def errors_db(model: Model, landscape: Landscape, readings: Table, antenna: str) -> np.ndarray:
    site = Transmitter("Maringá", -51.953806, -23.424806, FREQUENCY_MHZ, 14.76, 54, antenna)
    own = np.array(readings.texts("polarization")) == antenna
    lon, lat, power_dbm = (readings.numbers(c)[own] for c in ("longitude", "latitude", "power_dbm"))
    (field,) = predict_points(Scenario(model, landscape, RX_HEIGHT_M), [site], lon, lat)
    return received_power_dbm(field, FREQUENCY_MHZ, RX_GAIN_DBI, RX_LOSS_DB) - power_dbm


def comparison() -> Iterator[list[object]]:
    readings = read_table(ROOT / "example" / "maringa_measurements.csv")
    published = read_table(ROOT / "example" / "maringa_published_predictions.csv")
    terrain = Landscape(open_raster(TERRAIN / "maringa_coarse.tif"))
    is_far = published.numbers("distance_km") > IN_THE_BEAM_KM

    def figures(errors: np.ndarray) -> list[str]:
        found = error_metrics(errors)
        assert found.readings == len(is_far)
        values = found.mean_db, found.mae_db, found.sd_db, found.rmse_db, found.score
        return [f"{value:.1f}" for value in (*values, rmse_db(errors[is_far]))]

    def published_row(column: str) -> list[object]:
        errors = published.numbers(f"{column}_dbm") - published.numbers("measured_dbm")
        return [f"*published {column}*", *figures(errors), "", ""]

    for name, model in models():
        others = (Landscape(), "elliptical"), (terrain, "horizontal")
        yield [
            f"`{name}`",
            *figures(errors_db(model, terrain, readings, "elliptical")),
            *(f"{rmse_db(errors_db(model, ground, readings, a)):.1f}" for ground, a in others),
        ]
        yield from map(published_row, PUBLISHED.get(name, []))
    yield published_row("p370")


if __name__ == "__main__":
    print("The elliptical antenna at 48 places; the last column is the horizontal one, at 45.")
    header = "Model,Mean,MAE,SD,RMSE,Score,RMSE far,RMSE flat,RMSE horizontal"
    print_table(header.split(","), comparison())
    print(LIMITS)
