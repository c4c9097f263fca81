"""A sheet for Google Earth: the overlay, the legend, the sites and the zones, in OGC KML 2.2."""

from __future__ import annotations

import io
import math
import re
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from html import escape
from pathlib import Path

import numpy as np

from ...feedback import Feedback
from ...formats.staging import staged
from ...geo.crs import WGS84
from ...geo.geodesy import centre, wrap_longitude
from ...geo.grid import Grid
from ...geo.region import Region
from ...text import tr
from ..document import chart_text
from .legends import OPACITY
from .pictures import png_bytes, sampled
from .sheet import INK, RULE, MapSheet, Site, station_table

_FEWEST_PIXELS, _MOST_PIXELS = 1024, 4096
"""Across the overlay. Viewers blur a smaller picture, and shrink a larger one."""
_MOST_CLASSES = 24
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
# By default a balloon shows the name too, and reads it as HTML.
_BALLOON = "<BalloonStyle><text>$[description]</text></BalloonStyle>"
_STYLES = f"""<Style id="text">{_BALLOON}</Style>
<Style id="site"><IconStyle><Icon><href>site.png</href></Icon></IconStyle>{_BALLOON}</Style>
<Style id="zone"><LineStyle><color>ffffffff</color><width>2</width></LineStyle>{_BALLOON}</Style>"""
_LEGEND = """<Icon><href>legend.png</href></Icon>
<overlayXY x="0" y="1" xunits="fraction" yunits="fraction"/>
<screenXY x="10" y="10" xunits="pixels" yunits="insetPixels"/>
<size x="-1" y="-1" xunits="fraction" yunits="fraction"/>"""


def write_kmz(sheet: MapSheet, path: Path, feedback: Feedback) -> None:
    grid = _overlay_grid(sheet.source.grid)
    values = sampled(sheet.source, grid, False, feedback.part(0, 0.7))
    overlay = np.empty((*grid.shape, 4), np.uint8)
    for strip in grid.window.tiles(256, grid.cols):
        overlay[strip.slices] = sheet.legend.rgba(values[strip.slices], OPACITY)
    feedback.progress(0.8)
    pictures = {"overlay.png": png_bytes(overlay), "site.png": _site_icon()}
    try:
        pictures["legend.png"] = _legend_picture(sheet)
    except ImportError:
        feedback.warn(tr("Install Matplotlib to have the legend on the screen as well as in text."))
    document = "\n".join(_document(sheet, grid, "legend.png" in pictures))
    with staged(path) as unfinished, zipfile.ZipFile(unfinished, "w") as archive:
        archive.writestr("doc.kml", _NOT_IN_XML.sub(" ", document), zipfile.ZIP_DEFLATED)
        for name, content in pictures.items():
            archive.writestr(name, content)


def _overlay_grid(source: Grid) -> Grid:
    """In degrees, where east runs on past 180°. A raster in degrees keeps its cells' edges."""
    lon, lat = source.outline()
    lon = wrap_longitude(lon, centre(lon, lat)[0])
    lon += 360 * (lon.min() < -180)
    longest = max(source.shape)
    scale = min(math.ceil(_FEWEST_PIXELS / longest), _MOST_PIXELS / longest)
    rows, cols = (max(round(count * scale), 1) for count in source.shape)
    geotransform = (lon.min(), np.ptp(lon) / cols, 0, lat.max(), 0, -np.ptp(lat) / rows)
    return Grid(WGS84, tuple(map(float, geotransform)), rows, cols)


def _document(sheet: MapSheet, grid: Grid, has_legend: bool) -> Iterator[str]:
    (west, north), (east, south) = grid.to_xy(0, 0), grid.to_xy(grid.cols, grid.rows)
    edges = {"north": north, "south": south, "east": east, "west": west}
    box = "".join(f"<{edge}>{degrees:.9f}</{edge}>" for edge, degrees in edges.items())
    yield '<?xml version="1.0" encoding="UTF-8"?>'
    yield '<kml xmlns="http://www.opengis.net/kml/2.2"><Document>'
    yield f"{_name(sheet.title)}<open>1</open><Snippet/>{_described(_summary(sheet), 'text')}"
    yield _STYLES
    yield f"<GroundOverlay>{_name(sheet.legend.title)}<Icon><href>overlay.png</href></Icon>"
    yield f"<LatLonBox>{box}</LatLonBox></GroundOverlay>"
    if has_legend:
        yield f"<ScreenOverlay>{_name(tr('Legend'))}{_LEGEND}</ScreenOverlay>"
    folders = {
        tr("Transmitters"): [_site(site) for site in sheet.sites],
        tr("Zones"): [_zone(*zone) for zone in sheet.zones],
    }
    for name, placemarks in folders.items():
        if placemarks:
            yield from (f"<Folder>{_name(name)}", *placemarks, "</Folder>")
    yield "</Document></kml>"


