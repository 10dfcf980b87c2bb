"""A sunk key: its section, and its strength in shear and in crushing."""

from dataclasses import replace

from solver.engine import Assume, Lookup, Multiples, Option, Quantity, Relation, Require, Rule, Series, Table, Worksheet
from solver.topics._criteria import governing, size_for, stress
from solver.topics._options import When
from solver.topics.shafts._shafting import SHAFT_DIAMETER, TORQUE_QUANTITIES

SECTIONS = Table(__file__, "key_sections.csv")
LENGTHS = Series(
    Table(__file__, "key_lengths.csv"), "l", "standard length", beyond=Multiples(50, "mm", "multiple of 50 mm")
)

SHEAR = stress("key_shear_stress", "tau_k", "Key shear stress", "key", usual=(20, 400))
CRUSHING = stress("crushing_stress", "sigma_c", "Crushing stress", "key", "key_crushing_stress", usual=(40, 700))

WIDTH = Quantity("key_width", "b", "mm", "Key width", usual=(2, 100))
HEIGHT = Quantity("key_height", "h", "mm", "Key height", aliases=("key_thickness",), usual=(2, 60))
LENGTHS_NEEDED = [
    Quantity("length_for_shear", "l_s", "mm", "Key length for shear"),
    Quantity("length_for_crushing", "l_c", "mm", "Key length for crushing"),
]
WORKING = [
    Quantity("key_side", "s", "mm", "Side of the square key"),
    Quantity("key_force", "F_k", "N", "Force on the key"),
    *LENGTHS_NEEDED,
    Quantity("width_for_shear", "b_s", "mm", "Key width for shear"),
    Quantity("height_for_crushing", "h_c", "mm", "Key height for crushing"),
]

SHAFT_QUANTITIES = [*TORQUE_QUANTITIES, replace(SHAFT_DIAMETER, aliases=("shaft", "diameter"))]
LONE_KEY_QUANTITIES = [
    replace(SHEAR.stated, aliases=(*SHEAR.stated.aliases, "shear_stress", "allowable_shear_stress")),
    SHEAR.induced,
    *CRUSHING.quantities,
    Quantity("torque_for_shear", "T_s", "N*m", "Torque for shear"),
    Quantity("torque_for_crushing", "T_c", "N*m", "Torque for crushing"),
]
"""For a topic that is about the key alone, in which a plain shear stress is the key's."""

SECTION = Option(
    "key_section",
    "Section of the key",
    {
        "standard": "from the standard table",
        "rectangular": "rectangular, in proportion",
        "square": "square",
        "equal-strength": "as strong in crushing as in shear",
    },
    default="standard",
    reason="Key steel is stocked in these sizes.",
    implied_by={"square": ("key_side",), "standard": ("key_width",)},
)

_STANDARD, _SQUARE = {"key_section": "standard"}, {"key_section": "square"}
SECTION_RULES = [
    Relation("b = s", weight=0, when=_SQUARE),
    Relation("h = b", weight=0.25, when=_SQUARE),
    Relation(
        "h = 2*b*tau_k/sigma_c", why="Half of its height bears on the hub.", when={"key_section": "equal-strength"}
    ),
    Lookup("b", SECTIONS, by="d", by_column="d_max", how="up", when=_STANDARD),
    Lookup("h", SECTIONS, by="b", how="up", when=_STANDARD),
    Assume("b = d/4", why="The usual proportion.", when={"key_section": ("rectangular", "square", "equal-strength")}),
    Assume("h = 2*b/3", why="The usual proportion.", when={"key_section": "rectangular"}),
    Require("d > b", "the key must be narrower than the shaft"),
    Require("d > h", "the key must be shallower than the shaft"),
]


def strength_rules(at_limit: When | None = None, count: str = "", when: When | None = None) -> list[Rule]:
    """`count` is the factor for several keys that share the torque, such as `z*`."""
    half, when = "Half of its height bears on the hub.", when or {}
    shared = "The keys are taken to share the torque equally." if count else ""
    return [
        Relation(f"F_k = 2*M_t/({count}d)", why=shared, when=when),
        Relation(f"l_s = 2*M_t/({count}d*b*tau_k)", why=shared, weight=2, when=when),
        Relation(f"l_c = 4*M_t/({count}d*h*sigma_c)", why=half, weight=2, when=when),
        Relation(f"b_s = 2*M_t/({count}d*l*tau_k)", why=shared, weight=2, when=when),
        Relation(f"h_c = 4*M_t/({count}d*l*sigma_c)", why=half, weight=2, when=when),
        governing("l = max(l_s, l_c)", "The longer governs.", when={**when, **(at_limit or {})}),
        *SHEAR.rules(f"2*M_t/({count}d*b*l)", when, shared, at_limit),
        *CRUSHING.rules(f"4*M_t/({count}d*h*l)", when, half, at_limit),
    ]


def design_length(sheet: Worksheet, is_given: bool) -> None:
    """Size the key for each stress that is limited. The other is only worked out."""
    sheet.section("Length")
    limited = size_for(sheet, "key_length", [SHEAR, CRUSHING])
    for criterion in (SHEAR, CRUSHING):
        if is_given or criterion not in limited:
            criterion.check(sheet)
