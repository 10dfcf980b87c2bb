"""A bar, link, bracket, frame or crank under direct load, bending and torsion together."""

from solver.engine import Notice, Option, Quantity, Relation, Rule, Topic
from solver.topics._material import POINT_OF_FAILURE
from solver.topics._options import When, having, told_by_the_data
from solver.topics.strength import _loaded_bar, _stress_state, _theories
from solver.topics.strength._sections import CIRCULAR, SHAPES, SYMMETRICAL, Sections

SECTIONS = Sections(tuple(SHAPES), ("A", "I", "Z", "Z_p"))

QUANTITIES = [
    *_loaded_bar.QUANTITIES,
    Quantity("eccentricity", "e", "mm", "Eccentricity", aliases=("offset",), usual=(0.5, 1500)),
    Quantity("clearance", "a", "mm", "Load line to the near face", aliases=("throat", "gap"), at_least=0),
    Quantity("transverse_load", "W", "N", "Transverse load", aliases=("crank_load", "bending_load")),
    Quantity("arm", "L", "mm", "Arm of the transverse load", aliases=("overhang", "length"), usual=(10, 5000)),
    Quantity("span", "L_s", "mm", "Span", usual=(20, 10000)),
    Quantity("crank_radius", "r", "mm", "Crank radius", aliases=("torque_arm", "crank_length"), usual=(10, 2000)),
    Quantity("inclined_load", "Q", "N", "Inclined load"),
    Quantity("load_angle", "alpha", "deg", "Angle of the load to the axis", below=180, usual=(5, 175)),
    *SECTIONS.quantities,
    Quantity("compressive_bending_stress", "sigma_bc", "MPa", "Bending stress on the compressive side", at_least=0),
    _stress_state.stress("max_stress", "sigma_max", "Stress on the tensile side", "max_tensile_stress"),
    _stress_state.stress("min_stress", "sigma_min", "Stress on the compressive side"),
    _stress_state.stress("max_compressive_stress", "sigma_cmax", "Greatest compressive stress"),
    Quantity("core_radius", "e_0", "mm", "Greatest eccentricity with no reversal", aliases=("kern",)),
    _stress_state.STRESS_X,
    _stress_state.SHEAR_XY,
    *_stress_state.PRINCIPAL,
    *_theories.QUANTITIES,
]

_OFFSET, _INCLINED = ("eccentricity", "clearance"), ("inclined_load", "load_angle")
OPTIONS = [
    SECTIONS.option,
    *_theories.options(QUANTITIES),
    *_loaded_bar.options(
        QUANTITIES,
        axial=(*_OFFSET, *_INCLINED),
        bending=(*_OFFSET, *_INCLINED, "arm", "span", "transverse_load"),
        torsion=("crank_radius",),
    ),
    told_by_the_data(QUANTITIES, "axial_line", "Line of the axial load", {"eccentric": _OFFSET}, "central"),
    told_by_the_data(
        QUANTITIES,
        "beam",
        "Transverse load",
        {"mid-span": ("span",), "cantilever": ("arm", "transverse_load", *_INCLINED)},
    ),
    Option(
        "moments",
        "Moments of the two loads",
        {"adding": "in the same sense", "opposing": "in opposite senses"},
        default="adding",
        reason="It is the worse case.",
    ),
    Option(
        "flange",
        "Flange of the T",
        {"stretched": "on the tensile side", "shortened": "on the compressive side"},
        default="stretched",
        reason="As in the frame of a press or a clamp.",
    ),
]

_TEE = {"section": "t-section"}
_SYMMETRICAL = {"section": SYMMETRICAL}
_SHEARED, _UNSHEARED = having(any_shear=True), having(any_shear=False)
_ALIKE: When = {**_UNSHEARED, **_SYMMETRICAL, "in_compression": "same"}


