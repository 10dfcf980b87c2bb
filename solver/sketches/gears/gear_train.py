"""A gear train from the end, as pitch circles."""

from typing import NamedTuple

from solver.sketches.pen import DOWN, LEFT, RIGHT, UP, Pen, direction, polar
from solver.sketches.view import View, clamp
from solver.topics.gears._train import Mesh, Train
from solver.topics.gears._train_layout import read_train
from solver.topics.gears._train_speeds import name_of

_WIDEST, _TALLEST, _RIM = 140.0, 56.0, 2.2


class _Circle(NamedTuple):
    centre: complex
    radius: float


def draw(pen: Pen, view: View) -> None:
    train = read_train(view.figure.layout)
    if not train.meshes:
        _gearbox(pen, view, train)
        return
    circles = _fitted(_pitch_circles(view, train))
    for gear, (centre, radius) in sorted(circles.items(), key=lambda item: -item[1].radius):
        if gear in train.internal:
            pen.ring(centre, radius, radius + _RIM, "hatch" if train.is_fixed(gear) else "grey")
        else:
            pen.circle(centre, radius, "hatch" if train.is_fixed(gear) else "")
    callouts = [(circle, _caption(view, train, gear)) for gear, circle in circles.items()]
    for arm in train.arms:
        callouts.append((_arm(pen, view, train, circles, arm), _speed(view, train, arm) or f"Arm {arm}"))
    for gear, (centre, radius) in circles.items():
        pick = min if train.arm_of(gear) else max
        if radius == pick(circles[other].radius for other in train.joined(gear) if other in circles):
            outside = _RIM + 3 if gear in train.internal else 2.5 if radius < 6 and not train.arm_of(gear) else 0
            _sense(pen, view, train, gear, _Circle(centre, radius + outside if outside else 0.7 * radius))
        pen.pin(centre)
    if not train.arms:
        ends = sorted(c.centre.real + side * c.radius for c in circles.values() for side in (1, -1))
        pen.centre_line(ends[0], ends[-1])
    _call_out(pen, callouts, list(circles.values()))


def _pitch_circles(view: View, train: Train) -> dict[str, _Circle]:
    """To scale where the teeth allow. A mesh between two axes already placed is made to fit them."""
    usual = {gear: 80 if gear in train.internal else 20 + 10 * (index % 2) for index, gear in enumerate(train.gears)}
    teeth = {gear: view.size(name_of("teeth", gear), count) for gear, count in usual.items()}
    teeth = {gear: max(count, max(teeth.values()) / 9) for gear, count in teeth.items()}
    centres, radii = {train.axis(train.gears[0]): 0j}, dict[str, float]()
    waiting = list(train.meshes)
    while waiting:
        mesh = next(each for each in waiting if any(train.axis(gear) in centres for gear in each.gears))
        waiting.remove(mesh)
        mesh = mesh if train.axis(mesh.first) in centres else mesh.turned
        near, far = map(train.axis, mesh.gears)
        apart = abs(centres[far] - centres[near]) if far in centres else None
        radii = _radii(train, mesh, teeth, radii, apart) | radii
        if apart is None:
            first, second = (radii[gear] for gear in mesh.gears)
            distance = abs(first - second) if train.is_internal(mesh) else first + second
            centres[far] = centres[near] + distance * _heading(train, mesh)
    return {gear: _Circle(centres[train.axis(gear)], radii[gear]) for gear in train.gears}


def _radii(
    train: Train, mesh: Mesh, teeth: dict[str, float], radii: dict[str, float], apart: float | None
) -> dict[str, float]:
    inner, outer = mesh.turned.gears if mesh.first in train.internal else mesh.gears
    side = -1 if train.is_internal(mesh) else 1
    ratio = max(teeth[outer] / teeth[inner], 1.3) if side < 0 else teeth[outer] / teeth[inner]
    if apart is not None and outer in radii:
        return {inner: max(side * (apart - radii[outer]), 0.1 * apart)}
    if apart is not None:
        radius = radii.get(inner, apart / (ratio + side))
        return {inner: radius, outer: max(apart - side * radius, 0.1 * apart)}
    radius = radii.get(inner) or (radii[outer] / ratio if outer in radii else teeth[inner])
    return {inner: radius, outer: radius * ratio}


def _heading(train: Train, mesh: Mesh) -> complex:
    """The way from the first gear's axis to the second's. Each arm points its own way."""
    arm = train.arm_of(*mesh.gears)
    if not arm:
        return RIGHT
    outwards = polar(1, 90 + 360 * train.arms.index(arm) / len(train.arms))
    if not train.arm_of(mesh.second):
        return -outwards
    return outwards * polar(1, -65) if train.arm_of(mesh.first) else outwards


