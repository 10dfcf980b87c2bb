"""What an answer is held against: the solution as a graph of values, which can be worked with other choices."""
