"""Straight-sided splines."""

from solver.engine import (
    WHOLE_MILLIMETRES,
    Assume,
    Lookup,
    Option,
    Quantity,
    Relation,
    Require,
    Table,
    Topic,
    Worksheet,
)
from solver.topics._criteria import governing, size_for, stress
from solver.topics._series import SeriesWhere
from solver.topics.shafts._shafting import TORQUE_QUANTITIES, TORQUE_RULES

SIZES = Table(__file__, "spline_sizes.csv")
FITS = Table(__file__, "spline_fits.csv")

PRESSURE = stress(
    "bearing_pressure", "p", "Pressure on the flanks", "flank", "pressure", "crushing_stress", usual=(3, 150)
)
TEETH = stress("spline_shear_stress", "tau_s", "Spline shear stress", "spline", usual=(2, 300))
SHAFT = stress("shaft_shear_stress", "tau", "Shaft shear stress", "shaft", "shear_stress", usual=(10, 400))

QUANTITIES = [
    *TORQUE_QUANTITIES,
    Quantity(
        "splines", "z", "", "Number of splines", aliases=("number_of_splines", "teeth"), whole=True, usual=(4, 24)
    ),
    Quantity(
        "minor_diameter",
        "d",
        "mm",
        "Minor diameter",
        aliases=("inner_diameter", "root_diameter"),
        usual=(10, 200),
        sizes=WHOLE_MILLIMETRES,
    ),
    Quantity("major_diameter", "D", "mm", "Major diameter", aliases=("outer_diameter",), usual=(12, 250)),
    Quantity("diameter_ratio", "k", "", "Minor over major diameter", below=1, usual=(0.7, 0.95)),
    Quantity("height", "h", "mm", "Height of a spline", aliases=("depth", "spline_height"), usual=(1, 15)),
    Quantity("width", "b", "mm", "Width of a spline", aliases=("spline_width",), usual=(2, 30)),
    Quantity("width_ratio", "k_b", "", "Width over major diameter", below=0.5, usual=(0.09, 0.25)),
    Quantity("mean_radius", "R_m", "mm", "Mean radius", usual=(5, 120)),
    Quantity(
        "length", "l", "mm", "Length of the hub", aliases=("hub_length",), usual=(10, 400), sizes=WHOLE_MILLIMETRES
    ),
    Quantity("length_ratio", "m", "", "Hub length in major diameters", usual=(0.5, 3)),
    Quantity("contact_share", "phi", "", "Share of the splines that bear", at_most=1, usual=(0.25, 1)),
    Quantity("bearing_area", "A", "mm^2", "Bearing area of the splines", aliases=("area",)),
    Quantity("force", "F", "N", "Force on the splines", aliases=("tangential_force",)),
    Quantity("force_per_spline", "F_1", "N", "Force on one spline"),
    Quantity("friction", "mu", "", "Coefficient of friction", aliases=("friction_coefficient",), usual=(0.03, 0.3)),
    Quantity("shifting_force", "F_a", "N", "Force to slide the hub", aliases=("axial_force", "friction_force")),
    Quantity("hub_shear_stress", "tau_h", "MPa", "Shear stress in the hub's splines"),
    Quantity("length_for_pressure", "l_p", "mm", "Length for the pressure"),
    Quantity("length_for_shear", "l_s", "mm", "Length for shear of the splines"),
    Quantity("torque_for_pressure", "T_p", "N*m", "Torque for the pressure"),
    Quantity("torque_for_splines", "T_z", "N*m", "Torque for shear of the splines"),
    Quantity("torque_for_shaft", "T_s", "N*m", "Torque for shear of the shaft"),
    *PRESSURE.quantities,
    *TEETH.quantities,
    *SHAFT.quantities,
]

OPTIONS = [
    Option("series", "ISO series", SIZES.choices("series")),
    Option(
        "fit",
        "SAE fit",
        {"permanent": "permanent", "sliding": "sliding when unloaded", "sliding-under-load": "sliding under load"},
    ),
    Option(
        "sharing",
        "The load falls on",
        {"all": "all the splines alike", "some": "a share of the splines"},
        default="all",
        reason="They are cut accurately.",
        implied_by={"some": ("contact_share",)},
    ),
    Option(
        "limits",
        "The torque meets",
        {
            "flanks-splines": "the pressure and the shear of the splines",
            "flanks-shaft": "the pressure and the shear of the shaft",
            "splines-shaft": "the shear of the splines and of the shaft",
            "all": "all three limits",
        },
        implied_when={
            "flanks-splines": ("p*tau_s > 0",),
            "flanks-shaft": ("p*tau > 0",),
            "splines-shaft": ("tau_s*tau > 0",),
            "all": ("p*tau_s*tau > 0",),
        },
    ),
]

