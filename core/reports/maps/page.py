"""A sheet as one HTML file, which needs no connection and no script."""

from __future__ import annotations

import base64
from collections.abc import Iterator
from html import escape

import numpy as np

from ...feedback import Feedback
from ...geo.grid import Grid
from ...text import tr
from .pictures import Picture, picture_of, png_bytes, rings_in, scale_length_km
from .sheet import ACCENT, INK, MUTED, RULE, MapSheet, Table

_SIDE = 1200
_MOST_LABELS = 40
_MARK = f'fill="{INK}" stroke="white" stroke-width="3"'
_STYLE = f"""
body {{ font: 15px/1.45 system-ui, sans-serif; color: {INK}; max-width: 72em; margin: 2em auto;
       padding: 0 1em; }}
h1 {{ margin: 0; line-height: 1.2; }} h2 {{ font-size: 1.05em; margin: 1.4em 0 .4em; }}
.subject, footer, .facts th {{ color: {MUTED}; }} .subject {{ margin-top: .3em; }}
.finding {{ background: #eef6fb; border-left: 4px solid {ACCENT}; padding: .6em 1em; }}
main {{ display: flex; flex-wrap: wrap; }} aside {{ flex: 1 1 17em; }}
aside h2:first-child {{ margin-top: 0; }}
figure {{ flex: 3 1 30em; margin: 0 1.5em 1em 0; }}
svg {{ display: block; width: 100%; border: 1px solid {MUTED}; }}
svg text {{ font-size: 21px; font-weight: 600; fill: {INK}; }}
svg .halo {{ stroke: white; stroke-width: 6px; stroke-linejoin: round; }}
ul {{ list-style: none; margin: 0; padding: 0; max-height: 28em; overflow-y: auto; }}
li span {{ display: inline-block; width: 1.8em; height: 1em; margin-right: .6em;
          vertical-align: -.15em; border: 1px solid {RULE}; }}
table {{ border-collapse: collapse; }}
th, td {{ padding: .25em .8em; border-bottom: 1px solid {RULE}; text-align: right; }}
thead th {{ background: #eef2f5; }} th:first-child, td:first-child {{ text-align: left; }}
.facts th, .facts td {{ text-align: left; vertical-align: top; font-weight: normal;
                       padding: .2em .8em .2em 0; }} .facts th {{ white-space: nowrap; }}
.total tr:last-child {{ font-weight: bold; }} footer {{ margin-top: 2.5em; font-size: .85em; }}
@media print {{ body {{ font-size: 9pt; margin: 0; print-color-adjust: exact; }}
               ul {{ max-height: none; }} tr, figure {{ break-inside: avoid; }} }}
"""


def page_html(sheet: MapSheet, feedback: Feedback) -> str:
    picture = picture_of(sheet, _SIDE, _SIDE, feedback.part(0, 0.9))
    classes = "".join(
        f'<li><span style="background: {c.colour or "none"}"></span>{escape(c.label)}</li>'
        for c in sheet.legend.listed()
    )
    facts = "".join(f"<tr><th>{escape(a)}</th><td>{escape(b)}</td></tr>" for a, b in sheet.facts)
    parts = [
        '<!DOCTYPE html>\n<html><head><meta charset="utf-8">',
        '<meta name="viewport" content="width=device-width, initial-scale=1">',
        f"<title>{escape(sheet.title)}</title><style>{_STYLE}</style></head><body>",
        f'<h1>{escape(sheet.title)}</h1><p class="subject">{escape(sheet.subject)}</p>',
        f'<p class="finding">{escape(sheet.finding)}</p>' if sheet.finding else "",
        "<main><figure>",
        *_map(sheet, picture),
        f"</figure><aside><h2>{escape(sheet.legend.title)}</h2><ul>{classes}</ul>",
        f'<h2>{escape(tr("Basis"))}</h2><table class="facts">{facts}</table></aside></main>',
        *map(_table, sheet.tables),
        f"<footer>{escape(sheet.footer)}</footer></body></html>\n",
    ]
    return "\n".join(parts)


