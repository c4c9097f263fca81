"""Users' text files: their size, their encoding, and errors that name a file and a line."""

from __future__ import annotations

import codecs
import re
import unicodedata
from pathlib import Path

from ..errors import IsofieldError
from ..feedback import SILENT, Feedback
from ..text import tr

# UTF-32 comes first: its little-endian mark begins with UTF-16's.
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_DOS_END_OF_FILE = "\x1a"
_CONTROL_BYTE = re.compile(rb"[\x01-\x08\x0e-\x19]")
_STRAY_BYTE = re.compile("[\udc80-\udcff]")


def file_error(path: str | Path, problem: str, line: int | None = None) -> IsofieldError:
    if line is None:
        return IsofieldError(tr("“{path}”: {problem}", path=path, problem=problem))
    return IsofieldError(
        tr("“{path}”, line {line}: {problem}", path=path, line=line, problem=problem)
    )


def read_bytes(path: str | Path, limit_mb: float) -> bytes:
    try:
        size_mb = Path(path).stat().st_size / 1e6
        if size_mb <= limit_mb:
            with Path(path).open("rb") as file:
                return file.read(round(limit_mb * 1e6))
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise IsofieldError(
            tr("Cannot read “{path}”: {reason}", path=path, reason=reason)
        ) from error
    raise file_error(
        path,
        tr(
            "The file holds {size:.1f} MB, and the limit is {limit:g} MB. Check that it is the "
            "right file, or split it.",
            size=size_mb,
            limit=limit_mb,
        ),
    )


def is_binary(content: bytes) -> bool:
    """A few zero bytes alone do not count: fixed-width exports pad their text with them."""
    start = content[:4000]
    return b"\0" in start and bool(_CONTROL_BYTE.search(start)) and not _marked_encoding(start)


def as_western(content: bytes) -> str:
    """Windows-1252, unless it is UTF-8 but for a few stray bytes."""
    text = content.decode("utf-8", "surrogateescape")
    strays = len(_STRAY_BYTE.findall(text))
    if len(content) - len(text) < strays:
        return content.decode("cp1252", "replace")
    return _STRAY_BYTE.sub(
        lambda stray: bytes([ord(stray[0]) - 0xDC00]).decode("cp1252", "replace"), text
    )


def _marked_encoding(content: bytes) -> str:
    """The encoding that a byte-order mark, or UTF-16's zero bytes, show; else nothing."""
    for mark, encoding in _BYTE_ORDER_MARKS:
        if content.startswith(mark):
            return encoding
    even, odd = content[0:400:2], content[1:400:2]
    for encoding, high, low in (("utf-16-le", odd, even), ("utf-16-be", even, odd)):
        if high.count(0) > len(high) / 2 and low.count(0) <= len(low) / 20:
            return encoding
    return ""


def decode(
    content: bytes, path: str | Path, encoding: str = "", feedback: Feedback = SILENT
) -> str:
    """The text, with `\\n` for every line end.

    The encoding is the one that the file marks, else `encoding`, else UTF-8, else Windows-1252.
    """
    if is_binary(content):
        raise file_error(path, tr("This is not a text file."))
    encoding = _marked_encoding(content) or encoding
    try:
        text = content.decode(encoding or "utf-8")
    except LookupError:
        raise IsofieldError(
            tr("“{name}” is not an encoding. Try utf-8, cp1252 or cp1251.", name=encoding)
        ) from None
    except UnicodeError as error:
        if encoding:
            problem = tr("The file is not valid {name}. Save it again as UTF-8.", name=encoding)
            raise file_error(path, problem) from error
        text = as_western(content)
        feedback.warn(
            tr(
                "“{path}” is not UTF-8, and was read as Windows-1252 (Western European). If "
                "letters look wrong, name its encoding or save it as UTF-8.",
                path=path,
            )
        )
    text = text.replace("\ufeff", "").replace("\0", "").rstrip(_DOS_END_OF_FILE)
    for line_end in ("\r\r\n", "\r\n", "\r"):
        text = text.replace(line_end, "\n")
    return unicodedata.normalize("NFC", text)


def read_lines(path: str | Path, limit_mb: float) -> list[tuple[int, str]]:
    """The number and the trimmed text of each line that is not empty."""
    lines = enumerate(decode(read_bytes(path, limit_mb), path).split("\n"), 1)
    return [(number, line.strip()) for number, line in lines if line.strip()]


def sibling(path: Path, suffix: str) -> Path | None:
    """The file of the same name with another suffix, in any letter case."""
    wanted = (path.stem + suffix).casefold()
    if path.with_suffix(suffix).is_file():
        return path.with_suffix(suffix)
    return next((p for p in sorted(path.parent.glob("*")) if p.name.casefold() == wanted), None)
