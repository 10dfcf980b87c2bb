"""What the two V-belt topics share: the standard sections, and the rating that a short lap costs."""

from solver.engine import Handbook, Table, Worksheet

SECTIONS = Table(__file__, "v_sections.csv")
BY_SECTION = {"section": "section"}
LAP_FACTOR = Handbook(
    "k_theta = 1.25*(1 - 5^(-theta/180))", why="A fit to the makers' tables; unverified.", holds_in={"theta": "deg"}
)


def choose_section(sheet: Worksheet, demand: str) -> None:
    """`demand` names the power to be carried."""
    suited = [row for row in SECTIONS.rows if float(row["usual up to"]) >= sheet.find(demand)]
    row = suited[0] if suited else SECTIONS.rows[-1]
    sheet.decide("section", row["section"], "The smallest that is usual for this power.", SECTIONS.excerpt([row]))
    sheet.report("section")
