"""A worm and its wheel: their speeds, forces and efficiency, and the design of the drive."""

from solver.engine import Handbook, Notice, Option, Quantity, Relation, Topic, Worksheet
from solver.topics._common import power_and_torque, rim_velocity
from solver.topics.gears import _worm_factors, _worm_geometry, _worm_heat, _worm_strength

QUANTITIES = [
    *_worm_geometry.QUANTITIES,
    Quantity("power", "P", "kW", "Input power", aliases=("input_power",), usual=(0.05, 200)),
    Quantity("output_power", "P_o", "kW", "Output power", usual=(0.05, 200)),
    Quantity("worm_speed", "n_1", "rpm", "Speed of the worm", aliases=("speed", "speed_rpm"), usual=(50, 4000)),
    Quantity(
        "wheel_speed", "n_2", "rpm", "Speed of the wheel", aliases=("gear_speed",), usual=(1, 500), limit="target"
    ),
    Quantity("worm_torque", "M_t1", "N*m", "Torque on the worm", aliases=("input_torque",)),
    Quantity("wheel_torque", "M_t2", "N*m", "Torque on the wheel", aliases=("output_torque",)),
    Quantity("worm_velocity", "v_1", "m/s", "Worm pitch line speed", usual=(0.3, 20)),
    Quantity("wheel_velocity", "v_2", "m/s", "Wheel pitch line speed", usual=(0.05, 8)),
    Quantity("rubbing_velocity", "v_s", "m/s", "Rubbing speed", aliases=("sliding_velocity",), usual=(0.3, 20)),
    Quantity(
        "friction",
        "mu",
        "",
        "Coefficient of friction",
        aliases=("friction_coefficient",),
        at_least=0,
        below=1,
        usual=(0, 0.15),
    ),
    Quantity("friction_angle", "phi", "deg", "Friction angle", at_least=0, below=45, usual=(0, 9)),
    Quantity("efficiency", "eta", "percent", "Efficiency", at_most=100, usual=(30, 98)),
    Quantity("reverse_efficiency", "eta_r", "percent", "Efficiency, wheel driving", above=None, usual=(-100, 98)),
    Quantity("max_efficiency", "eta_m", "percent", "Efficiency at the best lead angle", at_most=100, usual=(70, 99)),
    Quantity("self_locking_friction", "mu_lock", "", "Least friction for self-locking"),
    Quantity("best_lead_angle", "gamma_m", "deg", "Best lead angle", at_most=45, usual=(38, 45)),
    Quantity("worm_tangential_force", "F_1", "N", "Tangential force on the worm", aliases=("wheel_axial_force",)),
    Quantity("worm_axial_force", "F_2", "N", "Axial force on the worm", aliases=("wheel_tangential_force",)),
    Quantity("radial_force", "F_r", "N", "Radial force", aliases=("separating_force",)),
    Quantity("normal_force", "F_n", "N", "Normal force"),
    Quantity("friction_force", "F_f", "N", "Friction force", at_least=0),
    *_worm_strength.QUANTITIES,
    *_worm_factors.QUANTITIES,
    *_worm_heat.QUANTITIES,
]


OPTIONS = [
    *_worm_geometry.OPTIONS,
    Option(
        "thread_formula",
        "Friction",
        {"inclined": "on the inclined flank", "square": "as on a square thread"},
        default="inclined",
        reason="This allows for the pressure angle.",
    ),
    *_worm_strength.OPTIONS,
    *_worm_factors.OPTIONS,
    *_worm_heat.OPTIONS,
]

