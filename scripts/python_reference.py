"""The text of `docs/python-reference.md`, from the docstrings of what `isofield` exports."""

from __future__ import annotations

import dataclasses
import inspect
import re
from collections.abc import Iterator
from typing import Any

import isofield

_SECTION = re.compile(r"^(\w[\w ]*)\n-{3,}\n", re.MULTILINE)
_TABLES = {"Parameters": "Argument", "Attributes": "Attribute"}


def python_reference() -> str:
    exports = {name: getattr(isofield, name) for name in isofield.__all__}
    functions = {name: each for name, each in exports.items() if inspect.isfunction(each)}
    classes = {name: each for name, each in exports.items() if inspect.isclass(each)}
    lines = [
        "# Python reference",
        "",
        "Written by `scripts/update_reference.py` from the docstrings. [Scripting](scripting.md)",
        "is the introduction. The examples follow `import isofield` and `import numpy as np`.",
        "",
        "| Function | What it does |",
        "| --- | --- |",
        *(f"| [`{name}`](#{name}) | {_summary(each)} |" for name, each in functions.items()),
        "",
        "## Functions",
    ]
    for name, function in functions.items():
        lines += ["", f"### {name}", "", f"`isofield.{name}{_signature(function)}`"]
        lines += _docstring(function)
    lines += ["", "## Classes"]
    for name, kind in classes.items():
        lines += ["", f"### {name}", *_docstring(kind), *_members(kind)]
    return "\n".join(lines) + "\n"


def _summary(member: Any) -> str:
    return _prose((inspect.getdoc(member) or "").split("\n\n")[0])


def _prose(text: str) -> str:
    return " ".join(text.replace("``", "`").split()).replace("|", "\\|")


def _signature(function: Any) -> str:
    """Without annotations, which the table says in words, or defaults that are objects."""

    def plain(parameter: inspect.Parameter) -> inspect.Parameter:
        is_plain = isinstance(parameter.default, (str, int, float, tuple, type, type(None)))
        default = parameter.default if is_plain else None
        return parameter.replace(annotation=parameter.empty, default=default)

    parameters = inspect.signature(function).parameters.values()
    return str(inspect.Signature([plain(each) for each in parameters if each.name != "self"]))


def _docstring(member: Any) -> Iterator[str]:
    opening, *sections = _SECTION.split(inspect.cleandoc(member.__doc__ or ""))
    for paragraph in opening.strip().split("\n\n"):
        yield from ["", _prose(paragraph)]
    for title, body in zip(sections[::2], sections[1::2]):
        if title in _TABLES:
            yield from ["", f"| {_TABLES[title]} | Type | Meaning |", "| --- | --- | --- |"]
            for head, meaning in _entries(body):
                names, _, kind = head.partition(" : ")
                yield f"| `{names}` | {_prose(kind)} | {meaning} |"
        elif title == "Returns":
            for head, meaning in _entries(body):
                yield from ["", f"Returns `{head}`. {meaning}".strip()]
        else:
            for paragraph in body.strip().split("\n\n"):
                is_code = paragraph.startswith(">>>")
                yield from ["", f"```pycon\n{paragraph}\n```" if is_code else _prose(paragraph)]


def _entries(body: str) -> Iterator[tuple[str, str]]:
    """Each unindented line, and the indented text below it."""
    for entry in re.split(r"\n+(?=\S)", body.strip()):
        head, _, meaning = entry.partition("\n")
        yield head, _prose(meaning)


def _members(kind: type) -> Iterator[str]:
    """The documented properties and methods that are a class's own."""
    rows = []
    fields = dataclasses.fields(kind) if dataclasses.is_dataclass(kind) else ()
    for name, member in vars(kind).items():
        if name.startswith("_") or name in {field.name for field in fields}:
            continue
        if isinstance(member, property) and member.__doc__:
            rows.append(f"| `.{name}` | {_summary(member)} |")
        elif inspect.isfunction(member) and member.__doc__:
            rows.append(f"| `.{name}{_signature(member)}` | {_summary(member)} |")
    if rows:
        yield from ["", "| Member | What it gives |", "| --- | --- |", *rows]
