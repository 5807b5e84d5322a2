"""From a labelled matrix of flows to a `WorldTable`."""

from collections.abc import Sequence

import numpy as np

from fxbook._errors import InputError
from fxbook.world._adjustments import Array, Record
from fxbook.world._flow_labels import (
    IGNORED,
    Arrangement,
    Label,
    arrange,
    folded,
    is_output,
    is_total,
    joined,
)
from fxbook.world._grid import Grid
from fxbook.world._matrix_layouts import Matrix
from fxbook.world._messages import listed, repeated
from fxbook.world._numbers import is_number
from fxbook.world._table import WorldTable, sum_cells, with_records

# A stated output further than this share from its row sum is reported.
_NOTABLE_GAP = 0.01


def read_matrix(
    grid: Grid, matrix: Matrix, final_uses: Sequence[str] | None, blank_is_zero: bool
) -> WorldTable:
    """The table in a grid whose labels have been found."""
    buyers = _without_notes(grid, matrix)
    require_distinct(matrix.sellers, "row", grid.name)
    require_distinct(buyers, "column", grid.name)
    places = arrange(matrix.sellers, buyers, grid.name, final_uses)
    sellers_kept = np.flatnonzero(places.row_of != IGNORED)
    columns = np.flatnonzero(places.column_of != IGNORED).tolist()
    rows = [matrix.rows[position] for position in sellers_kept]
    header = [joined(label) for label in buyers]
    names = [joined(matrix.sellers[position]) for position in sellers_kept]

    flows = grid.numbers(rows, columns, header, row_names=names)
    for position in np.flatnonzero(np.isnan(flows.sum(axis=1))):
        blank = np.isnan(flows[position])
        cells, column = grid.texts(rows[position]), columns[blank.argmax()]
        place = f"{grid.place(rows[position], header[column])} (row {names[position]})"
        if len(cells) <= columns[-1]:
            raise InputError(f"{place}: the row is truncated after {len(cells):,} cells.")
        for column in np.compress(blank, columns):
            if cells[column] or not blank_is_zero:
                raise InputError(
                    f"{grid.place(rows[position], header[column])} (row {names[position]}): "
                    f"{repr(cells[column]) if cells[column] else 'a blank'} is not a number. "
                    "Write 0 where there is no flow, or leave blanks and pass blank_is_zero=True."
                )
        flows[position, blank] = 0

    summed = sum_cells(flows, places.row_of[sellers_kept], places.column_of[columns])
    del flows
    gaps = output_gaps(_stated_output(grid, matrix, places, header), summed, places)
    return build_table(summed, places, f"{grid.name} ({matrix.layout})", gaps)


def build_table(
    flows: Array, places: Arrangement, source: str, findings: Sequence[Record] = ()
) -> WorldTable:
    """The table whose [Z F] is `flows`."""
    try:
        table = WorldTable(
            intermediate=flows[:, : places.size],
            final=flows[:, places.size :],
            countries=places.countries,
            sectors=places.sectors,
            source=source,
        )
    except InputError as error:
        raise InputError(f"{source}: {error}") from None
    return with_records(table, findings)


def require_distinct(labels: Sequence[Label], kind: str, name: str) -> None:
    """Refuse an industry or final use that appears twice, in whatever case."""
    spelling = {folded(label): label for label in reversed(labels)}
    twice = [spelling[key] for key in repeated(map(folded, labels))]
    flows = [label for label in twice if label[0] and not is_total(label)]
    if flows := [label for label in flows if label[1] or kind == "column"]:
        raise InputError(f"{name} has a duplicate {kind} label: {listed(map(joined, flows))}.")


def output_gaps(stated: Array | None, flows: Array, places: Arrangement) -> list[Record]:
    """A record for each country-sector whose stated output is not its row sum."""
    if stated is None:
        return []
    sums = flows.sum(axis=1)
    labels = [(country, sector) for country in places.countries for sector in places.sectors]
    return [
        ("stated output", *labels[row], "", stated[row], sums[row])
        for row in np.flatnonzero(np.abs(stated - sums) > _NOTABLE_GAP * np.abs(stated))
    ]


def _stated_output(
    grid: Grid, matrix: Matrix, places: Arrangement, header: list[str]
) -> Array | None:
    """The file's own output row, by place in the table. It serves only as a check."""
    labelled = zip(matrix.rows, matrix.sellers, strict=True)
    rows = [row for row, label in labelled if not label[1] and is_output(label)]
    columns = np.flatnonzero((places.column_of != IGNORED) & (places.column_of < places.size))
    if not rows:
        return None
    try:
        stated = grid.numbers(rows[:1], columns.tolist(), header)[0]
    except InputError:
        return None
    return np.bincount(places.column_of[columns], weights=stated).astype(float)


def _without_notes(grid: Grid, matrix: Matrix) -> list[Label]:
    """The column labels, with that of any column of remarks blanked."""
    countries = {country.casefold() for country, _ in matrix.sellers}
    buyers = list(matrix.buyers)
    for column, label in enumerate(buyers):
        if label[0] and not label[1] and label[0].casefold() not in countries:
            if is_total(label) or any(map(is_number, grid.columns(matrix.rows[:20], [column])[0])):
                continue
            buyers[column] = ("", "")
    return buyers
