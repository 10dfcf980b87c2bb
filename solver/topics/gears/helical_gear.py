"""A pair of helical gears on parallel shafts."""

import math

from solver.engine import Assume, Handbook, Option, Quantity, Relation, Topic, Worksheet
from solver.topics.gears import _contact, _design, _dynamic_load, _materials, _pair, _rating, _strength, _wear
from solver.topics.gears._interference import TOUCHING
from solver.topics.gears._pair import FULL_HEIGHT, STUB, WHEELS

QUANTITIES = _pair.strength_first(
    [
        _pair.module("m_n", "Normal module", "normal_module"),
        Quantity("transverse_module", "m_t", "mm", "Transverse module", usual=(1, 30)),
        _pair.CENTRE_DISTANCE,
        *_pair.QUANTITIES,
        Quantity("helix_angle", "beta", "deg", "Helix angle", aliases=("helix",), below=60, usual=(10, 45)),
        Quantity(
            "pressure_angle",
            "alpha_n",
            "deg",
            "Normal pressure angle",
            aliases=("normal_pressure_angle",),
            below=45,
            usual=(14, 25),
        ),
        Quantity("transverse_pressure_angle", "alpha_t", "deg", "Transverse pressure angle", below=65, usual=(14, 35)),
        Quantity("normal_pitch", "p_n", "mm", "Normal pitch", aliases=("normal_circular_pitch",)),
        Quantity("transverse_pitch", "p_t", "mm", "Transverse pitch", aliases=("circular_pitch",)),
        Quantity("axial_pitch", "p_a", "mm", "Axial pitch"),
        Quantity("normal_diametral_pitch", "P_n", "1/mm", "Normal diametral pitch"),
        Quantity("diametral_pitch", "P_d", "1/mm", "Transverse diametral pitch"),
        Quantity("face_contact_ratio", "epsilon_b", "", "Face contact ratio", aliases=("overlap_ratio",)),
        Quantity("min_face_width", "b_min", "mm", "Least face for overlap"),
        Quantity("face_to_normal_pitch", "k_p", "", "Face width in normal pitches", usual=(2, 6)),
        Quantity("least_teeth", "z_min", "", "Least teeth on the pinion", aliases=("minimum_teeth",), usual=(4, 40)),
        *_pair.VIRTUAL_TEETH,
        *_pair.PARALLEL_SHAFTS,
        Quantity("axial_force", "F_a", "N", "Axial force", aliases=("thrust", "axial_thrust")),
        Quantity("lubrication_factor", "C_w", "", "Lubrication factor", at_least=1, usual=(1, 1.35)),
        Quantity("total_contact_ratio", "epsilon_t", "", "Total contact ratio"),
        *_contact.QUANTITIES,
        *_strength.QUANTITIES,
        *_dynamic_load.QUANTITIES,
        *_wear.QUANTITIES,
    ]
)

OPTIONS = [
    _pair.TOOTH_FORM,
    Option(
        "lewis_plane",
        "Module for strength",
        ("normal", "transverse"),
        default="normal",
        reason="The tooth bends in its normal plane.",
    ),
    *_materials.OPTIONS,
    *_strength.OPTIONS,
    *_dynamic_load.OPTIONS,
    *_wear.OPTIONS,
]

