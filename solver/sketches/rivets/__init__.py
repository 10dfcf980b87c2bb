"""Riveted joints."""
