"""From a problem to a design, by whichever controller it asks for."""
