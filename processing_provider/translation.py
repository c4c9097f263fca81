"""Loads the Qt translation for QGIS's language."""

from __future__ import annotations

import functools
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QCoreApplication, QTranslator

from ..core.text import set_translator

FOLDER = Path(__file__).parents[1] / "i18n"
CONTEXT = "Isofield"
ENGLISH = "en"

_installed: list[Any] = []


def languages() -> list[str]:
    return [ENGLISH, *sorted(file.stem.partition("_")[2] for file in FOLDER.glob("*.qm"))]


def use_language(locale: str | None = None) -> str:
    """Takes a locale such as `pt_PT`, by default QGIS's, and returns the nearest of `languages`."""
    while _installed:
        QCoreApplication.removeTranslator(_installed.pop())
    set_translator(str)
    locale = QgsApplication.locale() if locale is None else locale
    language = next((name for name in languages() if name[:2] == locale[:2]), ENGLISH)
    translator = QTranslator()
    if language == ENGLISH or not translator.load(str(FOLDER / f"isofield_{language}.qm")):
        return ENGLISH
    QCoreApplication.installTranslator(translator)
    _installed.append(translator)
    set_translator(functools.cache(functools.partial(QCoreApplication.translate, CONTEXT)))
    return language
