"""Marking: following a student's own working, and awarding the items of the scheme.

`papers` shares a script among its questions, and hands each share to a `marker`. There `reading` makes claims of the
lines, and four stages follow: `tracing` links each number to its source, `checking` holds each line against its own
result, `naming` says what each line is in the `model` of the solution, and `awarding` gives the marks.
"""
