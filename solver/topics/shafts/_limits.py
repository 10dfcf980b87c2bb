"""Which of several limits governs the diameter of a shaft, or the torque or the bending moment that it may carry."""

from solver.engine import Assume, Handbook, Option, Rule
from solver.topics._options import When
from solver.topics.shafts import _bending, _factors
from solver.topics.shafts._hollow import HOLLOW, SOLID

_STRESSES = {
    "shear": ("the shear stress", "d_s", "tau/1[MPa]"),
    "normal": ("the normal stress", "d_b", "sigma/1[MPa]"),
    "both": ("both stresses", "d_s, d_b", "tau*sigma/1[MPa^2]"),
}
_RIGIDITIES = {"deflection": ("d_y", "y/1[mm]"), "twist": ("d_r", "theta")}
_PAIRS = [
    (f"{stress}-{rigidity}", f"{words} and the {rigidity}", f"{sizes}, {size}", f"{given}*{limit} > 0")
    for rigidity, (size, limit) in _RIGIDITIES.items()
    for stress, (words, sizes, given) in _STRESSES.items()
]

OPTION = Option(
    "limits",
    "Under combined loads, the diameter meets",
    {"stresses": "the stresses", **{name: words for name, words, _, _ in _PAIRS}},
    default="stresses",
    reason="No limit is set on its rigidity.",
    implied_by={"stresses": ("shear_stress", "normal_stress")},
    implied_when={name: (all_given,) for name, _, _, all_given in _PAIRS},
)

_TORSION: When = {"loading": "torsion"}


def _combined(limits: str) -> When:
    return {"loading": "combined", "limits": limits}


def _largest(sizes: str, when: When) -> Handbook:
    first = sizes.split(",")[0]
    return Handbook(f"d = max({sizes})", why="The larger governs.", valid=f"{first} > 0[mm]", when=when)


_MOMENTS = {"shear-deflection": "M_s, M_y", "normal-deflection": "M_n, M_y", "both-deflection": "M_s, M_n, M_y"}
_DEFLECTED: When = {"loading": "combined", "limits": tuple(_MOMENTS)}


def _moments(bore: str, section: When) -> list[Rule]:
    """The bending moment that each limit allows beside the torque."""
    when = {**_DEFLECTED, **section}
    rules: list[Rule] = [
        Handbook(f"T_a = pi*tau*d^3{bore}/16", valid="d > 0[mm]", when=when),
        Handbook(f"M_a = pi*sigma*d^3{bore}/32", valid="d > 0[mm]", when=when),
        *_bending.allowed_moments(bore, when),
    ]
    for torque, over, shock in (("M_t^2", "", ("none",)), ("(K_t*M_t)^2", "/K_b", _factors.SHOCKED)):
        by_shear = f"M_s = sqrt(T_a^2 - {torque}){over}"
        rules.append(Handbook(by_shear, valid="d > 0[mm]", weight=2, when={**when, "shock": shock}))
        by_theory = {
            f"M_n = (M_a - {torque}/(4*M_a)){over}": ("max-shear", "max-normal"),
            f"M_n = sqrt(M_a^2 - 0.75*{torque}){over}": ("distortion-energy",),
        }
        rules += [
            Handbook(formula, valid="d > 0[mm]", weight=2, when={**when, "shock": shock, "theory": theories})
            for formula, theories in by_theory.items()
        ]
    return rules


def axle(when: When) -> Assume:
    why = "No torque is given, so the shaft is an axle."
    return Assume("M_t = 0[N*m]", why=why, unless=("P", "n", "T_1", "K_t"), when=when)


RULES = [
    axle(_DEFLECTED),
    *_moments("", SOLID),
    *_moments("*(1 - k^4)", HOLLOW),
    *(
        Handbook(f"M_b = min({moments})", why="The smallest governs.", valid="M_y > 0[N*m]", when=_combined(limits))
        for limits, moments in _MOMENTS.items()
    ),
    _largest("d_s, d_r", _TORSION),
    *(
        Handbook(
            f"u = max(16*M_t/(pi*tau*d^3), {twisting})",
            why="The larger of the shares for the stress and for the twist.",
            valid="d > 0[mm]",
            weight=3,
            when={**_TORSION, **HOLLOW, "twist_over": over},
        )
        for twisting, over in (
            ("32*M_t*l/(pi*G*theta*d^4)", ("length", "metre")),
            ("32*M_t*m/(pi*G*theta*d^3)", "diameters"),
        )
    ),
    Handbook("k = (1 - u)^(1/4)", when={**_TORSION, **HOLLOW}),
    _largest("d_s, d_b", _combined("stresses")),
    *(_largest(sizes, _combined(name)) for name, _, sizes, _ in _PAIRS),
    *(
        Handbook("M_t = min(T_s, T_r)", why="The smaller governs.", valid="T_s > 0[N*m]", when=when)
        for when in (_TORSION, _combined("shear-twist"))
    ),
]
