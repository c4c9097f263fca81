"""What the readers of antenna files share: lines of numbers, and cuts made from them."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ...errors import IsofieldError
from ...radio.pattern import Cut
from ...text import tr
from ..tables.numbers import parse_number
from ..text_files import file_error

_LARGEST_LEVEL = 1000
_WEAKER_FRONT_DB = 3
NEAR_ZENITH_DEG = 30
_NEAR_HORIZON_DEG = np.arange(0, 10, 0.1)


class RawCut(NamedTuple):
    """A cut as its file has it."""

    angle_deg: np.ndarray
    level: np.ndarray
    last_line: int
    is_field: bool = False


def numbers_in(text: str, count: int) -> list[float] | None:
    """Exactly `count` numbers, or None. A comma is a decimal mark if that gives the count."""
    for separators in (r",?[\s;]+", r"[\s;,]+"):
        words = re.split(separators, text.replace('"', " ").strip(",; \t"))
        numbers = [parse_number(word) for word in words]
        if len(numbers) == count and not any(map(math.isnan, numbers)):
            return numbers
    return None


@dataclass
class PatternFile:
    path: Path
    lines: list[tuple[int, str]]
    """The number and text of each line that is not empty."""
    notes: list[str] = field(default_factory=list)

    def error(self, problem: str, index: int = -1) -> IsofieldError:
        return file_error(self.path, problem, self.lines[index][0])

    def find(self, expression: str) -> list[int]:
        """The indices of the lines that start with a regular expression, in any letter case."""
        start = re.compile(expression, re.IGNORECASE)
        return [index for index, (_, text) in enumerate(self.lines) if start.match(text)]

    def numbers(self, index: int, count: int) -> list[float]:
        if index >= len(self.lines):
            raise self.truncated()
        text = self.lines[index][1]
        numbers = numbers_in(text, count)
        if numbers is None:
            wanted = tr("one number") if count == 1 else tr("two numbers")
            problem = tr("“{text}” should be {wanted}.", text=text[:60], wanted=wanted)
            raise self.error(problem, index)
        return numbers

    def samples(self, start: int, stop: int, is_field: bool = False) -> RawCut:
        """Lines of an angle and a level."""
        if stop <= start:
            raise self.error(tr("A cut has no values."), min(start, len(self.lines)) - 1)
        pairs = [self.numbers(index, 2) for index in range(start, stop)]
        for index, (angle_deg, level) in enumerate(pairs, start):
            if problem := sample_problem(angle_deg, level, is_field):
                raise self.error(problem, index)
        angles_deg, levels = np.transpose(pairs)
        return RawCut(angles_deg, levels, self.lines[stop - 1][0], is_field)

    def counted_samples(self, heading: int, stop: int, count: float, is_field: bool) -> RawCut:
        """The lines below a heading that says how many they are."""
        samples = self.samples(heading + 1, stop, is_field)
        if len(samples.level) < count:
            problem = tr(
                "The cut ends after {found} of its {count:g} values. The file is truncated.",
                found=len(samples.level),
                count=count,
            )
            raise self.error(problem, stop - 1)
        return samples

    def truncated(self) -> IsofieldError:
        return self.error(tr("The file ends here, before the pattern does. It is truncated."))

    def horizontal(self, samples: RawCut) -> Cut:
        """From azimuths that run clockwise, and must go all round."""
        gaps = np.diff(np.unique(samples.angle_deg))
        missing_deg = 360 - gaps.sum()
        if len(gaps) < 2 or missing_deg > 1.5 * gaps.max():
            problem = tr(
                "The horizontal cut runs only from {low:g}° to {high:g}°. It must go all round; "
                "the file may be truncated.",
                low=samples.angle_deg.min(),
                high=samples.angle_deg.max(),
            )
            raise file_error(self.path, problem, samples.last_line)
        angle_deg, first = np.unique(samples.angle_deg % 360, return_index=True)
        return self._cut(samples, angle_deg, samples.level[first])

    def vertical(self, samples: RawCut, front_margin_db: float = _WEAKER_FRONT_DB) -> Cut:
        """From angles that rise from the horizon ahead, and may go on over the top and round.

        It is the half ahead, unless the half behind is stronger by more than the margin.
        """
        angle_deg, first = np.unique((samples.angle_deg + 180) % 360 - 180, return_index=True)
        level = samples.level[first]
        ahead, behind = np.abs(angle_deg) <= 90, np.abs(angle_deg) >= 90
        if ahead.sum() < 2:
            raise file_error(
                self.path, tr("The vertical cut has too few angles."), samples.last_line
            )
        front, back = level[ahead].max(), level[behind].max(initial=-np.inf)
        if back > (
            front * 10 ** (front_margin_db / 20) if samples.is_field else front + front_margin_db
        ):
            angle_deg, ahead = np.copysign(180, angle_deg) - angle_deg, behind
        cut = self._cut(samples, angle_deg[ahead], level[ahead])
        return self._mirrored(cut) if cut.angle_deg[-1] <= 0 else cut

    def undirected_vertical(self, samples: RawCut) -> Cut:
        """From angles whose heading does not say which way they run.

        A table goes further below the horizon than above it, and a beam tilts down.
        """
        angle_deg = (samples.angle_deg + 180) % 360 - 180
        peak_deg = angle_deg[np.argmax(samples.level)]
        if abs(abs(peak_deg) - 90) <= NEAR_ZENITH_DEG:
            return self.from_zenith(samples)
        reach_deg = angle_deg.max() + angle_deg.min() if np.ptp(angle_deg) < 179 else 0
        is_downward = (reach_deg or peak_deg) > 0
        cut = self.vertical(samples._replace(angle_deg=-angle_deg) if is_downward else samples)
        if np.abs(cut.upward_db(_NEAR_HORIZON_DEG) - cut.upward_db(-_NEAR_HORIZON_DEG)).max() > 1:
            self.notes.append(
                tr(
                    "The file does not say which way its vertical angles run. {sign} angles were "
                    "read as below the horizon. To settle it, head their column “elevation” "
                    "(upwards) or “depression” (downwards).",
                    sign=tr("Positive") if is_downward else tr("Negative"),
                )
            )
        return cut

    def from_zenith(self, samples: RawCut) -> Cut:
        self.notes.append(
            tr(
                "The vertical cut peaks at {angle:g}°, so its angles were read from the zenith, "
                "not from the horizon.",
                angle=samples.angle_deg[np.argmax(samples.level)],
            )
        )
        return self.vertical(samples._replace(angle_deg=90 - samples.angle_deg), front_margin_db=0)

    def _mirrored(self, cut: Cut) -> Cut:
        self.notes.append(
            tr("The vertical cut stops at the horizon. Above it, the beam was mirrored.")
        )
        angle_deg, level = np.array(cut.angle_deg), np.array(cut.level)
        image_deg = 2 * cut.peak_deg - angle_deg
        above = image_deg > angle_deg[-1]
        return Cut.of(
            np.append(angle_deg, image_deg[above]), np.append(level, level[above]), cut.is_field
        )

    def _cut(self, samples: RawCut, angle_deg: np.ndarray, level: np.ndarray) -> Cut:
        if samples.is_field and level.max() < 1e-9:
            raise file_error(
                self.path, tr("The relative field is 0 everywhere."), samples.last_line
            )
        return Cut.of(angle_deg, level, samples.is_field)


def sample_problem(angle_deg: float, level: float, is_field: bool) -> str:
    """What is wrong with one value of a cut, if anything."""
    if abs(angle_deg) > 360:
        return tr("The angle is {angle:g}°; it must be from −360° to 360°.", angle=angle_deg)
    if is_field and level < 0:
        return tr("A relative field cannot be negative, as {level:g} is. Is it in dB?", level=level)
    if abs(level) > _LARGEST_LEVEL:
        return tr("{level:g} is too large for a level of a pattern.", level=level)
    return ""
