"""The beam with its load and its diagram of bending moment, beside its cross-section."""

from solver.sketches.pen import DOWN, LEFT, UP, Pen
from solver.sketches.strength._beams import END, HALF, supported_beam
from solver.sketches.strength._cross_section import cross_section
from solver.sketches.view import View, clamp

_BASE, _PEAK = -30.0, 9.0


def _moment(loading: str, x: float, load_at: float) -> float:
    """As a share of the greatest, sagging being positive, at a share of the length."""
    return {
        "cantilever": x - 1,
        "cantilever-udl": -((1 - x) ** 2),
        "udl": 4 * x * (1 - x),
        "two-loads": min(x / load_at, (1 - x) / load_at, 1),
        "fixed-central-load": 1 - 4 * abs(x - 0.5),
        "fixed-udl": 6 * x * (1 - x) - 1,
    }.get(loading, min(x / load_at, (1 - x) / (1 - load_at)))


def draw(pen: Pen, view: View) -> None:
    loading = view.option("loading")
    cross_section(pen, view, 85 - 8j if loading else 85)
    if not loading:
        pen.box(complex(-END + 5, -4), complex(END - 5, 4))
        pen.centre_line(-END + 5, END - 5)
        for side in (-1, 1):
            pen.turning(side * (END - 7), 9, 90 - side * 140, 90 - side * 40)
        pen.label(complex(END - 2, 7), view.label("bending_moment"), UP, 2)
        return
    supported_beam(pen, loading)
    length = view.size("length", 4 * view.size("load_position", 0.25))
    share = view.size("load_position", 0.3 * length) / length
    share = {"off-centre-load": clamp(share, 0.2, 0.8), "two-loads": clamp(share, 0.2, 0.42)}.get(loading, 0.5)
    _loads(pen, view, loading, share)
    pen.width(complex(-END, -10), complex(END, -10), -16, view.label("length"))
    if view.answers:
        shares = sorted({step / 40 for step in range(41)} | {share, 1 - share})
        curve = [complex(END * (2 * x - 1), _BASE + _PEAK * _moment(loading, x, share)) for x in shares]
        pen.shape(complex(-END, _BASE), *curve, complex(END, _BASE), fill="hatch", style="thin")
        pen.line(*curve)
        lowest = min(_BASE, *(point.imag for point in curve))
        pen.label(complex(0, lowest), f"Bending moment; greatest {view.label('bending_moment')}", DOWN, 1.5)


def _loads(pen: Pen, view: View, loading: str, share: float) -> None:
    if loading.endswith("udl"):
        xs = [-END + 2.5 + step * (2 * END - 5) / 10 for step in range(11)]
        for x in xs:
            pen.arrow(complex(x, HALF + 7), complex(x, HALF))
        pen.line(complex(xs[0], HALF + 7), complex(xs[-1], HALF + 7), style="force")
        pen.label((HALF + 7) * UP, view.label("distributed_load", "load"), UP)
        return
    x = END if loading == "cantilever" else END * (2 * share - 1)
    for at in {x, -x} if loading == "two-loads" else (x,):
        pen.arrow(complex(at, HALF + 13), complex(at, HALF), view.label("load"))
    if loading in ("off-centre-load", "two-loads"):
        pen.width(complex(-END, HALF), complex(x, HALF + 7), HALF + 7, "")
        pen.label(complex(-END - 1, HALF + 7), view.label("load_position"), LEFT)
