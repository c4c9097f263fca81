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

_installed: list[Any] = []


def use_language(locale: str | None = None) -> None:
    """A language such as `pt_BR`, by default QGIS's. One with no translation gives English."""
    while _installed:
        QCoreApplication.removeTranslator(_installed.pop())
    set_translator(str)
    language = (QgsApplication.locale() if locale is None else locale)[:2]
    for file in FOLDER.glob(f"isofield_{language}*.qm") if language.isalpha() else ():
        translator = QTranslator()
        if translator.load(str(file)):
            QCoreApplication.installTranslator(translator)
            _installed.append(translator)
            set_translator(functools.cache(functools.partial(QCoreApplication.translate, CONTEXT)))
