"""The offline design: gains, tubes, terminal sets, and the search for a feasible whole."""
