"""Writes the references of the algorithms and of the Python functions. Use `scripts/python`."""

from __future__ import annotations

import html
import re
import sys
from collections.abc import Iterator, Sequence
from itertools import groupby
from pathlib import Path
from typing import Any

from python_reference import python_reference
from qgis.core import QgsApplication, QgsProcessingParameterDefinition

from isofield.algorithms.support.parameters import is_advanced
from isofield.algorithms.support.scenario import scenario_parameters
from isofield.core.text import tr
from isofield.processing_provider.standalone import start_qgis

PAGE = Path(__file__).resolve().parents[1] / "docs" / "algorithms.md"
_FLAGS = QgsProcessingParameterDefinition.Flag


def reference() -> str:
    provider = QgsApplication.processingRegistry().providerById("isofield")
    listed = sorted(provider.algorithms(), key=lambda a: (a.group(), a.name()))
    algorithms = [listing.create() for listing in listed]
    shared = {parameter.name(): _row(parameter) for parameter in scenario_parameters()}
    lines = [
        "# Algorithm reference",
        "",
        "Written by `scripts/update_reference.py` from the algorithms. In scripts, an id takes the",
        "prefix `isofield:`. An asterisk marks an advanced parameter.",
    ]
    for group, members in groupby(algorithms, lambda algorithm: algorithm.group()):
        lines += ["", f"## {group}"]
        for algorithm in members:
            lines += _section(algorithm, shared)
    lines += ["", "## Model parameters", *_table(list(shared.values()))]
    return "\n".join(lines) + "\n"


def _section(algorithm: Any, shared: dict[str, str]) -> Iterator[str]:
    yield from ["", f"### {algorithm.displayName()} (`{algorithm.name()}`)"]
    for paragraph in getattr(algorithm, "help", [algorithm.shortDescription()]):
        yield from ["", tr(paragraph)]
    rows = [_row(p) for p in algorithm.parameterDefinitions() if not p.isDestination()]
    if set(shared.values()) <= set(rows):
        yield from ["", "It takes the [model parameters](#model-parameters), and:"]
        rows = [row for row in rows if row not in shared.values()]
    if rows:
        yield from _table(rows)
    outputs = [o for o in algorithm.outputDefinitions() if not o.name().startswith("CHILD_")]
    yield from [
        "",
        "Outputs: " + "; ".join(f"`{o.name()}`, {o.description()}" for o in outputs) + ".",
    ]


def _table(rows: Sequence[str]) -> list[str]:
    return ["", "| Parameter | Label | Default | Notes |", "| --- | --- | --- | --- |", *rows]


def _row(parameter: Any) -> str:
    notes = html.unescape(re.sub("</?i>", "`", parameter.help()))
    notes = notes.removeprefix("<br>").replace("<br>", "<br/>")  # Qt's Markdown needs it closed.
    if parameter.type() == "enum" and "`" not in notes:
        notes += " One of: " + ", ".join(f"`{choice}`" for choice in parameter.options()) + "."
    default = parameter.defaultValue()
    if default is None:
        default = "optional" if parameter.flags() & _FLAGS.FlagOptional else "required"
    elif isinstance(default, list):
        default = ", ".join(default)
    elif isinstance(default, float):
        default = f"{default:g}"
    star = "\\*" if is_advanced(parameter) else ""
    return (
        f"| `{parameter.name()}`{star} | {parameter.description()} | {default} | {notes.strip()} |"
    )


if __name__ == "__main__":
    start_qgis()
    page = Path(sys.argv[1] if sys.argv[1:] else PAGE)
    page.write_text(reference(), encoding="utf-8")
    page.with_name("python-reference.md").write_text(python_reference(), encoding="utf-8")
