"""Sections and their notches: areas, moduli, stress concentration and notch sensitivity."""

from collections.abc import Mapping

from solver.engine import WHOLE_MILLIMETRES, Assume, Handbook, Lookup, Quantity, Relation, Require, Rule, Table
from solver.topics._options import When

FITS = {
    "axial": Table(__file__, "notches_in_tension.csv"),
    "bending": Table(__file__, "notches_in_bending.csv"),
    "torsion": Table(__file__, "notches_in_torsion.csv"),
}

SECTIONS = {
    "round": "round",
    "stepped": "round, with a shoulder fillet",
    "grooved": "round, with a groove",
    "rectangular": "rectangular",
    "plate": "flat plate",
    "plate-with-hole": "flat plate with a central hole",
}
SECTION_OTHER_NAMES = {"round": ("circular", "circle", "solid"), "rectangular": ("rectangle",)}
SECTION_IMPLIED_BY = {
    "plate-with-hole": ("hole_diameter", "hole_ratio"),
    "rectangular": ("depth", "depth_ratio"),
    "plate": ("width",),
    "stepped": ("larger_diameter", "diameter_ratio"),
    "round": ("diameter",),
}
ROUND = {"section": ("round", "stepped", "grooved")}
NOTCHED = {"section": ("stepped", "grooved")}
RECTANGULAR, PLATE, HOLED = ({"section": name} for name in ("rectangular", "plate", "plate-with-hole"))

DIAMETER = Quantity(
    "diameter", "d", "mm", "Diameter", aliases=("smaller_diameter",), usual=(4, 1500), sizes=WHOLE_MILLIMETRES
)

SECTION_QUANTITIES = [
    DIAMETER,
    Quantity("larger_diameter", "D", "mm", "Larger diameter", aliases=("shoulder_diameter",)),
    Quantity("width", "w", "mm", "Width", aliases=("plate_width", "breadth"), usual=(4, 1000), sizes=WHOLE_MILLIMETRES),
    Quantity("thickness", "t", "mm", "Thickness", usual=(0.5, 100), sizes=WHOLE_MILLIMETRES),
    Quantity("depth", "h", "mm", "Depth", aliases=("height",), usual=(4, 500), sizes=WHOLE_MILLIMETRES),
    Quantity("depth_ratio", "k_h", "", "Depth over width"),
    Quantity("hole_diameter", "d_h", "mm", "Diameter of the hole"),
    Quantity("hole_ratio", "xi", "", "Hole over width", below=1),
    Quantity("diameter_ratio", "lambda", "", "Ratio of the diameters", above=1, usual=(1.01, 6)),
    Quantity("radius_ratio", "rho", "", "Radius over diameter", usual=(0.01, 0.4)),
    Quantity("fit_coefficient", "A_t", "", "Coefficient of the fit"),
    Quantity("fit_exponent", "b_t", "", "Exponent of the fit", above=None, usual=(-0.4, -0.1)),
    Quantity("area", "A", "mm^2", "Area of the section"),
    Quantity("section_modulus", "Z", "mm^3", "Section modulus"),
]

NOTCH_QUANTITIES = [
    Quantity("notch_radius", "r", "mm", "Notch radius", aliases=("fillet_radius", "groove_radius"), usual=(0.1, 50)),
    Quantity(
        "concentration_factor",
        "K_t",
        "",
        "Stress concentration factor",
        aliases=("stress_concentration_factor", "theoretical_factor"),
        at_least=1,
    ),
    Quantity("neuber_constant", "c_N", "mm^0.5", "Neuber constant", usual=(0.02, 1)),
    Quantity("notch_sensitivity", "q", "", "Notch sensitivity", at_least=0, at_most=1),
    Quantity("notch_factor", "K_f", "", "Fatigue notch factor", aliases=("fatigue_concentration_factor",), at_least=1),
]

NOTCH_RELATIONS = [Relation("K_f = 1 + q*(K_t - 1)"), Relation("q = 1/(1 + c_N/sqrt(r))")]


def neuber(
    polynomial: str, symbol: str = "c_N", unless: tuple[str, ...] = ("q",), when: When | None = None
) -> Handbook:
    return Handbook(
        f"{symbol} = {polynomial}",
        why="A fit for steels of 340 to 1700 MPa; unverified.",
        holds_in={"S_ut": "MPa", symbol: "mm^0.5"},
        unless=unless,
        weight=0.5,
        when=when or {},
    )


NEUBER_IN_TENSION = "1.24 - 2.25*(S_ut/1000) + 1.6*(S_ut/1000)^2 - 0.411*(S_ut/1000)^3"
NEUBER_IN_TORSION = "0.958 - 1.83*(S_ut/1000) + 1.43*(S_ut/1000)^2 - 0.411*(S_ut/1000)^3"

FULL_SENSITIVITY = Assume("q = 1", why="None is stated, and full sensitivity errs on the safe side.")


def section_rules(loadings: Mapping[str, str | tuple[str, ...]]) -> list[Rule]:
    """`loadings` has the choices of the option `loading` that mean axial load, bending and torsion."""
    axial, bending = ({"loading": loadings[kind]} for kind in ("axial", "bending"))
    return [
        Relation("A = pi*d^2/4", when={**ROUND, **axial}),
        Relation("A = w*h", when={**RECTANGULAR, **axial}),
        Relation("A = w*t", when={**PLATE, **axial}),
        Relation("A = (w - d_h)*t", "Net area", when={**HOLED, **axial}),
        Relation("Z = pi*d^3/32", when={**ROUND, **bending}),
        Relation("Z = w*h^2/6", when={**RECTANGULAR, **bending}),
        Relation("Z = t*w^2/6", why="Bent in its own plane.", when={**PLATE, **bending}),
        Relation("h = k_h*w", weight=0.5, when=RECTANGULAR),
        Relation("xi = d_h/w", weight=0.5, when=HOLED),
        Relation("r = d_h/2", weight=0.25, when=HOLED),
        Relation("lambda = D/d", weight=0.5, when=ROUND),
        Relation("rho = r/d", weight=0.5, when=ROUND),
        Handbook(
            "K_t = 2 + (1 - xi)^3",
            why="Heywood's fit to the chart, on the net section; unverified.",
            valid="0 < xi < 1",
            when={**HOLED, **axial},
        ),
        *(
            Lookup(
                symbol,
                FITS[kind],
                row={"section": "section"},
                by="lambda",
                hold_ends=True,
                when={**NOTCHED, "loading": choices},
            )
            for kind, choices in loadings.items()
            for symbol in ("A_t", "b_t")
        ),
        Handbook("K_t = A_t*rho^b_t", why="A fit to the chart.", valid="0 < rho <= 0.3", when=NOTCHED),
        Require("w > d_h", "the plate must be wider than its hole"),
        Require("D > d", "the larger diameter must exceed the smaller"),
    ]
