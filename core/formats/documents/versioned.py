"""Stored JSON documents. Each names its `format` and `version`; a newer version is refused."""

from __future__ import annotations

import json
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ...errors import IsofieldError
from ...text import tr
from ..staging import write_text

MAX_BYTES = 50_000_000


@dataclass(frozen=True)
class DocumentFormat:
    name: str
    version: int

    def dumps(self, content: Mapping[str, Any], indent: int | None = None) -> str:
        document = {"format": self.name, "version": self.version, **content}
        return json.dumps(document, indent=indent, allow_nan=False)

    def write(self, path: str | Path, content: Mapping[str, Any]) -> None:
        write_text(path, self.dumps(content, indent=2) + "\n")

    def is_format_of(self, path: str | Path) -> bool:
        """Whether a file names this format, even if it is damaged."""
        return f'"{self.name}"'.encode() in _read(path).replace(b"\0", b"")  # Also in UTF-16.

    @contextmanager
    def reading(self, path: str | Path) -> Iterator[dict[str, Any]]:
        """As `parsing`, for a file."""
        with self.parsing(_read(path), str(path)) as document:
            yield document

    @contextmanager
    def parsing(self, text: str | bytes, origin: str) -> Iterator[dict[str, Any]]:
        """Yields the document. A missing or ill-typed entry met in the block is called damage."""
        try:
            document = json.loads(text)
        except (ValueError, RecursionError) as error:
            raise self._damaged(origin, str(error)) from error
        if not isinstance(document, dict) or document.get("format") != self.name:
            raise IsofieldError(
                tr("“{path}” is not in the format “{format}”.", path=origin, format=self.name)
            )
        version = document.get("version")
        if not isinstance(version, int) or version < 1:
            raise self._damaged(origin, tr("it has no valid “version”"))
        if version > self.version:
            raise IsofieldError(
                tr(
                    "“{path}” is version {version} of “{format}”, newer than this Isofield reads "
                    "(version {known}). Update Isofield.",
                    path=origin,
                    version=version,
                    format=self.name,
                    known=self.version,
                )
            )
        try:
            yield document
        except KeyError as error:
            raise self._damaged(origin, tr("it lacks “{key}”", key=error.args[0])) from error
        except (TypeError, ValueError, IndexError, AttributeError, OverflowError) as error:
            raise self._damaged(origin, str(error)) from error

    @staticmethod
    def _damaged(origin: str, reason: str) -> IsofieldError:
        return IsofieldError(tr("“{path}” is damaged: {reason}", path=origin, reason=reason))


def _read(path: str | Path) -> bytes:
    try:
        with Path(path).open("rb") as file:
            return file.read(MAX_BYTES)
    except OSError as error:
        raise IsofieldError(
            tr("Cannot read “{path}”: {reason}", path=path, reason=error.strerror)
        ) from error
