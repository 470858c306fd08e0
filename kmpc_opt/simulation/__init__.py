"""The closed loop: what plays the plant, what the controller is told, and the result."""
