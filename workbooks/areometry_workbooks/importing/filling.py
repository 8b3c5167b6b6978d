"""Joining the options and the files into one filling."""

from collections import Counter
from collections.abc import Mapping, Sequence
from datetime import date, time
from pathlib import Path

from areometry.doors.text import quoted

from ..errors import UserError
from ..reading import DataFile, open_file, words
from ..templates.kit import TEMP_UNIT, Filling, Input, Setting, Template, Value, spelt
from ..templates.kit.fields import CELSIUS, in_switch_unit
from ..templates.kit.readings import CHANGED
from . import foreign, ours
from .liquid import settle_liquid
from .options import TEMP, Request, read_option, scale_setting, settable, split_options
from .parts import CARRIED, ForeignTable, OwnWorkbook, Report, Rows, Settled
from .readings import check_readings
from .scales import check_hidden_percent, settle_scales
from .temperatures import settle_temperatures

MAX_ROWS = 50_000
"""Each row becomes several formulas, and a spreadsheet program is slow long before this many."""
MAX_CARRIED = 100


def read_filling(template: Template, request: Request) -> tuple[Filling, Report]:
    """The values, and what the user should be told about them."""
    settings, report = Settled(typed=split_options(template, request.assignments)), Report()
    _check_request(template, request, settings)
    given = [setting for setting in template.options if setting.key in settings.typed]
    # Names come first, because some of them are the units of the numbers.
    for setting in given:
        if not setting.is_number:
            settings.take(setting.key, read_option(setting, settings.typed[setting.key]), "as set")
    # What a bare temperature means depends only on the command line, never on a file's header.
    typed_in = str(settings.values.get(TEMP_UNIT.key, CELSIUS))
    parts = _read_files(template, request, settings, report) if request.data else []
    defaults = {setting.key: setting.default for setting in template.options}
    for setting in given:
        if setting.is_number:
            unit = typed_in if setting.temperature else _unit(setting, defaults | settings.values)
            value = read_option(setting, settings.typed[setting.key], unit)
            settings.values[setting.key] = in_switch_unit(setting, value, settings.values)
    if parts:
        return _joined(template, parts, settings, report)._replace(standalone=request.standalone), report
    if changed := [s.key for s in given if _ends_example(s, settings.values[s.key]) and not request.blank]:
        report.notes.append(f"The example data do not fit this {changed[0]}, so they are left out.")
    return Filling(settings.values, [] if changed or request.blank else None, standalone=request.standalone), report


def _check_request(template: Template, request: Request, settings: Settled) -> None:
    if request.standalone and template.made_for is None:
        raise UserError(f"{template.name} has no --standalone edition: no table can stand in for what it calculates.")
    if request.data and not template.columns:
        raise UserError(f"{template.name} takes no --data. Make it without, and type into the workbook.")
    one_temp = TEMP.key in settings.typed and TEMP in settable(template)
    needing = {
        "--column": request.columns,
        "--sheet": request.sheets,
        "--dates": request.dates,
        "--set temp=": one_temp,
    }
    if not request.data and (flag := next((flag for flag, is_given in needing.items() if is_given), None)):
        raise UserError(f"{flag} is about a file, so it needs --data.")


def _read_files(
    template: Template, request: Request, settings: Settled, report: Report
) -> list[OwnWorkbook | ForeignTable]:
    """The files' contents in their order, in the units that ``settings`` has by then."""
    files = [open_file(path) for path in request.data]
    _check_sheets(files, request.sheets)
    origins = [ours.made_from(file, template) for file in files]
    own = {
        i: ours.read_back(file, origin.version, template, report)
        for i, (file, origin) in enumerate(zip(files, origins, strict=True))
        if origin and origin.template == template.name
    }
    if not request.standalone and (was := next((files[i].name for i in own if files[i].named(CHANGED)), None)):
        report.notes.append(f"{was} is standalone, but the new workbook needs the add-in. Else add --standalone.")
    ours.adopt(list(own.values()), template, settings, report, has_more_data=len(files) > 1)
    columns = foreign.wanted_columns(template, request, settings)
    parts: list[OwnWorkbook | ForeignTable] = []
    for i, (file, origin) in enumerate(zip(files, origins, strict=True)):
        sheets = [s.sheet for s in file.sources if s.sheet.casefold() in map(str.casefold, request.sheets)]
        if i in own:
            parts.append(own[i])
            sheets = _added_sheets(own[i], sheets, report)
        if sheets or i not in own:
            tables = foreign.read_foreign(file, template, columns, sheets, report, is_ours=bool(origin))
            _note_origin(file, origin.template if origin and i not in own else "", tables, report)
            for table in tables if len(files) - len(own) > 1 else ():
                foreign.label(table, "File", Path(file.name).name)
            parts += tables
    tables = [part for part in parts if isinstance(part, ForeignTable)]
    foreign.check_chosen(columns, tables)
    _settle(template, tables, settings, report)
    for table in tables:
        prefix = f"{table.name}: " if len(parts) > 1 else ""
        report.notes += [prefix + note for note in table.found.notes]
        fields = {field.key: field for field in template.columns}
        report.problems += [prefix + problem for problem in foreign.check_rows(table, fields)]
    return parts


def _added_sheets(workbook: OwnWorkbook, asked: Sequence[str], report: Report) -> list[str]:
    """Of the sheets that a user added to our workbook, those to be read."""
    if unread := [quoted(sheet) for sheet in workbook.added_sheets if sheet not in asked]:
        report.warnings.append(
            f"Your own sheets stay in {workbook.name}: {', '.join(unread)}. --sheet adds one's rows."
        )
    return [sheet for sheet in workbook.added_sheets if sheet in asked]


