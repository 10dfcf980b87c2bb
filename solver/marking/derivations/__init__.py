"""Marking a derivation: the student's equations, whether each follows, and which of ours each is."""
