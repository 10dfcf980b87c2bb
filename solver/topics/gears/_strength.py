"""The strength of gear teeth in bending, by the Lewis equation."""

from dataclasses import replace

from solver.engine import Assume, Handbook, Lookup, Option, Quantity, Relation, Require, Table
from solver.engine.rules import Rule, Settings
from solver.topics.gears._materials import GRADED, MATERIALS
from solver.topics.gears._pair import STUB, WHEELS, by_pressure_angle

SERVICE_FACTORS = Table(__file__, "service_factors.csv")
FORM_FACTORS = Table(__file__, "lewis_form_factors.csv")

VELOCITY_FACTORS = {
    "ordinary": ("ordinary cut teeth", "3/(3 + v)"),
    "careful": ("carefully cut teeth", "4.5/(4.5 + v)"),
    "accurate": ("accurately cut teeth", "6/(6 + v)"),
    "high-speed": ("high-speed helical teeth", "15/(15 + v)"),
    "precision": ("precision teeth", "5.6/(5.6 + sqrt(v))"),
    "lapped": ("hardened and lapped teeth", "0.75/(0.75 + sqrt(v))"),
    "non-metallic": ("non-metallic teeth", "0.75/(1 + v) + 0.25"),
    "cast": ("cast teeth", "3.05/(3.05 + v)"),
    "milled": ("milled teeth", "6.1/(6.1 + v)"),
    "hobbed": ("hobbed or shaped teeth", "3.56/(3.56 + sqrt(v))"),
    "ground": ("shaved or ground teeth", "sqrt(5.56/(5.56 + sqrt(v)))"),
}
A_THIRD_OF_ULTIMATE = "A tooth may carry a third of its ultimate strength."
FAST_TEETH = {"accurate": "v <= 20[m/s]", "precision": "v > 20[m/s]"}
"""The speeds at which each velocity factor serves for helical and bevel teeth."""
FULLY_LOADED = Assume(
    "sigma_i = sigma_p",
    why="The teeth are just strong enough in bending.",
    weight=0.5,
    when={"bending_margin": ("factored", "none")},
)
USUAL_FACE = Assume("k_b = 10", why="The usual proportion.", allowed=(8, 12.5))


def _stress(name: str, symbol: str, title: str, *aliases: str) -> Quantity:
    return Quantity(name, symbol, "MPa", title, aliases=aliases, usual=(25, 900))


def _of_wheel(k: int, wheel: str) -> list[Quantity]:
    return [
        _stress(f"{wheel}_stress", f"sigma_0{k}", f"Static stress, {wheel}", f"{wheel}_allowable_stress"),
        Quantity(f"{wheel}_ultimate_strength", f"sigma_u{k}", "MPa", f"Ultimate strength, {wheel}", usual=(120, 2000)),
        Quantity(f"form_factor_{wheel}", f"y_{k}", "", f"Form factor, {wheel}", below=0.2, usual=(0.06, 0.17)),
        Quantity(f"lewis_form_factor_{wheel}", f"Y_{k}", "", f"Lewis factor, {wheel}", below=1, usual=(0.2, 0.55)),
        Quantity(f"strength_factor_{wheel}", f"S_{k}", "MPa", f"Strength factor, {wheel}"),
        Quantity(f"{wheel}_beam_strength", f"F_b{k}", "N", f"Beam strength, {wheel}"),
    ]


