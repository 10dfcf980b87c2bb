"""Infinite life under a stress that fluctuates about a mean."""

from solver.engine import Handbook, Notice, Option, Quantity, Relation, Rule, Topic, Worksheet
from solver.topics._material import POINT_OF_FAILURE
from solver.topics.fatigue import _mean_stress, _member_cycles

QUANTITIES = [
    *_member_cycles.QUANTITIES,
    Quantity("limiting_amplitude", "S_a", "MPa", "Amplitude at failure", at_least=0),
    Quantity("limiting_mean", "S_m", "MPa", "Mean stress at failure", above=None),
    Quantity("load_line_angle", "theta", "deg", "Angle of the load line", at_most=90),
    *_mean_stress.FACTORS,
    Quantity("amplitude_factor", "n_a", "", "Factor on the amplitude alone"),
]

OPTIONS = [
    Option(
        "criterion",
        "Criterion",
        _mean_stress.CRITERIA,
        default="goodman",
        reason="It is simple, and lies on the safe side of most tests.",
    ),
    *_member_cycles.OPTIONS,
]


_STEADY_MEAN = "The mean stays as it is while the amplitude grows."


def _in_compression(amplitude: str, mean: str, when: dict[str, str]) -> list[Rule]:
    """Every criterion is level at the endurance limit, and is cut off by yielding."""
    return [
        Relation(f"n_f = S_e/({amplitude})", weight=2, why=_mean_stress.HARMLESS_MEAN, when=when),
        Relation(f"n_y = S_y/({amplitude} - {mean})", why="The compressive peak is the greater.", when=when),
        Relation("n_s = min(n_f, n_y)", when=when),
        Handbook(
            "n_s = n_f",
            why="Yielding is not checked: no yield strength is given.",
            reversible=True,
            unless=("S_y",),
            when=when,
        ),
    ]


def _failure(notch: str, amplitude: str, mean: str) -> list[Rule]:
    when = {"notch_acts_on": notch}
    return [
        *_mean_stress.criteria(amplitude, mean, **when, **_mean_stress.TENSILE),
        *_in_compression(amplitude, mean, when | _mean_stress.COMPRESSIVE),
        *(
            Relation(
                f"n_a = S_e*{share.format(mean=mean)}/({amplitude})",
                why=_STEADY_MEAN,
                weight=2,
                when={**when, **_mean_stress.TENSILE, "criterion": name},
            )
            for name, share in _mean_stress.ENDURANCE_LEFT.items()
        ),
        Relation(f"S_a = n_s*{amplitude}", when=when),
        Relation(f"S_m = n_s*{mean}", when=when),
    ]


RULES = [
    *(rule for notch, stresses in _member_cycles.NOTCHED_STRESSES.items() for rule in _failure(notch, *stresses)),
    Relation("theta = atan(S_a/S_m)", weight=0.5, when=_mean_stress.TENSILE),
    *_member_cycles.RULES,
    *_member_cycles.no_mean("No mean is stated, so the cycle is taken as fully reversed.", "max", "min"),
    POINT_OF_FAILURE,
    Notice("n_s < 1", "The factor of safety is below 1, so the part will fail by fatigue."),
    Notice("n_y < 1", "The part yields on its first cycle."),
]


def design(sheet: Worksheet) -> None:
    """The size of the section, and its factor of safety."""
    size = _size_to_find(sheet)
    sheet.section("Size")
    sheet.adopt(size)
    sheet.section("Check")
    sheet.check_limit("factor_of_safety")
    sheet.report(size, "factor_of_safety")


def _size_to_find(sheet: Worksheet) -> str:
    if sheet.option("loading") in _member_cycles.VESSELS:
        return "thickness"
    section = sheet.option("section")
    if section.startswith("plate"):
        return "width" if sheet.states("thickness") else "thickness"
    if section == "rectangular":
        return "depth" if sheet.states("width") else "width"
    return "diameter"


TOPIC = Topic(
    "fluctuating-stress",
    "Fluctuating stress",
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={"design": design},
    about="Checks or sizes a bar, plate, beam or thin vessel for infinite life, by Goodman, Soderberg, Gerber or the "
    "ASME ellipse. With no ultimate strength, give `criterion: soderberg`. A load is axial unless there is a `span` "
    "or an `arm`; a pressure is in a cylinder unless `loading` is `sphere`. `endurance_limit` is that of the part, "
    "and takes no further correction; give `specimen_endurance_limit` where Marin's factors are to be applied. A "
    "fully reversed load has a `stress_ratio` of -1. The mean and the amplitude grow in proportion, except in "
    "`amplitude_factor`. A compressive mean counts only against yielding. The fits for surface, size and notch "
    "sensitivity are for steels, and come from public transcriptions of the textbooks; they are unverified. For "
    "torsion, see shaft-fatigue.",
)
