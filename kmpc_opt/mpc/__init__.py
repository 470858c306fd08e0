"""The MPC problems as Pyomo models: one file a controller, and the blocks that they share."""
