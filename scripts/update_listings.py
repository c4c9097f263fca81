"""Writes the toolbox's listings from the algorithms themselves. Run it with `scripts/python`."""

from __future__ import annotations

import json
from collections.abc import Iterator
from itertools import count
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication

from isofield.algorithms import ALGORITHMS
from isofield.algorithms.support.features import plain
from isofield.processing_provider.listing import FOLDER, new_algorithm
from isofield.processing_provider.standalone import start_qgis
from isofield.processing_provider.translation import languages, use_language
from isofield.processing_provider.workflow import WORKFLOWS


def _algorithms() -> Iterator[Any]:
    for identifier in (*(algorithm.identifier for algorithm in ALGORITHMS), *WORKFLOWS):
        yield new_algorithm(identifier).create()


def _entry(algorithm: Any, definitions: dict[str, Any]) -> dict[str, Any]:
    return {
        "name": algorithm.name(),
        "title": algorithm.displayName(),
        "group": algorithm.group(),
        "group_id": algorithm.groupId(),
        "summary": algorithm.shortDescription(),
        "icon": Path(algorithm.svgIconPath()).name,
        "parameters": [_key(p, definitions) for p in algorithm.parameterDefinitions()],
        "outputs": [
            (type(output).__name__, output.name(), output.description())
            for output in algorithm.outputDefinitions()
            if not output.autoCreated()
        ],
    }


def _key(parameter: Any, definitions: dict[str, Any]) -> str:
    """Stores a definition once, however many algorithms share it."""
    definition = {k: v for k, v in parameter.toVariantMap().items() if plain(v) is not None}
    del definition["metadata"]  # It is for dialogs, which never show a listing.
    keys = (f"{parameter.name()} {variant}" for variant in count(1))
    return next(k for k in keys if repr(definitions.setdefault(k, definition)) == repr(definition))


def _one_a_line(records: dict[str, Any]) -> str:
    lines = (f'"{key}": {json.dumps(value, ensure_ascii=False)}' for key, value in records.items())
    return "{\n" + ",\n".join(lines) + "\n}"


def listings() -> str:
    definitions: dict[str, Any] = {}
    entries = {algorithm.name(): _entry(algorithm, definitions) for algorithm in _algorithms()}
    return f'{{"algorithms": {_one_a_line(entries)}, "parameters": {_one_a_line(definitions)}}}\n'


if __name__ == "__main__":
    start_qgis()
    for _ in range(2):  # A workflow finds a new step only once that is listed.
        for language in languages():
            use_language(language)
            (FOLDER / f"{language}.json").write_text(listings(), encoding="utf-8")
        QgsApplication.processingRegistry().providerById("isofield").refreshAlgorithms()