def _map(sheet: MapSheet, picture: Picture) -> Iterator[str]:
    palette = sheet.legend.palette()
    colours = np.where(palette[:, 3:] > 0, palette[:, :3], 255).astype(np.uint8)[picture.numbers]
    if picture.shadow is not None:  # In steps, which compress better.
        colours = (colours * (1 - np.round(picture.shadow[..., None] * 48) / 48)).astype(np.uint8)
    image = "data:image/png;base64," + base64.b64encode(png_bytes(colours)).decode()
    yield f'<svg viewBox="0 0 {_SIDE} {_SIDE}" role="img" aria-label="{escape(sheet.title)}">'
    yield f'<image width="{_SIDE}" height="{_SIDE}" xlink:href="{image}"/>'
    yield from _zones(sheet, picture.grid)
    yield from _sites(sheet, picture.grid)
    yield from _scale_and_north(picture.grid)
    yield "</svg>"


def _zones(sheet: MapSheet, grid: Grid) -> Iterator[str]:
    for name, region in sheet.zones:
        rings = [ring[np.isfinite(ring[:, 0])] for ring in rings_in(region, grid)]
        corners = (dict.fromkeys(f"{x:.0f},{y:.0f}" for x, y in ring) for ring in rings)
        path = "".join(f"M{' '.join(ring)}Z" for ring in corners if ring)
        look = f'fill="none" pointer-events="all" stroke="{INK}" stroke-width="2"'
        yield f'<path d="{path}" {look}><title>{escape(name)}</title></path>'


def _sites(sheet: MapSheet, grid: Grid) -> Iterator[str]:
    names: dict[tuple[int, int], list[str]] = {}
    for site in sheet.sites:
        col, row = grid.to_pixel(site.lon, site.lat)
        if grid.contains(col, row):
            names.setdefault((int(col), int(row)), []).append(site.name)
    for (x, y), sharing in names.items():
        name = ", ".join(sharing)
        yield f'<path d="M{x},{y - 16}l14,24h-28z" {_MARK}><title>{escape(name)}</title></path>'
        if len(names) <= _MOST_LABELS:
            is_left = x > 0.8 * _SIDE
            yield _text(x + (-18 if is_left else 18), y + 6, name, "end" if is_left else "start")


def _scale_and_north(grid: Grid) -> Iterator[str]:
    length_km = scale_length_km(grid)
    length, base = round(1000 * length_km / grid.geotransform[1]), _SIDE - 34
    for colour, width in (("white", 9), (INK, 3)):
        look = f'fill="none" stroke="{colour}" stroke-width="{width}" stroke-linecap="square"'
        yield f'<path d="M34,{base - 10}v10h{length}v-10" {look}/>'
    yield _text(34 + length // 2, base - 12, f"{length_km:g} km")
    yield f'<path d="M{_SIDE - 50},56l16,48l-16,-12l-16,12z" {_MARK}/>'
    yield _text(_SIDE - 50, 44, "N")


def _text(x: int, y: int, text: str, anchor: str = "middle") -> str:
    rest = f'x="{x}" y="{y}" text-anchor="{anchor}">{escape(text)}</text>'
    return f'<text class="halo" aria-hidden="true" {rest}<text {rest}'


def _table(table: Table) -> str:
    def line(tag: str, texts: list[str]) -> str:
        return f"<tr>{''.join(f'<{tag}>{escape(text)}</{tag}>' for text in texts)}</tr>"

    rows = "\n".join(line("td", row) for row in table.rows)
    body = f'<tbody class="{"total" if table.has_total else ""}">{rows}</tbody>'
    head = f"<thead>{line('th', table.header)}</thead>"
    return f"<h2>{escape(table.title)}</h2><table>{head}{body}</table>"