QUANTITIES = [
    _stress("allowable_stress", "sigma_0", "Allowable static stress", "static_stress", "allowable_static_stress"),
    _stress("material_stress", "sigma_m", "Tabulated static stress"),
    Quantity("ultimate_strength", "sigma_u", "MPa", "Ultimate strength", usual=(120, 2000)),
    Quantity("form_factor", "y", "", "Form factor", below=0.2, usual=(0.06, 0.17)),
    Quantity("lewis_form_factor", "Y", "", "Lewis factor", aliases=("geometry_factor",), below=1, usual=(0.2, 0.55)),
    *(quantity for k, wheel in WHEELS.items() for quantity in _of_wheel(k, wheel)),
    Quantity("service_factor", "C_s", "", "Service factor", aliases=("overload_factor",), usual=(0.8, 2.5)),
    Quantity("velocity_factor", "C_v", "", "Velocity factor", at_most=1, usual=(0.1, 1)),
    Quantity("dynamic_factor", "K_v", "", "Dynamic factor", at_least=1, usual=(1, 10)),
    Quantity("factor_of_safety", "n_s", "", "Factor of safety", usual=(1, 4)),
    Quantity("tangential_load", "F_s", "N", "Design tooth load", aliases=("design_load",)),
    Quantity("effective_load", "F_e", "N", "Effective load"),
    Quantity("induced_stress", "sigma_i", "MPa", "Induced stress", limit="max"),
    Quantity("permissible_stress", "sigma_p", "MPa", "Permissible stress"),
    Quantity("bending_stress", "sigma_b", "MPa", "Bending stress at speed", aliases=("stress",), limit="max"),
    Quantity("beam_strength", "F_b", "N", "Beam strength", limit="target"),
    Quantity("bending_safety", "n_b", "", "Factor of safety in bending", limit="min"),
    Quantity("power_for_strength", "P_b", "kW", "Safe power in bending"),
]

OPTIONS = [
    Option("load_type", "Load", SERVICE_FACTORS.choices("load")),
    Option("duty", "Duty", SERVICE_FACTORS.choices("duty"), default="8 to 10 hours a day", reason="One shift."),
    Option(
        "velocity_formula",
        "Accuracy of cutting",
        {"by-speed": "to suit the speed"} | {name: teeth for name, (teeth, _) in VELOCITY_FACTORS.items()},
        default="by-speed",
        reason="Faster teeth are cut more accurately.",
    ),
    Option(
        "form_factor_method",
        "Form factors",
        {
            "formula": "by the usual formula",
            "table": "from the table",
            "stub-0.95": "by the rival formula for stub teeth",
        },
        default="formula",
        reason="It serves for any number of teeth.",
    ),
    Option(
        "bending_margin",
        "Margin in bending",
        {
            "checked": "checked against the stress",
            "factored": "the factor of safety, until a size is rounded",
            "actual": "whatever the data give",
            "none": "none beyond the factor of safety",
        },
        implied_by={
            "checked": ("bending_stress", "induced_stress", "design"),
            "factored": ("factor_of_safety",),
            "actual": ("bending_safety", "wear_safety", "dynamic_bending_safety", "dynamic_wear_safety"),
            "none": ("power", "torque", "gear_torque", "tangential_force", "tangential_load", "effective_load"),
        },
    ),
]


def _form_factors(k: int, z: str, alpha: str) -> list[Rule]:
    formula = {"form_factor_method": "formula"}
    return [
        *by_pressure_angle(f"y_{k} = 0.124 - 0.684/{z}", f"y_{k} = 0.154 - 0.912/{z}", alpha, formula),
        Handbook(f"y_{k} = 0.175 - 0.841/{z}", when=formula | STUB),
        Handbook(f"y_{k} = 0.175 - 0.95/{z}", when={"form_factor_method": "stub-0.95"} | STUB),
        Lookup(
            f"Y_{k}",
            FORM_FACTORS,
            column="Y",
            by=z,
            by_column="z",
            when={"form_factor_method": "table", "tooth_form": "full-depth"},
        ),
    ]


def _tabulated_stress(symbol: str, material: str) -> Lookup:
    return Lookup(symbol, MATERIALS, column="sigma_0", row={"material": material}, when={material: GRADED})


def _static_stress(k: int, material: str) -> list[Rule]:
    return [
        Handbook(f"sigma_u{k} = 3*sigma_0{k}", why=A_THIRD_OF_ULTIMATE, weight=0.5, reversible=True),
        _tabulated_stress(f"sigma_0{k}", material),
    ]


def _velocity_factor(name: str, choice: str, valid: str = "") -> Handbook:
    teeth, formula = VELOCITY_FACTORS[name]
    why = f"For {teeth}; unverified."
    return Handbook(f"C_v = {formula}", why=why, holds_in={"v": "m/s"}, valid=valid, when={"velocity_formula": choice})


