"""A joint as a list of ways to fail, from which come its design, its safe load and its factor of safety."""

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from solver.engine import Notice, Option, Quantity, Relation, Rule, Worksheet
from solver.errors import InputError
from solver.topics._criteria import ROUNDING
from solver.topics._options import told_by_the_data
from solver.topics._proportions import round_up
from solver.topics.rod_joints import _rods

UNCHECKED = {"sizes": "unchecked"}

_STRENGTHS = {"sigma_t": "sigma_y", "sigma_k": "sigma_y", "tau": "tau_y", "tau_k": "tau_y", "sigma_c": "sigma_yc"}
"""The strength behind each allowable stress."""


class Mode(NamedTuple):
    """One way to fail. Its stress is the load over `area`, and a larger `size` cures it."""

    name: str
    title: str
    symbol: str
    area: str
    allowable: str
    size: str
    equation: str = ""
    """Where books do not write it as the load over the area."""
    why: str = ""
    only_if: tuple[str, str] | None = None
    """An option, and the choice of it under which the joint can fail in this way."""


ROD = Mode(
    "rod_tensile", "Tension in the rod", "sigma_r", "pi*d^2/4", "sigma_t", "rod_diameter", "sigma_r = 4*P/(pi*d^2)"
)


class Joint(NamedTuple):
    key: str
    """What holds the joint together: `cotter` or `pin`."""
    modes: Sequence[Mode]
    rod: Quantity = _rods.ROUND_ROD

    def quantities(self) -> list[Quantity]:
        stresses = [Quantity(f"{mode.name}_stress", mode.symbol, "MPa", mode.title) for mode in self.modes]
        loads = [
            Quantity(f"{mode.name}_capacity", f"P_{count}", "N", f"Load for {mode.title.lower()}")
            for count, mode in enumerate(self.modes, 1)
        ]
        factors = [
            Quantity(f"{mode.name}_factor", f"n_{count}", "", f"Factor against {mode.title.lower()}")
            for count, mode in enumerate(self.modes, 1)
        ]
        return [*_rods.quantities(self.key, self.rod), *stresses, *loads, *factors]

    def checking(self) -> Option:
        """Where no procedure checks the sizes, a notice tells of any way in which they would fail."""
        return told_by_the_data(self.quantities(), "sizes", "Sizes", {"checked": ("design", "check")}, "unchecked")

    def relations(self) -> list[Rule]:
        stresses = [Relation(mode.equation or f"{mode.symbol} = P/({mode.area})", why=mode.why) for mode in self.modes]
        loads = [Relation(f"P_{count} = {mode.allowable}*({mode.area})") for count, mode in enumerate(self.modes, 1)]
        factors = [
            Relation(f"n_{count} = {_STRENGTHS[mode.allowable]}/{mode.symbol}")
            for count, mode in enumerate(self.modes, 1)
        ]
        overloads = [
            Notice(
                f"P > {ROUNDING}*{mode.allowable}*({mode.area})",
                f"At this size the joint would fail by {mode.title.lower()}.",
                when=dict([mode.only_if] if mode.only_if else []) | UNCHECKED,
            )
            for mode in self.modes
        ]
        return [*stresses, *loads, *factors, *overloads]

    def size(self, sheet: Worksheet, name: str, at_least: float = 0) -> None:
        """Fix one size so that it passes every mode that it can cure, and is `at_least` so many rod diameters."""
        modes = [mode for mode in self._in_force(sheet) if mode.size == name]
        free = not sheet.states(name) and not sheet.can_find(name, assuming=False)
        if not modes or (name != self.rod.name and _has_proportion(sheet, name)):
            round_up(sheet, name)
        elif not sheet.has(name):
            _size_for_strength(sheet, name, [self._condition(sheet, mode) for mode in modes], at_least if free else 0)
        for mode in modes:
            if not self._passes(sheet, mode, curable=free) and free:
                sheet.enlarge(name, self._condition(sheet, mode))
                self._passes(sheet, mode)

    def size_parts(self, sheet: Worksheet, parts: Mapping[str, Sequence[str]]) -> None:
        """Size each part for its strength, in a section of its own."""
        for title, names in parts.items():
            sheet.section(title)
            for name in names:
                if any(mode.size == name for mode in self.modes):
                    self.size(sheet, name)
                else:
                    sheet.find(name)
        sheet.report(*(name for names in parts.values() for name in names))

    def check(self, sheet: Worksheet) -> None:
        """Whether the joint is safe in each way that it could fail."""
        sheet.section("Stresses")
        for mode in self._with_sizes_known(sheet):
            self._passes(sheet, mode)
            sheet.report(f"{mode.name}_stress")
        sheet.conclude("The joint is safe in each of these ways." if sheet.is_sound else "The joint is not safe.")

    def safe_load(self, sheet: Worksheet) -> None:
        """The greatest load that the joint can carry."""
        sheet.section("Safe load")
        self._weakest(sheet, "load", "capacity")

    def safety(self, sheet: Worksheet) -> None:
        """The factor of safety of the joint."""
        sheet.section("Factor of safety")
        self._weakest(sheet, "factor_of_safety", "factor")

    def _weakest(self, sheet: Worksheet, name: str, of_each_mode: str) -> None:
        if not sheet.can_find(name, assuming=False):
            values = {mode: sheet.find(f"{mode.name}_{of_each_mode}") for mode in self._with_sizes_known(sheet)}
            weakest = min(values, key=lambda mode: values[mode])
            sheet.decide(name, float(f"{values[weakest]:.5g}"), f"The least of these: {weakest.title.lower()} governs.")
        sheet.report(name)

    def _in_force(self, sheet: Worksheet) -> list[Mode]:
        unprinted = sheet.scratch()
        return [mode for mode in self.modes if not mode.only_if or unprinted.option(mode.only_if[0]) == mode.only_if[1]]

    def _with_sizes_known(self, sheet: Worksheet) -> list[Mode]:
        """The modes whose stress could be worked out under any load."""
        trial = sheet.scratch()
        if not trial.has("load"):
            trial.decide("load", 1, "")
        by_proportion = trial.option("method") == "proportions" and trial.states("method")
        modes = [
            mode for mode in self._in_force(sheet) if trial.can_find(f"{mode.name}_stress", assuming=by_proportion)
        ]
        if not modes:
            raise InputError("too little data: no section of the joint is given", "Give its sizes.", about=["find"])
        if len(modes) < len(self._in_force(sheet)):
            sheet.remark("Only the sections whose sizes are given can be judged.")
        return modes

    def _condition(self, sheet: Worksheet, mode: Mode) -> str:
        """The cotter or the pin is held to its own allowable stress only where the question gives it one."""
        own = {"sigma_k": ("tension", "sigma_t"), "tau_k": ("shear", "tau")}
        allowable = mode.allowable
        if allowable in own:
            kind, common = own[allowable]
            if not (sheet.states(f"{self.key}_factor_of_safety") or sheet.states(f"{self.key}_allowable_{kind}")):
                allowable = common
        return f"{mode.symbol} <= {allowable}"

    def _passes(self, sheet: Worksheet, mode: Mode, curable: bool = False) -> bool:
        fails = "Too high: enlarge it." if curable else f"The joint fails by {mode.title.lower()}."
        return sheet.check(self._condition(sheet, mode), "Safe.", fails)


def _size_for_strength(sheet: Worksheet, name: str, conditions: Sequence[str], at_least: float) -> None:
    usual = math.ceil(round(at_least * sheet.find(ROD.size), 6)) if at_least else 0
    if usual and sheet.scratch().adopt(name, *conditions) < usual:
        for condition in conditions:
            sheet.least(name, condition)
        sheet.decide(name, usual, f"That is too thin in practice, so the usual ${at_least}*d$ is taken and rounded up.")
    else:
        sheet.adopt(name, *conditions)


def _has_proportion(sheet: Worksheet, name: str) -> bool:
    """False too where a neighbour has been enlarged so far that the usual proportion no longer fits round it."""
    if sheet.option("method") != "proportions":
        return False
    try:
        sheet.peek(name)
    except InputError:
        return False
    return True
