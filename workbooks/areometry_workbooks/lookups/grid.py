"""A table's numbers, and reading between its lines as the workbook's formulas do."""

import itertools
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from areometry.doors.units import Array

from .declaration import Lookup

Points = Sequence[Array]
"""An array for each axis."""

_AT_ONCE = 2000  # points, since reading backwards takes a whole column for each


class Grid(NamedTuple):
    """A place is where one looks in the table. It differs from the arguments only in one that is read backwards."""

    lookup: Lookup
    nodes: Sequence[Array]
    """The values at which each axis has a line."""
    entries: Array
    """NaN where there is none."""

    @property
    def rises(self) -> bool:
        """Whether the entries grow down the page."""
        return bool(np.nansum(np.diff(self.entries, axis=0)) > 0)

    def result(self, arguments: Points) -> Array:
        """NaN outside the table, and where a neighbouring entry is missing."""
        return self._row_of(*arguments) if self.lookup.backwards else self._between(arguments)

    def place(self, arguments: Points) -> Points:
        return [self._row_of(*arguments), arguments[1]] if self.lookup.backwards else arguments

    def says(self, places: Points) -> tuple[Points, Array]:
        """The arguments and the result that it has at each place."""
        read = self._between(places)
        if not self.lookup.backwards:
            return places, read
        return [read, places[1]], np.where(np.isnan(read), np.nan, places[0])

    def corners(self, places: Points) -> Iterator[tuple[tuple[Any, ...], Array]]:
        """The indexes of each neighbour of the places, and its weight. On a line, the two of that axis are one."""
        for corner in itertools.product(*map(_sides, places, self.nodes)):
            yield tuple(index for index, _ in corner), np.prod([weight for _, weight in corner], axis=0)

    def cropped(self) -> "Grid":
        """Without the empty lines at its ends."""
        filled = np.nonzero(~np.isnan(self.entries))
        kept = tuple(slice(indexes.min(), indexes.max() + 1) for indexes in filled)
        return Grid(self.lookup, [each[part] for each, part in zip(self.nodes, kept, strict=True)], self.entries[kept])

    def _between(self, places: Points) -> Array:
        corners = list(self.corners(places))
        if self.lookup.by_steps:
            below, across, down, _ = (self.entries[index] for index, _ in corners)
            shares = [_sides(*each)[1][1] for each in zip(places, self.nodes, strict=True)]
            values = (
                np.floor(10 * (below + shares[0] * (down - below) + shares[1] * (across - below)) + 0.50000001) / 10
            )
        elif self.lookup.logarithmic:
            values = np.exp(sum(weight * np.log(self.entries[index]) for index, weight in corners))
        else:
            values = sum(weight * self.entries[index] for index, weight in corners)
        return np.where(np.all(list(map(_is_within, places, self.nodes)), axis=0), values, np.nan)

    def _row_of(self, value: Array, across: Array) -> Array:
        starts = range(0, value.size, _AT_ONCE)
        return np.concatenate([self._row_of_some(value[i : i + _AT_ONCE], across[i : i + _AT_ONCE]) for i in starts])

    def _row_of_some(self, value: Array, across: Array) -> Array:
        """Find the last row that ``value`` reaches in the column between two, and how far it goes towards the next."""
        sign = 1 if self.rises else -1
        columns = sum(weight * self.entries[:, index] for index, weight in _sides(across, self.nodes[1]))
        beyond = sign * (value - np.vstack([columns, np.full(value.size, np.nan)]))
        row = np.where(beyond >= 0, np.arange(len(beyond))[:, None], 0).max(axis=0)
        here, below = (beyond[row + step, np.arange(value.size)] for step in (0, 1))
        share = np.divide(here, here - below, out=np.where(here == 0, 0, np.nan), where=here > 0)
        result = np.interp(row + share, np.arange(self.nodes[0].size), self.nodes[0])
        return np.where(_is_within(across, self.nodes[1]), result, np.nan)


def crossings(lines: Sequence[Array]) -> list[Array]:
    """Every combination of one value from each of ``lines``."""
    return [each.ravel() for each in np.meshgrid(*lines, indexing="ij")]


def _sides(values: Array, nodes: Array) -> list[tuple[Any, Array]]:
    position = np.interp(values, nodes, np.arange(nodes.size))
    return [(np.floor(position).astype(int), 1 - position % 1), (np.ceil(position).astype(int), position % 1)]


def _is_within(values: Array, nodes: Array) -> Any:
    return (values >= nodes[0]) & (values <= nodes[-1])
