"""A bar, beam, shaft or spring that stops a falling weight, a moving mass or a flywheel."""

from solver.engine import Option, Quantity, Relation, Require, Rule, Topic, Worksheet
from solver.topics import _material
from solver.topics._common import GRAVITY, SPEED, STANDARD_GRAVITY
from solver.topics._options import told_by_the_data
from solver.topics.strength._sections import Sections
from solver.topics.strength._sizing import design_section

SECTIONS = Sections(
    ("round", "hollow", "rectangular", "square", "box", "i-section", "other"), ("A", "I", "Z", "J", "Z_p")
)

QUANTITIES = [
    Quantity("weight", "W", "N", "Weight", aliases=("load", "falling_weight")),
    Quantity("mass", "m", "kg", "Mass"),
    GRAVITY,
    Quantity("height", "H", "mm", "Height of the fall", aliases=("drop", "fall", "drop_height"), at_least=0),
    Quantity("velocity", "v", "m/s", "Velocity at impact", usual=(0.05, 50)),
    Quantity("flywheel_inertia", "I_m", "kg*m^2", "Inertia of the flywheel", aliases=("mass_moment_of_inertia",)),
    Quantity("radius_of_gyration", "r_g", "mm", "Radius of gyration"),
    SPEED,
    Quantity("angular_velocity", "omega", "1/s", "Angular velocity"),
    Quantity("length", "L", "mm", "Length", aliases=("span",), usual=(20, 50000)),
    Quantity("load_position", "a", "mm", "Distance to the blow", usual=(10, 10000)),
    Quantity("arm", "r", "mm", "Arm of the blow", aliases=("lever_length",), usual=(10, 3000)),
    *SECTIONS.quantities,
    Quantity("volume", "V", "mm^3", "Volume"),
    _material.ELASTIC_MODULUS,
    _material.SHEAR_MODULUS,
    Quantity("stiffness", "k", "N/mm", "Stiffness at the blow"),
    Quantity("member_stiffness", "k_m", "N/mm", "Stiffness of the member"),
    Quantity("cushion_stiffness", "k_s", "N/mm", "Stiffness of the cushion", aliases=("spring_stiffness",)),
    Quantity("torsional_stiffness", "k_t", "N*m", "Torque for a radian of twist"),
    Quantity("static_deflection", "delta_st", "mm", "Static deflection", usual=(1e-4, 500)),
    Quantity("static_moment", "M_st", "N*m", "Static bending moment"),
    Quantity("static_stress", "sigma_st", "MPa", "Static stress"),
    Quantity("impact_factor", "K", "", "Impact factor", aliases=("shock_factor",)),
    Quantity("impact_load", "P", "N", "Impact load", aliases=("equivalent_static_load", "impact_force")),
    Quantity(
        "deflection",
        "delta",
        "mm",
        "Greatest deflection",
        aliases=("max_deflection", "extension", "instantaneous_extension", "elongation"),
        limit="max",
        usual=(0.005, 1000),
    ),
    Quantity("bending_moment", "M", "N*m", "Greatest bending moment"),
    Quantity("torque", "T", "N*m", "Greatest torque"),
    Quantity("twist", "theta", "deg", "Greatest twist", aliases=("angle_of_twist",), limit="max", usual=(0.05, 45)),
    Quantity(
        "stress",
        "sigma",
        "MPa",
        "Impact stress",
        aliases=("impact_stress", "max_stress", "instantaneous_stress", "allowable_stress", "shear_stress"),
        limit="max",
        usual=(5, 1500),
    ),
    Quantity("energy", "U", "J", "Energy absorbed", aliases=("strain_energy", "kinetic_energy", "resilience")),
    *_material.STRENGTHS,
]

_SPINNING = ("flywheel_inertia", "radius_of_gyration", "speed", "angular_velocity")
OPTIONS = [
    Option(
        "loading",
        "Member",
        {
            "axial": "a bar struck along its axis",
            "cantilever": "a cantilever struck at its end",
            "central-load": "a simply supported beam struck at mid-span",
            "off-centre-load": "a simply supported beam struck between its supports",
            "fixed-ends": "a beam with fixed ends, struck at mid-span",
            "torsion": "a shaft in torsion",
        },
        default="axial",
        reason="No other is stated.",
        implied_by={"torsion": ("arm", "torque", "twist", *_SPINNING), "off-centre-load": ("load_position",)},
    ),
    Option(
        "motion",
        "Blow",
        {
            "falling": "a falling weight",
            "sudden": "a load applied suddenly, with no fall",
            "horizontal": "a mass that moves horizontally",
            "lowering": "a load being lowered, whose rope is stopped",
            "rotating": "a flywheel whose shaft is stopped",
        },
        default="falling",
        reason="The weight then also does work as the member gives.",
        implied_by={"falling": ("height",), "rotating": _SPINNING},
    ),
    told_by_the_data(QUANTITIES, "cushion", "Cushion", {"present": ("cushion_stiffness",)}),
    SECTIONS.option,
    _material.BASIS,
]

