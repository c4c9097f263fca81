"""The rows of a table that an import leaves out, each with its reason."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass, field
from typing import Any, Callable

import numpy as np

from ...feedback import Feedback
from ...text import tr
from .layout import cancellable
from .table import Table

_LISTED = 20
_SHAPEFILE_NAME_LENGTH = 10


@dataclass
class SkippedRows:
    table: Table
    reasons: dict[int, str] = field(default_factory=dict)
    """By the row's index. A row keeps its first reason."""
    unwanted: set[int] = field(default_factory=set)
    """Rows that the user's own filter leaves out. They are neither kept nor listed."""

    def add(self, rows: np.ndarray, reason: Callable[[int], str]) -> None:
        """Skips the rows where a mask is true."""
        for row in cancellable(np.flatnonzero(rows).tolist(), self.table.feedback):
            if row not in self.reasons and row not in self.unwanted:
                self.reasons[row] = reason(row)

    def is_kept(self) -> np.ndarray:
        mask = np.full(len(self.table), True)
        mask[[*self.reasons, *self.unwanted]] = False
        return mask

    def kept(self) -> list[int]:
        return np.flatnonzero(self.is_kept()).tolist()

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
                columns[own] = [values[row] for row in cancellable(rows, self.table.feedback)]
        return columns

    def columns(self) -> dict[str, list[Any]]:
        rows = sorted(self.reasons)
        return {
            "line": [self.table.lines[row] for row in rows],
            "reason": [self.reasons[row] for row in rows],
        }

    def report(self, feedback: Feedback) -> None:
        """Warns of the skipped rows, and refuses a table that has no others."""
        if not self.is_kept().any():
            first = min(self.reasons)
            problem = self.reasons[first] + " " + tr("No other row can be read either.")
            raise self.table.error(problem, first)
        if self.reasons:
            heading = tr(
                "{count} of {total} {total:row|rows} of “{path}” {count:was|were} skipped:",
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
