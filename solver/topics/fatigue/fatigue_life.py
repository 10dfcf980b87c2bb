"""The endurance limit of a part, and its life under a stress above that limit."""

from solver.engine import Assume, Handbook, Notice, Option, Quantity, Relation, Require, Rule, Topic, Worksheet
from solver.topics._common import SPEED
from solver.topics._material import POINT_OF_FAILURE
from solver.topics._options import names_of
from solver.topics.fatigue import _mean_stress, _member_cycles, _sn_line

QUANTITIES = [
    *_member_cycles.QUANTITIES,
    *_sn_line.QUANTITIES,
    Quantity("fatigue_strength", "S_f", "MPa", "Fatigue strength", aliases=("equivalent_stress",), usual=(30, 1500)),
    _sn_line.CYCLES,
    Quantity("true_fracture_strength", "sigma_F'", "MPa", "True fracture strength", usual=(400, 2500)),
    SPEED,
    _sn_line.HOURS,
]

OPTIONS = [
    Option(
        "criterion",
        "Mean stress",
        {
            "reversed": "none",
            "goodman": "by Goodman's line",
            "soderberg": "by Soderberg's line",
            "gerber": "by Gerber's parabola",
            "asme-elliptic": "by the ASME ellipse",
            "morrow": "by Morrow's line",
            "smith-watson-topper": "by Smith, Watson and Topper",
        },
        default="reversed",
        reason="The stress is fully reversed.",
    ),
    Option(
        "fraction",
        "Strength at 1000 cycles",
        {"usual": "a usual share of the ultimate strength", "shigley": "from the true fracture strength"},
        implied_by={"usual": names_of(QUANTITIES)},
    ),
    *_member_cycles.OPTIONS,
]
REVERSED = {"criterion": "reversed"}


def _strength_needed(notch: str, amplitude: str, mean: str) -> list[Rule]:
    """The fully reversed stress that does as much harm as the cycle, by each criterion."""
    left = _mean_stress.ENDURANCE_LEFT | {"morrow": "(1 - {mean}/sigma_F')"}
    allowances = {"reversed": ""} | {name: "/" + share.format(mean=f"n_s*{mean}") for name, share in left.items()}
    allowances["smith-watson-topper"] = f"*sqrt(1 + {mean}/({amplitude}))"
    rules: list[Rule] = [
        Relation(
            f"S_f = n_s*{amplitude}{allowance}",
            "Strength needed",
            weight=0.5 if (notch, criterion) == ("none", "reversed") else 1.5,
            when={"criterion": criterion, "notch_acts_on": notch, **_mean_stress.TENSILE},
        )
        for criterion, allowance in allowances.items()
    ]
    when = {"notch_acts_on": notch, **_mean_stress.COMPRESSIVE}
    return [*rules, Relation(f"S_f = n_s*{amplitude}", "Strength needed", why=_mean_stress.HARMLESS_MEAN, when=when)]


RULES = [
    *(
        rule
        for notch, stresses in _member_cycles.NOTCHED_STRESSES.items()
        for rule in _strength_needed(notch, *stresses)
    ),
    Relation("S_f = a*N^b", weight=2),
    Relation("N = n*L_h"),
    *_member_cycles.no_mean("The cycle is fully reversed.", "min", **REVERSED),
    POINT_OF_FAILURE,
    Handbook("sigma_F' = S_ut + 345[MPa]", why="For steels of up to 500 Brinell; unverified.", weight=0.5),
    Handbook("f = 0.9", why="For steels weaker than 490 MPa.", valid="S_ut < 490[MPa]", when={"fraction": "shigley"}),
    Handbook(
        "f = sigma_F'/S_ut*(S_e'/sigma_F')^(log10(2000)/log10(2000000))",
        why="From the specimen's line between one reversal and two million.",
        valid="S_ut >= 490[MPa]",
        when={"fraction": "shigley"},
    ),
    *_sn_line.RULES,
    *_member_cycles.RULES,
    Assume("N = 1000000", why="No life is stated, so the part is to last indefinitely.", unless=("L_h",)),
    *(
        Require(condition, "a mean stress needs a criterion, such as goodman", when=REVERSED | _mean_stress.TENSILE)
        for condition in ("F_m <= 0", "M_m <= 0", "p_m <= 0", "sigma_m <= 0", "R_s <= -1")
    ),
    Notice(
        "N > 1001000",
        "The line ends at a million cycles. A steel bears any stress up to its endurance limit indefinitely, so this "
        "extension of the line holds only for a metal that has no such limit.",
    ),
    _sn_line.LOW_CYCLE,
]


def life(sheet: Worksheet) -> None:
    """The life of the part."""
    sheet.section("Endurance limit")
    sheet.find("endurance_limit")
    sheet.section("Stress")
    sheet.find("fatigue_strength")
    if sheet.check("S_f > S_e", "The life is finite.", "The stress is within the endurance limit.", decisive=False):
        sheet.section("Life")
        sheet.report("cycles")
        if sheet.has("speed"):
            sheet.report("hours")
    else:
        sheet.conclude("The part has an infinite life.")
        sheet.report("endurance_limit", "fatigue_strength")


TOPIC = Topic(
    "fatigue-life",
    "Endurance limit and finite life",
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={"life": life},
    about="Marin's factors, and the S-N line of a steel from a thousand cycles to a million: the life at a stress, or "
    "the strength, load or size for a life. `find: life` also tells an infinite life from a finite one. Loads and "
    "endurance limits are stated as for fluctuating-stress; the steady load on a rotating shaft is a `reversed_load`. "
    "Shigley applies the notch factor to the stress and Bhandari to the endurance limit, which gives a longer life; "
    "`notch_acts_on` picks between them. `fraction: shigley` works out `strength_fraction` in place of reading his "
    "chart.",
)
