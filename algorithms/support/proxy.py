"""The proxy of QGIS's network options."""

from __future__ import annotations

from urllib.parse import quote

from qgis.core import QgsApplication, QgsAuthMethodConfig, QgsSettings

from ...core.errors import IsofieldError
from ...core.geodata.transport import Proxy
from ...core.text import tr

_HTTP_KINDS = ("HttpProxy", "HttpCachingProxy")


def qgis_proxy() -> Proxy | None:
    """None where QGIS leaves the choice to the system."""
    settings = QgsSettings()
    settings.beginGroup("proxy")
    kind, host = settings.value("proxyType", "HttpProxy", str), settings.value("proxyHost", "", str)
    if not settings.value("proxyEnabled", False, bool) or kind == "DefaultProxy" or not host:
        return None
    if kind not in _HTTP_KINDS:
        raise IsofieldError(
            tr(
                "QGIS's proxy is of the type {kind}, and downloads need an HTTP proxy. Change it "
                "in Settings › Options › Network.",
                kind=kind,
            )
        )
    port = settings.value("proxyPort", "", str)
    listed = settings.value("noProxyUrls") or []
    exceptions = [listed] if isinstance(listed, str) else listed
    url = f"http://{_login(settings)}{host.rpartition('://')[2]}{':' if port else ''}{port}"
    return Proxy(url, tuple(filter(None, map(str.strip, exceptions))))


def _login(settings: QgsSettings) -> str:
    """From the stored authentication that the options name, or else from their own fields."""
    user, password = (settings.value(key, "", str) for key in ("proxyUser", "proxyPassword"))
    if stored := settings.value("authcfg", "", str):
        config = QgsAuthMethodConfig()
        QgsApplication.authManager().loadAuthenticationConfig(stored, config, True)
        user, password = config.config("username"), config.config("password")
    return f"{quote(user, safe='')}:{quote(password, safe='')}@" if user else ""
