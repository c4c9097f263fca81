"""The rows of a table that an import leaves out, each with its reason."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass, field
from typing import Any, Callable

import numpy as np

from ...feedback import Feedback
from ...text import tr
from .table import Table

_LISTED = 20
_SHAPEFILE_NAME_LENGTH = 10


@dataclass
class SkippedRows:
    table: Table
    reasons: dict[int, str] = field(default_factory=dict)
    """By the row's index. A row keeps its first reason."""

    def add(self, rows: np.ndarray, reason: Callable[[int], str]) -> None:
        """Skips the rows where a mask is true."""
        for row in np.flatnonzero(rows).tolist():
            if row not in self.reasons:
                self.reasons[row] = reason(row)

    def kept(self) -> list[int]:
        return [row for row in range(len(self.table)) if row not in self.reasons]

    def kept_columns(
        self, without: Collection[str], reserved: Collection[str] = ()
    ) -> dict[str, list[Any]]:
        """The table's other columns, for a layer.

        A name that a GeoPackage needs, or that a Shapefile would confuse with a reserved one, gets
        the prefix `file_`.
        """
        taken = {name[:_SHAPEFILE_NAME_LENGTH] for name in ("fid", "geom", *reserved)}
        rows, columns = self.kept(), {}
        for name in self.table.columns:
            if name not in without:
                values = self.table.values(name)
                own = f"file_{name}" if name.casefold()[:_SHAPEFILE_NAME_LENGTH] in taken else name
                columns[own] = [values[row] for row in rows]
        return columns

    def columns(self) -> dict[str, list[Any]]:
        rows = sorted(self.reasons)
        return {
            "line": [self.table.lines[row] for row in rows],
            "reason": [self.reasons[row] for row in rows],
        }

    def report(self, feedback: Feedback) -> None:
        """Warns of the skipped rows, and refuses a table that has no others."""
        if len(self.reasons) == len(self.table):
            raise self.table.error(
                self.reasons[0] + " " + tr("No other row can be read either."), 0
            )
        if self.reasons:
            heading = tr(
                "{count} of {total} rows of “{path}” were skipped:",
                count=len(self.reasons),
                total=len(self.table),
                path=self.table.path,
            )
            listed = [
                tr("Line {line}: {reason}", line=self.table.lines[row], reason=self.reasons[row])
                for row in sorted(self.reasons)[:_LISTED]
            ]
            if len(self.reasons) > _LISTED:
                listed.append(tr("The output “Skipped rows” lists them all."))
            feedback.warn("\n".join([heading, *listed]))
