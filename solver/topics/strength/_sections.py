"""The shapes of bars and beams, with their areas, second moments and moduli."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from solver.engine import WHOLE_MILLIMETRES, Option, Quantity, Relation, Require, Rule
from solver.topics._options import names_of

SHAPES = {
    "round": "solid round",
    "hollow": "hollow round",
    "rectangular": "rectangular",
    "square": "square",
    "elliptical": "elliptical",
    "box": "hollow rectangular",
    "i-section": "I-section",
    "t-section": "T-section",
    "other": "known by its properties",
}
CIRCULAR = ("round", "hollow")
SYMMETRICAL = tuple(shape for shape in SHAPES if shape != "t-section")
_FLANGED = ("i-section", "t-section")
_DEEP = ("rectangular", "elliptical", "box", *_FLANGED)


def size(name: str, symbol: str, title: str, *aliases: str) -> Quantity:
    """A dimension that a design may settle."""
    return Quantity(name, symbol, "mm", title, aliases=aliases, usual=(1, 1000), sizes=WHOLE_MILLIMETRES)


_DIMENSIONS = {
    size("diameter", "d", "Diameter", "outer_diameter", "outside_diameter", "core_diameter"): CIRCULAR,
    Quantity("inner_diameter", "d_i", "mm", "Inner diameter", aliases=("inside_diameter",)): ("hollow",),
    Quantity("diameter_ratio", "k_d", "", "Inner over outer diameter", below=1): ("hollow",),
    Quantity("wall_thickness", "t", "mm", "Wall thickness", usual=(0.5, 100)): ("hollow", "box"),
    size("side", "s", "Side of the square"): ("square",),
    size("width", "b", "Width", "breadth", "thickness", "flange_width", "minor_axis"): _DEEP,
    size("depth", "h", "Depth", "major_axis"): _DEEP,
    Quantity("depth_ratio", "k_h", "", "Depth over width"): _DEEP,
    Quantity("flange_thickness", "t_f", "mm", "Flange thickness", usual=(1, 100)): _FLANGED,
    Quantity("web_thickness", "t_w", "mm", "Web thickness", usual=(1, 100)): _FLANGED,
    Quantity("centroid", "y_f", "mm", "Centroid from the flange's face"): ("t-section",),
}
"""Each with the shapes that have it."""
_PROPERTIES = [
    Quantity("area", "A", "mm^2", "Area of the section"),
    Quantity("second_moment", "I", "mm^4", "Second moment of area", aliases=("moment_of_inertia",)),
    Quantity("lateral_second_moment", "I_y", "mm^4", "Second moment about the other axis"),
    Quantity("section_modulus", "Z", "mm^3", "Section modulus"),
    Quantity("polar_moment", "J", "mm^4", "Polar second moment", aliases=("polar_moment_of_inertia",)),
    Quantity("polar_modulus", "Z_p", "mm^3", "Polar modulus"),
]
_FORMULAS = {
    "round": ("A = pi*d^2/4", "I = pi*d^4/64", "Z = pi*d^3/32", "J = pi*d^4/32", "Z_p = pi*d^3/16"),
    "hollow": (
        "A = pi*(d^2 - d_i^2)/4",
        "I = pi*(d^4 - d_i^4)/64",
        "Z = pi*(d^4 - d_i^4)/(32*d)",
        "J = pi*(d^4 - d_i^4)/32",
        "Z_p = pi*(d^4 - d_i^4)/(16*d)",
        "A = pi*d^2*(1 - k_d^2)/4",
        "I = pi*d^4*(1 - k_d^4)/64",
        "Z = pi*d^3*(1 - k_d^4)/32",
        "J = pi*d^4*(1 - k_d^4)/32",
        "Z_p = pi*d^3*(1 - k_d^4)/16",
    ),
    "rectangular": ("A = b*h", "I = b*h^3/12", "I_y = h*b^3/12", "Z = b*h^2/6"),
    "square": ("A = s^2", "I = s^4/12", "Z = s^3/6"),
    "elliptical": ("A = pi*b*h/4", "I = pi*b*h^3/64", "I_y = pi*h*b^3/64", "Z = pi*b*h^2/32"),
    "box": (
        "A = 2*t*(b + h - 2*t)",
        "I = (b*h^3 - (b - 2*t)*(h - 2*t)^3)/12",
        "I_y = (h*b^3 - (h - 2*t)*(b - 2*t)^3)/12",
        "Z = (b*h^3 - (b - 2*t)*(h - 2*t)^3)/(6*h)",
    ),
    "i-section": (
        "A = 2*b*t_f + (h - 2*t_f)*t_w",
        "I = (b*h^3 - (b - t_w)*(h - 2*t_f)^3)/12",
        "I_y = (2*t_f*b^3 + (h - 2*t_f)*t_w^3)/12",
        "Z = 2*I/h",
    ),
    "t-section": (
        "A = b*t_f + (h - t_f)*t_w",
        "I = ((b - t_w)*t_f^3 + t_w*h^3)/3 - A*y_f^2",
        "I_y = (t_f*b^3 + (h - t_f)*t_w^3)/12",
    ),
}
_TORSION_MODULI = {
    "rectangular": (
        "b*h*min(b, h)/(3 + 1.8*min(b, h)/max(b, h))",
        "At the middle of a long side. This fit gives a stress up to about 4 % below that of Saint-Venant's series.",
    ),
    "square": ("0.208*s^3", "At the middle of a side, by Saint-Venant's series."),
    "elliptical": ("pi*b*h*min(b, h)/16", "At the ends of the minor axis."),
    "box": ("2*t*(b - t)*(h - t)", "For a thin closed wall."),
}
_PROPORTIONS: list[Rule] = [
    Relation("d_i = k_d*d", weight=0.5, when={"section": "hollow"}),
    Relation("d_i = d - 2*t", weight=0.5, when={"section": "hollow"}),
    Relation("h = k_h*b", weight=0.5, when={"section": _DEEP}),
    Relation("y_f = ((b - t_w)*t_f^2 + t_w*h^2)/(2*A)", weight=1.5, when={"section": "t-section"}),
    Require("d_i < d", "the bore must be smaller than the outside", when={"section": "hollow"}),
    Require("2*t < min(b, h)", "the walls must leave a hollow", when={"section": "box"}),
    Require("t_w < b", "the web must be narrower than the flange", when={"section": _FLANGED}),
    Require("2*t_f < h", "the flanges must leave room for a web", when={"section": "i-section"}),
    Require("t_f < h", "the flange must leave room for a web", when={"section": "t-section"}),
]
_OTHER_NAMES = {
    "round": ("circular", "circle", "solid"),
    "hollow": ("tube",),
    "rectangular": ("rectangle",),
    "elliptical": ("ellipse",),
    "i-section": ("i",),
    "t-section": ("t",),
}
_IMPLIED_BY = {
    "hollow": ("inner_diameter", "diameter_ratio"),
    "t-section": ("centroid",),
    "i-section": ("flange_thickness", "web_thickness"),
    "square": ("side",),
    "round": ("diameter",),
    "rectangular": ("width", "depth", "depth_ratio"),
    "other": names_of(_PROPERTIES),
}


@dataclass(frozen=True)
class Sections:
    """The shapes that a topic takes, and the symbols of the properties that it needs."""

    shapes: Sequence[str]
    properties: Sequence[str]

    @property
    def quantities(self) -> list[Quantity]:
        return [
            *(quantity for quantity, shapes in _DIMENSIONS.items() if set(shapes) & set(self.shapes)),
            *(quantity for quantity in _PROPERTIES if quantity.symbol in self.properties),
        ]

    @property
    def option(self) -> Option:
        names = {quantity.name for quantity in self.quantities}
        implied = {shape: tuple(n for n in by if n in names) for shape, by in _IMPLIED_BY.items()}
        return Option(
            "section",
            "Section",
            {shape: SHAPES[shape] for shape in self.shapes},
            default="round",
            reason="No other shape is stated.",
            aliases=("shape", "cross_section"),
            also={shape: names for shape, names in _OTHER_NAMES.items() if shape in self.shapes},
            implied_by={shape: by for shape, by in implied.items() if shape in self.shapes},
        )

    @property
    def rules(self) -> list[Rule]:
        formulas = [
            Relation(text, when={"section": shape}) for shape in self.shapes for text in _FORMULAS.get(shape, ())
        ]
        formulas += [
            Relation(f"Z_p = {formula}", "Modulus in torsion", why=why, when={"section": shape})
            for shape, (formula, why) in _TORSION_MODULI.items()
            if shape in self.shapes
        ]
        rules: list[Rule] = [rule for rule in formulas if rule.subject in self.properties]
        for rule in _PROPORTIONS:
            wanted = rule.when["section"]
            if shapes := tuple(s for s in ([wanted] if isinstance(wanted, str) else wanted) if s in self.shapes):
                rules.append(replace(rule, when={"section": shapes}))
        if "hollow" in self.shapes:
            solid = {"section": tuple(shape for shape in self.shapes if shape not in ("hollow", "box"))}
            rules.append(Require("t <= 0[mm]", "a section with a wall is `hollow` or `box`, so say which", when=solid))
        return rules
