import ast
import runpy
from string import Formatter

import pytest
from qgis.core import QgsProcessingException

from isofield.core.text import tr
from isofield.processing_provider.translation import FOLDER, use_language
from testkit.data import ROOT
from testkit.qgis import PROVIDER, layer, run

TOOL = runpy.run_path(str(ROOT / "scripts" / "update_translations.py"))
PORTUGUESE = TOOL["translations"](FOLDER / "isofield_pt_BR.ts")


@pytest.fixture
def portuguese():
    use_language("pt_BR")
    yield
    use_language("en")


def placeholders(text):
    """Without those that choose a singular or a plural, which each language has its own of."""
    parts = Formatter().parse(text)
    return {(name, spec) for _, name, spec, _ in parts if name is not None and "|" not in spec}


def test_every_text_has_a_translation_with_the_same_placeholders():
    assert PORTUGUESE.keys() == TOOL["source_texts"]().keys()
    assert [s for s, t in PORTUGUESE.items() if not t or placeholders(s) != placeholders(t)] == []


def test_every_message_is_given_the_values_that_it_names():
    for path in (path for package in TOOL["PACKAGES"] for path in (ROOT / package).rglob("*.py")):
        for call in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(call, ast.Call) and getattr(call.func, "id", "") == "tr":
                text, given = call.args[0], {keyword.arg for keyword in call.keywords}
                assert not isinstance(text, ast.JoinedStr), f"{path}:{call.lineno}"
                if isinstance(text, ast.Constant) and None not in given:
                    named = {name for _, name, _, _ in Formatter().parse(text.value)} - {None}
                    assert named == given, f"{path}:{call.lineno}"


def test_the_compiled_file_is_up_to_date(portuguese):
    assert {text: tr(text) for text in PORTUGUESE} == PORTUGUESE


def test_large_numbers_have_no_comma_in_portuguese(portuguese):
    assert tr("{count:,}, {count}", count=12_000) == "12\u00a0000, 12000"


@pytest.mark.parametrize(("count", "text"), [(0, "0 masts"), (1, "1 mast"), (1000, "1,000 masts")])
def test_one_of_a_kind_gets_its_singular(count, text):
    assert tr("{count:,} {count:mast|masts}", count=count) == text


def test_dialogs_messages_and_reports_speak_portuguese(portuguese, tmp_path):
    algorithm = PROVIDER.algorithm("coverage").create()
    assert algorithm.displayName() == "Cobertura"
    assert algorithm.parameterDefinition("RADIUS").description() == "Raio (km)"
    workflow = PROVIDER.algorithm("plan_network").create()
    assert workflow.parameterDefinition("RADIUS").description() == "Raio (km)"
    with pytest.raises(QgsProcessingException, match="frequência"):
        run("coverage", TRANSMITTERS=layer([(0, 0)]), FREQUENCY=5)
    run("path_profile", TRANSMITTERS=layer([(0, 0)]), RECEIVER="0.1,0", REPORT=tmp_path / "r.html")
    assert "Distância (km)" in (tmp_path / "r.html").read_text(encoding="utf-8")
