"""QGIS without its window, for scripts that run Isofield's algorithms on their own."""

from __future__ import annotations

import os
import sys
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from qgis.analysis import QgsNativeAlgorithms
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
)

from .provider import IsofieldProvider

_kept_alive: list[Any] = []


def start_qgis(profile_folder: str = "") -> Any:
    """Starts QGIS, if need be, with Isofield's provider. Returns the `processing` module."""
    if QgsApplication.instance() is None:
        os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
        _kept_alive.append(QgsApplication([], False, profile_folder))
        QgsApplication.initQgis()
    registry = QgsApplication.processingRegistry()
    for provider in (QgsNativeAlgorithms(), IsofieldProvider()):
        if registry.providerById(provider.id()) is None:
            _kept_alive.append(provider)
            registry.addProvider(provider)
    sys.path.append(str(Path(QgsApplication.pkgDataPath()) / "python" / "plugins"))
    import processing

    return processing


def run_and_load(
    algorithm_id: str, parameters: Mapping[str, Any], outputs: Sequence[str], feedback: Any = None
) -> dict[str, Any]:
    """Runs as the dialog does. In the results, `outputs` are styled layers of the project."""
    import processing

    context, project = QgsProcessingContext(), QgsProject.instance()
    context.setProject(project)
    feedback = feedback or QgsProcessingFeedback()
    loaded = {
        name: QgsProcessingOutputLayerDefinition(parameters.get(name, "TEMPORARY_OUTPUT"))
        for name in outputs
    }
    for definition in loaded.values():
        definition.destinationProject = project
    results = processing.run(
        algorithm_id, {**parameters, **loaded}, lambda *_: None, feedback, context
    )
    for name in outputs:
        details = context.layerToLoadOnCompletionDetails(results[name])
        layer = QgsProcessingUtils.mapLayerFromString(results[name], context)
        layer.setName(details.name)
        if layer.project() is None:  # Else an earlier run to the same file loaded it.
            project.addMapLayer(context.temporaryLayerStore().takeMapLayer(layer))
        results[name] = layer
        if details.postProcessor():
            details.postProcessor().postProcessLayer(results[name], context, feedback)
    return results
