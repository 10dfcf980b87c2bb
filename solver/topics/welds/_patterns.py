"""The usual patterns of fillet welds, each taken as a line: `b` wide and `d` deep, with the load on the right."""

from typing import NamedTuple


class Pattern(NamedTuple):
    words: str
    length: str
    polar: str
    """The polar moment about the centroid, for a throat of one."""
    inertia: str
    """The second moment about the horizontal axis, likewise."""
    near: tuple[str, str]
    """Point A, which is nearest the load, across and up or down from the centroid; empty for nought."""
    far: tuple[str, str] | None = None
    """Point B, on the other side of the centroid, where it may be worse off than A."""
    centroid: tuple[str, str] = ("", "")
    """From the upright weld and from the top, where it is not in the middle."""


_CHANNEL = ("2*b + d", "(2*b + d)^3/12 - b^2*(b + d)^2/(2*b + d)", "d^2*(6*b + d)/12")
_ANGLE = ("b + d", "((b + d)^4 - 6*b^2*d^2)/(12*(b + d))", "d^3*(4*b + d)/(12*(b + d))")
_CHANNEL_CENTROID, _ANGLE_CENTROID = ("b^2/(2*b + d)", ""), ("b^2/(2*(b + d))", "d^2/(2*(b + d))")

PATTERNS = {
    "line": Pattern("one upright weld", "d", "d^3/12", "d^3/12", ("", "d/2")),
    "double-line": Pattern("both sides of a thin upright plate", "2*d", "d^3/6", "d^3/6", ("", "d/2")),
    "two-vertical": Pattern("two upright welds", "2*d", "d*(3*b^2 + d^2)/6", "d^3/6", ("b/2", "d/2")),
    "two-horizontal": Pattern("two level welds", "2*b", "b*(b^2 + 3*d^2)/6", "b*d^2/2", ("b/2", "d/2")),
    "channel": Pattern("three sides, open towards the load", *_CHANNEL, ("b - x_G", "d/2"), None, _CHANNEL_CENTROID),
    "channel-reversed": Pattern(
        "three sides, open away from the load", *_CHANNEL, ("x_G", "d/2"), ("b - x_G", "d/2"), _CHANNEL_CENTROID
    ),
    "angle": Pattern(
        "two sides, the level one towards the load", *_ANGLE, ("b - x_G", "y_G"), ("x_G", "d - y_G"), _ANGLE_CENTROID
    ),
    "angle-reversed": Pattern(
        "two sides, the level one away from the load", *_ANGLE, ("x_G", "d - y_G"), ("b - x_G", "y_G"), _ANGLE_CENTROID
    ),
    "u": Pattern(
        "the top and both sides",
        "b + 2*d",
        "(b + 2*d)^3/12 - d^2*(b + d)^2/(b + 2*d)",
        "d^3*(2*b + d)/(3*(b + 2*d))",
        ("b/2", "d - y_G"),
        None,
        ("", "d^2/(b + 2*d)"),
    ),
    "box": Pattern("all round a rectangle", "2*(b + d)", "(b + d)^3/6", "d^2*(3*b + d)/6", ("b/2", "d/2")),
    "i-section": Pattern(
        "both sides of the web and flanges of an I",
        "2*(2*b + d)",
        "b^3/3 + b*d^2 + d^3/6",
        "d^2*(6*b + d)/6",
        ("b/2", "d/2"),
    ),
    "circle": Pattern("all round a circle", "pi*d", "pi*d^3/4", "pi*d^3/8", ("d/2", "")),
}
