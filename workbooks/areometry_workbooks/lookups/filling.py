"""Finding where a function answers, and the entries of its table."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from areometry.doors.units import Array

from ..errors import UserError
from .declaration import Axis, Lookup
from .grid import Grid, Points, crossings

_SEARCHES = ((600, 5), (300, 1), (6000, 5))
"""So many values, every so many K. The later ones find a model that holds for 2 K, or a salt that hardly dissolves."""
_TRIED = 1500  # values at each temperature. So many find the sliver of answers along a liquid's greatest density
_HALVINGS = 24
_BEYOND, _MARGIN = (5, 15, 25, 35), 15  # hundredths of the tolerance


class _Curve(NamedTuple):
    """A function down one column of a table that is read backwards. Its results are NaN where it refuses."""

    arguments: Array
    results: Array

    def inside_its_ends(self, results: Array, close: Array) -> tuple[Array, Array]:
        """Aims that stay off the flat stretch beyond each end, and about the step in the argument back from each."""
        least, most = np.nanargmin(self.results), np.nanargmax(self.results)
        aims = np.clip(results, self.results[least] + close, self.results[most] - close)
        rise = max(self.results[most] - self.results[least], close.max())
        return aims, np.sign(results - aims) * close * (self.arguments[most] - self.arguments[least]) / rise

    def around(self, aims: Array) -> Array:
        """For each, the first two neighbouring arguments whose results are under and over it, or NaN."""
        crosses = (self.results[:-1] - aims[:, None]) * (self.results[1:] - aims[:, None]) <= 0
        first = crosses.argmax(axis=1)
        rises = self.results[first + 1] > self.results[first]
        return np.where(crosses.any(axis=1), self.arguments[[first + ~rises, first + rises]], np.nan)


class Filler:
    """Fills grids. It remembers the last, since the next will have the same lines and a few more."""

    def __init__(self, lookup: Lookup) -> None:
        self.lookup = lookup
        self.extent = _extent(lookup)
        """The span of each argument, a little wider than that of its answers."""
        self._last = Grid(lookup, [np.empty(0)] * len(lookup.axes), np.empty([0] * len(lookup.axes)))
        self._curves: dict[float, _Curve] = {}

    def grid(self, nodes: Sequence[Array]) -> Grid:
        here = np.ix_(*map(np.isin, nodes, self._last.nodes))
        there = np.ix_(*map(np.isin, self._last.nodes, nodes))
        entries = np.empty([each.size for each in nodes])
        is_new = np.ones(entries.shape, dtype=bool)
        entries[here], is_new[here] = self._last.entries[there], False
        places = [each[is_new.ravel()] for each in crossings(nodes)]
        entries[is_new] = self._arguments_for(*places) if self.lookup.backwards else self.lookup.answers(places)
        self._last = Grid(self.lookup, nodes, entries)
        return self._last

    def ends(self, across: Array) -> Array:
        """A row with the least and the greatest result, for each of these columns that has any."""
        self._trace(across)
        columns = (self._curves[each].results for each in across)
        return np.array([(np.nanmin(each), np.nanmax(each)) for each in columns if not np.isnan(each).all()])

    def _arguments_for(self, results: Array, across: Array) -> Array:
        self._trace(across)
        close = self.lookup.tolerance.at(results) / 100
        aims, steps = np.full((2, results.size), np.nan)
        ends = np.full((2, results.size), np.nan)
        for column in np.unique(across):
            these, curve = across == column, self._curves[column]
            if np.count_nonzero(~np.isnan(curve.results)) > 1:
                aims[these], steps[these] = curve.inside_its_ends(results[these], close[these])
                ends[:, these] = curve.around(aims[these])
        entries = np.full(results.size, np.nan)
        found = ~np.isnan(ends[0]) & (abs(aims - results) <= 2 * close)
        entries[found] = self._bisected(aims[found], across[found], *ends[:, found])
        at_end = found & (aims != results)
        entries[at_end] = self._outwards(entries[at_end], steps[at_end], across[at_end])
        return entries

    def _outwards(self, ends: Array, steps: Array, across: Array) -> Array:
        """A function forgives a rounded figure just beyond its range, such as 0.9982 for water. So should its table.

        But the entry keeps a margin from the first refusal, since the lines between the columns are straight.
        """
        span = self.lookup.axes[0].span
        moved = ends - _MARGIN * steps
        for beyond in _BEYOND:
            has_room = ~np.isnan(self.lookup.answers([np.clip(ends + (beyond + _MARGIN) * steps, *span), across]))
            moved = np.where(has_room, np.clip(ends + beyond * steps, *span), moved)
        return moved

    def _bisected(self, aims: Array, across: Array, under: Array, over: Array) -> Array:
        """The argument that gives each of ``aims``. NaN where the function jumps over it."""
        for _ in range(_HALVINGS):
            middle = (under + over) / 2
            reached = self.lookup.answers([middle, across])
            under, over = np.where(reached < aims, [middle, over], [under, middle])
        return np.where(abs(reached - aims) <= self.lookup.tolerance.at(aims) / 10, middle, np.nan)

    def _trace(self, across: Array) -> None:
        """Sample the function down each new column, with a point on every edge of its range."""
        columns = np.setdiff1d(across, list(self._curves))
        tried = np.linspace(*self.extent[0], _TRIED)
        curves = self.lookup.answers(crossings([tried, columns])).reshape(_TRIED, -1)
        rows, which = np.nonzero(np.diff(np.isnan(curves), axis=0))
        inner = rows + np.isnan(curves[rows, which])
        inside, outside, results = tried[inner], tried[2 * rows + 1 - inner], curves[inner, which]
        for _ in range(_HALVINGS):
            middle = (inside + outside) / 2
            reached = self.lookup.answers([middle, columns[which]])
            inside, outside, results = np.where(
                np.isnan(reached), [inside, middle, results], [middle, outside, reached]
            )
        for i, column in enumerate(columns):
            arguments, curve = np.r_[tried, inside[which == i]], np.r_[curves[:, i], results[which == i]]
            self._curves[column] = _Curve(arguments[arguments.argsort()], curve[arguments.argsort()])


def _extent(lookup: Lookup) -> list[tuple[float, float]]:
    if not lookup.free:
        return [(axis.given[0], axis.given[-1]) for axis in lookup.axes]
    others = sum(axis.is_free and not axis.temperature for axis in lookup.axes)
    for count, step in _SEARCHES:
        lines = [_searched(axis, math.ceil(count ** (1 / max(others, 1))), step) for axis in lookup.axes]
        points: Points = crossings(lines)
        if (is_answered := ~np.isnan(lookup.answers(points))).any():
            break
    else:
        usual = [
            20.0 if axis.temperature else each[each.size // 5] for axis, each in zip(lookup.axes, lines, strict=True)
        ]
        raise UserError(f'No table "{lookup.title}" can be made for these settings. {lookup.reason(*usual)}')
    extent = []
    for line, each in zip(lines, points, strict=True):
        first, last = np.searchsorted(line, [each[is_answered].min(), each[is_answered].max()])
        extent.append((float(line[max(first - 1, 0)]), float(line[min(last + 1, line.size - 1)])))
    return extent


def _searched(axis: Axis, count: int, step: int) -> Array:
    low, high = axis.span
    if not axis.is_free:
        return axis.given
    return np.arange(low, high + 1, step, dtype=float) if axis.temperature else np.linspace(low, high, count)
