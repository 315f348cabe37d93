"""Results that are rows."""

from __future__ import annotations

import base64
import csv
import html
from pathlib import Path
from typing import Any

TEXT_COLUMNS = ("track", "method", "status", "case", "warning", "guarantee", "proof", "suite")
MOST_SHOWN = 60


class Table(list[dict[str, Any]]):
    """A list of rows, each a dictionary, which pandas.DataFrame() and polars.DataFrame() take as it is.

    A notebook shows it as a table, with its figure. A blank cell is None.
    """

    text: str = ""
    """What the command prints. So does print()."""
    latex: str = ""
    """The standings as a LaTeX table, for a ranking or a leaderboard. It needs booktabs and tabularx."""
    figure: bytes = b""
    """The figure as PNG, for a ranking or a leaderboard."""
    notes: str = ""
    """Any verdicts and warnings that go with the rows."""
    _html: str = ""

    def _cells(self) -> list[list[str]]:
        """The header and the last rows, since those are the latest steps."""
        columns = list(dict.fromkeys(key for row in self for key in row))
        rows = [[_shown(row.get(key)) for key in columns] for row in self[-MOST_SHOWN:]]
        return [columns, *[["..."] * len(columns)] * (len(self) > MOST_SHOWN), *rows]

    def __repr__(self) -> str:
        cells = self._cells()
        widths = [max(map(len, column)) for column in zip(*cells)]
        lines = ["  ".join(map(str.ljust, row, widths)).rstrip() + "\n" for row in cells]
        return ((self.text or "".join(lines)) + self.notes).rstrip()

    def _repr_html_(self) -> str:
        cell = '<{0} style="text-align: left; white-space: pre-wrap">{1}</{0}>'
        rows = [
            "<tr>" + "".join(cell.format("td" if index else "th", html.escape(text)) for text in row) + "</tr>"
            for index, row in enumerate(self._cells())
        ]
        notes = [f"<p>{html.escape(line)}</p>" for line in self.notes.splitlines()]
        image = f'<img width="480" alt="Widths" src="data:image/png;base64,{base64.b64encode(self.figure).decode()}">'
        table = self._html or f"<table>{''.join(rows)}</table>"
        # The classes keep a notebook from reading a label with two dollar signs as mathematics.
        return f'<div class="tex2jax_ignore mathjax_ignore">{table}{"".join(notes)}{image if self.figure else ""}</div>'


def _shown(value: object) -> str:
    return "" if value is None else f"{value:.6g}" if isinstance(value, float) else str(value)


def read(file: Path) -> Table:
    with file.open(encoding="utf-8", newline="") as lines:
        return Table({key: _typed(key, cell) for key, cell in row.items()} for row in csv.DictReader(lines))


def _typed(key: str, cell: str) -> object:
    if key in TEXT_COLUMNS or cell == "all":
        return cell
    return None if not cell else int(cell) if key in ("t", "division", "rank") else float(cell)
