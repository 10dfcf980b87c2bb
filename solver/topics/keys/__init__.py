"""Keys and splines."""