def _bounds(circles: list[_Circle]) -> tuple[complex, complex]:
    xs = [centre.real + side * radius for centre, radius in circles for side in (1, -1)]
    ys = [centre.imag + side * radius for centre, radius in circles for side in (1, -1)]
    return complex(min(xs), min(ys)), complex(max(xs), max(ys))


def _fitted(circles: dict[str, _Circle]) -> dict[str, _Circle]:
    low, high = _bounds(list(circles.values()))
    size = high - low
    scale = min(_WIDEST / size.real, (0.75 * _TALLEST if _is_wide(size) else _TALLEST) / size.imag)
    return {gear: _Circle(centre * scale, radius * scale) for gear, (centre, radius) in circles.items()}


def _is_wide(size: complex) -> bool:
    return size.real > 1.25 * size.imag


def _arm(pen: Pen, view: View, train: Train, circles: dict[str, _Circle], arm: str) -> _Circle:
    """Draws it with any further planets, and returns a spot on it to point at."""
    hub = circles[train.central(arm)[0]].centre
    planets = [circle for gear, circle in circles.items() if train.arm_of(gear) == arm]
    counted = len(train.arms) == 1 and "planets" in view.figure.symbols
    count = round(clamp(view.size("planets", 1), 1, 6)) if counted else 1
    pins = [hub, *dict.fromkeys(centre for centre, _ in planets)]
    for turn in (polar(1, 360 * index / count) for index in reversed(range(count))):
        for centre, radius in planets if turn != 1 else ():
            pen.circle(hub + (centre - hub) * turn, radius, style="thin")
        for pin in pins[1:]:
            pen.bar(hub, hub + (pin - hub) * turn, 2.6, "grey")
            pen.circle(hub + (pin - hub) * turn, 1.9, "grey")
    pen.circle(hub, 1.9, "grey")
    return _Circle(hub + 0.7 * (pins[1] - hub), 1.3)


def _speed(view: View, train: Train, member: str) -> str:
    if train.is_fixed(member):
        return ""
    return view.label(name_of("speed", train.body(member)))


def _caption(view: View, train: Train, gear: str) -> str:
    teeth = view.label(name_of("teeth", gear))
    if train.is_fixed(gear):
        return f"{teeth}, fixed"
    speed = name_of("speed", train.body(gear))
    return f"{teeth}, {view.label(speed)}" if gear == train.body(gear) and speed in view.figure.given else teeth


def _sense(pen: Pen, view: View, train: Train, member: str, arc: _Circle) -> None:
    name = name_of("speed", train.body(member))
    if not train.is_fixed(member) and view.shows(name) and view.size(name, 0) and arc.radius > 2.5:
        clockwise = (view.size(name, 0) > 0) == (view.option("positive_sense") == "clockwise")
        half = clamp(260 / arc.radius, 12, 55) * (-1 if clockwise else 1)
        middle = 270 if train.arms and not train.arm_of(member) else 90
        pen.turning(arc.centre, arc.radius, middle - half, middle + half)


def _call_out(pen: Pen, callouts: list[tuple[_Circle, str]], circles: list[_Circle]) -> None:
    """Labels stand clear of the train: above and below a wide one, and to either side of a round one."""
    low, high = _bounds(circles)
    size, middle = high - low, (low + high) / 2
    wide = _is_wide(size)
    along, sides = (RIGHT, (UP, DOWN)) if wide else (UP, (RIGHT, LEFT))
    length, reach = (size.real, size.imag / 2 + 9) if wide else (size.imag, size.real / 2 + 9)
    callouts.sort(key=lambda callout: ((callout[0].centre / along).real, -callout[0].radius))
    for side, row in zip(sides, (callouts[::2], callouts[1::2]), strict=True):
        pitch = max(length / len(row), min(40, 160 / len(row)) if wide else 6)
        for index, ((centre, radius), text) in enumerate(row):
            foot = middle + side * reach + along * pitch * (index - (len(row) - 1) / 2)
            tip = centre + direction(foot - centre) * radius
            pen.line(foot, tip, style="thin")
            pen.head(tip, tip - foot)
            pen.label(foot, text, side)


def _gearbox(pen: Pen, view: View, train: Train) -> None:
    for side, member, torque in ((LEFT, train.input, "input_torque"), (RIGHT, train.output, "output_torque")):
        pen.bar(0, side * 34, 5)
        pen.label(side * 21 + 4j, _speed(view, train, member), side + UP)
        pen.label(side * 21 - 4j, view.label(torque), side + DOWN)
    pen.box(-18 - 13j, 18 + 13j)
    pen.centre_line(-34, 34)
    pen.ground(-24 - 13j, 24 - 13j)
    pen.label(-16j, view.label("holding_torque"), DOWN)
