"""Notches, fatigue and fracture."""