def _note_origin(file: DataFile, other_template: str, tables: Sequence[ForeignTable], report: Report) -> None:
    """Rows that come from one of our workbooks, but without its settings."""
    for table in tables:
        if other_template:
            table.liquid = ours.liquid_of(file)
            report.warnings.append(f"{file.name} was made from {other_template}: only its rows and liquid were taken.")
        elif any(map(ours.is_stamp, table.context)):
            report.warnings.append(
                f"{table.name} is a copy of one of our sheets, without its settings and corrections. "
                "To keep those, give --data the whole workbook."
            )


def _check_sheets(files: Sequence[DataFile], sheets: Sequence[str]) -> None:
    known = [source.sheet for file in files for source in file.sources if source.sheet]
    for sheet in sheets:
        if sheet.casefold() not in map(str.casefold, known):
            listed = f"The sheets are {', '.join(map(quoted, known))}." if known else "A text file has no sheets."
            raise UserError(f"--sheet: there is no sheet {quoted(sheet)}. {listed}")


def _settle(template: Template, tables: Sequence[ForeignTable], settings: Settled, report: Report) -> None:
    settle_scales(template, tables, settings, report)
    for table in tables:
        for field in template.columns:
            if field.percent and not scale_setting(field, template) and field.key in table.found.headers:
                check_hidden_percent(table, field, some=True)
    ferments = settle_liquid(template, tables, settings, report)
    settle_temperatures(template, tables, settings, report, ferments=ferments)
    check_readings(template, tables, settings, report)


def _joined(
    template: Template, parts: Sequence[OwnWorkbook | ForeignTable], settings: Settled, report: Report
) -> Filling:
    main = template.inputs().data_table
    for table in parts:
        if isinstance(table, ForeignTable):
            _fill_from_options(table, template, settings, report)
    pieces = [part.rows if isinstance(part, ForeignTable) else part.tables[main] for part in parts]
    _note_repeats(pieces, template, report)
    tables = ours.other_tables([part for part in parts if isinstance(part, OwnWorkbook)], main)
    tables[main] = [row for rows in pieces for row in rows]
    if (count := len(tables[main])) > MAX_ROWS:
        raise UserError(f"--data has {count:,} rows, and a template takes at most {MAX_ROWS:,}. Split it.")
    carried = {name: columns for name, rows in tables.items() if (columns := _carried(rows, report))}
    rows = tables.pop(main)
    return Filling(settings.values, rows, tables, carried, list(dict.fromkeys(report.warnings)))


def _fill_from_options(table: ForeignTable, template: Template, settings: Settled, report: Report) -> None:
    """A column that a file lacks is filled with the option of the same name."""
    for option in template.options:
        if any(column.key == option.key for column in template.columns) and option.key not in table.found.headers:
            value = settings.values.get(option.key, option.default)
            for row in table.rows:
                row[option.key] = value
            if value is not None:
                reason = "as set" if option.key in settings.typed else settings.reasons.get(option.key, "the default")
                report.assumptions.append(f"{option.key.capitalize()} in {table.name}: {spelt(value)}, {reason}.")


def _note_repeats(pieces: Sequence[Rows], template: Template, report: Report) -> None:
    """Exports often overlap. Two readings can also be the same, so both stay."""
    if len(pieces) < 2:
        return
    keys = [column.key for column in template.columns]
    seen = Counter(values for rows in pieces for values in {tuple(map(row.get, keys)) for row in rows})
    if repeats := sum(count - 1 for count in seen.values()):
        report.notes.append(f"Rows that are the same as one in an earlier file or sheet: {repeats:,}. All were kept.")


def _carried(rows: Rows, report: Report) -> list[Input]:
    """Declare the columns that are carried along, and give the rows their keys. Headers that are alike share one."""
    headers = list(dict.fromkeys(key for row in rows for key in row if key.startswith(CARRIED)))
    shared: dict[str, list[str]] = {}
    for header in headers:
        alike = shared.setdefault(words.key(header), [])
        if any(other in row and header in row for other in alike for row in rows):
            alike = shared.setdefault(header, [])
        alike.append(header)
    columns = []
    for number, alike in enumerate(shared.values(), 1):
        key = f"carried_{number}"
        for row in rows:
            values = [row.pop(header) for header in alike if header in row]
            row[key] = values[0] if values else None
        columns.append(_declared(key, alike[0].removeprefix(CARRIED), [row[key] for row in rows]))
    if len(columns) > MAX_CARRIED:
        first = quoted(columns[MAX_CARRIED].label)
        report.warnings.append(f"At most {MAX_CARRIED} columns are carried along. Those from {first} on were left out.")
    if columns:
        report.notes.append(f"Carried along: {', '.join(quoted(column.label) for column in columns[:MAX_CARRIED])}.")
    return columns[:MAX_CARRIED]


def _declared(key: str, label: str, values: Sequence[Value]) -> Input:
    filled = [value for value in values if value is not None]
    if filled and all(isinstance(value, date) for value in filled):
        return Input(key, label, kind="date", optional=True)
    if filled and all(isinstance(value, time) for value in filled):
        return Input(key, label, format="hh:mm:ss", optional=True)
    is_numeric = 2 * sum(isinstance(value, float) for value in filled) > len(filled)
    return Input(key, label, kind="number" if is_numeric else "text", optional=True)


def _unit(setting: Setting, values: Mapping[str, Value]) -> str:
    """The setting's unit, as far as the command line tells it."""
    fixed = "" if "{" in setting.unit else setting.unit
    return next((str(values[key]) for key in setting.unit_options if values.get(key)), fixed)


def _ends_example(setting: Setting, value: Value) -> bool:
    return setting.ends_example and value != (setting.default if setting.example is None else setting.example)
