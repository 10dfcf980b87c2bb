"""The lever of a band brake: which end of the band it pulls, and the moments about its fulcrum."""

from solver.engine import Notice, Option, Quantity, Relation

QUANTITIES = [
    Quantity("band_arm", "a", "mm", "Arm of the pulled end", aliases=("pin", "resisting_arm"), usual=(10, 500)),
    Quantity("tight_arm", "a_1", "mm", "Arm of the tight end", aliases=("tight_end_arm",)),
    Quantity("slack_arm", "a_2", "mm", "Arm of the slack end", aliases=("slack_end_arm",)),
]
OTHER_ARM = Quantity("other_arm", "b", "mm", "Arm of the other end", aliases=("assisting_arm",), usual=(10, 500))

ROTATION = Option(
    "rotation",
    "Rotation",
    {
        "clockwise": "clockwise",
        "anticlockwise": "anticlockwise",
        "slack-end": "lever pulling the slack end",
        "tight-end": "lever pulling the tight end",
    },
    default="slack-end",
    reason="This way round needs the smaller operating force.",
)
TWO_ARMED_KINDS = {
    "differential": "ends on opposite sides of the fulcrum",
    "additive": "both ends on one side of the fulcrum",
}
LOCKING = Option("locking", "Self-locking", {"just": "just reached"}, implied_when={"just": ("abs(F) <= 0[N]",)})

SLACK_PULLED, TIGHT_PULLED = {"rotation": ("clockwise", "slack-end")}, {"rotation": ("anticlockwise", "tight-end")}
DIFFERENTIAL, ADDITIVE = {"lever_kind": "differential"}, {"lever_kind": "additive"}
PULLS_SLACK = "Moments about the fulcrum: the lever pulls the slack end."
PULLS_TIGHT = "Moments about the fulcrum: the lever pulls the tight end."
BALANCED = "With no operating force, the moments of the two tensions balance."

RULES = [
    Relation("a = a_2", weight=0, when=SLACK_PULLED),
    Relation("a = a_1", weight=0, when=TIGHT_PULLED),
]
SIMPLE = [
    Relation("F*l = T_2*a", why=PULLS_SLACK, weight=2, when=SLACK_PULLED),
    Relation("F*l = T_1*a", why=PULLS_TIGHT, weight=2, when=TIGHT_PULLED),
]
TWO_ARMED = [
    Relation("F*l = T_2*a - T_1*b", why=PULLS_SLACK, weight=2, when=SLACK_PULLED | DIFFERENTIAL),
    Relation("F*l = T_1*a - T_2*b", why=PULLS_TIGHT, weight=2, when=TIGHT_PULLED | DIFFERENTIAL),
    Relation("F*l = T_2*a + T_1*b", why=PULLS_SLACK, weight=2, when=SLACK_PULLED | ADDITIVE),
    Relation("F*l = T_1*a + T_2*b", why=PULLS_TIGHT, weight=2, when=TIGHT_PULLED | ADDITIVE),
    Relation("b = a_1", weight=0, when=SLACK_PULLED),
    Relation("b = a_2", weight=0, when=TIGHT_PULLED),
    Relation("R = a/b", why=BALANCED, weight=2, when=SLACK_PULLED | DIFFERENTIAL | {"locking": "just"}),
    Relation("R = b/a", why=BALANCED, weight=2, when=TIGHT_PULLED | DIFFERENTIAL | {"locking": "just"}),
    Notice("F <= 0[N]", "The brake is self-locking: the band tightens itself with no operating force."),
]
