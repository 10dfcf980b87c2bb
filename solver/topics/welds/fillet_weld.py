"""Lap joints with parallel fillets, transverse fillets or both, loaded through their centre."""

from dataclasses import replace

from solver.engine import Assume, Notice, Option, Quantity, Relation, Require, Topic, Worksheet
from solver.topics._options import When
from solver.topics._shear_theory import SHEAR_THEORY, in_shear
from solver.topics.welds import _endurance, _load_range, _welds

QUANTITIES = [
    replace(_welds.LOAD, aliases=(*_welds.LOAD.aliases, "max_load")),
    *_welds.FILLET_QUANTITIES,
    Quantity("tensile_stress", "sigma_t", "MPa", "Tensile stress", aliases=("allowable_tensile_stress",), limit="max"),
    Quantity("welds", "n", "", "Number of welds", aliases=("number_of_welds",), whole=True, usual=(1, 4)),
    Quantity("length", "l", "mm", "Effective length of a weld", aliases=("weld_length", "parallel_length")),
    _welds.ALLOWANCE,
    _welds.RUN,
    _welds.TOTAL_LENGTH,
    _welds.THROAT_AREA,
    _welds.PER_LENGTH,
    Quantity("transverse_welds", "n_t", "", "Transverse welds", whole=True, usual=(1, 2)),
    Quantity("transverse_length", "l_t", "mm", "Transverse length"),
    Quantity("parallel_load", "P_p", "N", "Load on the parallel welds"),
    Quantity("transverse_load", "P_t", "N", "Load on the transverse weld"),
    Quantity("parallel_factor", "K_p", "", "Stress concentration, parallel", at_least=1, usual=(1, 3)),
    Quantity("transverse_factor", "K_t", "", "Stress concentration, transverse", at_least=1, usual=(1, 3)),
    Quantity("plate_width", "w", "mm", "Plate width", aliases=("width",)),
    Quantity("plate_thickness", "s", "mm", "Plate thickness", aliases=("thickness",)),
    Quantity("plate_stress", "sigma_p", "MPa", "Stress in the plate"),
    Quantity("efficiency", "eta", "", "Strength over that of the plate", aliases=("joint_efficiency",)),
    *_endurance.QUANTITIES,
    *_load_range.QUANTITIES,
]

OPTIONS = [
    Option(
        "arrangement",
        "Fillets",
        {"parallel": "parallel", "transverse": "transverse", "combined": "parallel and transverse"},
        default="parallel",
        reason="They run along the load.",
        implied_by={"combined": ("transverse_length", "transverse_welds", "transverse_load", "parallel_load")},
    ),
    Option(
        "transverse_basis",
        "Transverse throat",
        {"tension": "in tension", "shear": "in shear"},
        default="tension",
        reason="The load pulls across the weld.",
    ),
    Option(
        "loading",
        "Loading",
        {"static": "static", "fatigue": "fatigue", "reversed": "fully reversed", "fluctuating": "fluctuating"},
        default="static",
        reason="No stress concentration is counted.",
        implied_by={
            "fluctuating": _load_range.NAMES_OF_A_RANGE,
            "reversed": _endurance.NAMES_OF_REVERSAL,
            "fatigue": ("parallel_factor", "transverse_factor"),
        },
    ),
    _load_range.CRITERION,
    SHEAR_THEORY,
]

PARALLEL, TRANSVERSE, COMBINED = ({"arrangement": choice} for choice in ("parallel", "transverse", "combined"))
ONE_KIND = {"arrangement": ("parallel", "transverse")}
ALONG = {"arrangement": ("parallel", "combined")}
IN_TENSION = {"arrangement": ("transverse", "combined"), "transverse_basis": ("tension",)}
STATIC, FATIGUE = {"loading": "static"}, {"loading": ("fatigue", "reversed")}
ON_YIELD = {"loading": ("static", "fatigue")}
ONE_LOAD = {"loading": ("static", "fatigue", "reversed")}
CYCLIC = {"loading": ("fatigue", "reversed", "fluctuating")}


