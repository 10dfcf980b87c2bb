"""Working each kind of part of a question, and putting the parts together."""
