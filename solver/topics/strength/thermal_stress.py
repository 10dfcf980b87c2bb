"""A bar that is heated or cooled between supports, and a thin tyre that is shrunk on to a wheel."""

from solver.engine import Option, Quantity, Relation, Require, Rule, Topic
from solver.topics import _material
from solver.topics._options import names_of, told_by_the_data
from solver.topics.strength._sections import Sections

SECTIONS = Sections(("round", "hollow", "rectangular", "square", "other"), ("A",))

QUANTITIES = [
    Quantity("length", "L", "mm", "Length", usual=(20, 1e5)),
    *SECTIONS.quantities,
    *_material.TEMPERATURES,
    Quantity("temperature_fall", "Delta_T'", "K", "Fall in temperature", aliases=("temperature_drop",), above=None),
    _material.EXPANSION,
    _material.ELASTIC_MODULUS,
    Quantity("free_expansion", "delta_T", "mm", "Free change in length", aliases=("expansion", "free_contraction")),
    Quantity("gap", "delta_0", "mm", "Movement allowed", aliases=("support_yield", "clearance"), at_least=0),
    Quantity(
        "strain", "epsilon", "", "Strain that is prevented", aliases=("thermal_strain",), at_least=0, usual=(0, 0.01)
    ),
    Quantity("stress", "sigma", "MPa", "Thermal stress", aliases=("thermal_stress", "hoop_stress"), at_least=0),
    Quantity("force", "F", "N", "Force on the supports", aliases=("load", "pull", "thrust"), at_least=0),
    Quantity("wheel_diameter", "D_w", "mm", "Diameter of the wheel", usual=(20, 5000)),
    Quantity("tyre_diameter", "d_t", "mm", "Bore of the cold tyre", usual=(20, 5000)),
]

OPTIONS = [
    Option(
        "change",
        "Change of temperature",
        ("heating", "cooling"),
        default="heating",
        reason="No fall in temperature is stated.",
        implied_by={"cooling": ("temperature_fall",), "heating": names_of(_material.TEMPERATURES)},
        implied_when={"cooling": ("Delta_T < 0[K]",)},
    ),
    told_by_the_data(
        QUANTITIES,
        "restraint",
        "Restraint",
        {"tyre": ("wheel_diameter", "tyre_diameter"), "yielding": ("gap",), "free": ()},
        "rigid",
        implied_when={"free": ("delta_T <= delta_0",)},
    ),
    SECTIONS.option,
]
HEATED, COOLED = {"change": "heating"}, {"change": "cooling"}
_PUSHED = "The bar cannot lengthen freely, so the stress is compressive."
_PULLED = "The bar cannot shorten freely, so the stress is tensile."
RIGID, TYRE, YIELDING = {"restraint": "rigid"}, {"restraint": "tyre"}, {"restraint": "yielding"}

RULES: list[Rule] = [
    _material.WARMING,
    Relation("Delta_T' = -Delta_T", weight=0.25, when=COOLED),
    *SECTIONS.rules,
    Relation("delta_T = alpha*L*Delta_T", weight=1.5, when=HEATED),
    Relation("epsilon = alpha*Delta_T", why=_PUSHED, weight=2, when=HEATED | RIGID),
    Relation("epsilon = (delta_T - delta_0)/L", why=_PUSHED, weight=2, when=HEATED | YIELDING),
    Relation("delta_T = alpha*L*Delta_T'", weight=1.5, when=COOLED),
    Relation("epsilon = alpha*Delta_T'", why=_PULLED, weight=2, when=COOLED | RIGID),
    Relation("epsilon = (delta_T - delta_0)/L", why=_PULLED, weight=2, when=COOLED | YIELDING),
    Relation("epsilon = (D_w - d_t)/d_t", why="The wheel is taken as rigid.", weight=2, when=TYRE),
    Relation("epsilon = alpha*Delta_T", why="The hot tyre must just pass over the wheel.", weight=2, when=TYRE),
    Relation("epsilon = 0", why="The bar moves less than it is allowed to.", when={"restraint": "free"}),
    Relation("sigma = E*epsilon", weight=1.5),
    Relation("F = sigma*A"),
    _material.STEEL_MODULUS,
    Require("Delta_T > 0[K]", "a fall in temperature needs change: cooling", when=HEATED),
    Require("Delta_T' > 0[K]", "a fall in temperature is given as a positive number", when=COOLED),
    Require("D_w > d_t", "the cold tyre must be smaller than the wheel"),
]

TOPIC = Topic(
    "thermal-stress",
    "Thermal stress",
    QUANTITIES,
    RULES,
    OPTIONS,
    about="One bar between supports that are rigid, or that allow it to move by a `gap`. The stress is a size: it is "
    "compressive on heating and tensile on cooling. A thin tyre on a rigid wheel has a `wheel_diameter`, and its "
    "`temperature_rise` is the least that lets it be fitted. For two materials, see composite-bar.",
)
