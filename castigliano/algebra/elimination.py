"""Sparse Gaussian elimination that finds what is dependent, in either arithmetic."""

import heapq
from collections import defaultdict
from collections.abc import Hashable, Iterator, Mapping
from typing import Any

from castigliano.algebra.protocol import Algebra, Sparse


class Elimination:
    """Factors a matrix given by its columns. With `keep_order`, earlier columns are preferred.

    Attributes:
        pivots: Each independent column's row and pivot, in the order taken.
        free: The columns that depend on those.
        spare: The rows that depend on the others.
    """

    def __init__(
        self, columns: Mapping[Any, Sparse], algebra: Algebra, keep_order: bool = True
    ) -> None:
        self._algebra = algebra
        self._rows: dict[Hashable, Sparse] = defaultdict(dict)
        # The rows of each column that have not yet been taken as pivots.
        self._open = {name: dict.fromkeys(column) for name, column in columns.items()}
        for name, column in columns.items():
            for row, value in column.items():
                self._rows[row][name] = value
        self._steps: list[tuple[Hashable, Hashable, Any]] = []
        self.pivots: dict[Hashable, tuple[Hashable, Any]] = {}
        for threshold in algebra.thresholds:
            for name in list(self._open) if keep_order else self._sparsest_first():
                if self._open[name]:
                    self._eliminate(name, threshold * algebra.magnitude(columns[name].values()))
        self.free = list(self._open)
        self._taken = {row for row, _ in self.pivots.values()}
        self.spare = [row for row in self._rows if row not in self._taken]

    def _sparsest_first(self) -> Iterator[Hashable]:
        names = list(self._open)
        queue = [(self._cost(name), place) for place, name in enumerate(names)]
        heapq.heapify(queue)
        places, done = {name: place for place, name in enumerate(names)}, set()
        while queue:
            cost, place = heapq.heappop(queue)
            name = names[place]
            if name in done:
                continue
            if (now := self._cost(name)) > cost:
                heapq.heappush(queue, (now, place))
                continue
            yield name
            done.add(name)
            for changed in self._rows[self.pivots[name][0]] if name in self.pivots else ():
                heapq.heappush(queue, (self._cost(changed), places[changed]))

    def _cost(self, name: Hashable) -> int:
        """Markowitz's bound on the entries that a pivot in this column would fill."""
        rows = self._open[name]
        return (len(rows) - 1) * (min((len(self._rows[row]) for row in rows), default=1) - 1)

    def _eliminate(self, name: Hashable, least: float) -> None:
        rows, best, best_row = self._rows, least, None
        for row in list(self._open[name]):
            merit = self._algebra.merit(rows[row][name], len(rows[row]))
            if merit is None:
                del rows[row][name], self._open[name][row]
            elif merit > best:
                best, best_row = merit, row
        if best_row is None:
            return
        source = rows[best_row]
        pivot = source.pop(name)
        self.pivots[name] = (best_row, pivot)
        for column in source:
            del self._open[column][best_row]
        for row in self._open.pop(name):
            if row != best_row:
                factor = rows[row].pop(name) / pivot
                self._steps.append((row, best_row, factor))
                self._subtract_row(row, source, factor)

    def _subtract_row(self, row: Hashable, source: Sparse, factor: Any) -> None:
        target, subtract = self._rows[row], self._algebra.subtract
        for column, value in source.items():
            if difference := subtract(target.get(column, 0), factor * value):
                target[column] = difference
                self._open[column][row] = None
            else:
                target.pop(column, None)
                self._open[column].pop(row, None)

    def _forward(self, right: Sparse) -> Sparse:
        right = dict(right)
        for row, source, factor in self._steps:
            if value := right.get(source):
                right[row] = self._algebra.subtract(right.get(row, 0), factor * value)
        return right

    def unbalanced(self, right: Sparse) -> list[Hashable]:
        """The dependent rows that this right-hand side contradicts."""
        if not self.spare and self._taken.issuperset(right):
            return []
        scale = self._algebra.magnitude(right.values())
        left_over = [item for item in self._forward(right).items() if item[0] not in self._taken]
        return [row for row, value in left_over if not self._algebra.is_zero(value, scale)]

    def solve(self, right: Sparse, free: Sparse | None = None) -> Sparse:
        """A solution in which the free columns are zero, or as given."""
        right, found = self._forward(right), dict(free or {})
        for name, (row, pivot) in reversed(self.pivots.items()):
            terms = [
                -(value * found[each]) for each, value in self._rows[row].items() if each in found
            ]
            if right.get(row):
                terms.append(right[row])
            if terms and (total := self._algebra.total(terms)):
                found[name] = total / pivot
        return found

    def null_vector(self, column: Hashable) -> Sparse:
        """The combination of columns that gives nothing, with one free column at 1."""
        return self.solve({}, free={column: self._algebra.one})

    def left_null_vector(self, spare_row: Hashable) -> Sparse:
        """The combination of rows that gives nothing, with one spare row at 1."""
        found = {spare_row: self._algebra.one}
        for row, source, factor in reversed(self._steps):
            if value := found.get(row):
                found[source] = self._algebra.subtract(found.get(source, 0), factor * value)
        return found
