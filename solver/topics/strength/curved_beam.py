"""Curved beams by the Winkler-Bach theory: crane hooks, C-frames, links and rings."""

from solver.engine import Assume, Option, Quantity, Relation, Require, Topic, Worksheet
from solver.topics import _one_stress
from solver.topics._options import When
from solver.topics.strength import _curved_sections

QUANTITIES = [
    Quantity("load", "F", "N", "Load", aliases=("force", "safe_load", "capacity"), usual=(100, 1e6)),
    Quantity("offset", "a", "mm", "Offset of the load", above=None),
    Quantity("reach", "l", "mm", "Load line to inner fibre", aliases=("throat", "throat_depth"), at_least=0),
    Quantity("arm", "x", "mm", "Load line to centroid", aliases=("moment_arm", "lever_arm")),
    Quantity("moment", "M", "N*mm", "Bending moment", aliases=("bending_moment",)),
    Quantity("direct_stress", "sigma_d", "MPa", "Direct stress"),
    Quantity("inner_bending_stress", "sigma_bi", "MPa", "Bending stress, inner fibre"),
    Quantity("outer_bending_stress", "sigma_bo", "MPa", "Bending stress, outer fibre"),
    Quantity("inner_stress", "sigma_i", "MPa", "Stress at the inner fibre", above=None),
    Quantity("outer_stress", "sigma_o", "MPa", "Stress at the outer fibre", above=None),
    Quantity("fibre_radius", "r", "mm", "Radius of a fibre"),
    Quantity("fibre_stress", "sigma_r", "MPa", "Stress at that fibre", above=None),
    *_one_stress.quantities("Greatest stress"),
    Quantity("shear_stress", "tau", "MPa", "Greatest shear stress", aliases=("max_shear_stress",)),
    *_curved_sections.QUANTITIES,
]

OPTIONS = [
    _curved_sections.SECTION,
    Option(
        "loading",
        "Loading",
        {
            "load": "a load on an open beam",
            "moment": "a pure moment",
            "ring-at-load": "a closed ring, under the load",
            "ring-at-side": "a closed ring, at 90° to the load",
        },
        default="moment",
        reason="No load is given.",
        implied_by={"load": ("load", "offset", "reach", "arm", "direct_stress")},
    ),
    Option(
        "action",
        "Action",
        {"opening": "pulling open", "closing": "pressing shut"},
        default="opening",
        reason="As in a hook or the frame of a press.",
    ),
]

LOAD, AT_LOAD, AT_SIDE = ({"loading": choice} for choice in ("load", "ring-at-load", "ring-at-side"))
WITH_THRUST, WITHOUT_THRUST = {"loading": ("load", "ring-at-side")}, {"loading": ("moment", "ring-at-load")}
OPENING, CLOSING = {"action": "opening"}, {"action": "closing"}
BENT = {"loading": "moment"}
AT_A_FIBRE = "M*(r_n - r)/(A*e*r)"
GOVERNS = "The fibre with the greater stress governs."
THIN_RING = "By the theory of a thin ring."


def _straightened(when: When) -> list[Relation]:
    formulas = ("sigma_i = sigma_bi", "sigma_o = -sigma_bo", f"sigma_r = {AT_A_FIBRE}")
    return [Relation(formula, weight=0.5, when=when) for formula in formulas]


def _sharpened(when: When) -> list[Relation]:
    formulas = ("sigma_i = -sigma_bi", "sigma_o = sigma_bo", f"sigma_r = -{AT_A_FIBRE}")
    return [Relation(formula, weight=0.5, when=when) for formula in formulas]


