"""What saved models and scripts rely on. `interface.json` may grow, and never lose or change."""

import json
import subprocess
import sys
from pathlib import Path

import pytest
from qgis.core import QgsProcessingParameterDefinition

from testkit.data import python_environment
from testkit.qgis import PROVIDER

PINNED = json.loads(Path(__file__).with_name("interface.json").read_text(encoding="utf-8"))


def interface(algorithm):
    """One line for each parameter, each of its choices, and each output."""
    lines = [
        f"output {o.name()}" for o in algorithm.outputDefinitions() if "CHILD_" not in o.name()
    ]
    for parameter in algorithm.parameterDefinitions():
        default = parameter.defaultValue()
        if default is None:
            is_optional = parameter.flags() & QgsProcessingParameterDefinition.Flag.FlagOptional
            default = "optional" if is_optional else "required"
        elif type(default) in (int, float):
            default = f"{default:g}"
        lines.append(f"{parameter.name()}: {parameter.type()}, {default}")
        if parameter.type() == "enum":
            lines += [f"{parameter.name()} = {choice}" for choice in parameter.options()]
    return set(lines)


def pinned(name):
    own = PINNED["algorithms"][name]
    return {line for item in own for line in PINNED["groups"].get(item, [item])}


def test_every_algorithm_is_pinned():
    assert {algorithm.name() for algorithm in PROVIDER.algorithms()} == PINNED["algorithms"].keys()


@pytest.mark.parametrize("name", PINNED["algorithms"])
def test_the_interface_is_as_pinned(name):
    assert interface(PROVIDER.algorithm(name).create()) == pinned(name)


def test_the_plugin_loads_no_slow_package_and_unloads_cleanly(tmp_path):
    program = """
import sys, isofield
assert "qgis" not in sys.modules
from qgis.core import QgsApplication
application = QgsApplication([], False, sys.argv[1])
registry, plugin = application.processingRegistry(), isofield.classFactory(None)
with_qgis = set(sys.modules)
for _ in range(2):
    plugin.initGui()
    assert registry.algorithmById("isofield:plan_network").outputDefinition("site:SITES")
    plugin.unload()
    assert registry.providerById("isofield") is None
print(sorted({"numpy", "isofield.algorithms"} & sys.modules.keys() - with_qgis))
plugin.initGui()
assert registry.createAlgorithmById("isofield:plan_network").childAlgorithms()
print(sorted({"scipy", "matplotlib", "numba", "skgstat", "distributed"} & sys.modules.keys()))
"""
    command = [sys.executable, "-c", program, str(tmp_path)]
    printed = subprocess.check_output(command, env=python_environment(tmp_path), text=True)
    assert printed.split() == ["[]", "[]"]
