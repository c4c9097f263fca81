"""Real QGIS programs, with an empty profile and with only the system's Python packages."""

import os
import shutil
import subprocess
from pathlib import Path

import pytest

_SETTINGS = """
[core]
NewsFeed\\httpsfeedqgisorg\\disabled=true
[qgis]
checkVersion=false
[locale]
overrideFlag=true
userLocale={language}
"""


def _qgis_folder():
    return str(Path(shutil.which("qgis")).parent)


def stock_environment(folder, language="en_US", **variables):
    settings = folder / "profiles" / "default" / "QGIS" / "QGIS3.ini"
    if not settings.exists():
        settings.parent.mkdir(parents=True)
        settings.write_text(_SETTINGS.format(language=language))
    inherited = ("OPENBLAS", "ISOFIELD_MIRROR", "GDAL_", "PROJ_", "QGIS_PREFIX", "QT_PLUGIN")
    kept = {name: value for name, value in os.environ.items() if name.startswith(inherited)}
    places = dict.fromkeys(["HOME", "QGIS_CUSTOM_CONFIG_PATH", "XDG_RUNTIME_DIR"], str(folder))
    path = os.pathsep.join([_qgis_folder(), "/usr/bin", "/bin"])
    return {"PATH": path, "LANG": "C.UTF-8", **kept, **places, **variables}


def run_desktop(script, folder, environment):
    """Runs a script in QGIS Desktop under Xvfb, cut off from the network where that is allowed."""
    if not shutil.which("xvfb-run"):
        pytest.skip("needs Xvfb")
    offline = ["unshare", "--net", "--map-root-user"]
    if subprocess.run([*offline, "true"], capture_output=True).returncode:
        offline = []
    screen = ["xvfb-run", "--auto-servernum", "--server-args=-screen 0 1400x900x24"]
    qgis = [
        "timeout",
        "-s",
        "KILL",
        "400",
        "qgis",
        "--nologo",
        "--noversioncheck",
        "--code",
        script,
    ]
    subprocess.run([*offline, *screen, *qgis], env=environment, cwd=folder, check=True)


def qgis_process(environment, *arguments):
    # Debian's wrapper around the program is broken.
    beside_qgis = _qgis_folder()
    program = shutil.which("qgis_process.bin", path=beside_qgis) or "qgis_process"
    environment = {**environment, "QT_QPA_PLATFORM": "offscreen"}
    done = subprocess.run([program, *arguments], env=environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout
