"""What the drawings of gears share."""

import math

from solver.sketches.view import View, clamp


def drawn_ratio(view: View, most: float = 4) -> float:
    return clamp(view.size("ratio", 2.2), 1, most)


def wheel_name(view: View, wheel: str) -> str:
    return f"{wheel.capitalize()}, {view.label(f'{wheel}_teeth')}"


def half_tooth_angle(teeth: float, pressure_angle: float, share: float) -> float:
    """Half the angle that an involute tooth subtends at this share of its pitch radius. Angles are in degrees."""
    at_pitch = math.radians(pressure_angle)
    here = math.acos(min(math.cos(at_pitch) / share, 1))
    return 90 / teeth + math.degrees(math.tan(at_pitch) - at_pitch - math.tan(here) + here)
