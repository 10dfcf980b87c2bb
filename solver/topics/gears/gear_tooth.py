"""One gear tooth, as the cantilever from which the Lewis equation comes."""

from solver.engine import Quantity, Relation, Topic

QUANTITIES = [
    Quantity("tangential_force", "F_t", "N", "Tangential load", aliases=("load", "tangential_load", "beam_strength")),
    Quantity("height", "h", "mm", "Height of the load", usual=(1, 60)),
    Quantity("thickness", "t", "mm", "Thickness at the root", usual=(1, 60)),
    Quantity("face_width", "b", "mm", "Face width", aliases=("face",), usual=(8, 300)),
    Quantity("module", "m", "mm", "Module", usual=(1, 25)),
    Quantity("circular_pitch", "p", "mm", "Circular pitch"),
    Quantity("bending_moment", "M", "N*mm", "Bending moment"),
    Quantity("section_modulus", "Z", "mm^3", "Section modulus"),
    Quantity("bending_stress", "sigma", "MPa", "Bending stress", aliases=("stress", "allowable_stress")),
    Quantity("form_factor", "y", "", "Form factor", usual=(0.06, 0.17)),
    Quantity("lewis_form_factor", "Y", "", "Lewis factor", usual=(0.2, 0.55)),
]

RULES = [
    Relation("M = F_t*h"),
    Relation("Z = b*t^2/6"),
    Relation("sigma = M/Z"),
    Relation("p = pi*m", weight=0.5),
    Relation("Y = t^2/(6*h*m)"),
    Relation("Y = pi*y", weight=0.5),
    Relation("F_t = sigma*b*m*Y", weight=2),
    Relation("F_t = sigma*b*p*y", weight=2),
]

TOPIC = Topic(
    "gear-tooth",
    "Gear tooth as a cantilever",
    QUANTITIES,
    RULES,
    about="The stress and the Lewis form factor of one tooth, from the thickness of its weakest section and the height "
    "of the load above it. The radial force and stress concentration are neglected.",
)
