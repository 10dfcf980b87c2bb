"""The endurance limit of a part, from that of a test specimen by Marin's factors."""

from solver.engine import Assume, Handbook, Lookup, Option, Quantity, Relation, Require, Rule, Table
from solver.topics._material import ULTIMATE_STRENGTH

NORMAL_VARIATES = Table(__file__, "normal_variates.csv")
TEMPERATURE_FACTORS = Table(__file__, "temperature_factors.csv")

SURFACE_FITS = {
    "ground": (1.58, -0.085),
    "machined": (4.51, -0.265),
    "cold-drawn": (4.51, -0.265),
    "hot-rolled": (57.7, -0.718),
    "forged": (272, -0.995),
}
"""The coefficient and the exponent of the ultimate strength in MPa."""


def factor(name: str, symbol: str, *aliases: str) -> Quantity:
    return Quantity(f"{name}_factor", symbol, "", f"{name.capitalize()} factor", aliases=aliases, usual=(0.2, 1.2))


ENDURANCE_LIMIT = Quantity(
    "endurance_limit",
    "S_e",
    "MPa",
    "Endurance limit",
    aliases=("endurance", "corrected_endurance_limit"),
    usual=(30, 800),
)
STRENGTH_QUANTITIES = [
    ULTIMATE_STRENGTH,
    Quantity("hardness", "H_B", "", "Brinell hardness", usual=(100, 600)),
    Quantity(
        "specimen_endurance_limit",
        "S_e'",
        "MPa",
        "Specimen endurance limit",
        aliases=("uncorrected_endurance_limit",),
        usual=(60, 900),
    ),
    Quantity("endurance_ratio", "phi", "", "Endurance ratio", below=1, usual=(0.3, 0.6)),
    ENDURANCE_LIMIT,
    Quantity("reliability", "R", "%", "Reliability", at_least=50, below=100),
    Quantity("normal_variate", "z_a", "", "Normal variate", at_least=0),
    factor("surface", "k_a", "surface_finish_factor"),
    factor("size", "k_b"),
    factor("temperature", "k_d"),
]

SPECIMEN = [
    Relation("S_e' = phi*S_ut"),
    Handbook(
        "S_ut = 3.4*H_B",
        why="A fit for steels; unverified.",
        holds_in={"S_ut": "MPa"},
        valid="100 <= H_B <= 650",
        weight=0.5,
    ),
    Handbook("S_e' = 0.5*S_ut", why="For steels.", valid="S_ut <= 1400[MPa]"),
    Handbook("S_e' = 700[MPa]", why="For steels stronger than 1400 MPa.", valid="S_ut > 1400[MPa]"),
    Require("S_e < S_ut", "the endurance limit must be less than the ultimate strength"),
]


def unity(symbol: str, why: str, *unless: str, **when: str | tuple[str, ...]) -> Assume:
    """A factor that is taken as 1, unless one of the symbols in `unless` is known."""
    return Assume(f"{symbol} = 1", why=why, unless=unless, when=when)


def surface_factor(finish: str, /, **when: str) -> list[Rule]:
    coefficient, exponent = SURFACE_FITS[finish]
    softest = f"{coefficient ** (-1 / exponent):.0f}[MPa]"
    fit, why = f"k_a = {coefficient}*S_ut^({exponent})", f"Shigley's fit for a {finish} surface; unverified."
    return [
        Handbook(fit, why=why, holds_in={"S_ut": "MPa"}, valid=f"S_ut > {softest}", when=when),
        Handbook("k_a = 1", why="So soft a steel loses nothing by its finish.", valid=f"S_ut <= {softest}", when=when),
    ]


def reliability_factor(symbol: str) -> list[Rule]:
    return [
        Relation(
            f"{symbol} = 1 - 0.08*z_a", why="Endurance limits scatter with a standard deviation of 8 %.", weight=0.5
        ),
        Lookup("z_a", NORMAL_VARIATES, by="R"),
        unity(symbol, "No reliability is stated, so the mean strength is used.", "R"),
    ]


ROOM_TEMPERATURE = unity("k_d", "At room temperature.")

MARIN_QUANTITIES = [
    *STRENGTH_QUANTITIES,
    factor("load", "k_c"),
    factor("reliability", "k_e"),
    factor("miscellaneous", "k_f"),
    Quantity("temperature", "theta_w", "degC", "Working temperature", above=-273.15, usual=(20, 540)),
    Quantity("effective_diameter", "d_e", "mm", "Effective diameter", usual=(2, 300)),
]
MARIN_PRODUCT = "k_a*k_b*k_c*k_d*k_e*k_f*S_e'"

MARIN_OPTIONS = [
    Option(
        "finish",
        "Surface finish",
        ("polished", *SURFACE_FITS),
        default="polished",
        reason="No finish is stated, so that of the specimen is taken.",
        aliases=("surface", "surface_finish"),
    ),
    Option(
        "corrections",
        "Size and load factors",
        {"shigley": "after Shigley", "bhandari": "after Bhandari", "none": "1 unless given"},
        default="shigley",
        reason="No other rule is named.",
    ),
]
SHIGLEY, BHANDARI = {"corrections": "shigley"}, {"corrections": "bhandari"}
SIZE_FIT = "Shigley's fit; unverified."

MARIN_FACTORS = [
    unity("k_c", "No correction is made for the kind of load."),
    unity("k_d", "At room temperature.", "theta_w"),
    Lookup("k_d", TEMPERATURE_FACTORS, by="theta_w"),
    *reliability_factor("k_e"),
    unity("k_f", "No other effect is stated."),
    *(rule for finish in SURFACE_FITS for rule in surface_factor(finish, finish=finish)),
    unity("k_a", "For a polished surface.", finish="polished"),
    Handbook("k_b = 1", why="No larger than the specimen.", valid="d_e <= 7.62[mm]", when=SHIGLEY),
    Handbook("k_b = (d_e/7.62[mm])^(-0.107)", why=SIZE_FIT, valid="7.62[mm] < d_e <= 51[mm]", when=SHIGLEY),
    Handbook(
        "k_b = 1.51*d_e^(-0.157)", why=SIZE_FIT, holds_in={"d_e": "mm"}, valid="51[mm] < d_e <= 254[mm]", when=SHIGLEY
    ),
    Handbook("k_b = 0.6", why="For sections over 254 mm; unverified.", valid="d_e > 254[mm]", when=SHIGLEY),
    Handbook("k_b = 1", why="For sections up to 7.5 mm.", valid="d_e <= 7.5[mm]", when=BHANDARI),
    Handbook(
        "k_b = 0.85", why="For sections from 7.5 to 50 mm; unverified.", valid="7.5[mm] < d_e <= 50[mm]", when=BHANDARI
    ),
    Handbook("k_b = 0.75", why="For sections over 50 mm; unverified.", valid="d_e > 50[mm]", when=BHANDARI),
    unity("k_b", "No size factor is stated.", corrections="none"),
]
