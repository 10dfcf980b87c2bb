"""Groups of bolts or rivets under an eccentric load."""
