"""What a template's ``build`` is handed: a draft to which it adds sheets."""

from collections.abc import Sequence

from openpyxl import Workbook

from ...lookups import MOST_LOST
from .draft import Draft, Filling
from .examples import HOLDS, UNTOUCHED, equals
from .fields import Field, Setting, spelt
from .form import Form
from .formulas import first_that_applies, literal
from .lookup_sheet import write_table
from .readings import CHANGED
from .styles import BODY, TALLEST_ROW, WARNING, put_constant

WARNINGS = "import_warnings"
"""The name of the cell that holds a filling's warnings, one to a line."""

_TEXT_WIDTH = 88  # as wide as a page. Calc cuts off a single column that is wider, and does not shrink it


class Book(Draft):
    def __init__(self, stamp: str, filling: Filling, made_for: Sequence[Setting] = ()) -> None:
        super().__init__(stamp, filling, made_for)
        self._forms: list[Form] = []

    def sheet(
        self, name: str, title: str, subtitle: str = "", *, landscape: bool = False, hidden: bool = False
    ) -> Form:
        form = Form(self, name, title, subtitle, landscape)
        form.grid.ws.sheet_state = "hidden" if hidden else "visible"
        self._forms.append(form)
        return form

    def finish(self) -> Workbook:
        if self.filling.warnings:
            self._show_warnings()
        self._gather_notes()
        if self.is_example and self.inputs.data_table:
            self._watch_the_example()
        if self.standalone:
            self._watch_what_it_was_made_for()
            self._write_tables()
        else:
            self._keep_unchecked_results_aside()
        for step in self.later:
            step()
        for form in self._forms:
            form.finish()
        for ws in self.workbook.worksheets:
            if ws.sheet_state == "hidden":
                self.workbook.move_sheet(ws, len(self.workbook.worksheets))
        self.workbook.active = self.front or 0
        return self.workbook

    def _show_warnings(self) -> None:
        pointer = f'IF({WARNINGS}="","","Reading your data raised warnings: see the sheet Warnings. ")'
        for form in self._forms:
            form.notices.append(pointer)
        form = self.sheet("Warnings", "Warnings", "From reading your data. Clear the cell once you have checked them.")
        grid, row, text = form.grid, form.row, "\n".join(self.filling.warnings)
        grid.widen(1, _TEXT_WIDTH)
        put_constant(grid.cell(row, 1, WARNING), text)
        grid.ws.row_dimensions[row].height = min(WARNING.height(WARNING.lines(text, _TEXT_WIDTH)), TALLEST_ROW)
        self.name(WARNINGS, f"Warnings!$A${row}")
        form.skip()

    def _gather_notes(self) -> None:
        """Nobody would find a foot under hundreds of empty rows, so those of such sheets get a sheet of their own."""
        if long := [form for form in self._forms if form.long_table and form.foot_lines]:
            notes = self.sheet("Notes", "Notes and sources")
            notes.grid.widen(1, _TEXT_WIDTH)
            for form in long:
                notes.heading(f"The sheet {form.grid.ws.title}")
                for line in form.foot_lines:
                    notes.note(line, BODY)
                form.foot_lines.clear()

    def _watch_the_example(self) -> None:
        settings = [(each, self.shown(each, each.in_example)) for each in self.inputs.settings.values()]
        self.define(Field(HOLDS, ""), self.aside(self.example.holds(settings)))
        self.define(Field(UNTOUCHED, ""), self.aside(self.example.untouched(settings)))

    def _write_tables(self) -> None:
        for number, table in enumerate(self.readings.tables, 1):
            write_table(self, table, number)
            if table.lost > MOST_LOST:
                sheet = table.grid.lookup.sheet
                notice = f'The sheet "{sheet}" leaves out {100 * table.lost:.0f} % of what the add-in answers. '
                self._forms[0].notices.append(literal(notice))

    def _watch_what_it_was_made_for(self) -> None:
        """Not every program protects a sheet, and anyone can unprotect one. No table is read while a setting is off."""
        cases = []
        for setting in self.made_for:
            value = self.value(setting)
            remedy = "Clear it" if value is None else f"Type {spelt(value)} again"
            message = f'The setting "{setting.label}" is not what the tables were made for. {remedy}. '
            cases.append((f"NOT(IFERROR({equals(setting.key, value)},FALSE))", message))
        self.define(Field(CHANGED, ""), self.aside(f"={first_that_applies(*cases)}"))

    def _keep_unchecked_results_aside(self) -> None:
        """Each single result that is checked for percent formats is calculated on the hidden sheet."""
        for key, place in self.cells.items():
            if self.scope.percent_inputs(place.field):
                self.cells[key] = place._replace(reference=self.aside(""), shown=key)
