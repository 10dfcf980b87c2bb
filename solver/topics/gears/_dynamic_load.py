"""The load that errors in the teeth add at speed, by Buckingham's equation or by Spotts's."""

from solver.engine import Assume, Handbook, Lookup, Option, Quantity, Relation, Rule, Table
from solver.topics.gears._materials import MATERIALS
from solver.topics.gears._pair import STUB, WHEELS, by_pressure_angle

ERRORS = Table(__file__, "permissible_errors.csv")
GRADES = Table(__file__, "accuracy_grades.csv")

QUANTITIES = [
    *(
        Quantity(f"{wheel}_modulus", f"E_{k}", "MPa", f"Young's modulus, {wheel}", usual=(7e4, 2.2e5))
        for k, wheel in WHEELS.items()
    ),
    *(Quantity(f"{wheel}_error", f"e_{k}", "um", f"Tooth error, {wheel}") for k, wheel in WHEELS.items()),
    Quantity("error", "e", "mm", "Error in action", aliases=("tooth_error",), usual=(0.005, 0.15)),
    Quantity("grade", "N_g", "", "Grade of accuracy", at_least=1, at_most=12, whole=True),
    Quantity("basic_error", "e_0", "um", "Basic error of the grade"),
    Quantity("error_rate", "k_e", "um", "Error per unit of tolerance"),
    Quantity("deformation_constant", "C_e", "MPa", "Deformation constant", usual=(4000, 13000)),
    Quantity("deformation_factor", "C", "N/mm", "Deformation factor", usual=(50, 1200)),
    Quantity("dynamic_increment", "F_i", "N", "Dynamic increment", aliases=("incremental_dynamic_load",)),
    Quantity("dynamic_load", "F_d", "N", "Dynamic load"),
]

OPTIONS = [
    Option(
        "dynamic_formula",
        "Dynamic method",
        {
            "buckingham": "Buckingham's equation",
            "increment": "Buckingham's increment on the steady load, added to the design load",
            "steady": "Buckingham's equation without the service factor",
            "spotts": "Spotts's equation for steel wheels",
            "spotts-iron": "Spotts's equation for cast iron wheels",
            "spotts-steel-iron": "Spotts's equation for a steel pinion and a cast iron gear",
            "velocity-factor": "by the velocity factor",
        },
        default="buckingham",
        reason="It is applied to the design tooth load.",
    ),
]

SPOTTS = {
    "spotts": ("2530*sqrt(r_1^2 + r_2^2)", "For steel wheels."),
    "spotts-iron": ("3785*sqrt(r_1^2 + r_2^2)", "For cast iron wheels; unverified."),
    "spotts-steel-iron": ("3260*sqrt(r_1^2 + 0.92*r_2^2)", "For steel on cast iron; unverified."),
}
COMPLIANCE = "(1/E_1 + 1/E_2)"
STEEL = "No material is named, so steel is taken."


def rules(m: str, alpha: str, helix: str = "") -> list[Rule]:
    """The arguments are the topic's symbols for the module, the pressure angle and any helix angle."""
    squared, cosine = (f"*cos({helix})^2", f"*cos({helix})") if helix else ("", "")

    def buckingham(start: str, load: str, *formulas: str) -> Relation:
        total = f"b*C{squared} + {load}"
        units = {start.split()[0]: "N", load: "N", "v": "m/s", "b": "mm", "C": "N/mm"}
        text = f"{start} 21*v*({total}){cosine}/(21*v + sqrt({total}))"
        return Relation(text, weight=2.5, holds_in=units, when={"dynamic_formula": formulas})

    along = f"*cos({alpha}){cosine}" if helix else ""
    return [
        buckingham("F_d = F_s +", "F_s", "buckingham"),
        buckingham("F_d = F_t +", "F_t", "steady"),
        buckingham("F_i =", "F_t", "increment"),
        *(
            Relation(
                f"F_i = e*n_1*z_1*b*r_1*r_2/({divisor})",
                why=why,
                weight=2.5,
                holds_in={"F_i": "N", "e": "mm", "n_1": "rpm", "b": "mm", "r_1": "mm", "r_2": "mm"},
                when={"dynamic_formula": name},
            )
            for name, (divisor, why) in SPOTTS.items()
        ),
        Relation(f"F_d = F_s + F_i{along}", when={"dynamic_formula": tuple(SPOTTS)}),
        Relation("F_d = F_s + F_i", when={"dynamic_formula": ("buckingham", "increment")}),
        Relation("F_d = F_t + F_i", when={"dynamic_formula": "steady"}),
        Relation("F_d = F_s/C_v", when={"dynamic_formula": "velocity-factor"}),
        Relation("C = C_e*e", weight=0.5),
        Relation("e = e_1 + e_2", weight=0.5),
        *(
            Relation(f"e_{k} = e_0 + k_e*({m} + 0.25*sqrt(d_{k}))", holds_in={m: "mm", f"d_{k}": "mm"}, weight=0.5)
            for k in WHEELS
        ),
        Lookup("e_0", GRADES, by="N_g", weight=0.25),
        Lookup("k_e", GRADES, by="N_g", weight=0.25),
        Lookup("e", ERRORS, by="v", hold_ends=True),
        *(
            Lookup(f"E_{k}", MATERIALS, column="E", row={"material": option}, weight=0)
            for k, wheel in WHEELS.items()
            for option in (f"{wheel}_material", "material")
        ),
        Assume("E_1 = 206000[MPa]", why=STEEL, allowed=(200000, 210000), weight=0),
        Assume("E_2 = 206000[MPa]", why=STEEL, allowed=(200000, 210000), weight=0),
        *by_pressure_angle(f"C_e = 0.107/{COMPLIANCE}", f"C_e = 0.111/{COMPLIANCE}", alpha, {}),
        Handbook(f"C_e = 0.115/{COMPLIANCE}", weight=0.5, when=STUB),
    ]
