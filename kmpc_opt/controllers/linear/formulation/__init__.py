"""The parts of the linear controllers' Pyomo models."""