RULES = [
    *_curved_sections.RULES,
    Relation("x = r_c + a", weight=0.5, when=LOAD),
    Relation("l = r_i + a", weight=0.5, when=LOAD),
    Relation("x = l + c", weight=0.5, when=LOAD),
    Relation("M = F*x", when=LOAD),
    Relation("sigma_d = F/A", when=LOAD),
    Relation("M = F*r_c/pi", why=THIN_RING, when=AT_LOAD),
    Relation("M = F*r_c*(1/2 - 1/pi)", why=THIN_RING, when=AT_SIDE),
    Relation("sigma_d = F/(2*A)", when=AT_SIDE),
    Relation("sigma_bi = M*c_i/(A*e*r_i)", weight=1.5),
    Relation("sigma_bo = M*c_o/(A*e*r_o)", weight=1.5),
    Relation("sigma_i = sigma_d + sigma_bi", when=WITH_THRUST | OPENING),
    Relation("sigma_o = sigma_d - sigma_bo", when=WITH_THRUST | OPENING),
    Relation(f"sigma_r = sigma_d + {AT_A_FIBRE}", when=WITH_THRUST | OPENING),
    Relation("sigma_i = -sigma_d - sigma_bi", when=WITH_THRUST | CLOSING),
    Relation("sigma_o = sigma_bo - sigma_d", when=WITH_THRUST | CLOSING),
    Relation(f"sigma_r = -sigma_d - {AT_A_FIBRE}", when=WITH_THRUST | CLOSING),
    *_straightened(BENT | OPENING),
    *_straightened(AT_LOAD | CLOSING),
    *_sharpened(BENT | CLOSING),
    # A ring that is pulled grows sharper under the load, so its inner fibre there is in compression.
    *_sharpened(AT_LOAD | OPENING),
    Relation("sigma = max(abs(sigma_i), abs(sigma_o))", weight=0.5),
    Relation("sigma = F/A*max(x*c_i/(e*r_i) + 1, x*c_o/(e*r_o) - 1)", why=GOVERNS, weight=3, when=LOAD),
    Relation("sigma = M/(A*e)*max(c_i/r_i, c_o/r_o)", why=GOVERNS, weight=3, when=WITHOUT_THRUST),
    Relation("tau = sigma/2", weight=0.5),
    _one_stress.FROM_STRENGTH,
    Assume("a = 0[mm]", why="The load acts through the centre of curvature.", weight=0, unless=("x", "l"), when=LOAD),
    Require("r_i <= r <= r_o", "the fibre must lie within the section"),
]


def design(sheet: Worksheet) -> None:
    """The size of the section, and its stresses."""
    sheet.section("Size")
    sizes = {
        "circle": ["diameter"],
        "tube": ["diameter"],
        "rectangle": ["width", "depth"],
        "ellipse": ["width", "depth"],
    }
    for name in sizes.get(sheet.option("section"), ["depth", "inner_width"]):
        sheet.adopt(name)
        sheet.report(name)
    stresses(sheet)


def stresses(sheet: Worksheet) -> None:
    """The stresses at the inner and outer fibres."""
    sheet.section("Section")
    sheet.find("area", "centroid_radius", "neutral_radius", "shift", "inner_distance", "outer_distance")
    sheet.section("Stresses")
    sheet.report("inner_stress", "outer_stress")
    _one_stress.check(sheet, "section")


TOPIC = Topic(
    "curved-beam",
    "Curved beam",
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={"stresses": stresses, "design": design},
    about="The section at right angles to the load in a crane hook, a C-frame, a clamp, an offset link or an open "
    "ring; a bar under a pure moment; or a closed ring loaded across a diameter. Place the load line by its `offset` "
    "beyond the centre of curvature, its `reach` from the inner fibre, or its `arm` about the centroid; with none of "
    "them it passes through the centre of curvature. Give the load as a positive number, and `action: closing` if it "
    "presses the beam shut. `inner_stress` and `outer_stress` are positive in tension, and `stress` is the greater in "
    "size, so where only the tension is limited give that limit as the stress of its own fibre. A triangle has its "
    "base, and a T its flange, at the inner fibre. A channel or a box is a T or an I whose web is as thick as its two "
    "sides. Radial stress and deflection are not covered.",
)
