"""Members under steady load or impact, and the theories of failure."""