def _summary(sheet: MapSheet) -> str:
    """As HTML, for the balloon."""
    swatches = "".join(
        f'<tr><td width="24" bgcolor="{each.colour or "#ffffff"}"></td>'
        f"<td>{escape(each.label)}</td></tr>"
        for each in sheet.legend.listed()
    )
    parts = [f"<h2>{escape(sheet.title)}</h2><p>{escape(sheet.subject)}</p>"]
    parts += [f"<p>{escape(sheet.finding)}</p>", _table(sheet.facts)]
    parts += [f"<h3>{escape(sheet.legend.title)}</h3><table>{swatches}</table>"]
    parts += [f"<h3>{escape(t.title)}</h3>{_table([t.header, *t.rows])}" for t in sheet.tables]
    return "".join([*parts, f"<p>{escape(sheet.footer)}</p>"])


def _site(site: Site) -> str:
    table = station_table([site])
    about = _described(_table(zip(table.header, table.rows[0])), "site")
    point = f"<Point>{_coordinates([site.lon], [site.lat])}</Point>"
    return f"<Placemark>{_name(site.name)}<Snippet/>{about}{point}</Placemark>"


def _zone(name: str, region: Region) -> str:
    lines = "".join(
        f"<LineString><tessellate>1</tessellate>{_coordinates(*ring)}</LineString>"
        for rings in region.polygons
        for ring in rings
    )
    about = _described(f"<p>{escape(name)}</p>", "zone")
    shape = f"<MultiGeometry>{lines}</MultiGeometry>"
    return f"<Placemark>{_name(name)}<Snippet/>{about}{shape}</Placemark>"


def _coordinates(lon: Sequence[float], lat: Sequence[float]) -> str:
    pairs = zip(wrap_longitude(np.asarray(lon)), lat)
    return f"<coordinates>{' '.join(f'{x:.6f},{y:.6f}' for x, y in pairs)}</coordinates>"


def _name(text: str) -> str:
    return f"<name>{escape(text)}</name>"


def _described(html: str, style: str) -> str:
    return f"<description>{escape(html)}</description><styleUrl>#{style}</styleUrl>"


def _table(rows: Iterable[Sequence[str]]) -> str:
    lines = ("".join(f"<td>{escape(text)}</td>" for text in row) for row in rows)
    return f'<table cellpadding="3"><tr>{"</tr><tr>".join(lines)}</tr></table>'


def _site_icon() -> bytes:
    """A dark triangle with a white edge. Viewers fetch their own icons from the internet."""
    y, x = np.mgrid[:64, :64] + 0.5
    inside = np.minimum(54 - y, ((y - 4) / 1.732 - np.abs(x - 32)) * 0.866)
    ink = np.clip(inside - 4, 0, 1)[..., None]
    colour = 255 + ink * (np.array(list(bytes.fromhex(INK[1:]))) - 255)
    return png_bytes(np.dstack([colour, 255 * np.clip(inside, 0, 1)]).astype(np.uint8))


def _legend_picture(sheet: MapSheet) -> bytes:
    from matplotlib.backends.backend_agg import FigureCanvasAgg
    from matplotlib.figure import Figure
    from matplotlib.patches import Patch

    classes = sheet.legend.listed()
    entries = [(each.colour or "white", RULE, each.label) for each in classes[:_MOST_CLASSES]]
    if len(classes) > _MOST_CLASSES:
        entries.append(("none", "none", tr("and {count} more", count=len(classes) - _MOST_CLASSES)))
    figure = Figure(dpi=100)
    FigureCanvasAgg(figure)
    legend = figure.legend(
        [Patch(facecolor=fill, edgecolor=edge) for fill, edge, _ in entries],
        [chart_text(label) for *_, label in entries],
        title=chart_text(sheet.legend.title),
        loc="center",
        frameon=False,
        fontsize=9,
        handleheight=1.2,
        labelspacing=0.3,
    )
    legend.get_title().set(fontweight="bold", fontsize=9, color=INK)
    image = io.BytesIO()
    figure.savefig(image, format="png", bbox_inches="tight", pad_inches=0.06)
    return image.getvalue()
