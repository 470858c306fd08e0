"""Robust Koopman tube MPC for nonlinear plants with time delay."""
