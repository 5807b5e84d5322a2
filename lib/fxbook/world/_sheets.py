"""Open a CSV file or a workbook as grids of cells. Every reader of a user's file starts here."""

import csv
import io
import re
from collections import Counter
from collections.abc import Callable, Iterator
from itertools import pairwise
from typing import TypeVar

from fxbook._errors import InputError, unknown_name
from fxbook.world._files import Source, decode
from fxbook.world._grid import HEADER_ROWS_SEARCHED, Grid, NoLayoutError
from fxbook.world._messages import listed

Result = TypeVar("Result")

# On a tie the earlier wins: decimal commas make any file look comma-separated too.
_DELIMITERS = "\t;|,"
_WORKBOOK_SIGNATURES = (b"PK\3\4", b"\xd0\xcf\x11\xe0")
_FILLED = re.compile(r'[^\s,;|"]')


def is_workbook(source: Source) -> bool:
    """Judged by content, since files are often saved under the wrong suffix."""
    return source.read(4) in _WORKBOOK_SIGNATURES


def parse_sheet(
    source: Source,
    parse: Callable[[Grid], Result],
    *,
    sheet: str | None = None,
    decimal: str | None = None,
) -> Result:
    """Apply `parse` to a text file, or to the one sheet of a workbook that it recognises."""
    if decimal not in (None, ".", ","):
        raise InputError(f"decimal must be '.' or ',', not {decimal!r}.")
    if not is_workbook(source):
        grid = text_grid(decode(source.read(), source.name), source.name)
        grid.decimal = decimal
        return parse(grid)

    outcomes: dict[str, Result | InputError] = {}
    for title, grid in _worksheets(source, sheet):
        grid.decimal = decimal
        try:
            outcomes[title] = parse(grid)
        except InputError as error:
            outcomes[title] = error
    if not outcomes:
        raise InputError(f"{source.name} is empty.")
    recognised = [title for title, got in outcomes.items() if not isinstance(got, NoLayoutError)]
    if len(recognised) > 1:
        raise InputError(
            f"{source.name} has data on several sheets: {listed(map(repr, recognised))}. "
            "Choose one with sheet=, or save it alone."
        )
    outcome = outcomes[(recognised or list(outcomes))[0]]
    if isinstance(outcome, InputError):
        raise outcome
    return outcome


def text_grid(text: str, name: str) -> Grid:
    """The lines of delimited text, without blank ones and comments that start with #."""
    if "\r" in text:
        text = text.replace("\r\n", "\n").replace("\r", "\n")
    lines = text.split("\n")
    declared = re.fullmatch(r'"?sep=(.)"?', lines[0].strip(" "), re.IGNORECASE)
    kept = [
        index
        for index, line in enumerate(lines)
        if _FILLED.search(line) and not line.startswith(("# ", "##"))
    ][1 if declared else 0 :]
    if not kept:
        raise InputError(f"{name} is empty.")
    if lines[kept[0]].lstrip().lower().startswith(("<!doctype", "<html", "<?xml")):
        raise InputError(f"{name} is a web page, not data. Its download may have been refused.")
    rows = [lines[index] for index in kept]
    delimiter = declared[1] if declared else _find_delimiter(rows[:HEADER_ROWS_SEARCHED])
    grid = Grid(name, rows, [index + 1 for index in kept], delimiter)
    if '"' in text and any(row.count('"') % 2 for row in rows):
        _join_quoted_lines(grid, delimiter)
    return grid


def _find_delimiter(lines: list[str]) -> str:
    """The delimiter that gives the most lines one and the same number of cells."""
    unquoted = [re.sub(r'"[^"]*"', "", line) for line in lines]

    def agreeing_lines(delimiter: str) -> int:
        counts = Counter(line.count(delimiter) for line in unquoted if delimiter in line)
        return max(counts.values(), default=0)

    best = max(_DELIMITERS, key=agreeing_lines)
    if best == ",":
        # Rows that drop their trailing blanks disagree in length, yet all hold the delimiter.
        with_commas = [line for line in unquoted if "," in line]
        return next((d for d in ";\t" if all(d in line for line in with_commas)), best)
    return best


def _join_quoted_lines(grid: Grid, delimiter: str) -> None:
    """Make one row of the lines that a line break inside a quoted cell has split."""
    reader = csv.reader(grid.rows, delimiter=delimiter, skipinitialspace=True)
    starts = [0]
    try:
        starts.extend(reader.line_num for _ in reader)
    except csv.Error:
        raise InputError(f"{grid.place(starts[-1])}: a quotation mark is never closed.") from None
    rows = [" ".join(grid.rows[start:end]) for start, end in pairwise(starts)]
    if rows[-1].count('"') % 2 and starts[-1] - starts[-2] > 1:
        raise InputError(f"{grid.place(starts[-2])}: a quotation mark is never closed.")
    grid.rows, grid.line_numbers = rows, [grid.line_numbers[start] for start in starts[:-1]]


def _worksheets(source: Source, sheet: str | None) -> Iterator[tuple[str, Grid]]:
    from python_calamine import CalamineError, CalamineWorkbook

    try:
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(source.read()))
        titles = workbook.sheet_names
        if sheet is not None:
            titles = [t for t in titles if t.strip().casefold() == str(sheet).strip().casefold()]
            if not titles:
                raise unknown_name(f"sheet of {source.name}:", sheet, workbook.sheet_names)
        for title in titles:
            rows = workbook.get_sheet_by_name(title).to_python(skip_empty_area=False)
            kept = [index for index, row in enumerate(rows) if any(str(c).strip() for c in row)]
            name = f"{source.name}, sheet {title}"
            if kept:
                yield title, Grid(name, [rows[i] for i in kept], [i + 1 for i in kept])
    except CalamineError as error:
        raise InputError(f"{source.name} is a truncated or damaged workbook: {error}.") from None
