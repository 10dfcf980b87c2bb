"""Full journal bearings with a hydrodynamic film: their size and friction."""

from solver.engine import (
    Assume,
    Handbook,
    Lookup,
    Multiples,
    Option,
    Quantity,
    Relation,
    Require,
    Table,
    Topic,
    Worksheet,
)
from solver.topics._common import SPEED, power_and_torque, radius_of, rim_velocity
from solver.topics.bearings import _film, _heat_balance, _oil

PRACTICE = Table(__file__, "journal_practice.csv")
FIVES = Multiples(5, "mm", "multiple of 5 mm")

DIAMETER = Quantity(
    "diameter",
    "d",
    "mm",
    "Journal diameter",
    aliases=("journal_diameter", "shaft_diameter"),
    usual=(10, 500),
    sizes=FIVES,
)
RADIUS, HALF_THE_DIAMETER = radius_of(DIAMETER, "r")

QUANTITIES = [
    DIAMETER,
    RADIUS,
    Quantity("length", "L", "mm", "Bearing length", aliases=("bearing_length",), usual=(10, 800), sizes=FIVES),
    Quantity("length_ratio", "lambda", "", "Length over diameter", aliases=("length_to_diameter",), usual=(0.25, 3)),
    Quantity("bore", "D", "mm", "Bore of the bush", aliases=("bush_bore", "bearing_diameter")),
    Quantity("diametral_clearance", "c", "mm", "Diametral clearance", usual=(0.01, 0.6)),
    Quantity("radial_clearance", "c_r", "mm", "Radial clearance", usual=(0.005, 0.3)),
    Quantity("clearance_ratio", "psi", "", "Clearance ratio", below=0.1, usual=(0.0005, 0.004)),
    Quantity(
        "diameter_to_clearance",
        "j",
        "",
        "Diameter over clearance",
        aliases=("radius_to_clearance",),
        usual=(250, 2000),
    ),
    Quantity("load", "W", "N", "Radial load", aliases=("radial_load",), usual=(50, 5e5)),
    Quantity(
        "pressure",
        "p",
        "MPa",
        "Bearing pressure",
        aliases=("bearing_pressure", "allowable_pressure"),
        usual=(0.1, 20),
        limit="max",
    ),
    SPEED,
    Quantity("velocity", "v", "m/s", "Rubbing velocity", aliases=("rubbing_velocity",)),
    *_oil.QUANTITIES,
    Quantity("characteristic_number", "B", "", "Characteristic number", aliases=("bearing_characteristic_number",)),
    Quantity("design_characteristic", "B_d", "", "Recommended number"),
    Quantity("bearing_modulus", "B_min", "", "Bearing modulus"),
    Quantity("sommerfeld_number", "S", "", "Sommerfeld number", aliases=("sommerfeld",), below=1e4),
    Quantity("customary_sommerfeld_number", "S'", "", "Sommerfeld number, customary units"),
    Quantity("critical_pressure", "p_c", "MPa", "Critical pressure"),
    Quantity("leakage_factor", "k", "", "End leakage factor", at_least=0, usual=(0.001, 0.01)),
    Quantity("friction", "mu", "", "Coefficient of friction", aliases=("coefficient_of_friction",), usual=(0.001, 0.1)),
    Quantity("shear_stress", "tau", "kPa", "Shear stress in the oil"),
    Quantity("friction_force", "F", "N", "Friction force"),
    Quantity("friction_torque", "M_t", "N*m", "Friction torque", aliases=("torque",)),
    Quantity("power_loss", "P", "W", "Power lost", aliases=("friction_power",)),
    *_heat_balance.QUANTITIES,
    *_film.QUANTITIES,
]

OPTIONS = [
    Option(
        "friction_formula",
        "Friction formula",
        {
            "mckee": "McKee's equation",
            "mckee-handbook": "McKee's equation, in the data handbook's form",
            "petroff": "Petroff's equation",
            "raimondi-boyd": "Raimondi and Boyd's table",
        },
        default="mckee",
        reason="It allows for leakage from the ends of a loaded bearing.",
    ),
    *_film.OPTIONS,
    *_heat_balance.OPTIONS,
    Option("machine", "Machine", PRACTICE.choices("machine"), aliases=("application",)),
]

