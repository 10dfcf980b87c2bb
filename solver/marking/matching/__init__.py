"""Deciding which of a student's results is which step, from value, dimension, name, working and order together."""
