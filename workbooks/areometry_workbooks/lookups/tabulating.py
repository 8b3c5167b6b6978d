"""Filling a table from ``evaluate``, and checking it: it keeps only entries between which it answers rightly."""

import math
from collections.abc import Sequence
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from areometry.doors.units import Array

from .declaration import Lookup
from .filling import Filler
from .grid import Grid, Points, crossings
from .refining import PARTS, first_lines, refined

MOST_LOST = 0.02

_NEGLIGIBLE = {0: 0.0, 1: 1e-5, 2: 2e-4, 3: 2e-3}  # by the number of axes that are refined
_ROUNDS = ((1, 25_000, 0.01), (3, 25_000, 0.01), (9, 35_000, 0.018), (40, 100_000, MOST_LOST))
"""How much finer each round is, how many entries it may take, and the loss with which it is the last."""
_SCATTERED = 20_000  # points in the range, so that the loss is known to 0.1 %
_STRIDES = (math.sqrt(2), math.sqrt(3), math.sqrt(7))  # their multiples scatter evenly, and alike on every machine


class Tabulated(NamedTuple):
    grid: Grid
    spelling: str
    """Of the entries, such as ".4f"."""
    checked: int
    """At so many points."""
    deviation: float
    """The greatest at any of them, as a share of the tolerance."""
    lost: float
    """The share of the function's range in which the table gives no answer."""


@lru_cache(maxsize=64)
def tabulate(lookup: Lookup) -> Tabulated:
    filler = Filler(lookup)
    nodes: Sequence[Array] = first_lines(filler)
    in_range = np.mean(~np.isnan(lookup.answers(_scattered(filler, 1000))))
    scattered = _scattered(filler, round(_SCATTERED / max(float(in_range), 0.1)))
    expected = lookup.answers(scattered)
    tables = []
    for finer, most_entries, little in _ROUNDS:
        grid = refined(filler, nodes, _NEGLIGIBLE[lookup.free] / finer, most_entries)
        tables.append(_checked(grid, scattered, expected))
        best, nodes = min(tables, key=lambda table: table.lost), grid.nodes
        if best.lost <= little or not lookup.free:
            break
    return best


@lru_cache(maxsize=64)
def explanations(lookup: Lookup) -> NDArray[Any]:
    """The ``Explanation`` of each entry, and None where there is none."""
    grid = tabulate(lookup).grid
    arguments, results = grid.says(crossings(grid.nodes))
    filled = np.flatnonzero(~np.isnan(results))
    found = np.full(results.size, None)
    for some, call in lookup.calls([each[filled] for each in arguments]):
        for index, explanation in zip(filled[some], call.explanations(), strict=True):
            found[index] = explanation
    return found.reshape(grid.entries.shape)


def _checked(grid: Grid, scattered: Points, expected: Array) -> Tabulated:
    """Against the ``expected`` answers at ``scattered`` arguments, and at even steps in each of its cells."""
    lookup, spelling = grid.lookup, _spelling(grid)
    grid = _rounded(grid.cropped(), spelling)
    points, in_range = scattered, ~np.isnan(expected)
    if lookup.free:
        parts = PARTS[lookup.free]
        lines = [_divided(each, parts) if a.is_free else each for a, each in zip(lookup.axes, grid.nodes, strict=True)]
        arguments, read = grid.says(crossings(lines))
        even = [np.round(each[~np.isnan(read)], 10) for each in arguments]
        points = [np.concatenate(both) for both in zip(points, even, strict=True)]
        expected = np.concatenate([expected, lookup.answers(even)])
    while True:
        read = grid.result(points)
        deviations = abs(read - expected) / lookup.tolerance.at(expected)
        is_wrong = ~np.isnan(read) & ~(deviations <= 1)
        if not is_wrong.any():
            break
        _trim(grid, grid.place([each[is_wrong] for each in points]))
    lost = np.isnan(read[: in_range.size][in_range]).mean() if in_range.any() else 0
    checked = int(np.count_nonzero(~np.isnan(read)))
    return Tabulated(grid.cropped(), spelling, checked, float(np.nanmax(deviations)), float(lost))


def _rounded(grid: Grid, spelling: str) -> Grid:
    """As the sheet shows it. Read backwards, its first and last rows are edges of the range, and go inwards."""
    entries = grid.entries.copy()
    if grid.lookup.backwards:
        nearly_half = 0.49 * 10.0 ** -int(spelling[1:-1]) * (1 if grid.rises else -1)
        entries[0] += nearly_half
        entries[-1] -= nearly_half
    rounded = [float(format(entry, spelling)) + 0.0 for entry in entries.flat]
    return grid._replace(entries=np.reshape(rounded, entries.shape))


def _spelling(grid: Grid) -> str:
    lookup = grid.lookup
    if lookup.backwards:
        slopes = abs(np.diff(grid.entries, axis=0)) / np.diff(grid.nodes[0])[:, None]
        allowed = float(np.percentile((slopes * lookup.tolerance.at(grid.nodes[0][1:, None]))[slopes > 0], 5))
    else:
        allowed = lookup.tolerance.share or float(np.nanmin(lookup.tolerance.at(grid.entries)))
    decimals = lookup.decimals or max(math.ceil(0.5 - math.log10(allowed)), 0)
    return f".{decimals + 1}g" if lookup.tolerance.share and not lookup.backwards else f".{decimals}f"


def _scattered(filler: Filler, count: int) -> Points:
    points = []
    for axis, (low, high), stride in zip(filler.lookup.axes, filler.extent, _STRIDES, strict=False):
        shares = np.arange(1, count + 1) * stride % 1
        between = np.round(low + shares * (high - low), 10)
        taken = np.array(axis.takes or range(len(axis.names)), dtype=float)
        points.append(taken[(shares * taken.size).astype(int)] if taken.size else between)
    return points


def _divided(nodes: Array, parts: int) -> Array:
    return np.interp(np.arange((nodes.size - 1) * parts + 1) / parts, np.arange(nodes.size), nodes)


def _trim(grid: Grid, wrong: Points) -> None:
    """Take an entry from beside each of the ``wrong`` places: the one next to most of them, for the area that goes."""
    blame = np.zeros(grid.entries.shape)
    neighbours = []
    for index, weight in grid.corners(wrong):
        np.add.at(blame, index, weight)
        neighbours.append(np.ravel_multi_index(index, blame.shape))
    blame /= np.prod(np.meshgrid(*map(np.gradient, grid.nodes), indexing="ij"), axis=0)
    for around in np.transpose(neighbours):
        if not np.isnan(grid.entries.flat[around]).any():
            grid.entries.flat[around[blame.flat[around].argmax()]] = np.nan
