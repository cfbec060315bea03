"""The programs r, P and Q in cvxpy. Start with `blackboard`."""
