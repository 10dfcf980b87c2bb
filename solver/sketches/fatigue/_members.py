"""A bar, plate, beam or vessel with its loads, about 60 mm wide and centred on the origin."""

from solver.sketches.pen import DOWN, UP, Pen, arc_points, polar
from solver.sketches.strength._loaded_bar import torque_arrow
from solver.sketches.view import View, clamp

HALF_LENGTH = 19.0
_SIZES = {"rectangular": "depth", "plate": "width", "plate-with-hole": "width"}


def bar(
    pen: Pen, view: View, section: str, half_length: float = HALF_LENGTH, half: float = 5, dimension_at: float = -0.6
) -> tuple[float, float]:
    """Its outline and sizes. Returns the half-heights of its left and right ends."""
    if section in ("stepped", "grooved"):
        return _notched_bar(pen, view, section, half_length, half)
    half *= 1.7 if section.startswith("plate") else 1
    pen.box(complex(-half_length, -half), complex(half_length, half))
    pen.centre_line(-half_length, half_length, 1.5)
    _size_across(pen, dimension_at * half_length, half, view.label(_SIZES.get(section, "diameter")))
    if section != "round":
        other = "width" if section == "rectangular" else "thickness"
        pen.leader(complex(0.45 * half_length, -0.6 * half), view.label(other), 0.6 - 1j, 0.4 * half + 5)
    if section == "plate-with-hole":
        radius = half * clamp(view.size("hole_ratio", 0.3), 0.15, 0.75)
        pen.circle(0, radius)
        pen.centre_line(radius * DOWN, radius * UP, 1.5)
        pen.leader(polar(radius, 60), view.label("hole_diameter"), polar(1, 60), half + 3)
    return half, half


def _size_across(pen: Pen, x: float, half: float, text: str, at: float | None = None, outside: float = 0) -> None:
    """A size drawn at x with its label below the bar. At a groove, the size is `at` a place within the `outside`."""
    foot, where = complex(x, -max(half, outside) - 3), x if at is None else at
    pen.height(complex(where, -half), complex(where, half), x, "")
    pen.line(complex(x, -half), foot, style="thin")
    pen.label(foot, text, DOWN, 0.6)


def _notched_bar(pen: Pen, view: View, section: str, half_length: float, half: float) -> tuple[float, float]:
    large = half * clamp(view.size("diameter_ratio", 1.4), 1.25, 2)
    radius = min(2 * half * clamp(view.size("radius_ratio", 0.12), 0.1, 0.3), large - half)
    centre = complex(0, half + radius)
    if section == "stepped":
        left, notch = half, [*arc_points(centre - radius, radius, 270, 360), large * UP]
    else:
        left, notch = large, [complex(-radius, large), *arc_points(centre, radius, 180, 360), complex(radius, large)]
    top = [complex(-half_length, left), *notch, complex(half_length, large)]
    pen.shape(*top, *(point.conjugate() for point in reversed(top)))
    for x in (0,) if section == "stepped" else (-radius, radius):
        pen.line(complex(x, -large), complex(x, large))
    pen.centre_line(-half_length, half_length, 1.5)
    _size_across(pen, -0.55 * half_length, half, view.label("diameter"), 0 if section == "grooved" else None, left)
    _size_across(pen, 0.55 * half_length, large, view.label("larger_diameter"))
    root = centre - radius + polar(radius, 315) if section == "stepped" else half * UP
    pen.leader(root, view.label("notch_radius"), -0.5 + 1j if section == "stepped" else UP, large - half + 4)
    return left, large


def end_loads(pen: Pen, loading: str, half_length: float, half: float, symbol: str) -> None:
    """Equal and opposite pulls, bending moments or torques."""
    for side in (-1, 1):
        end = side * half_length
        if loading == "axial":
            pen.arrow(end, end + side * 9, symbol, label_tip=True)
        elif loading == "bending":
            pen.turning(end - side * 2, half + 3, 90 - side * 135, 90 - side * 45, symbol)
        else:
            torque_arrow(pen, end + side * 4, half + 2, side)
            pen.label(end + side * (5 + 0.3 * half), symbol, side, 1.5)


