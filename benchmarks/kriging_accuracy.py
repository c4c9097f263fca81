"""Kriging's agreement with PyKrige, its error on measurements, and its intervals."""

import numpy as np
from measure import print_table
from pykrige import OrdinaryKriging

from isofield.core.geostat.interpolator import Estimate
from isofield.core.geostat.kriging import Kriging, fit_kriging
from isofield.core.geostat.samples import gather_samples
from isofield.core.geostat.validation import Validation, validate_blocks, validate_folds
from isofield.core.geostat.variograms.model import Variogram
from testkit.surveys import benin, maringa, readings, roads, scatter, simulate

VARIOGRAM = Variogram("exponential", 4, 30, 3000)
SETTINGS = {"psill": 30.0, "range": 3000.0, "nugget": 4.0}
LAYOUTS = {"scattered": scatter, "on roads": roads}


class Peer:
    """PyKrige as an interpolator. Without settings it fits its own exponential variogram."""

    def __init__(self, samples, settings=None, **options):
        self._kriging = OrdinaryKriging(*samples.xy_m.T, samples.level_db, "exponential", settings)
        self._options = options

    def predict(self, xy_m, drift=None, feedback=None):
        level_db, variance = self._kriging.execute("points", *xy_m.T, **self._options)
        return Estimate(np.asarray(level_db), np.sqrt(np.abs(np.asarray(variance))))


def agreement():
    """A jump is a second difference along a line with steps of 0.23 m."""
    targets, line = scatter(2000, 1), np.linspace([-6000, -4100], [6000, 3300], 60_000)
    for name, layout in LAYOUTS.items():
        samples = simulate(layout(1000))
        exact = np.array(Peer(samples, SETTINGS).predict(targets))
        for tool, interpolator in {
            "Isofield, all neighbours": Kriging(samples, VARIOGRAM, 0),
            "Isofield, 32": Kriging(samples, VARIOGRAM, 32),
            "PyKrige, 32": Peer(samples, SETTINGS, backend="C", n_closest_points=32),
        }.items():
            level_db, std_dev_db = interpolator.predict(targets)
            figures = (
                np.sqrt(np.mean(np.square(level_db - exact[0]))),
                np.abs(level_db - exact[0]).max(),
                np.abs(std_dev_db**2 - exact[1] ** 2).max(),
                np.abs(np.diff(interpolator.predict(line).level_db, 2)).max(),
            )
            yield name, tool, *(f"{figure:.2g}" for figure in figures)


def held_out():
    with_drift, ota = maringa(), gather_samples(*readings("nigeria_ota_1800", "path_loss_db"))
    surveys = {
        "Kandi, ten folds": (benin("kandi"), 10),
        "Cotonou, ten folds": (benin("cotonou"), 10),
        "Maringá, leave-one-out": (with_drift.without_drift(), 48),
        "Maringá, leave-one-out, P.1546 drift": (with_drift, 48),
        "Ota, ten folds": (ota, 10),
        "Ota, spatial blocks": (ota, None),
    }
    for name, (samples, folds) in surveys.items():
        ours, peer = (
            validate_folds(fit, samples, np.arange(len(samples)) % folds)
            if folds
            else validate_blocks(fit, samples)
            for fit in (fit_kriging, Peer)
        )
        peer_db = peer.rmse_db if samples.drift is None else "–"
        yield name, len(samples), ours.rmse_db, peer_db, round(ours.inside_90_percent)


def intervals():
    """Twenty fields each, checked at 500 scattered places."""
    for layout, count in ("scattered", 50), ("scattered", 400), ("on roads", 1000):
        for model, nugget in ("exponential", 4), ("spherical", 2), ("gaussian", 1):
            shares = []
            for seed in range(20):
                xy_m = np.vstack([LAYOUTS[layout](count, seed), scatter(500, 100 + seed)])
                field = simulate(xy_m, model, nugget, seed=seed)
                known, held = field.take(np.arange(count)), field.take(np.arange(-500, 0))
                estimate = fit_kriging(known).predict(held.xy_m)
                shares.append(Validation(held.level_db, estimate).inside_90_percent)
            span = f"{min(shares):.0f} to {max(shares):.0f}"
            yield f"{count} {layout}", model, f"{np.mean(shares):.1f}", span


if __name__ == "__main__":
    differences = "RMS difference, dB", "Largest, dB", "Of the variance, dB²", "Largest jump, dB"
    print_table(["1,000 places", "Tool", *differences], agreement())
    print_table(["Survey", "Places", "RMSE, dB", "PyKrige", "Inside 90 %"], held_out())
    print_table(["Places", "Field", "Inside 90 %, mean", "Single fields"], intervals())
