"""Parts with no numbers to work: derivations, and descriptive answers made of key points."""

from solver.bank.context import Context, Worked
from solver.bank.fields import placed
from solver.bank.question import Part
from solver.engine.derivation import StatedLine, verified_lines
from solver.errors import InputError
from solver.maths.parser import is_symbol, parse_chain
from solver.maths.units import Unit, parse_unit
from solver.trace.solution import Entry, Section, Working
from solver.trace.steps import Remark, Step


def work_points(part: Part, context: Context) -> Worked:
    steps, marks = [], {}
    for count, item in enumerate(part.fields["points"].items(), 1):
        name = f"point_{count}"
        if isinstance(item.value, str):
            title, text = "", item.text()
        else:
            point = item.record(("title", "text", "marks"))
            title, text = point["title"].word(), point.required("text", "what an answer should say").text()
            if "marks" in point:
                marks[name] = point["marks"].marks()
        steps.append(Remark(kind="point", name=name, title=title, why=text, weight=1))
    return Worked(Working(sections=(Section("", tuple(steps)),)), marks=marks)


def work_derivation(part: Part, context: Context) -> Worked:
    symbols, units = _symbols(part)
    claims, marks = [], {}
    for count, item in enumerate(part.fields["derive"].items(), 1):
        line = item.record(("title", "why", "premise", "line", "marks"))
        if ("premise" in line) == ("line" in line):
            raise item.error(
                "a line of a derivation has either premise: or line:", "A premise is taken as true; a line is verified."
            )
        formula = line["premise"] if "premise" in line else line["line"]
        with placed(formula):
            sides, signs = parse_chain(formula.word())
            if set(signs) != {"="}:
                raise InputError(f"'{formula.word()}' is not an equation", "Write both sides, as in U = F*y/2.")
        claims.append(
            StatedLine(
                f"line_{count}", line["title"].word(), line["why"].text(), sides, "premise" in line, formula.place
            )
        )
        if "marks" in line:
            marks[claims[-1].name] = line["marks"].marks()
    assumed: list[Step] = [
        Remark(kind="point", name=f"assumption_{count}", why=item.text(), weight=0.5)
        for count, item in enumerate(part.fields["assumptions"].items(), 1)
    ]
    lines = tuple(verified_lines(claims, units))
    sections = (
        (Section("Assumptions", tuple(assumed)), Section("Derivation", lines)) if assumed else (Section("", lines),)
    )
    return Worked(Working(given=symbols, sections=sections), marks=marks)


def _symbols(part: Part) -> tuple[tuple[Entry, ...], dict[str, Unit]]:
    """`F: Axial load [N]`. Where any symbol has a unit, the dimensions of every line are checked."""
    entries, units = [], {}
    for name, field in part.fields["symbols"].entries().items():
        if not is_symbol(name):
            raise field.error(f"'{name}' cannot be a symbol", "Use a letter, then letters, digits and _, as in F_t.")
        title, _, unit = field.word().removesuffix("]").partition("[")
        with placed(field):
            units[name] = parse_unit(unit)
        entries.append(Entry(name, title.strip(), name))
    return tuple(entries), units if any(unit.text for unit in units.values()) else {}
