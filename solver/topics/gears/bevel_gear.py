"""A pair of straight bevel gears."""

from solver.engine import WHOLE_MILLIMETRES, Assume, Handbook, Quantity, Relation, Require, Topic, Worksheet
from solver.topics._teeth import count_teeth
from solver.topics.gears import _design, _dynamic_load, _materials, _pair, _rating, _strength, _wear
from solver.topics.gears._pair import WHEELS

QUANTITIES = _pair.strength_first(
    [
        _pair.module("m", "Module"),
        Quantity(
            "cone_distance", "R", "mm", "Cone distance", aliases=("slant_height",), usual=(30, 1200), limit="target"
        ),
        *_pair.QUANTITIES,
        *_pair.STRAIGHT_TEETH,
        Quantity("shaft_angle", "Sigma", "deg", "Shaft angle", below=180, usual=(40, 130)),
        Quantity("pitch_cone_angle", "delta_1", "deg", "Pinion cone angle", aliases=("pinion_pitch_angle",), below=90),
        Quantity("gear_cone_angle", "delta_2", "deg", "Gear cone angle", aliases=("gear_pitch_angle",), below=90),
        Quantity("face_to_cone_distance_ratio", "k_R", "", "Face over cone distance", below=1, usual=(0.15, 0.35)),
        Quantity("bevel_factor", "B", "", "Bevel factor", below=1),
        Quantity("mean_radius", "r_m", "mm", "Mean radius of the pinion", aliases=("pinion_mean_radius",)),
        Quantity("gear_mean_radius", "r_m2", "mm", "Mean radius of the gear"),
        Quantity("mean_module", "m_m", "mm", "Module at mid-face"),
        Quantity("mean_velocity", "v_m", "m/s", "Velocity at mid-face"),
        Quantity("addendum_angle", "theta_a", "deg", "Addendum angle", below=45),
        Quantity("dedendum_angle", "theta_f", "deg", "Dedendum angle", below=45),
        *(
            quantity
            for k, prefix in ((1, ""), (2, "gear_"))
            for quantity in (
                Quantity(f"{prefix}face_angle", f"delta_a{k}", "deg", f"Face cone angle, {WHEELS[k]}"),
                Quantity(f"{prefix}root_angle", f"delta_f{k}", "deg", f"Root cone angle, {WHEELS[k]}"),
                Quantity(f"{prefix}back_cone_radius", f"r_b{k}", "mm", f"Back cone radius, {WHEELS[k]}"),
            )
        ),
        Quantity("wear_face_share", "k_w", "", "Share of the face that wears", at_most=1, usual=(0.75, 1)),
        *_pair.VIRTUAL_TEETH,
        Quantity("large_end_force", "F_t", "N", "Tangential force at the large end"),
        Quantity("tangential_force", "F_m", "N", "Tangential force at mid-face", aliases=("transmitted_load",)),
        Quantity("separating_force", "F_sep", "N", "Separating force"),
        Quantity("radial_force", "F_r", "N", "Radial force on the pinion", aliases=("pinion_radial_force",)),
        Quantity("axial_force", "F_a", "N", "Axial force on the pinion", aliases=("pinion_axial_force", "thrust")),
        Quantity("gear_radial_force", "F_r2", "N", "Radial force on the gear"),
        Quantity("gear_axial_force", "F_a2", "N", "Axial force on the gear"),
        *_strength.QUANTITIES,
        *_dynamic_load.QUANTITIES,
        *_wear.QUANTITIES,
    ]
)

OPTIONS = [
    _pair.TOOTH_FORM,
    *_materials.OPTIONS,
    *_strength.OPTIONS,
    *_dynamic_load.OPTIONS,
    *_wear.OPTIONS,
]