CUSTOMARY = {"eta": "Pa*s", "n": "rpm", "p": "MPa"}
PETROFF, BY_MACHINE = {"friction_formula": "petroff"}, {"machine": "machine"}
RULES = [
    HALF_THE_DIAMETER,
    Relation("L = lambda*d", weight=0.5),
    Relation("c = D - d", weight=0.5),
    Relation("c = 2*c_r", weight=0.5),
    Relation("psi = c/d", weight=0.5),
    Relation("psi = 1/j", weight=0.5),
    Relation("p = W/(L*d)"),
    rim_velocity(),
    Relation("B = eta*n/p", holds_in=CUSTOMARY),
    Relation("S = eta*n/(p*psi^2)", weight=2),
    Relation("S' = B/psi^2", weight=2),
    Relation("f_v = mu/psi"),
    Relation("M_t = mu*W*d/2", weight=1.5),
    Relation("F = mu*W"),
    Relation("M_t = F*d/2"),
    Relation("tau = F/(pi*d*L)"),
    power_and_torque(),
    Assume("k = 0.002", why="For a length of 0.75 to 2.8 diameters."),
    Handbook("mu = 33*B/(10^8*psi) + k", weight=2, reversible=True, when={"friction_formula": "mckee"}),
    Handbook("mu = 19.5*eta*n/(p*psi) + k", weight=2, reversible=True, when={"friction_formula": "mckee-handbook"}),
    Handbook("mu = 2*pi^2*eta*n/(p*psi)", weight=2, reversible=True, when=PETROFF),
    Handbook("M_t = pi^2*d^2*L*eta*n/psi", weight=2, reversible=True, unless=("W", "p"), when=PETROFF),
    *_film.RULES,
    Handbook(
        "p_c = eta*n*lambda/(4.75*10^6*psi^2*(1 + lambda))",
        why="Above it the film breaks down. The constant is unverified.",
        holds_in={"eta": "Pa*s", "n": "rpm", "p_c": "MPa"},
    ),
    Handbook("B_min = B_d/3", why="The recommended value is three times that at which the film breaks.", weight=0.5),
    *_heat_balance.RULES,
    *_oil.RULES,
    Lookup("B_d", PRACTICE, row=BY_MACHINE),
    Lookup("psi", PRACTICE, row=BY_MACHINE),
    Assume("psi = 0.001", why="The usual clearance.", allowed=(0.0008, 0.0015)),
    Lookup("eta", PRACTICE, row=BY_MACHINE),
    *_film.FLOW_BESIDE_AN_EQUATION,
    Require("D > d", "the bush must be wider than the journal"),
]


def design(sheet: Worksheet) -> None:
    """The size of the bearing, its friction and its heat balance."""
    _size(sheet)
    sheet.section("Oil film and friction")
    sheet.find("clearance_ratio", "diametral_clearance")
    if sheet.can_find("bearing_modulus"):
        sheet.check("B >= B_min", "The film stays whole.", "The film may break: use a thicker oil.")
    sheet.report("diameter", "length", "diametral_clearance", "friction")
    _heat_balance.work_out(sheet)


def _size(sheet: Worksheet) -> None:
    sheet.section("Size")
    rows = PRACTICE.where({"machine": sheet.option("machine")})
    has_length = sheet.can_find("length", assuming=False) or sheet.states("length")
    if rows and sheet.has("load"):
        table = PRACTICE.excerpt(rows, ("machine", "p", "lambda"))
        sheet.decide("pressure", float(rows[0]["p"]), "The most that is usual.", table)
    if not has_length:
        ratio = float(rows[0]["lambda"]) if rows else 1.5
        needed = sheet.peek("length_ratio") if sheet.can_find("length_ratio") else 0
        if ratio >= needed:
            sheet.decide("length_ratio", ratio, "Between the usual 1 and 2.")
    sheet.adopt("diameter")
    sheet.adopt("length")
    sheet.find("pressure")
    sheet.check_limit("pressure")


TOPIC = Topic(
    "journal-bearing",
    "Journal bearing",
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={"design": design},
    about="Full journal bearings under a steady load. The clearance ratio is diametral clearance over diameter, which "
    "is also radial clearance over radius. The Sommerfeld number is the pure number, with the speed in rev/s; the "
    "characteristic number is the textbooks' ZN/p, in Pa·s, rpm and MPa, as is the customary Sommerfeld number of some "
    "millions. A given dissipation coefficient is per unit of projected area, and overrides the dissipation formula. "
    "For a bearing that just cools itself, give `cooling: 0 W`. Raimondi and Boyd's table is interpolated linearly, "
    "for a length of 1, 0.5 or 0.25 diameters or an infinite one, as `table_length_ratio` says; values read from the "
    "charts may be given instead. It gives the film thickness whichever formula gives the friction. Viscosity is given "
    "at the running temperature: there is no chart of oils. Write 160 SUS as `saybolt_seconds: 160 s`.",
)
