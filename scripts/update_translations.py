"""Brings `i18n/*.ts` up to date with the source's texts, and compiles them with Qt's lrelease.

Run it with `scripts/python`. Qt's own pylupdate misreads joined strings and non-ASCII text.
"""

from __future__ import annotations

import ast
import subprocess
from pathlib import Path
from xml.etree import ElementTree

from isofield.processing_provider.translation import CONTEXT

ROOT = Path(__file__).resolve().parents[1]
PACKAGES = ("algorithms", "core", "gui", "processing_provider")


def source_texts() -> dict[str, str]:
    """Each literal given to `tr` or `translatable`, and the first file that has it."""
    texts: dict[str, str] = {}
    for path in sorted(path for package in PACKAGES for path in (ROOT / package).rglob("*.py")):
        calls = [
            node
            for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") in ("tr", "translatable")
        ]
        for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
            if isinstance(call.args[0], ast.Constant):
                texts.setdefault(str(call.args[0].value), path.relative_to(ROOT).as_posix())
    return texts


def translations(catalogue: Path) -> dict[str, str]:
    messages = ElementTree.parse(catalogue).iter("message")
    return {m.findtext("source", ""): m.findtext("translation", "") for m in messages}


def write_catalogue(catalogue: Path, known: dict[str, str]) -> None:
    root = ElementTree.Element("TS", version="2.1", language=catalogue.stem.partition("_")[2])
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    for text, file in source_texts().items():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "location", filename=f"../{file}")
        ElementTree.SubElement(message, "source").text = text
        state = {} if known.get(text) else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = known.get(text)
    ElementTree.indent(root, " ")
    header = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    catalogue.write_text(header + ElementTree.tostring(root, "unicode") + "\n", encoding="utf-8")
    subprocess.run(["lrelease", str(catalogue)], check=True)


if __name__ == "__main__":
    for catalogue in (ROOT / "i18n").glob("*.ts"):
        write_catalogue(catalogue, translations(catalogue))