PER_ADDENDUM = "cos(beta)/(sqrt(i^2 + (1 + 2*i)*sin(alpha_t)^2) - i)"
RULES = [
    *(Relation(f"d_{k} = m_n*z_{k}/cos(beta)", weight=0.5) for k in WHEELS),
    *(Relation(f"d_{k} = m_t*z_{k}", weight=0.5) for k in WHEELS),
    *(Relation(f"z_v{k} = z_{k}/cos(beta)^3") for k in WHEELS),
    Relation("m_t = m_n/cos(beta)", weight=0.5),
    Relation("a = (d_1 + d_2)/2", weight=0.5),
    Relation("a = d_1*(1 + i)/2"),
    Relation("tan(alpha_n) = tan(alpha_t)*cos(beta)"),
    Relation("p_n = pi*m_n", weight=0.5),
    Relation("p_t = pi*m_t", weight=0.5),
    Relation("p_a = pi*m_n/sin(beta)", weight=0.5),
    Relation("P_n = 1/m_n", weight=0.5),
    Relation("P_d = 1/m_t", weight=0.5),
    Relation("epsilon_b = b/p_a", weight=0.5),
    Relation("b = k_p*p_n", weight=0.5),
    Handbook("b_min = pi*m_n/sin(beta)", why="One axial pitch."),
    Relation("epsilon_t = epsilon + epsilon_b", weight=0.5),
    Relation("F_r = F_t*tan(alpha_n)/cos(beta)"),
    Relation("F_a = F_t*tan(beta)"),
    Relation("F_n = F_t/(cos(alpha_n)*cos(beta))"),
    Relation("Q = 2*z_2/(z_1 + z_2)", weight=0.5),
    Relation("Q = 2*i/(1 + i)", weight=0.5),
    Assume("C_w = 1", why="No allowance is made for poor lubrication.", allowed=(1, 1.35), weight=0),
    *_pair.rules("m_n", "alpha_n", "alpha_t"),
    *_contact.rules("alpha_t", "p_t", {}),
    *_strength.lewis("m_n", over="C_w", when={"lewis_plane": "normal"}),
    *_strength.lewis("m_t", over="C_w", when={"lewis_plane": "transverse"}),
    *_strength.rules("alpha_n", "z_v", _strength.FAST_TEETH),
    *_dynamic_load.rules("m_n", "alpha_n", "beta"),
    *_wear.rules("alpha_n", "cos(beta)^2"),
    *(rule for k in WHEELS for rule in _pair.circles(k)),
    *_pair.depths("m_n"),
    Handbook(f"z_min = 2*{PER_ADDENDUM}", why=TOUCHING, weight=2, when=FULL_HEIGHT),
    Handbook(f"z_min = 1.6*{PER_ADDENDUM}", why=TOUCHING, weight=2, when=STUB),
    _strength.FULLY_LOADED,
    _strength.USUAL_FACE,
    _wear.JUST_HARD_ENOUGH,
]


def design(sheet: Worksheet) -> None:
    """The module, the face width and the other dimensions, checked for dynamic load and wear."""
    _design.design(
        sheet, "centre_distance", fix_angles=_choose_helix, choose_face=_choose_face, own_dimensions=_check_overlap
    )


def _choose_helix(sheet: Worksheet) -> None:
    if not sheet.can_find("helix_angle", assuming=False):
        sheet.decide("helix_angle", 20, "Single helical gears use 15° to 25°.")


def _choose_face(sheet: Worksheet) -> None:
    """At least one axial pitch, but no more than 20 modules."""
    pitch_in_modules = math.pi / math.sin(math.radians(sheet.find("helix_angle")))
    if pitch_in_modules <= 10:
        _design.usual_face(sheet)
    else:
        sheet.decide("face_ratio", min(math.ceil(pitch_in_modules), 20), "Wider than usual, so that the teeth overlap.")


def _check_overlap(sheet: Worksheet) -> None:
    sheet.find("transverse_module")
    short = "The teeth do not overlap fully, so the pair will run less smoothly."
    sheet.check("b >= p_a", "The teeth overlap.", short, "Overlap", decisive=False)


TOPIC = Topic(
    "helical-gear",
    "Helical gears",
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={"design": design, "rating": _rating.rating},
    about="Helical gears on parallel shafts, worked as spur gears are, on the virtual teeth. The module and the "
    "pressure angle are those of the normal plane unless they are named transverse. A design to a given centre "
    "distance keeps the helix angle, rounds the teeth and reports the actual distance.",
)
