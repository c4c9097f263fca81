"""Makes this checkout importable as `isofield`, whatever its folder is called."""

import importlib.util
import os
import sys
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

ROOT = Path(__file__).resolve().parents[1]

# Not an address, so a download is refused until a test starts `testkit.mirror.Mirror`.
os.environ["ISOFIELD_MIRROR"] = "none in tests"

sys.path.insert(0, str(ROOT / "tests"))
if "isofield" not in sys.modules:
    spec = importlib.util.spec_from_file_location("isofield", ROOT / "__init__.py")
    sys.modules["isofield"] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(sys.modules["isofield"])

# Where there is Numba, tests wait for it to compile.
os.environ.setdefault("ISOFIELD_ENGINE", "numba")

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=50,
    suppress_health_check=[HealthCheck.too_slow, HealthCheck.function_scoped_fixture],
)
settings.load_profile("seeded")

if importlib.util.find_spec("qgis") is None:
    collect_ignore = ["algorithms", "plugin"]


@pytest.fixture(autouse=True)
def cache(tmp_path_factory, monkeypatch):
    """Each test has a cache folder of its own, away from the user's."""
    folder = tmp_path_factory.mktemp("cache")
    monkeypatch.setenv("ISOFIELD_CACHE", str(folder))
    return folder


@pytest.fixture(params=["numba", "numpy"])
def engine(request, monkeypatch):
    """Runs a test once with each engine."""
    if request.param == "numba":
        pytest.importorskip("numba")
    monkeypatch.setenv("ISOFIELD_ENGINE", request.param)
    return request.param
