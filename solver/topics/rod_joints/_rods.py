"""What cotter and knuckle joints share: a rod, allowable stresses, and a list of ways to fail."""

import math
from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from solver.engine import (
    WHOLE_MILLIMETRES,
    Assume,
    Handbook,
    Multiples,
    Option,
    Quantity,
    Relation,
    Series,
    Table,
    Worksheet,
)
from solver.errors import InputError
from solver.topics._shear_theory import in_shear

ROD_SIZES = Series(
    Table(__file__, "rod_sizes.csv"), "d", "standard diameter", beyond=Multiples(20, "mm", "multiple of 20 mm")
)
ROUND_ROD = Quantity("rod_diameter", "d", "mm", "Rod diameter", aliases=("rod",), usual=(6, 200), sizes=ROD_SIZES)
BY_STRENGTH, BY_PROPORTION = {"method": "strength"}, {"method": "proportions"}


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
ROD_FOR_TENSION = Handbook("d = sqrt(4*P/(pi*sigma_t))", why="From tension in the rod.")


def cotter_of_given_width(width: str) -> tuple[Option, Handbook]:
    """List the rule before the usual proportion, whose place it takes once the load and the width are given."""
    choices = {"proportion": "in the usual proportion", "shear": "thick enough not to shear at its width"}
    return (
        Option("cotter_rule", "Rule for the cotter", choices, implied_when={"shear": (f"P*{width} > 0",)}),
        Handbook(f"t = P/(2*{width}*tau_k)", why="From double shear alone.", when={"cotter_rule": "shear"}),
    )


def size(name: str, symbol: str, title: str, *aliases: str) -> Quantity:
    return Quantity(name, symbol, "mm", title, aliases=aliases, sizes=WHOLE_MILLIMETRES)


def method(default: str, reason: str) -> Option:
    choices = {"strength": "each size from its strength", "proportions": "usual proportions, then checks"}
    return Option("method", "Method", choices, default=default, reason=reason)


def crushing(multiple: str, why: str) -> list[Assume]:
    """Crushing in terms of tension, for the allowable stress and for the strength."""
    return [Assume(f"sigma_c = {multiple}sigma_t", why=why), Assume(f"sigma_yc = {multiple}sigma_y", why=why)]


CONFINED_CRUSHING = crushing("2*", "Steel in confined bearing carries about twice its tensile stress.")


def proportions(*formulas: str) -> list[Assume]:
    return [Assume(formula, why="The usual proportion.", weight=0.25, when=BY_PROPORTION) for formula in formulas]


def common_quantities(key: str, rod: Quantity) -> list[Quantity]:
    """`key` is the cotter or the pin, which may be allowed stresses of its own."""

    def stress(name: str, symbol: str, title: str, *aliases: str) -> Quantity:
        return Quantity(name, symbol, "MPa", title, aliases=aliases, usual=(15, 900))

    return [
        Quantity("load", "P", "N", "Axial load", aliases=("force", "pull", "safe_load"), usual=(1e3, 2e6)),
        rod,
        Quantity("cylinder_diameter", "D", "mm", "Bore of the cylinder", usual=(50, 1500)),
        Quantity("pressure", "p", "MPa", "Pressure on the piston", aliases=("steam_pressure",), usual=(0.2, 30)),
        stress("tensile_stress", "sigma_t", "Allowable tension", "allowable_tensile_stress", "tension"),
        stress("shear_stress", "tau", "Allowable shear", "allowable_shear_stress"),
        stress("crushing_stress", "sigma_c", "Allowable crushing", "allowable_crushing_stress", "compressive_stress"),
        stress("yield_strength", "sigma_y", "Strength in tension", "tensile_strength", "ultimate_strength"),
        stress("shear_strength", "tau_y", "Strength in shear", "ultimate_shear_strength"),
        stress("compressive_strength", "sigma_yc", "Strength in crushing", "crushing_strength"),
        Quantity("factor_of_safety", "n_s", "", "Factor of safety", aliases=("rod_factor_of_safety",), usual=(1, 10)),
        Quantity(f"{key}_factor_of_safety", "n_k", "", f"Factor of safety of the {key}", usual=(1, 10)),
        stress(f"{key}_allowable_tension", "sigma_k", f"Allowable tension, {key}"),
        stress(f"{key}_allowable_shear", "tau_k", f"Allowable shear, {key}"),
    ]


_STRENGTHS = {"sigma_t": "sigma_y", "sigma_k": "sigma_y", "tau": "tau_y", "tau_k": "tau_y", "sigma_c": "sigma_yc"}
MATERIALS = [
    Relation("sigma_t = sigma_y/n_s", weight=0.5),
    Relation("tau = tau_y/n_s", weight=0.5),
    Relation("sigma_c = sigma_yc/n_s", weight=0.5),
    Relation("sigma_k = sigma_y/n_k", weight=0.5),
    Relation("tau_k = tau_y/n_k", weight=0.5),
    Relation("P = pi*D^2*p/4"),
    *in_shear("tau_y", "sigma_y"),
    *in_shear("tau", "sigma_t"),
    Assume("sigma_k = sigma_t", why="All the parts are of one material.", weight=0, unless=("n_k",)),
    Assume("tau_k = tau", why="All the parts are of one material.", weight=0, unless=("n_k",)),
]


class Joint(NamedTuple):
    key: str
    modes: Sequence[Mode]
    rod: Quantity = ROUND_ROD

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
        return [*common_quantities(self.key, self.rod), *stresses, *loads, *factors]

    def relations(self) -> list[Relation]:
        stresses = [Relation(mode.equation or f"{mode.symbol} = P/({mode.area})", why=mode.why) for mode in self.modes]
        loads = [Relation(f"P_{count} = {mode.allowable}*({mode.area})") for count, mode in enumerate(self.modes, 1)]
        factors = [
            Relation(f"n_{count} = {_STRENGTHS[mode.allowable]}/{mode.symbol}")
            for count, mode in enumerate(self.modes, 1)
        ]
        return [*stresses, *loads, *factors]

    def procedures(self, design: Callable[[Worksheet], None]) -> dict[str, Callable[[Worksheet], None]]:
        return {"design": design, "check": self.check, "load": self.safe_load, "factor_of_safety": self.safety}

    def size(self, sheet: Worksheet, name: str, at_least: float = 0) -> None:
        """Fix one size so that it passes every mode that it can cure, and is `at_least` so many rod diameters."""
        modes = [mode for mode in self._in_force(sheet) if mode.size == name]
        free = not sheet.states(name) and not sheet.can_find(name, assuming=False)
        if not modes or (name != self.rod.name and _has_proportion(sheet, name)):
            take_proportion(sheet, name)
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
        settings = sheet.ledger.settings
        return [mode for mode in self.modes if not mode.only_if or settings[mode.only_if[0]] == mode.only_if[1]]

    def _with_sizes_known(self, sheet: Worksheet) -> list[Mode]:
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


def take_proportion(sheet: Worksheet, name: str) -> None:
    if round(sheet.peek(name), 6) % 1:
        sheet.adopt(name)
    sheet.find(name)
