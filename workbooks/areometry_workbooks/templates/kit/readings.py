"""The formulas with which a standalone workbook reads between the lines of its tables.

A hidden step finds where each argument lies along its axis, and the result's own cell reads the entries around that
place. A step gives a number, or text that says why there is none, or "" while its argument is missing. They need no
array formula, and only functions that Excel 2010, Calc and Google Sheets all have. ``lookups.Grid`` does the same in
Python, for the table's own check.
"""

import itertools
import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ...lookups import Axis, Grid, Lookup, Tabulated, tabulate
from .fields import Result
from .formulas import IN_FAHRENHEIT, awaited, joined, keys_in, literal

CHANGED = "changed_setting"
"""The name of a hidden cell. It is "" while the settings are those that the tables were made for."""
STEP = "Table step"
"""How the header of each hidden column starts that only a standalone workbook has."""

_SLACK = 1e-10  # so that 32 °F, or a sum that is meant to lie on one of a table's lines, does


class _Argument(NamedTuple):
    value: str
    is_known: str
    """The condition under which there is a value."""


class _Reading(NamedTuple):
    steps: Sequence[str]
    """The cells that must be numbers."""
    value: str
    is_missing: str
    """The condition that an entry which it needs is missing, or "" in a table that lacks none."""
    gap: str
    """What that means."""

    @property
    def formula(self) -> str:
        value = f"IF({self.is_missing},#NUM!,{self.value})" if self.is_missing else self.value
        return f'IF({self._is_placed},{value},IF({self._said}="",#VALUE!,#NUM!))'

    def reasons(self) -> Iterator[tuple[str, str]]:
        yield f'{self._said}<>""', self._said
        if self.is_missing:
            yield f"IF({self._is_placed},{self.is_missing},FALSE)", self.gap

    @property
    def _is_placed(self) -> str:
        return joined("AND", [f"ISNUMBER({step})" for step in self.steps])

    @property
    def _said(self) -> str:
        return "&".join(f"T({step})" for step in self.steps)


def range_name(number: int, axis: int | None = None) -> str:
    """Of a table's entries, or of the lines of one of its axes."""
    return f"table_{number}" if axis is None else f"table_{number}_axis_{axis + 1}"


class Readings:
    def __init__(self) -> None:
        self.tables: list[Tabulated] = []
        self._steps: dict[str, Result] = {}
        """By formula, so that a step that two readings share is taken once. Each comes after those that it needs."""
        self._readings: dict[str, _Reading] = {}
        """By formula."""

    def read(self, lookup: Lookup, *arguments: str, when: str = "") -> str:
        """A formula for the table's entry. It takes a formula for each axis, or a name for an axis of names.

        ``when`` is the condition under which the formula is used, so that it costs no time and gives no reason else.
        """
        if not any(table.grid.lookup is lookup for table in self.tables):
            self.tables.append(tabulate(lookup))
        number, grid = next((i, t.grid) for i, t in enumerate(self.tables, 1) if t.grid.lookup is lookup)
        given = [_argument(text, when) for text in arguments]
        reading = (self._backwards if lookup.backwards else self._forwards)(grid, number, given)
        self._readings[reading.formula] = reading
        return "".join(f"{{{key}:wait}}" for key in awaited("".join(arguments))) + reading.formula

    def steps_in(self, *formulas: str) -> list[Result]:
        """All that the formulas need, in order."""
        needed = {key for formula in formulas for key in keys_in(formula)}
        for step in reversed(self._steps.values()):
            needed.update(keys_in(step.formula) if step.key in needed else ())
        return [step for step in self._steps.values() if step.key in needed]

    def reasons_in(self, formula: str) -> list[tuple[str, str]]:
        """A condition and a message, both formulas, for each way in which the readings in ``formula`` can fail."""
        whole = formula + "".join(step.formula for step in self.steps_in(formula))
        readings = (reading for text, reading in self._readings.items() if text in whole)
        return list(dict.fromkeys(case for reading in readings for case in reading.reasons()))

    def _step(self, formula: str) -> str:
        number = len(self._steps) + 1
        step = self._steps.setdefault(formula, Result(f"step_{number}", f"{STEP} {number}", formula, hidden=True))
        return f"{{{step.key}:raw}}"

    def _worked_out(self, argument: _Argument) -> _Argument:
        """In a step of its own."""
        cell = self._step(_if_known(argument, f"ROUND({argument.value},10)"))
        return _Argument(cell, f"ISNUMBER({cell})")

    def _position(self, grid: Grid, number: int, i: int, argument: _Argument) -> str:
        """Counted from 1, with a fraction between two lines."""
        axis, nodes, lines = grid.lookup.axes[i], grid.nodes[i], range_name(number, i)
        if axis.names:
            return str(nodes.tolist().index(axis.names.index(argument.value)) + 1)
        if re.search(r"\w\(", argument.value):  # it calls a function, and is too long to repeat
            argument = self._worked_out(argument)
        value = argument.value
        position = line = f"MATCH({value}+{2 * _SLACK:G},{lines},1)"
        if axis.is_continuous:
            share = f"({value}-INDEX({lines},{line}))/(INDEX({lines},{line}+1)-INDEX({lines},{line}))"
            position = f"IF({value}>{nodes[-1] - 3 * _SLACK:.14G},{nodes.size},{line}+MAX(0,ROUND({share},9)))"
        return self._step(_if_known(argument, _if_within(value, axis, nodes[0], nodes[-1], grid.lookup, position)))

    def _forwards(self, grid: Grid, number: int, arguments: Sequence[_Argument]) -> _Reading:
        lookup = grid.lookup
        positions = [self._position(grid, number, i, argument) for i, argument in enumerate(arguments)]
        sides = [_sides(p) if axis.is_continuous else (p,) for axis, p in zip(lookup.axes, positions, strict=True)]

        def entry(*lines: str) -> str:
            if len(lines) == 3:  # blocks of rows, one under the other
                lines = f"({lines[0]}-1)*{grid.nodes[1].size}+{lines[1]}", lines[2]
            return f"INDEX({range_name(number)},{','.join(lines)})"

        def between(*lines: str) -> str:
            if len(lines) == len(sides):
                return f"LN({entry(*lines)})" if lookup.logarithmic else entry(*lines)
            return _mixed(positions[len(lines)], *(between(*lines, line) for line in sides[len(lines)]))

        corners = [entry(*lines) for lines in itertools.product(*sides)]
        value = f"EXP({between()})" if lookup.logarithmic else between()
        if lookup.by_steps:
            below, across, down = corners = corners[:3]
            steps = [f"{_share(p)}*({to}-{below})" for p, to in zip(positions, (down, across), strict=True)]
            value = f"ROUND(ROUND({below}+{'+'.join(steps)},9),1)"
        is_missing = _lacks_one_of(corners) if np.isnan(grid.entries).any() else ""
        return _Reading([each for each in positions if not each.isdigit()], value, is_missing, _gap(lookup))

    def _backwards(self, grid: Grid, number: int, arguments: Sequence[_Argument]) -> _Reading:
        """The range of the entries has an empty row at its end, and that of the results too. ``_rows`` counts both."""
        lookup, table, results = grid.lookup, range_name(number), range_name(number, 0)
        first, across = self._worked_out(arguments[0]), self._position(grid, number, 1, arguments[1])
        value, ends = first.value, (np.nanmin(grid.entries), np.nanmax(grid.entries))

        def both(row: str) -> list[str]:
            return [f"INDEX({table},{row},{column})" for column in _sides(across)]

        is_reached = f"({_mixed(across, *both('0'))}{'<=' if grid.rises else '>='}{value})"
        is_filled = "*".join(f'({column}<>"")' for column in both("0"))
        last = f"SUMPRODUCT(MAX({is_filled}*{is_reached}*{table}_rows))"
        row = self._step(_if_number(across, _if_known(first, _if_within(value, lookup.axes[0], *ends, lookup, last))))
        here = self._step(_if_number(row, f"IF({row}<1,{_gap(lookup)},{_mixed(across, *both(row))})"))
        result, following = f"INDEX({results},{row})", both(f"{row}+1")
        onward = f"(INDEX({results},{row}+1)-{result})*({value}-{here})/({_mixed(across, *following)}-{here})"
        is_missing = f"AND({value}<>{here},{_lacks_one_of(following)})"
        read = f"IF({value}={here},{result},{result}+{onward})"
        return _Reading([here], read, is_missing, _gap(lookup, lookup.past_its_end))


