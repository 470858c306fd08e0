"""Turn a Pyomo model into the matrices that a solver is given, and keep the way back."""
