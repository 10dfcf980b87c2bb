"""Which of several limits governs the diameter of a shaft, or the torque or the bending moment that it may carry."""

from typing import NamedTuple

from solver.engine import Assume, Handbook, Option, Rule
from solver.topics._criteria import governing
from solver.topics._options import When
from solver.topics.shafts import _bending, _factors
from solver.topics.shafts._hollow import BORES, HOLLOW


class _Limits(NamedTuple):
    words: str
    diameters: str
    """Those that each limit needs."""
    all_given: str
    """A condition that can be tested only when the question sets every one of them."""


_WITH_RIGIDITY = {
    "shear-deflection": _Limits("the shear stress and the deflection", "d_s, d_y", "tau*y > 0"),
    "normal-deflection": _Limits("the normal stress and the deflection", "d_b, d_y", "sigma*y > 0"),
    "both-deflection": _Limits("both stresses and the deflection", "d_s, d_b, d_y", "tau*sigma*y > 0"),
    "shear-twist": _Limits("the shear stress and the twist", "d_s, d_r", "tau*theta > 0"),
    "normal-twist": _Limits("the normal stress and the twist", "d_b, d_r", "sigma*theta > 0"),
    "both-twist": _Limits("both stresses and the twist", "d_s, d_b, d_r", "tau*sigma*theta > 0"),
}

OPTION = Option(
    "limits",
    "Under combined loads, the diameter meets",
    {"stresses": "the stresses", **{name: limits.words for name, limits in _WITH_RIGIDITY.items()}},
    default="stresses",
    reason="No limit is set on its rigidity.",
    implied_by={"stresses": ("shear_stress", "normal_stress")},
    implied_when={name: (limits.all_given,) for name, limits in _WITH_RIGIDITY.items()},
)

_TORSION: When = {"loading": "torsion"}


def _combined(limits: str) -> When:
    return {"loading": "combined", "limits": limits}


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
    *(rule for bore, section in BORES for rule in _moments(bore, section)),
    *(
        governing(f"M_b = min({moments})", "The smallest governs.", when=_combined(limits))
        for limits, moments in _MOMENTS.items()
    ),
    governing("d = max(d_s, d_r)", when=_TORSION),
    *(
        governing(
            f"u = max(16*M_t/(pi*tau*d^3), {twisting})",
            "The larger of the shares for the stress and for the twist.",
            weight=3,
            when={**_TORSION, **HOLLOW, "twist_over": over},
        )
        for twisting, over in (
            ("32*M_t*l/(pi*G*theta*d^4)", ("length", "metre")),
            ("32*M_t*m/(pi*G*theta*d^3)", "diameters"),
        )
    ),
    Handbook("k = (1 - u)^(1/4)", when={**_TORSION, **HOLLOW}),
    governing("d = max(d_s, d_b)", when=_combined("stresses")),
    *(governing(f"d = max({limits.diameters})", when=_combined(name)) for name, limits in _WITH_RIGIDITY.items()),
    *(governing("M_t = min(T_s, T_r)", when=when) for when in (_TORSION, _combined("shear-twist"))),
]
