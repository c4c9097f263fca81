"""How well `calibrate_model` predicts what it did not see. Name tables to run only those."""

from __future__ import annotations

import sys
from dataclasses import replace
from functools import cache, partial

import numpy as np
from measure import print_table

from isofield.core.calibration.calibrated.calibration import (
    USUAL_BASES,
    CalibrationSettings,
    base_candidates,
    calibrate_model,
)
from isofield.core.calibration.calibrated.findings import slope_db_per_decade
from isofield.core.calibration.calibrated.fitting import fit_calibration, thinned
from isofield.core.calibration.calibrated.rivals import rank_with_rivals
from isofield.core.calibration.metrics import rmse_db
from isofield.core.calibration.survey import Survey, reduce_survey
from isofield.core.feedback import SILENT
from isofield.core.geo.geodesy import distance_and_azimuth
from isofield.core.propagation.registry import make_model
from isofield.core.propagation.scenario import Scenario
from isofield.core.radio.transmitter import Transmitter
from isofield.core.runtime.blas import single_blas_thread
from testkit.campaigns import CAMPAIGNS, city, juiz_de_fora, scattered

BASES = {name: make_model(name) for name in USUAL_BASES}
NETWORKS = {"City A, Sigfox": "sigfox", "City A, LoRaWAN": "lorawan"}
TRIALS = 10


def local_means(campaign, side_m):
    """The mean in decibels in each square, which takes out the fast fading."""
    scenario, survey = campaign()
    east, north = np.floor(np.array(survey.places) / side_m)
    square = np.unique(east + 1j * north, return_inverse=True)[1]
    columns = survey.lon, survey.lat, survey.field_dbuv_m
    means = (np.bincount(square, column) / np.bincount(square) for column in columns)
    return scenario, Survey(survey.transmitters, *means)


DATA = {
    **{name: partial(city, "a", network) for name, network in NETWORKS.items()},
    "Juiz de Fora": juiz_de_fora,
    "Juiz de Fora, 20 m means": partial(local_means, juiz_de_fora, 20),
    **CAMPAIGNS,
}


@cache
def calibrated(name, seed=0):
    return calibrate_model(*DATA[name](), BASES, CalibrationSettings(seed=seed))


@cache
def candidates(name):
    scenario, survey = DATA[name]()
    found = base_candidates(scenario, survey, BASES, np.full(len(survey), True), SILENT)[0]
    return {base: candidate.terms for base, candidate in found.items()}


def errors_elsewhere_db(name, chosen):
    """Of the other readings, after a calibration of the chosen ones."""
    fit = fit_calibration(candidates(name), chosen, True, 0, SILENT)
    others = candidates(name)[fit.base].take(~chosen)
    return others.readings.errors_db(fit.trend_dbuv_m(others) + fit.local_db(others))


def blocks():
    for name in DATA:
        calibration = calibrated(name)
        found = {rank.name: rank.rmse_db for rank in rank_with_rivals(calibration)}
        rivals = (found[key] for key in ("untuned", "offset", "log_distance", "tuned"))
        yield name, len(calibration.fold), *rivals, found["calibrated"], calibration.fit.base


def seeds():
    for name in [*NETWORKS, "Juiz de Fora", "Juiz de Fora, 20 m means", "Maringá", "Kandi"]:
        errors = [calibrated(name, seed).errors_db for seed in (1, 2)]
        yield name, *(rmse_db(own[key]) for own in errors for key in ("log_distance", "calibrated"))


def masts():
    for name in NETWORKS:
        source = candidates(name)["p1546"].readings.source
        errors_db = [errors_elsewhere_db(name, source != mast) for mast in np.unique(source)]
        yield name, len(errors_db), rmse_db(np.concatenate(errors_db))


def transfer():
    for name, network in NETWORKS.items():
        known, (scenario, survey) = calibrated(name), city("b", network, least_places=1)
        there = reduce_survey(replace(scenario, model=known.model), survey).predict()
        per_kw = known.terms.readings.level_dbuv_m - known.before.gain_db
        line = np.polyfit(np.log10(known.before.distance_km), per_kw, 1)
        fields = np.polyval(line, np.log10(there.distance_km)) + there.gain_db, there.field_dbuv_m
        yield name, len(survey), *(float(np.nanstd(own - survey.field_dbuv_m)) for own in fields)


def few():
    for name in [*NETWORKS, "Juiz de Fora", *CAMPAIGNS]:
        terms, trials = candidates(name)["p1546"], []
        untuned_db = terms.field(np.zeros(terms.design.shape[1])) - terms.readings.level_dbuv_m
        for seed in range(TRIALS):
            chosen = thinned(np.full(len(terms), True), 20, seed)
            offset_db = untuned_db[~chosen] - untuned_db[chosen].mean()
            trials.append([rmse_db(offset_db), rmse_db(errors_elsewhere_db(name, chosen))])
        yield name, *np.mean(trials, axis=0).tolist()


def floor():
    site, slopes = Transmitter("Site", -43.5, -22.5, 600), {"Left out": [], "Under the floor": []}
    for seed in range(TRIALS):
        lon, lat = scattered(site, 1000, 1, 40, seed)
        log_km = np.log10(distance_and_azimuth(site.lon, site.lat, lon, lat)[0] / 1000)
        field = 90 - 35 * log_km + np.random.default_rng([seed, 1]).normal(0, 8, 1000)
        floors = np.full(1000, np.percentile(field, 40))
        survey = Survey([site], lon, lat, np.maximum(field, floors), floor_dbuv_m=floors)
        heard = replace(survey.take(survey.heard), floor_dbuv_m=None)
        for own, found in zip((heard, survey), slopes.values()):
            fitted = calibrate_model(Scenario(), own, BASES, CalibrationSettings(folds=2))
            found.append(slope_db_per_decade(fitted))
    for name, found in slopes.items():
        yield name, float(np.mean(found)), min(found), max(found)


TABLES = {
    blocks: ["Data", "Readings", "Untuned", "Offset", "Line", "Tuned", "Calibrated", "Base"],
    transfer: ["Used on city B, bias removed", "Readings", "Line", "Calibrated"],
    masts: ["A mast left out", "Masts", "Calibrated"],
    few: ["From 20 readings", "Offset", "Calibrated"],
    floor: ["Unheard readings", "Slope (true: -35 dB a decade)", "Lowest", "Highest"],
    seeds: ["Other folds", "Seed 1: line", "Calibrated", "Seed 2: line", "Calibrated"],
}

if __name__ == "__main__":
    with single_blas_thread():
        for rows, header in TABLES.items():
            if rows.__name__ in sys.argv[1:] or not sys.argv[1:]:
                print_table(header, rows())
                sys.stdout.flush()
