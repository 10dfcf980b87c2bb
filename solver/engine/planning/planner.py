"""Finding a way from what is known to what is wanted.

The order of preference is fixed: relations one at a time, then relations together, and only then an assumption.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache
from itertools import chain

from solver.engine.lookup import Lookup
from solver.engine.planning.loop_solver import LoopSolver, NoRootError, Solved, applied
from solver.engine.planning.loops import loops, three_way_loops
from solver.engine.planning.moves import Direct, Edge, Link, Loop, OneWay, reachable, route_to
from solver.engine.planning.rules_in_force import RulesInForce
from solver.engine.quantity import Quantity
from solver.engine.rules import Assume, Handbook, OwnRelation, Relation, Settings
from solver.maths.evaluation import NoValueError, evaluate
from solver.maths.tree import Call, walk

_HEAD_START = 1.5
"""In steps: how much longer a loop may be and still come first, if its unknown is the target itself."""


@dataclass
class Planner:
    """Serves for one plan. Afterwards `moves` and `solved` say how each symbol of the plan is found."""

    quantities: Mapping[str, Quantity]
    rules: RulesInForce
    settings: Settings
    known: Mapping[str, float]
    """In SI."""
    settled: frozenset[str] = frozenset()
    """Symbols that no assumption or table may speak of: given, chosen, or to be worked afresh."""
    never_guessed: frozenset[str] = frozenset()
    """Symbols that the question asks for, so that a usual value is no answer."""
    pinned: Mapping[str, float] = field(default_factory=dict)
    """Sizes chosen by the question, which stand in where they cannot be worked out."""
    sought: frozenset[str] = frozenset()
    """Symbols whose own table or rule of thumb gives way to a route that heeds more of the data."""

    def __post_init__(self) -> None:
        self.values = dict(self.known)
        self.edges: tuple[Edge, ...] = self.rules.relations
        self.moves: dict[str, Link | Loop] = {}
        self.solved: dict[str, Solved] = {}
        self.pins_taken: list[str] = []
        self.impossible: dict[Loop, str] = {}
        """Loops with no possible root, each with the objection to its roots."""
        self.unknowns: frozenset[str] = frozenset()
        """Those that could still bear on the target. Nothing else is worth solving for or assuming."""
        self._fruitless: set[Loop] = set()

    def plan(self, target: str, assuming: bool = True) -> list[str] | None:
        """The symbols to work out, ending with the target; None if the data do not fix it."""
        fallbacks = dict.fromkeys((*self.rules.fallbacks, *self.pinned) if assuming else ())
        plan = self._plan(target, iter(fallbacks))
        if plan and target in self.sought and self._is_taken_for_granted(target):
            rival = replace(self)
            other = rival._plan(target, (symbol for symbol in fallbacks if self._may_serve_rival(symbol, target, plan)))
            if other and rival._data_used(other) - self._data_used(plan):
                vars(self).update(vars(rival))
                return other
        return plan

    def _is_taken_for_granted(self, symbol: str) -> bool:
        own, move = self.rules.fallbacks.get(symbol, ()), self.moves.get(symbol)
        by_own_rule = isinstance(move, OneWay) or (isinstance(move, Direct) and move.relation in own)
        return by_own_rule and not any(map(_picks_a_criterion, own))

    def _may_serve_rival(self, symbol: str, target: str, plan: list[str]) -> bool:
        """A table or a fit gives way to no route that needs another table, a rule of thumb or an assumed margin."""
        if symbol == target:
            return False
        if symbol in plan or all(type(rule) is Assume for rule in self.rules.fallbacks[target]):
            return True
        known, is_margin = frozenset(self.known), self.quantities[symbol].limit is not None
        rule = next((each for each in self.rules.fallbacks.get(symbol, ()) if not self._rules_out(each, known)), None)
        is_a_usual_value = isinstance(rule, Assume) and rule.is_constant and not is_margin
        return rule is None or isinstance(rule, Handbook) or is_a_usual_value

    def _data_used(self, plan: Iterable[str]) -> set[str]:
        inputs = {name for symbol in plan if symbol in self.moves for name in self.moves[symbol].inputs}
        return inputs.intersection(self.known)

    def _plan(self, target: str, fallbacks: Iterator[str]) -> list[str] | None:
        while True:
            self.moves.update(reachable(self.edges, self._reached()))
            if target in self.moves or target in self.values:
                steps = route_to(self.moves, [target])
                needed = {target, *(name for symbol in steps for name in self.moves[symbol].inputs)}
                return [symbol for symbol in self.pins_taken if symbol in needed] + steps
            unknowns = self.unknowns = _unknowns_around(self.rules, target, self._reached())
            self.edges = _touching(self.edges, unknowns)
            if not self._close_a_loop(target) and not any(self._enable(symbol) for symbol in fallbacks):
                return None

    def might_reach(self, target: str, extra: str) -> bool:
        """After a plan has failed: whether knowing one more symbol opens any way that has not been tried."""
        reached = self._reached() | {extra}
        reached = reached.union(reachable(self.edges, reached))
        if target in reached:
            return True
        unknowns = _unknowns_around(self.rules, target, reached)
        edges = _touching(self.edges, unknowns)
        return not self._fruitless.issuperset((*loops(edges, reached, target), *three_way_loops(edges, reached)))

    def value(self, symbol: str) -> float:
        for name in route_to(self.moves, [symbol]):
            move = self.moves[name]
            if name not in self.values and not isinstance(move, Loop):
                self.values[name] = evaluate(applied(move, self.values, self.settings).formula, self.values)
        return self.values[symbol]

    def _reached(self) -> frozenset[str]:
        return frozenset(self.values).union(self.moves)

    def _close_a_loop(self, target: str) -> bool:
        reached = self._reached()

        def effort(loop: Loop) -> float:
            return loop.length + len(route_to(self.moves, loop.inputs)) / 2 - _HEAD_START * (loop.symbol == target)

        candidates = [loop for loop in loops(self.edges, reached, target) if loop not in self._fruitless]
        if len(candidates) > 1:
            candidates.sort(key=effort)
        for loop in chain(candidates, three_way_loops(self.edges, reached)):
            if loop not in self._fruitless and (solved := self._solve(loop)):
                self.moves[loop.symbol], self.solved[loop.symbol] = loop, solved
                self.values[loop.symbol] = solved.value
                self.moves.update({link.symbol: link for link in loop.links})
                return True
            self._fruitless.add(loop)
        return False

    def _solve(self, loop: Loop) -> Solved | None:
        try:
            inputs = {name: self.value(name) for name in loop.inputs}
            return LoopSolver(
                loop, inputs | dict(self.known), self.quantities, self.rules.requirements, self.settings
            ).solve()
        except NoValueError:
            return None
        except NoRootError as error:
            self.impossible[loop] = str(error)
            return None

    def _enable(self, symbol: str) -> bool:
        """Let the planner use what the topic assumes about a symbol, unless the data already speak to it."""
        if self.unknowns.isdisjoint(self.rules.neighbours.get(symbol, (symbol,))):
            return False
        reached = self._reached()
        stuck = any(symbol in loop.unknowns for loop in self.impossible)
        reversible = any(
            isinstance(rule, Handbook) and rule.reversible for rule in self.rules.fallbacks.get(symbol, ())
        )
        if stuck or (symbol in self.settled and not reversible):
            return False
        if symbol in self.pinned:
            if symbol in self.unknowns:
                self.values[symbol] = self.pinned[symbol]
                self.pins_taken.append(symbol)
            return symbol in self.unknowns
        alternatives = tuple(rule for rule in self.rules.fallbacks[symbol] if not self._rules_out(rule, reached))
        if not alternatives:
            return False
        edge = _as_edge(symbol, alternatives)
        if self.unknowns.isdisjoint(edge.symbols) or (isinstance(edge, OneWay) and symbol in reached):
            return False
        self.edges = (*self.edges, edge)
        return True

    def _rules_out(self, assumption: Assume | Lookup, reached: frozenset[str]) -> bool:
        if isinstance(assumption, Lookup):
            return False
        if assumption.is_constant and assumption.subject in self.never_guessed:
            return True
        neglects = assumption.is_constant and evaluate(assumption.equation.right, {}) == 0
        if neglects and any(self._speaks_of(rule, assumption.subject) for rule in self.rules.relations):
            return True
        present = reached | self.settled | (self.never_guessed if neglects else frozenset())
        if isinstance(assumption, Handbook):
            # One that holds unless a factor is given takes that factor's usual value, which is no answer.
            present |= {symbol for symbol in self.never_guessed if self._has_usual_value(symbol)}
        return any(symbol in present and self.known.get(symbol) != 0 for symbol in assumption.unless)

    def _speaks_of(self, rule: Relation, symbol: str | None) -> bool:
        """What the question's own relation holds cannot be taken for nil."""
        return (
            isinstance(rule, OwnRelation)
            and symbol in rule.symbols
            and (not rule.defines or rule.subject in self.known)
        )

    def _has_usual_value(self, symbol: str) -> bool:
        return any(isinstance(rule, Assume) and rule.is_constant for rule in self.rules.fallbacks.get(symbol, ()))


def _picks_a_criterion(rule: Assume | Lookup) -> bool:
    """Whether it takes the least or the greatest of several, so that another route would heed only one of them."""
    parts = walk(rule.equation.right) if isinstance(rule, Assume) else ()
    return any(isinstance(part, Call) and part.function in ("min", "max") for part in parts)


@lru_cache(maxsize=4096)
def _unknowns_around(rules: RulesInForce, target: str, reached: frozenset[str]) -> frozenset[str]:
    """The target, and the unknowns that rules join to it through other unknowns."""
    found: set[str] = set()
    newest = {target}
    while newest:
        found |= newest
        newest = set().union(*(rules.neighbours.get(symbol, ()) for symbol in newest)) - reached - found
    return frozenset(found)


@lru_cache(maxsize=4096)
def _touching(edges: tuple[Edge, ...], unknowns: frozenset[str]) -> tuple[Edge, ...]:
    return tuple(edge for edge in edges if not unknowns.isdisjoint(edge.symbols))


@lru_cache(maxsize=2048)
def _as_edge(symbol: str, alternatives: Iterable[Assume | Lookup]) -> Edge:
    first, *rest = alternatives
    return first if isinstance(first, Assume) and not first.valid else OneWay(symbol, (first, *rest))
