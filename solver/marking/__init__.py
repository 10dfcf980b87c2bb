"""Marking: an answer's text, to claims, to verdicts, by replaying the trace with the student's own values.

`papers` shares a script among its questions, and hands each share to a `marker`. From there, `reading` makes claims of
the lines, `matching` pairs them with the steps of the `scheme`, `judging` gives each pair a verdict, `assessment` adds
the steps that were not written out, and `awarding` turns it all into marks.
"""
