"""The public functions: each turns plain arguments into the work of the packages below."""
