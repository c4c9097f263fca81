"""The rules that keep the code base in shape."""

import ast
import configparser
import subprocess
import sys
from collections import Counter

import pytest

from isofield.core.version import VERSION
from testkit.data import ROOT, python_environment

# A package may import from its own layer and from those before it.
LAYERS = [
    {"geo", "runtime"},
    {"terrain", "radio"},
    {"paths"},
    {"propagation"},
    {"coverage", "sfn", "services", "geostat", "calibration", "siting", "localization"},
    {"studies"},
    {"formats"},
    {"reports", "geodata"},
    {"api"},
]
MODULES = sorted(path.relative_to(ROOT / "core") for path in (ROOT / "core").glob("*/**/*.py"))
FILE_ACCESS = {"open", "read_text", "read_bytes", "write_text", "write_bytes", "Open", "OpenEx"}


def layer_of(package):
    return next((i for i, layer in enumerate(LAYERS) if package in layer), -1)


def nodes(module, kind):
    tree = ast.parse((ROOT / "core" / module).read_text(encoding="utf-8"), feature_version=(3, 9))
    return [node for node in ast.walk(tree) if isinstance(node, kind)]


def test_imports_point_one_way():
    wrong = [
        (str(module), node.module)
        for module in MODULES
        for node in nodes(module, ast.ImportFrom)
        if node.level > len(module.parts)
        or (
            node.level == len(module.parts)
            and layer_of((node.module or "").split(".")[0]) > layer_of(module.parts[0])
        )
    ]
    assert min(layer_of(module.parts[0]) for module in MODULES) == 0
    assert wrong == []


def test_no_folder_is_crowded():
    crowds = Counter(module.parent for module in MODULES if module.name != "__init__.py")
    assert {folder: count for folder, count in crowds.items() if count > 15} == {}


def test_numerical_code_touches_no_file_but_a_standards_own_table():
    touching = {
        module
        for module in MODULES
        for node in nodes(module, ast.Call)
        if getattr(node.func, "attr", getattr(node.func, "id", "")) in FILE_ACCESS
        and layer_of(module.parts[0]) < layer_of("formats")
        and module.parts[0] != "runtime"
    }
    own_table = {m for m in touching if any(name.id == "__file__" for name in nodes(m, ast.Name))}
    assert touching == own_table


def test_core_works_without_qgis_or_any_optional_package(tmp_path):
    hidden = ["qgis", "PyQt5", "PyQt6", "numba", "skgstat", "distributed"]
    program = f"""
import importlib, pkgutil, sys
sys.modules.update(dict.fromkeys({hidden}))
import isofield.core
for module in pkgutil.walk_packages(isofield.core.__path__, "isofield.core."):
    importlib.import_module(module.name)
from isofield.core.runtime.kernels import engine_name
print(engine_name(), isofield.core.path_field("p1546", [0, 0.02], [0, 0], tx_height_m=10))
"""
    command, environment = [sys.executable, "-c", program], python_environment(tmp_path)
    engine, field = subprocess.check_output(command, env=environment, text=True).split()
    assert (engine, float(field)) == ("numpy", pytest.approx(106.9 + 33.979, abs=1e-3))


def test_qgis_and_python_see_one_version():
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    assert metadata["general"]["version"] == VERSION
