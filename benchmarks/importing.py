"""What imports cost: measurements beside `ogr2ogr`, and a list of stations beside SPLAT!.

It also measures how long Cancel can wait, and how soon a table past the limit is refused.
"""

import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
from measure import in_new_process, memory_mb, print_table, seconds, splat_seconds

import isofield

ROWS, LONG_ROWS, STATIONS = 100_000, 1_000_000, 20_000


def drive_test(path, count):
    rows = np.random.default_rng(0).random((count, 3)) * [1, 1, 50] + [-23, -51, 40]
    np.savetxt(path, rows, "%.6f,%.6f,%.2f", header="lat,lon,field_dbuv_m", comments="")
    return path


def station_list(path):
    """As Anatel writes one. Every other station has a pattern of its own, of 72 values."""
    generator = np.random.default_rng(0)
    with path.open("w", encoding="utf-8") as file:
        print("<plano_basico>", file=file)
        for number in range(STATIONS):
            lat, lon, erp, height = generator.random(4) * [20, 15, 50, 100] + [-25, -55, 0.1, 20]
            pattern = "|".join(f"{db:.2f}" for db in 20 * generator.random(72 * (number % 2)))
            print(
                f'<row Municipio="Town {number}" Canal="{14 + number % 38}" Classe="B" '
                f'Servico="GTVD" Latitude="{lat:.5f}" Longitude="{lon:.5f}" ERP="{erp:.3f}" '
                f'Altura="{height:.1f}" PadraoAntena_dBd="{pattern}"/>',
                file=file,
            )
        print("</plano_basico>", file=file)
    return path


def imports(folder):
    from testkit.qgis import run

    source, target = drive_test(folder / "drive.csv", ROWS), folder / "out.gpkg"
    options = "-overwrite -oo X_POSSIBLE_NAMES=lon -oo Y_POSSIBLE_NAMES=lat -oo AUTODETECT_TYPE=YES"
    peer = seconds(
        lambda: subprocess.run(["ogr2ogr", *options.split(), target, source], check=True), 3
    )
    own = seconds(lambda: run("import_measurements", INPUT=source, OUTPUT=target), 3)
    yield f"{ROWS:,} measurements", own, "ogr2ogr", own / peer
    source = station_list(folder / "stations.xml")
    own = seconds(lambda: run("import_transmitters", INPUT=source, OUTPUT=target), 3)
    yield f"{STATIONS:,} stations", own, "SPLAT! on the speed case", own / splat_seconds()


def longest_wait_seconds(folder):
    """Between two looks at Cancel, while a long drive test is read and averaged."""
    source, last, longest = drive_test(folder / "long.csv", LONG_ROWS), time.perf_counter(), 0.0

    def look():
        nonlocal last, longest
        now = time.perf_counter()
        last, longest = now, max(longest, now - last)

    feedback = isofield.Feedback(is_cancelled=look)
    isofield.import_measurements(source, average_distance_m=30, feedback=feedback)
    look()
    return longest


def refusal(path):
    start = time.perf_counter()
    try:
        isofield.import_measurements(path)
    except isofield.IsofieldError:
        print(time.perf_counter() - start, memory_mb())


def main(folder):
    print_table(["To GeoPackage", "Seconds", "Peer", "Ratio"], imports(folder))
    print(f"\nCancel waits at most {longest_wait_seconds(folder):.2f} s on {LONG_ROWS:,} rows.")
    (folder / "huge.csv").write_text("lat,lon,field\n" + "-23.123456,-51.123456,60.5\n" * 7_000_000)
    refused_s, peak_mb = in_new_process(str(folder / "huge.csv"))
    print(f"21 million cells (189 MB) are refused in {refused_s:.1f} s and {peak_mb:.0f} MB.")


if __name__ == "__main__":
    if sys.argv[1:]:
        refusal(sys.argv[1])
    else:
        with tempfile.TemporaryDirectory() as name:
            main(Path(name))
