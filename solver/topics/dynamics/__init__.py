"""Flywheels, presses and gyroscopes."""