ALL, SOME = {"sharing": "all"}, {"sharing": "some"}
BY_SERIES, BY_FIT = {"series": "series"}, {"fit": "fit"}
RULES = [
    *TORQUE_RULES,
    Relation("d = k*D", weight=0.5),
    Relation("h = (D - d)/2", weight=0.5),
    Relation("R_m = (D + d)/4", weight=0.5),
    Relation("b = k_b*D", weight=0.5),
    Relation("l = m*D", weight=0.5),
    Relation("A = z*h*l", when=ALL),
    Relation("A = phi*z*h*l", when=SOME),
    Relation("F = M_t/R_m"),
    Relation("F_1 = F/z", weight=0.5, when=ALL),
    Relation("F_1 = F/(phi*z)", weight=0.5, when=SOME),
    Relation("F_a = mu*F", why="The hub slides while it carries the torque."),
    Relation("tau_h = F_1/((pi*D/z - b)*l)", why="At the major diameter."),
    Relation("l_p = F_1/(p*h)", weight=2),
    Relation("l_s = F_1/(tau_s*b)", weight=2),
    Relation("T_p = p*A*R_m", weight=2),
    Relation("T_z = tau_s*z*b*l*R_m", weight=2, when=ALL),
    Relation("T_z = tau_s*phi*z*b*l*R_m", weight=2, when=SOME),
    Relation("T_s = pi*tau*d^3/16", weight=2),
    *(Lookup(symbol, SIZES, row=BY_SERIES, by="d", how="up") for symbol in ("z", "h", "b")),
    *(Lookup(symbol, FITS, row=BY_FIT, by="z", how="down") for symbol in ("k", "k_b")),
    Assume("b = pi*d/(2*z)", why="The splines are as wide as the spaces between their roots.", unless=("k_b",)),
    governing("l = max(l_p, l_s)", "The longer governs."),
    governing("M_t = min(T_p, T_z)", when={"limits": "flanks-splines"}),
    governing("M_t = min(T_p, T_s)", when={"limits": "flanks-shaft"}),
    governing("M_t = min(T_z, T_s)", when={"limits": "splines-shaft"}),
    governing("M_t = min(T_p, T_z, T_s)", when={"limits": "all"}),
    *PRESSURE.rules("8*M_t/(z*l*(D^2 - d^2))", ALL, "The pressure acts at the mean radius."),
    *PRESSURE.rules("8*M_t/(phi*z*l*(D^2 - d^2))", SOME, "The pressure acts at the mean radius."),
    *TEETH.rules("F_1/(b*l)", why="Across its root."),
    *SHAFT.rules("16*M_t/(pi*d^3)", why="On the minor diameter."),
    Require(
        "abs((z - 4)*(z - 6)*(z - 10)*(z - 16)) < 1",
        "an SAE fit has 4, 6, 10 or 16 splines",
        when={"fit": FITS.choices("fit")},
    ),
    Require("D > d", "the major diameter must exceed the minor"),
    Require("pi*d > z*b", "the splines must fit round the shaft"),
]


def design(sheet: Worksheet) -> None:
    """The splines and the length of the hub."""
    sheet.section("Torque and section")
    sheet.find("torque")
    if not sheet.has("minor_diameter") and not sheet.has("major_diameter"):
        _size_shaft(sheet)
    sheet.find("minor_diameter", "major_diameter", "splines")
    sheet.section("Length of the hub")
    _limit_the_pressure(sheet)
    size_for(sheet, "length", [PRESSURE, TEETH])
    if _length_is_fixed(sheet):
        PRESSURE.check(sheet)
    sheet.report("length")
    for criterion in (TEETH, SHAFT):
        if criterion.is_limited(sheet):
            criterion.check(sheet)
    if sheet.states("friction"):
        sheet.section("Sliding")
        sheet.report("shifting_force")


def _limit_the_pressure(sheet: Worksheet) -> None:
    if not PRESSURE.is_limited(sheet):
        sheet.decide("bearing_pressure", 6.5, "A usual limit for a hub that slides; unverified.", weight=0)


def _length_is_fixed(sheet: Worksheet) -> bool:
    return sheet.states("length") or sheet.states("length_ratio")


def _size_shaft(sheet: Worksheet) -> None:
    if not sheet.option("fit") and not sheet.states("diameter_ratio") and not sheet.states("height"):
        sheet.decide("series", "medium", "It suits most sliding hubs.")
        sizes = SeriesWhere(SIZES, "d", "standard spline", cells={"series": sheet.option("series")})
        sheet.find("shaft_shear_stress")
        if _length_is_fixed(sheet) and not sheet.states("minor_diameter"):
            _size_for_the_hub(sheet, sizes)
        sheet.adopt("minor_diameter", SHAFT.condition, sizes=sizes)
    else:
        size_for(sheet, "minor_diameter", [SHAFT])
    sheet.report("minor_diameter", "splines", "major_diameter")


def _size_for_the_hub(sheet: Worksheet, sizes: SeriesWhere) -> None:
    """A hub that cannot be lengthened may need a larger spline than the shaft does."""
    _limit_the_pressure(sheet)
    limited = [criterion for criterion in (PRESSURE, TEETH) if criterion.is_limited(sheet)]
    least = sheet.scratch().adopt("minor_diameter", SHAFT.condition, sizes=sizes)

    def holds(diameter: float) -> bool:
        trial = sheet.scratch()
        trial.decide("minor_diameter", diameter, "")
        return all(criterion.check(trial) for criterion in limited)

    standard = (float(row["d"]) for row in SIZES.where(sizes.cells))
    enough = next((size for size in standard if size >= least and holds(size)), least)
    if enough > least:
        sheet.least("minor_diameter", SHAFT.condition)
        sheet.decide("minor_diameter", enough, "The least standard spline that also passes the checks on the hub.")


TOPIC = Topic(
    "spline",
    "Splined shaft",
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={"design": design},
    about="Straight-sided splines, whose flanks carry the torque at the mean radius. A size such as 8 × 52 × 60 is "
    "`splines`, `minor_diameter` and `major_diameter`. Give those, or an ISO `series` with the minor diameter, or an "
    "SAE `fit` with 4, 6, 10 or 16 splines. With no diameter, `design` sizes the shaft in torsion first. Where "
    "several stresses are limited, the `length` or the `torque` is the one that governs. Involute splines "
    "are not covered.",
)