def lewis(m: str, times: str = "", over: str = "", when: Settings | None = None) -> list[Rule]:
    """The Lewis equation in its usual forms. A tooth's strength is multiplied by `times` and divided by `over`."""
    more = f"*{times}" if times else ""
    less, divided = (f"*{over}", f"/{over}") if over else ("", "")
    rules: list[Rule] = [Relation(f"b = k_b*{m}", weight=0.5)]
    for section in (f"b*pi*{m}*y{more}", f"b*{m}*Y{more}"):
        rules += [
            Relation(f"sigma_i = F_s{less}/({section})", why="By the Lewis equation.", weight=3),
            Relation(f"F_b = sigma_0*{section}{divided}", why="By the Lewis equation.", weight=2),
            Relation(f"F_en = sigma_e*{section}{divided}"),
        ]
    rules += [Handbook(f"F_b{k} = sigma_0{k}*b*pi*{m}*y_{k}{more}{divided}", weight=2) for k in WHEELS]
    return [replace(rule, when=when or {}) for rule in rules]


def rules(alpha: str, z: str, by_speed: dict[str, str]) -> list[Rule]:
    """`z` names the teeth that fix the form factor, and `by_speed` gives the range of each velocity factor."""
    pinion, gear = "The pinion is the weaker member.", "The gear is the weaker member."
    alike, apart = "With one material the pinion is the weaker member.", ("sigma_01", "sigma_02")
    return [
        Relation("Y = pi*y", weight=0.25),
        Relation("y = Y/pi", weight=0.25),
        *(Relation(f"Y_{k} = pi*y_{k}", weight=0.25) for k in WHEELS),
        *(Relation(f"S_{k} = sigma_0{k}*y_{k}") for k in WHEELS),
        Relation("F_s = C_s*P/v", weight=1.5),
        Relation("F_s = C_s*F_t"),
        Relation("K_v = 1/C_v", weight=0.25),
        Relation("F_e = F_s/C_v"),
        Relation("sigma_p = sigma_0*C_v/n_s"),
        Relation("sigma_b = sigma_i/C_v"),
        Relation("sigma_b = K_v*sigma_i"),
        Relation("n_b = F_b/F_e"),
        Relation("P_b = F_b*C_v*v/(n_s*C_s)", weight=2),
        Require(f"19° <= {alpha} <= 21°", "the table is for 20° teeth", when={"form_factor_method": "table"}),
        Lookup("C_s", SERVICE_FACTORS, row={"load": "load_type", "duty": "duty"}),
        Assume("C_s = 1", why="A steady load, for 8 to 10 hours a day.", allowed=(1, 2)),
        *(_velocity_factor(name, "by-speed", valid) for name, valid in by_speed.items()),
        *(_velocity_factor(name, name) for name in VELOCITY_FACTORS),
        Assume("n_s = 1", why="The allowable stress already holds a margin.", weight=0),
        *(rule for k in WHEELS for rule in _form_factors(k, f"{z}{k}", alpha)),
        *(rule for k, wheel in WHEELS.items() for rule in _static_stress(k, f"{wheel}_material")),
        Relation("sigma_0 = sigma_m", why="It serves for both wheels.", weight=0),
        Handbook("sigma_u = 3*sigma_0", why=A_THIRD_OF_ULTIMATE, weight=0.5, reversible=True),
        _tabulated_stress("sigma_m", "material"),
        *(
            Handbook(f"sigma_0 = sigma_0{k}", why=f"That of the {WHEELS[k]}.", valid=valid, weight=0.25)
            for k, valid in ((1, "S_1 <= S_2"), (2, "S_1 > S_2"))
        ),
        Assume("sigma_02 = sigma_01", why="The gear is taken to be of the pinion's material."),
        Handbook("y = y_1", why=pinion, valid="S_1 <= S_2", weight=0.5),
        Handbook("y = y_2", why=gear, valid="S_1 > S_2", weight=0.5),
        Handbook("Y = Y_1", why=alike, weight=0.5, unless=apart, when={"form_factor_method": "table"}),
        Handbook("Y = pi*y_1", why=alike, weight=0.5, unless=apart),
    ]
