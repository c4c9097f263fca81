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
from isofield.core.reports.labels import choice_label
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
    inputs = [p for p in algorithm.parameterDefinitions() if not p.isDestination()]
    common = [p for p in inputs if _row(p) == shared.get(p.name())]
    if len(common) == len(shared):
        main = ", ".join(f"`{p.name()}`" for p in common if not is_advanced(p))
        link = "[model parameters](#model-parameters)"
        yield from ["", f"It takes the {link} (all advanced but {main}), and:"]
        inputs = [p for p in inputs if p.name() not in shared]
    if inputs:
        yield from _table([_row(p, "\\*" if is_advanced(p) else "") for p in inputs])
    outputs = [o for o in algorithm.outputDefinitions() if not o.name().startswith("CHILD_")]
    yield from [
        "",
        "Outputs: " + "; ".join(f"`{o.name()}`, {o.description()}" for o in outputs) + ".",
    ]


def _table(rows: Sequence[str]) -> list[str]:
    return ["", "| Parameter | Label | Default | Notes |", "| --- | --- | --- | --- |", *rows]


def _notes(parameter: Any) -> str:
    """The tooltip, with the id that a script gives for each choice."""
    notes = html.unescape(parameter.help()).replace("<br>", "<br/>")  # Qt needs it closed.
    unexplained = []
    for choice in parameter.options() if parameter.type() == "enum" else ():
        label = choice_label(parameter.name(), choice)
        is_alike = re.sub(r"[\W_]", "", label.lower()) == re.sub(r"[\W_]", "", choice.lower())
        named = f"`{choice}`" if is_alike else f"`{choice}` ({label})"
        if f"<i>{label}</i>" in notes:
            notes = notes.replace(f"<i>{label}</i>", named)
        else:
            unexplained.append(named)
    if not unexplained:
        return notes
    start = " One of" if len(unexplained) == len(parameter.options()) else "<br/>Also"
    return f"{notes}{start}: {', '.join(unexplained)}.".strip()


def _row(parameter: Any, star: str = "") -> str:
    default = parameter.defaultValue()
    if default is None:
        default = "optional" if parameter.flags() & _FLAGS.FlagOptional else "required"
    elif isinstance(default, list):
        default = ", ".join(default)
    elif isinstance(default, float):
        default = f"{default:g}"
    cells = f"`{parameter.name()}`{star}", parameter.description(), str(default), _notes(parameter)
    return f"| {' | '.join(cells)} |"


if __name__ == "__main__":
    start_qgis()
    page = Path(sys.argv[1] if sys.argv[1:] else PAGE)
    page.write_text(reference(), encoding="utf-8")
    page.with_name("python-reference.md").write_text(python_reference(), encoding="utf-8")
