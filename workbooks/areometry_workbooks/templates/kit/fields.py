"""What a template declares: the cells that a user fills in, and the cells that calculate.

Formulas name other cells in braces, as ``formulas`` describes. So may a label, a unit or a note, which is then live.
"""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass
from datetime import date, time
from typing import Literal, TypeAlias

import numpy as np

from areometry.doors.text import Vocabulary
from areometry.doors.units import Quantity

Value: TypeAlias = float | str | date | time | None

CELSIUS = "°C"
FAHRENHEIT = "°F"


@dataclass(frozen=True)
class Field:
    key: str
    """Its name in formulas, in ``--set`` and in the header of a ``--data`` file."""
    label: str
    _: KW_ONLY
    unit: str = ""
    format: str = "General"
    formats: Sequence[tuple[str, str]] = ()
    """(condition, number format) pairs. The first that applies takes the place of ``format``."""
    kind: Literal["number", "text", "date"] = "number"
    temperature: bool = False
    """Shown in the unit of the Celsius/Fahrenheit switch. Formulas and example values are always in Celsius."""
    help: str = ""
    width: float = 0
    """The least width of its column, in characters."""
    ruled: bool = True
    """Whether a result has a line under it."""
    alert: str = ""
    """A condition under which the cell turns red."""
    good: str = ""
    """A condition under which the cell turns green."""
    hidden: bool = False
    """A table's column that only serves the others."""

    @property
    def shown_unit(self) -> str:
        return "{temp_unit}" if self.temperature else self.unit


@dataclass(frozen=True)
class Fixed(Field):
    """A column of constants that are not meant to be changed."""


@dataclass(frozen=True, kw_only=True)
class Input(Field):
    """A column to type in."""

    optional: bool = False
    """A blank does not blank the results that use it: they get "", so that a function takes its default."""
    choices: Sequence[str] = ()
    strict: bool = True
    """Whether only the choices may be typed."""
    vocabulary: Vocabulary | None = None
    """Other spellings of the choices, for ``--set``."""
    quantity: Quantity | None = None
    """Other units that ``--set`` and ``--data`` may give it in. ``unit`` must be the quantity's base."""
    limits: tuple[float, float] | None = None
    percent: bool = False
    """A strength: "30%", which a spreadsheet stores as 0.3, is caught."""
    aliases: Sequence[str] = ()
    """Other headers that it may have in a ``--data`` file."""
    unit_from: Sequence[str] = ()
    """Where ``unit`` names a result: the options that it follows. The first that has a value decides."""

    @property
    def unit_options(self) -> Sequence[str]:
        return self.unit_from or re.findall(r"^\{(\w+)\}$", self.unit)

    @property
    def is_number(self) -> bool:
        return self.kind == "number" and not self.choices


@dataclass(frozen=True, kw_only=True)
class Setting(Input):
    """One labelled cell to type in. Its key becomes a defined name."""

    default: Value = None
    example: Value = None
    """Stands in for the default in a workbook of example data, until the user types a measurement."""
    example_needs: Sequence[str] = ()
    """The keys of other settings. Typing in one of those ends this one's example too."""
    ends_example: bool = False
    """The example data make no sense with another value here, so ``--set`` clears them."""
    read: Callable[[str], Value] | None = None
    """Reads the text of ``--set`` where the usual rules do not fit. It raises InputError."""

    @property
    def in_example(self) -> Value:
        return self.default if self.example is None else self.example

    @property
    def gives_way(self) -> bool:
        """Whether it has an example that goes. One that says what the example's rows are in must stay."""
        return self.example is not None and not self.ends_example


@dataclass(frozen=True)
class Result(Field):
    """A formula: a column of a table, or one labelled cell whose key becomes a defined name."""

    formula: str = ""
    _: KW_ONLY
    array: bool = False
    """Enter it as an array formula, as arithmetic on whole columns needs."""
    main: bool = False
    """What the user came for, shown in bold."""
    explained_by: str = ""
    """The call for this one cell that says why it fails, where its own formula is a call for several."""


@dataclass(frozen=True)
class Array:
    """Neighbouring columns of a table that one array formula fills, top to bottom."""

    formula: str
    columns: Sequence[Result]


@dataclass(frozen=True)
class Why(Field):
    """A cell that says why there is no result: a missing input, a percent format, or AREO_EXPLAIN's reason."""

    key: str = "why"
    label: str = "Why there is no result"
    _: KW_ONLY
    kind: Literal["number", "text", "date"] = "text"
    width: float = 54
    checks: Sequence[tuple[str, str]] = ()
    """Further (condition, message) pairs, tried after the missing inputs and before the errors."""
    ignores: Sequence[str] = ()
    """The keys of a table's results that cannot fail."""
    percentages: Sequence[str] = ()
    """The keys of a table's inputs, besides its strengths, that must not be formatted as a percentage."""


TEMP_UNIT = Setting(
    "temp_unit",
    "Temperatures are in",
    default=CELSIUS,
    choices=(CELSIUS, FAHRENHEIT),
    vocabulary=Vocabulary("unit of temperature", {CELSIUS: ("Celsius", "centigrade"), FAHRENHEIT: ("Fahrenheit",)}),
    help="Says how the typed temperatures are read. It does not convert them.",
)
"""The Celsius/Fahrenheit switch, which a template with any ``temperature`` field must place."""


def spelt(value: Value) -> str:
    """A setting's value in a message."""
    if isinstance(value, float):
        return np.format_float_positional(value, 10, fractional=False, trim="-")
    return "blank" if value is None else str(value)


def in_switch_unit(field: Field, value: Value, settings: Mapping[str, Value]) -> Value:
    """``value`` as the field's cell shows it, if it is a temperature in Celsius."""
    if field.temperature and settings.get(TEMP_UNIT.key) == FAHRENHEIT and isinstance(value, float | int):
        return round(value * 1.8 + 32, 8)
    return value