def _vessel(pen: Pen, view: View, loading: str) -> None:
    pen.ring(0, 13, 14.5, "grey")
    for angle in range(30, 360, 60):
        pen.arrow(polar(7, angle), polar(13, angle))
    pen.label(0, "$p$", 0)
    pen.width(-13, 13, -19, view.label("diameter"))
    pen.leader(polar(14.5, 20), view.label("thickness"), polar(1, 20), 4)
    pen.label(-14.5, loading.capitalize(), -1, 2)


def _beam(pen: Pen, view: View, loading: str, section: str) -> None:
    end = 26.0
    left, right = bar(pen, view, section, end, 3)
    below = -max(left, right) - 14
    if loading == "cantilever":
        pen.ground(complex(end, -right - 4), complex(end, right + 4))
        pen.arrow(complex(-end, left + 10), complex(-end, left), "$F$")
        pen.width(complex(-end, -left), complex(end, -right - 4), below, view.label("arm"))
        return
    span = view.size("span", 1)
    share = clamp(view.size("load_position", 0.6 * span) / span, 0.55, 0.8) if loading == "off-centre-load" else 0.5
    x = end * (2 * share - 1)
    pen.arrow(complex(x, right + 11), complex(x, right), "$F$")
    for at, half, name in ((-end, left, "A"), (end, right, "B")):
        pen.arrow(complex(at, -half - 7), complex(at, -half))
        pen.label(complex(at, -half - 4), name, at, 1.5)
    pen.width(complex(-end, -left - 7), complex(end, -right - 7), below, view.label("span"))
    if loading == "off-centre-load":
        pen.width(complex(-end, left), complex(x, right + 11), right + 16, view.label("load_position"))
        if view.size("section_position", 0) < view.size("load_position", 0):
            pen.width(complex(-end, left), right * UP, right + 10, view.label("section_position"))


def loaded_member(pen: Pen, view: View) -> None:
    """For the topics that take a cycle of load. Where only stresses are given, their cycle is drawn instead."""
    loading, section = view.option("loading"), view.option("section")
    if not loading:
        _stress_cycle(pen, view)
        return
    name = "pressure" if loading in ("sphere", "cylinder") else "moment" if loading == "bending" else "load"
    if name == "pressure":
        _vessel(pen, view, loading)
    elif loading in ("axial", "bending"):
        end_loads(pen, loading, HALF_LENGTH, max(bar(pen, view, section)), "$F$" if name == "load" else "$M$")
    else:
        _beam(pen, view, loading, section)
    pen.label((26 if loading == "off-centre-load" else 19) * UP, cycle_in_words(view, name), UP)


def cycle_labels(view: View, name: str) -> list[str]:
    """Its peaks if they show, or else its mean and its amplitude."""
    for names in ((f"min_{name}", f"max_{name}"), (f"mean_{name}", f"{name}_amplitude")):
        if shown := [view.label(each) for each in names if view.shows(each)]:
            return shown
    return []


def cycle_in_words(view: View, name: str) -> str:
    return ",  ".join(cycle_labels(view, name))


def _stress_cycle(pen: Pen, view: View) -> None:
    amplitude = view.size("stress_amplitude", 1) or 1
    mean = view.size("mean_stress", 0 if view.option("criterion") == "reversed" else 1.5 * amplitude)
    offset = clamp(mean / amplitude, -5, 5)
    swing = 15 / max((1 + abs(offset)) / 2, 1)
    middle = 15 - swing * max(1, -offset)
    zero = middle - swing * offset
    pen.line(*(complex(-24 + step / 2, middle + polar(swing, 9 * step).imag) for step in range(81)))
    for start, tip, text in ((complex(-24, zero), complex(19, zero), ""), (-24 - 16j, -24 + 20j, "Stress")):
        pen.line(start, tip, style="thin")
        pen.head(tip, tip - start)
        pen.label(tip, text)
    pen.label(complex(19, zero), "Time", 1)
    crest = complex(-19, middle + swing)
    pen.height(complex(-19, middle), crest, -19, "")
    pen.label(crest, view.label("stress_amplitude"), 1 + 1j, 1.5)
    if mean:
        pen.line(complex(-24, middle), complex(17, middle), style="centre")
        pen.leader(complex(9, middle), view.label("mean_stress"), 0.15 + (1j if mean > 0 else -1j), swing + 2)