RULES = [
    *(Relation(f"d_{k} = m*z_{k}", weight=0.5) for k in WHEELS),
    *(Relation(f"z_v{k} = z_{k}/cos(delta_{k})", weight=0.5) for k in WHEELS),
    Relation("p = pi*m", weight=0.5),
    Relation("P_d = 1/m", weight=0.5),
    Relation("delta_1 = atan(sin(Sigma)/(i + cos(Sigma)))"),
    Relation("delta_2 = Sigma - delta_1", weight=0.5),
    Relation("R = d_1/(2*sin(delta_1))"),
    Relation("b = k_R*R", weight=0.5),
    Relation("B = 1 - b/R", weight=0.5),
    Relation("r_m = (d_1 - b*sin(delta_1))/2"),
    Relation("r_m2 = i*r_m", weight=0.5),
    Relation("m_m = 2*r_m/z_1", weight=0.5),
    Relation("v_m = 2*pi*r_m*n_1"),
    Relation("theta_a = atan(h_a/R)"),
    Relation("theta_f = atan(h_f/R)"),
    *(Relation(f"delta_a{k} = delta_{k} + theta_a", weight=0.5) for k in WHEELS),
    *(Relation(f"delta_f{k} = delta_{k} - theta_f", weight=0.5) for k in WHEELS),
    *(Relation(f"r_b{k} = d_{k}/(2*cos(delta_{k}))") for k in WHEELS),
    Relation("F_m = M_t/r_m"),
    Relation("F_sep = F_m*tan(alpha)"),
    Relation("F_r = F_m*tan(alpha)*cos(delta_1)"),
    Relation("F_a = F_m*tan(alpha)*sin(delta_1)"),
    Relation("F_r2 = F_m*tan(alpha)*cos(delta_2)"),
    Relation("F_a2 = F_m*tan(alpha)*sin(delta_2)"),
    Relation("F_n = F_m/cos(alpha)"),
    Relation("Q = 2*z_v2/(z_v1 + z_v2)", weight=0.5),
    Assume("Sigma = 90°", why="The shafts are at right angles.", weight=0),
    Assume(
        "k_w = 0.75",
        why="The shafts deflect, so the hardness method counts three quarters of the face.",
        allowed=(0.75, 1),
        weight=0,
        when={"wear_formula": "hardness"},
    ),
    Assume("k_w = 1", why="The whole face bears; some books take 0.75.", allowed=(0.75, 1), weight=0),
    Handbook("z_v1 = d_1/(m*cos(delta_1))", weight=0.5, reversible=True),
    Require("b < R", "the face must be shorter than the cone distance"),
    *_pair.rules("m", "alpha"),
    *_strength.lewis("m", times="B"),
    *_strength.rules("alpha", "z_v", _strength.FAST_TEETH),
    *_dynamic_load.rules("m", "alpha"),
    *_wear.rules("alpha", "cos(delta_1)", face="k_w*b"),
    *(rule for k in WHEELS for rule in _pair.circles(k, f"*cos(delta_{k})")),
    *_pair.depths("m"),
    _strength.FULLY_LOADED,
    Assume("b = min(10*m, R/3)", why="At most ten modules, and a third of the cone distance.", unless=("k_R", "k_b")),
    _wear.JUST_HARD_ENOUGH,
]


def design(sheet: Worksheet) -> None:
    """The module, the face width and the other dimensions, checked for dynamic load and wear."""
    _design.design(sheet, "cone_distance", fix_angles=_find_cones, fit_face=_fit_face)


def _find_cones(sheet: Worksheet) -> None:
    if sheet.has("pinion_teeth") and sheet.can_find("gear_teeth", assuming=False):
        count_teeth(sheet, "gear_teeth")
    sheet.find("pitch_cone_angle", "gear_cone_angle")


def _fit_face(sheet: Worksheet) -> None:
    if not sheet.can_find("face_width", assuming=False):
        sheet.adopt("face_width", sizes=WHOLE_MILLIMETRES)


TOPIC = Topic(
    "bevel-gear",
    "Straight bevel gears",
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={"design": design, "rating": _rating.rating},
    about="Straight bevel gears at any shaft angle that leaves both cones external. The module, the diameters, the "
    "velocity and the loads for strength and wear are taken at the large end, and the shaft forces at mid-face.",
)
