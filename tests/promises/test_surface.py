"""A program or a question file that was written for a release keeps working."""

from tests.promises.surface import current, released


def test_nothing_that_was_released_is_gone():
    now, before = current(), released()
    assert {heading.split()[0] for heading in before} >= {"python", "command", "json", "route", "topic", "bank"}
    assert {heading: names - now[heading] for heading, names in before.items() if names - now[heading]} == {}