INCLINED, SQUARE = {"thread_formula": "inclined"}, {"thread_formula": "square"}
LOCKS = "The wheel cannot turn the worm: the drive locks itself."
RULES = [
    *_worm_geometry.RULES,
    Relation("n_2 = n_1/i", weight=0.5),
    power_and_torque("P", "M_t1", "n_1"),
    power_and_torque("P_o", "M_t2", "n_2"),
    rim_velocity("v_1", "d_1", "n_1"),
    rim_velocity("v_2", "d_2", "n_2"),
    Relation("v_s = pi*d_1*n_1/cos(gamma)"),
    Relation("phi = atan(mu/cos(alpha))", "Virtual friction angle", when=INCLINED),
    Relation("phi = atan(mu)", when=SQUARE),
    Relation("eta = tan(gamma)/tan(gamma + phi)", weight=2),
    Relation("eta_r = tan(gamma - phi)/tan(gamma)"),
    Relation("eta_m = (1 - sin(phi))/(1 + sin(phi))"),
    Relation("gamma_m = 45° - phi/2"),
    Relation("mu_lock = tan(gamma)*cos(alpha)", when=INCLINED),
    Relation("mu_lock = tan(gamma)", when=SQUARE),
    Relation("P_o = eta*P"),
    Relation("M_t2 = eta*i*M_t1"),
    Relation("F_1 = 2*M_t1/d_1"),
    Relation("M_t2 = F_2*d_2/2"),
    Relation(
        "F_2 = F_1*(cos(alpha)*cos(gamma) - mu*sin(gamma))/(cos(alpha)*sin(gamma) + mu*cos(gamma))",
        weight=2,
        when=INCLINED,
    ),
    Relation("F_r = F_1*sin(alpha)/(cos(alpha)*sin(gamma) + mu*cos(gamma))", weight=2, when=INCLINED),
    Relation("F_2 = F_1/tan(gamma + phi)", weight=2, when=SQUARE),
    Relation("F_r = F_2*tan(alpha)", when=SQUARE),
    Relation("F_n = F_r/sin(alpha)"),
    Relation("F_f = mu*F_n"),
    Handbook("mu = 0.025 + v_s/305", holds_in={"v_s": "m/s"}, valid="2.75[m/s] < v_s <= 20[m/s]"),
    Handbook(
        "mu = 0.0422/v_s^0.28",
        why="A handbook's fit; unverified.",
        holds_in={"v_s": "m/s"},
        valid="0.2[m/s] <= v_s <= 2.75[m/s]",
    ),
    *_worm_factors.RULES,
    *_worm_strength.RULES,
    *_worm_heat.RULES,
    Notice("eta_r <= 0", LOCKS),
]


def design(sheet: Worksheet) -> None:
    """The worm and the wheel, checked for strength and wear, with their efficiency and heat balance."""
    sheet.section("Starts, teeth and module")
    _worm_geometry.choose_teeth(sheet)
    _choose_module(sheet)
    _worm_geometry.choose_quotient(sheet)
    sheet.report("starts", "wheel_teeth", "module", "quotient")
    sheet.section("Dimensions")
    _worm_geometry.dimensions(sheet)
    sheet.report("face_width")
    checked_in_the_trials = sheet.has("wear_load") and not sheet.states("wear_load")
    if not checked_in_the_trials:
        sheet.section("Strength")
        _worm_strength.is_strong(sheet)
        sheet.section("Wear")
        _worm_strength.resists_wear(sheet)
    sheet.section("Efficiency")
    sheet.report("efficiency")
    self_locking(sheet)
    sheet.section("Heat balance")
    _worm_heat.heat_balance(sheet)
    designation = "/".join(f"{sheet.find(name):.4g}" for name in ("starts", "wheel_teeth", "quotient", "module"))
    verdict = "is safe in strength and in wear" if sheet.is_sound else "fails a check above"
    cooling = " It needs cooling." if _worm_heat.needs_cooling(sheet) else ""
    sheet.conclude(f"The pair {designation} (starts, teeth, quotient and module) {verdict}.{cooling}")


def _choose_module(sheet: Worksheet) -> None:
    if sheet.has("centre_distance"):
        _worm_geometry.fit_centre_distance(sheet)
    elif not sheet.has("module"):
        if not sheet.has("worm_diameter"):
            _worm_geometry.choose_quotient(sheet)
        if not sheet.try_sizes("module", _teeth_hold):
            sheet.no_design("no standard module carries the load", "Lower the power or raise the speed.", "power")


def _teeth_hold(sheet: Worksheet) -> bool:
    strong = _worm_strength.is_strong(sheet)
    return _worm_strength.resists_wear(sheet) and strong


def forces(sheet: Worksheet) -> None:
    """The three components of the force between the teeth."""
    sheet.report("worm_tangential_force", "worm_axial_force", "radial_force")
    sheet.remark("The worm's tangential force is the wheel's axial force, and its axial force turns the wheel.")


def self_locking(sheet: Worksheet) -> None:
    """Whether the drive locks itself."""
    sheet.check("gamma > phi", "The drive does not lock itself.", LOCKS, "Self-locking", decisive=False)


TOPIC = Topic(
    "worm-gear",
    "Worm gear drive",
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={
        "design": design,
        "dimensions": _worm_geometry.dimensions,
        "forces": forces,
        "self_locking": self_locking,
        "heat_balance": _worm_heat.heat_balance,
    },
    about="A worm driving a wheel on a shaft at right angles. A pair written 2/40/10/8 has 2 starts, 40 teeth, a "
    "quotient of 10 and a module of 8 mm. The design tooth load ignores friction, as the handbooks do; the forces, "
    "the output power and the wheel's torque allow for it. The speed, stress and zone factors of the other rating "
    "method come from charts and must be given; its two constants and the AGMA thermal limit are unverified. "
    "Beside a power, `temperature_rise` is what its losses cause, and the thermal rating takes `permissible_rise`.",
)
