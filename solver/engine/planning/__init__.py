"""Finding a way from what is known to what is wanted. Nothing here writes a step."""
