"""The settings and the other tables of one or more of our workbooks, as those of one."""

from collections.abc import Sequence

from ...errors import UserError
from ...templates.kit import TEMP_UNIT, Setting, Template, Value, spelt
from ...templates.kit.fields import CELSIUS, FAHRENHEIT
from ..liquid import KEYS
from ..options import scale_setting
from ..parts import OwnWorkbook, Report, Rows, Settled
from ..temperatures import convert_all, converted, letter
from .examples import CORRECTIONS, disarm

_NO_RESULT_CHANGES = ("low", "high", "at_temp", "at_pressure")
"""Settings in which two workbooks may differ, though their rows are joined."""


def adopt(
    workbooks: Sequence[OwnWorkbook], template: Template, settings: Settled, report: Report, *, has_more_data: bool
) -> None:
    """Let the workbooks' settings be the new one's, unless ``--set`` gave another value."""
    inputs = template.inputs()
    for workbook in workbooks:
        _check_lost(workbook, template, settings, report)
        disarm(workbook, template, settings, report, has_more_data=has_more_data)
        _to_one_switch(workbook, template, settings, report)
        _check_units(workbook, template, settings)
        for key, value in workbook.settings.items():
            setting = inputs.settings[key]
            if key == TEMP_UNIT.key:
                continue
            if key in settings.typed:
                _note_replaced(workbook, setting, settings, report, is_joined=has_more_data)
            elif key not in settings.values or (settings.values[key] is None and _is_harmless(setting)):
                settings.take(key, value, f"as in {workbook.name}")
            elif not _same(setting, settings.values[key], value):
                differ = f"{key} is {spelt(settings.values[key])}, {settings.reasons[key]}, but "
                differ += f"{spelt(value)} in {workbook.name}"
                if not _is_harmless(setting) and setting in template.options:
                    raise UserError(
                        f"The setting {differ}. Keep the two apart, or say which holds for all rows: --set {key}=."
                    )
                if value is not None:
                    report.notes.append(f"The setting {differ}. The first was kept.")


def _check_lost(workbook: OwnWorkbook, template: Template, settings: Settled, report: Report) -> None:
    """A setting whose cell was deleted must not fall back to its default in silence."""
    known = {*workbook.settings, *settings.typed}
    lost = [key for key in template.inputs().settings if key in workbook.example_settings and key not in known]
    if needed := [option.key for option in template.options if option.key in lost and option.default is not None]:
        options = " ".join(f"--set {key}=..." for key in needed)
        raise UserError(f"{workbook.name} is one of our workbooks, but has lost some settings. Give them: {options}")
    if lost:
        report.warnings.append(f"{workbook.name} has lost the cells of {', '.join(lost)}. Check those settings.")


def _is_harmless(setting: Setting) -> bool:
    return setting.key in _NO_RESULT_CHANGES or setting.kind != "number"


def _same(setting: Setting, one: Value, other: Value) -> bool:
    if isinstance(one, str) and isinstance(other, str) and setting.vocabulary:
        return (setting.vocabulary.find(one) or one) == (setting.vocabulary.find(other) or other)
    return spelt(one).casefold() == spelt(other).casefold()


def _to_one_switch(workbook: OwnWorkbook, template: Template, settings: Settled, report: Report) -> None:
    if TEMP_UNIT.key not in workbook.settings:
        return
    unit = letter(workbook.settings[TEMP_UNIT.key])
    if TEMP_UNIT.key not in settings.values:
        settings.take(TEMP_UNIT.key, FAHRENHEIT if unit == "F" else CELSIUS, f"as in {workbook.name}")
    if (to := letter(settings.values[TEMP_UNIT.key])) == unit:
        return
    inputs = template.inputs()
    for key, value in workbook.settings.items():
        workbook.settings[key] = converted(value, unit, to) if inputs.settings[key].temperature else value
    for name, rows in workbook.tables.items():
        convert_all(rows, inputs.tables[name], unit, to)
    report.notes.append(
        f"The temperatures of {workbook.name} were converted from °{unit} to °{to}. If they were °{to} all along, "
        f'change its own setting "{TEMP_UNIT.label}" instead.'
    )


def _check_units(workbook: OwnWorkbook, template: Template, settings: Settled) -> None:
    """Another scale would not convert the rows, but give their numbers another meaning."""
    for field in template.columns if workbook.tables[template.inputs().data_table] else ():
        setting = scale_setting(field, template)
        own = next((workbook.settings[key] for key in field.unit_options if workbook.settings.get(key)), None)
        new = next((settings.values[key] for key in field.unit_options if settings.values.get(key)), None)
        if setting and own and new and not _same(setting, own, new):
            key = next(key for key in field.unit_options if settings.values.get(key))
            if key == setting.key or not workbook.settings.get(setting.key):
                raise UserError(
                    f"The rows of {workbook.name} are in {own}, but {key} is {new}, {settings.reasons[key]}. A "
                    f"workbook has one {key}, so give each its own. If {own} is wrong, change it in that workbook."
                )


def _note_replaced(
    workbook: OwnWorkbook, setting: Setting, settings: Settled, report: Report, *, is_joined: bool
) -> None:
    old, key = workbook.settings[setting.key], setting.key
    if old is not None and not _same(setting, old, settings.values.get(key, settings.typed[key])):
        lines = report.warnings if is_joined and key in KEYS else report.notes
        lines.append(
            f"{workbook.name} had {key} {spelt(old)}, but its rows now have {settings.typed[key] or 'none'}, as set."
        )


def other_tables(workbooks: Sequence[OwnWorkbook], main: str) -> dict[str, Rows]:
    """Every table but the one of ``--data``. A row that an earlier workbook has is not repeated."""
    tables: dict[str, Rows] = {}
    for workbook in workbooks:
        for name, rows in workbook.tables.items():
            if name == main:
                continue
            earlier = tables.setdefault(name, rows)
            if name in CORRECTIONS and earlier != rows:
                raise UserError(
                    f"{workbooks[0].name} and {workbook.name} do not have the same {name}, so their rows cannot share "
                    "a workbook. If they are of one hydrometer, make the two tables the same."
                )
            tables[name] = earlier + [row for row in rows if row not in earlier]
    return tables
