"""What is left of a workbook's example must not pass for its user's own."""

from collections.abc import Mapping, Sequence
from datetime import date

from ...templates.kit import TEMP_UNIT, Field, Template, Value, spelt
from ..parts import OwnWorkbook, Report, Settled
from ..temperatures import converted, letter

CORRECTIONS = ("certificate", "marks")
"""The tables that describe one hydrometer, and so act on the rows of another table."""


def disarm(
    workbook: OwnWorkbook, template: Template, settings: Settled, report: Report, *, has_more_data: bool
) -> None:
    """Leave out an invented certificate, and name whatever else of the example stands beside the user's data."""
    inputs = template.inputs()
    main, unit = inputs.data_table, letter(workbook.settings.get(TEMP_UNIT.key))
    left = {
        name: sum(
            any(_is(row, example, inputs.tables[name], unit) for example in workbook.example_tables[name])
            for row in rows
        )
        for name, rows in workbook.tables.items()
    }
    is_example = 0 < left[main] == len(workbook.tables[main])
    if is_example and not has_more_data:
        report.warnings.append("These rows are the example's, not measurements of yours.")
        return
    if left[main]:
        report.warnings.append(f"{left[main]} of the rows of {workbook.name} are still the example's. Clear them.")
    for name in CORRECTIONS:
        if name == main or not left.get(name):
            continue
        if left[name] == len(workbook.tables[name]) == len(workbook.example_tables[name]):
            workbook.tables[name] = []
            report.warnings.append(
                f"{workbook.name} still had the example's invented {name}, which would change your results. "
                "It is left out."
            )
        else:
            report.warnings.append(
                f"{left[name]} of the rows of the {name} are the example's, and invented. Check them."
            )
    kept = [
        option
        for option in template.options
        if (example := workbook.example_settings.get(option.key)) is not None
        and not option.choices
        and option.key not in settings.typed
        and _is(workbook.settings, {option.key: example}, [option], unit)
    ]
    listed = ", ".join(f"{option.key} {spelt(workbook.settings[option.key])}" for option in kept)
    if kept and is_example:
        for option in kept:
            del workbook.settings[option.key]
        report.warnings.append(f"The example's invented settings are left out: {listed}.")
    elif kept and (any(left.values()) or (workbook.version == 1 and len(kept) > 1)):
        # One value alone may well be the user's too. After format 1, the example's go by themselves with its rows.
        report.warnings.append(f"These settings still have the example's values: {listed}. Check that they are yours.")


def _is(values: Mapping[str, Value], example: Mapping[str, Value], fields: Sequence[Field], unit: str) -> bool:
    """Whether the values are the example's. A date or a note may have been added."""
    for field in fields:
        expected = example.get(field.key)
        if expected is None or isinstance(expected, date) or field.key == "notes":
            continue
        value = converted(values.get(field.key), unit, "C") if field.temperature else values.get(field.key)
        if isinstance(value, float) and isinstance(expected, float | int):
            if abs(value - expected) > 1e-7 * abs(expected):
                return False
        elif value != expected:
            return False
    return True
