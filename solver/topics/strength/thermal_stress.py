"""A bar that is heated or cooled between supports, and a thin tyre that is shrunk on to a wheel."""

from dataclasses import replace

from solver.engine import Option, Quantity, Relation, Require, Rule, Topic
from solver.topics import _material
from solver.topics._options import told_by_the_data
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

_RESTRAINT = told_by_the_data(
    QUANTITIES, "restraint", "Restraint", {"tyre": ("wheel_diameter", "tyre_diameter"), "yielding": ("gap",)}, "rigid"
)
OPTIONS = [
    Option(
        "change",
        "Change of temperature",
        ("heating", "cooling"),
        default="heating",
        reason="No fall in temperature is stated.",
        implied_by={"cooling": ("temperature_fall",), "heating": tuple(each.name for each in _material.TEMPERATURES)},
        implied_when={"cooling": ("Delta_T < 0[K]",)},
    ),
    replace(_RESTRAINT, choices=(*_RESTRAINT.choices, "free"), implied_when={"free": ("delta_T <= delta_0",)}),
    SECTIONS.option,
]
_SENSES = {
    "heating": ("Delta_T", "The bar cannot lengthen freely, so the stress is compressive."),
    "cooling": ("Delta_T'", "The bar cannot shorten freely, so the stress is tensile."),
}
TYRE, YIELDING = {"restraint": "tyre"}, {"restraint": "yielding"}

RULES: list[Rule] = [
    _material.WARMING,
    Relation("Delta_T' = -Delta_T", weight=0.25, when={"change": "cooling"}),
    *SECTIONS.rules,
    *(
        rule
        for change, (degrees, why) in _SENSES.items()
        for rule in (
            Relation(f"delta_T = alpha*L*{degrees}", weight=1.5, when={"change": change}),
            Relation(f"epsilon = alpha*{degrees}", why=why, weight=2, when={"change": change, "restraint": "rigid"}),
            Relation("epsilon = (delta_T - delta_0)/L", why=why, weight=2, when={"change": change, **YIELDING}),
        )
    ),
    Relation("epsilon = (D_w - d_t)/d_t", why="The wheel is taken as rigid.", weight=2, when=TYRE),
    Relation("epsilon = alpha*Delta_T", why="The hot tyre must just pass over the wheel.", weight=2, when=TYRE),
    Relation("epsilon = 0", why="The bar moves less than it is allowed to.", when={"restraint": "free"}),
    Relation("sigma = E*epsilon", weight=1.5),
    Relation("F = sigma*A"),
    _material.STEEL_MODULUS,
    Require("Delta_T > 0[K]", "a fall in temperature needs change: cooling", when={"change": "heating"}),
    Require("Delta_T' > 0[K]", "a fall in temperature is given as a positive number", when={"change": "cooling"}),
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
