"""Carrying plans out, and writing each step into the ledger."""
