"""An integer linear program in the making: columns from 0 to a limit, and sparse rows."""

import numpy as np

from engine.optimal.arrays import Floats, Ints, spans
from engine.optimal.loads import Slices


class Program:
    """The first `choices` columns take whole numbers. The others follow from them."""

    def __init__(self, upper: Ints) -> None:
        self.choices = len(upper)
        self.upper: Floats = upper.astype(float)
        self.row_lower: Floats = np.zeros(0)
        self.row_upper: Floats = np.zeros(0)
        self._entries: list[tuple[Ints, Ints, Floats]] = []

    def add_columns(self, upper: Ints | Floats) -> Ints:
        self.upper = np.concatenate((self.upper, upper))
        return np.arange(len(self.upper) - len(upper), len(self.upper))

    def add_rows(self, count: int, lower: float | Ints | Floats, upper: float | Ints) -> Ints:
        self.row_lower = np.concatenate((self.row_lower, np.broadcast_to(lower, count)))
        self.row_upper = np.concatenate((self.row_upper, np.broadcast_to(upper, count)))
        return np.arange(len(self.row_lower) - count, len(self.row_lower))

    def put(self, rows: Ints, columns: Ints, values: float | Ints | Floats = 1) -> None:
        rows, columns, numbers = np.broadcast_arrays(rows, columns, values)
        self._entries.append((rows, columns, numbers.astype(float)))

    def limit(self, cost: Ints, most: int) -> None:
        """A row that keeps this cost of the choices at or below `most`."""
        columns = np.flatnonzero(cost)
        self.put(self.add_rows(1, -np.inf, most), columns, cost[columns])

    def add_slice_rows(self, slices: Slices, columns: Ints) -> None:
        """For each slice, its uses add up to its room at most."""
        rows = self.add_rows(len(slices.room), -np.inf, slices.room)
        use, index = spans(slices.first, slices.stop)
        self.put(rows[index], columns[use])

    def add_flow_rows(self, slices: Slices, columns: Ints) -> None:
        """The differences of consecutive slice rows, in which a use stands twice at most."""
        count = len(slices.room)
        follows = np.append(np.diff(slices.resource, prepend=-1) == 0, False)
        change = slices.room - np.where(follows[:-1], np.roll(slices.room, 1), 0)
        rows = self.add_rows(count, change, change)
        watched = slices.first < slices.stop
        # What is left of a slice's room is a use of that slice alone.
        columns = np.concatenate((columns[watched], self.add_columns(slices.room)))
        first = np.concatenate((slices.first[watched], np.arange(count)))
        stop = np.concatenate((slices.stop[watched], np.arange(count) + 1))
        self.put(rows[first], columns)
        self.put(rows[stop[follows[stop]]], columns[follows[stop]], -1)

    def allows_nothing(self) -> bool:
        """Whether every row is satisfied when every column is 0."""
        return bool((self.row_lower <= 0).all() and (self.row_upper >= 0).all())

    def entries(self) -> tuple[Ints, Ints, Floats]:
        """Rows, columns and values, in order of column, with repeats added up."""
        rows, columns, values = map(np.concatenate, zip(*self._entries, strict=True))
        height = max(len(self.row_lower), 1)
        cells, cell_of = np.unique(columns * height + rows, return_inverse=True)
        sums = np.bincount(cell_of, values, len(cells)).astype(float)
        cells = cells[sums != 0]
        return cells % height, cells // height, sums[sums != 0]
