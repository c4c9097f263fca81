"""How well each method of tuning predicts unseen places, on public and on made-up readings."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from measure import print_table

from isofield.core.calibration.metrics import error_metrics, rmse_db
from isofield.core.calibration.survey import reduce_survey
from isofield.core.calibration.tuning import METHODS, TuningSettings, tune_p1546
from isofield.core.propagation.scenario import Scenario
from testkit.campaigns import CAMPAIGNS, maringa, synthetic

SEEDS = 5
TRIALS = 20


def tuned(scenario, survey, method="regularized", seed=0, **settings):
    settings = TuningSettings(method, holdouts=0, seed=seed, **settings)
    return tune_p1546(scenario, replace(survey, group=None), settings)


def excess_db(tuning):
    return tuning.rmse_db("tuned") - min(tuning.rmse_db("offset"), tuning.rmse_db("log_distance"))


def campaign_rows():
    campaigns = {**CAMPAIGNS, "Maringá, flat": lambda: maringa(terrain=False)}
    for name, campaign in campaigns.items():
        scenario, survey = campaign()
        by_method = [tuned(scenario, survey, method) for method in METHODS]
        default = by_method[0]
        others = [excess_db(tuned(scenario, survey, seed=seed)) for seed in range(1, SEEDS)]
        yield (
            name,
            len(survey),
            *(default.rmse_db(simple) for simple in ("untuned", "offset", "log_distance")),
            *(tuning.rmse_db("tuned") for tuning in by_method),
            f"{excess_db(default):+.2f}",
            f"{min(others):+.2f} to {max(others):+.2f}",
        )


def maringa_rows():
    """The elliptical antenna, for which `maringa_models` has the untuned predictions."""
    scenario, survey = maringa()
    elliptical, rows = survey.groups["elliptical"], {}
    for method in METHODS:
        errors_db = tuned(scenario, survey, method).errors_db
        rows[f"Isofield, `{method}`, unseen places"] = errors_db["tuned"][elliptical]
    metrics = {name: error_metrics(errors_db) for name, errors_db in rows.items()}
    for name, own in sorted(metrics.items(), key=lambda item: item[1].rmse_db):
        yield name, own.readings, own.mean_db, own.sd_db, own.rmse_db


def recovery_rows():
    misses_db = {name: [] for name in ("untuned", *METHODS)}
    for seed in range(TRIALS):
        survey, true_dbuv_m = synthetic(seed)
        paths = reduce_survey(Scenario(), survey)
        models = {method: tuned(Scenario(), survey, method, folds=2).model for method in METHODS}
        for name, misses in misses_db.items():
            misses.append(rmse_db(paths.predict(models.get(name)).field_dbuv_m - true_dbuv_m))
    for name, misses in misses_db.items():
        yield name, float(np.median(misses)), max(misses)


if __name__ == "__main__":
    print("RMSE in dB at unseen places. The excess is the default's over the better simple fit.")
    simple = "Untuned", "Offset", "Log-distance"
    excess = "Excess", f"Excess, seeds 1 to {SEEDS - 1}"
    print_table(["Data", "Readings", *simple, *METHODS, *excess], campaign_rows())
    print_table(["Maringá, elliptical", "Readings", "Mean", "SD", "RMSE"], maringa_rows())
    print(f"\nRMS distance in dB from the true curve, in {TRIALS} trials of 500 readings.")
    print_table(["Method", "Median", "Worst"], recovery_rows())
