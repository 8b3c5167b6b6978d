"""The entries of a table that is read backwards: the argument that gives each row's result."""

import math
from typing import NamedTuple

import numpy as np

from areometry.doors.units import Array

from .declaration import Lookup
from .grid import crossings

_TRIED = 1500  # values at each temperature. So many find the sliver of answers along a liquid's greatest density
_HALVINGS = 24
_BEYOND, _MARGIN = (5, 15, 25, 35), 15  # hundredths of the tolerance
_WIDE, _WIDE_MARGIN = 0.002, 50  # a share of the range, and hundredths of the tolerance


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

    def flat(self, result: float, close: float) -> Array:
        """The first and the last argument that give ``result``, within half its tolerance."""
        arguments = self.arguments[abs(self.results - result) <= 50 * close]
        return arguments[[0, -1]] if arguments.size else np.full(2, np.nan)

    def around(self, aims: Array) -> Array:
        """For each, the first two neighbouring arguments whose results are under and over it, or NaN."""
        crosses = (self.results[:-1] - aims[:, None]) * (self.results[1:] - aims[:, None]) <= 0
        first = crosses.argmax(axis=1)
        rises = self.results[first + 1] > self.results[first]
        return np.where(crosses.any(axis=1), self.arguments[[first + ~rises, first + rises]], np.nan)


class Inverter:
    def __init__(self, lookup: Lookup, extent: tuple[float, float]) -> None:
        """``extent`` is where to look for the first argument."""
        self.lookup = lookup
        self._tried = np.linspace(*extent, _TRIED)
        self._curves: dict[float, _Curve] = {}
        self._wide_ends: list[float] = []

    def results(self, across: Array) -> tuple[float, float]:
        """The least and the greatest in these columns."""
        self._trace(across)
        results = np.concatenate([self._curves[each].results for each in across])
        return float(np.nanmin(results)), float(np.nanmax(results))

    def end_rows(self, across: Array) -> list[float]:
        """Rows for pure water and the strongest solution, as the first of these columns with any answer has them.

        Where the function gives that one result for a wide stretch, as it does for neat acid, each end of the stretch
        gets a row, a last digit apart.
        """
        self._trace(across)
        curve = next(curve for curve in map(self._curves.get, across) if curve and not np.isnan(curve.results).all())
        rows, width = [], np.ptp(curve.arguments[~np.isnan(curve.results)])
        for end, inwards in ((np.nanmin(curve.results), 1), (np.nanmax(curve.results), -1)):
            close = float(self.lookup.tolerance.at(np.array(end))) / 100
            decimals = -math.floor(math.log10(close))
            rows.append(round(float(end), decimals) + 0.0)
            if np.ptp(curve.flat(end, close)) > _WIDE * width:
                self._wide_ends.append(rows[-1])
                rows.append(round(rows[-1] + inwards * 10.0**-decimals, decimals))
        return rows

    def arguments_for(self, results: Array, across: Array) -> Array:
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
        found = ~np.isnan(ends[0]) & (abs(aims - results) <= 10 * close)
        entries[found] = self._bisected(aims[found], across[found], *ends[:, found])
        at_end = found & (aims != results)
        entries[at_end] = self._outwards(entries[at_end], steps[at_end], across[at_end])
        for i in np.flatnonzero(at_end & np.isin(results, self._wide_ends)):
            outermost = self._curves[across[i]].flat(results[i], close[i])[int(steps[i] > 0)] - _WIDE_MARGIN * steps[i]
            entries[i] = (max if steps[i] > 0 else min)(entries[i], outermost)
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
        tried, columns = self._tried, np.setdiff1d(across, list(self._curves))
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
