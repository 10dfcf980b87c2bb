"""The shaft on which a clutch or a brake is mounted, sized for torsion alone."""

from dataclasses import replace

from solver.engine import Quantity, Worksheet
from solver.topics.shafts._shafting import SHAFT_DIAMETER

QUANTITIES = [
    replace(SHAFT_DIAMETER, symbol="d_s", aliases=()),
    Quantity("shaft_shear_stress", "tau_s", "MPa", "Shaft shear stress", usual=(20, 400), limit="max"),
]


def shear(torque: str) -> str:
    return f"tau_s = 16*{torque}/(pi*d_s^3)"


def design(sheet: Worksheet) -> None:
    """Size the shaft, if a stress is stated for it."""
    if sheet.states("shaft_shear_stress"):
        sheet.section("Shaft")
        sheet.adopt("shaft_diameter")
        sheet.report("shaft_diameter")
        sheet.check_limit("shaft_shear_stress", "The shaft is safe.", "The shaft is overloaded.")
