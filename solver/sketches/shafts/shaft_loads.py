"""A shaft's layout, with the load and bending moment diagrams of each plane and the resultant moment."""

from collections.abc import Sequence
from itertools import accumulate, pairwise

from solver.sketches.pen import DOWN, UP, Pen
from solver.sketches.shafts._bearing import bearing
from solver.sketches.view import View
from solver.topics.shafts._stations import PLANES, Station, forces_in, read_stations

_LENGTH, _COLUMN, _ARROW, _PEAK = 62.0, 84.0, 7.0, 10.0


def draw(pen: Pen, view: View) -> None:
    stations = read_stations(view.figure.layout)
    positions = [0.0, *(view.size(at.named("position"), at.place) for at in stations[1:])]
    gaps = [max(far - near, max(positions) / 7) for near, far in pairwise(positions)]
    xs = [_LENGTH * reach / sum(gaps) for reach in accumulate(gaps, initial=0)]
    planes = [plane for plane in PLANES if forces_in(plane, stations)]
    moments = {plane: [view.figure.sizes.get(at.named(f"{plane}_moment"), 0) for at in stations] for plane in PLANES}
    resultants = [complex(*pair) for pair in zip(*moments.values(), strict=True)]
    worked = any(view.shows(at.named("moment")) for at in stations[1:-1])
    peak = max(map(abs, resultants)) if worked and view.answers else 0
    _arrangement(pen, view, stations, xs)
    for column, plane in enumerate(planes):
        origin = _COLUMN * column - 40j if planes[1:] else complex(_COLUMN)
        _loads(pen, view, plane, stations, [origin + x for x in xs])
        if peak:
            feet = [origin + x - 28j for x in xs]
            tops = [foot + UP * _PEAK * moment / peak for foot, moment in zip(feet, moments[plane], strict=True)]
            pen.shape(*tops, fill="grey")
            _ordinates(pen, view, [at.named(f"{plane}_moment") for at in stations], feet, tops)
    if peak and planes[1:]:
        _resultant(pen, view, stations, xs, resultants)


def _arrangement(pen: Pen, view: View, stations: Sequence[Station], xs: Sequence[float]) -> None:
    pen.bar(-4, _LENGTH + 4, 2.6)
    largest = max((view.size(at.named("diameter"), 1) for at in stations if at.is_wheel), default=1)
    for at, x in zip(stations, xs, strict=True):
        reach = 3.8 if at.kind == "bearing" else 1.3
        if at.kind == "bearing":
            bearing(pen, x, 1.3)
        elif at.is_wheel:
            reach = max(4.5, 8 * view.size(at.named("diameter"), largest) / largest)
            pen.bar(x + DOWN * reach, x + UP * reach, 3, "grey" if at.kind == "gear" else "white")
        else:
            pen.line(x + DOWN * reach, x + UP * reach)
        pen.label(x + UP * reach, at.letter)
        pen.line(x + DOWN * (reach + 1), x - 13j, style="thin")
        pen.label(x - 13j, _position(view, at), DOWN)
        if at.place:
            pen.head(x - 11.5j, 1)
    pen.line(-11.5j, _LENGTH - 11.5j, style="thin")
    pen.centre_line(-4, _LENGTH + 4, 2)


def _position(view: View, at: Station) -> str:
    name = at.named("position")
    if at.place == 0:
        return "0"
    return str(view.figure.printed[name]) if view.shows(name) else view.symbol(name)


def _loads(pen: Pen, view: View, plane: str, stations: Sequence[Station], points: Sequence[complex]) -> None:
    """A force with a sign of its own is drawn in its positive sense."""
    name_of = {symbol: name for name, symbol in view.figure.symbols.items()}
    forces = [(at, sign, name_of[symbol]) for at, sign, symbol in forces_in(plane, stations)]
    forces += [(at, 1, at.named(f"{plane}_reaction")) for at in stations if at.kind == "bearing"]
    pen.line(points[0], points[-1], style="heavy")
    taken: set[tuple[int, int]] = set()
    for at, sign, name in forces:
        point, second = points[at.place], (at.place, sign) in taken
        taken.add((at.place, sign))
        if second:
            pen.arrow(point, point + UP * sign * _ARROW, view.symbol(name), label_tip=True)
        else:
            pen.arrow(point + DOWN * sign * _ARROW, point, view.symbol(name))
    pen.label(
        (points[0] + points[-1]) / 2 + 13j,
        "Vertical plane" if plane == "vertical" else "Horizontal plane, with right drawn upwards",
    )


def _resultant(
    pen: Pen, view: View, stations: Sequence[Station], xs: Sequence[float], resultants: Sequence[complex]
) -> None:
    """Each moment has its two planes as its real and imaginary parts, so its size curves between stations."""
    feet = [_COLUMN + x - 8j for x in xs]
    scale = 1.4j * _PEAK / max(map(abs, resultants))
    curve = [
        start + (end - start) * step / 12 + scale * abs(first + (second - first) * step / 12)
        for (start, first), (end, second) in pairwise(zip(feet, resultants, strict=True))
        for step in range(13)
    ]
    pen.shape(*curve, fill="grey")
    tops = [foot + scale * abs(moment) for foot, moment in zip(feet, resultants, strict=True)]
    _ordinates(pen, view, [at.named("moment") for at in stations], feet, tops)
    pen.label(_COLUMN + _LENGTH / 2 - 10j, "Resultant bending moment", DOWN)


def _ordinates(pen: Pen, view: View, names: Sequence[str], feet: Sequence[complex], tops: Sequence[complex]) -> None:
    for name, foot, top in zip(names, feet, tops, strict=True):
        if name in view.figure.symbols:
            pen.line(foot, top, style="thin")
            pen.label(top, view.label(name), UP if top.imag >= foot.imag else DOWN)
