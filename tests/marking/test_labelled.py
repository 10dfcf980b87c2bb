"""The figures that the marker has reached on the labelled answers. No change may make one worse."""

import pytest

from benchmarks.examiner import LABELLED, answers_in, figures

AT_LEAST = ("sound answers with full marks", "slips found at their line")
AT_MOST = (
    "sound answers with a line called wrong",
    "faulty answers with full marks",
    "mean difference from the examiner",
    "marks pending",
)
REACHED = {}


@pytest.mark.parametrize("folder", REACHED)
def test_each_set_keeps_its_figures(folder):
    found = figures(answers_in(LABELLED / folder))
    reached = dict(zip(AT_LEAST + AT_MOST, REACHED[folder], strict=True))
    assert {name: found[name] for name in AT_LEAST if found[name] < reached[name]} == {}
    assert {name: found[name] for name in AT_MOST if found[name] > reached[name]} == {}


def test_three_sound_derivations_in_four_earn_three_quarters_and_none_is_called_wrong():
    found = figures([answer for folder in LABELLED.glob("derivations-*") for answer in answers_in(folder)])
    assert found["sound answers with three quarters"] >= 75 and found["sound answers with a line called wrong"] == 0
