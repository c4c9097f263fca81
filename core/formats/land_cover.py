"""A user's table of land-cover classes: `code`, `environment` and `clutter_height_m`."""

from __future__ import annotations

import math
from pathlib import Path

from ..errors import IsofieldError, require_choice, require_range
from ..feedback import SILENT, Feedback
from ..terrain.land_cover import ENVIRONMENTS, REPRESENTATIVE_CLUTTER_M, CoverClass
from ..text import tr
from .tables import read_table
from .tables.headings import words_of
from .tables.numbers import is_missing

_MAX_CODE = 65_535
_OTHER_SPELLINGS = {
    "open": "rural",
    "suburbano": "suburban",
    "urbano": "urban",
    "urbano_denso": "dense_urban",
    "mar": "sea",
    "water": "sea",
    "agua": "sea",
}


def read_cover_classes(path: str | Path, feedback: Feedback = SILENT) -> dict[int, CoverClass]:
    """A class with no height gets its environment's usual one, and open land and sea get none."""
    table = read_table(path, feedback=feedback)
    codes = table.numbers(
        table.require("code", "value", "class", "codigo", "valor", "classe"), True
    )
    names = table.texts(table.require("environment", "ambiente"))
    column = table.find("clutter_height_m", "clutter_height", "height_m", "height", "altura")
    heights_m = table.numbers(column) if column else [math.nan] * len(table)
    classes: dict[int, CoverClass] = {}
    for row, (code, name, height_m) in enumerate(zip(codes, names, heights_m)):
        if column and math.isnan(height_m) and not is_missing(table.texts(column)[row]):
            raise table.error(table.not_a_number(column, row), row)
        try:
            cover = _cover_class(code, name, float(height_m))
        except IsofieldError as error:
            raise table.error(str(error), row) from error
        if classes.setdefault(int(code), cover) != cover:
            raise table.error(tr("The code {code} has two meanings.", code=int(code)), row)
    return classes


def _cover_class(code: float, name: str, height_m: float) -> CoverClass:
    require_range(tr("The code"), code, 0, _MAX_CODE)
    if code % 1:
        raise IsofieldError(tr("The code {code} is not a whole number.", code=code))
    environment = "_".join(words_of(name))
    environment = _OTHER_SPELLINGS.get(environment, environment)
    require_choice(tr("The environment"), environment, ENVIRONMENTS)
    if math.isnan(height_m):
        is_bare = environment in ("rural", "sea")
        height_m = 0.0 if is_bare else REPRESENTATIVE_CLUTTER_M[ENVIRONMENTS.index(environment)]
    require_range(tr("The clutter height"), height_m, 0, 1000, "m")
    return CoverClass(environment, height_m)
