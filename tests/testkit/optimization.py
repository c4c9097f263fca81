"""Small networks, and their best plans by exhaustive search on a plain account of reception."""

import itertools
from dataclasses import replace

import numpy as np

import isofield
from isofield.core.geo.geodesy import distance_and_azimuth
from isofield.core.sfn.reception import Receiver
from isofield.core.sfn.systems import make_system

from .sfn import best_cinr_db

RECEIVER = Receiver(make_system("isdbt_8k_6mhz", "1/32"))
SETTINGS = {"guard_interval": "1/32", "radius_km": 20, "cell_size_m": 1500}


def small_network(seed, count=3):
    """Masts of unequal heights, far enough apart for their echoes to matter."""
    spread = np.random.default_rng(seed).uniform((10, 50, 20), (10.5, 50.25, 150), (count, 3))
    return [
        isofield.Transmitter(f"T{i}", lon, lat, 600, height_m=round(height), network="Mux")
        for i, (lon, lat, height) in enumerate(spread.tolist(), 1)
    ]


def fields_at(sites, lon, lat, **settings):
    each = (isofield.predict_points(site, lon, lat, **settings) for site in sites)
    return np.array([points["predicted_dbuv_m"] for points in each])


class Exhaustive:
    """Judges any powers and delays in the cells of a plan's own map."""

    def __init__(self, sites, plan, dem=None):
        is_counted = np.isfinite(plan.before.values)
        lon, lat = (degrees[is_counted] for degrees in plan.before.grid.centres())
        self.weight = plan.before.grid.cell_areas_km2()[is_counted]
        of_one_kw = [replace(site, erp_kw=1) for site in sites]
        self.fields = fields_at(of_one_kw, lon, lat, dem=dem)
        distance_m = [distance_and_azimuth(site.lon, site.lat, lon, lat)[0] for site in sites]
        self.travel_us = np.array(distance_m) / 299.792458

    def percent(self, erp_kw, delays_us=0.0):
        return (
            100 * self.weight[self._noise_gain_db(erp_kw, delays_us) <= 0].sum() / self.weight.sum()
        )

    def least_total_kw(self, target_percent, max_kw, step_db=1.0, delays_us=(0.0,)):
        """Over every ratio of the powers, each at the exact scale that reaches the target."""
        least = np.inf
        for shape, delays in itertools.product(self._shapes(step_db), self._delays(delays_us)):
            gain_db = self._noise_gain_db(shape, delays)
            order = np.argsort(gain_db)
            reached = np.cumsum(self.weight[order]) >= target_percent / 100 * self.weight.sum()
            scale = 10 ** (gain_db[order][reached.argmax()] / 10)
            least = min(least, scale * shape.sum()) if scale <= max_kw else least
        return least

    def most_percent(self, max_kw, step_db=1.0, delays_us=(0.0,), total_kw=np.inf):
        """Scaling all powers up never harms, so some limit is always reached."""
        trials = itertools.product(self._shapes(step_db), self._delays(delays_us))
        return max(self.percent(s * min(max_kw, total_kw / s.sum()), us) for s, us in trials)

    def _shapes(self, step_db):
        levels = [0, *10 ** (-np.arange(0, 21, step_db) / 10)]
        every = itertools.product(levels, repeat=len(self.fields))
        return [np.array(shape) for shape in every if max(shape) == 1]

    def _delays(self, delays_us):
        return [
            np.r_[0, rest] for rest in itertools.product(delays_us, repeat=len(self.fields) - 1)
        ]

    def _noise_gain_db(self, erp_kw, delays_us):
        """The common gain from which each place is served: C − r I must reach r N."""
        on = np.asarray(erp_kw) > 0
        fields = self.fields[on] + 10 * np.log10(np.asarray(erp_kw)[on, None])
        times_us = (self.travel_us + np.reshape(delays_us, (-1, 1)))[on]
        cinr = 10 ** (best_cinr_db(fields, times_us, RECEIVER) / 10)
        total, ratio, noise = (10 ** (fields / 10)).sum(0), RECEIVER.required_ratio, RECEIVER.noise
        useful = cinr * (total + noise) / (1 + cinr)
        net = useful - ratio * (total - useful)
        return np.where(net > 0, 10 * np.log10(ratio * noise / np.maximum(net, 1e-30)), np.inf)