def _argument(formula: str, when: str) -> _Argument:
    formula = re.sub(r"\{\w+:wait\}", "", formula)
    typed = [f"ISNUMBER({{{key}:raw}})" for key in awaited(formula)]
    conditions = [f'{{{CHANGED}:raw}}=""', *typed, *filter(None, [when])]
    return _Argument(re.sub(r"\{(\w+)\}", r"{\1:number}", formula), joined("AND", conditions))


def _sides(position: str) -> tuple[str, ...]:
    """The lines before and after a position. On a line both are that one, so its neighbour may be missing."""
    return f"INT({position})", f"ROUNDUP({position},0)"


def _share(position: str) -> str:
    return f"({position}-INT({position}))"


def _mixed(position: str, before: str, after: str = "") -> str:
    return f"((1-{_share(position)})*{before}+{_share(position)}*{after})" if after else before


def _lacks_one_of(entries: Sequence[str]) -> str:
    return f"COUNT({','.join(entries)})<{len(entries)}"


def _if_known(argument: _Argument, formula: str) -> str:
    return f'IF({argument.is_known},IFERROR({formula},""),"")'


def _if_number(step: str, formula: str) -> str:
    """Otherwise it passes on what the step says."""
    return f"IF(ISNUMBER({step}),{formula},{step})"


def _if_within(value: str, axis: Axis, low: float, high: float, lookup: Lookup, formula: str) -> str:
    def outside(low: float, high: float, unit: str) -> str:
        span = f"{low:.5g} to {high:.5g} {unit}".rstrip()
        return literal(f'{axis.label} is outside {span}, the range of the sheet "{lookup.sheet}". ')

    reason = outside(low, high, axis.unit)
    if axis.temperature:
        reason = f"IF({{{IN_FAHRENHEIT}:raw}},{outside(1.8 * low + 32, 1.8 * high + 32, '°F')},{reason})"
        reason += f"&{literal('Is the workbook set to the right one of °C and °F? ')}"
    return f"IF(OR({value}<{low - _SLACK:.14G},{value}>{high + _SLACK:.14G}),{reason},{formula})"


def _gap(lookup: Lookup, more: str = "") -> str:
    return literal(f'The sheet "{lookup.sheet}" has no entry for this. {lookup.gap} {more}'.strip())
