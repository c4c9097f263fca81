"""HTTP requests that honour the mirror and the proxy, and that Cancel can stop at any moment."""

from __future__ import annotations

import base64
import ipaddress
import os
import re
import threading
import urllib.request
from contextlib import suppress
from dataclasses import dataclass, field
from http import HTTPStatus
from http.client import HTTPException
from typing import Any, BinaryIO, NamedTuple
from urllib.error import HTTPError
from urllib.parse import unquote, urlsplit

from ..errors import IsofieldError
from ..feedback import Feedback
from ..text import tr
from ..version import VERSION

TIMEOUT_S = 30.0
POLL_S = 0.05
_MAX_BYTES = 1_000_000_000
_CHUNK_BYTES = 65_536
_PASSING = (HTTPStatus.REQUEST_TIMEOUT, HTTPStatus.TOO_MANY_REQUESTS)


class NotFound(Exception):
    """The server says that it has no such file."""


class Outage(Exception):
    """A failure that may pass."""


class Unreachable(Outage):
    """No server answered."""


class Received(NamedTuple):
    """Which bytes came, of a file of what size."""

    start: int
    stop: int
    size: int


@dataclass(frozen=True)
class Proxy:
    """An HTTP proxy, such as `http://user:password@host:3128`."""

    url: str = field(repr=False)
    exceptions: tuple[str, ...] = ()
    """Addresses that start with any of these are asked directly."""


def address(url: str) -> str:
    """Where a publisher's `https://HOST/PATH` is read: there, or under `ISOFIELD_MIRROR`."""
    mirror = os.environ.get("ISOFIELD_MIRROR", "").strip()
    if not mirror:
        return url
    if not mirror.lower().startswith(("http://", "https://")):
        raise IsofieldError(
            tr(
                "ISOFIELD_MIRROR is “{mirror}”; it must start with http:// or https://.",
                mirror=mirror,
            )
        )
    return f"{mirror.rstrip('/')}/{url.removeprefix('https://')}"


def download(
    url: str, span: tuple[int, int] | None, file: BinaryIO, proxy: Proxy | None, feedback: Feedback
) -> Received:
    """Writes a span of bytes to `file`; or all of them, if the server ignores ranges."""
    transfer = _Transfer(address(url), span, file, proxy)
    transfer.start()
    try:
        while transfer.is_alive():
            transfer.join(POLL_S)
            feedback.progress(transfer.share)
    finally:
        transfer.abandon()
    if isinstance(transfer.outcome, BaseException):
        raise transfer.outcome
    return transfer.outcome


class _Transfer(threading.Thread):
    """A socket can block for long, so it has a thread that the caller can walk away from."""

    def __init__(
        self, url: str, span: tuple[int, int] | None, file: BinaryIO, proxy: Proxy | None
    ) -> None:
        super().__init__(daemon=True)
        self._url, self._span, self._file, self._proxy = url, span, file, proxy
        self._is_wanted, self._writing = True, threading.Lock()
        self.share = 0.0
        self.outcome: Received | BaseException = Outage()

    def abandon(self) -> None:
        """Nothing is written after this returns."""
        with self._writing:
            self._is_wanted = False

    def run(self) -> None:
        try:
            with self._answer() as answer:
                self.outcome = self._save(answer)
        except Exception as error:
            self.outcome = error

    def _answer(self) -> Any:
        headers = {"User-Agent": f"Isofield/{VERSION}"}
        if self._span:
            headers["Range"] = f"bytes={self._span[0]}-{self._span[1] - 1}"
        request = urllib.request.Request(self._url, headers=headers)
        try:
            return _opener(self._url, self._proxy).open(request, timeout=TIMEOUT_S)
        except HTTPError as error:
            error.close()
            raise _refusal(self._url, error) from None
        except (OSError, HTTPException, ValueError) as error:
            raise Unreachable(getattr(error, "reason", error)) from None

    def _save(self, answer: Any) -> Received:
        length, count = answer.length, 0
        if length is None and not answer.chunked:
            raise Outage(tr("the server does not say how long the file is"))
        while chunk := _next_chunk(answer):
            count += len(chunk)
            with self._writing:
                if not self._is_wanted or count > _MAX_BYTES:
                    raise Outage(tr("the file is too large"))
                self._file.write(chunk)
            self.share = count / length if length else 0
        stated = re.fullmatch(r"bytes (\d+)-(\d+)/(\d+)", answer.headers.get("Content-Range", ""))
        received = Received(0, length or count, length or count)
        if answer.status == HTTPStatus.PARTIAL_CONTENT and stated:
            received = Received(int(stated[1]), int(stated[2]) + 1, int(stated[3]))
        elif answer.status != HTTPStatus.OK:
            raise Outage(f"HTTP {answer.status}")
        if not count or count != received.stop - received.start:
            raise Outage(tr("the connection was cut"))
        return received


def _next_chunk(answer: Any) -> bytes:
    try:
        return answer.read1(_CHUNK_BYTES)
    except (OSError, HTTPException):
        raise Outage(tr("the connection was cut")) from None


def _refusal(url: str, error: HTTPError) -> Exception:
    status = f"HTTP {error.code} {error.reason}"
    if error.code == HTTPStatus.NOT_FOUND:
        return NotFound(url)
    if error.code >= HTTPStatus.INTERNAL_SERVER_ERROR or error.code in _PASSING:
        return Outage(status)
    return failure(url, status)


def failure(url: str, reason: object) -> IsofieldError:
    return IsofieldError(
        tr(
            "Cannot download {url}: {reason}. Check the connection and the proxy, and run again; "
            "the tiles that are complete are kept.",
            url=url,
            reason=reason,
        )
    )


def _opener(url: str, proxy: Proxy | None) -> urllib.request.OpenerDirector:
    """Without a `proxy` the system's applies, but not to a mirror on this computer."""
    if proxy is None and not _is_local(urlsplit(url).hostname or ""):
        return urllib.request.build_opener()
    through = [] if proxy is None else [_ThroughProxy(proxy)]
    return urllib.request.build_opener(urllib.request.ProxyHandler({}), *through)


def _is_local(host: str) -> bool:
    with suppress(ValueError):
        return ipaddress.ip_address(host).is_loopback
    return host == "localhost"


class _ThroughProxy(urllib.request.BaseHandler):
    """Unlike `ProxyHandler`, it follows the proxy's own exceptions and not the system's."""

    handler_order = 100

    def __init__(self, proxy: Proxy) -> None:
        self._proxy = proxy

    def http_request(self, request: urllib.request.Request) -> urllib.request.Request:
        if not request.full_url.startswith(self._proxy.exceptions):
            login, _, host = urlsplit(self._proxy.url).netloc.rpartition("@")
            request.set_proxy(host, "http")
            if login:
                secret = base64.b64encode(unquote(login).encode()).decode()
                request.add_unredirected_header("Proxy-Authorization", f"Basic {secret}")
        return request

    https_request = http_request