def _strengths(loading: When, parallel: str, tension: str, shear: str) -> list[Relation]:
    """From the stresses that a parallel throat may carry, and a transverse one on either basis."""
    rules = [
        Relation(f"P = n*t*l*{parallel}", weight=2, when={**PARALLEL, **loading}),
        Relation(f"q = t*{parallel}", when={**ALONG, **loading}),
        Relation(f"P_p = n*t*l*{parallel}", weight=2, when={**COMBINED, **loading}),
    ]
    for basis, stress in (("tension", tension), ("shear", shear)):
        when = {"transverse_basis": basis, **loading}
        rules += [
            Relation(f"P = n*t*l*{stress}", weight=2, when=TRANSVERSE | when),
            Relation(f"q = t*{stress}", when=TRANSVERSE | when),
            Relation(f"P_t = n_t*t*l_t*{stress}", weight=2, when=COMBINED | when),
        ]
    return rules


RULES = [
    *_strengths(STATIC, "tau", "sigma_t", "tau"),
    *_strengths(FATIGUE, "tau/K_p", "sigma_t/K_t", "tau/K_t"),
    Relation("P = P_p + P_t", when=COMBINED),
    Relation("L = n*l", weight=0.5, when=ONE_KIND),
    Relation("L = n*l + n_t*l_t", when=COMBINED),
    Relation("P = q*L", when=ONE_KIND),
    Relation("P = q*L", when=COMBINED | STATIC | {"transverse_basis": "shear"}),
    Relation("A = t*L"),
    Relation("l_r = l + a"),
    Relation("sigma_p = P/(w*s)"),
    Relation("n_s = sigma_y/sigma_t", when=IN_TENSION | ON_YIELD),
    Relation("n_s = S_e/sigma_t", when=_endurance.REVERSED),
    Relation("eta = sigma_p/sigma_t"),
    *_load_range.RELATIONS,
    *_endurance.rules("reversed", "fluctuating"),
    *_load_range.ASSUMPTIONS,
    _endurance.strength_is_ultimate("static", "fatigue"),
    Assume("n = 2", why="One at each edge."),
    Assume("n_t = 1", why="Across the end of the plate.", when=COMBINED),
    Assume("K_p = 2.7", why="At the end of a parallel fillet; unverified.", when=CYCLIC),
    Assume("K_t = 1.5", why="At the toe of a transverse fillet; unverified.", when=CYCLIC),
    _welds.USUAL_ALLOWANCE,
    _welds.THROAT,
    *(replace(rule, when={**rule.when, **ON_YIELD}) for rule in _welds.ON_THE_STRENGTH),
    Assume(
        "sigma_t = tau",
        why="The throat is held to one stress throughout.",
        unless=("sigma_y", "S_e"),
        when=IN_TENSION | ONE_LOAD,
    ),
    *in_shear("tau", "sigma_t", ONE_LOAD),
    Assume("l_t = w", why="The weld runs the full width of the plate.", when=COMBINED),
    Assume("h = s", why="The fillet is as large as the edge of the plate allows."),
    Assume("P = w*s*sigma_t", why="The joint is made as strong as the plate.", weight=1),
    Require("K_p <= 1", "stress concentration counts only with loading: fatigue", when=STATIC),
    Require("K_t <= 1", "stress concentration counts only with loading: fatigue", when=STATIC),
    Require("P > P_t", "the transverse weld alone carries the load, so no parallel weld is needed"),
    Notice("l > w", "The weld is longer than the plate is wide: use a larger leg, or add side welds.", when=TRANSVERSE),
]


def design(sheet: Worksheet) -> None:
    """The dimensions of the welds."""
    if any(map(sheet.has, ("length", "run", "total_length"))):
        _welds.size_leg(sheet)
        sheet.check_limit("tensile_stress", "The weld is strong enough.", "The weld is overstressed.")
        return
    sheet.section("Effective length")
    sheet.find("length")
    sheet.section("Length to be laid")
    sheet.find("run")
    sheet.report("length", "run")


TOPIC = Topic(
    "fillet-weld",
    "Fillet-welded lap joint",
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={"design": design},
    about="Equal-legged fillets under a load through their centre. `length` is the effective length of each weld, and "
    "of each parallel weld in a combined joint; `run` adds the allowance for starting and stopping. Books differ on "
    "whether a transverse throat is held to the tensile or the shear stress: see `transverse_basis`. Fatigue divides "
    "the allowable stress by a concentration factor; under a fully reversed load, that stress comes from the "
    "endurance limit. For a load range give `min_load`, with `load` as the greatest. `endurance_limit` and "
    "`ultimate_strength` are in tension, and each has a twin in shear. All of a combined joint is then held to the "
    "shear and the concentration of its parallel welds.",
)
