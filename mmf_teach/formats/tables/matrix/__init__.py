"""A matrix of capacities: the entry in row i and column j is the arc from i to j."""
