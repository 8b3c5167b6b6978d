"""Finding where a function answers, and the entries of its table."""

import math
from collections.abc import Sequence

import numpy as np

from areometry.doors.units import Array

from ..errors import UserError
from .declaration import Axis, Lookup
from .grid import Grid, Points, crossings
from .inverting import Inverter

_SEARCHES = ((600, 5), (300, 1), (6000, 5))
"""So many values, every so many K. The later ones find a model that holds for 2 K, or a salt that hardly dissolves."""


class Filler:
    """Fills grids. It remembers the last, since the next will have the same lines and a few more."""

    def __init__(self, lookup: Lookup) -> None:
        self.lookup = lookup
        self.extent = _extent(lookup)
        """The span of each argument, a little wider than that of its answers."""
        self.inverter = Inverter(lookup, self.extent[0])
        self._last = Grid(lookup, [np.empty(0)] * len(lookup.axes), np.empty([0] * len(lookup.axes)))

    def grid(self, nodes: Sequence[Array]) -> Grid:
        here = np.ix_(*map(np.isin, nodes, self._last.nodes))
        there = np.ix_(*map(np.isin, self._last.nodes, nodes))
        entries = np.empty([each.size for each in nodes])
        is_new = np.ones(entries.shape, dtype=bool)
        entries[here], is_new[here] = self._last.entries[there], False
        places = [each[is_new.ravel()] for each in crossings(nodes)]
        lookup = self.lookup
        entries[is_new] = self.inverter.arguments_for(*places) if lookup.backwards else lookup.answers(places)
        self._last = Grid(self.lookup, nodes, entries)
        return self._last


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
