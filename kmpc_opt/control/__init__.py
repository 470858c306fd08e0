"""The online controller and the closed loop."""
