"""The endurance limit of a weld under a repeated load."""

from solver.engine import Assume, Handbook, Quantity, Rule

REVERSED = {"loading": "reversed"}
_FACTORS = {"surface": "k_a", "size": "k_b", "reliability": "k_c"}
NAMES_OF_REVERSAL = ("endurance_limit", "corrected_endurance_limit", *(f"{name}_factor" for name in _FACTORS))

QUANTITIES = [
    Quantity("ultimate_strength", "sigma_u", "MPa", "Ultimate strength", usual=(250, 900)),
    Quantity("endurance_limit", "sigma_e", "MPa", "Endurance limit", usual=(60, 450)),
    *(
        Quantity(f"{name}_factor", symbol, "", f"{name.capitalize()} factor", at_most=1, usual=(0.4, 1))
        for name, symbol in _FACTORS.items()
    ),
    Quantity("corrected_endurance_limit", "S_e", "MPa", "Corrected endurance limit"),
]


def rules(*loadings: str) -> list[Rule]:
    cyclic = {"loading": loadings}
    return [
        Handbook("S_e = k_a*k_b*k_c*sigma_e", when=cyclic),
        Assume("sigma_e = 0.5*sigma_u", why="Usual for steel.", when=cyclic),
        *(Assume(f"{symbol} = 1", why="None is given.", weight=0, when=cyclic) for symbol in _FACTORS.values()),
    ]


def strength_is_ultimate(*loadings: str) -> Assume:
    why = "The factor of safety is taken on the ultimate strength."
    return Assume("sigma_y = sigma_u", why=why, weight=0, when={"loading": loadings})
