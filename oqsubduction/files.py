"""Reading the text and tables that users bring."""

import csv
import io
from dataclasses import dataclass
from pathlib import Path

from oqsubduction.errors import InputError


@dataclass(frozen=True)
class Row:
    """One row of a table: its number as an editor shows it, and its cells by column name."""

    number: int
    cells: dict[str, str]


def read_text(path: Path) -> str:
    """Return a file's text."""
    try:
        return path.read_text(encoding="utf-8-sig")
    except (OSError, UnicodeError) as error:
        raise InputError(f"{path}: cannot be read ({error}). Check the path.") from None


def read_rows(path: Path) -> list[Row]:
    """Return the rows of a CSV file, with column names in lower case."""
    lines = csv.reader(io.StringIO(read_text(path)))
    header = [name.strip().lower() for name in next(lines, [])]
    return [
        Row(lines.line_num, dict(zip(header, map(str.strip, cells), strict=False)))
        for cells in lines
        if any(cells)
    ]
