"""The sheet that shows one of a standalone workbook's tables, with its source and its check."""

import itertools
import math
from collections.abc import Sequence
from typing import Any

import numpy as np
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.pagebreak import Break
from openpyxl.worksheet.protection import SheetProtection

from areometry.doors.registry import Explanation
from areometry.doors.units import Array

from ... import look
from ...lookups import Axis, Grid, Lookup, Tabulated, explanations
from . import styles
from .draft import Draft
from .fields import Value, spelt
from .formulas import sheet_prefix
from .grid import Canvas
from .readings import range_name
from .styles import Style, put_constant

_NOTES_WIDTH = 108  # characters
_HEADER_ROW = 4
_ENTRY = Style(look.NOTE_SIZE + 1, align="right", border="row")
_LINE = _ENTRY._replace(bold=True, colour=look.ACCENT, fill=look.HEADER_FILL)


def write_table(book: Draft, table: Tabulated, number: int) -> None:
    grid, lookup = table.grid, table.grid.lookup
    canvas, explained = Canvas(book, lookup.sheet), explanations(lookup)
    down, across = _headings(grid)
    labels = list(itertools.product(*grid.nodes[: len(down)]))
    shape, first = (len(labels), len(across)), _HEADER_ROW + 1
    is_wide = len(lookup.axes) > 1 and not lookup.axes[-1].names
    for column, heading in enumerate(down, 1):
        put_constant(canvas.cell(_HEADER_ROW, column, styles.HEADER), heading)
        canvas.widen(column, 27 if column == len(down) else 19)
    for column, value in enumerate(across, len(down) + 1):
        put_constant(canvas.cell(_HEADER_ROW, column, styles.HEADER._replace(align="right")), value)
        canvas.widen(column, max(11, len(format(np.nanmax(grid.entries), table.spelling)) + 4) if is_wide else 18)
    canvas.ws.row_dimensions[_HEADER_ROW].height = styles.HEADER.height(3)
    label_styles = [_LINE._replace(format=_aligned(nodes)) for nodes in grid.nodes]
    for row, (values, entries, remarks) in enumerate(
        zip(labels, grid.entries.reshape(shape).tolist(), explained.reshape(shape), strict=True), first
    ):
        for column, label in enumerate(values, 1):
            canvas.cell(row, column, label_styles[column - 1]).value = float(label)
        for column, (entry, remark) in enumerate(zip(entries, remarks, strict=True), len(down) + 1):
            if not math.isnan(entry):
                canvas.cell(row, column, _style(table, entry, remark.extrapolated)).value = entry
    _name_ranges(book, grid, number, len(down), shape)
    notes = _notes(book, table, [each for each in explained.flat if each])
    _finish(canvas, len(down), (first + shape[0] - 1, len(down) + shape[1]))
    _open_where_it_is_full(canvas, grid, notes, len(down))


def _with_unit(label: str, unit: str) -> str:
    return f"{label} ({unit})" if unit else label


def _headings(grid: Grid) -> tuple[list[str], list[Value]]:
    """Of the columns that say which row it is, and of those with entries."""
    lookup, last = grid.lookup, grid.lookup.axes[-1]
    labels = [_with_unit(axis.label, axis.unit) for axis in lookup.axes]
    if len(labels) == 1:
        return labels, [_with_unit(lookup.label, lookup.unit)]
    down = [_with_unit(lookup.label, lookup.unit)] if lookup.backwards else labels[:-1]
    nodes = grid.nodes[-1].tolist()
    if last.names:
        return down, [last.names[int(node)] for node in nodes]
    if last.temperature:
        return down, [f"{spelt(node)} °C\n{1.8 * node + 32:.5g} °F" for node in nodes]
    return [*down[:-1], f"{down[-1]}\nAcross: {labels[-1]}"], nodes


def _aligned(nodes: Array) -> str:
    """A number format that keeps the points of a column under each other."""
    decimals = max(len(spelt(float(node)).partition(".")[2]) for node in nodes)
    return f"0.0{'?' * (decimals - 1)}" if decimals else "0"


def _style(table: Tabulated, entry: float, is_extended: bool) -> Style:
    digits = int(table.spelling[1:-1])
    if table.spelling.endswith("g"):
        digits -= 1 + (math.floor(math.log10(abs(entry))) if entry else 0)
    shown = f"0.{'0' * (int(table.spelling[1:-1]) - 1)}E+00" if digits > 10 else f"0.{'0' * digits}".rstrip(".")
    return _ENTRY._replace(format=f'"["{shown}"]";"[-"{shown}"]"' if is_extended else shown)


def _name_ranges(book: Draft, grid: Grid, number: int, labels: int, shape: tuple[int, int]) -> None:
    """One that is read backwards includes the empty row below it."""
    sheet, lookup, first = sheet_prefix(grid.lookup.sheet), grid.lookup, _HEADER_ROW + 1
    left, right = get_column_letter(labels + 1), get_column_letter(labels + shape[1])
    book.name(range_name(number), f"{sheet}${left}${first}:${right}${first + shape[0] - 1 + lookup.backwards}")
    letter, last = get_column_letter(labels), first + grid.nodes[labels - 1].size - 1 + lookup.backwards
    book.name(range_name(number, labels - 1), f"{sheet}${letter}${first}:${letter}${last}")
    # MATCH gets a list of its own for the other axes: blocks repeat their values, and Calc is slow to search a row.
    for i, nodes in enumerate(grid.nodes):
        if i != labels - 1:
            book.hidden(range_name(number, i), [[f"{node:.14G}"] for node in nodes])
    if lookup.backwards:
        book.hidden(f"{range_name(number)}_rows", [[str(row + 1)] for row in range(shape[0] + 1)])


