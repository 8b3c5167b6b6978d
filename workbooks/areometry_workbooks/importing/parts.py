"""What the steps of an import hand to each other."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field

from areometry.doors.text import quoted

from ..reading import Extract
from ..templates.kit import Value

CARRIED = "+"
"""In a row, the key of a column that is carried along is this and its header."""

Rows = list[dict[str, Value]]


@dataclass
class Report:
    """What the user is told."""

    assumptions: list[str] = field(default_factory=list)
    """Which liquid, scale and unit were taken, and why."""
    warnings: list[str] = field(default_factory=list)
    """What may make the results wrong. The workbook shows these too."""
    notes: list[str] = field(default_factory=list)
    problems: list[str] = field(default_factory=list)
    """What is wrong with single rows."""


@dataclass
class OwnWorkbook:
    """All that was typed into one of our workbooks."""

    name: str
    version: int
    settings: dict[str, Value]
    tables: dict[str, Rows]
    example_settings: Mapping[str, Value]
    """Each setting of its format, with the value that it has only in the example."""
    example_tables: Mapping[str, Rows]
    """Temperatures in these two are in Celsius."""
    added_sheets: list[str]


@dataclass
class ForeignTable:
    """A table from any other file."""

    name: str
    """What messages call it."""
    found: Extract
    rows: Rows
    context: list[str]
    """The text that goes with it: the name of its file and sheet, its titles, footnotes and headers."""
    elsewhere: list[str]
    """The text of the file's other sheets."""
    hides_formats: bool = False
    liquid: str = ""
    """That of its settings, if it is a workbook of another of our templates."""

    def numbers(self, key: str) -> list[float]:
        return [value for row in self.rows if isinstance(value := row.get(key), float)]

    def convert(self, key: str, function: Callable[[float], float | None]) -> None:
        for row in self.rows:
            if isinstance(value := row.get(key), float):
                row[key] = function(value)

    def column(self, key: str) -> str:
        """How a sentence names a column."""
        return f"column {quoted(self.found.headers[key])} of {self.name}"


@dataclass
class Settled:
    """The workbook's settings as far as they are known, and where each came from."""

    values: dict[str, Value] = field(default_factory=dict)
    reasons: dict[str, str] = field(default_factory=dict)
    typed: dict[str, str] = field(default_factory=dict)
    """The text of each ``--set``."""

    def take(self, key: str, value: Value, reason: str) -> None:
        self.values[key], self.reasons[key] = value, reason


def carried_key(header: str, taken: Iterable[str]) -> str:
    """A key for a carried column that is not yet ``taken``."""
    used, key, count = set(taken), CARRIED + header, 1
    while key in used:
        count += 1
        key = f"{CARRIED}{header} ({count})"
    return key
