"""Builds the plugin's zip, for QGIS's "Install from ZIP" or for the plugin repository.

The repository refuses a zip without all four of the publisher's details.
"""

from __future__ import annotations

import argparse
import configparser
import io
import re
import sys
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
FILES = "__init__.py plugin.py requirements.txt LICENSE README.md"
FOLDERS = "algorithms core gui processing_provider icons i18n example docs"
DETAILS = {
    "email": "the publisher's address",
    "homepage": "a web page on how to use the plugin",
    "repository": "where its source is public",
    "tracker": "where users report faults",
}


def _arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="scripts/package", description=__doc__)
    parser.add_argument("folder", nargs="?", type=Path, default=ROOT / "dist")
    for name, meaning in DETAILS.items():
        parser.add_argument(f"--{name}", help=meaning)
    arguments = parser.parse_args()
    for name in DETAILS:
        form = r"[^@\s]+@[^@\s]+" if name == "email" else r"https?://\S+"
        if (value := getattr(arguments, name)) and not re.fullmatch(form, value):
            parser.error(f"--{name} is “{value}”; it must be {DETAILS[name]}")
    return arguments


def _shipped() -> list[Path]:
    paths = [ROOT / name for name in FILES.split()]
    paths += [path for name in FOLDERS.split() for path in (ROOT / name).rglob("*")]
    return sorted(
        path.relative_to(ROOT)
        for path in paths
        if path.is_file()
        and not any(part.startswith((".", "__pycache__")) for part in path.relative_to(ROOT).parts)
    )


def build(folder: Path, details: dict[str, str]) -> Path:
    metadata = configparser.ConfigParser()
    metadata.optionxform = str  # QGIS's keys are in mixed case.
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    metadata["general"].update({name: text.replace("%", "%%") for name, text in details.items()})
    text = io.StringIO()
    metadata.write(text, space_around_delimiters=False)

    folder.mkdir(parents=True, exist_ok=True)
    target = folder.resolve() / f"isofield-{metadata['general']['version']}.zip"
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as archive:
        archive.writestr("isofield/metadata.txt", text.getvalue())
        for path in _shipped():
            archive.write(ROOT / path, "isofield" / path)
    return target


def main() -> None:
    arguments = _arguments()
    details = {name: getattr(arguments, name) for name in DETAILS if getattr(arguments, name)}
    print(build(arguments.folder, details))
    if missing := [f"--{name}" for name in DETAILS if name not in details]:
        print(f"To publish it, also give {', '.join(missing)}.", file=sys.stderr)


if __name__ == "__main__":
    main()
