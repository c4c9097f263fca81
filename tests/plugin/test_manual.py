"""The manual says what the product does."""

import re
import shutil
import subprocess
import sys

import pytest
from osgeo import gdal

from isofield.core.geo.raster import values_at
from isofield.core.geodata import examples
from testkit.data import ROOT, SAMPLES, python_environment
from testkit.qgis import run

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
EXAMPLES = {
    page.name: "\n".join(blocks)
    for page in PAGES
    if (blocks := re.findall(r"```python\n(.*?)```", page.read_text(encoding="utf-8"), re.DOTALL))
}
RELEASED = {
    f"release-1.0-{script.stem}": script.read_text(encoding="utf-8")
    for script in sorted((SAMPLES / "scripts-1.0").glob("*.txt"))
}
"""The examples of that release's manual, which must go on running unchanged."""
EXAMPLES.update({name: text for name, text in RELEASED.items() if text not in EXAMPLES.values()})

CONSOLE = """
from isofield.processing_provider.standalone import start_qgis
processing = start_qgis()
"""


@pytest.fixture(scope="module")
def users_files(tmp_path_factory):
    """The files that the examples name."""
    folder, dem = tmp_path_factory.mktemp("manual"), examples.jacksboro_dem()
    files = {
        "DEM": "dem.tif",
        "TRANSMITTERS": "sites.gpkg",
        "REGION": "towns.gpkg",
        "RECEIVERS": "rx.gpkg",
    }
    made = run("load_example", **{name: folder / file for name, file in files.items()})
    network = {"TRANSMITTERS": made["TRANSMITTERS"], "DEM": made["DEM"], "CELL_SIZE": 300}
    run("coverage", OUTPUT=folder / "fields.tif", **network)
    lon, lat = examples.jacksboro_receivers()
    rows = (f"{x},{y},{-50 - z / 40}" for x, y, z in zip(lon, lat, values_at(dem, lon, lat)))
    (folder / "drive.csv").write_text("\n".join(["lon,lat,power_dbm", *rows]))
    run(
        "import_measurements",
        INPUT=folder / "drive.csv",
        FREQUENCY=569,
        OUTPUT=folder / "readings.gpkg",
    )
    (folder / "stations.csv").write_text("name,lon,lat,erp_kw\nRidge,-84.27,36.57,2\n")
    gdal.VectorTranslate(str(folder / "stations.xlsx"), str(folder / "stations.csv"))
    cut = [f"{angle} {min(angle, 360 - angle) / 9}" for angle in range(360)]
    (folder / "panel.msi").write_text(
        "\n".join(["NAME panel", "HORIZONTAL 360", *cut, "VERTICAL 360", *cut])
    )
    return folder


@pytest.mark.parametrize("page", EXAMPLES)
def test_a_pages_examples_run_and_print_what_their_comments_say(page, users_files, tmp_path):
    shutil.copytree(users_files, tmp_path, dirs_exist_ok=True)
    program = (CONSOLE if "start_qgis" not in EXAMPLES[page] else "") + EXAMPLES[page]
    command, environment = [sys.executable, "-c", program], python_environment(tmp_path)
    printed = subprocess.check_output(command, env=environment, cwd=tmp_path, text=True)
    assert printed.splitlines() == re.findall(
        r"^ *print\(.*  # (.*)$", EXAMPLES[page], re.MULTILINE
    )


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    links = re.findall(r"\]\(([^)#:]+)(?:#[^)]*)?\)", page.read_text(encoding="utf-8"))
    assert [link for link in links if not (page.parent / link).exists()] == []


def test_the_references_are_up_to_date(tmp_path):
    command = [sys.executable, ROOT / "scripts" / "update_reference.py", tmp_path / "page.md"]
    subprocess.run(command, env=python_environment(tmp_path, LANG="C.UTF-8"), check=True)
    assert (tmp_path / "page.md").read_bytes() == (ROOT / "docs" / "algorithms.md").read_bytes()
    written, kept = (folder / "python-reference.md" for folder in (tmp_path, ROOT / "docs"))
    assert written.read_bytes() == kept.read_bytes()
