"""A report is one HTML file with its charts inside. All text given to it stays text."""

from __future__ import annotations

import base64
import datetime
import io
import math
import re
from collections.abc import Iterable, Sequence
from html import escape
from numbers import Integral, Real
from pathlib import Path
from typing import Any, Callable

from ..formats.staging import write_text
from ..text import numeral, tr
from ..version import VERSION

COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#555555")
"""Okabe and Ito's palette, which colour-blind readers can tell apart."""

_MOST_NAMED, _MOST_ROWS_UNBROKEN, _GROUPED_FROM = 6, 15, 10_000
_FIGURE = re.compile(r"[-+]?\d[\d.,\u00a0]*|–")
_STYLE = """
body { font: 15px/1.5 system-ui, sans-serif; color: #1d2733; max-width: 60em; margin: 2em auto;
       padding: 0 1em; }
h2 { margin-top: 1.8em; border-bottom: 1px solid #d5dbe1; }
table { border-collapse: collapse; margin: 1em 0; }
th, td { padding: .25em .8em; border-bottom: 1px solid #d5dbe1; text-align: left; }
th { background: #eef2f5; }
.number { text-align: right; font-variant-numeric: tabular-nums; }
.finding { background: #eef6fb; border-left: 4px solid #0072b2; padding: .6em 1em; }
figure { margin: 1.5em 0; } img { max-width: 100%; }
figcaption, footer { color: #5b6773; font-size: .9em; } footer { margin-top: 3em; }
h1 { margin-bottom: 0; line-height: 1.2; } .subject { color: #5b6773; margin-top: .3em; }
@page { margin: 18mm; }
@media print {
  body { font-size: 10pt; margin: 0; max-width: none; print-color-adjust: exact; }
  th, td { padding: .2em .4em; }
  h2, h2 + p { break-after: avoid; } figure, table, tr, .finding { break-inside: avoid; }
  img { max-height: 11cm; } table { font-size: 8.5pt; } footer { break-before: avoid; }
  table.long { break-inside: auto; }
}
"""


class Report:
    def __init__(self, title: str, stations: Iterable[str] = ()) -> None:
        """Under the title stand the names of the `stations` that it is about, and the date."""
        self._title = title
        subject = filter(None, [_listed(stations), datetime.date.today().isoformat()])
        self._parts = [
            f"<h1>{escape(title)}</h1>",
            f'<p class="subject">{escape(" · ".join(subject))}</p>',
        ]
        self._credits: dict[str, None] = {}

    def credit(self, credits: Iterable[str]) -> Report:
        """What the owners of its data ask to have printed. Each stands once, in the footer."""
        self._credits.update(dict.fromkeys(credits))
        return self

    def heading(self, text: str) -> None:
        self._parts.append(f"<h2>{escape(text)}</h2>")

    def paragraph(self, text: str) -> None:
        self._parts.append(f"<p>{escape(text)}</p>")

    def finding(self, text: str) -> None:
        """A paragraph that the reader must not miss."""
        self._parts.append(f'<p class="finding">{escape(text)}</p>')

    def table(
        self, header: Sequence[str], rows: Iterable[Sequence[object]], decimals: int = 2
    ) -> None:
        """Numbers are aligned and rounded; None and NaN show as a dash."""
        rows = list(rows)
        aligns = [
            ' class="number"' if _are_numbers([row[i] for row in rows]) else ""
            for i in range(len(header))
        ]

        def line(tag: str, values: Sequence[object]) -> str:
            cells = (f"<{tag}{a}>{_cell(v, decimals)}</{tag}>" for a, v in zip(aligns, values))
            return f"<tr>{''.join(cells)}</tr>"

        kind = ' class="long"' if len(rows) > _MOST_ROWS_UNBROKEN else ""
        self._parts.append(f"<table{kind}><thead>{line('th', header)}</thead>")
        self._parts += [*(line("td", row) for row in rows), "</table>"]

    def record(self, inputs: Iterable[tuple[str, str]], warnings: Sequence[str]) -> None:
        """What the run was given and what it warned of, so that a reader can check it."""
        if warnings:
            self.heading(tr("Warnings"))
            for warning in dict.fromkeys(warnings):
                self.paragraph(warning)
        if inputs := list(inputs):
            self.heading(tr("Files and settings"))
            self.table([tr("Input"), tr("Value")], inputs)
            self.paragraph(tr("Every other setting had its default."))

    def chart(
        self, draw: Callable[[Any], None], caption: str, size_in: tuple[float, float] = (8, 4.2)
    ) -> None:
        """`draw` fills a Matplotlib `Figure`. Pass users' text in it through `chart_text`."""
        try:
            from matplotlib.backends.backend_agg import FigureCanvasAgg
            from matplotlib.figure import Figure
        except ImportError:
            self.paragraph(tr("Install Matplotlib to see this chart: {caption}", caption=caption))
            return
        figure = Figure(figsize=size_in, dpi=110, constrained_layout=True)
        draw(figure)
        for axes in figure.axes:
            if axes.get_label() != "<colorbar>" and not axes.images:
                axes.grid(True, alpha=0.3)
        image = io.BytesIO()
        FigureCanvasAgg(figure).print_png(image, metadata={"Software": None})
        source = "data:image/png;base64," + base64.b64encode(image.getvalue()).decode()
        self._parts.append(
            f'<figure><img src="{source}" alt="{escape(caption)}">'
            f"<figcaption>{escape(caption)}</figcaption></figure>"
        )

    def html(self) -> str:
        head = f'<meta charset="utf-8"><title>{escape(self._title)}</title><style>{_STYLE}</style>'
        footer = "<br>".join([*map(escape, self._credits), f"Isofield {VERSION}"])
        body = "\n".join([*self._parts, f"<footer>{footer}</footer>"])
        return f"<!DOCTYPE html>\n<html><head>{head}</head><body>\n{body}\n</body></html>\n"

    def write(self, path: str | Path) -> None:
        write_text(path, self.html())


def _listed(names: Iterable[str]) -> str:
    names = list(dict.fromkeys(names))
    shown = ", ".join(names[:_MOST_NAMED])
    more = len(names) - _MOST_NAMED
    return tr("{names} and {count} more", names=shown, count=more) if more > 0 else shown


def chart_text(text: str) -> str:
    """Stops Matplotlib from reading `$` as mathematics, or hiding a label that starts with `_`."""
    return (" " if text.startswith("_") else "") + text.replace("$", r"\$")


def _are_numbers(column: Sequence[object]) -> bool:
    """Some come already written out, to a precision of their own."""
    return any(isinstance(value, Real) for value in column) or all(
        _FIGURE.fullmatch(str(value)) for value in column
    )


def _cell(value: object, decimals: int) -> str:
    if value is None or (isinstance(value, Real) and math.isnan(value)):
        return "–"
    if isinstance(value, Real) and not isinstance(value, Integral):
        return f"{round(float(value), decimals) + 0.0:.{decimals}f}"
    if isinstance(value, Integral) and abs(int(value)) >= _GROUPED_FROM:
        return numeral(int(value), ",")
    return escape(str(value))