def _notes(book: Draft, table: Tabulated, explained: Sequence[Explanation]) -> list[str]:
    lookup = table.grid.lookup
    values = [(setting.label, book.value(setting)) for setting in book.made_for]
    made_for = " ".join(f"{label}: {spelt(value)}." for label, value in values if value is not None)
    sources = " ".join(f"{source.rstrip('.')}." for source in dict.fromkeys(each.source for each in explained))
    brackets = " Entries in brackets go beyond the source's measurements, and are less sure."
    check = (
        f"Checked against Areometry's add-in at {table.checked:,} points: the greatest deviation is "
        f"{_deviation(table)}, and {100 * table.lost:.1f} % of the add-in's range is left out. The source's own "
        "uncertainty comes on top."
    )
    return [
        f"{book.stamp} {made_for} {_how_to_read(lookup)}",
        f"Source: {sources}{brackets * any(each.extrapolated for each in explained)} {check}",
    ]


def _how_to_read(lookup: Lookup) -> str:
    def named(each: Axis | Lookup) -> str:
        is_in_both = isinstance(each, Axis) and each.temperature
        return _with_unit(each.label[0].lower() + each.label[1:], "" if is_in_both else each.unit)

    if len(lookup.axes) == 1 or lookup.axes[-1].names:
        return ""
    if lookup.backwards:
        return (
            f"Find the {named(lookup.axes[0])} in the column of its {named(lookup.axes[1])}, and read the "
            f"{lookup.label.lower()} on the left."
        )
    return f"The entries are the {named(lookup)}, with a column for each {named(lookup.axes[-1])}."


def _deviation(table: Tabulated) -> str:
    def figure(size: float) -> str:
        return np.format_float_positional(table.deviation * size, 2, fractional=False, trim="-")

    lookup = table.grid.lookup
    absolute, share, per_density = lookup.tolerance
    unit = "g/cm3" if per_density else lookup.unit
    if table.deviation < 1e-4:
        return "none"
    sizes = [f"{figure(100 * share)} % of the value"] * bool(share) + [f"{figure(absolute)} {unit}"] * bool(absolute)
    return " or ".join(size.strip() for size in sizes) + ", whichever is more" * (len(sizes) > 1)


def _open_where_it_is_full(canvas: Canvas, grid: Grid, notes: Sequence[str], labels: int) -> None:
    """The coldest entries are few. So the title and the notes stand twice, and the second starts a printed page."""
    ws: Any = canvas.ws
    is_filled = ~np.isnan(grid.entries.reshape(-1, grid.nodes[-1].size if grid.entries.ndim > 1 else 1))
    row, column = (int(np.argmax(counts > 0.8 * counts.max())) for counts in (is_filled.sum(1), is_filled.sum(0)))
    left, top = labels + 1 + column, _HEADER_ROW + 1 + row * bool(grid.lookup.axes[-1].names)
    if left > _title(canvas, grid.lookup.title, notes, labels + 1):
        _title(canvas, grid.lookup.title, notes, left)
        ws.col_breaks.append(Break(left - 1))
    else:
        left = labels + 1
    ws.sheet_view.pane.topLeftCell = f"{get_column_letter(left)}{top}"


def _title(canvas: Canvas, title: str, notes: Sequence[str], left: int) -> int:
    """With the notes, it fits a small screen and a printed page. Returns its last column."""
    right = max(column for column in canvas.widths if canvas.width(left, column) <= _NOTES_WIDTH)
    for row, (text, style) in enumerate([(title, styles.TITLE), *((note, styles.FOOT) for note in notes)], 1):
        put_constant(canvas.cell(row, left, style), text.strip())
        canvas.fit(row, left, right, text, style)
    return right


def _finish(canvas: Canvas, labels: int, last: tuple[int, int]) -> None:
    """A narrow table gets an empty column, for its notes. The headings repeat on each page."""
    ws: Any = canvas.ws
    columns = last[1]
    if (missing := _NOTES_WIDTH - canvas.width(labels + 1, columns)) > 20:
        columns += 1
        canvas.widen(columns, missing - 20)
    canvas.finish(columns, (last[0], columns), landscape=columns == last[1], one_page=False)
    ws.sheet_properties.pageSetUpPr.fitToPage = columns > last[1]
    ws.page_setup.scale, ws.sheet_format.defaultRowHeight, ws.sheet_format.customHeight = 70, 13, True
    ws.freeze_panes = f"{get_column_letter(labels + 1)}{_HEADER_ROW + 1}"
    ws.print_title_rows, ws.print_title_cols = f"{_HEADER_ROW}:{_HEADER_ROW}", f"A:{get_column_letter(labels)}"
    ws.protection = SheetProtection(sheet=True, formatColumns=False, formatRows=False)
