"""Reading a value from a table: by option, by one entry or by two."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass, field
from functools import lru_cache
from typing import Literal, NamedTuple

from solver.engine.rules import Rule, Settings
from solver.engine.tables import Row, Table
from solver.maths.evaluation import NoValueError, Values
from solver.maths.tree import Node, Num, Op, Sym
from solver.maths.units import format_amount
from solver.trace.steps import Excerpt


class TableReading(NamedTuple):
    formula: Node
    excerpt: Excerpt
    why: str = ""


class _Line(NamedTuple):
    """The rows that share a second entry, with their first entries."""

    entries: list[float]
    rows: list[Row]


@dataclass(frozen=True, eq=False)
class Lookup(Rule):
    """A value from a table. Like an assumption, it is used only where the data do not fix it."""

    subject: str
    table: Table
    _: KW_ONLY
    column: str = ""
    """Defaults to the subject's symbol."""
    row: Mapping[str, str] = field(default_factory=dict)
    """For each column that picks the row, the option whose choice it must equal."""
    by: str = ""
    """The symbol to enter the table with."""
    by_column: str = ""
    and_by: str = ""
    """A second symbol to enter with. The table then has a row for each pair of entries."""
    and_by_column: str = ""
    how: Literal["interpolate", "up", "down"] = "interpolate"
    """`up` takes the first row at or above the entry, and `down` the last at or below it."""
    hold_ends: bool = False
    """Past either end of the table, take the end row and say so, instead of refusing."""
    weight: float = 0.5

    @property
    def options(self) -> tuple[str, ...]:
        return (*self.when, *self.row.values())

    @property
    def entries(self) -> tuple[str, ...]:
        """The symbols that the table is entered with."""
        return tuple(symbol for symbol in (self.by, self.and_by) if symbol)

    def applies(self, settings: Settings) -> bool:
        return super().applies(settings) and all(option in settings for option in self.row.values())

    def read(self, values: Values, settings: Settings) -> TableReading:
        choices = tuple(settings[option] for option in self.row.values())
        grid = _grid(self, choices)
        if not grid:
            raise NoValueError(f"is not in the table '{self.table.title}' for {' and '.join(choices)}")
        edges, note = self._around(list(grid), self._across, values[self.and_by]) if self.and_by else ((0,), "")
        lines, notes = list(grid.values()), [note]
        places = []
        for edge in edges:
            found, note = self._around(lines[edge].entries, self._along, values[self.by]) if self.by else ((0,), "")
            places.append((edge, found))
            notes.append(note)
        return _reading(self, choices, tuple(places), tuple(notes))

    @property
    def _along(self) -> str:
        return self.by_column or self.by

    @property
    def _across(self) -> str:
        return self.and_by_column or self.and_by

    def _written_out(self, lines: list[list[Row]], notes: list[str]) -> TableReading:
        column, along, across = self.column or self.subject, self._along, self._across
        shown = [row for line in lines for row in line]
        formulas = [self._between(self.by, line, along, [self._cell(row, column) for row in line]) for line in lines]
        if len(shown) > 2:
            low, high = (self._cell(line[0], across) for line in lines)
            formula = self._blend(formulas[0], formulas[1], low, high)
            notes.append(f"Interpolating in ${self.by}$ within each pair of rows, then in ${self.and_by}$.")
        else:
            formula = self._between(self.and_by, [line[0] for line in lines], across, formulas)
            notes.append("Interpolating between these rows." if len(shown) == 2 else "")
        excerpt = self.table.excerpt(shown, [*self.row, along, across, column])
        return TableReading(formula, excerpt, " ".join(note for note in dict.fromkeys(notes) if note))

    def _between(self, entry: str, rows: list[Row], along: str, ends: list[Node]) -> Node:
        if len(rows) == 1:
            return ends[0]
        (x1, x2), (y1, y2) = (self._cell(row, along) for row in rows), ends
        return Op("+", y1, Op("*", Op("/", Op("-", Sym(entry), x1), Op("-", x2, x1)), Op("-", y2, y1)))

    def _blend(self, first: Node, second: Node, low: Node, high: Node) -> Node:
        """As a weighted mean, so that each of the two interpolations is printed once."""
        entry, span = Sym(self.and_by), Op("-", high, low)
        near, far = Op("/", Op("-", high, entry), span), Op("/", Op("-", entry, low), span)
        return Op("+", Op("*", near, first), Op("*", far, second))

    def _cell(self, row: Row, column: str) -> Num:
        return Num(float(row[column]), row[column], self.table.unit(column).text)

    def _around(self, entries: list[float], column: str, si: float) -> tuple[tuple[int, ...], str]:
        """The places of the one or two entries to use, and a note if the value lies past them all."""
        unit = self.table.unit(column)
        entry = float(f"{si / unit.scale:.9g}")
        under = tuple(range(bisect_right(entries, entry))[-1:])
        over = tuple(range(bisect_left(entries, entry), len(entries))[:1])
        if self.how != "interpolate" and (side := over if self.how == "up" else under):
            return side, ""
        if under and over:
            return (under if entries[under[0]] == entry else under + over), ""
        limit = f"{'ends' if under else 'starts'} at {format_amount(entries[(under + over)[0]], unit)}"
        if not self.hold_ends:
            raise NoValueError(f"lies outside the table '{self.table.title}', which {limit}")
        return under + over, f"The table {limit}, so that row is used."


@lru_cache(maxsize=1024)
def _grid(lookup: Lookup, choices: tuple[str, ...]) -> dict[float, _Line]:
    """The rows for these choices, in rising order of the second entry and then of the first."""

    def entry(row: Row, column: str) -> float:
        return float(row[column]) if column else 0.0

    rows = lookup.table.where(dict(zip(lookup.row, choices, strict=True)))
    grid: dict[float, _Line] = {}
    filled = (row for row in rows if row[lookup.column or lookup.subject])
    for row in sorted(filled, key=lambda row: (entry(row, lookup._across), entry(row, lookup._along))):
        line = grid.setdefault(entry(row, lookup._across), _Line([], []))
        line.entries.append(entry(row, lookup._along))
        line.rows.append(row)
    return grid


@lru_cache(maxsize=2048)
def _reading(
    lookup: Lookup, choices: tuple[str, ...], places: tuple[tuple[int, tuple[int, ...]], ...], notes: tuple[str, ...]
) -> TableReading:
    """Cached, since a search for a root reads the same few rows hundreds of times."""
    lines = list(_grid(lookup, choices).values())
    return lookup._written_out([[lines[edge].rows[at] for at in found] for edge, found in places], list(notes))
