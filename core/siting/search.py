"""Runs either method for ever more sites, until a plan meets the target."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import count

import numpy as np

from ..feedback import Feedback
from ..radio.transmitter import Transmitter
from ..text import tr
from .assessment import Assessment
from .candidates import Refiner, positions_of, transmitters_at
from .covering.bound import upper_bounds
from .covering.costs import cheapened
from .covering.cover import Cover, Step
from .covering.exchange import exchange_steps
from .plan import CurvePoint
from .problem import Problem
from .tabu.heuristic import SurfaceSearch
from .tabu.surface_maps import SurfaceMaps
from .tabu.surfaces import read_relief


class Search:
    """A choice is a tuple of indices into the candidates."""

    def __init__(self, problem: Problem, cover: Cover, feedback: Feedback) -> None:
        self.cover = cover
        self._problem, self._request, self._feedback = problem, problem.request, feedback
        self._refiner: Refiner | None = None
        self._heuristic: SurfaceSearch | None = None
        self._assessed: dict[tuple[int, ...], Assessment] = {}
        self._choices: list[tuple[int, ...]] = [()]
        self._trials_percent: list[Sequence[float]] = [[]]
        is_exchange = self._request.method == "exchange"
        self._steps = self._exchange_steps() if is_exchange else self._heuristic_steps()

    def fewest(self, feedback: Feedback) -> tuple[int, ...]:
        """The first choice that meets the target, or else the smallest of those that cover most."""
        most = self._request.max_sites
        if self._request.existing and self._meets_target(()):
            return ()
        while len(self._choices) <= most and self._advance():
            sites = self._choices[-1]
            covered = self.cover.covered(sites)
            feedback.progress(len(sites) / most)
            feedback.info(
                tr(
                    "New sites: {count}. Covered: {percent:.2f} %.",
                    count=len(sites),
                    percent=self.cover.percent(covered),
                )
            )
            if self._meets_target(sites):
                return sites
            if covered == self.cover.ceiling:
                break
        return max(self._choices[0 if self._request.existing else 1 :], key=self.cover.covered)

    def cheapest(self, sites: tuple[int, ...], costs: np.ndarray) -> tuple[int, ...]:
        """A choice that costs less, and meets the target if `sites` do, or else covers as much."""
        target = np.ceil(self._request.target_percent / 100 * self.cover.total)
        goal = max(min(target, self.cover.covered(sites)), 1)
        start, most = self.cover.choose(sites), self._request.max_sites
        cheap = cheapened(start, goal, costs, most, self._feedback).sites
        return cheap if self._meets_target(cheap) or not self._meets_target(sites) else sites

    def curve(self, most: int, feedback: Feedback) -> list[CurvePoint]:
        """From no new site to at least `most`."""
        while len(self._choices) <= most:
            self._advance()
        bounds = upper_bounds(self.cover, self._choices, feedback)
        return [
            CurvePoint(len(sites), self.cover.percent(self.cover.covered(sites)), bound, trials)
            for sites, bound, trials in zip(self._choices, bounds, self._trials_percent)
        ]

    def assess(self, sites: tuple[int, ...]) -> Assessment:
        """The existing transmitters and the chosen ones, predicted in every cell."""
        if sites not in self._assessed:
            transmitters = [*self._request.existing, *self._built(sites)]
            whole = self._problem.whole
            self._assessed = {sites: Assessment.predict(whole, transmitters, self._feedback)}
        return self._assessed[sites]

    def surface_maps(self, stations: int) -> SurfaceMaps | None:
        search = self._heuristic
        if search is None or not stations:
            return None
        state = search.best_states[stations]
        return SurfaceMaps(self._problem.land, search.relief, search.positions, state)

    def _advance(self) -> bool:
        step = next(self._steps, None)
        if step is not None:
            self.cover = step.cover
            self._choices.append(step.sites)
            self._trials_percent.append(step.trials_percent)
        return step is not None

    def _meets_target(self, sites: tuple[int, ...]) -> bool:
        """In the cells that are searched, and then in all."""
        target = self._request.target_percent
        searched = self.cover.percent(self.cover.covered(sites))
        return searched >= target and self.assess(sites).covered_percent >= target

    def _exchange_steps(self) -> Iterator[Step]:
        problem, request = self._problem, self._request
        if problem.places is not None:
            self._refiner = Refiner(
                problem.land, problem.places, request.transmitter, problem.searched, self._feedback
            )
        return exchange_steps(self.cover, request.seed, self._refiner, self._feedback)

    def _heuristic_steps(self) -> Iterator[Step]:
        problem, request = self._problem, self._request
        relief = read_relief(problem.land, problem.area, problem.whole.demand)
        self._heuristic = SurfaceSearch(
            self.cover,
            relief,
            relief.plane(*positions_of(problem.candidates)),
            problem.ground_m(problem.candidates),
            relief.plane(*problem.searched.demand.positions()),
            request.seed,
        )
        return self._heuristic.steps(request.target_percent, request.iterations, self._feedback)

    def _built(self, sites: tuple[int, ...]) -> list[Transmitter]:
        """New sites get unused names, and join the existing network if there is just one."""
        problem, existing = self._problem, self._request.existing
        if self._refiner is None:
            built = [problem.candidates[site] for site in sites]
        else:
            places = np.array(self._refiner.places)[list(sites)]
            built = transmitters_at(problem.land, places, self._request.transmitter)
        if problem.places is not None:
            names = (tr("Site {number}", number=number) for number in count(1))
            unused = (name for name in names if name not in {t.name for t in existing})
            built = [replace(t, name=name) for t, name in zip(built, unused)]
        for i, new in enumerate(built):
            networks = {t.network for t in existing if t.frequency_mhz == new.frequency_mhz}
            if len(networks) == 1 and not new.network:
                built[i] = replace(new, network=networks.pop())
        return built
