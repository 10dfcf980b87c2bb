"""Thin and thick cylinders, and interference fits."""
