"""The terms in which `recipes` describes a workflow's inputs and steps."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple


class Input(NamedTuple):
    """A parameter of the workflow. It is as the first step that takes it has it, but for this."""

    name: str
    label: str = ""
    """Translatable."""
    default: float | None = None


class Result(NamedTuple):
    """An output of an earlier step."""

    step: str
    output: str = "OUTPUT"


class Expression(NamedTuple):
    """In QGIS's language. It names the result of a step as `@step_OUTPUT`."""

    text: str


@dataclass(frozen=True)
class Step:
    name: str
    algorithm: str
    takes: Sequence[str] = ()
    """The workflow's inputs that go to the parameter of the same name."""
    links: Mapping[str, Any] = field(default_factory=dict)
    """For other parameters: an `Input`, a `Result`, an `Expression` or a fixed value."""
    gives: Mapping[str, str] = field(default_factory=dict)
    """The step's outputs that are the workflow's. Scripts know each as `step:NAME`."""
    labels: Mapping[str, str] = field(default_factory=dict)
    """Translatable, for those of its outputs whose own label would not tell them apart."""
    after: Sequence[str] = ()
    """The steps that its expressions use."""


class Recipe(NamedTuple):
    title: str
    help: str
    """Translatable, as the title is."""
    inputs: Sequence[str | Input]
    """In the dialog's order."""
    advanced: Sequence[str | Input]
    """Further inputs."""
    steps: Sequence[Step]
    shown: Sequence[str] = ()
    """The outputs whose layers load ticked, from the top of the group."""
