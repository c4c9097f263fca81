"""The optional outputs that a model feeds to a later step.

QGIS makes those by itself, unless they are also outputs of the model and the user skips them.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessing, QgsProcessingParameterFileDestination, QgsXmlUtils
from qgis.PyQt.QtXml import QDomDocument

from .destinations import given_destination
from .features import plain


def in_model(context: Any) -> bool:
    return context.expressionContext().hasVariable("model_name")


def linked_outputs(algorithm: Any, parameters: Mapping[str, Any], context: Any) -> dict[str, str]:
    """A temporary destination for each skipped output that the running model may need."""
    if not in_model(context):
        return {}
    skipped = [
        output
        for output in algorithm.destinationParameterDefinitions()
        if not given_destination(parameters.get(output.name()), context)
    ]
    path = plain(context.expressionContext().variable("model_path"))
    steps = _saved_steps(Path(path)) if path and skipped else {}
    own = [step for step in steps.values() if step.get("alg_id") == algorithm.id()]
    if own:
        used = {name for step in own for name in _used_outputs(step, steps)}
        needed = [output for output in skipped if output.name() in used]
    else:  # Nothing tells a step the links of a model that has no file, so any layer may be.
        needed = [o for o in skipped if not isinstance(o, QgsProcessingParameterFileDestination)]
    return {output.name(): QgsProcessing.TEMPORARY_OUTPUT for output in needed}


def _saved_steps(path: Path) -> dict[str, Any]:
    document = QDomDocument()
    if path.suffix.lower() != ".model3" or not path.is_file():
        return {}
    document.setContent(path.read_bytes())
    model = plain(QgsXmlUtils.readVariant(document.firstChildElement())) or {}
    return plain(model.get("children")) or {}


def _used_outputs(step: Mapping[str, Any], steps: Mapping[str, Any]) -> Iterator[str]:
    """Those that any step links to, or names in an expression."""
    variable = re.sub(r"[\s'\"().:]", "_", step.get("component_description") or step["id"])
    for other in steps.values():
        for sources in (plain(other.get("params")) or {}).values():
            for source in plain(sources) or ():
                if source.get("child_id") == step["id"]:
                    yield source["output_name"]
                expression = source.get("expression") or source.get("expression_text") or ""
                yield from re.findall(rf"@{re.escape(variable)}_(\w+)", expression)
