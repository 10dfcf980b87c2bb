"""For each pattern of welds: its properties as a line, and its worst point when a downward load twists it."""

from solver.engine import Handbook, Relation, Rule
from solver.topics.welds._inclined_load import DOWNWARDS
from solver.topics.welds._patterns import PATTERNS, Pattern

TORSION = {"loading": "torsion"}


def _bracketed(term: str) -> str:
    return term if term.isidentifier() else f"({term})"


def _radius(across: str, up: str) -> str:
    return f"sqrt({_bracketed(across)}^2 + {_bracketed(up)}^2)" if across and up else across + up


def _angle(across: str, up: str) -> str:
    """Of a point's radius to the horizontal. Halves are cleared, so that no fraction stands within another."""
    if up == "d/2":
        return "atan(d/b)" if across == "b/2" else f"atan(d/(2*{_bracketed(across)}))"
    return f"atan(2*{_bracketed(up)}/b)" if across == "b/2" else f"atan({_bracketed(up)}/{_bracketed(across)})"


def _properties(name: str, pattern: Pattern) -> list[Rule]:
    when, (across, up) = {"pattern": name}, pattern.near
    farthest_fibre = "(d - y_G)" if pattern.centroid[1] else "(d/2)"
    return [
        Relation(f"L = {pattern.length}", weight=0.5, when=when),
        *(Relation(f"{axis}_G = {at}", when=when) for axis, at in zip("xy", pattern.centroid, strict=True) if at),
        Relation(f"r = {_radius(across, up)}", when=when | TORSION),
        Relation(f"e = a + {across}" if across else "e = a", when=when | TORSION),
        Handbook(f"J_u = {pattern.polar}", weight=1.5, when=when),
        Handbook(f"I_u = {pattern.inertia}", weight=1.5, when=when),
        Handbook(f"Z_u = I_u/{farthest_fibre}", when=when),
    ]


def _resultant(name: str, pattern: Pattern) -> list[Rule]:
    when, (across, up) = {"pattern": name} | TORSION | DOWNWARDS, pattern.near
    if not up:
        return [Relation("f = f_1 + f_2", weight=2, when=when)]
    if not across:
        return [Relation("f = sqrt(f_1^2 + f_2^2)", weight=2, when=when)]
    angle = Relation(f"theta = {_angle(across, up)}", when=when)
    if not pattern.far:
        return [angle, Relation("f = sqrt(f_1^2 + f_2^2 + 2*f_1*f_2*cos(theta))", weight=2, when=when)]
    return [
        angle,
        Relation("f_A = sqrt(f_1^2 + f_2^2 + 2*f_1*f_2*cos(theta))", weight=2, when=when),
        Relation(f"r_B = {_radius(*pattern.far)}", weight=0.5, when=when),
        Relation(f"theta_B = 180° - {_angle(*pattern.far)}", weight=0.5, when=when),
        Relation("f_2B = M*r_B/J_u", weight=0.5, when=when),
        Relation("f_B = sqrt(f_1^2 + f_2B^2 + 2*f_1*f_2B*cos(theta_B))", when=when),
        Relation("f = max(f_A, f_B)", weight=0.5, when=when),
    ]


RULES = [
    rule for name, pattern in PATTERNS.items() for rule in (*_properties(name, pattern), *_resultant(name, pattern))
]
