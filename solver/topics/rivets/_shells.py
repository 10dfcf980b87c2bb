"""The plate of a riveted boiler shell, which its two seams share."""

from solver.engine import Assume, Handbook, Quantity

QUANTITIES = [
    Quantity(
        "shell_diameter",
        "D",
        "mm",
        "Inside diameter of the shell",
        aliases=("boiler_diameter", "inner_diameter"),
        usual=(400, 4000),
    ),
    Quantity("pressure", "p_s", "MPa", "Working pressure", aliases=("steam_pressure",), usual=(0.3, 5)),
    Quantity(
        "assumed_efficiency",
        "eta_l",
        "%",
        "Efficiency assumed for the long seam",
        aliases=("longitudinal_efficiency",),
        at_most=100,
        usual=(50, 95),
    ),
    Quantity("corrosion_allowance", "c", "mm", "Corrosion allowance", at_least=0, usual=(0, 3)),
]

PLATE = Handbook("t = p_s*D/(2*sigma_t*eta_l) + c", why="From the hoop stress in a thin shell.", weight=1.5)
CORROSION = Assume("c = 1[mm]", why="The usual allowance.", allowed=(0, 2))
