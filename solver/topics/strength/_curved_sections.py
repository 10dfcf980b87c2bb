"""The sections of a curved beam: the area, the centroid and the neutral axis of each."""

from solver.engine import Option, Quantity, Relation, Require
from solver.topics.strength._sections import size

QUANTITIES = [
    Quantity("inner_radius", "r_i", "mm", "Radius of the inner fibre", aliases=("inside_radius",), usual=(5, 1000)),
    Quantity("outer_radius", "r_o", "mm", "Radius of the outer fibre", aliases=("outside_radius",), usual=(10, 1500)),
    Quantity(
        "centroid_radius",
        "r_c",
        "mm",
        "Radius of the centroid",
        aliases=("mean_radius", "radius_of_curvature"),
        usual=(8, 1200),
    ),
    Quantity("neutral_radius", "r_n", "mm", "Radius of the neutral axis"),
    size("depth", "h", "Depth of the section", "height"),
    size("width", "b", "Width of the section", "breadth", "thickness"),
    size("diameter", "d", "Diameter of the bar", "bar_diameter", "rod_diameter"),
    Quantity("bore", "d_b", "mm", "Bore of the tube"),
    size("inner_width", "b_i", "Width at the inner fibre", "flange_width", "inner_flange_width"),
    size("outer_width", "b_o", "Width at the outer fibre", "outer_flange_width"),
    Quantity("inner_flange", "t_i", "mm", "Thickness of the inner flange", aliases=("flange_thickness",)),
    Quantity("outer_flange", "t_o", "mm", "Thickness of the outer flange"),
    Quantity("web", "t", "mm", "Thickness of the web", aliases=("web_thickness",)),
    Quantity("depth_ratio", "k_h", "", "Depth over width", usual=(0.5, 6)),
    Quantity("radius_ratio", "k_r", "", "Centroidal radius over depth", usual=(0.6, 10)),
    Quantity("area", "A", "mm^2", "Area of the section"),
    Quantity("centroid_depth", "c", "mm", "Inner fibre to centroid"),
    Quantity("shift", "e", "mm", "Shift of the neutral axis", aliases=("eccentricity",)),
    Quantity("inner_distance", "c_i", "mm", "Neutral axis to inner fibre"),
    Quantity("outer_distance", "c_o", "mm", "Neutral axis to outer fibre"),
]

SECTION = Option(
    "section",
    "Section",
    {
        "rectangle": "rectangular",
        "circle": "circular",
        "tube": "tubular",
        "ellipse": "elliptical",
        "trapezium": "trapezoidal",
        "triangle": "triangular",
        "t": "T-section",
        "i": "I-section",
    },
    default="rectangle",
    reason="No other shape is described.",
    also={"circle": ("round", "solid"), "tube": ("hollow",), "trapezium": ("trapezoid",)},
    implied_by={
        "i": ("outer_flange",),
        "t": ("inner_flange", "web"),
        "trapezium": ("outer_width", "inner_width"),
        "tube": ("bore",),
        "circle": ("diameter",),
    },
)

RECTANGLE, CIRCLE, TUBE = {"section": "rectangle"}, {"section": "circle"}, {"section": "tube"}
ELLIPSE, TRAPEZIUM, TRIANGLE = {"section": "ellipse"}, {"section": "trapezium"}, {"section": "triangle"}
T_SECTION, I_SECTION = {"section": "t"}, {"section": "i"}
WEB = "(h - t_i - t_o)"
RULES = [
    Relation("h = r_o - r_i", weight=0.5),
    Relation("h = d", weight=0, when={"section": ("circle", "tube")}),
    Relation("h = k_h*b", weight=0.5, when={"section": ("rectangle", "ellipse")}),
    Relation("r_c = k_r*h", weight=0.5),
    Relation("r_c = r_i + h/2", weight=0.5, when={"section": ("rectangle", "circle", "tube", "ellipse")}),
    Relation("r_c = r_i + c", weight=0.5),
    Relation("A = b*h", weight=0.5, when=RECTANGLE),
    Relation("r_n = h/ln(r_o/r_i)", weight=2, when=RECTANGLE),
    Relation("A = pi*d^2/4", weight=0.5, when=CIRCLE),
    Relation("A = pi*b*h/4", weight=0.5, when=ELLIPSE),
    Relation("r_n = (sqrt(r_o) + sqrt(r_i))^2/4", weight=2, when={"section": ("circle", "ellipse")}),
    Relation("A = pi*(d^2 - d_b^2)/4", weight=0.5, when=TUBE),
    Relation("r_n = (sqrt(r_c^2 - d_b^2/4) + sqrt(r_c^2 - d^2/4))/2", weight=2, when=TUBE),
    Relation("A = h*(b_i + b_o)/2", weight=0.5, when=TRAPEZIUM),
    Relation("c = h*(b_i + 2*b_o)/(3*(b_i + b_o))", when=TRAPEZIUM),
    Relation("r_n = A/((b_i*r_o - b_o*r_i)/h*ln(r_o/r_i) - (b_i - b_o))", weight=2, when=TRAPEZIUM),
    Relation("b_i = b", weight=0, when=TRIANGLE),
    Relation("A = b_i*h/2", weight=0.5, when=TRIANGLE),
    Relation("c = h/3", weight=0.5, when=TRIANGLE),
    Relation("r_n = h/(2*(r_o/h*ln(r_o/r_i) - 1))", weight=2, when=TRIANGLE),
    Relation("A = b_i*t_i + t*(h - t_i)", when=T_SECTION),
    Relation("c = (t*h^2 + (b_i - t)*t_i^2)/(2*A)", when=T_SECTION),
    Relation("r_n = A/(b_i*ln((r_i + t_i)/r_i) + t*ln(r_o/(r_i + t_i)))", weight=2, when=T_SECTION),
    Relation(f"A = b_i*t_i + t*{WEB} + b_o*t_o", when=I_SECTION),
    Relation("c = (t*h^2 + (b_i - t)*t_i^2 + (b_o - t)*t_o*(2*h - t_o))/(2*A)", when=I_SECTION),
    Relation(
        "r_n = A/(b_i*ln((r_i + t_i)/r_i) + t*ln((r_o - t_o)/(r_i + t_i)) + b_o*ln(r_o/(r_o - t_o)))",
        weight=2,
        when=I_SECTION,
    ),
    Relation("e = r_c - r_n"),
    Relation("c_i = r_n - r_i", weight=0.5),
    Relation("c_o = r_o - r_n", weight=0.5),
    Require("r_o > r_i", "the outer radius must exceed the inner"),
    Require("r_c > c", "the section must lie to one side of the centre of curvature"),
    Require("d > d_b", "the bore must be smaller than the tube", when=TUBE),
    Require("h > t_i", "the flange must be thinner than the section is deep", when=T_SECTION),
    Require("h > t_i + t_o", "the flanges must leave room for a web", when=I_SECTION),
]
