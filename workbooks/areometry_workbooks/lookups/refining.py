"""Choosing a table's lines: round numbers, close together only where the function bends or its range ends."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from areometry.doors.units import Array

from .filling import Filler
from .grid import Grid, crossings

PARTS = {1: 16, 2: 4, 3: 3}
"""Into which each interval is divided to test it, by the number of free axes."""

_FIRST_LINES = 8
_BENDING = 20  # how much more an inaccurate stretch counts than one on an edge
_JUST_BEYOND = 1e-4  # of an interval


def first_lines(filler: Filler) -> list[Array]:
    """A few lines around all that the function answers."""
    lookup = filler.lookup
    lines = [
        np.unique(np.clip(_round_lines(*extent), *axis.span)) if axis.is_free else axis.given
        for axis, extent in zip(lookup.axes, filler.extent, strict=True)
    ]
    if lookup.backwards:
        across, inverter = np.r_[20.0, lines[1]], filler.inverter
        lines[0] = np.union1d(_round_lines(*inverter.results(across)), inverter.end_rows(across))
    return lines


def refined(filler: Filler, nodes: Sequence[Array], negligible: float, most_entries: int) -> Grid:
    """Splits each interval until the share of the range that it would lose is ``negligible``."""
    axes = filler.lookup.axes
    while True:
        grid = filler.grid(nodes)
        stakes = [
            (stake, i, j) for i, axis in enumerate(axes) if axis.is_free for j, stake in enumerate(_at_stake(grid, i))
        ]
        # The worst go first, so that a table that reaches its greatest size has its lines where they do most good.
        bar = max(negligible, max(stakes, default=(0,))[0] / 8)
        nodes = list(nodes)
        for stake, i, j in sorted(stakes, reverse=True):
            if stake > bar and math.prod(map(len, nodes)) < most_entries:
                nodes[i] = np.union1d(nodes[i], _roundest(*grid.nodes[i][j : j + 2]))
        if math.prod(map(len, nodes)) == grid.entries.size:
            return grid


def _at_stake(grid: Grid, i: int) -> Array:
    """For each interval of axis ``i``, the share of the range in which it is inaccurate or has an edge."""
    lookup, nodes = grid.lookup, grid.nodes[i]
    is_missing = np.isnan(grid.entries)
    below, above = is_missing.take(range(nodes.size - 1), i), is_missing.take(range(1, nodes.size), i)

    def at(share: float) -> list[Array]:
        return crossings([*grid.nodes[:i], nodes[:-1] + share * np.diff(nodes), *grid.nodes[i + 1 :]])

    def only(places: Sequence[Array], chosen: Any) -> list[Array]:
        return [each[chosen.ravel()] for each in places]

    faults = np.zeros(below.shape)
    between = [only(at(part / PARTS[lookup.free]), ~below & ~above) for part in range(1, PARTS[lookup.free])]
    arguments, read = grid.says(list(np.hstack(between)))
    # The errors along the axes add up, and rounding the entries takes a little more.
    is_close = abs(lookup.answers(arguments) - read) <= 0.8 * lookup.tolerance.at(read) / lookup.free
    faults[~below & ~above] = _BENDING * ~is_close.reshape(len(between), -1).all(axis=0)
    for end, is_edge, step in ((0, ~below & above, _JUST_BEYOND), (1, below & ~above, -_JUST_BEYOND)):
        # Nothing is lost where the range ends on the line itself.
        beyond = list(grid.says([np.round(each, 10) for each in only(at(end), is_edge)])[0])
        if i or not lookup.backwards:
            beyond[i] = only(at(end + step), is_edge)[i]
        faults[is_edge] = ~np.isnan(lookup.answers(beyond))
    sizes = [np.diff(each) if j == i else np.gradient(each) for j, each in enumerate(grid.nodes)]
    areas = np.prod(np.meshgrid(*sizes, indexing="ij"), axis=0)
    shares: Array = np.moveaxis(faults * areas, i, 0).reshape(nodes.size - 1, -1).sum(axis=1)
    return shares / float(areas[~below | ~above].sum())


def _round_lines(low: float, high: float) -> Array:
    step = next(step for step in _round_steps(high - low) if step <= (high - low) / _FIRST_LINES)
    return np.round(np.arange(math.floor(low / step), math.ceil(high / step) + 1) * step, 10) + 0.0


def _roundest(low: float, high: float) -> float:
    """The roundest number in the middle third, or ``low`` if that would take over ten decimals."""
    width, middle = high - low, (low + high) / 2
    nearest = (round(math.floor(middle / step + 0.5 - 1e-6) * step, 10) for step in _round_steps(width))
    return next((x + 0.0 for x in nearest if abs(x - middle) <= width / 5.9), low)


def _round_steps(width: float) -> list[float]:
    """From above ``width`` down to a hundredth of it."""
    top = math.ceil(math.log10(width) + 1e-9)
    return [digit * 10.0**power for power in range(top, top - 4, -1) for digit in (5, 1)]
