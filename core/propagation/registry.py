"""Every model by its id. A new model is one module and one line here."""

from __future__ import annotations

import dataclasses
from typing import Any

from ..errors import require_choice
from ..text import tr
from .free_space import FreeSpace
from .model import Model
from .models.anderson import Anderson2D
from .models.curves import OwnCurves
from .models.fcc import Fcc, FccRmd
from .models.hata import Cost231, Hata, P1546Hata
from .models.hata_davidson import HataDavidson
from .models.itm import ITM
from .models.okumura import Okumura
from .models.p526 import P526
from .models.p1546 import P1546
from .models.p1546.analytic import P1546Analytic
from .models.p1812 import P1812
from .models.physical_optics import PhysicalOptics
from .models.rmd import FreeSpaceRmd
from .models.rough_earth import RoughEarth

MODELS: dict[str, type[Model]] = {
    model.id: model
    for model in (
        P1546,
        P1812,
        ITM,
        Fcc,
        FreeSpace,
        Hata,
        Cost231,
        HataDavidson,
        P1546Hata,
        P1546Analytic,
        FreeSpaceRmd,
        FccRmd,
        Anderson2D,
        RoughEarth,
        PhysicalOptics,
        OwnCurves,
        P526,
        Okumura,
    )
}


def make_model(model_id: str, **options: Any) -> Model:
    require_choice(tr("The model"), model_id, MODELS)
    known = [field.name for field in dataclasses.fields(MODELS[model_id])]
    for name in options:
        require_choice(tr("An option of “{model}”", model=model_id), name, known)
    return MODELS[model_id](**options)
