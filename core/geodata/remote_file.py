"""A file on a server, of which the cache holds the parts that have been needed.

Each part is a file named for its bytes. A new one has a temporary name until `keep`, so that what
is damaged never enters the cache and several programs can share it.
"""

from __future__ import annotations

import re
import time
import uuid
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from html import escape
from pathlib import Path
from typing import Callable, NamedTuple, TypeVar
from urllib.parse import urlsplit

from osgeo import gdal

from ..errors import IsofieldError
from ..feedback import Feedback
from ..runtime.cache import cache_folder
from ..text import tr
from . import transport
from .transport import NotFound, Outage, Proxy, Unreachable

PAUSES_S = (0.5, 1.5, 4.0)
"""Before each further attempt."""
_PAGE = 16_384
_PART_NAME = re.compile(r"bytes-(\d+)-(\d+)-of-(\d+)")
_NEW_PREFIX = ".new-"
_ABANDONED_AFTER_S = 24 * 3600

Result = TypeVar("Result")
Span = tuple[int, int]


class Damaged(Outage):
    """The bytes are not the file that they should be."""


class _Part(NamedTuple):
    start: int
    stop: int
    size: int
    """Of the whole file."""
    path: Path


class RemoteFile:
    def __init__(self, url: str, proxy: Proxy | None, feedback: Feedback) -> None:
        self.url, self._proxy, self._feedback = url, proxy, feedback
        self.name = url.rpartition("/")[2]
        self._folder = cache_folder() / "geodata" / urlsplit(url).netloc / self.name
        self._parts = list(self._cached_parts())
        self.downloaded_bytes = 0

    def obtain(self, use: Callable[[RemoteFile], Result]) -> Result | None:
        """Calls `use`, again after a failure, and keeps what it fetched. None for a 404."""
        try:
            for pause_s in (*PAUSES_S, None):
                try:
                    result = use(self)
                except Outage as error:
                    self._recover(error, pause_s)
                else:
                    self._keep()
                    return result
        except NotFound:
            pass
        finally:
            self._remove(part for part in self._parts if part.path.name.startswith(_NEW_PREFIX))
        return None

    def remember_absence(self) -> None:
        """Lets a 404 stand whenever no server answers, so that the same job works offline."""
        with self._writing():
            (self._folder / "absent").touch()

    def require(self, spans: Iterable[Span]) -> None:
        """Fetches what the cache lacks of some spans of bytes, with progress."""
        wanted = _joined(spans)
        for done, span in enumerate(wanted):
            self._fill(span, self._feedback.part(done / len(wanted), (done + 1) / len(wanted)))

    def read(self, offset: int, count: int) -> bytes:
        if not self._parts:
            self._fill((0, _PAGE), self._feedback.quiet())
        if offset + count > self.size:
            raise Damaged(tr("the file is truncated"))
        self._fill(_joined([(offset, offset + count)])[0], self._feedback.quiet())
        content = bytearray(count)
        for part in self._parts:
            start, stop = max(offset, part.start), min(offset + count, part.stop)
            if start < stop:
                with part.path.open("rb") as file:
                    file.seek(start - part.start)
                    content[start - offset : stop - offset] = file.read(stop - start)
        return bytes(content)

    def whole(self) -> Path:
        """A file that has all the bytes."""
        for part in self._parts:
            if part.stop - part.start == part.size:
                return part.path
        return self._fetch(None, self._feedback).path

    @contextmanager
    def as_gdal_path(self) -> Iterator[str]:
        """The parts as one file. It has zeros where nothing was fetched."""
        regions = "".join(
            f'<SubfileRegion><Filename relative="0">{escape(str(part.path), False)}</Filename>'
            f"<DestinationOffset>{part.start}</DestinationOffset><SourceOffset>0</SourceOffset>"
            f"<RegionLength>{part.stop - part.start}</RegionLength></SubfileRegion>"
            for part in self._parts
        )
        index = f"/vsimem/isofield-{uuid.uuid4().hex}.xml"
        text = f"<VSISparseFile><Length>{self.size}</Length>{regions}</VSISparseFile>"
        gdal.FileFromMemBuffer(index, text.encode())
        try:
            yield f"/vsisparse/{index}"
        finally:
            gdal.Unlink(index)

    @property
    def size(self) -> int:
        """In bytes; known once a part is held."""
        return self._parts[0].size

    def _fill(self, span: Span, feedback: Feedback) -> None:
        position, stop = span
        while not self._parts or position < min(stop, self.size):
            holding = [part.stop for part in self._parts if part.start <= position < part.stop]
            if holding:
                position = max(holding)
                continue
            later = [part.start for part in self._parts if part.start > position]
            part = self._fetch((position, min([stop, *later])), feedback)
            if not part.start <= position < part.stop:
                raise Damaged(tr("the file is truncated"))

    def _fetch(self, span: Span | None, feedback: Feedback) -> _Part:
        path = self._folder / f"{_NEW_PREFIX}{uuid.uuid4().hex[:12]}"
        try:
            with self._writing(), path.open("wb") as file:
                received = transport.download(self.url, span, file, self._proxy, feedback)
        except BaseException:
            self._remove([_Part(0, 0, 0, path)])
            raise
        self._parts.append(_Part(*received, path))
        self.downloaded_bytes += received.stop - received.start
        if received.size != self.size:
            raise Damaged(tr("the file has changed on the server"))
        return self._parts[-1]

    def _recover(self, error: Outage, pause_s: float | None) -> None:
        """Prepares the next attempt, or gives up."""
        if isinstance(error, Damaged):
            self._remove(self._parts)
        if isinstance(error, Unreachable) and (self._folder / "absent").exists():
            raise NotFound(self.url)
        if pause_s is None:
            raise transport.failure(transport.address(self.url), error)
        self._feedback.info(tr("{name}: {reason}. Trying again.", name=self.name, reason=error))
        resume = time.monotonic() + pause_s
        while time.monotonic() < resume:
            self._feedback.check()
            time.sleep(transport.POLL_S)

    def _keep(self) -> None:
        for index, part in enumerate(self._parts):
            path = self._folder / f"bytes-{part.start}-{part.stop}-of-{part.size}"
            if part.path != path:
                with self._writing():
                    self._parts[index] = part._replace(path=part.path.replace(path))
                    (self._folder / "absent").unlink(missing_ok=True)

    def _remove(self, parts: Iterable[_Part]) -> None:
        unwanted = list(parts)
        self._parts = [part for part in self._parts if part not in unwanted]
        for part in unwanted:
            with suppress(OSError):
                part.path.unlink()

    def _cached_parts(self) -> Iterator[_Part]:
        """Those that are as long as their names say. It clears up after killed programs."""
        for path in sorted(self._folder.glob("*")):
            with suppress(OSError):
                if found := _PART_NAME.fullmatch(path.name):
                    start, stop, size = map(int, found.groups())
                    if path.stat().st_size == stop - start:
                        yield _Part(start, stop, size, path)
                elif path.name.startswith(_NEW_PREFIX) and _age_s(path) > _ABANDONED_AFTER_S:
                    path.unlink()

    @contextmanager
    def _writing(self) -> Iterator[None]:
        try:
            self._folder.mkdir(parents=True, exist_ok=True)
            yield
        except OSError as error:
            raise IsofieldError(
                tr(
                    "Cannot write to the download cache “{path}”: {reason}. Free some disk space, "
                    "or set ISOFIELD_CACHE to another folder.",
                    path=self._folder.parents[1],
                    reason=error.strerror or error,
                )
            ) from error


def _age_s(path: Path) -> float:
    return time.time() - path.stat().st_mtime


def _joined(spans: Iterable[Span]) -> list[Span]:
    """Whole pages, so that neighbouring spans take one request."""
    joined: list[Span] = []
    for start, stop in sorted(spans):
        first, last = start - start % _PAGE, stop + -stop % _PAGE
        if joined and first <= joined[-1][1]:
            first, end = joined.pop()
            last = max(last, end)
        joined.append((first, last))
    return joined