_BEAMS = ("cantilever", "central-load", "off-centre-load", "fixed-ends")
_STIFFNESSES = {
    "axial": "A*E/L",
    "cantilever": "3*E*I/L^3",
    "central-load": "48*E*I/L^3",
    "off-centre-load": "3*E*I*L/(a^2*(L - a)^2)",
    "fixed-ends": "192*E*I/L^3",
    "torsion": "k_t/r^2",
}
_MOMENTS = {
    "cantilever": "{F}*L",
    "central-load": "{F}*L/4",
    "off-centre-load": "{F}*a*(L - a)/L",
    "fixed-ends": "{F}*L/8",
}
AXIAL, TWISTED, ROTATING = {"loading": "axial"}, {"loading": "torsion"}, {"motion": "rotating"}
BARE = {"cushion": "none"}
_STRAIGHT = {"motion": ("falling", "sudden", "horizontal", "lowering")}
_FALLING = {"motion": "falling"}
_BALANCE = "The work done by the weight is stored in the member."

RULES: list[Rule] = [
    Relation("W = m*g", weight=0.5, when=_STRAIGHT),
    *SECTIONS.rules,
    Relation("V = A*L", weight=0.5),
    *(
        Relation(f"{symbol} = {formula}", when={"loading": name, "cushion": cushion})
        for name, formula in _STIFFNESSES.items()
        for cushion, symbol in (("none", "k"), ("present", "k_m"))
    ),
    Relation("k = k_m*k_s/(k_m + k_s)", why="The two are in series.", when={"cushion": "present"}),
    Relation("delta_st = W/k", when=_STRAIGHT),
    Relation("K = 1 + sqrt(1 + 2*H/delta_st)", why=_BALANCE, weight=3, when=_FALLING),
    Relation("H = v^2/(2*g)", when=_FALLING),
    Relation("K = 2", why="The load does twice the work that it would if applied slowly.", when={"motion": "sudden"}),
    Relation(
        "K = 1 + v/sqrt(g*delta_st)", why="The rope already carries the weight.", weight=3, when={"motion": "lowering"}
    ),
    Relation("P = K*W", when=_STRAIGHT),
    Relation("P = k*delta", when=_STRAIGHT),
    Relation("delta = K*delta_st", when=_STRAIGHT),
    Relation("sigma = K*sigma_st", when=_STRAIGHT),
    Relation("U = W*(H + delta)", why=_BALANCE, weight=2, when=_FALLING),
    Relation(
        "U = m*v^2/2", why="All the kinetic energy is stored in the member.", weight=2, when={"motion": "horizontal"}
    ),
    Relation("U = P*delta/2", when=_STRAIGHT),
    Relation("U = P^2/(2*k)", weight=2, when=_STRAIGHT),
    Relation("sigma = P/A", when=AXIAL),
    Relation("sigma_st = W/A", when=AXIAL),
    Relation("delta = sigma*L/E", when=AXIAL | BARE),
    Relation("U = sigma^2*V/(2*E)", weight=2, when=AXIAL | BARE),
    *(Relation(f"M = {moment.format(F='P')}", when={"loading": name}) for name, moment in _MOMENTS.items()),
    *(Relation(f"M_st = {moment.format(F='W')}", when={"loading": name}) for name, moment in _MOMENTS.items()),
    Relation("sigma_st = M_st/Z", when={"loading": _BEAMS}),
    Relation("sigma = M/Z", when={"loading": _BEAMS}),
    Relation("k_t = G*J/L", when=TWISTED),
    Relation("T = P*r", when={**TWISTED, **_STRAIGHT}),
    Relation("sigma = T/Z_p", "Impact shear stress", when=TWISTED),
    Relation("theta = T/k_t", when=TWISTED),
    Relation("I_m = m*r_g^2", when=ROTATING),
    Relation("omega = 2*pi*n", weight=0.5, when=ROTATING),
    Relation("U = I_m*omega^2/2", why="All the kinetic energy is stored in the shaft.", weight=2, when=ROTATING),
    Relation("U = T^2/(2*k_t)", weight=2, when=ROTATING),
    *_material.margin("sigma", loading=("axial", *_BEAMS)),
    *_material.margin("sigma", "The strength in shear is half that in tension.", "(2*n_s)", **TWISTED),
    STANDARD_GRAVITY,
    _material.STEEL_MODULUS,
    _material.STEEL_RIGIDITY,
    _material.POINT_OF_FAILURE,
    Require("a < L", "the blow must fall between the supports", when={"loading": "off-centre-load"}),
]


def design(sheet: Worksheet) -> None:
    """The size of the section, and the margin that it leaves."""
    design_section(sheet, "stress", "deflection", "twist")


TOPIC = Topic(
    "impact",
    "Impact loading",
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={"design": design},
    about="The energy of the blow is all stored in a member that stays elastic and has no mass of its own, which "
    "overstates the stress. `loading` says what is struck, and `motion` how. For a spring or any other structure, give "
    "its `stiffness` or its `static_deflection`. `cushion_stiffness` is that of a spring between the blow and the "
    "member. In torsion `stress` is the shear stress, the section is round, and the arm is rigid. Where "
    "the `deflection` or the `twist` is limited as well as the stress, ask for `design`.",
)