def _moments() -> list[Rule]:
    """From a transverse load, an eccentric load, or the two together."""
    beams = {"cantilever": "W*L", "mid-span": "W*L_s/4"}
    found: list[Rule] = [
        Relation(f"M = {m}", when={"axial_line": "central", "beam": beam}) for beam, m in beams.items()
    ]
    for sense, offset in (("tensile", "F*e"), ("compressive", "F_c*e")):
        when = {"axial_line": "eccentric", "sense": sense}
        found.append(Relation(f"M = {offset}", when={**when, "beam": "none"}))
        for beam, moment in beams.items():
            found += [
                Relation(f"M = {moment} + {offset}", when={**when, "beam": beam, "moments": "adding"}),
                Relation(f"M = abs({moment} - {offset})", when={**when, "beam": beam, "moments": "opposing"}),
            ]
    return found


def _tee(flange: str, stretched: str, shortened: str) -> list[Rule]:
    """`stretched` and `shortened` are the distances from the centroid to the two outer fibres."""
    when = {**_TEE, "flange": flange}
    return [
        Relation(f"Z = I/{stretched}", "Modulus on the tensile side", when=when),
        Relation(f"sigma_bc = M*{shortened}/I", when=when),
        Relation(f"e = a + {stretched}", weight=0.5, when=when),
    ]


def _extremes(shapes: When, shortened: str) -> list[Rule]:
    """`shortened` is the bending stress on the compressive side."""
    pulled, bent_only = {**shapes, **having(axial=True)}, {**shapes, **having(axial=False)}
    return [
        Relation("sigma_max = sigma_d + sigma_b", when=pulled),
        Relation(f"sigma_min = sigma_d - {shortened}", when=pulled),
        Relation("sigma_max = sigma_b", when=bent_only),
        Relation(f"sigma_min = -{shortened}", when=bent_only),
    ]


RULES: list[Rule] = [
    Relation("F = Q*cos(alpha)"),
    Relation("W = Q*sin(alpha)"),
    *_moments(),
    Relation("T = W*r"),
    Relation("e = a + d/2", weight=0.5, when={"section": CIRCULAR}),
    Relation("e = a + s/2", weight=0.5, when={"section": "square"}),
    Relation("e = a + h/2", weight=0.5, when={"section": ("rectangular", "elliptical", "box", "i-section")}),
    *SECTIONS.rules,
    *_tee("stretched", "y_f", "(h - y_f)"),
    *_tee("shortened", "(h - y_f)", "y_f"),
    *_loaded_bar.rules(_SYMMETRICAL),
    *_loaded_bar.rules(_TEE, "sigma_bc"),
    *_extremes(_SYMMETRICAL, "sigma_b"),
    *_extremes(_TEE, "sigma_bc"),
    Relation("sigma_cmax = -sigma_min", weight=0.25),
    Relation("e_0 = Z/A"),
    *_theories.equivalents(_theories.IN_BAR, _SHEARED),
    Relation("sigma_e = sigma_x", weight=0, when={**_ALIKE, "fibre": "tensile"}),
    Relation("sigma_x = -sigma_e", why=_theories.EQUALLY_STRONG, weight=0, when={**_ALIKE, "fibre": "compressive"}),
    Relation("sigma_e = max(sigma_max, -sigma_min)", when={**_UNSHEARED, **_TEE, "in_compression": "same"}),
    Relation("sigma_e = max(sigma_max, -k*sigma_min)", when={**_UNSHEARED, "in_compression": "different"}),
    *_theories.STRENGTH_RULES,
    POINT_OF_FAILURE,
    Notice("F < 0", "The member is taken as too short to buckle."),
]


TOPIC = Topic(
    "combined-loading",
    "Combined direct, bending and torsional load",
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={"design": _theories.design, "check": _theories.check},
    about="Stresses at one section of a straight member, or the size or the load that they allow. A load that is not "
    "named is absent. An offset link, a clamp or a short column has an `axial_load` or a `compressive_load` at an "
    "`eccentricity`; a bracket has an `inclined_load` on an `arm`; an overhung crank has a `transverse_load` with an "
    "`arm` and a `crank_radius`. `depth` lies in the plane of bending, and a channel bent about its weak axis is a "
    "`t-section` with the two webs as one. Tension is positive. A `shear_load` adds its average stress, and a "
    f"`transverse_load` adds none, as at the outer fibres. {_theories.ABOUT}",
)
